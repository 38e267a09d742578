
.. flags begin

.. list-table::
   :widths: 25 75

   * - ``--policy``
     - A policy of those that ``--help`` lists. A study takes a comma list.
   * - ``--scenario``
     - A scenario of those that ``--help`` lists. In a study, auto is paper-random.
   * - ``--traffic``
     - A traffic model of those that ``--help`` lists. With saturated, stations fill every frame with padding.
   * - ``--sharing``
     - With even (auto), the stations on a channel take turns. With collision, they all send at once.
   * - ``--positions``
     - A table of nodes with x and y or lat and lon, or an ns-2 movement trace. On Wi-Fi, the table's column ap names each node's access point. With auto, the scenario places the nodes.
   * - ``--presence``
     - With trace, a station of a movement trace is present only from its first setdest to its last. With always (auto), for the whole run.
   * - ``--utilities``
     - A matrix file, long table or K7 trace, in place of a scenario.
   * - ``--replay``
     - Play the file's changes over the run, in place of its means.
   * - ``--gateway``
     - The receiver in a file of utilities or positions, or its coordinates as in 10,-5.
   * - ``--columns``
     - Of a long table or a table of positions, by name or number, as in station=node,value=3; auto goes by its header.
   * - ``--zeroMissing``
     - A link that a long table lacks is dead.
   * - ``--missing``
     - The numbers that stand for no sample in a long table, as in 0,-1, or none; auto refuses those that look like it.
   * - ``--quantity``
     - What the file's values are: utility, percent, loss, snr-db, snr-linear or power-dbm; auto goes by their name and range.
   * - ``--decibels``
     - The file's values are SNRs in dB.
   * - ``--noiseFloor``
     - In dBm, if the file's values are received powers; auto is none.
   * - ``--matrix``
     - The file is a matrix, whatever speaks against that.
   * - ``--encoding``
     - Of a file of utilities or positions, such as CP1251 or GBK; auto is UTF-8, UTF-16 or Latin-1.
   * - ``--k7Channels``
     - A K7 trace's channels, as in 11-14,26; auto is all.
   * - ``--k7Bursts``
     - true if a row that a receiver lacks in a K7 trace is a loss, or false; auto goes by the times.
   * - ``--stations``
     - The number of stations, N. With auto it is 4, unless the scenario or the file has its own.
   * - ``--channels``
     - The number of channels, M. With auto it is 2, unless the scenario or the file has its own.
   * - ``--widths``
     - In dense Wi-Fi, the widths in MHz that an action may have, as in 20,40,80. With auto, all have 20.
   * - ``--powers``
     - In dense Wi-Fi, the powers in dBm that an action may have, as in 5,20. With auto, access points have 20.
   * - ``--slots``
     - The length of a run. In a study, auto is 2e6, or 1e5 with traffic, unless the scenario or the preset has its own.
   * - ``--objective``
     - What claim, signalling and oracle aim for: welfare (auto) or fair.
   * - ``--reference``
     - With none, there is no search for the best allocation, and so no efficiency or regret.
   * - ``--out``
     - The result folder. With auto, it is a new one under results/.
   * - ``--plots``
     - The formats of the plots: a comma list of png, pdf and svg.
   * - ``--overwrite``
     - Replace the results in the folder.
   * - ``--link``
     - A link of those that ``--help`` lists. With auto it is statistical, if the scenario allows that. On Wi-Fi, packet is ns-3's Wi-Fi and statistical the fast model. Only in a study.
   * - ``--noiseVariance``
     - The variance of one slot's reward on the statistical link. With auto it is 0.1. Only in a study.
   * - ``--trials``
     - How many worlds each policy meets. Trial i has the run number RngRun + i. Only in a study.
   * - ``--jobs``
     - How many trials run at once. With auto, there is one for each core. Only in a study.
   * - ``--preset``
     - none, or paper for the paper's schedule, parameters and length of run. Only in a study.
   * - ``--epsilon``
     - ENE's attribute Epsilon. With auto it is 0.1, unless the preset has its own. Only in a study.
   * - ``--maxStations``
     - The bound on N that policies are told. With auto it is 2N for signalling, and 16 for ENE. Only in a study.
   * - ``--sweep``
     - Repeat the study for several values of flags or attributes, as in 'stations=4,8;slots=1e5,1e6'. Only in a study.
   * - ``--verbose``
     - Print all tables and notes, as report.txt has them. Only in a study.
   * - ``--resume``
     - Run only the trials that the folder lacks. Only in a study.
   * - ``--slice``
     - With I/K, run every Kth trial from trial I on, as one job of a job array. Only in a study.
   * - ``--merge``
     - Run nothing, and summarise the trials in the folder. Only in a study.
   * - ``--pipes``
     - For the Python package, which sets it itself. Only in a study.

