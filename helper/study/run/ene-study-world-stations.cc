// SPDX-License-Identifier: GPL-2.0-only

/// @file
/// The stations of a StudyWorld: their policies, and their coming and going.

#include "ene-study-streams.h"
#include "ene-study-world.h"

#include "ns3/integer.h"
#include "ns3/log.h"
#include "ns3/pointer.h"
#include "ns3/simulator.h"

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneStudyStations");

uint32_t
StudyWorld::CountStations() const
{
    uint32_t stations = 0;
    for (const Network& network : m_networks)
    {
        stations += network.stations.GetN();
    }
    return stations;
}

void
StudyWorld::SetSubstitute(const std::optional<Substitute>& substitute)
{
    m_substitute = substitute;
}

void
StudyWorld::InstallPolicy(const Choice& policy, uint64_t slots)
{
    const bool placing =
        InformedPolicy::FindUnplaced(policy.MakeFactory().Create<AccessPolicy>()) != nullptr;
    for (Network& network : m_networks)
    {
        network.helper.SetPolicy(policy.type.GetName());
        for (const auto& [name, value] : policy.attributes)
        {
            network.helper.SetPolicyAttribute(name, StringValue(value));
        }
        AddApplications(network, network.stations);
        if (placing)
        {
            for (uint32_t n = 0; n < network.applications.size(); ++n)
            {
                network.informed[n] =
                    StaticCast<InformedPolicy>(network.applications[n]->GetPolicy());
            }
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
                                     IntegerValue(*place),
                                     "Plan",
                                     StringValue(""));
            ++place;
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
        for (uint32_t n = 0; n < network.applications.size(); ++n, ++station)
        {
            if (m_substitute && m_substitute->station == station)
            {
                const Ptr<Object> policy = m_substitute->policy.MakeFactory().Create();
                network.applications[n]->SetAttribute("Policy", PointerValue(policy));
                network.informed.erase(n);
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
    if (m_installed && !m_changed)
    {
        m_changed = true;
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
            if (m_absent.count(application->GetNode()) > 0)
            {
                application->Leave();
            }
            else
            {
                application->Join();
            }
        }
        if (!network.informed.empty())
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
        const auto found = network.informed.find(present[i]);
        if (found == network.informed.end()) // It is the substitute.
        {
            continue;
        }
        const Ptr<InformedPolicy> informed = found->second;
        if (places.empty())
        {
            constexpr double EFFORT = 0.02; // as there may be thousands of changes
            places =
                informed->FindPlaces(network.helper.GetLink()->GetTruth().Select(present), EFFORT);
        }
        informed->Place(places[i]);
        network.applications[present[i]]->Interrupt();
    }
}

std::optional<uint32_t>
StudyWorld::GetVisit(Ptr<Node> station) const
{
    if (m_absent.count(station) > 0)
    {
        return std::nullopt;
    }
    const auto left = m_departures.find(station);
    return left != m_departures.end() ? left->second : 0;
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

} // namespace ns3::ene
