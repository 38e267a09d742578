// SPDX-License-Identifier: GPL-2.0-only

#include "ene-utility-record.h"

#include <algorithm>
#include <cmath>

namespace ns3::ene
{

void
UtilityRecord::Append(uint64_t end, const UtilityMatrix& means)
{
    const uint64_t start = m_blocks.empty() ? 0 : m_blocks.back().first;
    Require(end > start, "a block of utilities must have some slots");
    const UtilityMatrix& first = m_blocks.empty() ? means : m_blocks[0].second;
    const bool sameShape = means.GetNStations() == first.GetNStations() &&
                           means.GetNChannels() == first.GetNChannels();
    Require(!means.IsEmpty() && sameShape,
            "all blocks of utilities must have the same stations and channels");
    m_blocks.emplace_back(end, means);
}

UtilityMatrix
UtilityRecord::GetMeans(uint64_t start, uint64_t end) const
{
    Require(start < end && !m_blocks.empty(), "there are no utilities to average");
    const auto last = std::prev(m_blocks.end());
    const auto isOver = [start](const auto& block) { return block.first <= start; };
    auto block = std::partition_point(m_blocks.begin(), last, isOver);
    UtilityMatrix means = block->second;
    for (uint64_t from = block->first; block != last && from < end; from = block->first)
    {
        ++block;
        const uint64_t to = block == last ? end : std::min(block->first, end);
        const double weight = static_cast<double>(to - from) / (to - start);
        for (uint32_t n = 0; n < means.GetNStations(); ++n)
        {
            for (uint32_t m = 0; m < means.GetNChannels(); ++m)
            {
                const double mean = means.Get(n, m);
                const double next = block->second.Get(n, m);
                means.Set(n, m, std::clamp(mean + weight * (next - mean), 0.0, 1.0));
            }
        }
    }
    return means;
}

bool
UtilityRecord::Varies() const
{
    constexpr double ROUNDING = 1e-9;
    for (const auto& [end, means] : m_blocks)
    {
        for (uint32_t n = 0; n < means.GetNStations(); ++n)
        {
            for (uint32_t m = 0; m < means.GetNChannels(); ++m)
            {
                if (std::abs(means.Get(n, m) - m_blocks[0].second.Get(n, m)) > ROUNDING)
                {
                    return true;
                }
            }
        }
    }
    return false;
}

} // namespace ns3::ene
