// SPDX-License-Identifier: GPL-2.0-only

#include "ene-table-reference.h"

#include "ns3/log.h"

#include <algorithm>

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneTableReference");

namespace
{

/// The rewards of one station or of all, summed over a span.
struct RewardSums
{
    double expected{0}; //!< By the utilities and the loads
    double earned{0};   //!< As measured
    double granted{0};  //!< As measured, but without the luck of which frames were lost
    double variance{0}; //!< Of `granted`, from the luck of the order of turns

    /**
     * Whether a frame arrives is sampling error by construction, so only what was granted is put
     * to the test. The last term covers counts of turns that are too small to be normal.
     * @param errors how many standard errors chance may account for
     * @param turn the most that one turn is worth
     */
    bool Disagree(double errors, double turn) const
    {
        constexpr double AGREEMENT = 0.02; // the fraction that is allowed, however long the span
        const double gap = std::abs(granted - expected);
        const bool earnedDiffers =
            std::abs(earned - expected) > AGREEMENT * std::min(earned, expected);
        const bool grantedDiffers = gap > AGREEMENT / 2 * expected + 1e-6;
        const bool beyondChance = gap * gap > errors * errors * (variance + gap * turn);
        return earnedDiffers && grantedDiffers && beyondChance;
    }
};

/// @return whether a table decides the link's rewards, and it is not this one
bool
ContradictsLink(const Link& link, const UtilityMatrix& truth)
{
    return !link.GetUtilities().IsEmpty() && !(truth == link.GetTruth());
}

bool
IsAnyRunning(const RunningSet& running)
{
    return std::find(running.begin(), running.end(), true) != running.end();
}

} // namespace

TableReference::TableReference(const Link& link,
                               Ptr<Recorder> recorder,
                               const TruthHistory& history,
                               const UtilityMatrix& truth,
                               const std::optional<Optimum>& optimum)
    : m_history(history),
      m_horizon(link.GetClock().GetHorizon()),
      m_hasTurns(link.GetTraits().hasFrames),
      m_hasCapture(link.GetTraits().hasCapture),
      m_ledger(truth.IsEmpty() ? UtilityMatrix(link.GetNStations(), link.GetNChannels()) : truth),
      m_running(link.GetNStations()),
      m_contradictsLink(ContradictsLink(link, truth)),
      m_periods{{0, {{}, 0, true}}},
      m_earned{{0, std::vector<long double>(link.GetNStations())}}
{
    recorder->AddListener(this);
    if (optimum)
    {
        m_optima[RunningSet(m_running.size(), true)] = *optimum;
    }
}

void
TableReference::SetTruth(const Link& link, uint64_t slot, const UtilityMatrix& truth)
{
    m_contradictsLink |= ContradictsLink(link, truth);
    if (truth == m_ledger.GetUtilities())
    {
        return;
    }
    BeginPeriod(slot);
    m_ledger.SetUtilities(truth, slot);
    m_optima.clear();
    m_newTruth = true;
    m_firstTruth = false;
}

void
TableReference::OnState(uint64_t slot,
                        uint32_t station,
                        const StationState& before,
                        const StationState& after)
{
    if (after.channel != before.channel)
    {
        m_ledger.Move(station, after.channel, slot);
    }
    if (after.active != before.active)
    {
        BeginPeriod(slot);
        m_running[station] = after.active;
    }
}

void
TableReference::OnMark(const Segment& ended)
{
    auto& earned = m_earned[ended.end];
    earned.resize(m_running.size());
    for (uint32_t n = 0; n < earned.size(); ++n)
    {
        earned[n] = m_ledger.GetEarned(n, ended.end);
    }
    m_periods.rbegin()->second.marked = true;
}

void
TableReference::OnUnmark(uint64_t slot)
{
    m_earned.erase(slot);
}

void
TableReference::BeginPeriod(uint64_t slot)
{
    auto& [start, last] = *m_periods.rbegin();
    if (slot == start)
    {
        last.solved = false;
        return;
    }
    // A search that is not exact gets effort in proportion to the time that its result counts for,
    // so that all of them together cost no more than a few.
    const double run = m_horizon != FOREVER ? m_horizon : std::max<double>(slot, 1e5);
    const bool everyone =
        m_firstTruth && std::count(m_running.begin(), m_running.end(), false) == 0;
    SolveLast(everyone ? 1 : 4 * (slot - start) / run);
    if (IsAnyRunning(m_running))
    {
        m_lastRunning = m_running;
        m_newTruth = false;
    }
    const uint64_t changes = last.changesBefore + (last.isChange ? 1 : 0);
    const bool marked = m_earned.count(slot) > 0;
    Period next{last.before, changes, marked};
    next.before.Add(slot - start, last.optimum);
    if (!last.marked)
    {
        m_periods.erase(std::prev(m_periods.end()));
    }
    m_periods[slot] = next;
}

