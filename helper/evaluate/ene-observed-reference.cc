// SPDX-License-Identifier: GPL-2.0-only

#include "ene-observed-reference.h"

#include "ns3/log.h"

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneObservedReference");

ObservedReference::ObservedReference(Ptr<Recorder> recorder,
                                     const TruthHistory& history,
                                     TableReference& table)
    : HindsightReference(recorder, 1),
      m_history(history),
      m_table(table)
{
}

WelfareRange
ObservedReference::GetRange(const Segment& span, SpanRole role)
{
    WelfareRange range = HindsightReference::GetRange(span, role);
    const bool declared = m_history.WasDeclared(span);
    if (range.kind == Reference::NONE)
    {
        range.note =
            declared ? "a station has moved and its other links were not tried since"
                     : "without a survey the utilities of links that were not tried are unknown";
        range.note += ", so there is no efficiency";
    }
    else if (!m_steady)
    {
        range.note =
            "the utilities vary, so figures rest on what was measured, against the best "
            "fixed allocation in hindsight, in which links that were not in use are estimates";
    }
    else
    {
        range.kind = m_table.GetKind(span);
        // A wrong declaration may stand in for channels that were not tried.
        range.sampled = declared;
        range.note = declared
                         ? "the utilities are not those that the judge was told, so figures rest "
                           "on what was measured, and links that were not tried may be wrong too"
                         : "";
    }
    return range;
}

UtilityMatrix
ObservedReference::GetUtilities(const Segment& span)
{
    CollectSamples();
    return HindsightReference::GetUtilities(span);
}

void
ObservedReference::CollectSamples()
{
    const uint64_t end = m_recorder->GetSegments().rbegin()->first;
    if (m_collectedUpTo == end)
    {
        return;
    }
    m_collectedUpTo = end;
    const Segment run = m_recorder->Sum(0, end);
    const uint32_t channels = m_recorder->GetNChannels();
    m_samples.assign(run.stations.size() * channels, {});
    m_fluctuates.assign(channels, false);
    std::vector<bool> above(m_samples.size());
    std::vector<bool> below(m_samples.size());
    for (const auto& [slot, segment] : m_recorder->GetSegments())
    {
        const UtilityMatrix& truth = m_history.Find(segment.start).truth;
        for (const Segment::Use& use : segment.uses)
        {
            const size_t pair = use.station * channels + use.channel;
            if (use.turns > 0)
            {
                m_samples[pair].push_back({segment.start, slot, use.sum / use.turns});
            }
            if (use.turns > 0 && !truth.IsEmpty())
            {
                const double told = truth.Get(use.station, use.channel);
                above[pair] = above[pair] || use.highest > told + GetTolerance(told);
                below[pair] = below[pair] || use.lowest < told - GetTolerance(told);
                if (above[pair] && below[pair])
                {
                    m_fluctuates[use.channel] = true;
                }
            }
        }
    }
    const auto varies = [](const Segment::Use& use) {
        return use.turns > 0 && use.Contradicts(use.sum / use.turns);
    };
    m_steady = m_history.IsUnchanged() && std::none_of(run.uses.begin(), run.uses.end(), varies);
    NS_LOG_INFO("the utilities before slot " << end << (m_steady ? " are steady" : " vary"));
}

HindsightReference::UtilityLookup
ObservedReference::GetUtilitiesIn(const Segment& segment)
{
    const TruthHistory::Declaration& declared = m_history.Find(segment.start);
    return [this, &segment, &declared](uint32_t n, uint32_t m) -> double {
        const std::vector<Sample>& samples = m_samples[n * m_fluctuates.size() + m];
        const auto isEarlier = [&segment](const Sample& sample) {
            return sample.end < segment.end;
        };
        const auto next = std::partition_point(samples.begin(), samples.end(), isEarlier);
        if (next != samples.end() && next->end == segment.end)
        {
            return next->mean;
        }
        const bool moved = declared.movedAt[n] < segment.end;
        const bool stillDeclared = !declared.truth.IsEmpty() && !moved;
        if (stillDeclared && (samples.empty() || m_fluctuates[m]))
        {
            return declared.truth.Get(n, m);
        }
        const uint64_t since =
            next != samples.begin() ? segment.start - std::prev(next)->end : FOREVER;
        const uint64_t until = next != samples.end() ? next->start - segment.end : FOREVER;
        // What a station on the move measured is good for a tenth of the run.
        const uint64_t tooFar = moved ? m_collectedUpTo / 10 + 1 : FOREVER;
        if (std::min(since, until) >= tooFar)
        {
            return NAN;
        }
        return since <= until ? std::prev(next)->mean : next->mean;
    };
}

} // namespace ns3::ene
