// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_WIFI_RATES_H
#define ENE_WIFI_RATES_H

/// @file
/// The rates of 802.11ax with one spatial stream, and the rule by which both Wi-Fi links pick one.

#include <cstdint>

namespace ns3::ene
{

constexpr uint32_t HIGHEST_MCS = 11; //!< The modulation and coding schemes count from 0
constexpr uint32_t CHANNEL_MHZ = 20; //!< The width of the channels that bond into wider ones
constexpr int64_t SYMBOL_NS = 12800; //!< The length of a symbol without its guard interval

/**
 * The rule for rates. It takes no account of interference.
 * @return the highest MCS for which this power reaches the minimum input sensitivity that 802.11ax
 * demands of a receiver at this width; 0 if there is none
 */
uint32_t ChooseMcs(double receivedDbm, uint32_t widthMhz);

/// @return the data bits in one symbol, before they are rounded down
double GetBitsPerSymbol(uint32_t mcs, uint32_t widthMhz);
/// @return the rate of the data in a frame, in bit/s
double GetHeBitRate(uint32_t mcs, uint32_t widthMhz, int64_t guardNs);

} // namespace ns3::ene

#endif // ENE_WIFI_RATES_H