.. flags end

.. cells.csv begins

.. list-table::
   :widths: 30 15 55

   * - ``cell``
     -
     - Its number, from 0.
   * - ``stations``
     -
     - How many it has.
   * - ``welfare_measured``
     - reward a slot
     - Over the whole run.
   * - ``throughput_mbps``
     - Mb/s
     - The same as a throughput.
   * - ``geomean_measured``
     - reward a slot
     - Of its stations.
   * - ``jain_measured``
     -
     - Jain's index of its stations.
   * - ``welfare_final``
     - reward a slot
     - In the final span.

.. cells.csv ends

.. epochs.csv begins

.. list-table::
   :widths: 30 15 55

   * - ``epoch``
     -
     - Its number, from 1. It begins anew once all stations have left.
   * - ``first_slot``
     -
     - The slot in which its estimation began.
   * - ``negotiation_slot``
     -
     - The slot in which its negotiation began.
   * - ``exploitation_slot``
     -
     - The slot in which its exploitation began.
   * - ``stations``
     -
     - N: how many stations were running in the network when the estimation ended.
   * - ``stations_estimates``
     -
     - What each station took N to be; -1 if it made no estimate.
   * - ``census_right``
     -
     - The share of those stations that had N right.
   * - ``utility_error``
     - reward a slot
     - The root mean square error of their estimates of the utilities.
   * - ``blocks``
     -
     - How many blocks of the negotiation have ended.
   * - ``loads_misjudged``
     -
     - The share of those in which some station had its load wrong.
   * - ``all_content``
     -
     - The share after which all stations were Content.
   * - ``in_best``
     -
     - The share spent in a best allocation. It needs utilities that are known before the run, and a world that stands still.
   * - ``settlements``
     -
     - How often all stations became Content.
   * - ``false_alarms``
     -
     - How often a station then turned Discontent though none had moved.
   * - ``votes``
     -
     - The channel that each station exploited; -1 if none.
   * - ``efficiency``
     -
     - That of the exploitation.
   * - ``failure``
     -
     - The step that failed: census, loads, unsettled, restless, stuck or none.

.. epochs.csv ends

.. series.csv begins

.. list-table::
   :widths: 30 15 55

   * - ``slot``
     -
     - The slot at which the point stands.
   * - ``efficiency``
     -
     - The efficiency since slot 0.
   * - ``efficiency_recent``
     -
     - That since the point before.
   * - ``regret``
     - reward
     - The regret since slot 0.
   * - ``welfare_recent``
     - reward a slot
     - Since the point before.
   * - ``welfare_measured_recent``
     - reward a slot
     - The same, as measured.
   * - ``throughput_recent_mbps``
     - Mb/s
     - The same as a throughput.
   * - ``goodput_recent_mbps``
     - Mb/s
     - The goodput since the point before, if there is traffic.
   * - ``delay_recent_ms``
     - ms
     - The mean delay of the packets that arrived since then.
   * - ``jain_measured``
     -
     - Jain's index of the stations' rewards so far.
   * - ``welfare_measured``
     - reward a slot
     - The measured welfare so far.
   * - ``throughput_mbps``
     - Mb/s
     - The same as a throughput.

.. series.csv ends

.. stations.csv begins

.. list-table::
   :widths: 30 15 55

   * - ``station``
     -
     - Its number, from 0 and through all networks.
   * - ``slots_run``
     - slots
     - For how long it was there.
   * - ``reward``
     - reward a slot
     - What it earned, per slot of the whole run.
   * - ``throughput_mbps``
     - Mb/s
     - The same as a throughput.
   * - ``offered_mbps``
     - Mb/s
     - The load that was offered, if there was traffic.
   * - ``goodput_mbps``
     - Mb/s
     - What arrived of it.
   * - ``loss``
     -
     - The share of the offered bytes that were dropped.
   * - ``delay_mean_ms``
     - ms
     - The mean delay of the packets that arrived.
   * - ``delay_p95_ms``
     - ms
     - The 95th percentile of their delays.
   * - ``name``
     -
     - Its name in the file of utilities or positions, or else its number.
   * - ``airtime``
     -
     - On Wi-Fi, the share of the whole run in which its network was sending.

.. stations.csv ends

.. trials.csv begins

