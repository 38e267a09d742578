// SPDX-License-Identifier: GPL-2.0-only

#include "test-radio.h"
#include "test-senses.h"
#include "test-study.h"

using namespace ns3;
using namespace ns3::ene;
using namespace ns3::ene::test;

ENE_SUITE("ene-collision");

ENE_TEST(RandomChoiceGivesSlottedAlohasFormula)
{
    // A station is alone with probability (1 - 1 / M) ^ (N - 1).
    constexpr uint64_t SLOTS = 30000;
    UseCollisions();
    Config::SetDefault("ns3::ene::TdmaLink::Capture", BooleanValue(false));
    const std::vector<double> distances{3, 12, 25, 40, 55};
    const double alone = std::pow(0.5, distances.size() - 1);
    Rows rows;
    double sum = 0;
    for (const double distance : distances)
    {
        rows.emplace_back(2, GetUtility(GetReceivedMilliwatts(distance) / NOISE_MILLIWATTS));
        sum += rows.back()[0];
    }
    for (int kind = 0; kind < 3; ++kind)
    {
        Network network = kind == 0   ? Network(distances)
                          : kind == 1 ? Network(Network::TABLE, rows)
                                      : Network(Network::STATISTICAL, rows);
        network.helper.SetPolicy("random");
        network.Install();
        const Measurement m = network.RunJudged(SLOTS)->GetMeter()->GetWholeRun();
        EXPECT_NEAR(m.welfare, alone * sum, 0.01); // four standard errors
        EXPECT_NEAR(m.collisionRate, 1 - alone, 0.003);
    }
}

ENE_TEST(StrongFrameIsCapturedAsItsSinrAllows)
{
    UseCollisions();
    for (const bool capture : {true, false})
    {
        Config::SetDefault("ns3::ene::TdmaLink::Capture", BooleanValue(capture));
        Network network({5, 25});
        network.helper.Survey(20);
        network.Script(0, {{0, FOREVER}});
        network.Script(1, {{0, FOREVER}});
        const Figures whole = network.RunJudged(20000)->GetWholeRun();
        // The near station keeps the best rate, which needs an SINR of about 126.
        const double sinr =
            GetReceivedMilliwatts(5) / (GetReceivedMilliwatts(25) + NOISE_MILLIWATTS);
        EXPECT_NEAR(whole.shares[0], capture ? 1 / (1 + std::pow(126 / sinr, 8)) : 0, 0.015);
        EXPECT_EQ(whole.shares[1], 0);
        EXPECT_EQ(whole.measured, capture);
        EXPECT(whole.exact);
        EXPECT_NEAR(whole.best, 1 + GetUtility(GetReceivedMilliwatts(25) / NOISE_MILLIWATTS), 1e-3);
    }
}

ENE_TEST(PolicyIsToldItsCollisionsAndASampleOnBothLinks)
{
    UseCollisions();
    Config::SetDefault("ns3::ene::StatisticalLink::NoiseVariance", DoubleValue(0));
    for (const Network::Kind kind : {Network::STATISTICAL, Network::TABLE})
    {
        Network network(kind, Rows{{1, 0}, {1, 1}});
        const auto told = SensingPolicy::Install(network.stations.Get(0),
                                                 "collisions sample",
                                                 {{0, 10}, {0, 1}, {1, 4}, {NO_CHANNEL, 2}});
        network.Script(1, {{0, 3}, {1, 7}, {0, 1}, {1, 6}});
        const Measurement m = network.RunJudged(17)->GetMeter()->GetWholeRun();
        const Rows expected{{0.7, 0.3, 1}, {0, 1, 1}, {0, 1, 0}, {0, 0, 0}};
        for (size_t i = 0; i < expected.size(); ++i)
        {
            EXPECT_NEAR(told->rewards.at(i), expected[i][0], 1e-12);
            EXPECT_NEAR(told->collisions.at(i), expected[i][1], 1e-12);
            EXPECT_NEAR(told->samples.at(i), expected[i][2], 1e-12);
        }
        EXPECT_NEAR(m.collisionRate, 16.0 / 32, 1e-12);
        EXPECT_REFUSED(told->GetBusyShares(), "its GetSenses does not declare that");
        EXPECT_REFUSED(told->GetStationCount(), "its GetSenses does not declare that");
    }
}

