// SPDX-License-Identifier: GPL-2.0-only

#include "ene-study-world.h"

#include "ene-deployment.h"
#include "ene-named-objects.h"

#include "ns3/double.h"
#include "ns3/ene-informed-policy.h"
#include "ns3/integer.h"
#include "ns3/log.h"
#include "ns3/pointer.h"
#include "ns3/rng-seed-manager.h"
#include "ns3/simulator.h"

#include <utility>

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneStudyWorld");

namespace
{

/// Each network has this many streams, so that what its policies take shifts nothing else.
constexpr int64_t NETWORK_STREAMS = int64_t{1} << 24;
constexpr int64_t FIRST_WORLD_STREAM = int64_t{1} << 48;
constexpr int64_t FIRST_TRAFFIC_STREAM = int64_t{1} << 49;
constexpr int64_t FIRST_FLAG_STREAM = int64_t{1} << 50;

/// Makes the next automatic streams the same whatever was created before. ns-3.37 cannot go back.
void
SkipToRoundStream()
{
    while (RngSeedManager::GetNextStreamIndex() % (1 << 17) != (1 << 17) - 1)
    {
    }
}

/// Or a random variable that a flag names would draw the same numbers in every trial.
void
RenewObjectsOfFlags()
{
    int64_t stream = FIRST_FLAG_STREAM;
    for (const Ptr<Object>& object : RenewNamedObjects())
    {
        const auto random = DynamicCast<RandomVariableStream>(object);
        if (random && random->GetStream() == -1)
        {
            random->SetStream(stream++);
        }
    }
}

/// Gives a stream of the present trial to an error model that is the devices' default.
void
SeedDefaultErrorModel()
{
    const Ptr<ErrorModel> model =
        DynamicCast<const PointerValue>(GetDefault(TdmaNetDevice::GetTypeId(), "ReceiveErrorModel"))
            ->Get<ErrorModel>();
    if (const auto rate = DynamicCast<RateErrorModel>(model))
    {
        rate->AssignStreams(FIRST_TRAFFIC_STREAM - 2);
    }
    else if (const auto burst = DynamicCast<BurstErrorModel>(model))
    {
        burst->AssignStreams(FIRST_TRAFFIC_STREAM - 2);
    }
}

} // namespace

StudyWorld::StudyWorld(const WorldSetup& setup, uint32_t trial, UtilityMatrix truth)
    : m_setup(setup),
      m_truth(std::move(truth)),
      m_nextStream(FIRST_WORLD_STREAM)
{
    RngSeedManager::SetRun(setup.firstRun + trial);
    RenewObjectsOfFlags();
    SkipToRoundStream();
    m_random = CreateObject<UniformRandomVariable>();
    m_random->SetStream(0);
    m_helper.SetChannels(setup.channels);
    if (setup.sharing)
    {
        m_helper.SetSharing(*setup.sharing);
    }
    m_scenario = setup.MakeScenario();
    NS_LOG_INFO("builds " << setup.scenario.text << " for RngRun " << setup.firstRun + trial);
    if (setup.traffic)
    {
        m_traffic.emplace(setup.traffic->MakeFactory().Create<TrafficModel>(),
                          [this](Ptr<Node> station) { return m_absent.count(station) == 0; });
    }
    m_scenario->Build(*this);
    Require(
        !m_networks.empty(),
        "the scenario ",
        setup.scenario.text,
        " built no network: its Build must call World::InstallRadios, InstallTable or InstallLink");
    Require(!setup.positions || m_deployment.GetN() > 0,
            "--positions: the scenario ",
            setup.scenario.text,
            " places its own nodes; use geometry, fading, bursty or churn");
    LabelStations();
    if (setup.positions)
    {
        ScheduleStays(*setup.positions, m_deployment, [this](Ptr<Node> station, bool present) {
            ChangePresence(station, present);
        });
    }
    if (m_traffic)
    {
        AddTraffic(*m_traffic);
    }
    SeedDefaultErrorModel();
    AssignStreams();
    SkipToRoundStream();
}

void
StudyWorld::LabelStations()
{
    uint32_t number = 0;
    for (const Ptr<Link>& link : GetLinks())
    {
        std::vector<std::string> labels;
        for (uint32_t n = 0; n < link->GetNStations(); ++n, ++number)
        {
            const size_t place =
                std::find(m_deployment.Begin(), m_deployment.End(), link->GetStationNode(n)) -
                m_deployment.Begin();
            const std::string own = link->GetStationLabel(n);
            labels.push_back(place < m_deployment.GetN() ? m_setup.positions->nodes[place].name
                             : own == std::to_string(n)  ? std::to_string(number)
                                                         : own);
        }
        link->SetStationLabels(labels);
    }
}

void
StudyWorld::AddTraffic(WorldTraffic& traffic)
{
    for (const Ptr<Link>& link : GetLinks())
    {
        if (const auto tdma = DynamicCast<TdmaLink>(link))
        {
            traffic.AddUplinks(*tdma);
            if (!IsDefaultSet(TdmaLink::GetTypeId(), "Reward"))
            {
                tdma->SetAttribute("Reward", StringValue("goodput"));
            }
        }
        Require(traffic.HasFlow(link->GetStationNode(0)),
                "--traffic: the scenario ",
                m_setup.scenario.text,
                " has radios of its own, and must name their flows with World::AddFlow");
    }
}

