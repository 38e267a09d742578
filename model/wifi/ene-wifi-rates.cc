// SPDX-License-Identifier: GPL-2.0-only

#include "ene-wifi-rates.h"

#include <cmath>

namespace ns3::ene
{

uint32_t
ChooseMcs(double receivedDbm, uint32_t widthMhz)
{
    // These hold at 20 MHz, and each doubling of the width adds 3 dB.
    constexpr double SENSITIVITY_DBM[] =
        {-82, -79, -77, -74, -70, -66, -65, -64, -59, -57, -54, -52};
    const double widthDb = 3 * std::log2(static_cast<double>(widthMhz) / CHANNEL_MHZ);
    uint32_t mcs = HIGHEST_MCS;
    while (mcs > 0 && receivedDbm < SENSITIVITY_DBM[mcs] + widthDb)
    {
        --mcs;
    }
    return mcs;
}

double
GetBitsPerSymbol(uint32_t mcs, uint32_t widthMhz)
{
    constexpr double BITS_PER_SUBCARRIER[] =
        {0.5, 1, 1.5, 2, 3, 4, 4.5, 5, 6, 20.0 / 3, 7.5, 25.0 / 3};
    const uint32_t subcarriers = widthMhz < 80 ? 234 * widthMhz / 20 : 980 * widthMhz / 80;
    return subcarriers * BITS_PER_SUBCARRIER[mcs];
}

double
GetHeBitRate(uint32_t mcs, uint32_t widthMhz, int64_t guardNs)
{
    return GetBitsPerSymbol(mcs, widthMhz) / ((SYMBOL_NS + guardNs) / 1e9);
}

} // namespace ns3::ene
