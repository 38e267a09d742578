// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_SIGNAL_RATE_MANAGER_H
#define ENE_SIGNAL_RATE_MANAGER_H

#include "ene-fixed-rate-manager.h"

#include "ns3/mobility-model.h"
#include "ns3/propagation-loss-model.h"

#include <map>

namespace ns3::ene
{

/**
 * Sends to each peer at the MCS that ChooseMcs gives for the radio's width and present power. It
 * asks the channel's PropagationLossModel what arrives of TxPowerStart, so it needs no feedback and
 * has no memory.
 */
class SignalRateManager : public FixedRateManager
{
  public:
    /// @return the type
    static TypeId GetTypeId();

  private:
    WifiMode ChooseMode(WifiRemoteStation* station) override;
    void DoDispose() override;

    Ptr<PropagationLossModel> m_loss;
    std::map<Mac48Address, Ptr<WifiPhy>> m_peers;
};

} // namespace ns3::ene

#endif // ENE_SIGNAL_RATE_MANAGER_H
