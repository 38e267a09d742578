// SPDX-License-Identifier: GPL-2.0-only

#include "test-study.h"

using namespace ns3;
using namespace ns3::ene;
using namespace ns3::ene::test;

ENE_SUITE("ene-draws");

ENE_TEST(EachTrialDrawsItsStationsAndRecordsThem)
{
    // A station's utility tells its number. At half time each falls to half.
    std::string table = "time,station,channel,value\n";
    for (int i = 0; i < 10; ++i)
    {
        table += std::to_string(i / 5) + ",s" + std::to_string(i % 5) + ",11," +
                 std::to_string((1 + i % 5) / (i < 5 ? 5.0 : 10.0)) + "\n";
    }
    WriteFileAtomically(GetPath("table"), table);
    StudyOptions options = MakeOptions(GetPath("study"));
    options.utilities = GetPath("table");
    options.replay = true;
    options.policy = "oracle";
    options.stations = 2;
    options.slots = 10;
    options.trials = 60;
    const auto trials = ParseCsv(RunAndRead(options));
    const std::string written = ReadText(GetPath("study/drawn-stations.csv"));
    const auto drawn = ParseCsv(written);
    EXPECT_EQ(drawn.size(), 120);
    std::map<std::string, int> times;
    for (size_t trial = 0; trial < 60; ++trial)
    {
        const std::string first = drawn.at(2 * trial).at("label");
        const std::string second = drawn.at(2 * trial + 1).at("label");
        EXPECT(first < second);
        EXPECT_NEAR(GetNumber(trials[trial], "welfare_measured"),
                    0.75 * (first[1] - '0' + second[1] - '0' + 2) / 10,
                    1e-9);
        ++times[first];
        ++times[second];
    }
    EXPECT_EQ(times.size(), 5);
    for (const auto& [label, count] : times)
    {
        EXPECT_NEAR(count, 24, 13); // 3.4 standard deviations
    }
    StudyOptions merge;
    merge.merge = true;
    merge.out = options.out;
    std::filesystem::remove(GetPath("study/drawn-stations.csv"));
    RunAndRead(merge);
    EXPECT(ReadText(GetPath("study/drawn-stations.csv")) == written);
    options.stations = 6;
    EXPECT_REFUSED(RunAndRead(options), "must be 1 to the file's 5");
}

ENE_TEST(DrawnStationsHaveTheirNamesWithTrafficToo)
{
    WriteFileAtomically(GetPath("m.csv"), "name,a,b\nx,0.9,0.2\ny,0.5,0.8\nz,0.3,0.6\n");
    const std::string flags = "policy=ucb trials=3 stations=2 utilities=" + GetPath("m.csv");
    RunWithFlags(GetPath("padded"), flags);
    RunWithFlags(GetPath("traffic"), flags + " traffic=cbr");
    const std::string drawn = ReadText(GetPath("traffic/drawn-stations.csv"));
    EXPECT_EQ(ParseCsv(drawn).size(), 6);
    EXPECT_HAS("xyz", ParseCsv(drawn)[0].at("label"));
    EXPECT_EQ(drawn, ReadText(GetPath("padded/drawn-stations.csv")));
}
