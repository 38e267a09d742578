// SPDX-License-Identifier: GPL-2.0-only

#include "ene-reference-model.h"

#include "ene-reference-stopwatch.h"

#include "ns3/ene-metrics.h"

namespace ns3::ene
{

bool
ReferenceModel::Covers(const Segment& /* span */) const
{
    return true;
}

UtilityMatrix
ReferenceModel::GetUtilities(const Segment& /* span */)
{
    return {};
}

Baselines
ReferenceModel::GetBaselines(const Segment& span)
{
    const UtilityMatrix all = GetUtilities(span);
    const std::vector<uint32_t> running = ListRunning(MeasureSegments({span}).slotsRun);
    if (all.IsEmpty() || running.empty())
    {
        return {};
    }
    const UtilityMatrix utilities = all.Select(running);
    const Optimum optimum = FindOptimum(utilities);
    Allocation best(span.stations.size(), NO_CHANNEL);
    for (size_t i = 0; i < running.size(); ++i)
    {
        best[running[i]] = optimum.allocation[i];
    }
    const double selfish = GetWelfare(utilities, FindEquilibrium(utilities));
    return {best,
            GetEfficiency(GetRandomWelfare(utilities), optimum.best, optimum.worst),
            GetEfficiency(selfish, optimum.best, optimum.worst)};
}

NoReference::NoReference(std::string note)
    : m_note(std::move(note))
{
}

WelfareRange
NoReference::GetRange(const Segment& /* span */, SpanRole /* role */)
{
    WelfareRange range;
    range.note = m_note;
    return range;
}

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
