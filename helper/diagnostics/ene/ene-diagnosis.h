// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_DIAGNOSIS_H
#define ENE_DIAGNOSIS_H

#include "ene-epoch-result.h"

namespace ns3::ene
{

/**
 * @return the step that failed in this epoch: census, loads, unsettled, restless or stuck; none if
 * it reached the best allocation; and nothing if it did not get to exploit, or there is no telling
 */
std::string FindFailure(const EpochResult& epoch);

/**
 * @param epsilon the stations' attribute Epsilon
 * @param random the efficiency of random allocation, or NaN
 * @return a few sentences on the latest of these epochs that got to exploit: what happened, and
 * what to try
 */
std::string ExplainEpochs(const std::vector<EpochResult>& epochs, double epsilon, double random);

} // namespace ns3::ene

#endif // ENE_DIAGNOSIS_H