ENE_TEST(SampleFollowsATableThatChangesWithinAHold)
{
    UseCollisions();
    Config::SetDefault("ns3::ene::StatisticalLink::NoiseVariance", DoubleValue(0));
    Network network(Network::STATISTICAL, Rows{{0.8}, {1}});
    const auto told = SensingPolicy::Install(network.stations.Get(0), "sample", {{0, 10}});
    network.Script(1, {{0, FOREVER}});
    network.At(4, [&] { network.helper.GetLink()->SetUtilities(UtilityMatrix(Rows{{0.3}, {1}})); });
    const Figures whole = network.RunJudged(10)->GetWholeRun();
    EXPECT_NEAR(told->samples.at(0), 0.4 * 0.8 + 0.6 * 0.3, 1e-12);
    EXPECT(whole.welfare == 0 && whole.best == 1);
    EXPECT_REFUSED(told->GetCollisions(), "its GetSenses does not declare that");
}

ENE_TEST(PacketsCollideOnlyWhenBothStationsHaveSome)
{
    UseCollisions();
    Config::SetDefault("ns3::ene::TdmaLink::Reward", StringValue("goodput"));
    Network network(Network::TABLE, Rows{{1}, {1}});
    network.Script(0, {{0, FOREVER}});
    network.Script(1, {{0, FOREVER}});
    const auto send = [&network](uint32_t from, uint32_t to) {
        network.devices.Get(from)->Send(Create<Packet>(100),
                                        network.devices.Get(to)->GetAddress(),
                                        1);
    };
    network.At(1, [&] { send(1, 0); });
    network.At(2, [&] { send(2, 0); });
    network.At(5, [&] { // these two meet in the first try and in all seven retries
        send(1, 0);
        send(2, 0);
        send(0, 1);
        send(0, 2);
    });
    const Measurement m = network.RunJudged(30)->GetMeter()->GetWholeRun();
    EXPECT_EQ(m.traffic.uplink.deliveredPackets, 2);
    EXPECT_EQ(m.traffic.uplink.droppedBytes, 200);
    EXPECT_EQ(m.traffic.downlink.deliveredPackets, 2);
    EXPECT_NEAR(m.collisionRate, 16.0 / 18, 1e-12);
}

ENE_TEST(SharingMayBeSetInAnyOrderOrIsRefused)
{
    const UtilityMatrix table(Rows{{1, 0.5}, {0.9, 0.1}, {0.2, 0.2}});
    for (const bool early : {true, false})
    {
        const NodeContainer stations(3);
        EneHelper helper;
        if (early)
        {
            helper.SetSharing(Link::COLLISION);
        }
        helper.InstallStatisticalLink(stations, table);
        helper.SetPolicy("oracle");
        helper.Install(stations);
        const auto judge = Judge::Attach(helper.GetLink(), table, {100}, FindOptimum(table));
        if (!early)
        {
            helper.GetLink()->SetAttribute("Sharing", StringValue("collision"));
        }
        helper.StopAfter(100);
        Simulator::Run();
        EXPECT_REFUSED(helper.GetLink()->SetSharing(Link::EVEN), "before Simulator::Run");
        Simulator::Destroy();
        EXPECT_NEAR(judge->GetWholeRun().welfare, 1.4, 1e-12);
        EXPECT_NEAR(judge->GetWholeRun().efficiency, 1, 1e-12);
        EXPECT(judge->GetWholeRun().allocation == Allocation({1, 0, NO_CHANNEL}));
    }
    Network late(Network::STATISTICAL, table);
    late.helper.SetSharing(Link::COLLISION);
    late.Install();
    EXPECT_HAS(GetRefusalOfRun(), "SetSharing has no effect");
}

