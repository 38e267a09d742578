// SPDX-License-Identifier: GPL-2.0-only

#include "ene-input.h"
#include "test-files.h"

using namespace ns3;
using namespace ns3::ene;
using namespace ns3::ene::test;

ENE_SUITE("ene-samples");

ENE_TEST(PlaceholdersAreRefusedOrSkipped)
{
    for (const auto& [name, flags, placeholder, values] : std::vector<std::array<std::string, 4>>{
             {"rssi", "--noiseFloor=-90", "0", "-70 -80 -90"},
             {"rssi", "--noiseFloor=-90", "-1", "-70 -80 -90"},
             {"rssi", "--noiseFloor=-90 --quantity=power-dbm", "127", "-70 -80 -90"},
             {"rsrp", "--noiseFloor=-90", "-999", "-70 -80 -90"},
             {"snr", "--decibels", "-128", "20 10 0"},
             {"snr", "--decibels", "99", "20 10 0"}})
    {
        const auto cells = SplitCells(values, ' ');
        std::string text = MakeLongTable(name, {cells[0], cells[1], cells[2], cells[0]});
        text.append("a,6,").append(placeholder).append("\n");
        EXPECT_HAS(ReadBack(GetPath("t"), text, WithFlags(flags)),
                   "line 6, column 3: \"" + placeholder + "\" looks like a placeholder");
        InputOptions options = WithFlags(flags);
        options.missing = placeholder;
        EXPECT_EQ(ReadBack(GetPath("t"), text, options), FormatFromSnrs({20, 10, 0, 20}));
        EXPECT_HAS(ReadNotes(GetPath("t"), options),
                   "placeholders were skipped: 1, the first on line 6");
    }
    const std::string matrix = "ch1,ch6\n-70,0\n-90,-80\n";
    EXPECT_HAS(ReadBack(GetPath("t"), matrix, WithFlags("--noiseFloor=-90")), "a placeholder");
    EXPECT_HAS(ReadBack(GetPath("t"), matrix, WithFlags("--noiseFloor=-90 --missing=0")),
               "every cell needs a value");
    EXPECT_EQ(ReadBack(GetPath("t"), matrix, WithFlags("--noiseFloor=-90 --missing=none")),
              FormatFromSnrs({20, 90, 0, 10}));
    EXPECT_EQ(ReadBack(GetPath("t"), "ch,pdr\n1,0.5\n1,-1\n", WithFlags("--missing=-1")), "0.5/");
    EXPECT_HAS(ReadBack(GetPath("t"), "ch,pdr\n1,0.5\n", WithFlags("--missing=x")), "not a number");
}

ENE_TEST(CountsGiveTheirRatio)
{
    // Of the 100 packets on channel 1, 18 arrived. The mean of the rows' ratios would be 0.5.
    const std::string rows = "\na,1,10,9\na,1,90,9\na,6,0,0\na,6,400,100\n";
    for (const std::string names : {"sent,received",
                                    "txPackets,rxPackets",
                                    "Packets sent,Packets delivered",
                                    "attempts,acks"})
    {
        std::string text = "node,ch," + names;
        EXPECT_EQ(ReadBack(GetPath("t"), text.append(rows)), "0.18 0.25/");
        EXPECT_HAS(ReadNotes(GetPath("t")), "no packets sent were skipped: 1, the first on line 4");
    }
    EXPECT_HAS(ReadBack(GetPath("t"), "node,ch,hin,her" + rows), "--columns=value=her,sent=hin");
    EXPECT_EQ(ReadBack(GetPath("t"), "node,ch,hin,her" + rows, WithColumns("value=4,sent=3")),
              "0.18 0.25/");
    EXPECT_HAS(ReadBack(GetPath("t"), "node,ch,hin,her" + rows, WithColumns("value=3,sent=4")),
               "line 2, column 3: \"10\" is more than the 9 packets");
    for (const char* header : {"node,ch,sent,success", "node,ch,sent,loss"})
    {
        EXPECT_HAS(ReadBack(GetPath("t"), header + rows), "look like counts");
    }
    EXPECT_EQ(ReadBack(GetPath("t"), "node,ch,sent,loss" + rows, WithColumns("sent=sent")),
              "0.82 0.75/");
    EXPECT_EQ(ReadBack(GetPath("t"), "node,ch,sent,pdr\na,1,200,50\n"), "0.5/");
    EXPECT_HAS(ReadBack(GetPath("t"), "node,ch,sent\na,1,200\n"), "does not suggest utilities");
    EXPECT_HAS(ReadBack(GetPath("t"), "node,sent,received\na,200,90\nb,50,10\n"),
               "does not suggest utilities");
    EXPECT_HAS(ReadBack(GetPath("t"), "ch,sent,received\n1,2.000,1\n"), "is not a count");
    ReadBack(GetPath("t"), "ch,sent,received\n1,10,9\n1,20,12\n1,30,20\n1,40,21\n");
    EXPECT_HAS(ReadNotes(GetPath("t")), "as running totals do");
}

ENE_TEST(TotalsAreNoSamples)
{
    for (const std::string row : {"Total,1,0.9\n", "a,mean,0.5\n"})
    {
        EXPECT_HAS(ReadBack(GetPath("t"), "node,ch,pdr\na,1,0.5\n" + row), "looks like a summary");
    }
}

ENE_TEST(SpareLabelsOfAMatrixAreNamed)
{
    EXPECT_EQ(ReadBack(GetPath("t"), "room,node,ch1,ch6\nhall,a,1,0\nlab,b,0,1\n"), "1 0/0 1/");
    EXPECT_HAS(ReadNotes(GetPath("t")), R"(column 1, "room", is not taken as a channel)");
}

ENE_TEST(TimesOfDayAreReplayed)
{
    const auto replay = [this](const std::array<std::string, 3>& times) {
        WriteFileAtomically(GetPath("t"),
                            "time,11,12\n" + times[0] + ",1,1\n" + times[1] + ",0.5,1\n" +
                                times[2] + ",0,1\n");
        return ReadUtilityTrace(GetPath("t")).changes;
    };
    // The gaps are 1 and 2 minutes, and the last sample lasts for 2 more.
    for (const auto& times :
         std::vector<std::array<std::string, 3>>{{"11:59:00", "12:00:00", "12:02:00"},
                                                 {"9:59", "10:00", "10:02"},
                                                 {"09:59:30.5", "10:00:30.5", "10:02:30.5"},
                                                 {"11:59:00 AM", "12:00:00 PM", "12:02:00 PM"},
                                                 {"12:59 am", "1:00 am", "1:02 am"}})
    {
        const auto changes = replay(times);
        EXPECT_NEAR(changes.at(0).part, 0.2, 1e-12);
        EXPECT_NEAR(changes.at(1).part, 0.6, 1e-12);
    }
    EXPECT_REFUSED(replay({"23:58:00", "23:59:00", "00:00:00"}), "line 4, column 1: ");
    EXPECT_REFUSED(replay({"23:58:00", "23:59:00", "00:00:00"}), "midnight");
    EXPECT_REFUSED(replay({"10:00:00", "2025-01-31 10:01:00", "10:02:00"}), "all times a date");
    EXPECT_REFUSED(replay({"10:00:00", "10:61:00", "11:02:00"}), "is not a time");
}