.. list-table::
   :widths: 30 15 55

   * - ``policy``
     -
     - The policy as it was written.
   * - ``trial``
     -
     - The trial's number, from 0.
   * - ``slots``
     - slots
     - The length of the run.
   * - ``welfare_best``
     - reward a slot
     - The best allocation's welfare.
   * - ``welfare_worst``
     - reward a slot
     - The worst allocation's welfare.
   * - ``optimum_exact``
     -
     - 1 if best and worst are proven, 0 if not.
   * - ``welfare_mean``
     - reward a slot
     - The welfare of the whole run.
   * - ``welfare_final``
     - reward a slot
     - That of the final span.
   * - ``efficiency``
     -
     - The efficiency of the whole run.
   * - ``efficiency_final``
     -
     - That of the final span.
   * - ``regret``
     - reward
     - The regret of the whole run.
   * - ``jain_final``
     -
     - Jain's index in the final span.
   * - ``allocation_final``
     -
     - Each station's most used channel then, or -1.
   * - ``frames``
     -
     - The TDMA frames that were put on the air.
   * - ``welfare_bound``
     - reward a slot
     - A proven bound on the best.
   * - ``geomean_final``
     - reward a slot
     - The geometric mean in the final span, over the stations that have a usable channel.
   * - ``geomean_fair``
     - reward a slot
     - That of the fair optimum, if stations and tables stayed the same in that span.
   * - ``run``
     -
     - The trial's RngRun.
   * - ``note``
     -
     - Why a figure is missing, or what else you should know.
   * - ``welfare_measured``
     - reward a slot
     - The welfare as measured.
   * - ``geomean_measured``
     - reward a slot
     - The geometric mean, likewise.
   * - ``jain_measured``
     -
     - Jain's index, likewise.
   * - ``switch_rate``
     -
     - Changes of channel per station and slot.
   * - ``longest_wait``
     - slots
     - The longest wait for a turn.
   * - ``reference``
     -
     - What efficiency and regret are against.
   * - ``final_first``
     -
     - The final span's first slot.
   * - ``final_last``
     -
     - The final span's last slot.
   * - ``offered_mbps``
     - Mb/s
     - The load that was offered, if there was traffic.
   * - ``goodput_mbps``
     - Mb/s
     - What arrived of it.
   * - ``loss``
     -
     - The share of the offered bytes that were dropped.
   * - ``delay_mean_ms``
     - ms
     - The mean delay of the packets that arrived.
   * - ``delay_p95_ms``
     - ms
     - The 95th percentile of their delays.
   * - ``collision_rate``
     -
     - The share of the transmissions that collided, with --sharing=collision.
   * - ``total_mbps``
     - Mb/s
     - What all stations delivered together. On Wi-Fi this is the total goodput.
   * - ``worst5_mbps``
     - Mb/s
     - The mean of the 5% of stations that delivered least, rounded up to whole stations.
   * - ``starved_share``
     -
     - The share of stations that delivered at most a tenth of the mean and, with traffic, less than half of their load.
   * - ``airtime``
     -
     - On Wi-Fi, the share of the whole run in which a network was sending, as a mean over the networks.

.. trials.csv ends

.. attributes

.. rubric:: ``ns3::ene::AccessPolicy``

Derives from ``ns3::Object``.

.. rubric:: ``ns3::ene::AcsPolicy``

Derives from ``ns3::ene::ScanningPolicy``.

.. list-table::
   :widths: 25 15 60

   * - ``ScanSlots``
     - 5
     - The length of its scan, which stands for hostapd's five. The next station starts so much later.

.. rubric:: ``ns3::ene::AutomatonPolicy``

Derives from ``ns3::ene::SlotwisePolicy``.

.. list-table::
   :widths: 25 15 60

   * - ``StepSize``
     - 0.1
     - b: how far a full reward moves the probabilities.

.. rubric:: ``ns3::ene::Bss``

Derives from ``ns3::Channel``.

.. rubric:: ``ns3::ene::BssIsolation``

Derives from ``ns3::PropagationLossModel``.

.. rubric:: ``ns3::ene::BurstyScenario``

Derives from ``ns3::ene::GeometryScenario``.

.. list-table::
   :widths: 25 15 60

   * - ``OnTime``
     - 1s
     - The mean length of a burst.
   * - ``OffTime``
     - 1s
     - The mean time between two.
   * - ``Power``
     - 16
     - An interferer's, in dBm.
   * - ``Distance``
     - 60
     - An interferer's from the gateway, in metres.
   * - ``HopTime``
     - 0s
     - If not 0, each interferer hops to the next channel after so long.

.. rubric:: ``ns3::ene::CbrTraffic``

Derives from ``ns3::ene::TrafficModel``.

