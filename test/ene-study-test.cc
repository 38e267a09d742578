// SPDX-License-Identifier: GPL-2.0-only

#include "ene-policy-summary.h"
#include "ene-study-plan.h"
#include "test-study.h"

#include <csignal>

using namespace ns3;
using namespace ns3::ene;
using namespace ns3::ene::test;

ENE_SUITE("ene-study");

namespace
{

uint64_t g_crashingRun = 0;

/// Stays on channel 0, but kills its process in one run.
class CrashingPolicy : public RandomPolicy
{
  public:
    static TypeId GetTypeId()
    {
        static TypeId tid = TypeId("EneTestCrashingPolicy")
                                .SetParent<RandomPolicy>()
                                .AddConstructor<CrashingPolicy>();
        return tid;
    }

    Hold Decide(uint64_t /* slot */) override
    {
        if (RngSeedManager::GetRun() == g_crashingRun)
        {
            std::raise(SIGKILL);
        }
        return {0, FOREVER};
    }
};

/// @return the row of this policy and trial, without the trial's number
CsvRow
GetRow(const std::string& csv, const std::string& policy, int trial)
{
    for (CsvRow row : ParseCsv(csv))
    {
        if (row["policy"] == policy && row.extract("trial").mapped() == std::to_string(trial))
        {
            return row;
        }
    }
    throw Error("there is no trial ", trial, " of ", policy);
}

} // namespace

ENE_TEST(IntervalIsStudents)
{
    SampleMean mean;
    mean.Add(1);
    EXPECT(mean.Get().mean == 1 && std::isnan(mean.Get().low));
    for (double value : {2, 3, 4, 5})
    {
        mean.Add(value);
    }
    EXPECT_NEAR(mean.Get().high, 3 + 2.776445 * std::sqrt(0.5), 1e-6);
}

ENE_TEST(TrialDependsOnItsRunNumberAlone)
{
    StudyOptions options = MakeOptions(GetPath("a"));
    options.link = "packet";
    options.scenario = "geometry";
    options.jobs = 1;
    const std::string serial = RunAndRead(options);
    options.overwrite = true;
    options.jobs = 3;
    EXPECT(RunAndRead(options) == serial);
    EXPECT(GetRow(serial, "random", 3)["welfare_mean"] !=
           GetRow(serial, "random", 2)["welfare_mean"]);
    RngSeedManager::SetRun(4);
    options.policy = "random";
    EXPECT(GetRow(RunAndRead(options), "random", 0) == GetRow(serial, "random", 3));
}

ENE_TEST(EveryScenarioRunsOnBothLinks)
{
    for (const std::string scenario : {"paper-example", "paper-random", "uniform", "geometry"})
    {
        std::vector<double> best;
        for (const std::string link : {"statistical", "packet"})
        {
            StudyOptions options = MakeOptions(GetPath(scenario + link));
            options.scenario = scenario;
            options.link = link;
            options.policy = "oracle";
            options.trials = 2;
            std::ostringstream report;
            const auto figures = RunStudy(options, report).at(0).figures;
            // Four standard errors of two channels in 4000 slots.
            EXPECT_NEAR(figures.at("welfare_measured").mean,
                        figures.at("welfare_best").mean,
                        link == "packet" ? 4 * std::sqrt(0.5 / 4000) : 1e-9);
            EXPECT_EQ(figures.at("efficiency").mean, 1);
            best.push_back(figures.at("welfare_mean").mean);
        }
        EXPECT_EQ(best[0], best[1]);
        EXPECT_EQ(best[0] == 1.24, scenario == "paper-example");
    }
}

ENE_TEST(TrialsWithoutAFigureAreLeftOutAndCounted)
{
    // At this power only a station within about 25 m of the gateway is heard at all.
    Config::SetDefault("ns3::ene::TdmaPhy::TxPower", DoubleValue(-12));
    StudyOptions options = MakeOptions(GetPath("a"));
    options.scenario = "geometry";
    options.stations = 2;
    options.policy = "random";
    options.trials = 20;
    std::ostringstream report;
    const auto figures = RunStudy(options, report).at(0).figures;
    const size_t dead = Count(ReadText(GetPath("a/trials.csv")), "every link is dead");
    EXPECT(dead > 0 && dead < 19);
    EXPECT_HAS(report.str(), std::to_string(dead) + " of 20 trials: every link is dead");
    EXPECT_HAS(ReadText(GetPath("a/report.txt")),
               std::to_string(dead) + " of 20 trials: no whole-run efficiency");
    EXPECT_HAS(ReadText(GetPath("a/summary.csv")),
               "," + std::to_string(20 - dead) + "," + std::to_string(20 - dead) + ",20,");
    EXPECT_LE(figures.at("efficiency").mean, 0.7);
}

ENE_TEST(ResumeRunsOnlyWhatIsMissing)
{
    StudyOptions options = MakeOptions(GetPath("a"));
    const std::string whole = RunAndRead(options);
    EXPECT_REFUSED(RunAndRead(options), "--resume to finish them, --overwrite");
    std::filesystem::remove(GetPath("a/finished-trials/1.txt"));
    std::filesystem::resize_file(GetPath("a/finished-trials/3.txt"), 500);
    options.resume = true;
    std::ostringstream report;
    RunStudy(options, report);
    EXPECT_HAS(report.str(), "3 trials are finished, 2 to run");
    EXPECT(ReadText(GetPath("a/trials.csv")) == whole);

    Config::SetDefault("ns3::ene::EnePolicy::Alpha", DoubleValue(0.99999999));
    EXPECT_REFUSED(RunAndRead(options), "Alpha was \"1\", is now \"0.99999999\"");
    options.slots = 2001;
    EXPECT_REFUSED(RunAndRead(options), "slots was \"2000\", is now \"2001\"");
}