void
TableReference::SolveLast(double effort)
{
    Period& last = m_periods.rbegin()->second;
    if (last.solved)
    {
        return;
    }
    last.solved = true;
    const bool differs = m_newTruth || m_running != m_lastRunning;
    last.isChange = !m_lastRunning.empty() && IsAnyRunning(m_running) && differs;
    const auto known = m_optima.find(m_running);
    last.optimum = known != m_optima.end()
                       ? known->second
                       : FindOptimumOf(m_running, m_ledger.GetUtilities(), effort);
    constexpr size_t MOST_KEPT = 10000;
    if ((effort >= 1 || last.optimum.exact) && m_optima.size() < MOST_KEPT)
    {
        m_optima[m_running] = last.optimum;
    }
}

const std::pair<const uint64_t, TableReference::Period>&
TableReference::Find(uint64_t slot)
{
    const auto next = m_periods.upper_bound(slot);
    if (next == m_periods.end())
    {
        SolveLast(1);
    }
    return *std::prev(next);
}

bool
TableReference::Covers(const Segment& span) const
{
    return m_history.Holds(span);
}

UtilityMatrix
TableReference::GetUtilities(const Segment& /* span */)
{
    return m_ledger.GetUtilities();
}

Reference
TableReference::GetKind(const Segment& span)
{
    const Period& first = Find(span.start).second;
    const auto& [lastStart, last] = Find(span.end);
    const bool changesInLast = lastStart < span.end && last.isChange;
    const uint64_t changesByStart = first.changesBefore + (first.isChange ? 1 : 0);
    const uint64_t changesByEnd = last.changesBefore + (changesInLast ? 1 : 0);
    return changesByEnd > changesByStart ? Reference::TRACKING : Reference::FIXED;
}

WelfareRange
TableReference::GetRange(const Segment& span, SpanRole role)
{
    const auto sumUpTo = [this](uint64_t slot) {
        const auto& [first, period] = Find(slot);
        OptimumSum sum = period.before;
        sum.Add(slot - first, period.optimum);
        return sum;
    };
    WelfareRange range = sumUpTo(span.end).GetRange(sumUpTo(span.start), span.GetLength());
    range.kind = GetKind(span);
    range.sampled = false;
    // No formula says what captured frames earn. The best holds even so, as at most one frame in
    // each slot of a channel arrives, and that is worth no more than its sender's utility.
    const auto hasCollided = [](const Segment::Station& station) { return station.collided > 0; };
    if (m_hasCapture && std::any_of(span.stations.begin(), span.stations.end(), hasCollided))
    {
        return range;
    }
    const auto& before = m_earned.at(span.start);
    const auto& after = m_earned.at(span.end);
    for (size_t n = 0; n < before.size(); ++n)
    {
        range.expectedShares.push_back((after[n] - before[n]) / span.GetLength());
    }
    if (Disagree(span, range.expectedShares, role))
    {
        NS_LOG_LOGIC("rewards from slot " << span.start << " to " << span.end
                                          << " are not as expected");
        range.expectedShares.clear();
        // A policy that reacts to single turns does not get 1 / load of them, which is no fault.
        if (!m_hasTurns || m_contradictsLink)
        {
            range.note = "the stations did not earn what the utilities and their loads predict, so "
                         "figures rest on what was measured";
        }
    }
    return range;
}

bool
TableReference::Disagree(const Segment& span,
                         const std::vector<double>& expected,
                         SpanRole role) const
{
    // Stations and the points of a series are many, so they get more standard errors for chance.
    constexpr double FEW = 4;
    constexpr double MANY = 6;
    double turn = 0;
    if (m_hasTurns)
    {
        for (const Segment::Use& use : span.uses)
        {
            const double told = m_ledger.GetUtilities().Get(use.station, use.channel);
            turn = std::max({turn, use.highest, told});
        }
    }
    RewardSums all;
    for (size_t n = 0; n < expected.size(); ++n)
    {
        const Segment::Station& station = span.stations[n];
        const RewardSums own{expected[n] * span.GetLength(),
                             station.GetEarned(),
                             m_hasTurns ? station.granted : station.GetEarned(),
                             station.variance};
        if (own.Disagree(MANY, turn))
        {
            return true;
        }
        all.expected += own.expected;
        all.earned += own.earned;
        all.granted += own.granted;
        all.variance += own.variance;
    }
    return all.Disagree(role == SpanRole::SERIES ? MANY : FEW, turn);
}

} // namespace ns3::ene
