// SPDX-License-Identifier: GPL-2.0-only

#include "test-study.h"

using namespace ns3;
using namespace ns3::ene;
using namespace ns3::ene::test;

ENE_SUITE("ene-fixed");

ENE_TEST(StationsKeepToThePlan)
{
    Network network(Network::STATISTICAL, Rows(3, {1, 0.6}));
    network.helper.SetPolicy("fixed", "Plan", StringValue("1 0 1"));
    network.helper.Install({network.stations.Get(2), network.stations.Get(1)});
    network.helper.SetPolicy("fixed", "Channel", IntegerValue(1));
    network.helper.Install(network.stations.Get(0));
    const Figures whole = network.RunJudged(10)->GetWholeRun();
    EXPECT(whole.allocation == Allocation({1, 0, 1}));
    EXPECT_NEAR(whole.welfare, 1.6, 1e-12);
}

ENE_TEST(PlanOfAStudyRunsThroughAllNetworks)
{
    StudyOptions options = MakeOptions(GetPath("study"));
    options.scenario = "cells[Cells=3|MaxCandidates=0]";
    options.policy = "fixed[Plan=1 1 0],fixed[Channel=1],fixed";
    options.slots = 10;
    options.trials = 1;
    const auto rows = ParseCsv(RunAndRead(options));
    EXPECT_EQ(rows[0].at("allocation_final"), "1 1 0");
    EXPECT_EQ(rows[1].at("allocation_final"), "1 1 1");
    EXPECT_EQ(rows[2].at("allocation_final"), "0 0 0");
    for (const auto& [policy, cause] : {std::pair{"fixed[Plan=0 1]", "there are 3 stations"},
                                        {"fixed[Plan=0 1 2]", "channels are 0 to 1"},
                                        {"fixed[Channel=2]", "channels are 0 to 1"},
                                        {"fixed[Plan=0-1-0]", "separated by spaces"},
                                        {"fixed[Plan=0 1 0|Channel=1]", "not both"}})
    {
        options.policy = policy;
        EXPECT_REFUSED(RunAndRead(options), cause);
    }
}

ENE_TEST(HelperTakesAPolicyAsTheFlagDoes)
{
    Network network(Network::STATISTICAL, Rows(2, {0.2, 0.9}));
    EXPECT_REFUSED(network.helper.SetPolicy("fixed[Chanel=1]"), "no attribute \"Chanel\"");
    network.helper.SetPolicy("fixed[Plan=1 0]");
    network.Install();
    EXPECT(network.RunJudged(10)->GetFinal().allocation == Allocation({1, 0}));
}