.. rubric:: ``ns3::ene::CellsScenario``

Derives from ``ns3::ene::Scenario``.

.. list-table::
   :widths: 25 15 60

   * - ``Cells``
     - 4
     - How many gateways there are.
   * - ``Rows``
     - 1
     - They stand on a square grid of so many rows.
   * - ``Spacing``
     - 35
     - From one to the next, in metres.
   * - ``Nearest``
     - 5
     - The least distance of a station from its gateway, in metres.
   * - ``Farthest``
     - 15
     - The greatest.

.. rubric:: ``ns3::ene::CflPolicy``

Derives from ``ns3::ene::SlotwisePolicy``.

.. list-table::
   :widths: 25 15 60

   * - ``Threshold``
     - 0.75
     - A reward above this is a success. Put it between those alone and with one other.
   * - ``StepSize``
     - 0.1
     - b: the probability that a failure moves to the other channels.

.. rubric:: ``ns3::ene::ChannelAccessApplication``

Derives from ``ns3::Application``.

.. list-table::
   :widths: 25 15 60

   * - ``Policy``
     - object
     - The policy that chooses this station's channels.
   * - ``Link``
     - object
     - The network; if not set, the one that has this node as a station.
   * - ``SlotOffset``
     - object
     - Is drawn once and rounded: by how many slots the station's count is ahead, or behind if negative. One that is behind begins so much later. If not set, the count is right.

.. rubric:: ``ns3::ene::ChurnScenario``

Derives from ``ns3::ene::GeometryScenario``.

.. list-table::
   :widths: 25 15 60

   * - ``StayTime``
     - 60s
     - The mean time that a station stays.
   * - ``AwayTime``
     - 20s
     - The mean time until it is back.

.. rubric:: ``ns3::ene::ClaimPolicy``

Derives from ``ns3::ene::AccessPolicy``.

.. list-table::
   :widths: 25 15 60

   * - ``Objective``
     - welfare
     - The sum of the shares, or that of their logarithms. All stations should agree.
   * - ``MaxWait``
     - 100
     - Where the reward is goodput: the most slots in a row that a station waits for a fuller frame, or pauses for stronger stations. With 0 it only chooses its channel.

.. rubric:: ``ns3::ene::DenseWifiScenario``

Derives from ``ns3::ene::Scenario``.

.. list-table::
   :widths: 25 15 60

   * - ``Clients``
     - 1
     - Of each access point.
   * - ``Uplink``
     - false
     - Whether the clients send, and not the access point.
   * - ``Shadowing``
     - 5
     - The standard deviation of the shadowing in dB.
   * - ``ClientPower``
     - 15
     - The power of a client in dBm, unless its network's action has less.
   * - ``RateManager``
     - signal
     - With signal, each link has the rate that its signal allows. The packet link also takes one of ns-3's managers, such as ns3::IdealWifiManager.
   * - ``SlotDuration``
     - 50ms
     - In place of the link's, which is too short for Wi-Fi.

.. rubric:: ``ns3::ene::DiscountedUcbPolicy``

Derives from ``ns3::ene::SlotwisePolicy``.

.. list-table::
   :widths: 25 15 60

   * - ``Discount``
     - 0.999
     - What each decision leaves of the earlier samples.
   * - ``Exploration``
     - 0.5
     - The weight of the confidence bound: four times the xi of the paper.

.. rubric:: ``ns3::ene::EnePolicy``

Derives from ``ns3::ene::AccessPolicy``.

.. list-table::
   :widths: 25 15 60

   * - ``Epsilon``
     - 0.1
     - A station turns Content with probability Epsilon^(1 - utility). In (0, 1).
   * - ``C``
     - 8
     - A Content station explores with probability Epsilon^C. The paper asks for at least N.
   * - ``Alpha``
     - 1
     - The last fraction of the negotiation blocks that count in the vote. In (0, 1].
   * - ``Delta``
     - 0
     - Negotiation blocks grow in length and number as g = j^(1 + Delta / 3). In [0, 1].
   * - ``EstimationScale``
     - 1000
     - An estimation block of epoch j has this times j slots.
   * - ``BlockLengthScale``
     - 30
     - A negotiation block has this times g slots.
   * - ``BlockCountScale``
     - 400
     - A negotiation phase has this times g blocks.
   * - ``ExploitationScale``
     - 20000
     - The exploitation phase of epoch j has this times 2^j slots.
   * - ``KnownStations``
     - 0
     - N, where it is known; 0 estimates it. The census runs either way.
   * - ``MaxStations``
     - 16
     - The largest estimate of N, also taken when the census gives none.
   * - ``Fit``
     - false
     - Scales the phases so that whole epochs fill the run. Negotiation blocks keep their length.
   * - ``Loads``
     - estimated
     - With estimated, a station infers the load of a block from its reward, as published. With counted, it divides the slots by its turns.

