// SPDX-License-Identifier: GPL-2.0-only

#include "ene-load-proof.h"

#include "ns3/log.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneLoadProof");

namespace
{
/// In matrix cells, like the search's.
constexpr double MAX_PROOF_EFFORT = 1e8;
/// How often prices change before the first split, and before each later one.
constexpr uint32_t ROOT_STEPS = 100;
constexpr uint32_t BRANCH_STEPS = 30;
} // namespace

LoadProof::LoadProof(const UtilityMatrix& utilities,
                     LoadSearch::Goal goal,
                     LoadSearch& search,
                     double effort)
    : m_utilities(utilities),
      m_sign(goal),
      m_search(search),
      m_stations(utilities.GetNStations()),
      m_channels(utilities.GetNChannels()),
      m_offers(m_stations),
      m_maxEffort(MAX_PROOF_EFFORT * std::min(effort, 1.0))
{
}

double
LoadProof::Run()
{
    constexpr double LEAST_STEPS = 10;
    if (LEAST_STEPS * m_stations * m_stations * m_channels > m_maxEffort)
    {
        return HUGE_VAL;
    }
    std::vector<uint32_t> any(m_stations + 1);
    std::iota(any.begin(), any.end(), 0);
    Explore({HUGE_VAL, {m_channels, any}, std::vector<double>(m_stations)}, ROOT_STEPS);
    while (!m_open.empty() && !IsBeaten(m_open.top().bound))
    {
        if (m_effort >= m_maxEffort)
        {
            NS_LOG_INFO("gives up with " << m_open.size() << " branches open");
            return m_open.top().bound;
        }
        Branch branch = m_open.top();
        m_open.pop();
        Explore(std::move(branch), BRANCH_STEPS);
    }
    return m_search.GetRecordScore();
}

bool
LoadProof::IsBeaten(double bound) const
{
    return bound <= m_search.GetRecordScore() + ROUNDING;
}

void
LoadProof::Explore(Branch branch, uint32_t steps)
{
    constexpr uint32_t PATIENCE = 5; // so many steps without a lower bound halve the pace
    std::vector<double> prices = branch.prices;
    std::vector<double> direction(m_stations);
    std::vector<Purchase> purchases;
    double pace = 1;
    double lowest = HUGE_VAL;
    uint32_t stalled = 0;
    const auto isDecided = [](const auto& loads) { return loads.size() == 1; };
    for (uint32_t step = 0; step < steps; ++step)
    {
        if (step > 0 && m_effort >= m_maxEffort)
        {
            break;
        }
        const Purchase& purchase = purchases.emplace_back(Relax(branch, prices));
        if (IsBeaten(purchase.bound))
        {
            return;
        }
        if (std::all_of(branch.loads.begin(), branch.loads.end(), isDecided))
        {
            break;
        }
        if (purchase.bound < lowest)
        {
            lowest = purchase.bound;
            branch.prices = prices;
            stalled = 0;
        }
        else
        {
            ++stalled;
            if (stalled % PATIENCE == 0)
            {
                pace /= 2;
            }
        }
        MovePrices(purchase, pace, direction, prices);
    }
    branch.bound = std::min(branch.bound, lowest);
    m_search.Try(purchases.back().loads);
    constexpr double TRY_EFFORT = 10; // for each cell of the matrix
    m_effort += TRY_EFFORT * m_stations * m_channels;
    Split(std::move(branch), purchases);
}

void
LoadProof::MovePrices(const Purchase& purchase,
                      double pace,
                      std::vector<double>& direction,
                      std::vector<double>& prices)
{
    constexpr double MOMENTUM = 0.7;
    for (double& excess : direction)
    {
        excess = MOMENTUM * excess - 1;
    }
    for (uint32_t m = 0; m < m_channels; ++m)
    {
        Buy(m, purchase.loads[m], prices);
        for (uint32_t i = 0; i < purchase.loads[m]; ++i)
        {
            ++direction[m_offers[i].second];
        }
    }
    const double squares =
        std::inner_product(direction.begin(), direction.end(), direction.begin(), 0.0);
    const double length =
        pace * (purchase.bound - m_search.GetRecordScore()) / std::max(squares, 1.0);
    for (uint32_t n = 0; n < m_stations; ++n)
    {
        prices[n] += length * direction[n];
    }
}

