// SPDX-License-Identifier: GPL-2.0-only

#include "ene-estimator.h"

#include <algorithm>
#include <cmath>

namespace ns3::ene
{

EneEstimator::EneEstimator(uint32_t channels)
    : m_fullLoad(channels)
{
}

void
EneEstimator::AddFullLoad(uint32_t channel, double meanReward, uint64_t slots)
{
    m_fullLoad[channel].Add(meanReward, slots);
}

void
EneEstimator::AddCensus(double reward)
{
    m_census.Add(reward, 1);
}

uint32_t
EneEstimator::EstimateStations(uint32_t most) const
{
    const double fullLoad = m_fullLoad[0].Get();
    const double argument = fullLoad > 0 ? 1 - m_census.Get() / (2 * fullLoad) : 0;
    if (argument <= 0)
    {
        return most;
    }
    return std::clamp<double>(std::round(-std::log2(argument)), 1, most);
}

std::vector<double>
EneEstimator::EstimateUtilities(uint32_t stations) const
{
    std::vector<double> utilities;
    utilities.reserve(m_fullLoad.size());
    for (const RunningMean& mean : m_fullLoad)
    {
        utilities.push_back(stations * mean.Get());
    }
    return utilities;
}

uint32_t
EneEstimator::EstimateLoad(double reward, double utility, uint32_t stations)
{
    if (utility == 0)
    {
        return 1; // all loads tie
    }
    const double share = reward / utility;
    if (share * stations <= 1)
    {
        return stations;
    }
    if (share >= 1)
    {
        return 1;
    }
    const auto below = static_cast<uint32_t>(1 / share);
    // The share lies between 1 / (below + 1) and 1 / below. This compares it with their mean.
    const bool nearerBelow = 2 * share * below * (below + 1) >= 2 * below + 1;
    return nearerBelow ? below : below + 1;
}

} // namespace ns3::ene
