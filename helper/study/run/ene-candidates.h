// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_CANDIDATES_H
#define ENE_CANDIDATES_H

#include "ene-truth-search.h"

namespace ns3::ene
{

// A candidate is a fixed allocation that is simulated because it may be the best or the worst.

/// @return whether the scenario's MaxCandidates lets enough be simulated for a reference
bool CanSimulateCandidates(const WorldSetup& setup, const WorldShape& shape);

/**
 * Runs a trial's world with fixed allocations, each in a child process: all of them or, if they are
 * more than MaxCandidates, so many on the way of a local search.
 * @param survey as StudyWorld takes it
 */
SimulatedAllocations SimulateCandidates(const WorldSetup& setup,
                                        const WorldShape& shape,
                                        uint32_t trial,
                                        const UtilityMatrix& survey);

} // namespace ns3::ene

#endif // ENE_CANDIDATES_H
