// SPDX-License-Identifier: GPL-2.0-only

#include "test-radio.h"

using namespace ns3;
using namespace ns3::ene;
using namespace ns3::ene::test;

ENE_SUITE("ene-survey");

ENE_TEST(SlowAndPeriodicChangesTouchAllLinksAlike)
{
    // The survey takes 8.8 s, and a pass 0.176 s.
    for (double period : {8.8, 0.176, 0.088})
    {
        Network network(std::vector<double>(4, 10));
        AddJammer(network, 1, Seconds(period), 0.5);
        const UtilityMatrix u = network.helper.Survey(1000);
        for (uint32_t n = 0; n < 4; ++n)
        {
            // Where the jammer is in step with the passes, a link has 50 tosses of a coin.
            EXPECT_NEAR(u.Get(n, 0), 0.5, period > 1 ? 0.03 : 3 * 0.5 / std::sqrt(50));
            EXPECT_EQ(u.Get(n, 1), 1);
        }
        Simulator::Destroy();
    }
}

ENE_TEST(StatisticalLinkGivesItsTable)
{
    Network network(Network::STATISTICAL, Rows{{0.3, 0.7}});
    EXPECT(network.helper.Survey() == UtilityMatrix(Rows{{0.3, 0.7}}));
    EXPECT(Simulator::Now().IsZero());
}

ENE_TEST(SurveyOfAnotherWorldIsRefused)
{
    const auto build = [](EneHelper& helper, uint32_t otherNodes, int64_t stream) {
        const NodeContainer others(otherNodes);
        const NodeContainer stations = MakeNodes({35, 45, 55});
        helper.InstallDevices(MakeNodes({0}).Get(0), stations);
        helper.Install(stations);
        helper.AssignStreams(stream);
    };
    EneHelper twin;
    build(twin, 0, 0);
    const UtilityMatrix truth = twin.Survey(2);
    for (const auto& [otherNodes, stream] : {std::pair{0, 0}, {1, 0}, {0, 7}})
    {
        for (bool throughTheJudge : {false, true})
        {
            Simulator::Destroy();
            EneHelper helper;
            build(helper, otherNodes, stream);
            if (throughTheJudge)
            {
                Judge::Attach(helper.GetLink(), truth, {});
            }
            else
            {
                helper.SetTruth(truth);
            }
            EXPECT_HAS(GetRefusalOfRun(),
                       otherNodes + stream == 0 ? "(not refused)" : "other shadowing");
        }
    }
}

ENE_TEST(WrongUtilitiesFromElsewhereAreNoticed)
{
    Network network(std::vector<double>{40});
    const double utility = GetUtility(GetReceivedMilliwatts(40) / NOISE_MILLIWATTS);
    network.helper.SetTruth(UtilityMatrix(Rows(1, {1.05 * utility, 0.1})));
    network.helper.SetPolicy("oracle");
    network.Install();
    const auto judge = network.RunJudged(1000);
    EXPECT_NEAR(judge->GetWholeRun().best, utility, 1e-6);
    EXPECT_HAS(judge->GetNote(), "not those that the judge was told");
}

ENE_TEST(MisplacedCallsSayWhatToMove)
{
    Network stopped(std::vector<double>{10});
    Simulator::Stop(MilliSeconds(50));
    EXPECT_REFUSED(stopped.helper.Survey(), "move Simulator::Stop after Survey");
    Simulator::Destroy();

    Network running(std::vector<double>{10});
    running.Install();
    running.Run(10);
    EXPECT_REFUSED(running.helper.Survey(), "move Survey before Simulator::Run");
    EXPECT_REFUSED(running.helper.EnableJudge(), "before Simulator::Run");
}