.. rubric:: ``ns3::ene::EnterpriseScenario``

Derives from ``ns3::ene::DenseWifiScenario``.

.. list-table::
   :widths: 25 15 60

   * - ``Columns``
     - 4
     - The offices along x.
   * - ``Rows``
     - 2
     - The offices along y.

.. rubric:: ``ns3::ene::Exp3Policy``

Derives from ``ns3::ene::SlotwisePolicy``.

.. list-table::
   :widths: 25 15 60

   * - ``Gamma``
     - 0.01
     - g: the share of uniform exploration, and the learning rate.

.. rubric:: ``ns3::ene::ExploringPolicy``

Derives from ``ns3::ene::SlotwisePolicy``.

.. list-table::
   :widths: 25 15 60

   * - ``Epsilon``
     - 1
     - Decision t explores with probability Epsilon / t^Decay.
   * - ``Decay``
     - 0.5
     - 0 explores at the constant rate Epsilon.

.. rubric:: ``ns3::ene::ExternalLink``

Derives from ``ns3::ene::Link``.

.. rubric:: ``ns3::ene::FadingScenario``

Derives from ``ns3::ene::GeometryScenario``.

.. list-table::
   :widths: 25 15 60

   * - ``NakagamiM``
     - 1.5
     - The shape of the fading, drawn anew in each slot. 1 is Rayleigh; more is milder.
   * - ``Doppler``
     - 0
     - In Hz. Above 0, Rayleigh fading by Jakes' model takes the place of Nakagami's.

.. rubric:: ``ns3::ene::FastWifiLink``

Derives from ``ns3::ene::ExternalLink``.

.. rubric:: ``ns3::ene::FixedPolicy``

Derives from ``ns3::ene::AccessPolicy``.

.. list-table::
   :widths: 25 15 60

   * - ``Channel``
     - 0
     - The channel to stay on, if there is no Plan. At -1 the station is idle.
   * - ``Plan``
     - empty
     - A channel for each station, separated by spaces, as in 0 1 0 1.

.. rubric:: ``ns3::ene::GameOfThronesPolicy``

Derives from ``ns3::ene::AccessPolicy``.

.. list-table::
   :widths: 25 15 60

   * - ``ExplorationScale``
     - 200
     - c1: exploration lasts c1 k^delta slots in epoch k.
   * - ``GameScale``
     - 1000
     - c2: the game lasts c2 k^delta slots.
   * - ``ExploitationScale``
     - 1000
     - c3: exploitation lasts c3 2^k slots.
   * - ``Delta``
     - 1
     - delta: how fast exploration and the game grow with k.
   * - ``Epsilon``
     - 0.01
     - epsilon: the smaller it is, the surer and the slower is the game.
   * - ``C``
     - 1.4
     - c: a content station tries another channel with probability epsilon^c.
   * - ``CPerStation``
     - 0
     - If above 0, the station is told N, and c is this times N in place of C. The paper asks for more than 1.

.. rubric:: ``ns3::ene::GeometryScenario``

Derives from ``ns3::ene::Scenario``.

.. list-table::
   :widths: 25 15 60

   * - ``Nearest``
     - 10
     - The least distance of a station from the gateway, in metres.
   * - ``Farthest``
     - 70
     - The greatest distance of a station from the gateway, in metres.

.. rubric:: ``ns3::ene::GreedyPolicy``

Derives from ``ns3::ene::ExploringPolicy``.

.. rubric:: ``ns3::ene::InformedPolicy``

Derives from ``ns3::ene::AccessPolicy``.

.. rubric:: ``ns3::ene::LeastCongestedPolicy``

Derives from ``ns3::ene::ScanningPolicy``.

.. list-table::
   :widths: 25 15 60

   * - ``ScanSlots``
     - 5
     - The mean length of a scan, in slots. It decides after each.
   * - ``Margin``
     - 0.05
     - It moves only to a channel whose busy share is lower than that of its own by more than this.

.. rubric:: ``ns3::ene::Link``

Derives from ``ns3::Channel``.

.. list-table::
   :widths: 25 15 60

   * - ``SlotDuration``
     - 2ms
     - The length of a slot.
   * - ``SwitchingDelay``
     - 0
     - The slots that a station is off the air when it moves to another channel.
   * - ``Sharing``
     - even
     - With even, the stations on a channel take turns. With collision, they all send in every slot.

