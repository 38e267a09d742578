// SPDX-License-Identifier: GPL-2.0-only

#include "test-study.h"

using namespace ns3;
using namespace ns3::ene;
using namespace ns3::ene::test;

ENE_SUITE("ene-wifi-scenario");

namespace
{

/// @return the Mb/s that all networks of a study of one trial and policy were rewarded for
double
ReadThroughput(const std::string& folder)
{
    double sum = 0;
    for (const CsvRow& row : ParseCsv(ReadText(folder + "/cells.csv")))
    {
        sum += GetNumber(row, "throughput_mbps");
    }
    return sum;
}

} // namespace

ENE_TEST(NeighboursHalveEachOtherOnOneChannelOnly)
{
    StudyOptions options = MakeOptions(GetPath("study"));
    options.scenario = "wifi[Uplink=true]";
    options.policy = "oracle,oracle[Channel=1]";
    options.stations = 2;
    options.slots = 15;
    options.trials = 1;
    const auto rows = ParseCsv(RunAndRead(options));
    EXPECT(rows[0].at("allocation_final") == "0 1" || rows[0].at("allocation_final") == "1 0");
    EXPECT_EQ(rows[0].at("reference"), "hindsight");
    EXPECT_NEAR(GetNumber(rows[0], "welfare_final"),
                1.8,
                0.2); // twice the PHY's rate, less overhead
    EXPECT_NEAR(GetNumber(rows[1], "welfare_measured") / GetNumber(rows[0], "welfare_measured"),
                0.53,
                0.06);
    EXPECT_EQ(ParseCsv(ReadText(GetPath("study/cells.csv"))).size(), 4);
    EXPECT_HAS(ReadText(GetPath("study/run.json")),
               "\"ns3::ene::Link::SlotDuration\": \"40000000ns\"");

    options.overwrite = true;
    options.policy = "ucb,claim";
    EXPECT_REFUSED(RunAndRead(options), "the policy claim counts its turns");
    Config::SetDefault("ns3::ene::Link::SlotDuration", TimeValue(Seconds(1)));
    EXPECT_REFUSED(RunAndRead(options), "use wifi[SlotDuration=");
}

ENE_TEST(WidthAndGuardIntervalSetTheRate)
{
    // The standard's rates of MCS 0 are 8.6 Mb/s at 20 MHz and 800 ns, 8.1 at 1600 ns, and 14.6 at
    // 40 MHz and 3200 ns.
    StudyOptions options = MakeOptions(GetPath("study"));
    options.policy = "fixed[Plan=0]";
    options.stations = 1;
    options.slots = 15;
    options.trials = 1;
    options.overwrite = true;
    for (const auto& [attributes, rate] : {std::pair{"", 8.6},
                                           {"|GuardInterval=1600ns", 8.1},
                                           {"|ChannelWidth=40|GuardInterval=3200ns", 14.6}})
    {
        options.scenario = std::string("wifi[MaxCandidates=0") + attributes + "]";
        const CsvRow row = ParseCsv(RunAndRead(options))[0];
        const double throughput = ReadThroughput(GetPath("study"));
        EXPECT_NEAR(throughput / GetNumber(row, "welfare_measured"), rate, 0.05);
        EXPECT_NEAR(throughput / rate, 0.9, 0.09);
    }
    options.scenario = "wifi[ChannelWidth=30]";
    EXPECT_REFUSED(RunAndRead(options), "20, 40, 80 or 160 MHz wide, not 30");
    options.scenario = "wifi[GuardInterval=400ns]";
    EXPECT_REFUSED(RunAndRead(options), "not 400ns");
}

ENE_TEST(TrafficIsCarriedOrDropped)
{
    StudyOptions options = MakeOptions(GetPath("study"));
    options.scenario = "wifi[Clients=2]";
    options.policy = "random";
    options.stations = 2;
    options.slots = 100;
    options.trials = 1;
    options.overwrite = true;
    options.traffic = "cbr[Rate=1Mbps]";
    CsvRow row = ParseCsv(RunAndRead(options))[0];
    EXPECT_NEAR(GetNumber(row, "offered_mbps"), 2, 0.01);
    EXPECT_NEAR(GetNumber(row, "goodput_mbps"), 2, 0.02);
    EXPECT_EQ(GetNumber(row, "loss"), 0);
    // A packet is on the air for 1 ms at 8.6 Mb/s.
    EXPECT_NEAR(GetNumber(row, "delay_mean_ms"), 1.5, 0.5);

    options.traffic = "cbr[Rate=20Mbps]";
    for (const char* dropPolicy : {"DropNewest", "DropOldest"})
    {
        // In ns-3.48, the attribute belongs to the scheduler's parent class.
        const TypeId scheduler = TypeId::LookupByName("ns3::FcfsWifiQueueScheduler");
        const StringValue value(dropPolicy);
        if (!Config::SetDefaultFailSafe(scheduler.GetName() + "::DropPolicy", value))
        {
            Config::SetDefault(scheduler.GetParent().GetName() + "::DropPolicy", value);
        }
        row = ParseCsv(RunAndRead(options))[0];
        const double goodput = GetNumber(row, "goodput_mbps");
        EXPECT_NEAR(goodput, ReadThroughput(GetPath("study")), 0.01 * goodput);
        // What is neither delivered nor dropped fills the two queues, of 500 frames each.
        const double queuedPackets = (40 * (1 - GetNumber(row, "loss")) - goodput) * 4e6 / 8000;
        EXPECT_NEAR(queuedPackets, 1000, 50);
    }
}

ENE_TEST(LeastCongestedKeepsApartWhereAccessPointsHearEachOther)
{
    StudyOptions options = MakeOptions(GetPath("scan"));
    options.scenario = "wifi[MaxCandidates=0|Spacing=15|Uplink=true]";
    options.stations = 2;
    options.policy = "least-congested";
    options.slots = 60; // at first, one network may follow the other a few times
    options.trials = 4;
    for (const CsvRow& row : ParseCsv(RunAndRead(options)))
    {
        EXPECT(row.at("allocation_final") == "0 1" || row.at("allocation_final") == "1 0");
        // A network that took its own clients for others would keep running from itself.
        EXPECT_LE(GetNumber(row, "switch_rate"), 0.08);
    }
    options.overwrite = true;
    options.sharing = "collision";
    EXPECT_REFUSED(RunAndRead(options), "their MAC decides");
}
