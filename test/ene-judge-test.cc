// SPDX-License-Identifier: GPL-2.0-only

#include "test-support.h"

using namespace ns3;
using namespace ns3::ene;
using namespace ns3::ene::test;

ENE_SUITE("ene-judge");

ENE_TEST(WorkedRun)
{
    // The best is 1.4 and the worst 0.3. Welfare is 0.9 for 60 slots, 1 for 35 and 1.4 for 5.
    Network network(Network::STATISTICAL, {{1, 0.2}, {0.8, 0.4}});
    network.Script(0, {{0, 60}, {1, 35}, {0, 5}});
    network.Script(1, {{0, 95}, {1, 5}});
    const auto judge = network.RunJudged(100, 2);
    const Figures whole = judge->GetWholeRun();
    EXPECT_NEAR(whole.welfare, 0.96, 1e-12);
    EXPECT_NEAR(whole.efficiency, 0.6, 1e-12);
    EXPECT_NEAR(whole.regret, 44, 1e-10);
    EXPECT(whole.allocation == Allocation({0, 0}));
    EXPECT_NEAR(judge->GetFinal().welfare, 1.2, 1e-12); // the last tenth
    EXPECT_NEAR(judge->GetFinal().jain, 0.5 * 1.44 / (0.36 + 0.36), 1e-12);
    EXPECT_NEAR(judge->GetSeries().at(0).regret, 25, 1e-10);
    EXPECT_NEAR(judge->GetSeries().at(1).recent.welfare, 1.02, 1e-12);
    EXPECT_EQ(judge->GetNote(), "");
}

ENE_TEST(FinalIsTheLatestExploitation)
{
    // By default ENE exploits in slots 15000 to 55000 and from 109000 to 189000.
    for (const auto& [slots, start, end] : {std::tuple{10000, 9000, 10000},
                                            {20000, 15000, 20000},
                                            {109000, 15000, 55000},
                                            {200000, 109000, 189000}})
    {
        Network network(Network::STATISTICAL, Rows(2, {1, 0.5}));
        network.Install();
        const auto judge = network.RunJudged(slots);
        EXPECT_EQ(judge->GetFinal().start, start);
        EXPECT_EQ(judge->GetFinal().end, end);
        EXPECT_EQ(judge->GetNote().empty(), slots > 10000);
    }
}

ENE_TEST(RegretIsAgainstTheOptimumOfTheTime)
{
    Network network(Network::STATISTICAL, Rows(2, {1, 0.5}));
    network.Script(0, {{0, FOREVER}});
    network.Script(1, {{0, FOREVER}});
    network.stations.Get(1)->GetApplication(0)->SetStartTime(MilliSeconds(2 * 10));
    network.At(20,
               [&] { network.helper.GetLink()->SetUtilities(UtilityMatrix(Rows(2, {0.1, 0.9}))); });
    const auto series = network.RunJudged(30, 3)->GetSeries();
    EXPECT_NEAR(series[0].recent.regret, 0, 1e-12);
    EXPECT_NEAR(series[1].recent.regret, 10 * 0.5, 1e-12);
    EXPECT_NEAR(series[2].recent.regret, 10 * 0.9, 1e-12);
    EXPECT_NEAR(series[2].regret, 14, 1e-12);
}

ENE_TEST(SilenceThatBeatsTheBestIsExplained)
{
    Network network(Network::STATISTICAL, Rows{{1}, {0}});
    network.Script(0, {{0, FOREVER}});
    network.Script(1, {});
    const auto judge = network.RunJudged(10);
    EXPECT_EQ(judge->GetWholeRun().regret, 0);
    EXPECT_HAS(judge->GetNote(), "silent");
}

ENE_TEST(NothingToJudgeGivesNoFigure)
{
    Network dead(Network::STATISTICAL, Rows(2, {0, 0}));
    dead.Install();
    auto judge = dead.RunJudged(100);
    EXPECT(std::isnan(judge->GetWholeRun().efficiency) && std::isnan(judge->GetFinal().jain));
    EXPECT_HAS(judge->GetNote(), "every link is dead");

    Network left(Network::STATISTICAL, Rows(1, {1, 0.5}));
    left.helper.SetPolicy("oracle");
    left.Install();
    left.applications.Stop(MilliSeconds(100));
    judge = left.RunJudged(100);
    EXPECT(judge->GetWholeRun().efficiency == 1 && std::isnan(judge->GetFinal().efficiency));
    EXPECT_EQ(judge->GetNote(), "no station ran in the final span, so there is no efficiency");
}