void
StudyWorld::AssignStreams()
{
    for (size_t i = 0; i < m_networks.size(); ++i)
    {
        m_networks[i].helper.AssignStreams(m_setup.firstStream + i * NETWORK_STREAMS);
    }
}

void
StudyWorld::SetSubstitute(const std::optional<Substitute>& substitute)
{
    m_substitute = substitute;
}

void
StudyWorld::InstallPolicy(const Choice& policy, uint64_t slots)
{
    const auto informed = DynamicCast<InformedPolicy>(policy.MakeFactory().Create<AccessPolicy>());
    m_placing = informed && informed->NeedsChannel();
    for (Network& network : m_networks)
    {
        network.helper.SetPolicy(policy.type.GetName());
        for (const auto& [name, value] : policy.attributes)
        {
            network.helper.SetPolicyAttribute(name, StringValue(value));
        }
        AddApplications(network, network.stations);
        if (m_placing)
        {
            network.helper.GetLink()->TraceConnectWithoutContext(
                "Utilities",
                Callback<void, uint64_t, const UtilityMatrix&>(
                    [this](uint64_t, const UtilityMatrix&) { NoteChange(); }));
        }
    }
    FinishInstalling(slots);
}

void
StudyWorld::InstallAllocation(const Allocation& allocation, uint64_t slots)
{
    auto place = allocation.begin();
    for (Network& network : m_networks)
    {
        for (uint32_t n = 0; n < network.stations.GetN(); ++n)
        {
            network.helper.SetPolicy("fixed",
                                     "Channel",
                                     IntegerValue(*place++),
                                     "Plan",
                                     StringValue(""));
            AddApplications(network, network.stations.Get(n));
        }
    }
    FinishInstalling(slots);
}

void
StudyWorld::AddApplications(Network& network, const NodeContainer& stations)
{
    const ApplicationContainer installed = network.helper.Install(stations);
    for (auto application = installed.Begin(); application != installed.End(); ++application)
    {
        network.applications.push_back(DynamicCast<ChannelAccessApplication>(*application));
    }
}

void
StudyWorld::FinishInstalling(uint64_t slots)
{
    uint32_t station = 0;
    for (Network& network : m_networks)
    {
        for (const auto& application : network.applications)
        {
            if (m_substitute && m_substitute->station == station++)
            {
                application->SetAttribute(
                    "Policy",
                    PointerValue(m_substitute->policy.MakeFactory().Create()));
            }
        }
        network.helper.StopAfter(slots);
    }
    AssignStreams();
    if (m_traffic)
    {
        m_traffic->Start(FIRST_TRAFFIC_STREAM);
    }
    m_installed = true;
    if (!m_absent.empty())
    {
        Simulator::ScheduleNow(&StudyWorld::NoteChange, this); // after the applications' own start
    }
    SkipToRoundStream();
}

void
StudyWorld::NoteChange()
{
    if (m_installed && !std::exchange(m_changed, true))
    {
        Simulator::ScheduleNow(&StudyWorld::Update, this);
    }
}

void
StudyWorld::Update()
{
    m_changed = false;
    for (Network& network : m_networks)
    {
        for (const auto& application : network.applications)
        {
            m_absent.count(application->GetNode()) > 0 ? application->Leave() : application->Join();
        }
        if (m_placing)
        {
            PlaceStations(network);
        }
    }
}

void
StudyWorld::PlaceStations(Network& network) const
{
    std::vector<uint32_t> present;
    for (uint32_t n = 0; n < network.stations.GetN(); ++n)
    {
        if (m_absent.count(network.stations.Get(n)) == 0)
        {
            present.push_back(n);
        }
    }
    Allocation places;
    for (size_t i = 0; i < present.size(); ++i)
    {
        const auto& application = network.applications[present[i]];
        const auto informed = DynamicCast<InformedPolicy>(application->GetPolicy());
        if (!informed) // It is the substitute.
        {
            continue;
        }
        if (places.empty())
        {
            constexpr double EFFORT = 0.02; // as there may be thousands of changes
            places =
                informed->FindPlaces(network.helper.GetLink()->GetTruth().Select(present), EFFORT);
        }
        informed->Place(places[i]);
        application->Interrupt();
    }
}

std::deque<StudyWorld::Network>&
StudyWorld::GetNetworks()
{
    return m_networks;
}

std::vector<Ptr<Link>>
StudyWorld::GetLinks() const
{
    std::vector<Ptr<Link>> links;
    for (const Network& network : m_networks)
    {
        links.push_back(network.helper.GetLink());
    }
    return links;
}

std::optional<uint32_t>
StudyWorld::GetVisit(Ptr<Node> station) const
{
    const auto left = m_departures.find(station);
    return m_absent.count(station) > 0
               ? std::nullopt
               : std::optional(left != m_departures.end() ? left->second : 0);
}

