// SPDX-License-Identifier: GPL-2.0-only

#include "test-support.h"

using namespace ns3;
using namespace ns3::ene;
using namespace ns3::ene::test;

ENE_SUITE("ene-flags");

namespace
{

StudyOptions
Parse(std::vector<std::string> arguments)
{
    std::vector<char*> argv{nullptr};
    for (std::string& argument : arguments)
    {
        argv.push_back(argument.data());
    }
    StudyOptions options;
    Flags flags("test", "");
    options.AddTo(flags);
    flags.Parse(argv.size(), argv.data());
    return options;
}

} // namespace

ENE_TEST(GoodValues)
{
    const StudyOptions options = Parse({"--slots=6077582500",
                                        "--trials=1e3",
                                        "--jobs=2.0",
                                        "--out=a b=c",
                                        "--resume",
                                        "--merge=False",
                                        "--stations=auto",
                                        "--RngRun=7",
                                        "--ns3::ene::SignallingPolicy::MaxEpochLength=1e6"});
    EXPECT(options.slots == 6077582500U && options.trials == 1000 && options.jobs == 2U);
    EXPECT(options.out == "a b=c" && options.resume && !options.merge && !options.stations);
    EXPECT_EQ(RngSeedManager::GetRun(), 7);
    UintegerValue length;
    CreateObject<SignallingPolicy>()->GetAttribute("MaxEpochLength", length);
    EXPECT_EQ(length.Get(), 1000000);
}

ENE_TEST(BadValuesAreNamed)
{
    for (const char* argument : {"--stations=3abc",
                                 "--stations=-1",
                                 "--stations=2.5",
                                 "--stations=4294967296",
                                 "--stations=",
                                 "--slots=1e30",
                                 "--epsilon=nan",
                                 "--epsilon=0,1",
                                 "--resume=maybe",
                                 "--unknown=1",
                                 "--RngRun=3abc",
                                 "--RngRun=-1",
                                 "--RngSeed=0",
                                 "--ns3::ene::EnePolicy::Epsilon=3abc",
                                 "--ns3::ene::EnePolicy::Nothing=1",
                                 "--ns3::ene::EnePolicy::MaxStations=0",
                                 "--ns3::ene::Link::SlotDuration=3abc",
                                 "--ns3::ene::Link::SlotDuration=1e30s",
                                 "--ns3::ene::TdmaLink::SlotDuration=1ms",
                                 "--ns3::ene::SignallingPolicy::Objective=best",
                                 "stray"})
    {
        EXPECT_REFUSED(Parse({argument}), argument);
    }
}

ENE_TEST(ProgramKeepsItsOwnFlagThatAReleaseHasAddedToo)
{
    for (const bool ownFirst : {true, false})
    {
        StudyOptions options;
        Flags flags("", "");
        double own = 0;
        if (ownFirst)
        {
            flags.Add("reference", "", own);
        }
        options.AddTo(flags);
        if (!ownFirst)
        {
            flags.Add("reference", "", own);
        }
        flags.Set("reference", "2.5");
        EXPECT_EQ(own, 2.5);
        EXPECT_EQ(options.reference, "auto");
    }
}
