// SPDX-License-Identifier: GPL-2.0-only

#include "ene-ucb-indices.h"
#include "test-senses.h"

using namespace ns3;
using namespace ns3::ene;
using namespace ns3::ene::test;

ENE_SUITE("ene-collision-policies");

ENE_TEST(WelfareIsThatOfSmpyBandits)
{
    // The means of SMPyBandits' own classes, with the half widths of their 95% intervals.
    UseCollisions();
    const Rows table(4, {0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9});
    for (const auto& [policy, expected, theirs] : {std::tuple{"musical-chairs", 2.673, 0.011},
                                                   {"ucb", 2.676, 0.025},
                                                   {"rho-rand", 2.676, 0.013},
                                                   {"mctopm", 2.793, 0.009}})
    {
        constexpr int TRIALS = 40;
        double sum = 0;
        double squares = 0;
        for (int trial = 1; trial <= TRIALS; ++trial)
        {
            RngSeedManager::SetRun(trial);
            Network network(Network::STATISTICAL, table);
            network.helper.SetPolicy(policy);
            network.Install();
            const double welfare = network.RunJudged(5000)->GetWholeRun().welfare;
            sum += welfare;
            squares += welfare * welfare;
        }
        const double ours =
            2.02 * std::sqrt((squares - sum * sum / TRIALS) / (TRIALS - 1) / TRIALS);
        EXPECT_NEAR(sum / TRIALS, expected, theirs + ours);
        EXPECT_LE(ours, 0.03);
    }
}

ENE_TEST(MusicalChairsCountsTheStationsAndSeatsThemApart)
{
    UseCollisions();
    for (uint32_t stations = 1; stations <= 5; ++stations)
    {
        Network network(Network::STATISTICAL, Rows(stations, {0.9, 0.1, 0.7, 0.5, 0.3}));
        network.helper.SetPolicy("musical-chairs", "ExplorationSlots", UintegerValue(5000));
        network.Install();
        uint32_t estimate = 0;
        Listen<uint32_t, uint32_t, const std::vector<double>&>(
            network.GetApplication(0)->GetPolicy(),
            "Estimate",
            [&estimate](uint32_t, uint32_t count, const std::vector<double>&) {
                estimate = count;
            });
        EXPECT_NEAR(network.RunJudged(6000)->GetFinal().efficiency, 1, 1e-9);
        EXPECT_EQ(estimate, stations);
    }
}

ENE_TEST(GameOfThronesEndsOnTheBestAssignment)
{
    // All like channel 0 best. Station 0 has most there, but in the best assignment it gives way.
    UseCollisions();
    int best = 0;
    for (int run = 1; run <= 30; ++run)
    {
        RngSeedManager::SetRun(run);
        Network network(Network::STATISTICAL,
                        Rows{{0.9, 0.8, 0.2}, {0.8, 0.3, 0.4}, {0.7, 0.2, 0.6}});
        network.helper.SetPolicy("game-of-thrones");
        network.Install();
        best += network.RunJudged(2000000)->GetFinal().allocation == Allocation({1, 0, 2});
    }
    EXPECT_GE(best, 27);
}

ENE_TEST(PoliciesSurviveOddSizesLongHoldsAndLateStarts)
{
    UseCollisions();
    const auto random = MakeRandom();
    for (const std::string policy : {"musical-chairs", "rho-rand", "mctopm", "game-of-thrones"})
    {
        for (uint32_t i = 0; i < 9; ++i)
        {
            Config::SetDefault("ns3::ene::SlotwisePolicy::HoldSlots", UintegerValue(1 + i % 2 * 4));
            Network network(i % 4 == 0 ? Network::TABLE : Network::STATISTICAL,
                            MakeUniform(1 + i % 3, 1 + i / 3, *random, i % 2 * 2));
            network.helper.SetPolicy(policy);
            network.Install();
            network.applications.Get(0)->SetStartTime(Seconds(i));
            const Figures whole = network.RunJudged(6000)->GetWholeRun();
            EXPECT(whole.welfare >= 0 && whole.welfare <= 1.05 * whole.best);
            const bool toldN = policy == "rho-rand" || policy == "mctopm";
            EXPECT_EQ(TakeWarnings().find("no more stations than channels") != std::string::npos,
                      toldN && i % 3 > i / 3);
        }
    }
}

ENE_TEST(IndicesFollowTheirFormulas)
{
    UcbIndices indices(3);
    indices.Add(0, 0.3, 40);
    indices.Add(1, 0, 60);
    EXPECT_NEAR(indices.Get(0.5)[0], 0.3 + std::sqrt(std::log(100) / (2 * 40)), 1e-12);
    const std::vector<double> kl = indices.GetByDivergence();
    EXPECT(kl[0] > 0.3 && std::isinf(kl[2]));
    EXPECT_NEAR(0.3 * std::log(0.3 / kl[0]) + 0.7 * std::log(0.7 / (1 - kl[0])),
                std::log(100) / 40,
                1e-6);
    EXPECT_NEAR(kl[1], 1 - std::pow(100, -1.0 / 60), 1e-6);
}

ENE_TEST(NarrowerIndicesHaveLessRegret)
{
    UseCollisions();
    for (const std::string policy : {"mctopm", "rho-rand"})
    {
        std::map<std::string, double> regret;
        for (const std::string index : {"ucb1", "ucb", "kl-ucb"})
        {
            for (int run = 1; run <= 5; ++run)
            {
                RngSeedManager::SetRun(run);
                Network network(Network::STATISTICAL, Rows(3, {0.1, 0.3, 0.5, 0.7, 0.9}));
                network.helper.SetPolicy(policy + "[Index=" + index + "]");
                network.Install();
                regret[index] += network.RunJudged(2000)->GetWholeRun().regret;
            }
        }
        EXPECT_LE(regret["ucb"], 0.8 * regret["ucb1"]);
        EXPECT_LE(regret["kl-ucb"], 0.8 * regret["ucb1"]);
    }
}

ENE_TEST(GameOfThronesCanTakeThePapersExponent)
{
    UseCollisions();
    const auto run = [](const std::string& attributes) {
        Network network(Network::STATISTICAL, Rows(4, {0.2, 0.4, 0.6, 0.8, 0.9}));
        network.helper.SetPolicy("game-of-thrones" + attributes);
        network.Install();
        return network.RunJudged(5000)->GetWholeRun().welfare;
    };
    const double papers = run("[CPerStation=1.25]");
    EXPECT_EQ(papers, run("[C=5]"));
    EXPECT_EQ(TakeWarnings(), "");
    EXPECT(run("") != papers);
    EXPECT_HAS(TakeWarnings(), "game-of-thrones[CPerStation=1.2]");
}
