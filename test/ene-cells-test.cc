// SPDX-License-Identifier: GPL-2.0-only

#include "ene-process.h"
#include "ene-study-plan.h"
#include "ene-study-world.h"
#include "test-study.h"

using namespace ns3;
using namespace ns3::ene;
using namespace ns3::ene::test;

ENE_SUITE("ene-cells");

namespace
{

/// @return by the manual's formulas, the utility of a link with these distances to its gateway
double
ExpectUtility(double own, const std::vector<double>& interferers)
{
    const auto milliwatts = [](double metres) {
        return std::pow(10, (16 - 46.6777) / 10) / std::pow(metres, 3);
    };
    double noise = std::pow(10, (-174 + 7) / 10.0) * 20e6;
    for (double metres : interferers)
    {
        noise += milliwatts(metres);
    }
    double best = 0;
    for (int rate = 1; rate <= 8; ++rate)
    {
        const double threshold = 2 * (std::exp2(0.75 * rate) - 1);
        best = std::max(best, rate / 8.0 / (1 + std::pow(threshold * noise / milliwatts(own), 8)));
    }
    return best;
}

StudyOptions
MakeCells(const std::string& out, const std::string& attributes, const std::string& policy)
{
    Config::SetDefault("ns3::ene::ShadowingModel::Sigma", DoubleValue(0));
    StudyOptions options = MakeOptions(out);
    options.scenario = "cells[" + attributes + "]";
    options.policy = policy;
    options.trials = 1;
    options.overwrite = true;
    return options;
}

/// @return by those formulas, the welfare of trial 0's three cells on the channels of each bit
/// pattern
std::vector<double>
ExpectWelfareOfAllAllocations(const StudyOptions& options)
{
    std::ostringstream notes;
    const StudyPlan plan = StudyPlan::Make(options, notes);
    return RunInChild([&plan] {
        const StudyWorld world(plan.world, 0);
        const auto links = world.GetLinks();
        const auto getDistance = [&links](int from, int to) {
            return links[from]->GetStationNode(0)->GetObject<MobilityModel>()->GetDistanceFrom(
                links[to]->GetGateway()->GetObject<MobilityModel>());
        };
        std::vector<double> welfare(8);
        for (int i = 0; i < 8 * 3; ++i)
        {
            const int bits = i / 3;
            const int cell = i % 3;
            std::vector<double> interferers;
            for (const int other : {(cell + 1) % 3, (cell + 2) % 3})
            {
                if ((bits >> other & 1) == (bits >> cell & 1))
                {
                    interferers.push_back(getDistance(other, cell));
                }
            }
            welfare[bits] += ExpectUtility(getDistance(cell, cell), interferers);
        }
        return welfare;
    });
}

} // namespace

ENE_TEST(TwoCellsLoseOnlyWhenCloseOnOneChannel)
{
    for (const double gap : {20.0, 5000.0})
    {
        for (const int32_t second : {0, 1})
        {
            Network left({10});
            EneHelper right;
            right.SetSpectrumChannel(left.GetTdma()->GetSpectrumChannel());
            const NodeContainer station = MakeNodes({10 + gap});
            right.InstallDevices(MakeNodes({20 + gap}).Get(0), station);
            right.SetPolicy("oracle", "Channel", IntegerValue(second));
            right.Install(station);
            right.AssignStreams(100);
            left.Script(0, {{0, FOREVER}});
            left.Run(3000);
            const bool harmed = gap < 100 && second == 0;
            const double expected =
                ExpectUtility(10, harmed ? std::vector{10 + gap} : std::vector<double>());
            EXPECT(harmed ? expected < 0.6 : expected > 0.99);
            EXPECT_NEAR(GetEarnedPerSlot(*left.helper.GetLink(), 3000), expected, 0.01);
            EXPECT_NEAR(GetEarnedPerSlot(*right.GetLink(), 3000), expected, 0.01);
            Simulator::Destroy();
        }
    }
}

ENE_TEST(ReferenceOfCellsIsTheBestOfAllAllocations)
{
    const StudyOptions options = MakeCells(GetPath("study"),
                                           "Cells=3|Spacing=10|Nearest=2|Farthest=4",
                                           "oracle,oracle[Channel=0],oracle[Objective=fair],ucb");
    const auto rows = ParseCsv(RunAndRead(options));
    EXPECT_EQ(rows[0].at("reference"), "hindsight");
    EXPECT_HAS(rows[0].at("note"), "all 8 fixed allocations");
    const std::vector<double> expected = ExpectWelfareOfAllAllocations(options);
    const auto [worst, best] = std::minmax_element(expected.begin(), expected.end());
    EXPECT_GE(*best - *worst, 0.5);
    EXPECT_NEAR(GetNumber(rows[0], "welfare_best"), *best, 0.03);
    EXPECT_NEAR(GetNumber(rows[0], "welfare_worst"), *worst, 0.03);
    EXPECT_NEAR(GetNumber(rows[0], "welfare_measured"), *best, 0.03);
    EXPECT_NEAR(GetNumber(rows[1], "welfare_measured"), expected[0], 0.03);
    EXPECT_NEAR(GetNumber(rows[3], "efficiency"),
                (GetNumber(rows[3], "welfare_measured") - *worst) / (*best - *worst),
                0.03);
    EXPECT_GE(GetNumber(rows[2], "geomean_measured"), GetNumber(rows[0], "geomean_measured"));

    std::map<std::string, double> sums;
    const auto cells = ParseCsv(ReadText(GetPath("study/cells.csv")));
    EXPECT_EQ(cells.size(), 4 * 3);
    for (const CsvRow& cell : cells)
    {
        sums[cell.at("policy")] += GetNumber(cell, "welfare_measured");
    }
    for (const CsvRow& row : rows)
    {
        EXPECT_NEAR(sums.at(row.at("policy")), GetNumber(row, "welfare_measured"), 1e-8);
    }
}

