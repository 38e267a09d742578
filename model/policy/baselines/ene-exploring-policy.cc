// SPDX-License-Identifier: GPL-2.0-only

#include "ene-exploring-policy.h"

#include "ns3/double.h"
#include "ns3/log.h"

#include <cmath>

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneExploringPolicy");
NS_OBJECT_ENSURE_REGISTERED(ExploringPolicy);

TypeId
ExploringPolicy::GetTypeId()
{
    static TypeId tid = TypeId("ns3::ene::ExploringPolicy")
                            .SetParent<SlotwisePolicy>()
                            .SetGroupName("Ene")
                            .AddAttribute("Epsilon",
                                          "Decision t explores with probability Epsilon / t^Decay.",
                                          DoubleValue(1),
                                          MakeDoubleAccessor(&ExploringPolicy::m_epsilon),
                                          MakeDoubleChecker<double>(0, 1))
                            .AddAttribute("Decay",
                                          "0 explores at the constant rate Epsilon.",
                                          DoubleValue(0.5),
                                          MakeDoubleAccessor(&ExploringPolicy::m_decay),
                                          MakeDoubleChecker<double>(0, 10));
    return tid;
}

void
ExploringPolicy::Reset(uint64_t slot)
{
    SlotwisePolicy::Reset(slot);
    m_values.assign(GetNChannels(), 0);
    m_decisions = 0;
}

Hold
ExploringPolicy::Decide(uint64_t slot)
{
    ++m_decisions;
    const bool explore = GetRandom().GetValue(0, 1) < m_epsilon / std::pow(m_decisions, m_decay);
    NS_LOG_LOGIC(GetLogName() << (explore ? " explores despite " : " follows ")
                              << ShowNumbers(m_values));
    const uint32_t channel =
        explore ? PickAny(GetNChannels(), GetRandom()) : PickBest(m_values, GetRandom());
    return MakeHold(channel, slot);
}

} // namespace ns3::ene
