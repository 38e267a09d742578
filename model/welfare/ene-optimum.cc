// SPDX-License-Identifier: GPL-2.0-only

#include "ene-optimum.h"

#include "ene-assignment.h"
#include "ene-load-proof.h"
#include "ene-metrics.h"

#include "ns3/log.h"

#include <algorithm>
#include <cmath>

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneOptimum");

namespace
{

bool
HasCollisions(const UtilityMatrix& utilities)
{
    return utilities.GetSharingRule() == &Collide;
}

/// @return what FindAssignment pays to give a station a channel of this utility
double
GetSeatCost(double utility, Objective objective)
{
    if (utility == 0)
    {
        return FORBIDDEN;
    }
    return objective == FAIR ? -std::log(utility) : -utility;
}

/**
 * Gives each channel to at most one station, and leaves the other stations idle.
 * @param pinned as for FindAllocation. Nobody else gets the channel of a pinned station
 * @return the assignment with the largest sum of utilities or, for FAIR, the one that serves most
 * stations and has the largest product of their utilities
 */
Allocation
FindAssignment(const UtilityMatrix& utilities, Objective objective, Allocation pinned = {})
{
    constexpr double COST_OF_STARVING = 1e6; // more than any -ln U of all channels together
    const uint32_t idle = utilities.GetNChannels();
    pinned.resize(utilities.GetNStations(), NO_CHANNEL);
    std::vector<double> costs;
    for (uint32_t n = 0; n < pinned.size(); ++n)
    {
        for (uint32_t m = 0; m < idle; ++m)
        {
            const double utility = pinned[n] == NO_CHANNEL ? utilities.Get(n, m) : 0;
            costs.push_back(GetSeatCost(utility, objective));
        }
        costs.push_back(objective == FAIR ? COST_OF_STARVING : 0);
    }
    std::vector<uint32_t> seats(idle, 1);
    for (const int32_t channel : pinned)
    {
        if (channel != NO_CHANNEL)
        {
            seats[channel] = 0;
        }
    }
    Allocation assignment = Assign(costs, idle + 1, [&](uint32_t m, uint32_t load) {
        return m == idle || load < seats[m] ? 0 : FORBIDDEN;
    });
    for (uint32_t n = 0; n < pinned.size(); ++n)
    {
        if (assignment[n] == static_cast<int32_t>(idle))
        {
            assignment[n] = pinned[n];
        }
    }
    return assignment;
}

/// No channel gives more than the mean utility of its stations, so the best assignment bounds it.
double
GetUpperBound(const UtilityMatrix& utilities)
{
    return GetWelfare(utilities, FindAssignment(utilities, WELFARE));
}

/// Every station gets at least its worst utility, shared among all.
double
GetLowerBound(const UtilityMatrix& utilities)
{
    double sum = 0;
    for (uint32_t n = 0; n < utilities.GetNStations(); ++n)
    {
        double least = 1;
        for (uint32_t m = 0; m < utilities.GetNChannels(); ++m)
        {
            least = std::min(least, utilities.Get(n, m));
        }
        sum += least;
    }
    return sum / utilities.GetSharingRule()(utilities.GetNStations());
}

/// The allocation with the highest or the lowest welfare, as far as it was found.
struct Extreme
{
    Allocation allocation;
    double welfare;
    double limit; //!< No allocation's welfare lies beyond this

