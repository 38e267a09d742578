// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_FIXED_RATE_MANAGER_H
#define ENE_FIXED_RATE_MANAGER_H

#include "ene-wifi-band.h"

#include "ns3/constant-rate-wifi-manager.h"

#include <optional>

namespace ns3::ene
{

/**
 * Sends one stream of 802.11ax at the DataMode, with the guard interval of its own HeConfiguration.
 * ns-3's managers take that from the receiver's capabilities, which can only say 800 or 3200 ns.
 */
class FixedRateManager : public ConstantRateWifiManager
{
  public:
    /// @return the type
    static TypeId GetTypeId();

  private:
    /// @return the mode of a data frame to this station; by default the DataMode
    virtual WifiMode ChooseMode(WifiRemoteStation* station);
    WifiTxVector DoGetDataTxVector(WifiRemoteStation* station, WifiMhz allowedWidth) override;

    std::optional<WifiMode> m_mode; //!< The attribute DataMode, which is slow to look up
};

} // namespace ns3::ene

#endif // ENE_FIXED_RATE_MANAGER_H
