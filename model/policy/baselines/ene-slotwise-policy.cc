// SPDX-License-Identifier: GPL-2.0-only

#include "ene-slotwise-policy.h"

#include "ns3/double.h"
#include "ns3/uinteger.h"

namespace ns3::ene
{

NS_OBJECT_ENSURE_REGISTERED(SlotwisePolicy);

TypeId
SlotwisePolicy::GetTypeId()
{
    static TypeId tid =
        TypeId("ns3::ene::SlotwisePolicy")
            .SetParent<AccessPolicy>()
            .SetGroupName("Ene")
            .AddAttribute("HoldSlots",
                          "It decides once in so many slots.",
                          UintegerValue(1),
                          MakeUintegerAccessor(&SlotwisePolicy::m_holdSlots),
                          MakeUintegerChecker<uint32_t>(1))
            .AddAttribute("HoldGrowth",
                          "A hold lasts at least this fraction of the slots so far.",
                          DoubleValue(0),
                          MakeDoubleAccessor(&SlotwisePolicy::m_holdGrowth),
                          MakeDoubleChecker<double>(0, 1));
    return tid;
}

void
SlotwisePolicy::PrepareStudy(PolicySetup& setup) const
{
    constexpr uint64_t MOST_SLOT_BY_SLOT = 10000000;
    if (setup.paperPreset && setup.slots > MOST_SLOT_BY_SLOT)
    {
        setup.suggested["HoldGrowth"] = "0.0001";
    }
}

void
SlotwisePolicy::Reset(uint64_t slot)
{
    m_ownStart = slot;
}

Hold
SlotwisePolicy::MakeHold(uint32_t channel, uint64_t slot) const
{
    const auto grown = static_cast<uint64_t>(m_holdGrowth * (slot - m_ownStart));
    return {static_cast<int32_t>(channel), std::max<uint64_t>(m_holdSlots, grown)};
}

} // namespace ns3::ene
