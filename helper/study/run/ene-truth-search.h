// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_GROUND_TRUTH_H
#define ENE_GROUND_TRUTH_H

#include "ene-simulated-reference.h"
#include "ene-world-setup.h"

namespace ns3::ene
{

/**
 * What is known of a trial's world before any policy runs in it. It comes from a twin: the same
 * world, built once more in a child process. All policies of the trial are judged against it.
 */
struct GroundTruth
{
    UtilityMatrix means;                    //!< The utilities, as means over the whole run
    std::vector<std::string> labels;        //!< Of the stations
    std::optional<Optimum> optimum;         //!< Of the means, if the utilities never change
    std::optional<UtilityRecord> hindsight; //!< Their course in time, if radios make them vary
    /// What the best fixed allocation then really delivers, over what its utilities predict. Rate
    /// control lags the more, the fewer turns a station has, so this can be some percent below 1.
    double scale{1};
    std::string warning; //!< For each run in this world, if its radios are wrongly called steady
    /// In place of all of the above, where shares do not follow from utilities.
    std::optional<SimulatedAllocations> simulated;
};

/// From now on, says once on standard error how to do without a reference that takes long.
void WarnOfSlowReference();

/**
 * Surveys the world of a trial or, if that cannot tell the shares, simulates its allocations.
 * @param path where to write the mean utilities, with their labels; nowhere if empty
 */
GroundTruth FindGroundTruth(const WorldSetup& setup,
                            const WorldShape& shape,
                            uint32_t trial,
                            const std::string& path);

} // namespace ns3::ene

#endif // ENE_GROUND_TRUTH_H
