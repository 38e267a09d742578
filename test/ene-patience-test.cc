// SPDX-License-Identifier: GPL-2.0-only

#include "test-support.h"

using namespace ns3;
using namespace ns3::ene;
using namespace ns3::ene::test;

ENE_SUITE("ene-patience");

namespace
{

/// Stations 0 and 1 should hold the channels 0 and 1, though 2 and 3 would like to.
const Rows CONTESTED = {{0.95, 0.3, 0.5},
                        {0.4, 0.9, 0.5},
                        {0.7, 0.5, 0.6},
                        {0.5, 0.65, 0.6},
                        {0.45, 0.4, 0.7},
                        {0.5, 0.45, 0.6}};
const Allocation CONTESTED_BEST = {0, 1, 2, 2, 2, 2};
constexpr double CONTESTED_WELFARE = 0.95 + 0.9 + 2.5 / 4;

Figures
RunPatience(Network& network, uint64_t slots)
{
    network.helper.SetPolicy("patience");
    network.Install();
    return network.RunJudged(slots)->GetFinal();
}

Rows
ScaleContested(double scale)
{
    Rows rows = CONTESTED;
    for (auto& row : rows)
    {
        for (double& utility : row)
        {
            utility *= scale;
        }
    }
    return rows;
}

void
SetRewardNoise(double variance)
{
    Config::SetDefault("ns3::ene::StatisticalLink::NoiseVariance", DoubleValue(variance));
}

/// @return the largest welfare of all allocations that put at most one station on each channel
/// but the last
double
FindBestWithLastShared(const UtilityMatrix& utilities)
{
    double best = 0;
    ForEachAllocation(utilities, [&](const Allocation& allocation) {
        double welfare = 0;
        for (uint32_t n = 0; n < allocation.size(); ++n)
        {
            const auto load = std::count(allocation.begin(), allocation.end(), allocation[n]);
            if (load > 1 && allocation[n] + 1U < utilities.GetNChannels())
            {
                return;
            }
            welfare += utilities.Get(n, allocation[n]) / static_cast<double>(load);
        }
        best = std::max(best, welfare);
    });
    return best;
}

} // namespace

ENE_TEST(PatienceFindsTheBestAllocationOnBothLinks)
{
    for (const auto kind : {Network::STATISTICAL, Network::TABLE})
    {
        Network network(kind, CONTESTED);
        const Figures figures = RunPatience(network, 20000);
        EXPECT(figures.allocation == CONTESTED_BEST);
        EXPECT_GE(figures.welfare, 0.95 * CONTESTED_WELFARE);
    }
}

ENE_TEST(PatienceComesCloseToBruteForce)
{
    const auto random = MakeRandom();
    for (const auto& [stations, channels] : {std::pair(7U, 3U), {4U, 2U}, {3U, 5U}, {4U, 4U}})
    {
        double welfare = 0;
        double best = 0;
        for (int trial = 0; trial < 5; ++trial)
        {
            const UtilityMatrix utilities = MakeUniform(stations, channels, *random);
            Network network(Network::STATISTICAL, utilities);
            welfare += RunPatience(network, 30000).welfare;
            best += FindBestWithLastShared(utilities);
        }
        EXPECT_GE(welfare, 0.94 * best);
    }
}

ENE_TEST(PatienceFindsTheBestAllocationAtAnyScaleWithoutNoise)
{
    // The manual asks for more Patience where rewards are tiny.
    SetRewardNoise(0);
    for (const auto& [scale, patience] : {std::pair(1.0, 17.0), {0.2, 17.0}, {1e-4, 17e4}})
    {
        Config::SetDefault("ns3::ene::PatiencePolicy::Patience", DoubleValue(patience));
        Network network(Network::STATISTICAL, ScaleContested(scale));
        EXPECT(RunPatience(network, 40000).allocation == CONTESTED_BEST);
    }
}

ENE_TEST(PatienceUsesEveryChannelWhereRewardsAreFaint)
{
    // With a channel empty, no allocation has more than 0.65 of the best welfare.
    Network network(Network::STATISTICAL, ScaleContested(0.2));
    EXPECT_GE(RunPatience(network, 40000).welfare, 0.75 * 0.2 * CONTESTED_WELFARE);
}

ENE_TEST(PatienceGivesWayIfItHasAnotherGoodChannel)
{
    // Station 0 is the stronger on channel 0, and comes first, but has less to gain from it.
    Network network(Network::STATISTICAL, Rows{{0.95, 0.85, 0.1}, {0.8, 0.1, 0.1}});
    network.helper.SetPolicy("patience");
    network.Install();
    network.GetApplication(1)->SetStartTime(Seconds(4));
    EXPECT(network.RunJudged(10000)->GetFinal().allocation == Allocation({1, 0}));
}

ENE_TEST(PatienceLosesAChannelToASelfishNeighbour)
{
    // The best allocation is the opposite one, and has 1.05 in place of 0.6.
    Network network(Network::STATISTICAL, Rows{{0.95, 0.2}, {0.4, 0.1}});
    network.helper.SetPolicy("patience");
    network.helper.Install(network.stations.Get(0));
    network.helper.SetPolicy("ucb");
    network.helper.Install(network.stations.Get(1));
    network.helper.AssignStreams(0);
    EXPECT(network.RunJudged(10000)->GetFinal().allocation == Allocation({1, 0}));
}

ENE_TEST(PatienceAloneIsABandit)
{
    for (const auto& row : Rows{{0.5}, {0.8, 0.6, 0.2}, {0.2, 0.6, 0.8}, {0, 0.4, 0}})
    {
        Network network(Network::STATISTICAL, Rows{row});
        EXPECT_GE(RunPatience(network, 20000).welfare,
                  0.98 * *std::max_element(row.begin(), row.end()));
    }
}