const std::vector<StudyWorld::Interferer>&
StudyWorld::GetInterferers() const
{
    return m_interferers;
}

bool
StudyWorld::HasSteadyRadios() const
{
    return m_scenario->HasSteadyRadios() &&
           (!m_setup.positions || m_setup.positions->moves.empty());
}

uint32_t
StudyWorld::GetNStations() const
{
    return m_setup.stations;
}

uint32_t
StudyWorld::GetNChannels() const
{
    return m_setup.channels;
}

uint64_t
StudyWorld::GetSlots() const
{
    return m_setup.slots;
}

UniformRandomVariable&
StudyWorld::GetRandom()
{
    return *m_random;
}

int64_t
StudyWorld::TakeStreams(int64_t count)
{
    return std::exchange(m_nextStream, m_nextStream + count);
}

EneHelper&
StudyWorld::GetHelper()
{
    return m_helper;
}

Ptr<TdmaLink>
StudyWorld::InstallRadios(Ptr<Node> gateway, const NodeContainer& stations)
{
    Network& network = m_networks.emplace_back(Network{m_helper, stations, true});
    network.helper.InstallDevices(gateway, stations);
    Ptr<TdmaLink> link = DynamicCast<TdmaLink>(network.helper.GetLink());
    m_helper.SetSpectrumChannel(link->GetSpectrumChannel());
    if (!m_truth.IsEmpty())
    {
        // On the statistical link the radios stay, unused, for the scenario to refer to.
        m_setup.packetLink ? link->SetTruth(m_truth) : InstallStatistical(network, m_truth);
    }
    return link;
}

Ptr<Link>
StudyWorld::InstallTable(const UtilityMatrix& utilities)
{
    Network& network = m_networks.emplace_back(Network{m_helper, {}});
    if (m_setup.packetLink)
    {
        // The positions are for the animation alone.
        const double x = 100.0 * (m_networks.size() - 1);
        const Ptr<Node> gateway = MakeNode({x, 0, 0});
        for (uint32_t n = 0; n < utilities.GetNStations(); ++n)
        {
            const double angle = 2 * M_PI * (n + 0.3) / utilities.GetNStations();
            network.stations.Add(MakeNode({x + 40 * std::cos(angle), 40 * std::sin(angle), 0}));
        }
        network.helper.InstallDevices(gateway, network.stations, utilities);
    }
    else
    {
        network.stations.Create(utilities.GetNStations());
        InstallStatistical(network, utilities);
    }
    return network.helper.GetLink();
}

void
StudyWorld::InstallLink(Ptr<Link> link)
{
    Network& network = m_networks.emplace_back(Network{m_helper, {}});
    network.helper.UseLink(link);
    for (uint32_t n = 0; n < link->GetNStations(); ++n)
    {
        network.stations.Add(link->GetStationNode(n));
    }
}

void
StudyWorld::InstallStatistical(Network& network, const UtilityMatrix& utilities) const
{
    const Time slot =
        network.radios ? network.helper.GetLink()->GetClock().GetSlotDuration() : Time();
    network.helper.InstallStatisticalLink(network.stations, utilities);
    network.helper.GetLink()->SetAttribute("NoiseVariance", DoubleValue(m_setup.noiseVariance));
    if (network.radios)
    {
        network.helper.GetLink()->GetClock().SetSlotDuration(slot);
    }
}

NodeContainer
StudyWorld::TakeDeployment()
{
    if (m_setup.positions && m_deployment.GetN() == 0)
    {
        m_deployment = CreateNodes(*m_setup.positions);
    }
    return m_deployment;
}

bool
StudyWorld::AddFlow(Ptr<Node> station, Ptr<NetDevice> from, Ptr<NetDevice> to)
{
    if (m_traffic)
    {
        m_traffic->AddFlow(station, from, to);
    }
    return m_traffic.has_value();
}

void
StudyWorld::SetPresent(Ptr<Node> station, bool present)
{
    Require(!m_setup.positions || m_setup.positions->stays.empty(),
            "--presence=trace cannot go with the scenario ",
            m_setup.scenario.text,
            ", which decides by itself when stations come and go");
    ChangePresence(station, present);
}

void
StudyWorld::ChangePresence(Ptr<Node> station, bool present)
{
    Require(std::any_of(m_networks.begin(),
                        m_networks.end(),
                        [&station](const Network& network) {
                            return network.helper.GetLink()->FindStation(station).has_value();
                        }),
            "SetPresent: node ",
            station->GetId(),
            " is no station; install its network first");
    NS_LOG_INFO("node " << station->GetId() << (present ? " arrives" : " leaves"));
    if (present)
    {
        m_absent.erase(station);
    }
    else if (m_absent.insert(station).second)
    {
        ++m_departures[station];
    }
    NoteChange();
}

void
StudyWorld::ShowInterferer(Ptr<Node> node, const std::string& name, std::function<bool()> isOn)
{
    m_interferers.push_back({node, name, std::move(isOn)});
}

} // namespace ns3::ene
