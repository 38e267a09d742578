// SPDX-License-Identifier: GPL-2.0-only

#include "ene-channel-access-application.h"

#include "ene-sensor.h"
#include "ene-timeline.h"
#include "ene-warning.h"

#include "ns3/channel-list.h"
#include "ns3/log.h"
#include "ns3/pointer.h"
#include "ns3/simulator.h"

#include <cmath>

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneChannelAccessApplication");
NS_OBJECT_ENSURE_REGISTERED(ChannelAccessApplication);

namespace
{

/// Warns if a policy that assumes even shares is on a link that does not give them.
void
WarnOfUnevenShares(const Link& link, const AccessPolicy& policy)
{
    const LinkTraits traits = link.GetTraits();
    const bool takesTurns =
        !link.HasCollisions() && (traits.sharesFollowUtilities || traits.hasFrames);
    if (!takesTurns)
    {
        Warn("the policy ",
             GetShortName(policy.GetInstanceTypeId()),
             " assumes that each of l stations on a channel gets 1 / l of what it gets alone, ",
             link.HasCollisions() ? "but here they collide: try game-of-thrones or ucb"
                                  : "which these radios do not promise: try ucb or greedy");
    }
}

} // namespace

TypeId
ChannelAccessApplication::GetTypeId()
{
    using App = ChannelAccessApplication;
    static TypeId tid =
        TypeId("ns3::ene::ChannelAccessApplication")
            .SetParent<Application>()
            .SetGroupName("Ene")
            .AddConstructor<App>()
            .AddAttribute("Policy",
                          "The policy that chooses this station's channels.",
                          PointerValue(),
                          MakePointerAccessor(&App::m_policy),
                          MakePointerChecker<AccessPolicy>())
            .AddAttribute("Link",
                          "The network; if not set, the one that has this node as a station.",
                          PointerValue(),
                          MakePointerAccessor(&App::m_link),
                          MakePointerChecker<Link>())
            .AddAttribute(
                "SlotOffset",
                "Is drawn once and rounded: by how many slots the station's count is ahead, or "
                "behind if negative. One that is behind begins so much later. If not set, the "
                "count is right.",
                PointerValue(),
                MakePointerAccessor(&App::m_offsetRandom),
                MakePointerChecker<RandomVariableStream>())
            .AddTraceSource("Channel",
                            "The station tuned to another channel, or went idle.",
                            MakeTraceSourceAccessor(&App::m_channelTrace),
                            "ns3::ene::ChannelAccessApplication::ChannelCallback")
            .AddTraceSource("Reward",
                            "A hold ended, with this mean reward.",
                            MakeTraceSourceAccessor(&App::m_rewardTrace),
                            "ns3::ene::ChannelAccessApplication::RewardCallback");
    return tid;
}

ChannelAccessApplication::ChannelAccessApplication() = default;
ChannelAccessApplication::~ChannelAccessApplication() = default;

Ptr<AccessPolicy>
ChannelAccessApplication::GetPolicy() const
{
    return m_policy;
}

Ptr<Link>
ChannelAccessApplication::GetLink() const
{
    Require(GetNode() != nullptr, "add the ChannelAccessApplication to a node first");
    if (m_link)
    {
        return m_link;
    }
    Ptr<Link> found;
    for (uint32_t i = 0; i < ChannelList::GetNChannels(); ++i)
    {
        const auto link = DynamicCast<Link>(ChannelList::GetChannel(i));
        if (link && link->FindStation(GetNode()))
        {
            Require(!found,
                    "node ",
                    GetNode()->GetId(),
                    " is a station of two ene networks: set the application's Link attribute");
            found = link;
        }
    }
    Require(found != nullptr,
            "node ",
            GetNode()->GetId(),
            " has no ene station device: pass it as a station to EneHelper::InstallDevices or "
            "InstallStatisticalLink before installing the application");
    return found;
}

int64_t
ChannelAccessApplication::AssignStreams(int64_t stream)
{
    int64_t used = m_policy ? m_policy->AssignStreams(stream) : 0;
    if (m_offsetRandom)
    {
        m_offsetRandom->SetStream(stream + used);
        ++used;
    }
    return used;
}

