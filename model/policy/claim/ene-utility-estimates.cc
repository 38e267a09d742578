// SPDX-License-Identifier: GPL-2.0-only

#include "ene-utility-estimates.h"

#include <algorithm>
#include <cmath>

namespace ns3::ene
{

namespace
{

constexpr double LONG_MEMORY = 10000;
/// The slots over which the two memories are compared, and the lead that the short one needs.
constexpr double COMPARISON_SLOTS = 20000;
constexpr double LEAST_LEAD = 1;
constexpr double VARIANCE_SAMPLES = 200;
/// The places of the two memories in each array.
constexpr size_t LONG_TERM = 0;
constexpr size_t SHORT_TERM = 1;

} // namespace

UtilityEstimates::UtilityEstimates(uint32_t channels, double shortMemory)
    : m_fading{1 / (LONG_MEMORY * LONG_MEMORY), 1 / (shortMemory * shortMemory)},
      m_channels(channels)
{
}

double
UtilityEstimates::GetWeight(const Samples& samples, size_t memory) const
{
    const double weight = samples.memories[memory].weight;
    return weight / (1 + weight * m_fading[memory] * (m_slot - samples.slot));
}

void
UtilityEstimates::Add(uint32_t channel, double reward, double turns, uint64_t slot)
{
    m_lead /= 1 + (slot - m_slot) / COMPARISON_SLOTS;
    m_slot = slot;
    Samples& samples = m_channels[channel];
    std::array<double, 2> squares{};
    for (size_t i = 0; i < squares.size(); ++i)
    {
        Memory& memory = samples.memories[i];
        const double error = reward / turns - memory.mean;
        memory.weight = GetWeight(samples, i) + turns;
        memory.mean += error * turns / memory.weight;
        squares[i] = error * error * turns;
    }
    samples.slot = slot;
    m_lead += squares[LONG_TERM] - squares[SHORT_TERM];
    samples.count = std::min(samples.count + 1, VARIANCE_SAMPLES);
    const double spread = squares[SHORT_TERM] * (1 - turns / samples.memories[SHORT_TERM].weight);
    samples.variance += (spread - samples.variance) / samples.count;
}

double
UtilityEstimates::Get(uint32_t channel, double optimism) const
{
    const Samples& samples = m_channels[channel];
    const size_t memory = m_lead > LEAST_LEAD ? SHORT_TERM : LONG_TERM;
    const double weight = GetWeight(samples, memory);
    if (weight == 0)
    {
        return optimism > 0 ? 1 : 0;
    }
    // The second term covers a few samples that happen to agree.
    const double uncertainty = 1.5 * std::sqrt(samples.variance / weight) + 0.5 / weight;
    return std::clamp(samples.memories[memory].mean + optimism * uncertainty, 0.0, 1.0);
}

} // namespace ns3::ene
