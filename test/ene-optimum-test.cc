// SPDX-License-Identifier: GPL-2.0-only

#include "ene-load-proof.h"
#include "test-support.h"

using namespace ns3;
using namespace ns3::ene;
using namespace ns3::ene::test;

ENE_SUITE("ene-optimum");

namespace
{

struct Extremes
{
    double best{-1};
    double worst{HUGE_VAL};
    double bestProduct{0}; //!< Of the shares of the stations that have a usable channel
};

Extremes
BruteForce(const UtilityMatrix& u, const Allocation& pinned = {})
{
    const uint32_t stations = u.GetNStations();
    Extremes extremes;
    ForEachAllocation(u, [&](Allocation allocation) {
        for (size_t n = 0; n < pinned.size(); ++n)
        {
            allocation[n] = pinned[n] == NO_CHANNEL ? allocation[n] : pinned[n];
        }
        double sum = 0;
        double product = 1;
        for (uint32_t n = 0; n < stations; ++n)
        {
            const double share = u.Get(n, allocation[n]) /
                                 std::count(allocation.begin(), allocation.end(), allocation[n]);
            sum += share;
            product *= share;
        }
        extremes = {std::max(extremes.best, sum),
                    std::min(extremes.worst, sum),
                    std::max(extremes.bestProduct, product)};
    });
    return extremes;
}

} // namespace

ENE_TEST(BestAndWorstMatchBruteForce)
{
    const auto random = MakeRandom();
    for (uint32_t i = 0; i < 400; ++i)
    {
        const auto u =
            MakeUniform(1 + PickAny(6, *random), 1 + PickAny(4, *random), *random, i % 3 * 2);
        const Optimum optimum = FindOptimum(u);
        const Extremes truth = BruteForce(u);
        EXPECT(optimum.exact);
        EXPECT_NEAR(optimum.best, truth.best, 1e-12);
        EXPECT_NEAR(optimum.worst, truth.worst, 1e-12);
        EXPECT_NEAR(GetWelfare(u, optimum.allocation), truth.best, 1e-12);
    }
}

ENE_TEST(FairMatchesBruteForce)
{
    const auto random = MakeRandom();
    for (uint32_t i = 0; i < 300; ++i)
    {
        auto u = MakeUniform(1 + PickAny(6, *random), 1 + PickAny(4, *random), *random, i % 3 * 2);
        for (uint32_t n = 0; n < u.GetNStations(); ++n)
        {
            u.Set(n, PickAny(u.GetNChannels(), *random), 0.5); // everyone has a usable channel
        }
        const double mean = GetGeometricMean(u, GetShares(u, FindAllocation(u, FAIR)));
        EXPECT_NEAR(mean, std::pow(BruteForce(u).bestProduct, 1.0 / u.GetNStations()), 1e-12);
    }
}

ENE_TEST(DeadStationJoinsTheFullestChannel)
{
    const UtilityMatrix u({{0, 0}, {0, 1}, {0, 1}, {1, 0}});
    EXPECT(FindAllocation(u, FAIR) == Allocation({1, 1, 1, 0}));
}

ENE_TEST(PinsAreKept)
{
    const auto random = MakeRandom();
    for (uint32_t i = 0; i < 200; ++i)
    {
        const auto u = MakeUniform(5, 3, *random);
        Allocation pinned(5);
        std::generate(pinned.begin(), pinned.end(), [&] {
            return random->GetValue() < 0.4 ? static_cast<int32_t>(PickAny(3, *random))
                                            : NO_CHANNEL;
        });
        const Extremes truth = BruteForce(u, pinned);
        EXPECT_NEAR(GetWelfare(u, FindAllocation(u, WELFARE, pinned)), truth.best, 1e-12);
        EXPECT_NEAR(GetGeometricMean(u, GetShares(u, FindAllocation(u, FAIR, pinned))),
                    std::pow(truth.bestProduct, 0.2),
                    1e-12);
    }
}

ENE_TEST(StatedSizesAreExact)
{
    EXPECT(FindOptimum(MakeUniform(32, 4, *MakeRandom())).exact);
    EXPECT(FindOptimum(MakeUniform(14, 6, *MakeRandom())).exact);
    const auto random = MakeRandom();
    for (uint32_t i = 0; i < 3; ++i)
    {
        const auto u = MakeUniform(64, 8, *random);
        const Optimum optimum = FindOptimum(u);
        EXPECT(optimum.exact);
        EXPECT_EQ(optimum.bound, optimum.best);
        EXPECT(FindAllocation(u, WELFARE) == optimum.allocation);
    }
}

ENE_TEST(ProofFindsTheExtremesFromAPoorRecord)
{
    const auto random = MakeRandom();
    uint32_t cutShort = 0;
    for (uint32_t i = 0; i < 150; ++i)
    {
        const uint32_t stations = 1 + PickAny(i < 100 ? 6 : 12, *random);
        const uint32_t channels = 1 + PickAny(i < 100 ? 4 : 5, *random);
        const auto u = MakeUniform(stations, channels, *random, i % 3 * 2);
        // Beyond brute force, every load vector is tried, which needs no proof.
        const Optimum listed = FindOptimum(u);
        const Extremes truth = i < 100 ? BruteForce(u) : Extremes{listed.best, listed.worst};
        for (const auto goal : {LoadSearch::HIGHEST, LoadSearch::LOWEST})
        {
            const double score = goal == LoadSearch::HIGHEST ? truth.best : -truth.worst;
            LoadSearch search(u, goal, Allocation(stations, NO_CHANNEL));
            LoadSearch::Loads loads(channels);
            for (uint32_t n = 0; n < stations; ++n)
            {
                ++loads[PickAny(channels, *random)];
            }
            search.Try(loads);

            const double least = 1.1e-7 * stations * stations * channels;
            const double early = LoadProof(u, goal, search, least).Run();
            EXPECT_GE(early, score - 1e-11);
            cutShort += std::isfinite(early) && early > score + 1e-6;

            EXPECT_NEAR(LoadProof(u, goal, search, 1).Run(), score, 1e-11);
            EXPECT_NEAR(GetWelfare(u, search.GetRecord()), std::abs(score), 1e-11);
        }
    }
    EXPECT_GE(cutShort, 10U);
}

ENE_TEST(LargeMatrixGetsABound)
{
    // Each group of eight has one good channel, so the best gives each group its own: 8 * 0.9.
    UtilityMatrix groups = MakeUniform(64, 8, *MakeRandom());
    for (uint32_t i = 0; i < 64 * 8; ++i)
    {
        groups.Set(i / 8, i % 8, i / 64 == i % 8 ? 0.9 : 0.1 * groups.Get(i / 8, i % 8));
    }
    EXPECT_NEAR(FindOptimum(groups).best, 7.2, 1e-9);
    EXPECT_NEAR(FindOptimum(groups).bound, 7.2, 1e-9);

    const auto uniform = MakeUniform(64, 8, *MakeRandom());
    const Optimum optimum = FindOptimum(uniform, 0.001);
    const double best = FindOptimum(uniform).best;
    EXPECT(!optimum.exact);
    EXPECT(optimum.best <= best && best < optimum.bound && optimum.bound <= 8);
    EXPECT_GE(optimum.best, GetWelfare(uniform, FindAllocation(uniform, FAIR)));
}
