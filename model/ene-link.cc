// SPDX-License-Identifier: GPL-2.0-only

#include "ene-link.h"

namespace ns3::ene
{

NS_OBJECT_ENSURE_REGISTERED(Link);

TypeId
Link::GetTypeId()
{
    static TypeId tid =
        TypeId("ns3::ene::Link")
            .SetParent<Channel>()
            .SetGroupName("Ene")
            .AddAttribute("SlotDuration",
                          "The length of a slot.",
                          TimeValue(MilliSeconds(2)),
                          MakeTimeAccessor(&Link::SetSlotDuration, &Link::GetSlotDuration),
                          MakeTimeChecker())
            .AddTraceSource("State",
                            "A station started, stopped, or changed channel, epoch or phase.",
                            MakeTraceSourceAccessor(&Link::m_stateTrace),
                            "ns3::ene::Link::StateCallback")
            .AddTraceSource("Utilities",
                            "The table of utilities was replaced.",
                            MakeTraceSourceAccessor(&Link::m_utilitiesTrace),
                            "ns3::ene::Link::UtilitiesCallback");
    return tid;
}

void
Link::SetStations(const NodeContainer& nodes, uint32_t channels)
{
    Require(m_states.empty(), "this link already has its stations");
    const UtilityMatrix checkedShape(nodes.GetN(), channels);
    for (uint32_t n = 0; n < nodes.GetN(); ++n)
    {
        Require(m_stationOfNode.emplace(nodes.Get(n)->GetId(), n).second,
                "node ",
                nodes.Get(n)->GetId(),
                " is listed twice among the stations");
    }
    m_nodes = nodes;
    m_channels = channels;
    m_states.resize(nodes.GetN());
}

uint32_t
Link::GetNStations() const
{
    return m_states.size();
}

Ptr<Node>
Link::GetStationNode(uint32_t station) const
{
    Require(station < m_nodes.GetN(), "there is no station ", station);
    return m_nodes.Get(station);
}

std::optional<uint32_t>
Link::FindStation(Ptr<const Node> node) const
{
    const auto found = m_stationOfNode.find(node->GetId());
    if (found == m_stationOfNode.end() || GetStationNode(found->second) != node)
    {
        return std::nullopt;
    }
    return found->second;
}

uint32_t
Link::RequireStation(Ptr<const Node> node) const
{
    const auto station = FindStation(node);
    Require(station.has_value(),
            "node ",
            node->GetId(),
            " has no ene station device on this link: pass it as a station to "
            "EneHelper::InstallDevices or InstallStatisticalLink");
    return *station;
}

void
Link::RequireShape(const UtilityMatrix& utilities) const
{
    Require(utilities.GetNStations() == GetNStations() && utilities.GetNChannels() == m_channels,
            "the utility matrix is ",
            utilities.GetNStations(),
            " x ",
            utilities.GetNChannels(),
            " but the network has ",
            GetNStations(),
            " stations and ",
            m_channels,
            " channels");
}

void
Link::SetUtilities(const UtilityMatrix& utilities)
{
    RequireShape(utilities);
    m_utilities = utilities;
    m_utilitiesTrace(m_clock.GetNextSlot(), m_utilities);
}

const UtilityMatrix&
Link::GetUtilities() const
{
    return m_utilities;
}

void
Link::SetState(uint32_t station, const StationState& state)
{
    StationState& current = m_states[station];
    if (state.channel != current.channel)
    {
        Retune(station, current.channel, state.channel);
    }
    else if (state.active == current.active && state.epoch == current.epoch &&
             state.phase == current.phase)
    {
        return;
    }
    current = state;
    m_stateTrace(m_clock.GetSlot(), station, current);
}

uint64_t
Link::GetSettledSlots() const
{
    return m_clock.GetElapsedSlots();
}

void
Link::Validate() const
{
    Require(GetNStations() > 0, "the link has no stations");
}

void
Link::SetSlotDuration(Time duration)
{
    m_clock.SetSlotDuration(duration);
}

Time
Link::GetSlotDuration() const
{
    return m_clock.GetSlotDuration();
}

void
Link::DoDispose()
{
    m_nodes = NodeContainer();
    m_stationOfNode.clear();
    m_stateTrace = {};
    m_utilitiesTrace = {};
    Channel::DoDispose();
}

} // namespace ns3::ene