ENE_TEST(PatienceTellsAnInterfererFromARival)
{
    // Every reward on channel 0 halves for good, just as if a rival had come.
    Network network(Network::STATISTICAL, Rows{{0.9, 0.3}, {0.2, 0.3}, {0.2, 0.3}});
    network.At(10000, [&network] {
        network.helper.GetLink()->SetUtilities(
            UtilityMatrix(Rows{{0.45, 0.3}, {0.1, 0.3}, {0.1, 0.3}}));
    });
    network.helper.SetPolicy("patience");
    network.Install();
    EXPECT_GE(network.RunJudged(20000)->GetFinal().welfare, 0.95 * (0.45 + 0.3));
}

ENE_TEST(PatienceLetsALateStationWinAndFillsItsPlaceAgain)
{
    for (const bool leaves : {false, true})
    {
        Network network(Network::STATISTICAL, Rows{{0.95, 0.5}, {0.6, 0.5}, {0.1, 0.5}});
        network.helper.SetPolicy("patience");
        network.Install();
        network.GetApplication(0)->SetStartTime(Seconds(10));
        if (leaves)
        {
            network.GetApplication(0)->SetStopTime(Seconds(30));
        }
        const Allocation expected = leaves ? Allocation{NO_CHANNEL, 0, 1} : Allocation{0, 1, 1};
        const Figures figures = network.RunJudged(50000)->GetFinal();
        EXPECT(figures.allocation == expected);
    }
}

ENE_TEST(PatienceIgnoresTheSlotNumber)
{
    std::vector<std::vector<double>> shares;
    for (const std::string most : {"0", "1e9"})
    {
        Network network(Network::STATISTICAL, CONTESTED);
        network.helper.SetPolicy("patience");
        network.Install();
        for (uint32_t n = 0; n < CONTESTED.size(); ++n)
        {
            network.GetApplication(n)->SetAttribute(
                "SlotOffset",
                StringValue("ns3::UniformRandomVariable[Min=0|Max=" + most + "]"));
        }
        shares.push_back(network.RunJudged(5000)->GetWholeRun().shares);
    }
    EXPECT(shares[0] == shares[1]);
}

ENE_TEST(PatienceAllowsForTheSwitchingDelay)
{
    // The delay is longer than a block.
    Network network(Network::STATISTICAL, CONTESTED);
    network.helper.GetLink()->SetAttribute("SwitchingDelay", UintegerValue(20));
    const Figures figures = RunPatience(network, 30000);
    EXPECT(figures.allocation == CONTESTED_BEST);
    EXPECT_GE(figures.welfare, 0.95 * CONTESTED_WELFARE);
}

ENE_TEST(PatienceSeparatesStationsThatCollide)
{
    // All rank the channels alike, so each order of the stations on the first three is best.
    Network network(Network::STATISTICAL, Rows(3, {0.9, 0.7, 0.5, 0.1}));
    network.helper.GetLink()->SetSharing(Link::COLLISION);
    EXPECT_GE(RunPatience(network, 40000).welfare, 0.95 * (0.9 + 0.7 + 0.5));
}

ENE_TEST(PatienceRunsOnOwnRadiosWithRewardsAboveOne)
{
    // These radios take turns, and deliver up to ten times what the link was told to expect.
    const std::vector<std::vector<uint32_t>> bytes = {{1200, 600}, {6000, 600}, {2400, 600}};
    const NodeContainer nodes(3);
    Allocation tuned(3, NO_CHANNEL);
    const auto link = CreateObject<ExternalLink>();
    link->Attach(nodes, 2, 2.4e6, [&tuned](uint32_t n, int32_t channel) { tuned[n] = channel; });
    std::function<void()> send = [&] {
        for (uint32_t n = 0; n < 3; ++n)
        {
            const auto load = std::count(tuned.begin(), tuned.end(), tuned[n]);
            link->Deliver(n, tuned[n] == NO_CHANNEL ? 0 : bytes[n][tuned[n]] / load);
        }
        Simulator::Schedule(MilliSeconds(2), [&send] { send(); });
    };
    Simulator::Schedule(MilliSeconds(1), [&send] { send(); });
    EneHelper helper;
    helper.UseLink(link);
    helper.SetPolicy("patience");
    helper.Install(nodes);
    helper.AssignStreams(0);
    helper.StopAfter(60000);
    const Ptr<Judge> judge = helper.EnableJudge();
    Simulator::Run();
    Simulator::Destroy();
    // One vigil can fill most of the final span here.
    EXPECT(judge->GetWholeRun().allocation == Allocation({1, 0, 1}));
    // Selfish stations would deliver 8.
    EXPECT_GE(judge->GetWholeRun().welfare, 1.1 * 8);
}

ENE_TEST(PatienceSharesTheChannelThatItIsTold)
{
    Config::SetDefault("ns3::ene::PatiencePolicy::SharedChannel", IntegerValue(0));
    Network network(Network::STATISTICAL, Rows{{0.9, 0.4}, {0.9, 0.9}, {0.9, 0.5}, {0.9, 0.4}});
    const Figures figures = RunPatience(network, 20000);
    EXPECT(figures.allocation == Allocation({0, 1, 0, 0}));

    const auto policy = ObjectFactory("ns3::ene::PatiencePolicy", "SharedChannel", IntegerValue(2))
                            .Create<AccessPolicy>();
    EXPECT_REFUSED(policy->Start(2, 0), "the last channel is 1");
}