.. rubric:: ``ns3::ene::MctopmPolicy``

Derives from ``ns3::ene::TopChannelsPolicy``.

.. rubric:: ``ns3::ene::MusicalChairsPolicy``

Derives from ``ns3::ene::SlotwisePolicy``.

.. list-table::
   :widths: 25 15 60

   * - ``ExplorationSlots``
     - 1000
     - T0: for how many slots it plays at random.

.. rubric:: ``ns3::ene::NashPolicy``

Derives from ``ns3::ene::InformedPolicy``.

.. rubric:: ``ns3::ene::NearAndFarScenario``

Derives from ``ns3::ene::Scenario``.

.. list-table::
   :widths: 25 15 60

   * - ``InterfererPower``
     - 50
     - What the interferer sends on channel 1, in mW.

.. rubric:: ``ns3::ene::OnOffTraffic``

Derives from ``ns3::ene::TrafficModel``.

.. list-table::
   :widths: 25 15 60

   * - ``OnTime``
     - 1s
     - The mean length of a burst.
   * - ``OffTime``
     - 1s
     - The mean length of a pause.

.. rubric:: ``ns3::ene::OraclePolicy``

Derives from ``ns3::ene::InformedPolicy``.

.. list-table::
   :widths: 25 15 60

   * - ``Channel``
     - -1
     - The channel to stay on; at -1 the helper takes it from the best allocation.
   * - ``Objective``
     - welfare
     - What that allocation is best for: welfare or fair.

.. rubric:: ``ns3::ene::PaperExampleScenario``

Derives from ``ns3::ene::Scenario``.

.. rubric:: ``ns3::ene::PaperRandomScenario``

Derives from ``ns3::ene::Scenario``.

.. rubric:: ``ns3::ene::PatiencePolicy``

Derives from ``ns3::ene::AccessPolicy``.

.. list-table::
   :widths: 25 15 60

   * - ``BlockSlots``
     - 8
     - It decides at most once in so many slots. All stations should agree.
   * - ``Patience``
     - 17
     - Multiplies the time for which a station bears company on a channel. All stations should agree.
   * - ``SharedChannel``
     - -1
     - The channel on which stations wait, or -1 for the last one. All stations must agree.

.. rubric:: ``ns3::ene::PoissonTraffic``

Derives from ``ns3::ene::TrafficModel``.

.. rubric:: ``ns3::ene::QLearningPolicy``

Derives from ``ns3::ene::ExploringPolicy``.

.. list-table::
   :widths: 25 15 60

   * - ``LearningRate``
     - 1
     - a: how far a value moves towards each new estimate.
   * - ``Discount``
     - 0.95
     - g: the weight of future rewards.

.. rubric:: ``ns3::ene::RandomPolicy``

Derives from ``ns3::ene::SlotwisePolicy``.

.. rubric:: ``ns3::ene::ResidentialScenario``

Derives from ``ns3::ene::DenseWifiScenario``.

.. list-table::
   :widths: 25 15 60

   * - ``Columns``
     - 10
     - The flats along x.
   * - ``Rows``
     - 2
     - The flats along y.
   * - ``Floors``
     - 1
     - The floors of the block. TGax has five.

.. rubric:: ``ns3::ene::RhoRandPolicy``

Derives from ``ns3::ene::TopChannelsPolicy``.

.. rubric:: ``ns3::ene::ScanningPolicy``

Derives from ``ns3::ene::AccessPolicy``.

.. list-table::
   :widths: 25 15 60

   * - ``Width``
     - 0
     - Where the width is a choice: the one in MHz that acs and least-congested use, or 0 for the narrowest.

.. rubric:: ``ns3::ene::Scenario``

Derives from ``ns3::Object``.

.. list-table::
   :widths: 25 15 60

   * - ``MaxCandidates``
     - 64
     - Where shares do not follow from utilities: the most fixed allocations that are simulated to find the best. If there are more, a local search chooses which. With 0 there is no reference, nor with --traffic unless you set this or run the oracle.

.. rubric:: ``ns3::ene::ShadowingModel``

Derives from ``ns3::SpectrumPropagationLossModel``.

.. list-table::
   :widths: 25 15 60

   * - ``Sigma``
     - 4
     - The standard deviation in dB.
   * - ``BlockWidth``
     - 2e+07
     - Frequencies nearest to the same multiple of this, in Hz, share a value.

.. rubric:: ``ns3::ene::SignallingPolicy``

Derives from ``ns3::ene::AccessPolicy``.

