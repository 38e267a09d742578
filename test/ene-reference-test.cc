// SPDX-License-Identifier: GPL-2.0-only

#include "ene-reference-stopwatch.h"
#include "test-study.h"

using namespace ns3;
using namespace ns3::ene;
using namespace ns3::ene::test;

ENE_SUITE("ene-reference");

ENE_TEST(BestAndWorstThatNearlyAgreeMakeNoScale)
{
    // A station that is idle for a tenth of the run falls far below the worst allocation.
    for (const double worst : {0.8, 0.79, 0.7})
    {
        Network network(Network::STATISTICAL, Rows{{0.8, worst}});
        network.Script(0, {{NO_CHANNEL, 10}, {0, FOREVER}});
        const Ptr<Judge> judge = network.RunJudged(100);
        const bool close = worst > 0.7;
        EXPECT_NEAR(judge->GetWholeRun().efficiency, close ? 0.9 : 0.2, 1e-9);
        EXPECT_NEAR(judge->GetBaselines().random, close ? (0.8 + worst) / 2 / 0.8 : 0.5, 1e-9);
        EXPECT_EQ(Count(judge->GetNote(), "efficiency is welfare / best"), close ? 1 : 0);
    }
}

ENE_TEST(JudgeRefusesWhatItCannotJudge)
{
    const Network network(Network::STATISTICAL, Rows{{1}});
    const Ptr<Link> link = network.helper.GetLink();
    const auto attach = [](const std::vector<Ptr<Link>>& links,
                           const std::vector<uint64_t>& points) {
        Judge::AttachWithReference(links, points, std::make_unique<NoReference>(""));
    };
    EXPECT_REFUSED(attach({}, {10}), "no link to judge");
    EXPECT_REFUSED(attach({link, nullptr}, {10}), "no stations");
    EXPECT_REFUSED(attach({link}, {10, 5}), "must be rising");
    EXPECT_REFUSED(Judge::AttachWithReference({link}, {10}, nullptr), "no reference");
}

ENE_TEST(StudyWithoutAReferenceMeasuresTheSame)
{
    for (const std::string world : {"uniform", "geometry", "churn", "fading", "cells[Cells=2]"})
    {
        const std::string flags = "policy=ucb,ene[Fit=true] slots=600 scenario=" + world;
        RunWithFlags(GetPath("with"), flags);
        RunWithFlags(GetPath("without"), flags + " reference=none");
        EXPECT_EQ(Count(ReadText(GetPath("without/report.txt")), "left out of its mean"), 0);
        const auto with = ParseCsv(ReadText(GetPath("with/trials.csv")));
        const auto without = ParseCsv(ReadText(GetPath("without/trials.csv")));
        for (size_t i = 0; i < 2; ++i)
        {
            EXPECT_EQ(without.at(i).at("welfare_measured"), with.at(i).at("welfare_measured"));
            EXPECT_EQ(without[i].at("reference") + without[i].at("efficiency"), "none");
            EXPECT_EQ(without[i].at("final_first"), with[i].at("final_first"));
            EXPECT_HAS(without[i].at("note"), "--reference=none");
        }
    }
    EXPECT_REFUSED(RunWithFlags(GetPath("a"), "scenario=cells policy=oracle reference=none"),
                   "--reference=none");
}

ENE_TEST(AlarmRingsOnceForAReferenceThatTakesMostOfTheTime)
{
    int rings = 0;
    const auto search = [] {
        const ReferenceStopwatch stopwatch;
        usleep(20000);
    };
    ReferenceStopwatch::SetAlarm(1e9, [&rings] { ++rings; });
    search();
    EXPECT_EQ(rings, 0);
    ReferenceStopwatch::SetAlarm(0, [&rings] { ++rings; });
    for (int i = 0; i < 100 && rings == 0; ++i)
    {
        search();
    }
    search();
    EXPECT_EQ(rings, 1);
}
