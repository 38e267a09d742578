// SPDX-License-Identifier: GPL-2.0-only

#include "ene-frame-format.h"

#include "ene-wifi-constants.h"
#include "ene-wifi-rates.h"

#include <algorithm>

namespace ns3::ene
{

namespace
{

constexpr uint32_t SERVICE_AND_TAIL_BITS = 22; //!< Which every frame has beside its bytes

/// One of the basic rates, at which control frames are sent.
struct ControlRate
{
    uint32_t symbolBits;
    double thresholdDb; //!< As GetDecodingThresholdDb, for a Block Ack

    /// @return the highest of 6, 12 and 24 Mb/s whose modulation is not above that of this MCS
    static ControlRate Answering(uint32_t mcs)
    {
        if (mcs == 0)
        {
            return {24, -1.3};
        }
        return mcs < 3 ? ControlRate{48, 1.7} : ControlRate{96, 6.9};
    }

    int64_t GetDuration(uint32_t bytes) const
    {
        const uint32_t symbols = (SERVICE_AND_TAIL_BITS + 8 * bytes + symbolBits - 1) / symbolBits;
        return wifi::LEGACY_PREAMBLE + symbols * wifi::LEGACY_SYMBOL;
    }
};

} // namespace

double
GetDecodingThresholdDb(uint32_t mcs)
{
    constexpr double THRESHOLDS[] =
        {0.3, 3.3, 5.8, 9, 12.1, 16.3, 17.6, 18.8, 22.8, 24.3, 31.6, 33.5};
    return THRESHOLDS[mcs];
}

FrameFormat::FrameFormat(const WifiSettings& settings,
                         uint32_t mcs,
                         uint32_t widthMhz,
                         uint32_t packetBytes)
    : m_symbolBits(static_cast<uint32_t>(GetBitsPerSymbol(mcs, widthMhz))),
      m_symbolNs(SYMBOL_NS + settings.guardIntervalNs)
{
    constexpr uint32_t OVERHEAD_BYTES = 4 + 26 + 8 + 4; // delimiter, MAC header, LLC and checksum
    const uint32_t paddedBytes = (packetBytes + OVERHEAD_BYTES + 3) / 4 * 4;
    m_packetBits = 8 * paddedBytes;

    const auto mostSymbols =
        static_cast<uint32_t>((wifi::LONGEST_FRAME - wifi::HE_PREAMBLE) / m_symbolNs);
    const uint32_t byTime = (mostSymbols * m_symbolBits - SERVICE_AND_TAIL_BITS) / m_packetBits;
    const uint32_t bySize = settings.maxAmpduBytes / paddedBytes;
    mostPackets = std::clamp(std::min(byTime, bySize), 1U, wifi::BLOCK_ACK_WINDOW);
    fullDuration = GetDuration(mostPackets);
    packetsPerNs = static_cast<double>(m_symbolBits) / m_packetBits / m_symbolNs;
    testPacketsPerNs = packetsPerNs * paddedBytes / (1500 + OVERHEAD_BYTES);
    dataSinr = wifi::FromDecibels(GetDecodingThresholdDb(mcs));

    constexpr uint32_t ACK_BYTES = 14;
    constexpr uint32_t BLOCK_ACK_BYTES = 32;
    const ControlRate control = ControlRate::Answering(mcs);
    ackDuration = control.GetDuration(ACK_BYTES);
    blockAckDuration = control.GetDuration(BLOCK_ACK_BYTES);
    controlSinr = wifi::FromDecibels(control.thresholdDb);
}

int64_t
FrameFormat::GetDuration(uint32_t packets) const
{
    const uint32_t bits = SERVICE_AND_TAIL_BITS + packets * m_packetBits;
    return wifi::HE_PREAMBLE + (bits + m_symbolBits - 1) / m_symbolBits * m_symbolNs;
}

} // namespace ns3::ene
