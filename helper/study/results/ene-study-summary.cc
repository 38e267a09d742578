// SPDX-License-Identifier: GPL-2.0-only

#include "ene-study-summary.h"

#include "ene-comparisons.h"
#include "ene-study-plots.h"
#include "ene-summary-table.h"
#include "ene-text.h"

#include "ns3/ene-output.h"

#include <algorithm>

namespace ns3::ene
{

namespace
{

/// @return rising numbers as in "1, 4-7"
std::string
FormatRanges(const std::vector<uint32_t>& numbers)
{
    std::string text;
    for (size_t i = 0; i < numbers.size(); ++i)
    {
        const bool continues = i > 0 && numbers[i - 1] + 1 == numbers[i];
        if (!continues || i + 1 == numbers.size() || numbers[i] + 1 != numbers[i + 1])
        {
            text += (continues ? "-" : i > 0 ? ", " : "") + std::to_string(numbers[i]);
        }
    }
    return text;
}

/// Campaign managers repeat a program with RngRun 0, 1, 2 and so on, which here would overlap.
std::string
NameRuns(const ResultStore& store)
{
    const uint64_t first = ParseCount(store.GetParameter("RngRun")).value_or(0);
    const uint32_t trials = store.GetNTrials();
    if (trials == 1)
    {
        return "run number " + std::to_string(first) + "\n";
    }
    return "run numbers " + std::to_string(first) + " to " + std::to_string(first + trials - 1) +
           "; a study whose RngRun differs by less than " + std::to_string(trials) +
           " repeats some of these trials\n";
}

/// Folders before format 4 do not say which policies were told the utilities.
bool
IsBuiltInReference(const std::string& policy, const std::string& channel)
{
    const std::string name(Trim(policy.substr(0, policy.find('['))));
    const bool oracle = name == "oracle" || name == "ns3::ene::OraclePolicy";
    return (oracle && channel == "-1") || name == "nash" || name == "ns3::ene::NashPolicy";
}

/// Writes a file with the rows that each trial has in this list, unless there are none.
template <typename Row>
void
WriteRowsOfTrials(const std::string& path,
                  const std::vector<const TrialResult*>& trials,
                  std::vector<Row> TrialResult::* list,
                  const std::vector<Column<Row>>& columns)
{
    std::vector<std::pair<const TrialResult*, const Row*>> rows;
    for (const TrialResult* trial : trials)
    {
        for (const Row& row : trial->*list)
        {
            rows.emplace_back(trial, &row);
        }
    }
    if (!rows.empty())
    {
        CsvTable table(rows.size());
        table.Add("policy", [&](size_t i) { return rows[i].first->policy; });
        table.Add("trial", [&](size_t i) { return rows[i].first->trial; });
        table.Add(columns, [&](size_t i) -> const Row& { return *rows[i].second; });
        table.Write(path);
    }
}

/// Writes trials.csv, and the files of the trials' cells, stations and epochs.
void
WriteTrials(const std::string& folder, const std::vector<PolicySummary>& summaries)
{
    std::vector<const TrialResult*> trials;
    for (const PolicySummary& summary : summaries)
    {
        for (const TrialResult& trial : summary.trials)
        {
            trials.push_back(&trial);
        }
    }
    CsvTable table(trials.size());
    table.Add(TRIAL_COLUMNS, [&](size_t i) -> const TrialResult& { return *trials[i]; });
    table.Write(folder + "/trials.csv");
    WriteRowsOfTrials(folder + "/cells.csv", trials, &TrialResult::cells, CELL_COLUMNS);
    WriteRowsOfTrials(folder + "/stations.csv", trials, &TrialResult::stations, STATION_COLUMNS);
    WriteRowsOfTrials(folder + "/epochs.csv", trials, &TrialResult::epochs, EPOCH_COLUMNS);
}

/// Writes series.csv: the means over the trials, for each policy and point in time.
void
WriteSeriesMeans(const std::string& folder, const std::vector<PolicySummary>& summaries)
{
    std::vector<std::pair<const PolicySummary*, uint64_t>> rows;
    for (const PolicySummary& summary : summaries)
    {
        for (const auto& [slot, means] : summary.series)
        {
            rows.emplace_back(&summary, slot);
        }
    }
    CsvTable table(rows.size());
    table.Add("policy", [&](size_t i) { return rows[i].first->policy; });
    table.Add("slot", [&](size_t i) { return rows[i].second; });
    table.Add("optimum_exact", [&](size_t i) { return rows[i].first->exact; });
    for (int format = FIRST_FORMAT_OF_MEANS; format <= RESULT_FORMAT; ++format)
    {
        AddMeans(table,
                 ListFigures(SERIES_COLUMNS, &Column<SeriesResult>::summary, format),
                 [&](size_t i, const std::string& figure) {
                     return rows[i].first->series.at(rows[i].second).at(figure);
                 });
    }
    table.Write(folder + "/series.csv");
}

} // namespace

std::vector<PolicySummary>
SummariseStudy(const ResultStore& store, const StudyOptions& options, std::ostream& report)
{
    const std::string& folder = store.GetFolder();
    const std::string count = std::to_string(store.GetNTrials());
    const auto find = [&store](const std::string& name) {
        return store.HasParameter(name) ? store.GetParameter(name) : "";
    };
    const std::string counting = find("countsTurns"); // all that format 2 says of senses
    const auto counters = SplitOutsideBrackets(counting, ',');
    std::vector<PolicySummary> summaries;
    for (const std::string& policy : SplitOutsideBrackets(store.GetParameter("policy"), ','))
    {
        summaries.emplace_back().policy = policy;
        summaries.back().senses = Senses::FromNames(find(policy + "/senses"));
        summaries.back().senses.turns = std::count(counters.begin(), counters.end(), policy) > 0;
        summaries.back().isReference = summaries.back().senses.utilities ||
                                       IsBuiltInReference(policy, find(policy + "/Channel"));
    }
    std::vector<uint32_t> missing;
    std::vector<DrawnStation> drawn;
    for (uint32_t trial = 0; trial < store.GetNTrials(); ++trial)
    {
        auto record = store.Load(trial);
        if (!record)
        {
            missing.push_back(trial);
            continue;
        }
        for (size_t i = 0; i < summaries.size(); ++i)
        {
            summaries[i].Add(std::move(record->results.at(i)));
        }
        drawn.insert(drawn.end(), record->drawn.begin(), record->drawn.end());
    }
    Require(missing.empty(),
            missing.size(),
            " of ",
            count,
            " trials in ",
            MakePrintable(folder),
            " are missing or damaged: ",
            FormatRanges(missing),
            ". Run the study's command with --resume");

    WriteTrials(folder, summaries);
    WriteSeriesMeans(folder, summaries);
    ComparePolicies(summaries).Write(folder + "/comparisons.csv");
    CsvTable table(summaries.size());
    AddSummaries(table, summaries);
    table.Write(folder + "/summary.csv");
    if (!drawn.empty())
    {
        table = CsvTable(drawn.size());
        table.Add(DRAWN_COLUMNS, [&drawn](size_t i) { return drawn[i]; });
        table.Write(folder + "/drawn-stations.csv");
    }
    const std::string title =
        store.GetParameter("scenario") + " " + store.GetParameter("stations") + " x " +
        store.GetParameter("channels") + ", " + store.GetParameter("link") + " link, " +
        (find("ns3::ene::Link::Sharing") == "collision" ? "collisions, " : "") +
        (store.HasParameter("traffic") ? store.GetParameter("traffic") + ", " : "") + count +
        (count == "1" ? " trial" : " trials");
    WriteStudyPlots(folder, title, summaries, options.plots);
    const std::string heading = title + (count == "1" ? ", " : ", 95% intervals, ") +
                                store.GetParameter("slots") + " slots";
    const std::string runs = NameRuns(store);
    std::ostringstream full;
    full << heading << "\n";
    PrintSummaries(summaries, full);
    full << (counting.empty() ? ""
                              : "counts its turns, and so knows more than its reward: " +
                                    MakePrintable(counting) + "\n")
         << NameWinner(summaries) << runs;
    WriteFileAtomically(folder + "/report.txt", full.str());
    if (options.verbose)
    {
        report << full.str();
    }
    else
    {
        PrintBrief(heading + ", " + runs.substr(0, runs.find_first_of(";\n")), summaries, report);
        report << NameWinner(summaries);
    }
    report << "results in " << MakePrintable(folder) << "\n";
    return summaries;
}

} // namespace ns3::ene