LoadProof::Purchase
LoadProof::Relax(Branch& branch, const std::vector<double>& prices)
{
    // [m][k]: the most profit from k stations on the channels before m, and on those from m on.
    std::vector<std::vector<double>> before(m_channels + 1,
                                            std::vector<double>(m_stations + 1, -HUGE_VAL));
    auto after = before;
    auto profits = before; // [m][load]
    before[0][0] = std::accumulate(prices.begin(), prices.end(), 0.0);
    after[m_channels][0] = 0;
    const auto extend = [&](const std::vector<double>& from, uint32_t m, std::vector<double>& to) {
        for (uint32_t load : branch.loads[m])
        {
            const double profit = profits[m][load];
            for (uint32_t k = load; k <= m_stations; ++k)
            {
                to[k] = std::max(to[k], from[k - load] + profit);
            }
        }
    };
    for (uint32_t m = 0; m < m_channels; ++m)
    {
        for (uint32_t load : branch.loads[m])
        {
            profits[m][load] = Buy(m, load, prices);
        }
        extend(before[m], m, before[m + 1]);
    }
    Purchase purchase{before[m_channels][m_stations], LoadSearch::Loads(m_channels)};
    if (IsBeaten(purchase.bound))
    {
        return purchase;
    }
    // Goes back through the channels, to find the loads that gave this bound.
    uint32_t left = m_stations;
    for (uint32_t open = m_channels; open > 0; --open)
    {
        const uint32_t m = open - 1;
        extend(after[m + 1], m, after[m]);
        auto& loads = branch.loads[m];
        const auto getBest = [&](uint32_t load) {
            return load <= left ? before[m][left - load] + profits[m][load] : -HUGE_VAL;
        };
        purchase.loads[m] =
            *std::max_element(loads.begin(), loads.end(), [&](uint32_t a, uint32_t b) {
                return getBest(a) < getBest(b);
            });
        const auto isHopeless = [&](uint32_t load) {
            double others = -HUGE_VAL;
            for (uint32_t k = 0; k + load <= m_stations; ++k)
            {
                others = std::max(others, before[m][k] + after[m + 1][m_stations - load - k]);
            }
            return load != purchase.loads[m] && IsBeaten(others + profits[m][load]);
        };
        loads.erase(std::remove_if(loads.begin(), loads.end(), isHopeless), loads.end());
        left -= purchase.loads[m];
    }
    return purchase;
}

double
LoadProof::Buy(uint32_t channel, uint32_t load, const std::vector<double>& prices)
{
    m_effort += m_stations;
    const double share = m_sign / m_utilities.GetSharingRule()(std::max(load, 1U));
    for (uint32_t n = 0; n < m_stations; ++n)
    {
        m_offers[n] = {share * m_utilities.Get(n, channel) - prices[n], n};
    }
    std::nth_element(m_offers.begin(), m_offers.begin() + load, m_offers.end(), std::greater<>());
    double profit = 0;
    for (uint32_t i = 0; i < load; ++i)
    {
        profit += m_offers[i].first;
    }
    return profit;
}

void
LoadProof::Split(Branch branch, const std::vector<Purchase>& purchases)
{
    double widest = -1;
    uint32_t channel = 0;
    double middle = 0;
    for (uint32_t m = 0; m < m_channels; ++m)
    {
        double sum = 0;
        double squares = 0;
        for (const Purchase& purchase : purchases)
        {
            // Whether a load is 1 or 2 matters more than whether it is 41 or 42.
            const double scaled = std::log1p(purchase.loads[m]);
            sum += scaled;
            squares += scaled * scaled;
        }
        const double mean = sum / purchases.size();
        const double variance = squares / purchases.size() - mean * mean;
        if (branch.loads[m].size() > 1 && variance > widest)
        {
            widest = variance;
            channel = m;
            middle = std::expm1(mean);
        }
    }
    auto& loads = branch.loads[channel];
    if (loads.size() == 1)
    {
        return; // one vector is left, and it has been tried
    }
    const auto cut = std::upper_bound(loads.begin() + 1, loads.end() - 1, middle + 1e-6);
    Branch upper = branch;
    upper.loads[channel].assign(cut, loads.end());
    loads.erase(cut, loads.end());
    m_open.push(std::move(upper));
    m_open.push(std::move(branch));
}

} // namespace ns3::ene
