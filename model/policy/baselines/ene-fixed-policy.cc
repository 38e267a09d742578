// SPDX-License-Identifier: GPL-2.0-only

#include "ene-fixed-policy.h"

#include "ns3/integer.h"
#include "ns3/log.h"
#include "ns3/string.h"

#include <algorithm>

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneFixedPolicy");
NS_OBJECT_ENSURE_REGISTERED(FixedPolicy);

TypeId
FixedPolicy::GetTypeId()
{
    static TypeId tid = AddToCatalogue(
        "fixed",
        "Stays on a channel of your choice: a channel plan made by hand",
        TypeId("ns3::ene::FixedPolicy")
            .SetParent<AccessPolicy>()
            .SetGroupName("Ene")
            .AddConstructor<FixedPolicy>()
            .AddAttribute("Channel",
                          "The channel to stay on, if there is no Plan. At -1 the station is idle.",
                          IntegerValue(0),
                          MakeIntegerAccessor(&FixedPolicy::m_channel),
                          MakeIntegerChecker<int32_t>(NO_CHANNEL, MAX_CHANNELS - 1))
            .AddAttribute("Plan",
                          "A channel for each station, separated by spaces, as in 0 1 0 1.",
                          StringValue(""),
                          MakeStringAccessor(&FixedPolicy::m_plan),
                          MakeStringChecker()));
    return tid;
}

Allocation
FixedPolicy::ReadPlan() const
{
    Allocation plan;
    std::istringstream words(m_plan);
    for (std::string word; words >> word;)
    {
        Require(word == "-1" ||
                    (word.size() <= 3 && word.find_first_not_of("0123456789") == std::string::npos),
                "the Plan of the policy fixed must be channel numbers separated by spaces, not ",
                m_plan);
        plan.push_back(std::stoi(word));
    }
    Require(plan.empty() || m_channel == 0, "give the policy fixed a Channel or a Plan, not both");
    return plan;
}

std::optional<int32_t>
FixedPolicy::FollowPlan(uint32_t station, uint32_t stations)
{
    const Allocation plan = ReadPlan();
    Require(plan.empty() || plan.size() == stations,
            "the Plan of the policy fixed has ",
            plan.size(),
            " channels, but there are ",
            stations,
            " stations");
    if (!plan.empty())
    {
        m_place = plan.at(station);
    }
    return m_place.value_or(m_channel);
}

void
FixedPolicy::Validate(uint32_t channels) const
{
    const Allocation plan = ReadPlan();
    const int32_t highest = plan.empty() ? m_channel : *std::max_element(plan.begin(), plan.end());
    Require(highest < static_cast<int32_t>(channels),
            "the policy fixed cannot stay on channel ",
            highest,
            ": the channels are 0 to ",
            channels - 1);
}

void
FixedPolicy::Reset(uint64_t /* slot */)
{
    Require(m_plan.empty() || m_place,
            "only EneHelper::Install can follow a Plan: give the policy fixed a Channel");
}

Hold
FixedPolicy::Decide(uint64_t /* slot */)
{
    NS_LOG_INFO(GetLogName() << " stays on channel " << m_place.value_or(m_channel));
    return {m_place.value_or(m_channel), FOREVER};
}

void
FixedPolicy::Observe(const Hold& /* hold */, double /* meanReward */)
{
}

} // namespace ns3::ene
