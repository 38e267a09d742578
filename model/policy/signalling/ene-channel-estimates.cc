// SPDX-License-Identifier: GPL-2.0-only

#include "ene-channel-estimates.h"

#include <algorithm>
#include <cmath>

namespace ns3::ene
{

ChannelEstimates::ChannelEstimates(uint32_t channels)
    : m_channels(channels)
{
}

bool
ChannelEstimates::Disagree(const RunningMean& a, const RunningMean& b, double slack) const
{
    if (a.slots == 0 || b.slots == 0)
    {
        return false;
    }
    constexpr double STANDARD_ERRORS = 4;
    const double error = std::sqrt(GetNoiseVariance() * (1 / a.slots + 1 / b.slots));
    return std::abs(a.Get() - b.Get()) >
           STANDARD_ERRORS * error + slack * std::max(a.Get(), b.Get());
}

void
ChannelEstimates::AddCoarse(uint32_t channel, const RunningMean& rough)
{
    constexpr double SLACK = 0.2;
    Channel& known = m_channels[channel];
    if (Disagree(known.alone, rough, SLACK))
    {
        known.alone = {};
    }
    known.rough = rough;
}

void
ChannelEstimates::AddAlone(uint32_t channel, const std::vector<double>& means, uint64_t slots)
{
    RunningMean fresh;
    for (size_t i = 0; i < means.size(); ++i)
    {
        fresh.Add(means[i], slots);
        if (i > 0)
        {
            AddNoise(channel, means[i] - means[i - 1], slots);
        }
    }
    constexpr double SLACK = 0.02;
    Channel& known = m_channels[channel];
    if (Disagree(known.alone, fresh, SLACK))
    {
        known.alone = {};
    }
    known.alone.Add(fresh.Get(), fresh.slots);
}

void
ChannelEstimates::AddNoise(uint32_t channel, double difference, uint64_t slots)
{
    m_channels[channel].variance.Add(difference * difference * slots / 2, 1);
}

void
ChannelEstimates::Age()
{
    for (Channel& known : m_channels)
    {
        known.alone = {known.alone.sum / 2, known.alone.slots / 2};
        known.variance = {known.variance.sum / 2, known.variance.slots / 2};
    }
}

double
ChannelEstimates::Get(uint32_t channel) const
{
    return std::max(0.0, m_channels[channel].GetBest().Get());
}

std::vector<double>
ChannelEstimates::GetUsable() const
{
    std::vector<double> usable;
    usable.reserve(m_channels.size());
    for (const Channel& known : m_channels)
    {
        const RunningMean& mean = known.GetBest();
        const bool significant =
            mean.Get() * std::sqrt(mean.slots) > 3 * std::sqrt(known.variance.Get());
        usable.push_back(significant ? mean.Get() : 0);
    }
    return usable;
}

double
ChannelEstimates::GetNoiseVariance() const
{
    RunningMean weighted;
    for (uint32_t m = 0; m < m_channels.size(); ++m)
    {
        weighted.Add(m_channels[m].variance.Get(), Get(m) * Get(m));
    }
    // Even a station without loss sees its share vary by a slot as stations come and go.
    constexpr double FLOOR = 0.005;
    return std::max(FLOOR, weighted.Get());
}

double
ChannelEstimates::GetNoiseVariance(uint32_t channel) const
{
    return std::max(GetNoiseVariance(), m_channels[channel].variance.Get());
}

double
ChannelEstimates::GetMargin(uint32_t channel, double slots) const
{
    return Get(channel) / 4 * std::sqrt(slots / GetNoiseVariance());
}

double
ChannelEstimates::GetSweepMargin(double slots) const
{
    double energy = 0;
    for (uint32_t m = 0; m < m_channels.size(); ++m)
    {
        energy += Get(m) * Get(m);
    }
    return std::sqrt(energy * slots / GetNoiseVariance()) / 4;
}

} // namespace ns3::ene
