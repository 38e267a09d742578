// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_CSMA_MODEL_H
#define ENE_CSMA_MODEL_H

#include "ene-busy-meter.h"
#include "ene-event-tree.h"
#include "ene-send-queue.h"

namespace ns3::ene
{

/**
 * The fast model of Wi-Fi: CSMA/CA with one event when a frame begins and one when it ends, at
 * which its answer is settled too. It has a clock of its own, in nanoseconds, and knows nothing of
 * ns-3's simulator. Radios are numbered network by network, each access point before its clients.
 *
 * Each radio keeps a running sum of what it hears on each of its channels of 20 MHz. A frame
 * touches only the radios that it reaches and that are tuned to it, which its sender keeps in a
 * list.
 */
class CsmaModel
{
  public:
    /**
     * @param sizes how many radios each network has
     * @param gains for each sender and then for each receiver, the factor on the power
     */
    CsmaModel(const WifiSettings& settings,
              uint32_t channels,
              const std::vector<uint32_t>& sizes,
              std::vector<float> gains,
              uint64_t seed);

    /// Sets how often a packet that is sent alone is tried, as ns-3's MaxSsrc does.
    void SetMostAttempts(uint32_t attempts)
    {
        m_mostAttempts = attempts;
    }

    /// Gives this radio a flow, from now on.
    void AddFlow(uint32_t sender, Flow flow);
    /// Has a network take this action, or be silent, as soon as its frames under way have ended.
    void Tune(uint32_t network, const std::optional<Action>& action);
    /// Simulates up to this time.
    void RunUntil(int64_t time);

    /// What one network has done.
    struct Totals
    {
        uint64_t bytes{0};  //!< That have reached their receivers
        int64_t airtime{0}; //!< For which some of its radios were sending
    };

    /// @return what the network has done since the last call
    Totals TakeTotals(uint32_t network);
    /// All access points begin to measure at the first call. Each RunUntil is then one scan.
    /// @return the network's busy time on this channel of 20 MHz
    double GetBusyTime(uint32_t network, uint32_t channel);

  private:
    static constexpr uint32_t NOBODY = UINT32_MAX;

    /// What a radio's MAC is doing.
    enum State : uint8_t
    {
        PAUSED,   //!< It never sends, or its network is silent or about to change its action
        EMPTY,    //!< Its event is the arrival of a packet, or its next beacon
        COUNTING, //!< Its event is the end of its backoff, or its next beacon
        FROZEN,   //!< Its backoff waits until the primary channel is idle
        SENDING   //!< Its event is the end of its frame
    };

    struct Radio
    {
        uint32_t channels{0}; //!< Those of its action, one bit each
        uint32_t primary{0};  //!< The lowest of them
        State state{PAUSED};
        bool addressed{false};     //!< The frame that it has locked on is for it
        uint32_t lockedOn{NOBODY}; //!< The sender whose frame it is decoding
        int64_t detectedAt{0};     //!< Until then, a stronger frame takes that one's place
        double lockedMw{0};        //!< The power of that frame in the primary channel
        int64_t deafUntil{0};      //!< Until then it is decoding an answer
        uint32_t backoff{0};       //!< The slots that are left, as of countsFrom
        uint32_t window{wifi::LEAST_WINDOW};
        int64_t countsFrom{0};
        int64_t sendsAt{0}; //!< Its event, while it is COUNTING
        int64_t nextBeacon{EventTree::NEVER};
        int64_t reservedUntil{0}; //!< For the answer to a frame that it has heard
        /// When the secondary 20, 40 and 80 MHz will have been idle for long enough.
        std::array<int64_t, 3> secondaryIdleAt{};
        double powerMw{0};
        uint32_t network{0};
        uint32_t failures{0};        //!< Of the first packet in a row, if it was sent alone
        uint32_t requestFor{NOBODY}; //!< The flow whose Block Ack it has missed and will ask for
    };

    /// The frame that a radio is sending.
    struct Frame
    {
        uint32_t first{0};     //!< Its lowest channel
        uint32_t count{0};     //!< How many it takes
        uint32_t channels{0};  //!< The same, one bit each
        double channelMw{0};   //!< Its power in each
        double weakestGain{0}; //!< It does not reach a radio with less
        Flow* flow{nullptr};   //!< Null for a beacon
        uint32_t receiver{NOBODY};
        const FrameFormat* format{nullptr};
        PacketSet packets{0}; //!< Of the flow's queue; none in a Block Ack Request
        size_t placeOnAir{0}; //!< In m_onAir
        int64_t start{0};
        int64_t end{0};
        PacketSet lost{0};    //!< By their places in the frame
        double sinr{0};       //!< The ratio that it takes to decode it
        double signalMw{0};   //!< Its power at its receiver
        double harmlessMw{0}; //!< It suffers no errors while its receiver hears less than this
        double lossRate{0};   //!< The errors per nanosecond that it suffers there now
        int64_t lossRateSince{0};
    };

