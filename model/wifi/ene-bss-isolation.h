// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_BSS_ISOLATION_H
#define ENE_BSS_ISOLATION_H

#include "ns3/mobility-model.h"
#include "ns3/propagation-loss-model.h"

#include <unordered_map>

namespace ns3::ene
{

/**
 * A loss model that keeps Wi-Fi networks from hearing each other while their clients associate, and
 * afterwards adds no loss. With a radio for each band on each node, that time would otherwise cost
 * more than most runs.
 */
class BssIsolation : public PropagationLossModel
{
  public:
    /// @return the type
    static TypeId GetTypeId();

    /// Has the node with this mobility model hear no member of a network with another number.
    void Isolate(Ptr<const MobilityModel> member, uint32_t network);
    /// Lets all hear each other.
    void End();

  private:
    double DoCalcRxPower(double txPowerDbm,
                         Ptr<MobilityModel> a,
                         Ptr<MobilityModel> b) const override;
    int64_t DoAssignStreams(int64_t stream) override;

    std::unordered_map<const MobilityModel*, uint32_t> m_networks;
};

} // namespace ns3::ene

#endif // ENE_BSS_ISOLATION_H
