// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_WIFI_BAND_H
#define ENE_WIFI_BAND_H

#include "ns3/wifi-phy.h"

#include <cmath>

namespace ns3::ene
{

/// The type of ns-3's Wi-Fi frequencies and widths, which depends on its release.
using WifiMhz = decltype(std::declval<WifiPhy>().GetChannelWidth());

/// A range of frequencies, such as a Wi-Fi channel or a part of one.
struct WifiBand
{
    double centreMhz; //!< Its middle
    double widthMhz;  //!< From edge to edge

    /// @return the channel that this radio is on
    static WifiBand Of(const WifiPhy& radio)
    {
        return {static_cast<double>(radio.GetFrequency()),
                static_cast<double>(radio.GetChannelWidth())};
    }

    /// @return its lower edge
    double GetLowMhz() const
    {
        return centreMhz - widthMhz / 2;
    }

    /// @return its upper edge
    double GetHighMhz() const
    {
        return centreMhz + widthMhz / 2;
    }

    /// @return whether the two have more than an edge in common
    bool Overlaps(const WifiBand& other) const
    {
        return std::abs(centreMhz - other.centreMhz) < (widthMhz + other.widthMhz) / 2;
    }
};

} // namespace ns3::ene

#endif // ENE_WIFI_BAND_H