bool
ChannelAccessApplication::Postpone(void (ChannelAccessApplication::*action)())
{
    Timeline& timeline = Timeline::Get();
    if (!timeline.IsSurveying() || !timeline.IsHoldingBack(GetLink()->GetClock()))
    {
        return false;
    }
    timeline.WhenBegun([self = Ptr(this), action] { (PeekPointer(self)->*action)(); });
    return true;
}

void
ChannelAccessApplication::DoInitialize()
{
    if (!Postpone(&ChannelAccessApplication::ScheduleStartAndStop))
    {
        Application::DoInitialize();
    }
}

void
ChannelAccessApplication::ScheduleStartAndStop()
{
    m_startEvent =
        Simulator::Schedule(m_startTime, &ChannelAccessApplication::StartApplication, this);
    if (!m_stopTime.IsZero())
    {
        m_stopEvent =
            Simulator::Schedule(m_stopTime, &ChannelAccessApplication::StopApplication, this);
    }
}

void
ChannelAccessApplication::Join()
{
    if (Postpone(&ChannelAccessApplication::Join) || m_wanted)
    {
        return;
    }
    m_link = GetLink();
    m_station = m_link->RequireStation(GetNode());
    Require(m_policy != nullptr,
            "the application on node ",
            GetNode()->GetId(),
            " has no policy: set its Policy attribute");
    m_policy->Validate(m_link->GetNChannels());
    m_link->RequireSuits(*m_policy);
    if (!m_link->GetClock().HasStarted())
    {
        m_link->Validate();
        m_link->RequireSameWorld(m_link->GetTruth());
    }
    m_wanted = true;
    m_link->GetClock().Wake(this, m_station);
}

void
ChannelAccessApplication::Leave()
{
    if (!Postpone(&ChannelAccessApplication::Leave) && m_wanted)
    {
        m_wanted = false;
        m_leaving = m_running;
        m_link->GetClock().Wake(this, m_station);
    }
}

void
ChannelAccessApplication::Interrupt()
{
    if (m_running)
    {
        m_interrupted = true;
        m_link->GetClock().Wake(this, m_station);
    }
}

void
ChannelAccessApplication::StartApplication()
{
    Join();
}

void
ChannelAccessApplication::StopApplication()
{
    Leave();
}

void
ChannelAccessApplication::EndHold(uint64_t slot)
{
    if (!m_running)
    {
        return;
    }
    const uint64_t measured = slot - m_measuredAt;
    m_measuredAt = slot;
    double reward = m_link->Measure(m_station, measured);
    const bool retunedInHold = slot == m_readyAt && slot < m_holdEnd;
    m_inHold =
        retunedInHold && !m_leaving && !m_interrupted && slot < m_link->GetClock().GetHorizon();
    if (m_inHold)
    {
        return;
    }
    m_interrupted = false;
    const Hold held{m_hold.channel, slot - m_holdStart};
    if (measured < held.slots)
    {
        reward *= static_cast<double>(measured) / held.slots;
    }
    // A policy hears only of its own holds, and only of whole ones.
    if (held.slots == m_hold.slots && slot > m_policyStart)
    {
        if (m_sensor)
        {
            m_sensor->EndHold(held.slots, reward);
        }
        m_policy->Observe(m_hold, reward);
    }
    if (m_checksSaturation)
    {
        CheckSaturation();
    }
    m_rewardTrace(m_holdStart, held, reward);
    if (m_leaving)
    {
        NS_LOG_INFO("station " << m_station << " leaves at slot " << slot);
        m_leaving = false;
        m_running = false;
        Publish(slot, StationState());
    }
}

uint64_t
ChannelAccessApplication::BeginHold(uint64_t slot)
{
    if (!m_running)
    {
        if (!m_wanted)
        {
            return FOREVER;
        }
        NS_LOG_INFO("station " << m_station << " joins at slot " << slot);
        Require(!m_link->GetState(m_station).active,
                "two channel-access applications run at once on node ",
                GetNode()->GetId());
        m_running = true;
        m_radioOn = NO_CHANNEL;
        StartPolicy(slot);
    }
    if (!m_inHold)
    {
        Decide(slot);
    }
    const bool retuning = slot < m_readyAt && m_hold.channel != NO_CHANNEL;
    Publish(slot,
            {true,
             retuning ? NO_CHANNEL : m_hold.channel,
             m_policy->GetEpoch(),
             m_policy->GetPhase(),
             retuning ? m_hold.channel : NO_CHANNEL});
    return retuning ? std::min(m_readyAt, m_holdEnd) : m_holdEnd;
}

