// SPDX-License-Identifier: GPL-2.0-only

#include "test-traffic.h"

#include <iostream>

using namespace ns3;
using namespace ns3::ene;
using namespace ns3::ene::test;

ENE_SUITE("ene-traffic-report");

namespace
{

/// Runs a network with a report. @return what that prints
std::string
RunWithReport(Network& network, const std::string& folder, uint64_t slots)
{
    network.helper.StopAfter(slots);
    network.helper.EnableReport(folder);
    Simulator::Run();
    std::ostringstream printed;
    std::streambuf* const terminal = std::cout.rdbuf(printed.rdbuf());
    Simulator::Destroy();
    std::cout.rdbuf(terminal);
    return printed.str();
}

} // namespace

ENE_TEST(StudyShowsRatesInAUnitThatFitsAndNoPlotTwice)
{
    for (const auto& [rate, unit, shown] : {std::tuple{400, "bit/s", " 400.000"},
                                            {40000, "kb/s", " 40.000"},
                                            {2000000, "Mb/s", " 2.000"}})
    {
        StudyOptions options =
            MakeTrafficOptions(GetPath("study"),
                               Rows(1, {1}),
                               "cbr[Rate=" + std::to_string(rate) +
                                   "bps|PacketSize=" + (rate > 1e6 ? "500" : "5") + "]");
        options.slots = 500;
        std::ostringstream report;
        RunStudy(options, report);
        EXPECT_HAS(report.str(), std::string("offered, ") + unit);
        EXPECT_HAS(report.str(), shown);
        const CsvRow row = ParseCsv(ReadText(GetPath("study/trials.csv"))).at(0);
        EXPECT_NEAR(GetNumber(row, "offered_mbps") * 1e6, rate, 1e-3);
        EXPECT_HAS(ReadText(GetPath("study/stations.plt")), std::string("goodput, ") + unit);
        EXPECT(!std::filesystem::exists(GetPath("study/efficiency.plt")));
    }
}

ENE_TEST(RunShowsSmallRatesBesideLargeOnes)
{
    RewardGoodput();
    Network network(Network::TABLE, Rows(2, {1, 1}));
    network.Script(0, {{0, FOREVER}});
    network.Script(1, {{1, FOREVER}});
    Offer(network, 0, 0, 500, 1, 1000); // 2 Mb/s over the 2 s
    Offer(network, 1, 0, 1, 1, 30);     // 120 bit/s
    const std::string printed = RunWithReport(network, GetPath("out"), 1000);
    EXPECT_HAS(printed, "traffic, Mb/s");
    EXPECT_HAS(printed, " 0.00012  0.00012 ");

    Network slow(Network::TABLE, Rows(1, {1}));
    slow.Script(0, {{0, FOREVER}});
    Offer(slow, 0, 0, 1, 1, 30);
    const std::string alone = RunWithReport(slow, GetPath("out"), 1000);
    EXPECT_HAS(alone, " 120.000  120.000 ");
    EXPECT_HAS(alone, "delivered, bit/s");
    EXPECT_EQ(Count(alone + ReadText(GetPath("out/efficiency.plt")), "Mb/s"), 0);
}

ENE_TEST(ShortRunHasAHundredRowsOfThroughput)
{
    Network network(Network::TABLE, Rows(1, {1, 0}));
    network.Script(0, {{0, 150}, {1, FOREVER}});
    RunWithReport(network, GetPath("out"), 300);
    const auto rows = ParseCsv(ReadText(GetPath("out/throughput.csv")));
    EXPECT_EQ(rows.size(), 100);
    for (size_t i = 0; i < rows.size(); ++i)
    {
        EXPECT_EQ(GetNumber(rows[i], "slot"), 3 * i);
        EXPECT_EQ(GetNumber(rows[i], "reward"), i < 50);
    }
}

ENE_TEST(NoteTellsSwitchingFromHavingNoPackets)
{
    RewardGoodput();
    Config::SetDefault("ns3::ene::Link::SwitchingDelay", UintegerValue(2));
    for (const bool hops : {false, true})
    {
        for (const bool packets : {false, true})
        {
            Network network(Network::TABLE, Rows(1, {1, 1}));
            std::vector<Hold> holds(100);
            for (size_t i = 0; i < holds.size(); ++i)
            {
                holds[i] = {hops && i % 2 == 1 ? 1 : 0, 1};
            }
            network.Script(0, holds);
            Offer(network, 0, 10, packets ? 20 : 10);
            EXPECT_EQ(Count(network.RunJudged(100)->GetNote(), "switching channels"), hops);
            EXPECT_EQ(Count(TakeWarnings(), "no station had a packet"), !packets);
        }
    }
}

ENE_TEST(NoteCallsNoLinkDeadThatIsMerelyUnused)
{
    Network network(Network::TABLE, Rows{{0}, {1}});
    network.Script(0, {{0, FOREVER}});
    const std::string note = network.RunJudged(100)->GetNote();
    EXPECT_HAS(note, "even the best allocation delivers nothing");
    EXPECT_EQ(Count(note, "dead"), 0);
}

ENE_TEST(TrafficThatCannotFlowIsRefused)
{
    // A frame in a slot of 100 us holds 735 bytes, of which a packet's header takes 14.
    Config::SetDefault("ns3::ene::Link::SlotDuration", TimeValue(MicroSeconds(100)));
    const auto run = [this](const std::string& traffic) {
        StudyOptions options = MakeTrafficOptions(GetPath("study"), Rows(1, {1}), traffic);
        options.slots = 200;
        return ParseCsv(RunAndRead(options)).at(0);
    };
    EXPECT_EQ(GetNumber(run("cbr[PacketSize=721]"), "loss"), 0);
    EXPECT_REFUSED(run("cbr[PacketSize=722]"), "holds only 735 bytes");
    EXPECT_REFUSED(run("poisson[Rate=0|PacketSize=100]"), "Rate of 0");
}

ENE_TEST(PacketsThatFitOnlyOtherChannelsAreDroppedAloud)
{
    RewardGoodput();
    Network network(std::vector<double>{10}, {{5180e6, 20e6}, {5200e6, 1e6}});
    network.Script(0, {{1, FOREVER}});
    Offer(network, 0, 0, 5);
    network.Run(10);
    EXPECT_HAS(TakeWarnings(), "longer than a frame");
}
