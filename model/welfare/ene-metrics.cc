// SPDX-License-Identifier: GPL-2.0-only

#include "ene-metrics.h"

#include <boost/math/distributions/binomial.hpp>
#include <cmath>
#include <numeric>

namespace ns3::ene
{

std::vector<double>
GetShares(const UtilityMatrix& utilities, const Allocation& allocation)
{
    Require(allocation.size() == utilities.GetNStations(),
            "an allocation of ",
            allocation.size(),
            " stations does not fit a matrix of ",
            utilities.GetNStations());
    std::vector<uint32_t> loads(utilities.GetNChannels());
    for (int32_t channel : allocation)
    {
        if (channel != NO_CHANNEL)
        {
            Require(static_cast<uint32_t>(channel) < loads.size(), "there is no channel ", channel);
            ++loads[channel];
        }
    }
    std::vector<double> shares(allocation.size());
    for (uint32_t n = 0; n < allocation.size(); ++n)
    {
        if (allocation[n] != NO_CHANNEL)
        {
            shares[n] =
                utilities.Get(n, allocation[n]) / utilities.GetSharingRule()(loads[allocation[n]]);
        }
    }
    return shares;
}

double
GetWelfare(const UtilityMatrix& utilities, const Allocation& allocation)
{
    const auto shares = GetShares(utilities, allocation);
    return std::accumulate(shares.begin(), shares.end(), 0.0);
}

double
GetRandomWelfare(const UtilityMatrix& utilities)
{
    double sum = 0;
    for (uint32_t n = 0; n < utilities.GetNStations(); ++n)
    {
        for (uint32_t m = 0; m < utilities.GetNChannels(); ++m)
        {
            sum += utilities.Get(n, m);
        }
    }
    // Each other station joins a station's channel with probability 1 / M.
    const boost::math::binomial others(utilities.GetNStations() - 1,
                                       1.0 / utilities.GetNChannels());
    double share = 0;
    for (uint32_t load = 1; load <= utilities.GetNStations(); ++load)
    {
        share += pdf(others, load - 1) / utilities.GetSharingRule()(load);
    }
    return share * sum / utilities.GetNChannels();
}

bool
AreDistinct(double best, double worst)
{
    constexpr double LEAST_GAP = 0.02; // of the best; a switch of channel alone may cost as much
    return best - worst > LEAST_GAP * best;
}

double
GetEfficiency(double welfare, double best, double worst)
{
    if (AreDistinct(best, worst))
    {
        return (welfare - worst) / (best - worst);
    }
    return best > 0 ? welfare / best : NAN;
}

double
GetGeometricMean(const std::vector<double>& values)
{
    double sum = 0;
    for (double value : values)
    {
        sum += std::log(value);
    }
    return values.empty() ? 0 : std::exp(sum / values.size());
}

double
GetGeometricMean(const UtilityMatrix& utilities, const std::vector<double>& shares)
{
    std::vector<double> living;
    for (uint32_t n = 0; n < utilities.GetNStations(); ++n)
    {
        bool usable = false;
        for (uint32_t m = 0; m < utilities.GetNChannels(); ++m)
        {
            usable = usable || utilities.Get(n, m) > 0;
        }
        if (usable)
        {
            living.push_back(shares.at(n));
        }
    }
    return GetGeometricMean(living);
}

double
GetJainIndex(const std::vector<double>& shares)
{
    const double sum = std::accumulate(shares.begin(), shares.end(), 0.0);
    const double squares = std::inner_product(shares.begin(), shares.end(), shares.begin(), 0.0);
    return squares > 0 ? sum * sum / (shares.size() * squares) : 1;
}

} // namespace ns3::ene