.. list-table::
   :widths: 25 15 60

   * - ``MaxStations``
     - 16
     - K, the bound on N. Twice N is a good choice.
   * - ``SymbolLength``
     - 40
     - Slots in a symbol of the first epoch: 400 times the noise variance.
   * - ``MaxEpochLength``
     - 0
     - Tracking: caps an epoch at this many slots and forgets old samples. 0 is off.
   * - ``Objective``
     - welfare
     - What the leader solves for: welfare or fair.

.. rubric:: ``ns3::ene::SlotwisePolicy``

Derives from ``ns3::ene::AccessPolicy``.

.. list-table::
   :widths: 25 15 60

   * - ``HoldSlots``
     - 1
     - It decides once in so many slots.
   * - ``HoldGrowth``
     - 0
     - A hold lasts at least this fraction of the slots so far.

.. rubric:: ``ns3::ene::StatisticalLink``

Derives from ``ns3::ene::Link``.

.. list-table::
   :widths: 25 15 60

   * - ``NoiseVariance``
     - 0.1
     - The variance of the noise on the reward of one slot.

.. rubric:: ``ns3::ene::SteeredDevice``

Derives from ``ns3::NetDevice``.

.. rubric:: ``ns3::ene::TdmaLink``

Derives from ``ns3::ene::Link``.

.. list-table::
   :widths: 25 15 60

   * - ``Reward``
     - capacity
     - With capacity, frames are padded and a station earns what they can hold. With goodput, it earns the bytes of its own packets, and is skipped while it has none.
   * - ``GrantLoss``
     - 0
     - The probability that a station misses the grant of its turn. The slot then stays empty, and the station does not know that it was its own.
   * - ``AckLoss``
     - 0
     - The probability that an acknowledgement is lost. The frame then earns nothing, and its packets are sent again, but they are delivered only once.
   * - ``Capture``
     - true
     - Whether the strongest frame of a collision arrives if its SINR suffices. Otherwise all frames of a collision are lost.
   * - ``MaxDrawnFrames``
     - 20000
     - The most frames shown to NetAnim, which by default closes its file at 100,000.
   * - ``AlwaysListen``
     - false
     - Keeps every radio attached to the spectrum channel, which is slow. Results should not change: try it to check a new release of ns-3.
   * - ``Shadowing``
     - object
     - The spectrum channel's latest frequency-dependent loss model, if it is a ShadowingModel.

.. rubric:: ``ns3::ene::TdmaNetDevice``

Derives from ``ns3::NetDevice``.

.. list-table::
   :widths: 25 15 60

   * - ``Mtu``
     - 1500
     - The largest payload in bytes.
   * - ``MaxRetries``
     - 7
     - How often a packet in a lost frame is sent again.
   * - ``ReceiveErrorModel``
     - object
     - Discards packets that have arrived. As on ns-3's other devices they are not sent again. It does not see padding.
   * - ``Phys``
     - object
     - A station's radio, or the gateway's for each channel.
   * - ``TxQueues``
     - object
     - A station's queue, or the gateway's for each station.

.. rubric:: ``ns3::ene::TdmaPhy``

Derives from ``ns3::SpectrumPhy``.

.. list-table::
   :widths: 25 15 60

   * - ``TxPower``
     - 16
     - Transmit power in dBm.
   * - ``NoiseFigure``
     - 7
     - Receiver noise in dB above -174 dBm/Hz.
   * - ``BusyThreshold``
     - -82
     - For a policy that senses busy time, a channel is busy while the signals of others in it add up to at least this power, in dBm.
   * - ``Antenna``
     - object
     - The antenna; isotropic if not set.

.. rubric:: ``ns3::ene::ThompsonSamplingPolicy``

Derives from ``ns3::ene::SlotwisePolicy``.

.. rubric:: ``ns3::ene::TopChannelsPolicy``

Derives from ``ns3::ene::SlotwisePolicy``.

.. list-table::
   :widths: 25 15 60

   * - ``Index``
     - ucb1
     - What ranks a channel with n of the t samples: ucb1 adds sqrt(2 ln t / n) to their mean, and ucb adds sqrt(ln t / 2n). kl-ucb is the largest mean whose Bernoulli divergence from theirs is at most ln t / n.

.. rubric:: ``ns3::ene::TrafficModel``

Derives from ``ns3::Object``.

.. list-table::
   :widths: 25 15 60

   * - ``Rate``
     - 5000000bps
     - The load that a station offers, as a mean over time and over the stations.
   * - ``Spread``
     - 0
     - Makes the stations' loads unequal. They are log-normal, and this is the standard deviation of their natural logarithms.
   * - ``PacketSize``
     - 1000
     - The size of each packet, in bytes.

