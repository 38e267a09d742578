// SPDX-License-Identifier: GPL-2.0-only

#include "ene-comparisons.h"
#include "test-study.h"

using namespace ns3;
using namespace ns3::ene;
using namespace ns3::ene::test;

ENE_SUITE("ene-comparisons");

namespace
{

PolicySummary
MakeSummary(const std::string& policy, const std::vector<double>& welfare)
{
    const std::vector<ColumnInfo> columns{{"welfare_measured"}, {"efficiency"}, {"regret"}};
    PolicySummary summary(policy, {{"trials", columns}});
    for (double value : welfare)
    {
        CsvTable trial(columns);
        trial.AddRow({value, NAN, summary.GetTrials().GetNRows() < 4 ? 2 * value : NAN});
        summary.Add({{"trials", trial}});
    }
    return summary;
}

// Student's sleep data. The paired t-test gives a difference of 1.58, from 0.7001142 to 2.4598858,
// though the two means alone do not differ significantly.
const std::vector<double> FIRST{0.7, -1.6, -0.2, -1.2, -0.1, 3.4, 3.7, 0.8, 0, 2};
const std::vector<double> SECOND{1.9, 0.8, 1.1, 0.1, -0.1, 4.4, 5.5, 1.6, 4.6, 3.4};

} // namespace

ENE_TEST(PairedIntervalMatchesTheWorkedExample)
{
    const std::vector<PolicySummary> summaries{MakeSummary("b", SECOND), MakeSummary("a", FIRST)};
    const CsvRow row = ParseCsv(ComparePolicies(summaries).GetText()).at(0);
    EXPECT(row.at("policy") == "b" && row.at("against") == "a" &&
           row.at("efficiency_trials") == "0");
    EXPECT_NEAR(GetNumber(row, "welfare_measured"), 1.58, 1e-9);
    EXPECT_NEAR(GetNumber(row, "welfare_measured_low"), 0.7001142, 1e-6);
    EXPECT_NEAR(GetNumber(row, "welfare_measured_high"), 2.4598858, 1e-6);
    // A figure that only some trials have is paired in those: differences of 2.4, 4.8, 2.6 and 2.6.
    EXPECT_EQ(row.at("regret_trials"), "4");
    EXPECT_NEAR(GetNumber(row, "regret"), 3.1, 1e-9);
    EXPECT_EQ(
        NameWinner(summaries),
        "b delivered most, 1.5800 +- 0.8799 more than a: significant against all (paired, 95%)\n");
}

ENE_TEST(WinnerMustBeatEveryRival)
{
    const std::vector<double> erratic{9, -9, 9, -9, 9, -9, 9, -9, 9, -9};
    EXPECT_HAS(
        NameWinner({MakeSummary("a", FIRST), MakeSummary("b", SECOND), MakeSummary("c", erratic)}),
        "more than a: not significant against c (");
    EXPECT_HAS(NameWinner({MakeSummary("a", FIRST), MakeSummary("b", FIRST)}), "not significant");
    EXPECT_HAS(NameWinner({MakeSummary("a", {1}), MakeSummary("b", {2})}), "one trial cannot tell");
    EXPECT_EQ(NameWinner({MakeSummary("a", FIRST)}), "");
}

ENE_TEST(StudyPairsItsOwnTrials)
{
    const auto trials = ParseCsv(RunAndRead(MakeOptions(GetPath("a"))));
    double sum = 0;
    double squares = 0;
    for (size_t i = 0; i < 5; ++i)
    {
        const double difference =
            GetNumber(trials[i], "regret") - GetNumber(trials.at(5 + i), "regret");
        sum += difference;
        squares += difference * difference;
    }
    const double error = std::sqrt((squares - sum * sum / 5) / 4 / 5);
    EXPECT_NEAR(GetNumber(ParseCsv(ReadText(GetPath("a/comparisons.csv"))).at(0), "regret_high"),
                sum / 5 + 2.776445 * error,
                1e-3);
}

ENE_TEST(VerdictOnEqualPoliciesIsRarelyWrong)
{
    const auto noise = CreateObject<NormalRandomVariable>();
    noise->SetStream(1);
    for (const int policies : {2, 3, 8})
    {
        constexpr int STUDIES = 600;
        int wrong = 0;
        for (int study = 0; study < STUDIES; ++study)
        {
            std::vector<PolicySummary> summaries;
            for (int i = 0; i < policies; ++i)
            {
                std::vector<double> welfare(10);
                std::generate(welfare.begin(), welfare.end(), [&] { return noise->GetValue(); });
                summaries.push_back(MakeSummary("#" + std::to_string(i), welfare));
            }
            // A right verdict names the first, the second, and all but the first as unbeaten.
            wrong += Count(NameWinner(summaries), "#") != policies + 1U;
        }
        EXPECT_LE(wrong, 0.05 * STUDIES + 3 * std::sqrt(0.05 * 0.95 * STUDIES));
        EXPECT_GE(wrong, 0.01 * STUDIES);
    }
}

ENE_TEST(ReferencesAreNoContestants)
{
    const std::string world = "scenario=uniform slots=200 trials=3 policy=";
    const std::string report = RunWithFlags(GetPath("a"), world + "oracle,nash,ucb,random");
    const std::string verdict = report.substr(report.rfind('\n', report.find("delivered most")));
    EXPECT_HAS(verdict, "delivered most apart from the references");
    EXPECT_EQ(Count(verdict, "oracle") + Count(verdict, "nash"), 0);
    EXPECT_EQ(Count(RunWithFlags(GetPath("a"), world + "oracle,ucb"), "delivered most"), 0);
    // One that is given its channel knows nothing of the utilities.
    EXPECT_HAS(RunWithFlags(GetPath("a"), world + "oracle[Channel=0],ucb"), "ucb delivered most, ");
}
