// SPDX-License-Identifier: GPL-2.0-only

#include "test-study.h"

#include <algorithm>

using namespace ns3;
using namespace ns3::ene;
using namespace ns3::ene::test;

ENE_SUITE("ene-theorem");

namespace
{

TheoremAnalysis
AnalyseRows(const Rows& rows, double noiseVariance = 0.1, double maxSteps = 5e7)
{
    return AnalyseTheorem(UtilityMatrix(rows), noiseVariance, maxSteps);
}

const Rows THEOREM_EASY{{0.9, 0.4}, {0.5, 0.8}};

} // namespace

ENE_TEST(ThePromisedGrowthIsWhatAStudyMeasures)
{
    const TheoremAnalysis analysis = AnalyseRows(THEOREM_EASY);
    EXPECT(analysis.promised);
    EXPECT_HAS(analysis.report, "analyst's knowledge");
    Config::SetDefault("ns3::ene::Link::SlotDuration", StringValue("1us"));
    StudyOptions options = MakeOptions(GetPath("study"));
    options.utilities = GetPath("utilities.csv");
    WriteUtilities(*options.utilities, UtilityMatrix(THEOREM_EASY));
    options.policy = analysis.policy;
    options.slots = analysis.slots;
    options.trials = 4;
    std::ostringstream report;
    const std::vector<PlotPoint> regret = RunStudy(options, report)[0].regret;

    const PlotPoint last = regret.back();
    const PlotPoint first = *std::find_if(regret.rbegin(), regret.rend(), [&](const auto& point) {
        return point.x <= last.x / 1000;
    });
    EXPECT_NEAR(last.y / analysis.regret, 1, 0.05);
    EXPECT_NEAR(std::log(last.y / first.y) / std::log(last.x / first.x), analysis.slope, 0.03);
}

ENE_TEST(NoiseAndSmallUtilitiesNeedALongerRun)
{
    const uint64_t slots = AnalyseRows(THEOREM_EASY).slots;
    // The samples that a mean needs go with the variance, and with the inverse square of its size.
    EXPECT_NEAR(1.0 * AnalyseRows(THEOREM_EASY, 10).slots / slots, 100, 30);
    EXPECT_GE(AnalyseRows({{0.9, 0.04}, {0.5, 0.8}}).slots, 10 * slots);
    EXPECT(AnalyseRows(THEOREM_EASY, 0).promised);
}

ENE_TEST(NothingIsPromisedBeyondTheReachOfASimulation)
{
    const TheoremAnalysis costly = AnalyseRows(THEOREM_EASY, 0.1, 100);
    EXPECT(!costly.promised);
    EXPECT_HAS(costly.report, "more than 100 steps");
    EXPECT(AnalyseRows(THEOREM_EASY, 0.1, costly.steps).promised);

    const std::pair<Rows, const char*> cases[] = {
        {{{0.5, 0.5}, {0.5, 0.5}}, "several are equally good"},
        {{{0.9, 0}, {0.5, 0.8}}, "Station 0 has a utility of 0 on channel 1"},
        {{{0.9, 1e-9}, {0.5, 0.8}}, "more than 9e15 slots"},
        {{{0.9, 1e-300}, {0.5, 0.8}}, "more than 9e15 slots"},
        // Station 0 has channel 0 to itself only in the best allocation, which leads by 0.01.
        {{{0.9, 0.1}, {0.89, 0.1}, {0.89, 0.1}}, "none of these epsilons"}};
    for (const auto& [rows, cause] : cases)
    {
        const TheoremAnalysis analysis = AnalyseRows(rows);
        EXPECT(!analysis.promised);
        EXPECT_EQ(analysis.policy, "");
        EXPECT_HAS(analysis.report, cause);
    }
}

ENE_TEST(WhatTheAnalysisDoesNotCoverIsRefused)
{
    EXPECT_REFUSED(AnalyseTheorem(UtilityMatrix(5, 2), 0.1, 1), "too large");
    EXPECT_REFUSED(AnalyseTheorem(UtilityMatrix(3, 4), 0.1, 1), "too large");
    EXPECT_REFUSED(AnalyseTheorem(UtilityMatrix(2, 9), 0.1, 1), "too large");
    EXPECT_REFUSED(AnalyseTheorem(UtilityMatrix(3, 1), 0.1, 1), "nothing to negotiate");
    EXPECT_REFUSED(AnalyseTheorem(UtilityMatrix(), 0.1, 1), "nothing to negotiate");
    EXPECT_REFUSED(AnalyseRows(THEOREM_EASY, -1), "variance");
    EXPECT_REFUSED(AnalyseRows(THEOREM_EASY, 0.1, 0), "maxSteps");

    UtilityMatrix colliding(THEOREM_EASY);
    colliding.SetSharingRule(&Collide);
    EXPECT_REFUSED(AnalyseTheorem(colliding, 0.1, 1), "evenly");
    Config::SetDefault("ns3::ene::EnePolicy::Alpha", DoubleValue(0.5));
    EXPECT_REFUSED(AnalyseRows(THEOREM_EASY), "EnePolicy::Alpha is 1");
    Config::SetDefault("ns3::ene::Link::SwitchingDelay", UintegerValue(1));
    EXPECT_REFUSED(AnalyseRows(THEOREM_EASY), "Link::SwitchingDelay is 0");
}