    struct Network
    {
        uint32_t first{0}; //!< Its access point
        uint32_t end{0};   //!< The radio after its last
        std::optional<Action> wanted{};
        bool changing{false}; //!< It waits for its frames to end, to take the wanted action
        uint32_t sending{0};  //!< How many of its radios
        int64_t sentUntil{0}; //!< Up to when its airtime is counted
        Totals totals{};
    };

    /// A radio that a sender may reach.
    struct Neighbour
    {
        uint32_t radio;
        float gain;
    };

    /// The others around one radio, the strongest first. Each list ends with a gain of 0.
    struct Surroundings
    {
        std::vector<Neighbour> all;
        std::vector<Neighbour> tuned; //!< Those within its reach that share a channel with it
        uint64_t version{0};          //!< The m_tunings for which that list holds
    };

    // Actions, in ene-csma-model.cc.
    void ListNeighbours(uint32_t sender);
    void TakeAction(Network& network);
    void ChooseFormats(uint32_t sender);
    void CountBusyTime(uint32_t sender, int change);

    // Channel access, in ene-csma-access.cc.
    uint64_t DrawBits();
    uint32_t DrawBackoff(const Radio& radio);
    void Contend(uint32_t radio);
    void Freeze(uint32_t radio);
    static void StopCounting(Radio& radio, int64_t time);
    void HandleArrival(uint32_t sender);
    void HandleAccess(uint32_t sender);
    void SendBeacon(uint32_t sender);
    void SendToFlow(uint32_t sender, Flow& oldest);
    void Send(uint32_t sender, uint32_t channelCount, int64_t duration);
    uint32_t CountIdleDoublings(uint32_t sender) const;
    void HandleEnd(uint32_t sender);
    void EndExchange(uint32_t sender);
    void Conclude(uint32_t sender, bool acknowledged);
    void CountAirtime(Network& network, int64_t start, int64_t end);

    // What others hear, in ene-csma-air.cc.
    const Neighbour* GetTuned(uint32_t sender);
    void ListTuned(uint32_t sender);
    void SumAnew(uint32_t listener);
    template <typename Visit>
    void Spread(uint32_t sender, double sign, Visit visit);
    void Broadcast(uint32_t sender);
    void Withdraw(uint32_t sender, int64_t answerEnd);
    void Answer(uint32_t from, double sinr, int64_t start, int64_t end);
    void Overhear(uint32_t listener, double mw, double sinr, int64_t start, int64_t end);
    double SumOver(const Frame& frame, uint32_t receiver) const;
    double GetLossRate(const Frame& frame, double heardMw) const;
    void DrawLosses(Frame& frame, double rate, int64_t from, int64_t to);
    void NoteSecondary(uint32_t listener, uint32_t channel, double mw, int64_t end);
    void Detect(uint32_t listener, uint32_t sender, double mw);
    void Reassess(uint32_t receiver);
    bool HearsAnswer(uint32_t listener, uint32_t from, double sinr) const;

    /// @return the running sums of a radio, for each channel, in milliwatts
    double* GetHeard(uint32_t radio)
    {
        return &m_heard[size_t{radio} * m_channels];
    }

    const double* GetHeard(uint32_t radio) const
    {
        return &m_heard[size_t{radio} * m_channels];
    }

    double GetGain(uint32_t sender, uint32_t receiver) const
    {
        return m_gains[sender * m_radios.size() + receiver];
    }

    const double m_noiseMw{wifi::FromDecibels(wifi::NOISE_DBM)};
    const double m_weakestMw{wifi::FromDecibels(wifi::WEAKEST_DBM)};
    const double m_busyMw{wifi::FromDecibels(wifi::PRIMARY_BUSY_DBM)};
    const double m_secondaryBusyMw{wifi::FromDecibels(wifi::SECONDARY_BUSY_DBM)};
    const double m_energyBusyMw{wifi::FromDecibels(wifi::ENERGY_BUSY_DBM)};
    const double m_beaconSinr{wifi::FromDecibels(GetDecodingThresholdDb(0))};
    const double m_detectionSinr{wifi::FromDecibels(wifi::DETECTION_SINR_DB)};

    const WifiSettings m_settings;
    const uint32_t m_channels;
    const std::vector<float> m_gains;
    uint64_t m_random;      //!< The state of its generator
    double m_untilError{1}; //!< How many more errors are to be expected before one happens
    uint32_t m_mostAttempts{wifi::MOST_ATTEMPTS};
    int64_t m_now{0};
    std::vector<Network> m_networks;
    std::vector<Radio> m_radios;
    std::vector<Frame> m_frames;              //!< Of each radio
    std::vector<SendQueue> m_queues;          //!< Likewise
    std::vector<Surroundings> m_surroundings; //!< Likewise
    uint64_t m_tunings{0};                    //!< How often some network has taken an action
    std::vector<uint32_t> m_onAir;            //!< The radios that are sending, in no order
    std::vector<double> m_heard;
    std::vector<BusyMeter> m_meters; //!< For each network and channel; empty until one is asked
    EventTree m_events;
};

} // namespace ns3::ene

#endif // ENE_CSMA_MODEL_H