ENE_TEST(EveryScenarioOfOneCellHasAnOracleThatNeverCollides)
{
    for (const char* scenario : {"paper-random",
                                 "uniform",
                                 "geometry",
                                 "near-and-far",
                                 "fading",
                                 "bursty",
                                 "churn",
                                 "walking"})
    {
        StudyOptions options = MakeOptions(GetPath(scenario));
        options.scenario = scenario;
        options.sharing = "collision";
        options.link = "packet";
        options.policy = "oracle,random";
        options.trials = 1;
        const auto rows = ParseCsv(RunAndRead(options));
        EXPECT_NEAR(GetNumber(rows[0], "efficiency"), 1, 0.03);
        EXPECT_EQ(GetNumber(rows[0], "collision_rate"), 0);
        EXPECT_EQ(GetNumber(rows[0], "welfare_worst"), 0);
        EXPECT_GE(GetNumber(rows[1], "collision_rate"), 0.3);
        // Only where signals vary can capture beat the best assignment.
        EXPECT_EQ(rows[1].at("note").find("with capture") != std::string::npos,
                  rows[1].at("reference") == "hindsight");
    }
}

ENE_TEST(SimulatedReferenceMayLeaveAStationIdle)
{
    StudyOptions options = MakeOptions(GetPath("traffic"));
    options.scenario = "uniform";
    options.stations = 2;
    options.channels = 1;
    options.sharing = "collision";
    options.traffic = "cbr[Rate=20Mbps]";
    options.policy = "oracle";
    options.slots = 200;
    options.trials = 1;
    const CsvRow row = ParseCsv(RunAndRead(options)).at(0);
    EXPECT_HAS(row.at("allocation_final"), "-1");
    EXPECT_GE(GetNumber(row, "goodput_mbps"), 1);
}

ENE_TEST(LinkThatCannotTellASenseRefusesThePolicyByName)
{
    const auto getRefusal = [this](const char* policy, const char* sharing) {
        StudyOptions options = MakeOptions(GetPath("refused"));
        options.scenario = "geometry";
        options.policy = policy;
        options.sharing = sharing;
        return GetRefusal([&options] { RunAndRead(options); });
    };
    EXPECT_HAS(getRefusal("ucb,mctopm", "even"), "the policy mctopm senses its collisions");
    EXPECT_HAS(getRefusal("musical-chairs", "even"), "use --sharing=collision");
    EXPECT_HAS(getRefusal("claim", "collision"), "the policy claim counts its turns");
    EXPECT_HAS(getRefusal("least-congested", "even"), "the policy least-congested senses the busy");
    EXPECT_HAS(getRefusal("ucb", "aloha"), "not one of even, collision");
    Config::SetDefault("ns3::ene::TdmaLink::GrantLoss", DoubleValue(0.1));
    EXPECT_HAS(getRefusal("ucb", "collision"), "there are no grants");
    EXPECT(!std::filesystem::exists(GetPath("refused")));
}

ENE_TEST(ResultsSayWhatEachPolicyWasTold)
{
    StudyOptions options = MakeOptions(GetPath("told"));
    options.scenario = "uniform";
    options.channels = 5;
    options.sharing = "collision";
    options.policy = "mctopm,musical-chairs,ucb,ene";
    options.trials = 1;
    std::ostringstream report;
    RunStudy(options, report);
    EXPECT_HAS(report.str(), "mctopm (told collisions, sample, N)");
    const auto rows = ParseCsv(ReadText(GetPath("told/summary.csv")));
    EXPECT_EQ(rows.at(0).at("senses"), "collisions sample stations");
    EXPECT_EQ(rows.at(1).at("senses"), "collisions");
    EXPECT_EQ(rows.at(2).at("senses"), "");
    EXPECT_HAS(ReadText(GetPath("told/trials.csv")), "but here they collide");
    options.resume = true;
    options.sharing = "even";
    options.policy = "ucb";
    EXPECT_REFUSED(RunStudy(options, report), "Sharing was \"collision\"");
}
