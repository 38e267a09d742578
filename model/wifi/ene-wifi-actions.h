// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_WIFI_ACTIONS_H
#define ENE_WIFI_ACTIONS_H

#include "ns3/ene-link-traits.h"

#include <string>
#include <vector>

namespace ns3::ene
{

/**
 * Channels of 20 MHz in the 5 GHz band bond in aligned groups: 0 and 1, or 2 and 3, make 40 MHz.
 * Throws an Error if a width does not fit, or if some channel would be in no action.
 *
 * @param widthsMhz, powersDbm each may be empty, and is then no choice
 * @return every combination, ordered by width, then by channel, and then by power
 */
std::vector<Action> ListWifiActions(uint32_t channels,
                                    const std::vector<uint32_t>& widthsMhz,
                                    const std::vector<double>& powersDbm);

/// @return the width of an action in MHz, which is 20 if that is no choice
uint32_t GetWidthMhz(const Action& action);
/// @return the largest width of these actions
uint32_t GetLargestWidthMhz(const std::vector<Action>& actions);

/// Throws an Error unless a Wi-Fi radio could send with this power.
void RequireWifiPower(double dbm);
/// Throws an Error unless 802.11ax has a guard interval of so many nanoseconds.
void RequireGuardInterval(int64_t guardNs);
/// Throws an Error unless the 5 GHz band has so many channels of this width.
void RequireWifiChannels(uint32_t count, uint32_t widthMhz);
/// @return WifiPhy's ChannelSettings for one of the channels of this width, counted from 0. Its
/// lowest 20 MHz are its primary channel
std::string GetChannelSettings(uint32_t index, uint32_t widthMhz);

} // namespace ns3::ene

#endif // ENE_WIFI_ACTIONS_H