ENE_TEST(FairnessIsAmongThoseThatRan)
{
    Network network(Network::STATISTICAL, Rows(3, {1, 1, 1}));
    network.helper.SetPolicy("oracle");
    network.Install();
    network.applications.Get(2)->SetStopTime(MilliSeconds(20));
    const auto judge = network.RunJudged(100);
    EXPECT_NEAR(judge->GetFinal().jain, 1, 1e-12);
    EXPECT_NEAR(judge->GetWholeRun().jain, 1, 1e-12);
    EXPECT(judge->GetWholeRun().reference == Reference::TRACKING &&
           judge->GetFinal().reference == Reference::FIXED);
}

ENE_TEST(EarlyStopStillHasAFinalFigure)
{
    Network network(Network::STATISTICAL, Rows(1, {1, 0.5, 0}));
    network.Script(0, {{0, 800}, {1, FOREVER}});
    Simulator::Stop(Seconds(2));
    const auto judge = network.RunJudged(1000000);
    EXPECT_NEAR(judge->GetFinal().start, 900, 5);
    EXPECT_EQ(judge->GetFinal().efficiency, 0.5);
    EXPECT_EQ(judge->GetNote(), "only 1000 of the 1000000 slots have run");
}

ENE_TEST(TableFromATraceSinkTakesEffectOnce)
{
    for (auto kind : {Network::STATISTICAL, Network::TABLE})
    {
        // The table is replaced as each slot's hold ends, and is dead in every third slot.
        Network network(kind, Rows(1, {1, 1}));
        network.helper.SetPolicy("random");
        network.Install();
        Link* link = PeekPointer(network.helper.GetLink());
        Listen<uint64_t, const Hold&, double>(network.GetApplication(0),
                                              "Reward",
                                              [link](uint64_t slot, const Hold&, double) {
                                                  const double utility = slot % 3 == 0 ? 0 : 1;
                                                  link->SetUtilities(
                                                      UtilityMatrix(Rows(1, {utility, utility})));
                                              });
        const auto judge = network.RunJudged(300);
        EXPECT_NEAR(judge->GetMeter()->GetWholeRun().welfare, 2.0 / 3, 1e-12);
        EXPECT_NEAR(judge->GetWholeRun().welfare, 2.0 / 3, 1e-12);
        EXPECT_NEAR(judge->GetWholeRun().best, 2.0 / 3, 1e-12);
        EXPECT_EQ(judge->GetNote(),
                  "best and worst differ by no more than 2%, so efficiency is welfare / best");
    }
}

ENE_TEST(BriefSearchesAtEachJoinStayNearTheFullOnes)
{
    const UtilityMatrix u = MakeUniform(20, 10, *MakeRandom());
    Network network(Network::STATISTICAL, u);
    network.helper.SetPolicy("random", "HoldGrowth", DoubleValue(1));
    network.Install();
    double best = 0;
    std::vector<uint32_t> running;
    for (uint32_t n = 0; n < 20; ++n)
    {
        running.push_back(n);
        if (n >= 14)
        {
            network.applications.Get(n)->SetStartTime(MilliSeconds(2 * (n - 14)));
            best += FindOptimum(u.Select(running)).best / 6;
        }
    }
    network.helper.StopAfter(1000000);
    const auto judge = Judge::Attach(network.helper.GetLink(), u, {6});
    Simulator::Run();
    EXPECT_NEAR(judge->GetSeries().at(0).recent.best, best, 0.02 * best);
    EXPECT_GE(judge->GetSeries().at(0).recent.bound, best);
    EXPECT_EQ(judge->GetFinal().best, FindOptimum(u).best);
}

ENE_TEST(NewTruthResumesReporting)
{
    Network network(Network::STATISTICAL, Rows(1, {1, 0.5}));
    network.Script(0, {{1, FOREVER}});
    network.helper.StopAfter(30);
    const auto judge = network.helper.EnableJudge(3);
    network.At(10, [judge] { judge->SuspendTruth("a test"); });
    network.At(20, [judge] { judge->SetTruth(UtilityMatrix(Rows(1, {0.7, 0.5}))); });
    Simulator::Run();
    const auto series = judge->GetSeries();
    EXPECT(std::isnan(series[1].recent.regret) && std::isnan(series[2].regret));
    EXPECT_NEAR(series[2].recent.regret, 2, 1e-12);
    EXPECT_EQ(judge->GetNote(), "not reported from slot 10: a test");
}
