// SPDX-License-Identifier: GPL-2.0-only

#include "ene-negotiation-chain.h"
#include "ene-negotiator.h"
#include "test-support.h"

#include <algorithm>

using namespace ns3;
using namespace ns3::ene;
using namespace ns3::ene::test;

ENE_SUITE("ene-negotiation-chain");

namespace
{

constexpr double CHAIN_EPSILON = 0.3;
constexpr double CHAIN_C = 2;
const Rows CHAIN_UTILITIES{{1, 0.4}, {0.8, 0.7}, {0.3, 0.9}};

/// The channel and the mood of each station.
using ChainState = std::pair<Allocation, std::vector<bool>>;

/// @return the share of one negotiation's blocks that the simulated policy spends in each state
std::map<ChainState, double>
SimulateChainShares(const Rows& utilities, uint64_t blocks)
{
    const uint32_t stations = utilities.size();
    Config::SetDefault("ns3::ene::StatisticalLink::NoiseVariance", DoubleValue(0));
    Network network(Network::STATISTICAL, utilities);
    network.helper.SetPolicy("ene",
                             "Epsilon",
                             DoubleValue(CHAIN_EPSILON),
                             "C",
                             DoubleValue(CHAIN_C),
                             "KnownStations",
                             UintegerValue(stations),
                             "Loads",
                             StringValue("counted"),
                             "BlockCountScale",
                             DoubleValue(blocks));
    network.Install();
    std::map<ChainState, double> shares;
    ChainState state{Allocation(stations), std::vector<bool>(stations)};
    uint64_t reported = 0;
    for (uint32_t n = 0; n < stations; ++n)
    {
        Listen<uint32_t, uint32_t, bool>(network.GetApplication(n)->GetPolicy(),
                                         "Block",
                                         [&, n](uint32_t channel, uint32_t, bool content) {
                                             state.first[n] = channel;
                                             state.second[n] = content;
                                             if (++reported % stations == 0)
                                             {
                                                 shares[state] += 1.0 / blocks;
                                             }
                                         });
    }
    network.Run(1000 * (utilities[0].size() + 1) + 30 * blocks);
    Require(reported == stations * blocks, "the stations have reported ", reported, " blocks");
    return shares;
}

/// @return the most standard errors by which the simulated share of a state misses the chain's
double
FindWorstChainShare(const Rows& utilities, uint64_t blocks)
{
    std::map<ChainState, double> simulated = SimulateChainShares(utilities, blocks);
    const NegotiationChain chain(utilities, CHAIN_EPSILON, CHAIN_C);
    double worst = 0;
    for (size_t i = 0; i < chain.GetShares().size(); ++i)
    {
        ChainState state{chain.GetAllocation(i), {}};
        for (uint32_t n = 0; n < utilities.size(); ++n)
        {
            state.second.push_back(chain.IsContent(i, n));
        }
        // The chain forgets its state within ten blocks. One that it never enters has a share of 0
        // but for rounding.
        const double expected = std::max(chain.GetShares()[i], 1e-12);
        const double error = std::sqrt(expected * 10 / blocks);
        worst = std::max(worst, std::abs(simulated[state] - expected) / error);
    }
    return worst;
}

/// @return for each of many negotiations, the blocks of station 2 on channel 1 less those on 0
std::vector<double>
SimulateChainLeads(uint32_t negotiations, uint32_t blocks)
{
    const auto random = MakeRandom();
    std::vector<double> leads;
    while (leads.size() < negotiations)
    {
        std::vector<EneNegotiator> stations;
        for (const std::vector<double>& row : CHAIN_UTILITIES)
        {
            stations.emplace_back(row, 3, CHAIN_EPSILON, CHAIN_C);
        }
        for (uint32_t block = 0; block < blocks; ++block)
        {
            uint32_t channels[3];
            uint32_t loads[2] = {};
            for (int n = 0; n < 3; ++n)
            {
                channels[n] = stations[n].Choose(*random);
                ++loads[channels[n]];
            }
            for (int n = 0; n < 3; ++n)
            {
                stations[n].Update(channels[n], loads[channels[n]], true, *random);
            }
        }
        leads.push_back(2.0 * stations[2].GetVisits()[1] - blocks);
    }
    return leads;
}

} // namespace

ENE_TEST(TimeInEachStateIsTheStationaryDistribution)
{
    EXPECT_LE(FindWorstChainShare(CHAIN_UTILITIES, 1000000), 4);
}

ENE_TEST(TheSameHoldsOnThreeChannels)
{
    EXPECT_LE(FindWorstChainShare({{0.9, 0.4, 0.6}, {0.8, 0.7, 0.1}}, 200000), 4);
}

ENE_TEST(TheRiskOfAWrongVoteIsThatOfSimulatedNegotiations)
{
    constexpr uint32_t NEGOTIATIONS = 2000;
    constexpr uint32_t BLOCKS = 300;
    const NegotiationChain chain(CHAIN_UTILITIES, CHAIN_EPSILON, CHAIN_C);
    const NegotiationChain::Contest contest{2, 1, 0};
    double mean = 0;
    double square = 0;
    double wrong = 0;
    for (const double lead : SimulateChainLeads(NEGOTIATIONS, BLOCKS))
    {
        mean += lead / NEGOTIATIONS;
        square += lead * lead / NEGOTIATIONS;
        wrong += lead <= 0 ? 1.0 / NEGOTIATIONS : 0;
    }
    EXPECT_NEAR(mean / BLOCKS, chain.GetLead(contest), 0.01);
    // The exponent of a normal variable with that mean and variance. Its standard error is 4%.
    const double exponent = mean * mean / (2 * (square - mean * mean));
    EXPECT_NEAR(chain.GuessRates({contest})[0] * BLOCKS / exponent, 1, 0.15);

    const NegotiationChain::Risk risk = chain.BoundRisk(contest);
    const double bound = risk.factor * std::exp(-risk.rate * BLOCKS);
    EXPECT_LE(wrong, bound);
    // Chernoff's bound on a normal tail is too high by about sqrt(4 pi exponent).
    EXPECT_GE(wrong, bound / std::sqrt(4 * M_PI * exponent) / 2);
}

ENE_TEST(AContestThatIsLostInTheLongRunHasNoBound)
{
    const NegotiationChain chain(CHAIN_UTILITIES, CHAIN_EPSILON, CHAIN_C);
    EXPECT_EQ(chain.GetVotes()[2], 1);
    EXPECT_EQ(chain.GuessRates({{2, 0, 1}})[0], 0);
    EXPECT_EQ(chain.BoundRisk({2, 0, 1}).rate, 0);
}

ENE_TEST(ASmallEpsilonFavoursAllocationsByTheirWelfare)
{
    // The paper's proof rests on this: an allocation's share goes with epsilon^-welfare.
    const auto getOdds = [](double epsilon) {
        const NegotiationChain chain({{0.7, 0.4}, {0.5, 0.6}}, epsilon, 2);
        return chain.GetSettledShare({0, 1}) / chain.GetSettledShare({1, 0});
    };
    EXPECT_NEAR(std::log10(getOdds(1e-5) / getOdds(1e-4)), (0.7 + 0.6) - (0.4 + 0.5), 0.02);
}
