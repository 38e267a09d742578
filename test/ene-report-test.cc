// SPDX-License-Identifier: GPL-2.0-only

#include "test-study.h"

using namespace ns3;
using namespace ns3::ene;
using namespace ns3::ene::test;

ENE_SUITE("ene-report");

namespace
{

/// @return what Simulator::Destroy prints
std::string
Destroy()
{
    std::ostringstream printed;
    std::streambuf* before = std::cout.rdbuf(printed.rdbuf());
    Simulator::Destroy();
    std::cout.rdbuf(before);
    return printed.str();
}

} // namespace

ENE_TEST(OneLineReportsAScriptWithoutSurveyOrHorizon)
{
    Network network(std::vector<double>{10, 11});
    network.helper.EnableReport(GetPath("out"));
    network.Script(0, {{1, 10}, {0, FOREVER}});
    network.Script(1, {{0, 10}, {1, FOREVER}});
    Simulator::Stop(Seconds(20.001));
    Simulator::Run();
    const std::string printed = Destroy();
    EXPECT_HAS(printed, "1              1.000     1.000          1     1    58.80      58.79");
    EXPECT_EQ(Count(printed, "not settled"), 0U);
    EXPECT_HAS(printed, "measured over 10000 slots: welfare 2.000");
    EXPECT_HAS(printed, "final efficiency 1.000; whole run 1.000");
    EXPECT_HAS(printed, "random allocation 0.500, Nash equilibrium of selfish stations 1.000");
    // Each of the four links loses 7/8 of its first frame.
    EXPECT_HAS(ReadText(GetPath("out/figures.csv")),
               "\nwhole,0,10000,fixed,measured,1,1.99965,2,1,0.99965,3.5,");
    EXPECT_HAS(ReadText(GetPath("out/stations.csv")), "\n1,1,10000,1,1,0.999825,1,");
    EXPECT_HAS(ReadText(GetPath("out/efficiency.csv")), "\n10000,1,2,1,0.99965,3.5,2,,\n");
    EXPECT_HAS(ReadText(GetPath("out/efficiency.plt")), "capacity, Mb/s");
    EXPECT(ReadUtilities(GetPath("out/true-utilities.csv")).utilities ==
           UtilityMatrix(Rows(2, {1, 1})));
}

ENE_TEST(OwnPacketsStandBesideThePaddedCapacity)
{
    Network network(std::vector<double>{10, 11});
    network.helper.EnableReport(GetPath("out"));
    network.Script(0, {{0, FOREVER}});
    network.Script(1, {{1, FOREVER}});
    const auto send = [&network](uint32_t from, uint32_t to, uint32_t bytes) {
        network.devices.Get(from)->Send(Create<Packet>(bytes),
                                        network.devices.Get(to)->GetAddress(),
                                        1);
    };
    for (uint64_t slot = 0; slot < 500; ++slot) // in a run of two seconds
    {
        network.At(slot, [=] {
            send(2, 0, 1000);
            send(0, 1, 250);
        });
    }
    network.Run(1000);
    const std::string printed = Destroy();
    EXPECT_HAS(printed, "capacity, Mb/s");
    EXPECT_EQ(Count(printed, "still queued"), 0U);
    EXPECT_LE(printed.find("goodput"), printed.find("capacity"));
    const auto stations = ParseCsv(ReadText(GetPath("out/stations.csv")));
    EXPECT_NEAR(GetNumber(stations.at(0), "throughput_mbps"), 58.75, 0.01);
    EXPECT_EQ(GetNumber(stations.at(0), "uplink_goodput_mbps"), 0);
    EXPECT_EQ(GetNumber(stations.at(0), "downlink_goodput_mbps"), 0.5);
    EXPECT_EQ(GetNumber(stations.at(1), "goodput_mbps"), 2);
    EXPECT_NEAR(GetNumber(stations.at(1), "delay_mean_ms"), 2, 1e-3);
}

ENE_TEST(StationThatKeepsHoppingHasNotSettled)
{
    Network network(Network::STATISTICAL, Rows{{1, 1}});
    std::vector<Hold> holds(251);
    for (size_t i = 0; i < holds.size(); ++i)
    {
        holds[i] = {static_cast<int32_t>(i % 2), 4};
    }
    network.Script(0, holds);
    network.helper.EnableReport(GetPath("out"));
    network.Run(1000);
    EXPECT_HAS(Destroy(), "changed channel in 25% of their slots");
}

ENE_TEST(BacklogAtTheEndIsNamed)
{
    Network network(std::vector<double>{10});
    network.helper.EnableReport(GetPath("out"));
    network.Script(0, {{0, 80}, {NO_CHANNEL, FOREVER}});
    for (uint64_t slot = 0; slot < 100; slot += 10) // the last two find the station idle
    {
        network.At(slot, [&network] {
            const Address gateway = network.devices.Get(0)->GetAddress();
            network.devices.Get(1)->Send(Create<Packet>(1000), gateway, 1);
        });
    }
    network.Run(100);
    EXPECT_HAS(Destroy(), "20% of the offered bytes were still queued");
}

ENE_TEST(RunThatNeverHappenedLeavesNoOldFigures)
{
    MakeFolder(GetPath("out"));
    WriteFileAtomically(GetPath("out/true-utilities.csv"), "1");
    Network network(std::vector<double>{10});
    network.helper.EnableReport(GetPath("out"));
    EXPECT_HAS(Destroy(), "no station ran");
    EXPECT(!std::filesystem::exists(GetPath("out/true-utilities.csv")));
}

ENE_TEST(FolderOfAStudyIsRefused)
{
    WriteFileAtomically(GetPath("run.json"), "{}");
    Network network(Network::STATISTICAL, Rows(1, {1}));
    EXPECT_REFUSED(network.helper.EnableReport(GetPath("")), "holds a study");
    EXPECT_REFUSED(EneHelper().EnableReport(GetPath("out")), "move this call after");
}

ENE_TEST(StoppedRunLeavesNoMixtureWithAnEarlierReport)
{
    for (const bool report : {true, false})
    {
        Network earlier(Network::STATISTICAL, Rows(2, {1, 0.5}));
        earlier.Install();
        earlier.helper.EnableReport(GetPath("out"));
        earlier.Run(2000);
        Simulator::Destroy();
        EXPECT(std::filesystem::exists(GetPath("out/figures.csv")));

        Network later(Network::STATISTICAL, Rows(2, {1, 0.5}));
        later.helper.SetPolicy("random");
        later.Install();
        if (report)
        {
            later.helper.EnableReport(GetPath("out"));
        }
        else
        {
            later.helper.EnableLogging(GetPath("out"));
        }
        std::set<std::string> files; // what a stop in the middle would leave
        later.At(3000, [&] {
            for (const auto& entry : std::filesystem::directory_iterator(GetPath("out")))
            {
                files.insert(entry.path().filename());
            }
        });
        later.Run(4000);
        Simulator::Destroy();
        EXPECT(files == std::set<std::string>({"estimates.csv", "throughput.csv"}));
    }
}
