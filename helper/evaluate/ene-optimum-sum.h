// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_OPTIMUM_SUM_H
#define ENE_OPTIMUM_SUM_H

#include "ene-recorder.h"
#include "ene-reference-model.h"

namespace ns3::ene
{

/// Adds up the optima of consecutive slots, for a reference that computes them from utilities.
struct OptimumSum
{
    long double best{0};      //!< The sum over the slots of the best welfare
    long double worst{0};     //!< That of the worst welfare
    long double bound{0};     //!< That of the upper bound on the best
    uint64_t inexactSlots{0}; //!< The slots whose optimum is not proven

    /// Adds so many slots with this optimum.
    void Add(uint64_t slots, const Optimum& optimum);
    /// @return the means of what was added after the sum was @p before, which is so many @p slots
    WelfareRange GetRange(const OptimumSum& before, uint64_t slots, double scale = 1) const;
};

/// @return the optimum of the running stations alone, without its allocation; zeros if none runs
Optimum FindOptimumOf(const RunningSet& running, const UtilityMatrix& utilities, double effort);

/// @return the numbers of the stations that ran, from the slots that each ran
template <typename Slots>
std::vector<uint32_t>
ListRunning(const Slots& slotsRun)
{
    std::vector<uint32_t> stations;
    for (uint32_t n = 0; n < slotsRun.size(); ++n)
    {
        if (slotsRun[n])
        {
            stations.push_back(n);
        }
    }
    return stations;
}

} // namespace ns3::ene

#endif // ENE_OPTIMUM_SUM_H
