// SPDX-License-Identifier: GPL-2.0-only

#include "ene-ucb-policy.h"

#include "ene-ucb-indices.h"

#include "ns3/log.h"

#include <cmath>

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneUcbPolicy");
NS_OBJECT_ENSURE_REGISTERED(UcbPolicy);

TypeId
UcbPolicy::GetTypeId()
{
    static TypeId tid = AddToCatalogue("ucb",
                                       "Selfish upper confidence bounds",
                                       TypeId("ns3::ene::UcbPolicy")
                                           .SetParent<SlotwisePolicy>()
                                           .SetGroupName("Ene")
                                           .AddConstructor<UcbPolicy>());
    return tid;
}

UcbPolicy::UcbPolicy() = default;
UcbPolicy::~UcbPolicy() = default;

void
UcbPolicy::Reset(uint64_t slot)
{
    SlotwisePolicy::Reset(slot);
    m_indices = std::make_unique<UcbIndices>(GetNChannels());
}

Hold
UcbPolicy::Decide(uint64_t slot)
{
    const std::vector<double>& indices = m_indices->Get();
    NS_LOG_LOGIC(GetLogName() << " has the indices " << ShowNumbers(indices));
    // PickBest draws a random number whenever an index ties with the largest before it. So where
    // two are that close, the exact ones must decide.
    constexpr double NEAR_TIE = 1e-9;
    uint32_t best = 0;
    double highest = indices[0];
    bool clear = true;
    for (uint32_t m = 1; m < indices.size(); ++m)
    {
        clear &= std::abs(indices[m] - highest) > NEAR_TIE;
        best = indices[m] > highest ? m : best;
        highest = std::max(highest, indices[m]);
    }
    return MakeHold(clear ? best : PickBest(m_indices->GetExact(), GetRandom()), slot);
}

void
UcbPolicy::Observe(const Hold& hold, double meanReward)
{
    m_indices->Add(hold.channel, meanReward, hold.slots);
}

} // namespace ns3::ene
