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
    network.At(20, [&] {
        network.helper.GetLink()->SetUtilities(UtilityMatrix(Rows(2, {0.1, 0.9})));
    });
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

ENE_TEST(StaleTruthIsNotReported)
{
    for (const std::string change : {"none", "moved", "gets"})
    {
        Network network(std::vector<double>{10, 40});
        network.helper.Survey(2);
        network.helper.SetPolicy("oracle");
        network.Install();
        network.At(2000, [&] {
            if (change == "moved")
            {
                network.stations.Get(1)->GetObject<MobilityModel>()->SetPosition({44, 0, 0});
            }
            else if (change == "gets")
            {
                DynamicCast<TdmaNetDevice>(network.devices.Get(1))
                    ->GetPhy()
                    ->SetAttribute("TxPower", DoubleValue(-10));
            }
        });
        const auto judge = network.RunJudged(4000, 8);
        EXPECT_EQ(judge->GetSeries()[0].regret, 0);
        EXPECT_EQ(std::isnan(judge->GetSeries()[4].recent.efficiency), change != "none");
        EXPECT_EQ(std::isnan(judge->GetWholeRun().regret), change != "none");
        EXPECT_HAS(judge->GetNote(), change == "none" ? "" : change);
    }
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
