// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_DIAGNOSIS_H
#define ENE_DIAGNOSIS_H

#include "ene-epoch-result.h"

#include "ns3/ene-diagnostic.h"

namespace ns3::ene
{

/**
 * @return the step that failed in this epoch: census, loads, unsettled, restless or stuck; none if
 * it reached the best allocation; and nothing if it did not get to exploit, or there is no telling
 */
std::string FindFailure(const EpochResult& epoch);

/**
 * @param policy that of any of the stations
 * @param slots the length of the run
 * @param random the efficiency of random allocation, or NaN
 * @return a few sentences on the latest of these epochs that got to exploit, and what to try
 */
Diagnostic::Explanation ExplainEpochs(const std::vector<EpochResult>& epochs,
                                      const AccessPolicy& policy,
                                      uint64_t slots,
                                      double random);

} // namespace ns3::ene

#endif // ENE_DIAGNOSIS_H