ENE_TEST(SlicesMergeOrNameWhatIsMissing)
{
    StudyOptions slice = MakeOptions(GetPath("sliced"));
    StudyOptions merge;
    merge.merge = true;
    merge.out = slice.out;
    slice.slice = "0/3";
    RunAndRead(slice);
    EXPECT_REFUSED(RunAndRead(merge), "missing or damaged: 1-2, 4.");
    for (const char* other : {"2/3", "1/3"})
    {
        slice.slice = other;
        RunAndRead(slice);
    }
    EXPECT(RunAndRead(merge) == RunAndRead(MakeOptions(GetPath("whole"))));
}

ENE_TEST(CrashIsReportedAndNotAveraged)
{
    StudyOptions options = MakeOptions(GetPath("a"));
    options.policy = CrashingPolicy::GetTypeId().GetName();
    g_crashingRun = 3;
    EXPECT_REFUSED(RunAndRead(options), "trial 2 crashed");
    EXPECT(!std::filesystem::exists(GetPath("a/summary.csv")) &&
           std::filesystem::exists(GetPath("a/finished-trials/4.txt")));
    g_crashingRun = 0;
    options.resume = true;
    EXPECT_EQ(Count(RunAndRead(options), "\n"), 6);
}

ENE_TEST(FlagsAndAttributesOverrideThePreset)
{
    StudyOptions options;
    options.preset = "paper";
    std::ostringstream report;
    Parameters parameters = StudyPlan::Make(options, report).GetParameters();
    EXPECT(parameters["slots"] == "6077582500" && parameters["ene/Epsilon"] == "0.01" &&
           parameters["ucb/HoldGrowth"] == "0.0001");
    options.epsilon = 0.03;
    options.slots = 10000;
    Config::SetDefault("ns3::ene::EnePolicy::C", DoubleValue(8));
    parameters = StudyPlan::Make(options, report).GetParameters();
    EXPECT(parameters["ene/Epsilon"] == "0.03" && parameters["ene/C"] == "8" &&
           parameters["ucb/HoldGrowth"] == "0");
}

ENE_TEST(AttributesInPlaceOverrideAllElse)
{
    StudyOptions options = MakeOptions(GetPath("a"));
    options.policy = "ene[Epsilon=0.03], ene[ Epsilon=0.2 | C=4 ],ene";
    options.scenario = "geometry[Farthest=12]";
    options.epsilon = 0.5;
    std::ostringstream report;
    Parameters parameters = StudyPlan::Make(options, report).GetParameters();
    EXPECT(parameters["ene[Epsilon=0.03]/Epsilon"] == "0.03" &&
           parameters["ene/Epsilon"] == "0.5" && parameters["ene[ Epsilon=0.2 | C=4 ]/C"] == "4" &&
           parameters["scenario/Farthest"] == "12");

    options.slots = 20000;
    const std::string csv = RunAndRead(options);
    EXPECT_EQ(GetRow(csv, "ene", 0)["welfare_best"], "2");
    options.out = GetPath("b");
    options.policy = "ene";
    options.epsilon = 0.03;
    EXPECT_EQ(GetRow(RunAndRead(options), "ene", 0)["switch_rate"],
              GetRow(csv, "ene[Epsilon=0.03]", 0)["switch_rate"]);
    EXPECT(GetRow(csv, "ene", 0)["switch_rate"] !=
           GetRow(csv, "ene[Epsilon=0.03]", 0)["switch_rate"]);
}

ENE_TEST(BadChoicesAreRefusedByName)
{
    for (const auto& [policy, scenario, message] :
         {std::tuple{"ene[Epsilom=1]", "uniform", "no attribute \"Epsilom\"; it has Epsilon, C"},
          {"ene[Epsilon=3abc]", "uniform", "Epsilon=3abc: not a number"},
          {"ene[Epsilon=1]", "uniform", "Epsilon must be in (0, 1)"},
          {"ene[C=1|C=2]", "uniform", "sets C twice"},
          {"ene[C=1", "uniform", "bracket"},
          {"ene[C]", "uniform", "name[A=1|B=2]"},
          {"ene", "windy", "no scenario \"windy\": use "},
          {"ene", "ns3::Node", "no scenario \"ns3::Node\""},
          {"ene", "bursty[OnTime=0s]", "OnTime=0s: outside its range"},
          {"ene", "geometry[Nearest=80]", "between 80 and 70 m"}})
    {
        StudyOptions options = MakeOptions(GetPath("a"));
        options.policy = policy;
        options.scenario = scenario;
        EXPECT_REFUSED(RunAndRead(options), message);
        EXPECT(!std::filesystem::exists(GetPath("a")));
    }
}

ENE_TEST(InexactOptimumIsMarkedEverywhere)
{
    StudyOptions options = MakeOptions(GetPath("a"));
    options.scenario = "uniform";
    options.stations = 2300; // too many for the proof
    options.channels = 2;
    options.slots = 10;
    options.trials = 1;
    std::ostringstream report;
    EXPECT(!RunStudy(options, report).at(0).exact);
    EXPECT_HAS(report.str(), "* is against an optimum that is not exact");
    EXPECT_HAS(ReadText(GetPath("a/summary.csv")), "\nene,1,0,");
    EXPECT_HAS(ReadText(GetPath("a/series.csv")), "\nene,10,0,");
    EXPECT_HAS(ReadText(GetPath("a/regret.plt")), "inexact");
}
