// SPDX-License-Identifier: GPL-2.0-only

#include "ene-study-summary.h"

#include "ene-comparisons.h"
#include "ene-study-plots.h"
#include "ene-summary-table.h"
#include "ene-text.h"
#include "ene-typed-command.h"

#include "ns3/ene-output.h"

#include <algorithm>
#include <regex>
#include <set>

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
        const size_t first = i;
        while (i + 1 < numbers.size() && numbers[i + 1] == numbers[i] + 1)
        {
            ++i;
        }
        const std::string end = i > first ? "-" + std::to_string(numbers[i]) : "";
        AddToList(text, ", ", std::to_string(numbers[first]) + end);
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

/// Writes the rows that all trials of all policies have in this table, if there are any.
void
WriteRowsOfTrials(const std::string& folder,
                  const std::string& name,
                  const std::vector<PolicySummary>& summaries)
{
    CsvTable rows(summaries[0].tables.at(name).GetColumns());
    std::vector<std::pair<const PolicySummary*, uint32_t>> owners;
    for (const PolicySummary& summary : summaries)
    {
        const CsvTable& own = summary.tables.at(name);
        rows.AddRows(own);
        for (size_t row = 0; row < own.GetNRows(); ++row)
        {
            owners.emplace_back(&summary, summary.trialOfRow.at(name)[row]);
        }
    }
    if (owners.empty())
    {
        return;
    }
    CsvTable table(owners.size());
    if (name != "trials" && name != DRAWN_STATIONS) // which say themselves whose rows they have
    {
        table.Add("policy", [&](size_t i) { return owners[i].first->policy; });
        table.Add("trial", [&](size_t i) { return owners[i].second; });
    }
    table.Add(rows);
    table.Write(folder + "/" + name + ".csv");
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
    const MeanGroups groups("series", "series", summaries[0].tables.at("series").GetColumns());
    for (const auto& group : {groups.ofFormat2, groups.ofFormat3, groups.later})
    {
        AddMeans(table, group, [&](size_t i, const std::string& figure) {
            return rows[i].first->series.at(rows[i].second).at(figure);
        });
    }
    table.Write(folder + "/series.csv");
}

/// @return a parameter of run.json; empty if it has none of that name
std::string
FindParameter(const ResultStore& store, const std::string& name)
{
    return store.HasParameter(name) ? store.GetParameter(name) : "";
}

/// @return a summary for each policy. Refuses a study that lacks some trials
std::vector<PolicySummary>
LoadSummaries(const ResultStore& store)
{
    // This is all that format 2 says of senses.
    const auto counters = SplitOutsideBrackets(FindParameter(store, "countsTurns"), ',');
    const RecordLayout layout = store.GetLayout();
    std::vector<PolicySummary> summaries;
    for (const std::string& policy : SplitOutsideBrackets(store.GetParameter("policy"), ','))
    {
        PolicySummary& summary = summaries.emplace_back(policy, layout);
        summary.senses = Senses::FromNames(FindParameter(store, policy + "/senses"));
        summary.senses.turns = std::count(counters.begin(), counters.end(), policy) > 0;
        summary.isReference = summary.senses.utilities ||
                              IsBuiltInReference(policy, FindParameter(store, policy + "/Channel"));
    }
    std::vector<uint32_t> missing;
    for (uint32_t trial = 0; trial < store.GetNTrials(); ++trial)
    {
        const std::optional<TrialRecord> record = store.Load(trial);
        if (!record)
        {
            missing.push_back(trial);
            continue;
        }
        for (size_t i = 0; i < summaries.size(); ++i)
        {
            summaries[i].Add(record->at(i));
        }
    }
    Require(missing.empty(),
            missing.size(),
            " of ",
            store.GetNTrials(),
            " trials in ",
            MakePrintable(store.GetFolder()),
            " are missing or damaged: ",
            FormatRanges(missing),
            ". Run the study's command with --resume");
    return summaries;
}