ENE_TEST(DistantCellsReuseAChannel)
{
    StudyOptions options =
        MakeCells(GetPath("study"), "Cells=4|Rows=2|Spacing=5000|Nearest=30|Farthest=30", "ucb");
    options.stations = 2;
    options.channels = 1;
    RunAndRead(options);
    const auto cells = ParseCsv(ReadText(GetPath("study/cells.csv")));
    EXPECT_EQ(cells.size(), 4);
    for (const CsvRow& cell : cells)
    {
        EXPECT_EQ(cell.at("stations"), "2");
        EXPECT_NEAR(GetNumber(cell, "welfare_measured"), ExpectUtility(30, {}), 0.02);
    }
}

ENE_TEST(SearchFindsTheBestOfMoreAllocationsThanItMayTry)
{
    const std::string world = "Cells=6|Rows=2|Spacing=3|Nearest=0|Farthest=1";
    std::vector<CsvRow> rows;
    for (const char* limit : {"|MaxCandidates=64", "|MaxCandidates=32"})
    {
        StudyOptions options = MakeCells(GetPath("study"), world + limit, "oracle");
        options.slots = 200;
        rows.push_back(ParseCsv(RunAndRead(options)).at(0));
    }
    EXPECT_HAS(rows[0].at("note"), "all 64 fixed allocations");
    EXPECT_HAS(rows[1].at("note"), "the 32 fixed allocations that MaxCandidates let a search try");
    EXPECT_EQ(rows[1].at("optimum_exact"), "0");
    for (const char* figure : {"welfare_best", "welfare_worst"})
    {
        EXPECT_NEAR(GetNumber(rows[1], figure) / GetNumber(rows[0], figure), 1, 0.03);
    }
}

ENE_TEST(EfficiencyIsNearOneWhereTheAllocationDoesNotMatter)
{
    StudyOptions options =
        MakeCells(GetPath("study"), "Cells=3|Spacing=5000|Nearest=30|Farthest=30", "oracle,random");
    options.slots = 4000;
    options.trials = 4;
    for (const CsvRow& row : ParseCsv(RunAndRead(options)))
    {
        const bool oracle = row.at("policy") == "oracle";
        EXPECT_NEAR(GetNumber(row, "efficiency"), 1, oracle ? 1e-9 : 0.02);
        EXPECT_NEAR(GetNumber(row, "efficiency_final"), 1, oracle ? 1e-9 : 0.05);
        EXPECT_HAS(row.at("note"), "so efficiency is welfare / best");
    }
}

ENE_TEST(WithoutCandidatesThereAreMeasuredFiguresOnly)
{
    StudyOptions options = MakeCells(GetPath("study"), "Cells=3|MaxCandidates=0", "claim");
    const CsvRow row = ParseCsv(RunAndRead(options)).at(0);
    EXPECT_EQ(row.at("reference") + row.at("efficiency") + row.at("welfare_best"), "none");
    EXPECT_HAS(row.at("note"), "MaxCandidates");
    EXPECT_EQ(ParseCsv(ReadText(GetPath("study/summary.csv")))[0].at("optimum_exact"), "");
    double earned = 0;
    double start = 0;
    for (const CsvRow& point : ParseCsv(ReadText(GetPath("study/series.csv"))))
    {
        const double welfare = GetNumber(point, "welfare_measured_recent");
        earned += welfare * (GetNumber(point, "slot") - start);
        start = GetNumber(point, "slot");
        EXPECT_NEAR(GetNumber(point, "throughput_recent_mbps"), 58.8 * welfare, 1e-6);
    }
    EXPECT_NEAR(earned / 2000, GetNumber(row, "welfare_measured"), 1e-8);
    EXPECT_GE(earned, 2000);
    EXPECT_HAS(ReadText(GetPath("study/throughput.plt")), "throughput at the time");
    EXPECT(!std::filesystem::exists(GetPath("study/efficiency.plt")));
    EXPECT(!std::filesystem::exists(GetPath("study/regret.plt")));
    options.policy = "oracle";
    EXPECT_REFUSED(RunAndRead(options), "MaxCandidates");
    options.policy = "nash";
    EXPECT_REFUSED(RunAndRead(options), "needs the true utilities");
    options.policy = "ucb";
    options.link = "statistical";
    EXPECT_REFUSED(RunAndRead(options), "needs the packet link");
}

ENE_TEST(OneCellRunsOnFramesLikeMany)
{
    const StudyOptions options = MakeCells(GetPath("study"), "Cells=1", "ucb");
    const CsvRow row = ParseCsv(RunAndRead(options)).at(0);
    EXPECT_EQ(row.at("frames"), row.at("slots"));
}
