// SPDX-License-Identifier: GPL-2.0-only

#include "ene-reference-model.h"

#include "ene-optimum-sum.h"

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
    const std::vector<uint32_t> running = ListRunning(Measure(span).slotsRun);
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

Measurement
ReferenceModel::Measure(const Segment& span)
{
    return MeasureSegments({span});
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

} // namespace ns3::ene
