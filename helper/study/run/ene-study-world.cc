// SPDX-License-Identifier: GPL-2.0-only

#include "ene-study-world.h"

#include "ene-deployment.h"
#include "ene-named-objects.h"
#include "ene-study-streams.h"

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

StudyWorld::StudyWorld(const WorldSetup& setup, uint32_t trial, UtilityMatrix survey)
    : m_setup(setup),
      m_survey(std::move(survey)),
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
    if (setup.SendsFrames() && !DynamicCast<WlanScenario>(m_scenario))
    {
        for (const auto& [name, value] : setup.link.attributes)
        {
            m_helper.SetLinkAttribute(name, StringValue(value));
        }
    }
    NS_LOG_INFO("builds " << setup.scenario.text << " for RngRun " << setup.firstRun + trial);
    if (setup.traffic)
    {
        m_trafficModel = setup.traffic->MakeFactory().Create<TrafficModel>();
        m_traffic.emplace(m_trafficModel,
                          [this](Ptr<Node> station) { return m_absent.count(station) == 0; });
    }
    m_scenario->Build(*this);
    Require(
        !m_networks.empty(),
        "the scenario ",
        setup.scenario.text,
        " built no network: its Build must call World::InstallRadios, InstallTable or InstallLink");
    Require(
        !setup.positions || m_deployment.GetN() > 0,
        "--positions: the scenario ",
        setup.scenario.text,
        " places its own nodes; use geometry, fading, bursty, churn, residential or enterprise");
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
            if (place < m_deployment.GetN())
            {
                labels.push_back(m_setup.positions->nodes[place].name);
            }
            else
            {
                labels.push_back(own == std::to_string(n) ? std::to_string(number) : own);
            }
        }
        link->SetStationLabels(labels);
    }
}

void
StudyWorld::AddTraffic(WorldTraffic& traffic)
{
    if (const auto wlan = DynamicCast<WlanScenario>(m_scenario))
    {
        for (const auto& [station, start] : wlan->GetModelledFlows())
        {
            traffic.AddFlow(station, start);
        }
    }
    for (const Ptr<Link>& link : GetLinks())
    {
        traffic.AddUplinks(*link);
        if (!m_setup.link.IsGiven("Reward"))
        {
            link->SetAttributeFailSafe("Reward", StringValue("goodput"));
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

std::vector<Ptr<const Object>>
StudyWorld::ListObjects() const
{
    std::vector<Ptr<const Object>> objects{m_scenario};
    if (m_trafficModel)
    {
        objects.emplace_back(m_trafficModel);
    }
    for (const Network& network : m_networks)
    {
        objects.emplace_back(network.helper.GetLink());
        for (const auto& application : network.applications)
        {
            objects.emplace_back(application->GetPolicy());
        }
    }
    return objects;
}

const std::vector<StudyWorld::Interferer>&
StudyWorld::GetInterferers() const
{
    return m_interferers;
}

std::optional<FloorPlan>
StudyWorld::MakeFloorPlan() const
{
    const auto wlan = DynamicCast<WlanScenario>(m_scenario);
    return wlan ? wlan->MakeFloorPlan() : std::nullopt;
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
    Ptr<TdmaLink> link = network.helper.GetTdmaLink();
    m_helper.SetSpectrumChannel(link->GetSpectrumChannel());
    if (m_survey.IsEmpty())
    {
        return link;
    }
    if (m_setup.SendsFrames())
    {
        link->SetTruth(m_survey);
        return link;
    }
    // The radios stay, unused, for the scenario to refer to.
    BuildOnTable(network, m_survey);
    if (m_setup.link.attributes.count("SlotDuration") == 0)
    {
        network.helper.GetLink()->GetClock().SetSlotDuration(link->GetClock().GetSlotDuration());
    }
    return link;
}

Ptr<Link>
StudyWorld::InstallTable(const UtilityMatrix& utilities)
{
    Network& network = m_networks.emplace_back(Network{m_helper, {}});
    if (m_setup.SendsFrames())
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
        BuildOnTable(network, utilities);
    }
    return network.helper.GetLink();
}

void
StudyWorld::InstallLink(Ptr<Link> link)
{
    Network& network = m_networks.emplace_back(Network{m_helper, {}});
    if (DynamicCast<WlanScenario>(m_scenario))
    {
        network.helper.SetChannels(link->GetNChannels()); // as --channels does not count actions
        for (const auto& [name, value] : m_setup.link.attributes)
        {
            link->SetAttribute(name, StringValue(value));
        }
    }
    network.helper.UseLink(link);
    for (uint32_t n = 0; n < link->GetNStations(); ++n)
    {
        network.stations.Add(link->GetStationNode(n));
    }
}

void
StudyWorld::BuildOnTable(Network& network, const UtilityMatrix& utilities) const
{
    network.helper.InstallLink(m_setup.link.MakeFactory(), network.stations, utilities);
    network.onTable = true;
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
StudyWorld::ShowInterferer(Ptr<Node> node, const std::string& name, std::function<bool()> isOn)
{
    m_interferers.push_back({node, name, std::move(isOn)});
}

} // namespace ns3::ene