    bool IsProven() const
    {
        return std::abs(limit - welfare) <= LoadProof::ROUNDING;
    }
};

Extreme
FindExtreme(const UtilityMatrix& utilities, LoadSearch::Goal goal, double effort)
{
    LoadSearch search(utilities, goal, Allocation(utilities.GetNStations(), NO_CHANNEL), effort);
    Allocation allocation = search.Run();
    const double sign = goal;
    const double found = search.GetRecordScore();
    double limit = found;
    if (!search.IsExhaustive())
    {
        limit = goal == LoadSearch::HIGHEST ? GetUpperBound(utilities) : -GetLowerBound(utilities);
    }
    if (limit > found + LoadProof::ROUNDING)
    {
        limit = std::min(limit, LoadProof(utilities, goal, search, effort).Run());
    }
    // Of equally good allocations, the search's is kept, whatever the proof comes across.
    if (search.GetRecordScore() > found + LoadProof::ROUNDING)
    {
        allocation = search.GetRecord();
    }
    const double welfare = GetWelfare(utilities, allocation);
    return {allocation, welfare, sign * std::max(limit, sign * welfare)};
}

/// @return -ln U for each of the station's channels; FORBIDDEN for a dead one
std::vector<double>
GetLogCosts(const UtilityMatrix& utilities, uint32_t station)
{
    std::vector<double> row(utilities.GetNChannels());
    for (uint32_t m = 0; m < row.size(); ++m)
    {
        row[m] = utilities.Get(station, m) > 0 ? -std::log(utilities.Get(station, m)) : FORBIDDEN;
    }
    return row;
}

/// The sum of log(U / l) is the sum of log U less l log l for each channel: a convex flow.
Allocation
FindFair(const UtilityMatrix& utilities, Allocation allocation)
{
    const uint32_t channels = utilities.GetNChannels();
    std::vector<uint32_t> living;
    std::vector<double> costs;
    for (uint32_t n = 0; n < allocation.size(); ++n)
    {
        std::vector<double> row = GetLogCosts(utilities, n);
        if (allocation[n] != NO_CHANNEL)
        {
            std::fill(row.begin(), row.end(), FORBIDDEN);
            row[allocation[n]] = 0;
        }
        if (*std::min_element(row.begin(), row.end()) < FORBIDDEN)
        {
            living.push_back(n);
            costs.insert(costs.end(), row.begin(), row.end());
        }
    }
    const SharingRule rule = utilities.GetSharingRule();
    const auto getCrowding = [rule](uint32_t /* channel */, uint32_t load) {
        if (load == 0)
        {
            return 0.0;
        }
        return (load + 1) * std::log(rule(load + 1)) - load * std::log(rule(load));
    };
    const Allocation placed = Assign(costs, channels, getCrowding);
    std::vector<uint32_t> loads(channels);
    for (size_t i = 0; i < living.size(); ++i)
    {
        allocation[living[i]] = placed[i];
        ++loads[placed[i]];
    }
    const int32_t fullest = std::max_element(loads.begin(), loads.end()) - loads.begin();
    std::replace(allocation.begin(), allocation.end(), NO_CHANNEL, fullest);
    return allocation;
}

} // namespace

Optimum
FindOptimum(const UtilityMatrix& utilities)
{
    return FindOptimum(utilities, 1);
}

Optimum
FindOptimum(const UtilityMatrix& utilities, double effort)
{
    Require(!utilities.IsEmpty(), "an empty utility matrix has no optimum");
    if (HasCollisions(utilities))
    {
        const Allocation assignment = FindAssignment(utilities, WELFARE);
        const double welfare = GetWelfare(utilities, assignment);
        return {assignment, welfare, 0, welfare, true};
    }
    const Extreme best = FindExtreme(utilities, LoadSearch::HIGHEST, effort);
    const Extreme worst = FindExtreme(utilities, LoadSearch::LOWEST, effort);
    NS_LOG_INFO("best " << best.welfare << ", at most " << best.limit << "; worst "
                        << worst.welfare);
    return {best.allocation,
            best.welfare,
            worst.welfare,
            best.IsProven() ? best.welfare : best.limit,
            best.IsProven() && worst.IsProven()};
}

Allocation
FindAllocation(const UtilityMatrix& utilities, Objective objective, const Allocation& pinned)
{
    Require(!utilities.IsEmpty(), "an empty utility matrix has no optimum");
    const Allocation start =
        pinned.empty() ? Allocation(utilities.GetNStations(), NO_CHANNEL) : pinned;
    GetShares(utilities, start); // refuses pins that do not fit the matrix
    if (HasCollisions(utilities))
    {
        return FindAssignment(utilities, objective, start);
    }
    if (objective == FAIR)
    {
        return FindFair(utilities, start);
    }
    if (pinned.empty())
    {
        return FindExtreme(utilities, LoadSearch::HIGHEST, 1).allocation;
    }
    return LoadSearch(utilities, LoadSearch::HIGHEST, start).Run();
}

Allocation
FindEquilibrium(const UtilityMatrix& utilities)
{
    Require(!utilities.IsEmpty(), "an empty utility matrix has no equilibrium");
    if (HasCollisions(utilities))
    {
        return FindAssignment(utilities, FAIR);
    }
    std::vector<double> costs;
    for (uint32_t n = 0; n < utilities.GetNStations(); ++n)
    {
        auto row = GetLogCosts(utilities, n);
        if (*std::min_element(row.begin(), row.end()) == FORBIDDEN)
        {
            std::fill(row.begin(), row.end(), 0);
        }
        costs.insert(costs.end(), row.begin(), row.end());
    }
    return Assign(costs, utilities.GetNChannels(), [&utilities](uint32_t, uint32_t load) {
        return std::log(utilities.GetSharingRule()(load + 1));
    });
}

} // namespace ns3::ene
