// SPDX-License-Identifier: GPL-2.0-only

#include "test-support.h"

using namespace ns3;
using namespace ns3::ene;
using namespace ns3::ene::test;

ENE_SUITE("ene-timeline");

ENE_TEST(CallsMayComeInAnyOrder)
{
    std::string order = "ijlsv"; // sorted, for the permutations
    std::set<std::string> outcomes;
    int runs = 0;
    do
    {
        Network network(std::vector<double>{20, 40});
        network.helper.SetPolicy("oracle");
        Ptr<Judge> judge;
        for (char call : order)
        {
            switch (call)
            {
            case 'i':
                network.helper.Install(network.stations).Start(MilliSeconds(20));
                break;
            case 'j':
                judge = network.helper.EnableJudge(4);
                break;
            case 'l':
                network.helper.GetLink()->SetAttribute("SlotDuration", TimeValue(MilliSeconds(1)));
                break;
            case 's':
                network.helper.StopAfter(100);
                break;
            default:
                network.helper.Survey(3);
            }
        }
        Simulator::Run();
        const Time length = Simulator::Now() - network.helper.GetLink()->GetClock().GetTime(0);
        Simulator::Destroy();
        std::ostringstream outcome;
        outcome << length.GetMilliSeconds() << " ms, " << judge->GetSeries().size()
                << " points, ran " << judge->GetMeter()->GetWholeRun().slotsRun[1]
                << ", efficiency " << judge->GetWholeRun().efficiency << judge->GetNote();
        outcomes.insert(outcome.str());
        ++runs;
    } while (std::next_permutation(order.begin(), order.end()));
    EXPECT(runs == 120 && outcomes.size() == 1);
    EXPECT_EQ(*outcomes.rbegin(), "100 ms, 4 points, ran 80, efficiency 1");
}

ENE_TEST(ASurveyNeverShiftsOrCutsAnotherNetwork)
{
    // Each network is set up whole before the next exists, and only the first has a horizon.
    std::vector<Network> networks;
    std::vector<Ptr<Judge>> judges;
    int leaders = 0;
    networks.reserve(3);
    for (int i = 0; i < 3; ++i)
    {
        Network& network =
            i < 2 ? networks.emplace_back(std::vector<double>{10, 30})
                  : networks.emplace_back(Network::STATISTICAL, Rows{{1, 0.5}, {0.6, 0.9}});
        network.helper.Survey(50);
        network.helper.SetPolicy("signalling", "MaxStations", UintegerValue(4));
        network.Install();
        for (uint32_t n = 0; n < 2; ++n)
        {
            Listen<uint32_t>(network.GetApplication(n)->GetPolicy(),
                             "Leader",
                             [&leaders](uint32_t) { ++leaders; });
        }
        if (i == 0)
        {
            network.helper.StopAfter(20000);
        }
        judges.push_back(network.helper.EnableJudge());
    }
    Simulator::Run();
    EXPECT_EQ(leaders, 3);
    for (int i = 0; i < 3; ++i)
    {
        const SlotClock& clock = networks[i].helper.GetLink()->GetClock();
        EXPECT_EQ(clock.GetTime(0), networks[0].helper.GetLink()->GetClock().GetTime(0));
        EXPECT_EQ(clock.GetHorizon(), 20000);
        EXPECT_EQ(judges[i]->GetMeter()->GetWholeRun().slotsRun[0], 20000);
        EXPECT_EQ(judges[i]->GetFinal().efficiency, 1);
    }
}

ENE_TEST(RunningNetworkGoesOnDuringASurvey)
{
    Network first(Network::STATISTICAL, Rows(1, {1}));
    first.Script(0, {{0, FOREVER}});
    first.helper.StopAfter(1000);
    Simulator::Stop(Seconds(1));
    Simulator::Run();
    Network second(std::vector<double>{10});
    second.helper.Survey(100);
    second.Script(0, {{0, FOREVER}});
    second.Run(1000);
    EXPECT_EQ(first.helper.GetLink()->GetEarned(0), 1000);
    EXPECT_EQ(second.helper.GetLink()->GetEarned(0), 1000);
}

ENE_TEST(SimulatorStopsAfterTheLongerNetwork)
{
    Network longer(Network::TABLE, Rows(1, {1}));
    Network shorter(Network::TABLE, Rows(1, {1}));
    longer.Script(0, {{0, FOREVER}});
    shorter.Script(0, {{0, FOREVER}});
    longer.helper.StopAfter(200);
    shorter.Run(100);
    EXPECT_EQ(longer.helper.GetLink()->GetEarned(0), 200);
    EXPECT_EQ(shorter.helper.GetLink()->GetEarned(0), 100);
}

namespace
{

/// Starts four stations at @p first seconds and the following @p spread, and runs 200 s from then.
Ptr<Judge>
StartLate(const char* policy, uint32_t run, double first, double spread)
{
    RngSeedManager::SetRun(run);
    Config::SetDefault("ns3::ene::SignallingPolicy::MaxStations", UintegerValue(8));
    Network network(Network::STATISTICAL, MakeUniform(4, 2, *MakeRandom()));
    network.helper.SetPolicy(policy);
    network.Install();
    for (uint32_t n = 0; n < 4; ++n)
    {
        network.applications.Get(n)->SetStartTime(Seconds(first + spread * n / 3));
    }
    return network.RunJudged(500 * (first + 200));
}

} // namespace

ENE_TEST(SchedulesBeginWithTheFirstStation)
{
    for (const char* policy : {"ene", "signalling"})
    {
        const Figures onTime = StartLate(policy, 1, 0, 0)->GetFinal();
        const auto late = StartLate(policy, 1, 30, 0);
        EXPECT_EQ(late->GetFinal().start, onTime.start + 15000);
        EXPECT_NEAR(late->GetFinal().efficiency, onTime.efficiency, 1e-9);
        EXPECT(late->GetWholeRun().reference == Reference::FIXED);
        EXPECT_EQ(late->GetNote(), "");
    }
}

ENE_TEST(StartsSpreadOverASecondCostNothing)
{
    double sum = 0;
    for (uint32_t run = 1; run <= 300; ++run) // many, as rare weak stations decide it
    {
        sum += StartLate("signalling", run, 1, 1)->GetFinal().efficiency;
    }
    EXPECT_GE(sum / 300, 0.99);
    EXPECT_HAS(StartLate("signalling", 1, 1, 10)->GetNote(),
               "started after the final epoch had begun");
}
