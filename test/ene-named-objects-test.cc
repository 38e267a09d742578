// SPDX-License-Identifier: GPL-2.0-only

#include "test-study.h"

using namespace ns3;
using namespace ns3::ene;
using namespace ns3::ene::test;

ENE_SUITE("ene-named-objects");

namespace
{

const std::string SLOT_OFFSET = "ns3::ene::ChannelAccessApplication::SlotOffset";
const std::string ERROR_MODEL = "ns3::ene::TdmaNetDevice::ReceiveErrorModel";

/// Reads these flags as a program would, each without its dashes.
void
ParseFlags(std::vector<std::string> words)
{
    words.insert(words.begin(), "program");
    std::vector<char*> arguments;
    arguments.reserve(words.size());
    for (std::string& word : words)
    {
        arguments.push_back(word.insert(0, "--").data());
    }
    Flags("program", "").Parse(arguments.size(), arguments.data());
}

double
DrawSlotOffset()
{
    PointerValue offset;
    CreateObject<ChannelAccessApplication>()->GetAttribute("SlotOffset", offset);
    return offset.Get<RandomVariableStream>()->GetValue();
}

} // namespace

ENE_TEST(ErrorModelTakesItsFlagsInAnyOrder)
{
    std::vector<std::string> flags{ERROR_MODEL + "=ns3::RateErrorModel",
                                   "ns3::RateErrorModel::ErrorRate=0.5",
                                   "ns3::RateErrorModel::ErrorUnit=ERROR_UNIT_PACKET"};
    std::sort(flags.begin(), flags.end());
    std::set<std::string> results;
    do
    {
        RunWithFlags(GetPath("a"),
                     "scenario=geometry traffic=cbr policy=ucb slots=300 " + flags[0] + " " +
                         flags[1] + " " + flags[2]);
        const std::string trials = ReadText(GetPath("a/trials.csv"));
        EXPECT_NEAR(GetNumber(ParseCsv(trials).at(0), "loss"), 0.5, 0.06);
        results.insert(trials + ReadText(GetPath("a/run.json")));
    } while (std::next_permutation(flags.begin(), flags.end()));
    EXPECT_EQ(results.size(), 1);
}

ENE_TEST(SweepReachesANamedObject)
{
    RunWithFlags(GetPath("a"),
                 "scenario=geometry traffic=cbr policy=ucb slots=300 " + ERROR_MODEL +
                     "=ns3::RateErrorModel[ErrorUnit=ERROR_UNIT_PACKET] "
                     "sweep=ns3::RateErrorModel::ErrorRate=0,0.5");
    const auto losses = ParseCsv(ReadText(GetPath("a/sweep.csv")));
    EXPECT_EQ(GetNumber(losses.at(0), "loss"), 0);
    EXPECT_NEAR(GetNumber(losses.at(1), "loss"), 0.5, 0.06);

    // A station whose count is 40 slots behind begins so much later.
    RunWithFlags(
        GetPath("b"),
        "policy=fixed stations=1 scenario=uniform slots=100 " + SLOT_OFFSET +
            "=ns3::ConstantRandomVariable sweep=ns3::ConstantRandomVariable::Constant=0,-40");
    const auto late = ParseCsv(ReadText(GetPath("b/sweep.csv")));
    EXPECT_NEAR(GetNumber(late.at(1), "welfare_measured") /
                    GetNumber(late.at(0), "welfare_measured"),
                0.6,
                1e-8);
}

ENE_TEST(ScriptsCommandLineMayNameTheObjectFirst)
{
    ParseFlags(
        {SLOT_OFFSET + "=ns3::ConstantRandomVariable", "ns3::ConstantRandomVariable::Constant=7"});
    EXPECT_EQ(DrawSlotOffset(), 7);

    const std::string uniform = SLOT_OFFSET + "=ns3::UniformRandomVariable[Stream=4]";
    ParseFlags({uniform, "RngRun=5"});
    EXPECT_EQ(DrawSlotOffset(), MakeRandom(4)->GetValue());
}

ENE_TEST(TextThatNs3WouldMisreadOrAbortOnIsRefused)
{
    const std::pair<std::string, std::string> CASES[] = {
        {SLOT_OFFSET + "=ns3::UniformRandomVariable[Min=-2,Max=2]", "separate attributes with |"},
        {SLOT_OFFSET + "=ns3::UniformRandomVariable[Least=1]", "no attribute \"Least\""},
        {SLOT_OFFSET + "=ns3::UniformRandomVariable[Min=1", "write attributes as"},
        {ERROR_MODEL + "=ns3::RateErrorModel[ErrorRate=10%]", "ErrorRate=10%: not a number"},
        {ERROR_MODEL + "=ns3::RateErrorModel[ErrorUnit=PACKET]", "not one of"},
        {ERROR_MODEL + "=ns3::RateErrorModel[RanVar=ns3::UniformRandomVariable[Max=2]]",
         "--ns3::RateErrorModel::RanVar="},
        {"ns3::DropTailQueue<Packet>::MaxSize=10 p", "ns-3 cannot read that"},
        {"ns3::ene::TrafficModel::Rate=1.5.2Mbps", "not a data rate"},
        {"ns3::ene::TrafficModel::Rate=2.500.000bps", "not a data rate"},
        {"ns3::ene::TrafficModel::Rate=2.500bps", "not a whole number of bits"}};
    for (const auto& each : CASES)
    {
        EXPECT_REFUSED(ParseFlags({each.first}), each.second);
        EXPECT_REFUSED(ParseFlags({each.first}), "--" + each.first);
    }
    ParseFlags({SLOT_OFFSET + "=ns3::UniformRandomVariable[Min=3 | Max=3]"});
    EXPECT_EQ(DrawSlotOffset(), 3);
}
