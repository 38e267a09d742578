// SPDX-License-Identifier: GPL-2.0-only

#include "ene-load-search.h"

#include "ene-assignment.h"
#include "ene-metrics.h"

#include "ns3/log.h"

#include <algorithm>
#include <numeric>

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneLoadSearch");

namespace
{
constexpr double MAX_LOAD_VECTORS = 2e5;
constexpr double MAX_EXACT_WORK = 1e9;
/// Counted in matrix cells, not seconds, so that the result is the same on every machine.
constexpr double MAX_EFFORT = 2e7;
/// Of that; about enough to try each start once at 256 x 16.
constexpr double LEAST_EFFORT = 0.003;
constexpr double LEAST_GAIN = 1e-13;
} // namespace

LoadSearch::LoadSearch(const UtilityMatrix& utilities,
                       Goal goal,
                       const Allocation& pinned,
                       double effort)
    : m_utilities(utilities),
      m_sign(goal),
      m_channels(utilities.GetNChannels()),
      m_pinned(pinned),
      m_pinnedLoads(m_channels),
      m_topSums(m_channels, {0.0}),
      m_recordScore(-FORBIDDEN),
      m_maxEffort(MAX_EFFORT * std::clamp(effort, LEAST_EFFORT, 1.0))
{
    for (uint32_t n = 0; n < pinned.size(); ++n)
    {
        if (pinned[n] == NO_CHANNEL)
        {
            m_free.push_back(n);
            continue;
        }
        ++m_pinnedLoads[pinned[n]];
        m_topSums[pinned[n]][0] += m_sign * utilities.Get(n, pinned[n]);
    }
    for (uint32_t m = 0; m < m_channels; ++m)
    {
        auto& sums = m_topSums[m];
        for (uint32_t n : m_free)
        {
            sums.push_back(m_sign * utilities.Get(n, m));
        }
        std::sort(sums.begin() + 1, sums.end(), std::greater<>());
        std::partial_sum(sums.begin(), sums.end(), sums.begin());
    }
}

bool
LoadSearch::IsExhaustive() const
{
    const double stations = m_free.size();
    double vectors = 1;
    for (uint32_t m = 1; m < m_channels && vectors <= MAX_LOAD_VECTORS; ++m)
    {
        vectors = vectors * (stations + m) / m;
    }
    return vectors <= MAX_LOAD_VECTORS &&
           vectors * stations * stations * m_channels <= MAX_EXACT_WORK;
}

Allocation
LoadSearch::Run()
{
    std::vector<Loads> starts = GetStarts();
    std::stable_sort(starts.begin(), starts.end(), [this](const Loads& a, const Loads& b) {
        return GetBound(a) > GetBound(b);
    });
    std::vector<std::pair<double, Loads>> scored;
    for (size_t i = 0; i < starts.size() && m_effort < m_maxEffort; ++i)
    {
        scored.emplace_back(Try(starts[i]), starts[i]);
    }
    if (IsExhaustive())
    {
        Loads loads(m_channels);
        Enumerate(loads, 0, m_free.size());
        return m_record;
    }
    std::sort(scored.rbegin(), scored.rend());
    for (const auto& [score, loads] : scored)
    {
        Climb(loads, score);
    }
    return m_record;
}

void
LoadSearch::Enumerate(Loads& loads, uint32_t channel, uint32_t left)
{
    if (channel + 1 == m_channels)
    {
        loads[channel] = left;
        if (GetBound(loads) > m_recordScore + LEAST_GAIN)
        {
            Try(loads);
        }
        return;
    }
    for (uint32_t load = 0; load <= left; ++load)
    {
        loads[channel] = load;
        Enumerate(loads, channel + 1, left - load);
    }
}

std::vector<LoadSearch::Loads>
LoadSearch::GetStarts() const
{
    // The best allocation is typically one crowd and a lone station on each other channel; the
    // worst is typically one crowd and nothing else.
    const uint32_t lone = m_sign > 0 && m_free.size() >= m_channels ? 1 : 0;
    std::vector<Loads> starts;
    for (uint32_t crowd = 0; crowd < m_channels; ++crowd)
    {
        starts.emplace_back(m_channels, lone);
        starts.back()[crowd] = m_free.size() - lone * (m_channels - 1);
    }
    // The other typical shapes: everyone on their own favourite, or spread as evenly as can be.
    Loads favourites(m_channels);
    std::vector<double> costs;
    for (uint32_t n : m_free)
    {
        for (uint32_t m = 0; m < m_channels; ++m)
        {
            costs.push_back(-m_sign * m_utilities.Get(n, m));
        }
        const auto row = costs.end() - m_channels;
        ++favourites[std::min_element(row, costs.end()) - row];
    }
    Loads even(m_channels);
    const auto getCrowding = [](uint32_t /* channel */, uint32_t load) { return 2.0 * load; };
    for (int32_t m : Assign(costs, m_channels, getCrowding))
    {
        ++even[m];
    }
    starts.push_back(favourites);
    starts.push_back(even);
    return starts;
}

void
LoadSearch::Climb(Loads loads, double score)
{
    bool improved = true;
    while (improved)
    {
        improved = false;
        for (uint32_t pair = 0; pair < m_channels * m_channels && m_effort < m_maxEffort; ++pair)
        {
            const uint32_t from = pair / m_channels;
            const uint32_t to = pair % m_channels;
            // One station, half of them, all but one, or all.
            for (uint32_t count : {1U, loads[from] / 2, loads[from] - 1, loads[from]})
            {
                if (from == to || count == 0 || count > loads[from])
                {
                    continue;
                }
                Loads next = loads;
                next[from] -= count;
                next[to] += count;
                m_effort += m_channels;
                if (GetBound(next) <= score + LEAST_GAIN)
                {
                    continue;
                }
                const double nextScore = Try(next);
                if (nextScore > score + LEAST_GAIN)
                {
                    loads = next;
                    score = nextScore;
                    improved = true;
                }
            }
        }
    }
}

double
LoadSearch::GetDivisor(const Loads& loads, uint32_t channel) const
{
    return m_utilities.GetSharingRule()(std::max(1U, loads[channel] + m_pinnedLoads[channel]));
}

double
LoadSearch::GetBound(const Loads& loads) const
{
    double bound = 0;
    for (uint32_t m = 0; m < m_channels; ++m)
    {
        bound += m_topSums[m][loads[m]] / GetDivisor(loads, m);
    }
    return bound;
}

double
LoadSearch::Try(const Loads& loads)
{
    std::vector<double> costs;
    costs.reserve(m_free.size() * m_channels);
    for (uint32_t n : m_free)
    {
        for (uint32_t m = 0; m < m_channels; ++m)
        {
            costs.push_back(loads[m] == 0 ? FORBIDDEN
                                          : -m_sign * m_utilities.Get(n, m) / GetDivisor(loads, m));
        }
    }
    m_effort += costs.size();
    const Allocation placed = Assign(costs, m_channels, [&loads](uint32_t m, uint32_t load) {
        return load < loads[m] ? 0 : FORBIDDEN;
    });
    Allocation allocation = m_pinned;
    for (size_t i = 0; i < m_free.size(); ++i)
    {
        allocation[m_free[i]] = placed[i];
    }
    const double score = m_sign * GetWelfare(m_utilities, allocation);
    if (score > m_recordScore)
    {
        NS_LOG_LOGIC("finds an allocation of welfare " << m_sign * score);
        m_recordScore = score;
        m_record = allocation;
    }
    return score;
}

} // namespace ns3::ene
