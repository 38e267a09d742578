// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_ESTIMATOR_H
#define ENE_ESTIMATOR_H

#include "ene-running-mean.h"

#include <vector>

namespace ns3::ene
{

/// ENE's estimation phase: from rewards under full load to N and the utilities at any load.
class EneEstimator
{
  public:
    /// Begins with no samples of any of these channels.
    explicit EneEstimator(uint32_t channels);

    /// Adds a hold during which all stations were on @p channel.
    void AddFullLoad(uint32_t channel, double meanReward, uint64_t slots);
    /// Adds a slot of the census in which this station was active.
    void AddCensus(double reward);

    /// @return log(1 - census / (2 full load)) / log(1/2), rounded and clamped to [1, most]
    uint32_t EstimateStations(uint32_t most) const;
    /// @return the utility of each channel at load 1, if there are this many stations
    std::vector<double> EstimateUtilities(uint32_t stations) const;

    /// @return the load in [1, stations] at which utility / load is nearest to @p reward
    static uint32_t EstimateLoad(double reward, double utility, uint32_t stations);

  private:
    std::vector<RunningMean> m_fullLoad;
    RunningMean m_census;
};

} // namespace ns3::ene

#endif // ENE_ESTIMATOR_H
