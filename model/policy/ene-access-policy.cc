// SPDX-License-Identifier: GPL-2.0-only

#include "ene-access-policy.h"

#include "ns3/log.h"

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneAccessPolicy");
NS_OBJECT_ENSURE_REGISTERED(AccessPolicy);

TypeId
AccessPolicy::GetTypeId()
{
    static TypeId tid =
        TypeId("ns3::ene::AccessPolicy")
            .SetParent<Object>()
            .SetGroupName("Ene")
            .AddTraceSource("Phase",
                            "A new epoch or phase began.",
                            MakeTraceSourceAccessor(&AccessPolicy::m_phaseTrace),
                            "ns3::ene::AccessPolicy::PhaseCallback")
            .AddTraceSource(
                "Estimate",
                "An estimation phase ended, with these estimates of N and the utilities.",
                MakeTraceSourceAccessor(&AccessPolicy::m_estimateTrace),
                "ns3::ene::AccessPolicy::EstimateCallback");
    return tid;
}

AccessPolicy::AccessPolicy()
    : m_random(CreateObject<UniformRandomVariable>())
{
}

void
AccessPolicy::Validate(uint32_t channels) const
{
    Require(channels >= 1, "a policy needs at least one channel");
}

std::string
AccessPolicy::GetWarning(uint32_t /* stations */,
                         uint32_t /* channels */,
                         uint64_t /* slots */) const
{
    return "";
}

void
AccessPolicy::PrepareStudy(PolicySetup& /* setup */) const
{
}

Senses
AccessPolicy::GetSenses() const
{
    return {CountsTurns()};
}

bool
AccessPolicy::CountsTurns() const
{
    return false;
}

bool
AccessPolicy::AssumesEvenShares() const
{
    return false;
}

std::optional<int32_t>
AccessPolicy::FollowPlan(uint32_t /* station */, uint32_t /* stations */)
{
    return std::nullopt;
}

void
AccessPolicy::ObserveWithTurns(const Hold& hold, double meanReward, double turns)
{
    m_turns = turns;
    Observe(hold, meanReward);
}

void
AccessPolicy::RefuseReading(const char* what, bool Senses::* sense) const
{
    throw Error(GetInstanceTypeId().GetName(),
                " asked for ",
                what,
                GetSenses().*sense        ? " before it had observed a hold"
                : sense == &Senses::turns ? ", but its CountsTurns does not say true"
                                          : ", but its GetSenses does not declare that");
}

double
AccessPolicy::GetTurns() const
{
    if (!m_turns)
    {
        RefuseReading("its turns", &Senses::turns);
    }
    return *m_turns;
}

double
AccessPolicy::GetCollisions() const
{
    if (!m_collisions)
    {
        RefuseReading("its collisions", &Senses::collisions);
    }
    return *m_collisions;
}

double
AccessPolicy::GetSample() const
{
    if (!m_sample)
    {
        RefuseReading("a sample of its channel", &Senses::sample);
    }
    return *m_sample;
}

const std::vector<double>&
AccessPolicy::GetBusyShares() const
{
    if (m_busyShares.empty())
    {
        RefuseReading("the busy time of the channels", &Senses::busyTime);
    }
    return m_busyShares;
}

uint32_t
AccessPolicy::GetStationCount() const
{
    if (!m_stationCount)
    {
        RefuseReading("the number of stations", &Senses::stations);
    }
    return *m_stationCount;
}

void
AccessPolicy::Start(uint32_t channels, uint64_t slot, uint64_t firstSlot, uint32_t switchingDelay)
{
    Validate(channels);
    m_switchingDelay = switchingDelay;
    m_turns = m_collisions = m_sample = std::nullopt;
    m_busyShares.clear();
    m_firstSlot = firstSlot;
    m_channels = channels;
    m_epoch = 0;
    m_phase = Phase::NONE;
    NS_LOG_INFO(m_logName << " starts " << GetInstanceTypeId().GetName() << " at slot " << slot);
    Reset(slot);
}

Action
AccessPolicy::GetAction(uint32_t action) const
{
    Require(action < m_channels, "there is no action ", action);
    return action < m_actions.size() ? m_actions[action] : Action{action};
}

uint32_t
AccessPolicy::GetStationNumber() const
{
    GetStationCount(); // which refuses a policy that has not declared that sense
    return m_stationNumber;
}

int64_t
AccessPolicy::AssignStreams(int64_t stream)
{
    m_random->SetStream(stream);
    return 1;
}

const std::string&
AccessPolicy::GetLogName() const
{
    return m_logName;
}

std::string
AccessPolicy::ShowNumbers(const std::vector<double>& numbers)
{
    std::ostringstream text;
    text.precision(4);
    for (size_t i = 0; i < numbers.size(); ++i)
    {
        text << (i > 0 ? " " : "") << numbers[i];
    }
    return text.str();
}

void
AccessPolicy::NotifyEstimate(uint32_t stations, const std::vector<double>& utilities) const
{
    m_estimateTrace(m_epoch, stations, utilities);
}

uint32_t
PickWeighted(const std::vector<double>& probabilities, UniformRandomVariable& random)
{
    double left = random.GetValue(0, 1);
    uint32_t picked = 0;
    for (uint32_t i = 0; i < probabilities.size() && left >= 0; ++i)
    {
        picked = probabilities[i] > 0 ? i : picked; // rounding must not pick the impossible
        left -= probabilities[i];
    }
    return picked;
}

} // namespace ns3::ene
