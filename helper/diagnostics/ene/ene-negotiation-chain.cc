// SPDX-License-Identifier: GPL-2.0-only

#include "ene-negotiation-chain.h"

#include "ene-linear-system.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace ns3::ene
{

namespace
{

/// What one station's part in a step depends on.
struct ChainPlace
{
    int32_t channel;
    int64_t load;
    bool content;
    double contentChance; //!< That it is Content there, if it draws a new mood
};

/// @return the probability of one station's part in a step, by the rules of EneNegotiator
double
GetChainStep(const ChainPlace& from, const ChainPlace& to, uint32_t channels, double exploration)
{
    const bool stays = from.channel == to.channel;
    double choice = 1.0 / channels;
    if (from.content)
    {
        choice = stays ? 1 - exploration : exploration / (channels - 1);
    }
    const bool undisturbed = from.content && stays && from.load == to.load;
    const double content = undisturbed ? 1 : to.contentChance;
    return choice * (to.content ? content : 1 - content);
}

} // namespace

std::vector<Allocation>
NegotiationChain::ListAllocations(uint32_t stations, uint32_t channels)
{
    Require(stations >= 2 && channels >= 2,
            "there is nothing to negotiate in a network of ",
            stations,
            " x ",
            channels,
            ": give at least two stations and two channels");
    Require(std::pow(2.0 * channels, stations) <= MAX_STATES,
            "the negotiation of ",
            stations,
            " stations on ",
            channels,
            " channels is too large to analyse, as its (2 M)^N states are more than ",
            MAX_STATES,
            ": take at most 4 stations on 2 channels, 3 on 3, or 2 on 8");
    std::vector<Allocation> allocations(std::lround(std::pow(channels, stations)));
    for (size_t i = 0; i < allocations.size(); ++i)
    {
        size_t digits = i;
        for (uint32_t n = 0; n < stations; ++n)
        {
            allocations[i].push_back(digits % channels);
            digits /= channels;
        }
    }
    return allocations;
}

NegotiationChain::NegotiationChain(const Beliefs& utilities, double epsilon, double c)
    : m_channels(utilities.empty() ? 0 : utilities[0].size())
{
    const uint32_t stations = utilities.size();
    m_allocations = ListAllocations(stations, m_channels);
    const size_t states = m_allocations.size() << stations;

    std::vector<std::vector<ChainPlace>> places(states);
    for (size_t state = 0; state < states; ++state)
    {
        const Allocation& allocation = GetAllocation(state);
        for (uint32_t n = 0; n < stations; ++n)
        {
            const int32_t channel = allocation[n];
            const int64_t load = std::count(allocation.begin(), allocation.end(), channel);
            const double chance = std::pow(epsilon, 1 - utilities[n][channel] / load);
            places[state].push_back({channel, load, IsContent(state, n), std::min(1.0, chance)});
        }
    }

    const double exploration = std::pow(epsilon, c);
    m_steps.assign(states, std::vector<double>(states));
    for (size_t from = 0; from < states; ++from)
    {
        for (size_t to = 0; to < states; ++to)
        {
            double probability = 1;
            for (uint32_t n = 0; n < stations; ++n)
            {
                probability *=
                    GetChainStep(places[from][n], places[to][n], m_channels, exploration);
            }
            m_steps[from][to] = probability;
        }
    }

    Matrix transposed = GetBalance();
    for (size_t i = 0; i < states; ++i)
    {
        for (size_t j = 0; j < i; ++j)
        {
            std::swap(transposed[i][j], transposed[j][i]);
        }
    }
    m_shares = LinearSystem(std::move(transposed)).Solve(std::vector<double>(states, 1));
}

const Allocation&
NegotiationChain::GetAllocation(size_t state) const
{
    return m_allocations[state >> m_allocations[0].size()];
}

bool
NegotiationChain::IsContent(size_t state, uint32_t station) const
{
    return (state >> station & 1) != 0;
}

const std::vector<double>&
NegotiationChain::GetShares() const
{
    return m_shares;
}

double
NegotiationChain::GetSettledShare(const Allocation& allocation) const
{
    const size_t number =
        std::find(m_allocations.begin(), m_allocations.end(), allocation) - m_allocations.begin();
    // Of an allocation's states, the last has all Content.
    return m_shares.at(((number + 1) << allocation.size()) - 1);
}

Allocation
NegotiationChain::GetVotes() const
{
    Allocation votes(m_allocations[0].size());
    for (size_t n = 0; n < votes.size(); ++n)
    {
        std::vector<double> use(m_channels);
        for (size_t state = 0; state < m_shares.size(); ++state)
        {
            use[GetAllocation(state)[n]] += m_shares[state];
        }
        votes[n] = std::max_element(use.begin(), use.end()) - use.begin();
    }
    return votes;
}

double
NegotiationChain::GetLead(const Contest& contest) const
{
    const std::vector<double> scores = GetScores(contest);
    return std::inner_product(scores.begin(), scores.end(), m_shares.begin(), 0.0);
}

std::vector<double>
NegotiationChain::GuessRates(const std::vector<Contest>& contests) const
{
    const LinearSystem balance(GetBalance());
    std::vector<double> rates;
    for (const Contest& contest : contests)
    {
        const double lead = GetLead(contest);
        std::vector<double> deviations = GetScores(contest);
        for (double& deviation : deviations)
        {
            deviation -= lead;
        }
        // The sum of all the deviations that are expected from each state on.
        const std::vector<double> future = balance.Solve(deviations);
        double variance = 0; // of the sum of many blocks' scores, for each block
        for (size_t state = 0; state < m_shares.size(); ++state)
        {
            variance +=
                m_shares[state] * deviations[state] * (2 * future[state] - deviations[state]);
        }
        rates.push_back(lead > 0 ? lead * lead / (2 * variance) : 0);
    }
    return rates;
}

NegotiationChain::Risk
NegotiationChain::BoundRisk(const Contest& contest) const
{
    const double lead = GetLead(contest);
    if (lead <= 0)
    {
        return {1, 0};
    }
    // Every tilt gives a bound. The rate is concave in it, and near the guess it has its maximum.
    constexpr double STRIDE = 1.15;
    const std::vector<double> scores = GetScores(contest);
    const double guess = 2 * GuessRates({contest})[0] / lead;
    Risk best = BoundMoment(scores, guess);
    for (const double stride : {STRIDE, 1 / STRIDE})
    {
        double tilt = guess * stride;
        Risk next = BoundMoment(scores, tilt);
        while (next.rate > best.rate + 1e-3 * std::abs(best.rate))
        {
            best = next;
            tilt *= stride;
            next = BoundMoment(scores, tilt);
        }
    }
    return best.rate > 0 ? best : Risk{1, 0};
}

std::vector<double>
NegotiationChain::GetScores(const Contest& contest) const
{
    std::vector<double> scores(m_steps.size());
    for (size_t state = 0; state < scores.size(); ++state)
    {
        const int32_t channel = GetAllocation(state)[contest.station];
        scores[state] = (channel == contest.wanted ? 1 : 0) - (channel == contest.rival ? 1 : 0);
    }
    return scores;
}

NegotiationChain::Matrix
NegotiationChain::GetBalance() const
{
    Matrix balance = m_steps;
    for (size_t i = 0; i < balance.size(); ++i)
    {
        for (double& entry : balance[i])
        {
            entry = 1 - entry;
        }
        balance[i][i] += 1;
    }
    return balance;
}

NegotiationChain::Risk
NegotiationChain::BoundMoment(const std::vector<double>& scores, double tilt) const
{
    // With A for the tilted steps, the mean is a row sum of A^b. Any positive vector x with
    // A x <= g x bounds that by g^b x / min x. Noda's inverse iteration finds the least such g.
    const size_t states = m_steps.size();
    Matrix tilted = m_steps;
    for (size_t to = 0; to < states; ++to)
    {
        const double weight = std::exp(-tilt * scores[to]);
        for (std::vector<double>& row : tilted)
        {
            row[to] *= weight;
        }
    }

    constexpr int MAX_ROUNDS = 20;
    std::vector<double> x(states, 1);
    Risk bound{1, -tilt};
    for (int round = 0; round < MAX_ROUNDS; ++round)
    {
        std::vector<double> growths(states);
        for (size_t i = 0; i < states; ++i)
        {
            growths[i] = std::inner_product(x.begin(), x.end(), tilted[i].begin(), 0.0) / x[i];
        }
        const auto [least, most] = std::minmax_element(growths.begin(), growths.end());
        // All are Discontent in state 0, and then their channels do not matter.
        bound = {x[0] / *std::min_element(x.begin(), x.end()), -std::log(*most)};
        if (*most - *least < 1e-3 * std::abs(bound.rate) + 1e-14)
        {
            break;
        }
        Matrix shifted = tilted;
        for (size_t i = 0; i < states; ++i)
        {
            shifted[i][i] -= *most;
        }
        x = LinearSystem(std::move(shifted)).Solve(x);
        const double first = x[0];
        for (double& entry : x)
        {
            entry /= first;
        }
        if (!std::all_of(x.begin(), x.end(), [](double entry) { return entry > 0; }))
        {
            break; // Rounding has ended the iteration, and the last bound holds.
        }
    }
    return bound;
}

} // namespace ns3::ene
