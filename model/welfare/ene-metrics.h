// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_METRICS_H
#define ENE_METRICS_H

#include "ene-utility-matrix.h"

namespace ns3::ene
{

/// @addtogroup ene-welfare
/// @{

/// @return each station's utility divided by the load of its channel; 0 for an idle one
std::vector<double> GetShares(const UtilityMatrix& utilities, const Allocation& allocation);

/// @return the sum of the shares
double GetWelfare(const UtilityMatrix& utilities, const Allocation& allocation);

/// @return the expected welfare if each station picks a channel uniformly at random
double GetRandomWelfare(const UtilityMatrix& utilities);

/// @return whether the worst welfare is more than 2% below the best, so that the two make a scale
bool AreDistinct(double best, double worst);

/**
 * @return (welfare - worst) / (best - worst). Not clamped: idle stations can take the welfare
 * outside the range. Where the two are not distinct, welfare / best (NaN if the best is 0).
 */
double GetEfficiency(double welfare, double best, double worst);

/// @return the geometric mean; 0 of no values
double GetGeometricMean(const std::vector<double>& values);
/// @return the geometric mean of the shares of the stations that have a usable channel; 0 if none
double GetGeometricMean(const UtilityMatrix& utilities, const std::vector<double>& shares);

/// @return Jain's fairness index, from 1/N (one gets all) to 1 (all equal, also if all get 0)
double GetJainIndex(const std::vector<double>& shares);

/// @}

} // namespace ns3::ene

#endif // ENE_METRICS_H
