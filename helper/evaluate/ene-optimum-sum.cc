// SPDX-License-Identifier: GPL-2.0-only

#include "ene-optimum-sum.h"

#include "ene-reference-stopwatch.h"

namespace ns3::ene
{

void
OptimumSum::Add(uint64_t slots, const Optimum& optimum)
{
    best += static_cast<long double>(slots) * optimum.best;
    worst += static_cast<long double>(slots) * optimum.worst;
    bound += static_cast<long double>(slots) * optimum.bound;
    inexactSlots += optimum.exact ? 0 : slots;
}

WelfareRange
OptimumSum::GetRange(const OptimumSum& before, uint64_t slots, double scale) const
{
    WelfareRange range;
    range.best = scale * (best - before.best) / slots;
    range.worst = scale * (worst - before.worst) / slots;
    range.bound = scale * (bound - before.bound) / slots;
    range.proven = inexactSlots == before.inexactSlots;
    range.rounding = 1e-11; // sums of the same shares in another order differ by about this much
    return range;
}

Optimum
FindOptimumOf(const RunningSet& running, const UtilityMatrix& utilities, double effort)
{
    const ReferenceStopwatch stopwatch;
    const std::vector<uint32_t> stations = ListRunning(running);
    Optimum optimum = stations.empty() ? Optimum{{}, 0, 0, 0, true}
                                       : FindOptimum(utilities.Select(stations), effort);
    optimum.allocation = Allocation();
    return optimum;
}

} // namespace ns3::ene
