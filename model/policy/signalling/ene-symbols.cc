// SPDX-License-Identifier: GPL-2.0-only

#include "ene-symbols.h"

namespace ns3::ene
{

Hold
SweepInChair(uint32_t chair, uint32_t chairs, uint32_t channels, uint64_t dwell, uint64_t offset)
{
    const uint64_t first = chair / channels * channels * dwell;
    if (offset < first)
    {
        return {NO_CHANNEL, first - offset};
    }
    if (offset >= first + channels * dwell)
    {
        return {NO_CHANNEL, chairs * dwell - offset};
    }
    return {static_cast<int32_t>((chair + offset / dwell) % channels), dwell - offset % dwell};
}

uint32_t
GetChairOn(uint32_t channel, uint32_t channels, uint64_t dwell, uint64_t offset)
{
    const uint32_t stop = offset / dwell;
    return stop / channels * channels + (channel + channels - stop % channels) % channels;
}

std::optional<double>
SweepListener::Add(const ChannelEstimates& estimates,
                   uint32_t channels,
                   int32_t channel,
                   double meanReward)
{
    const double expected = estimates.Get(channel);
    m_match += meanReward * expected;
    m_energy += expected * expected;
    ++m_count;
    if (m_count < channels)
    {
        return std::nullopt;
    }
    const double level = m_energy > 0 ? m_match / m_energy : ALONE_THRESHOLD;
    *this = {};
    return level;
}

} // namespace ns3::ene
