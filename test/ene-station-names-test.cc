// SPDX-License-Identifier: GPL-2.0-only

#include "test-study.h"

using namespace ns3;
using namespace ns3::ene;
using namespace ns3::ene::test;

ENE_SUITE("ene-station-names");

ENE_TEST(NameOfALongTableStandsBesideItsStationsFigures)
{
    StudyOptions options = MakeOptions(GetPath("study"));
    options.utilities = GetPath("survey.csv");
    WriteFileAtomically(*options.utilities, "node,ch,pdr\nshed,1,0\n\"hall, east\",1,1\n");
    options.traffic = "cbr";
    options.policy = "random";
    options.slots = 200;
    options.trials = 1;
    RunAndRead(options);
    const auto rows = ParseCsv(ReadText(GetPath("study/stations.csv")));
    EXPECT_EQ(rows.at(0).at("name"), "hall, east");
    EXPECT(GetNumber(rows.at(0), "goodput_mbps") > 0);
    EXPECT_EQ(rows.at(1).at("name"), "shed");
    EXPECT_EQ(GetNumber(rows.at(1), "goodput_mbps"), 0);
}

ENE_TEST(StationsOfPositionsKeepTheOrderOfTheFile)
{
    StudyOptions options = MakeOptions(GetPath("study"));
    options.positions = GetPath("site.csv");
    WriteFileAtomically(*options.positions, "node,x,y\nshed,5,0\nmast,0,0\nhall,9000,0\n");
    options.policy = "random";
    options.trials = 1;
    RunAndRead(options);
    const auto rows = ParseCsv(ReadText(GetPath("study/stations.csv")));
    EXPECT_EQ(rows.at(0).at("name") + " " + rows.at(1).at("name"), "shed hall");
    EXPECT_GE(GetNumber(rows.at(0), "reward"), 0.5);
    EXPECT_LE(GetNumber(rows.at(1), "reward"), 0.1);
}
