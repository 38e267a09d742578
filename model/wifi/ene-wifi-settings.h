// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_WIFI_SETTINGS_H
#define ENE_WIFI_SETTINGS_H

#include <cstdint>
#include <optional>

namespace ns3::ene
{

/// @addtogroup ene-links
/// @{

/// The radios of the fast Wi-Fi model. All else is as ns-3's 802.11ax has it by default.
struct WifiSettings
{
    double accessPointPowerDbm{20}; //!< Where the power is not a choice
    double clientPowerDbm{15};      //!< A client sends with this, or with its action's lower power
    std::optional<uint32_t> mcs{};  //!< If set, all links use it, whatever their signal allows
    uint32_t guardIntervalNs{800};  //!< 800, 1600 or 3200
    uint32_t maxAmpduBytes{65535};  //!< The most that one frame aggregates; 0 for no aggregation
    bool beacons{true};             //!< Whether access points send them, as they do in ns-3
};

/// @}

} // namespace ns3::ene

#endif // ENE_WIFI_SETTINGS_H
