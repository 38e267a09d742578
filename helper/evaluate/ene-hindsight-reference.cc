// SPDX-License-Identifier: GPL-2.0-only

#include "ene-hindsight-reference.h"

#include "ns3/log.h"

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneHindsightReference");

HindsightReference::HindsightReference(Ptr<Recorder> recorder, double scale)
    : m_recorder(recorder),
      m_scale(scale)
{
}

WelfareRange
HindsightReference::GetRange(const Segment& span, SpanRole role)
{
    const UtilityMatrix means = GetUtilities(span);
    if (means.IsEmpty())
    {
        NS_LOG_LOGIC("some utilities from slot " << span.start << " to " << span.end
                                                 << " are unknown");
        return {};
    }
    // Each set of running stations has its own best allocation. Of more sets than this, those at
    // even steps of the time stand for the others.
    constexpr uint64_t MOST_SETS = 32;
    const auto sets = m_recorder->GetRunningSets(span.start, span.end);
    const uint64_t length = span.GetLength();
    const uint64_t step = sets.size() > MOST_SETS ? length / MOST_SETS : 1;
    constexpr double SERIES_EFFORT = 0.002; // a series has many points
    const double effort = role == SpanRole::SERIES ? SERIES_EFFORT : 1;
    OptimumSum sum;
    uint64_t passed = 0;
    uint64_t counted = 0;
    for (const auto& [running, slots] : sets)
    {
        passed += slots;
        const uint64_t nearestStep = (passed + step / 2) / step * step;
        const uint64_t due = passed == length ? passed : std::min(nearestStep, length);
        if (due > counted)
        {
            const double part = static_cast<double>(due - counted) / length;
            sum.Add(due - counted, FindOptimumOf(running, means, 2 * part * effort));
            counted = due;
        }
    }
    WelfareRange range = sum.GetRange({}, length, m_scale);
    range.kind = Reference::HINDSIGHT;
    range.proven = range.proven && step <= 1;
    return range;
}

UtilityMatrix
HindsightReference::GetUtilities(const Segment& span)
{
    const uint32_t channels = m_recorder->GetNChannels();
    std::vector<std::vector<double>> means(span.stations.size(), std::vector<double>(channels));
    const auto& segments = m_recorder->GetSegments();
    const auto end = segments.upper_bound(span.end);
    for (auto entry = segments.upper_bound(span.start); entry != end; ++entry)
    {
        const Segment& segment = entry->second;
        const UtilityLookup utility = GetUtilitiesIn(segment);
        for (uint32_t n = 0; n < means.size(); ++n)
        {
            const double slots = segment.stations[n].slotsRun;
            if (slots == 0)
            {
                continue;
            }
            for (uint32_t m = 0; m < channels; ++m)
            {
                means[n][m] += slots * utility(n, m);
            }
        }
    }
    for (uint32_t n = 0; n < means.size(); ++n)
    {
        for (double& mean : means[n])
        {
            if (std::isnan(mean))
            {
                return {};
            }
            mean = std::min(1.0, mean / std::max<uint64_t>(1, span.stations[n].slotsRun));
        }
    }
    UtilityMatrix utilities(means);
    utilities.SetSharingRule(m_recorder->GetSharingRule());
    return utilities;
}

SurveyReference::SurveyReference(Ptr<Recorder> recorder, UtilityRecord survey, double scale)
    : HindsightReference(recorder, scale),
      m_survey(std::move(survey))
{
}

UtilityMatrix
SurveyReference::GetUtilities(const Segment& span)
{
    const auto ranInPart = [&span](const Segment::Station& station) {
        return station.slotsRun > 0 && station.slotsRun < span.GetLength();
    };
    UtilityMatrix utilities = std::any_of(span.stations.begin(), span.stations.end(), ranInPart)
                                  ? HindsightReference::GetUtilities(span)
                                  : m_survey.GetMeans(span.start, span.end);
    utilities.SetSharingRule(m_recorder->GetSharingRule());
    return utilities;
}

HindsightReference::UtilityLookup
SurveyReference::GetUtilitiesIn(const Segment& segment)
{
    return [means = m_survey.GetMeans(segment.start, segment.end)](uint32_t n, uint32_t m) {
        return means.Get(n, m);
    };
}

} // namespace ns3::ene
