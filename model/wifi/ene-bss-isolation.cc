// SPDX-License-Identifier: GPL-2.0-only

#include "ene-bss-isolation.h"

namespace ns3::ene
{

NS_OBJECT_ENSURE_REGISTERED(BssIsolation);

TypeId
BssIsolation::GetTypeId()
{
    static TypeId tid =
        TypeId("ns3::ene::BssIsolation").SetParent<PropagationLossModel>().SetGroupName("Ene");
    return tid;
}

void
BssIsolation::Isolate(Ptr<const MobilityModel> member, uint32_t network)
{
    m_networks[PeekPointer(member)] = network;
}

void
BssIsolation::End()
{
    m_networks.clear();
}

double
BssIsolation::DoCalcRxPower(double txPowerDbm, Ptr<MobilityModel> a, Ptr<MobilityModel> b) const
{
    constexpr double BEYOND_MAX_LOSS_DB = 1e10; // so that the channel skips the receiver
    const auto from = m_networks.find(PeekPointer(a));
    const auto to = m_networks.find(PeekPointer(b));
    const bool apart =
        from != m_networks.end() && to != m_networks.end() && from->second != to->second;
    return apart ? txPowerDbm - BEYOND_MAX_LOSS_DB : txPowerDbm;
}

int64_t
BssIsolation::DoAssignStreams(int64_t /* stream */)
{
    return 0;
}

} // namespace ns3::ene
