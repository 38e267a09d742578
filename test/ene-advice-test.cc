// SPDX-License-Identifier: GPL-2.0-only

#include "test-files.h"

using namespace ns3;
using namespace ns3::ene;
using namespace ns3::ene::test;

ENE_SUITE("ene-advice");

namespace
{

/// @return the matrix that each command in a refusal gives, as ReadBack does, a line each
std::string
FollowAdvice(const std::string& path, const std::string& text, const std::string& flags)
{
    WriteFileAtomically(path, text);
    const bool replay = flags == "--replay";
    std::istringstream refusal(GetRefusal([&] {
        if (replay)
        {
            ReadUtilityTrace(path);
        }
        else
        {
            ReadUtilities(path, WithFlags(flags));
        }
    }));
    std::string matrices;
    for (std::string line; std::getline(refusal, line);)
    {
        if (line.find("  ene-study ") == 0)
        {
            const StudyOptions options = ParseCommand(line);
            Require(options.utilities == path && options.replay == replay, "wrong file: ", line);
            matrices += ReadBack(path, text, options.GetInputOptions()) + "\n";
        }
    }
    return matrices;
}

} // namespace

ENE_TEST(EachAdvisedCommandGivesTheRightMatrix)
{
    const std::string rows = "1,11,0.9\n1,12,0.3\n2,11,0.4\n2,12,0.8\n";
    const std::string links = "0.9 0.3/0.4 0.8/\n";
    const std::string snrs = FormatFromSnrs({20, 10, 0, 20}) + "\n";
    const std::string powers = MakeLongTable("rssiMean", {"-75", "-85", "-95", "-75"});
    for (const auto& [text, flags, matrices] : std::vector<std::array<std::string, 3>>{
             {"node,gw,ch,pdr\na,far,1,0.1\na,Joe's $(roof),1,0.9\n", "", "0.9/\n0.1/\n"},
             {"node,gw,ch,pdr\na,far,1,0.1\n", "--gateway=near", "0.1/\n"},
             {"\"box, `id`\",channel,pdr\n" + rows, "", links},
             {"my box,hop,pdr\n" + rows, "", links},
             {"Survey\nwer,wo,wie gut\n" + rows, "", links},
             {rows, "", links},
             {"node,ch,pdr,prr\na,1,0.9,0.2\n", "", "0.9/\n0.2/\n"},
             {"node,ch,pdr\na,1,0.9\na,6,0.3\nb,1,0.4\n", "", "0.9 0.3/0.4 0/\n"},
             {"when,node,ch,pdr\n0,a,1,1\n1,a,1,0\n", "--replay", "0.5/\n"},
             {"time,low,mid,high\n0,0.9,0.5,0.2\n1,0.7,0.3,0\n", "", "0.8 0.4 0.1/\n"},
             {"time,box,ch1,ch6\n0,a,0.9,0.3\n0,b,0.4,0.8\n", "", links},
             {powers, "", snrs},
             {powers, "--decibels", snrs},
             {MakeLongTable("sinr", {"100", "10", "1", "100"}), "", snrs},
             {MakeLongTable("sinr", {"100", "10", "1", "100"}), "--decibels", snrs},
             {MakeLongTable("snr_dB", {"20", "10", "0", "20"}), "--noiseFloor=-95", snrs},
             {MakeLongTable("errors", {"0.1", "0.7", "0.6", "0.2"}), "", links},
             {MakeLongTable("pdr", {"0.5", "1", "0", "90"}), "", "0.005 0.01/0 0.9/\n"},
             {MakeLongTable("value", {"0.5", "1", "0.25", "2"}), "", "0.25 0.5/0.125 1/\n"},
             {"node,ch,txPower,success\na,1,8,1\na,6,8,0\n", "--decibels", "1 0/\n"},
             {"box,gw,ch,pdr\na,1,1,0.9\na,2,1,0.1\n", "", "0.9/\n0.1/\n"},
             {"src,dst,channel,pdr\n1,5,11,0.9\n1,5,12,0.3\n", "--k7Channels=12,11", "0.3 0.9/\n"},
             {MakeLongTable("noise_dBm", {"-93", "-71", "-90", "-80"}), "--noiseFloor=-95", ""},
             {"node,x,y\na,12,7\nb,40,25\n", "", ""}})
    {
        EXPECT_EQ(text + FollowAdvice(GetPath("it's a $file"), text, flags), text + matrices);
    }
}

ENE_TEST(LongLogWithUnknownNamesIsShownItsColumns)
{
    std::string log = "wer,wo,wie\n";
    for (uint32_t i = 0; i < 2 * MAX_STATIONS + 8; ++i)
    {
        log += i % 2 == 0 ? "a,1,0.5\n" : "a,6,0.25\n";
    }
    EXPECT_HAS(ReadBack(GetPath("t"), log),
               R"(As a long table it has: unused = "wer", "wo", "wie")");
    EXPECT_EQ(FollowAdvice(GetPath("t"), log, ""), "0.5 0.25/\n");
}

ENE_TEST(TheReadingIsPrintedAndKept)
{
    StudyOptions options = ParseCommand("ene-study --policy=oracle --slots=10 --trials=1");
    options.utilities = GetPath("t");
    options.out = GetPath("study");
    WriteFileAtomically(GetPath("t"), MakeLongTable("per", {"0.1", "0.7", "0.6", "0.2"}));
    std::ostringstream report;
    RunStudy(options, report);
    EXPECT_HAS(report.str(), R"(station = "node"; channel = "channel"; value = "per")");
    EXPECT_HAS(report.str(), "is 1 - x");
    const std::string json = ReadText(GetPath("study/run.json"));
    EXPECT_HAS(json, "\"reading\": [\n    \"read 2 stations x 2 channels\",\n");
    EXPECT_HAS(json, R"(value = \"per\"",)");

    // A folder that was begun without the reading can still be resumed.
    const size_t start = json.find("\"reading\"");
    WriteFileAtomically(GetPath("study/run.json"),
                        json.substr(0, start) + json.substr(json.find("\"parameters\"")));
    options.resume = true;
    EXPECT_EQ(RunStudy(options, report).size(), 1);
}