.. rubric:: ``ns3::ene::UcbPolicy``

Derives from ``ns3::ene::SlotwisePolicy``.

.. rubric:: ``ns3::ene::UniformScenario``

Derives from ``ns3::ene::Scenario``.

.. rubric:: ``ns3::ene::WalkingScenario``

Derives from ``ns3::ene::GeometryScenario``.

.. list-table::
   :widths: 25 15 60

   * - ``Speed``
     - 1.4
     - In m/s.
   * - ``Pause``
     - 2s
     - The time at each waypoint.

.. rubric:: ``ns3::ene::WifiScenario``

Derives from ``ns3::ene::Scenario``.

.. list-table::
   :widths: 25 15 60

   * - ``Spacing``
     - 35
     - From one access point to the next, in metres.
   * - ``Clients``
     - 1
     - Of each access point.
   * - ``Distance``
     - 6
     - A client's from its access point, in metres.
   * - ``Uplink``
     - false
     - Whether the clients send, and not the access point.
   * - ``Mcs``
     - 0
     - The fixed rate. A run takes the longer, the more packets it carries.
   * - ``ChannelWidth``
     - 20
     - The width of each channel in MHz: 20, 40, 80 or 160.
   * - ``GuardInterval``
     - 800ns
     - The guard interval of a symbol: 800ns, 1600ns or 3200ns.
   * - ``SlotDuration``
     - 40ms
     - In place of the link's, which is too short for Wi-Fi.

.. rubric:: ``ns3::ene::WindowUcbPolicy``

Derives from ``ns3::ene::SlotwisePolicy``.

.. list-table::
   :widths: 25 15 60

   * - ``Window``
     - 1000
     - W: the decisions that it remembers.
   * - ``Exploration``
     - 1
     - a: the weight of the confidence bound.

.. traces

.. rubric:: ``ns3::ene::AccessPolicy``

.. list-table::
   :widths: 25 75

   * - ``Phase``
     - A new epoch or phase began.
   * - ``Estimate``
     - An estimation phase ended, with these estimates of N and the utilities.

.. rubric:: ``ns3::ene::ChannelAccessApplication``

.. list-table::
   :widths: 25 75

   * - ``Channel``
     - The station tuned to another channel, or went idle.
   * - ``Reward``
     - A hold ended, with this mean reward.

.. rubric:: ``ns3::ene::EnePolicy``

.. list-table::
   :widths: 25 75

   * - ``Block``
     - A negotiation block has ended: its channel, the load that the station takes it to have had, and whether the station is now Content.
   * - ``Content``
     - The mood: true is Content, false is Discontent.

.. rubric:: ``ns3::ene::Link``

.. list-table::
   :widths: 25 75

   * - ``State``
     - A station started, stopped, or changed channel, epoch or phase.
   * - ``Turn``
     - A station had its turn: an uplink frame was acknowledged or lost.
   * - ``Packet``
     - A packet of the layers above was offered, delivered or dropped.
   * - ``Utilities``
     - The table of utilities was replaced.

.. rubric:: ``ns3::ene::SignallingPolicy``

.. list-table::
   :widths: 25 75

   * - ``Leader``
     - This station became the leader of an epoch.

.. rubric:: ``ns3::ene::TdmaLink``

.. list-table::
   :widths: 25 75

   * - ``TxRxPointToPoint``
     - A frame to draw. AnimationInterface looks for a source of this name.

.. rubric:: ``ns3::ene::TdmaNetDevice``

.. list-table::
   :widths: 25 75

   * - ``MacTx``
     - A packet came from the layer above.
   * - ``MacTxDrop``
     - A packet was dropped: queue full, too big, no such station, or out of retries.
   * - ``MacRx``
     - A packet for this device goes to the layer above.
   * - ``MacPromiscRx``
     - A packet was received, for this device or not.
   * - ``PhyRxDrop``
     - The receive error model has discarded a packet.
   * - ``Sniffer``
     - A packet was sent, or received for this device.
   * - ``PromiscSniffer``
     - A packet was sent or received.

.. rubric:: ``ns3::ene::TdmaPhy``

.. list-table::
   :widths: 25 75

   * - ``PhyTxBegin``
     - A packet's frame went on the air.
   * - ``PhyTxEnd``
     - A packet's frame has been sent.
   * - ``PhyRxBegin``
     - A packet's frame began to arrive.
   * - ``PhyRxEnd``
     - A packet's frame was decoded, at the end of its slot.
   * - ``PhyRxDrop``
     - A packet's frame arrived but was lost.
