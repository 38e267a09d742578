// SPDX-License-Identifier: GPL-2.0-only

#include "ene-link.h"

#include "ene-timeline.h"

#include "ns3/ene-access-policy.h"
#include "ns3/enum.h"
#include "ns3/uinteger.h"

#include <cmath>
#include <utility>

namespace ns3::ene
{

NS_OBJECT_ENSURE_REGISTERED(Link);

TypeId
Link::GetTypeId()
{
    using SharingValue = decltype(EnumValue(EVEN)); // a template from ns-3.41 on
    static TypeId tid =
        TypeId("ns3::ene::Link")
            .SetParent<Channel>()
            .SetGroupName("Ene")
            .AddAttribute("SlotDuration",
                          "The length of a slot.",
                          TimeValue(MilliSeconds(2)),
                          MakeTimeAccessor(&Link::SetSlotDuration, &Link::GetSlotDuration),
                          MakeTimeChecker())
            .AddAttribute(
                "SwitchingDelay",
                "The slots that a station is off the air when it moves to another channel.",
                UintegerValue(0),
                MakeUintegerAccessor(&Link::m_switchingDelay),
                MakeUintegerChecker<uint32_t>())
            .AddAttribute("Sharing",
                          "With even, the stations on a channel take turns. With collision, they "
                          "all send in every slot.",
                          SharingValue(EVEN),
                          MakeAccessorHelper<SharingValue>(&Link::SetSharing, &Link::GetSharing),
                          MakeEnumChecker(EVEN, "even", COLLISION, "collision"))
            .AddTraceSource("State",
                            "A station started, stopped, or changed channel, epoch or phase.",
                            MakeTraceSourceAccessor(&Link::m_stateTrace),
                            "ns3::ene::Link::StateCallback")
            .AddTraceSource("Turn",
                            "A station had its turn: an uplink frame was acknowledged or lost.",
                            MakeTraceSourceAccessor(&Link::m_turnTrace),
                            "ns3::ene::Link::TurnCallback")
            .AddTraceSource("Packet",
                            "A packet of the layers above was offered, delivered or dropped.",
                            MakeTraceSourceAccessor(&Link::m_packetTrace),
                            "ns3::ene::Link::PacketCallback")
            .AddTraceSource("Utilities",
                            "The table of utilities was replaced.",
                            MakeTraceSourceAccessor(&Link::m_utilitiesTrace),
                            "ns3::ene::Link::UtilitiesCallback");
    return tid;
}

Link::Link()
{
    m_clock.Restart(Timeline::Get().GetOrigin());
}

LinkTraits
Link::DeclareTraits() const
{
    return {};
}

LinkTraits
Link::GetTraits() const
{
    // A link may still state its traits by overriding the deprecated methods.
    LinkTraits traits = DeclareTraits();
    traits.hasFrames = HasTurns();
    traits.hasCapture = HasCapture();
    traits.sensesBusyTime = CanScan();
    traits.bestThroughput = GetBestThroughput();
    if (SharesEvenly() != traits.sharesFollowUtilities)
    {
        traits.sharesFollowUtilities = SharesEvenly();
        traits.hasUtilities = traits.sharesFollowUtilities || traits.hasFrames;
    }
    return traits;
}

bool
Link::SharesEvenly() const
{
    return DeclareTraits().sharesFollowUtilities;
}

bool
Link::HasTurns() const
{
    return DeclareTraits().hasFrames;
}

bool
Link::HasCapture() const
{
    return DeclareTraits().hasCapture;
}

bool
Link::CanScan() const
{
    return DeclareTraits().sensesBusyTime;
}

double
Link::GetBestThroughput() const
{
    return DeclareTraits().bestThroughput;
}

void
Link::BuildOnTable(const NodeContainer& stations, const UtilityMatrix& utilities)
{
    SetStations(stations, utilities.GetNChannels());
    SetUtilities(utilities);
}

void
Link::SetStations(const NodeContainer& nodes, uint32_t channels)
{
    Require(m_states.empty(), "this link already has its stations");
    const UtilityMatrix checkedShape(nodes.GetN(), channels);
    for (uint32_t n = 0; n < nodes.GetN(); ++n)
    {
        const bool isNew = m_stationOfNode.emplace(nodes.Get(n)->GetId(), n).second;
        Require(isNew, "node ", nodes.Get(n)->GetId(), " is listed twice among the stations");
    }
    m_nodes = nodes;
    m_channels = channels;
    m_states.resize(nodes.GetN());
    for (uint32_t m = 0; m < channels; ++m)
    {
        m_actions.push_back({m});
    }
}

void
Link::SetActions(std::vector<Action> actions)
{
    Require(actions.size() == m_channels,
            "the link offers ",
            m_channels,
            " actions, and not ",
            actions.size(),
            ": give their number to SetStations first");
    m_actions = std::move(actions);
}

const Action&
Link::GetAction(uint32_t action) const
{
    Require(action < m_actions.size(), "there is no action ", action);
    return m_actions[action];
}

const std::vector<Action>&
Link::GetActions() const
{
    return m_actions;
}

std::string
Link::GetActionLabel(uint32_t action) const
{
    const auto [channel, width, power] = GetAction(action);
    if (channel == action && std::isnan(width) && std::isnan(power))
    {
        return m_truth.GetChannelLabel(action);
    }
    std::ostringstream label;
    label << "ch" << channel; // short, as it has to fit into a room of NetAnim
    if (!std::isnan(width))
    {
        label << " " << width << "MHz";
    }
    if (!std::isnan(power))
    {
        label << " " << power << "dBm";
    }
    return label.str();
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

void
Link::SetStationLabels(std::vector<std::string> labels)
{
    Require(labels.size() == GetNStations(),
            labels.size(),
            " labels for ",
            GetNStations(),
            " stations");
    m_labels = std::move(labels);
}

std::string
Link::GetStationLabel(uint32_t station) const
{
    return m_labels.empty() ? m_truth.GetStationLabel(station) : m_labels.at(station);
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
Link::RequireSuits(const AccessPolicy& policy) const
{
    const auto require = [&](bool condition, const char* need, const char* advice) {
        Require(condition,
                "the policy ",
                GetShortName(policy.GetInstanceTypeId()),
                need,
                ", which ",
                GetInstanceTypeId().GetName(),
                " cannot tell it",
                advice);
    };
    const Senses senses = policy.GetSenses();
    const char* const rewardAlone = ": use a policy that learns from its reward alone";
    const char* const collisionAdvice =
        CountTurns(0) ? " while stations take turns: use --sharing=collision, or "
                        "EneHelper::SetSharing in a script"
                      : rewardAlone;
    require(!senses.turns || CountTurns(0),
            " counts its turns",
            HasCollisions() ? " with collisions, as there are no turns" : rewardAlone);
    require(!senses.collisions || HasCollisions(), " senses its collisions", collisionAdvice);
    require(!senses.sample || HasCollisions(),
            " senses a sample of its channel in a collision",
            collisionAdvice);
    require(!senses.busyTime || GetTraits().sensesBusyTime,
            " senses the busy time of the channels",
            ": that takes radios, as with --link=packet, or ExternalLink::SetBusyTimeSource");
}

uint64_t
Link::GetBusySince() const
{
    return m_running > 0 ? m_busySince : m_clock.GetSlot();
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
             state.phase == current.phase && state.retuningTo == current.retuningTo)
    {
        return;
    }
    if (state.active != current.active)
    {
        m_busySince = GetBusySince();
        m_running += state.active ? 1 : -1;
    }
    current = state;
    m_stateTrace(m_clock.GetSlot(), station, current);
}

std::optional<long double>
Link::CountTurns(uint32_t /* station */) const
{
    return std::nullopt;
}

CollisionCounts
Link::CountCollisions(uint32_t /* station */) const
{
    return {};
}

Time
Link::GetBusyTime(uint32_t /* station */, uint32_t /* channel */)
{
    throw Error(GetInstanceTypeId().GetName(), " cannot measure busy time");
}

std::optional<Time>
Link::GetAirtime(uint32_t /* station */) const
{
    return std::nullopt;
}

std::optional<Demand>
Link::GetDemand(uint32_t /* station */) const
{
    return std::nullopt;
}

uint64_t
Link::GetSettledSlots() const
{
    return m_slotsAtEnd ? *m_slotsAtEnd : m_clock.GetElapsedSlots();
}

NodeContainer
Link::GetFollowers(uint32_t /* station */) const
{
    return {};
}

uint64_t
Link::GetFrameCount() const
{
    return 0;
}

Ptr<Node>
Link::GetGateway() const
{
    return nullptr;
}

void
Link::DrawFrames(Time /* start */, Time /* stop */)
{
    throw Error(GetInstanceTypeId().GetName(), " has no frames to draw");
}

std::vector<Link::Uplink>
Link::OpenUplinks(uint32_t /* packetBytes */)
{
    return {};
}

int64_t
Link::AssignStreams(int64_t /* stream */)
{
    return 0;
}

std::size_t
Link::GetNDevices() const
{
    return 0;
}

Ptr<NetDevice>
Link::GetDevice(std::size_t /* i */) const
{
    return nullptr;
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
    m_slotsAtEnd = m_clock.GetElapsedSlots();
    m_nodes = NodeContainer();
    m_stationOfNode.clear();
    m_stateTrace = {};
    m_turnTrace = {};
    m_packetTrace = {};
    m_utilitiesTrace = {};
    Channel::DoDispose();
}

} // namespace ns3::ene