void
ChannelAccessApplication::StartPolicy(uint64_t slot)
{
    if (!m_offset)
    {
        constexpr double LARGEST_OFFSET = 1e15;
        const double drawn = m_offsetRandom ? m_offsetRandom->GetValue() : 0;
        Require(std::abs(drawn) <= LARGEST_OFFSET, "a SlotOffset cannot be ", drawn, " slots");
        m_offset = std::llround(drawn);
    }
    // It waits until its own count has reached the slot in which the network began.
    const uint64_t first = m_link->GetBusySince();
    m_policyStart = std::max<int64_t>(slot, first - *m_offset);
    const bool assumesEvenShares = m_policy->AssumesEvenShares();
    m_checksSaturation =
        assumesEvenShares && m_link->GetDemand(m_station) && !m_link->HasCollisions();
    if (assumesEvenShares)
    {
        WarnOfUnevenShares(*m_link, *m_policy);
    }
    m_sensor = m_policy->GetSenses().NeedsLink()
                   ? std::make_unique<Sensor>(*m_link, m_station, *m_policy)
                   : nullptr;
    m_policy->m_logName = "station " + std::to_string(m_station);
    m_policy->m_actions = m_link->GetActions();
    const uint64_t horizon = m_link->GetClock().GetHorizon();
    m_policy->m_horizon = horizon;
    const uint64_t length = horizon == FOREVER ? FOREVER : horizon - std::min(horizon, first);
    const std::string warning =
        m_policy->GetWarning(m_link->GetNStations(), m_link->GetNChannels(), length);
    if (!warning.empty())
    {
        Warn(warning);
    }
    m_policy->Start(m_link->GetNChannels(),
                    m_policyStart + *m_offset,
                    first,
                    m_link->GetSwitchingDelay());
}

void
ChannelAccessApplication::CheckSaturation()
{
    // It takes more than the few unfilled turns with which any traffic begins.
    const auto tolerated = 100 + *m_link->CountTurns(m_station) / 10;
    if (m_link->GetDemand(m_station)->unfilledTurns > tolerated)
    {
        m_checksSaturation = false;
        Warn("the policy ",
             GetShortName(m_policy->GetInstanceTypeId()),
             " assumes that every station fills every turn, but some have too little traffic for "
             "that, so it misjudges loads and utilities: try claim or ucb");
    }
}

void
ChannelAccessApplication::Decide(uint64_t slot)
{
    if (m_sensor)
    {
        m_sensor->BeginHold();
    }
    m_hold = slot < m_policyStart ? Hold{NO_CHANNEL, m_policyStart - slot}
                                  : m_policy->Decide(slot + *m_offset);
    m_holdStart = slot;
    m_measuredAt = slot;
    const bool validChannel = m_hold.channel >= NO_CHANNEL &&
                              m_hold.channel < static_cast<int32_t>(m_link->GetNChannels());
    if (m_hold.slots == 0 || !validChannel)
    {
        throw Error(m_policy->GetInstanceTypeId().GetName(),
                    " asked for channel ",
                    m_hold.channel,
                    " for ",
                    m_hold.slots,
                    " slots; a hold needs at least 1 slot, and NO_CHANNEL or a channel below ",
                    m_link->GetNChannels());
    }
    m_holdEnd = slot + std::min(m_hold.slots, FOREVER - slot);
    if (m_hold.channel != NO_CHANNEL && m_hold.channel != m_radioOn)
    {
        m_readyAt = slot + (m_radioOn != NO_CHANNEL ? m_link->GetSwitchingDelay() : 0);
        m_radioOn = m_hold.channel;
    }
}

void
ChannelAccessApplication::Publish(uint64_t slot, const StationState& state)
{
    const bool retuned = state.channel != m_link->GetState(m_station).channel;
    m_link->SetState(m_station, state);
    if (retuned)
    {
        NS_LOG_LOGIC("station " << m_station << " tunes to " << state.channel << " at slot "
                                << slot);
        m_channelTrace(slot, state.channel);
    }
}

void
ChannelAccessApplication::DoDispose()
{
    if (m_link)
    {
        m_link->GetClock().Forget(this);
    }
    m_sensor = nullptr;
    m_link = nullptr;
    m_policy = nullptr;
    m_offsetRandom = nullptr;
    Application::DoDispose();
}

} // namespace ns3::ene