void
WriteStudyTables(const std::string& folder, const std::vector<PolicySummary>& summaries)
{
    for (const auto& table : summaries[0].tables)
    {
        WriteRowsOfTrials(folder, table.first, summaries);
    }
    WriteSeriesMeans(folder, summaries);
    ComparePolicies(summaries).Write(folder + "/comparisons.csv");
    CsvTable table(summaries.size());
    AddSummaries(table, summaries);
    table.Write(folder + "/summary.csv");
}

/// @return such as "geometry 4 x 2, packet link, cbr, 10 trials"
std::string
MakeTitle(const ResultStore& store)
{
    const std::string size =
        store.GetParameter("stations") + " x " + store.GetParameter("channels");
    const bool collisions = FindParameter(store, "ns3::ene::Link::Sharing") == "collision";
    return JoinList({store.GetParameter("scenario") + " " + size,
                     store.GetParameter("link") + " link",
                     collisions ? "collisions" : "",
                     FindParameter(store, "traffic"),
                     FormatCount(store.GetNTrials(), "trial")},
                    ", ");
}

/// @return the policies that the notes of the trials advise, and that the study does not have
std::set<std::string>
FindAdvisedPolicies(const std::vector<PolicySummary>& summaries)
{
    const std::regex advice(": try ([-a-z]+) or ([-a-z]+)|you add the policy ([-a-z]+)");
    std::set<std::string> notes;
    for (const PolicySummary& summary : summaries)
    {
        for (size_t i = 0; i < summary.GetTrials().GetNRows(); ++i)
        {
            const auto own = SplitList(summary.GetTrials().Get(i, "note"), ';');
            notes.insert(own.begin(), own.end());
        }
    }
    std::set<std::string> advised;
    for (const std::string& note : notes)
    {
        if (std::smatch names; std::regex_search(note, names, advice))
        {
            advised.insert(names.begin() + 1, names.end());
        }
    }
    advised.erase("");
    for (const PolicySummary& summary : summaries)
    {
        advised.erase(summary.policy);
    }
    return advised;
}

/// Prints the command that repeats the study with the policies that its notes advise, if any.
void
PrintAdvisedCommand(const std::vector<PolicySummary>& summaries, std::ostream& report)
{
    const std::set<std::string> advised = FindAdvisedPolicies(summaries);
    const std::string added = JoinList({advised.begin(), advised.end()}, ",");
    std::string policies;
    for (const PolicySummary& summary : summaries)
    {
        AddToList(policies, ",", summary.policy);
    }
    // Without the flags of this folder, its results stay.
    const std::string command = RepeatCommand(
        {{"policy", policies + "," + added}, {"out", ""}, {"overwrite", ""}, {"resume", ""}});
    if (!added.empty() && !command.empty())
    {
        report << "To add " << added << ", as the notes advise:\n  " << command << "\n";
    }
}

} // namespace

std::vector<PolicySummary>
SummariseStudy(const ResultStore& store, const StudyOptions& options, std::ostream& report)
{
    const std::string& folder = store.GetFolder();
    std::vector<PolicySummary> summaries = LoadSummaries(store);
    WriteStudyTables(folder, summaries);
    const std::string title = MakeTitle(store);
    WriteStudyPlots(folder, title, summaries, options.plots);
    const std::string heading = title + (store.GetNTrials() == 1 ? ", " : ", 95% intervals, ") +
                                store.GetParameter("slots") + " slots";
    const std::string runs = NameRuns(store);
    std::ostringstream full;
    full << heading << "\n";
    PrintSummaries(summaries, full);
    if (const std::string counting = FindParameter(store, "countsTurns"); !counting.empty())
    {
        full << "counts its turns, and so knows more than its reward: " << MakePrintable(counting)
             << "\n";
    }
    full << NameWinner(summaries) << runs;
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
    if (!options.merge && !options.pipes &&
        !options.sweep) // or the command is not just this study's
    {
        PrintAdvisedCommand(summaries, report);
    }
    report << "results in " << MakePrintable(folder) << "\n";
    return summaries;
}

} // namespace ns3::ene
