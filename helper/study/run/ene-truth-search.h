// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_TRUTH_SEARCH_H
#define ENE_TRUTH_SEARCH_H

#include "ene-ground-truth.h"
#include "ene-world-setup.h"

namespace ns3::ene
{

/// From now on, says once on standard error how to do without a reference that takes long.
void WarnOfSlowReference();

/**
 * Surveys a twin of a trial's world: the same world, built once more in a child process. If that
 * cannot tell the shares, it simulates the allocations. All policies are judged by what it finds.
 * @param path where to write the mean utilities, with their labels; nowhere if empty
 */
GroundTruth FindGroundTruth(const WorldSetup& setup,
                            const WorldShape& shape,
                            uint32_t trial,
                            const std::string& path);

} // namespace ns3::ene

#endif // ENE_TRUTH_SEARCH_H
