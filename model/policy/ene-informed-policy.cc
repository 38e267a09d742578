// SPDX-License-Identifier: GPL-2.0-only

#include "ene-informed-policy.h"

#include "ns3/log.h"

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneInformedPolicy");
NS_OBJECT_ENSURE_REGISTERED(InformedPolicy);

TypeId
InformedPolicy::GetTypeId()
{
    static TypeId tid =
        TypeId("ns3::ene::InformedPolicy").SetParent<AccessPolicy>().SetGroupName("Ene");
    return tid;
}

void
InformedPolicy::Validate(uint32_t channels) const
{
    Require(!NeedsChannel() && m_channel >= NO_CHANNEL &&
                m_channel < static_cast<int32_t>(channels),
            GetInstanceTypeId().GetName(),
            "::Channel must be 0 to ",
            channels - 1,
            ", not ",
            m_channel,
            NeedsChannel() ? "; EneHelper::Install sets it from the true utilities" : "");
}

Senses
InformedPolicy::GetSenses() const
{
    Senses senses = AccessPolicy::GetSenses();
    senses.utilities = m_placed || NeedsChannel();
    return senses;
}

std::optional<Objective>
InformedPolicy::GetAim() const
{
    return std::nullopt;
}

Ptr<InformedPolicy>
InformedPolicy::FindUnplaced(Ptr<AccessPolicy> policy)
{
    const auto informed = DynamicCast<InformedPolicy>(policy);
    return informed && informed->NeedsChannel() ? informed : nullptr;
}

bool
InformedPolicy::NeedsChannel() const
{
    return m_channel == NO_CHANNEL && !m_placed;
}

void
InformedPolicy::Place(int32_t channel)
{
    NS_LOG_INFO(GetLogName() << " is placed on channel " << channel);
    m_channel = channel;
    m_placed = true;
}

void
InformedPolicy::Reset(uint64_t /* slot */)
{
}

Hold
InformedPolicy::Decide(uint64_t /* slot */)
{
    return {m_channel, FOREVER};
}

void
InformedPolicy::Observe(const Hold& /* hold */, double /* meanReward */)
{
}

} // namespace ns3::ene
