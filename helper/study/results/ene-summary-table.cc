// SPDX-License-Identifier: GPL-2.0-only

#include "ene-summary-table.h"

#include "ene-rate-unit.h"
#include "ene-text.h"

#include <algorithm>
#include <iomanip>
#include <set>

namespace ns3::ene
{

namespace
{

/// How a figure is shown in a printed table.
struct PrintedColumn
{
    std::string heading; //!< Above the column
    const char* figure;  //!< Its name in trials.csv
    int decimals;        //!< Negative for scientific notation
    bool interval{true}; //!< Whether to show the half width of its 95% interval
    bool judged{false};  //!< It depends on the optimum, and gets a star if that is not exact
    std::optional<RateUnit> unit{}; //!< In which to show it, if it is a rate in Mb/s
};

/// @return how many trials have each text in this column, unless it is empty
std::map<std::string, size_t>
CountTexts(const PolicySummary& summary, const std::string& column)
{
    std::map<std::string, size_t> counts;
    const CsvTable& trials = summary.GetTrials();
    for (size_t i = 0; i < trials.GetNRows(); ++i)
    {
        ++counts[trials.Get(i, column)];
    }
    counts.erase("");
    return counts;
}

std::string
FormatCell(const PolicySummary& summary, const PrintedColumn& column)
{
    const MeanInterval value = summary.GetMean(column.figure).Get();
    if (std::isnan(value.mean))
    {
        return "-";
    }
    const bool scientific = column.decimals < 0;
    const bool isRate =
        column.unit || StartsWith(column.figure, "welfare") || StartsWith(column.figure, "geomean");
    const double scale = column.unit ? column.unit->perMbps : 1;
    const int decimals =
        isRate ? CountRateDecimals(scale * value.mean, column.decimals) : column.decimals;
    std::ostringstream cell;
    cell << (scientific ? std::scientific : std::fixed) << std::setprecision(std::abs(decimals))
         << scale * value.mean;
    if (column.interval && !std::isnan(value.high))
    {
        cell << " +- " << std::setprecision(scientific ? 1 : decimals)
             << scale * (value.high - value.mean);
    }
    return cell.str() + (column.judged && summary.exact == 0U ? "*" : "");
}

/// The texts of one column of a printed table, its heading first.
using TextColumn = std::vector<std::string>;

/// @param getText gives the column's text for a summary
TextColumn
MakeColumn(const std::string& heading,
           const std::vector<PolicySummary>& summaries,
           const std::function<std::string(const PolicySummary&)>& getText)
{
    TextColumn column{heading};
    std::transform(summaries.begin(), summaries.end(), std::back_inserter(column), getText);
    return column;
}

/// @return a column of the policies, and one for each of these figures that any of them has
std::vector<TextColumn>
MakeTable(const std::vector<PolicySummary>& summaries, const std::vector<PrintedColumn>& figures)
{
    std::vector<TextColumn> table{MakeColumn("policy", summaries, [](const PolicySummary& summary) {
        return MakePrintable(summary.policy) + summary.senses.GetLabel();
    })};
    for (const PrintedColumn& figure : figures)
    {
        const TextColumn column =
            MakeColumn(figure.heading, summaries, [&figure](const PolicySummary& summary) {
                return FormatCell(summary, figure);
            });
        if (std::count(column.begin(), column.end(), "-") <
            static_cast<std::ptrdiff_t>(summaries.size()))
        {
            table.push_back(column);
        }
    }
    return table;
}

void
PrintTable(std::ostream& out, const std::vector<TextColumn>& table)
{
    std::vector<std::string> lines(table[0].size());
    for (const TextColumn& column : table)
    {
        size_t start = 0;
        for (const std::string& line : lines)
        {
            start = std::max(start, line.empty() ? 0 : line.size() + 3);
        }
        for (size_t row = 0; row < lines.size(); ++row)
        {
            lines[row].resize(start, ' ');
            lines[row] += column[row];
        }
    }
    for (const std::string& line : lines)
    {
        out << line << "\n";
    }
}

/// @return the figures of traffic, with the rates in a unit that fits the largest load
std::vector<PrintedColumn>
ListTrafficColumns(const std::vector<PolicySummary>& summaries)
{
    double largest = 0;
    for (const PolicySummary& summary : summaries)
    {
        largest = std::fmax(largest, summary.GetMean("offered_mbps").Get().mean);
    }
    const RateUnit unit = RateUnit::Fit(largest);
    return {{std::string("goodput, ") + unit.name, "goodput_mbps", 3, true, false, unit},
            {"loss", "loss", 4},
            {"mean delay, ms", "delay_mean_ms", 2},
            {"95% delay, ms", "delay_p95_ms", 2},
            {std::string("offered, ") + unit.name, "offered_mbps", 3, false, false, unit}};
}

/// @return the figures that studies of Wi-Fi report; none for a study of another link
std::vector<PrintedColumn>
ListPrintedWifiColumns(const std::vector<PolicySummary>& summaries)
{
    if (summaries[0].GetMean("airtime").GetCount() == 0)
    {
        return {};
    }
    const RateUnit unit = RateUnit::Fit(summaries[0].GetMean("total_mbps").Get().mean);
    return {{std::string("goodput, ") + unit.name, "total_mbps", 1, true, false, unit},
            {std::string("worst 5%, ") + unit.name, "worst5_mbps", 1, true, false, unit},
            {"Jain", "jain_measured", 3, false},
            {"starved", "starved_share", 3, false},
            {"airtime", "airtime", 3, false}};
}

/// @return false for a study that has no reference at all, which a note of its own explains
bool
IsJudged(const PolicySummary& summary)
{
    const bool hasNone = CountTexts(summary, "reference")["none"] == summary.GetTrials().GetNRows();
    return !hasNone || summary.GetMean("efficiency_final").GetCount() > 0;
}

/// @return how many trials have each note. A trial's notes are joined by semicolons
std::map<std::string, size_t>
CountNotes(const PolicySummary& summary)
{
    std::map<std::string, size_t> counts;
    for (const auto& [notes, times] : CountTexts(summary, "note"))
    {
        for (const std::string& note : SplitList(notes, ';'))
        {
            counts[note] += times;
        }
    }
    const CsvTable& trials = summary.GetTrials();
    for (size_t i = 0; i < trials.GetNRows(); ++i)
    {
        const double queued = GetQueuedShare(trials.GetNumber(i, "offered_mbps"),
                                             trials.GetNumber(i, "goodput_mbps"),
                                             trials.GetNumber(i, "loss"));
        if (queued > NOTABLE_QUEUED_SHARE)
        {
            ++counts["over " + FormatExactly(100 * NOTABLE_QUEUED_SHARE) +
                     "% of the offered bytes were still queued at the end, and do not count as "
                     "lost"];
        }
    }
    for (const auto& [figure, words] :
         {std::pair{"efficiency", "whole-run"}, {"efficiency_final", "final"}})
    {
        if (const uint32_t count = summary.GetMean(figure).GetCount();
            count < summary.GetTrials().GetNRows() && IsJudged(summary))
        {
            counts[std::string("no ") + words + " efficiency, and left out of its mean"] =
                summary.GetTrials().GetNRows() - count;
        }
    }
    return counts;
}

/// @return a line for each note of a policy, and then one for each note that all trials have
std::vector<std::string>
ListNotes(const std::vector<PolicySummary>& summaries)
{
    std::vector<std::map<std::string, size_t>> counts;
    std::transform(summaries.begin(), summaries.end(), std::back_inserter(counts), &CountNotes);
    std::vector<std::string> lines;
    std::set<std::string> common;
    for (size_t i = 0; i < summaries.size(); ++i)
    {
        for (const auto& [note, times] : counts[i])
        {
            bool everywhere = summaries.size() > 1;
            for (size_t other = 0; other < summaries.size(); ++other)
            {
                const auto found = counts[other].find(note);
                everywhere &= found != counts[other].end() &&
                              found->second == summaries[other].GetTrials().GetNRows();
            }
            if (everywhere)
            {
                common.insert("note: all policies and trials: " + note);
            }
            else
            {
                lines.push_back("note: " + MakePrintable(summaries[i].policy) + ", " +
                                std::to_string(times) + " of " +
                                std::to_string(summaries[i].GetTrials().GetNRows()) +
                                " trials: " + note);
            }
        }
    }
    lines.insert(lines.end(), common.begin(), common.end());
    return lines;
}

void
PrintEfficiencies(std::ostream& out, const std::vector<PolicySummary>& summaries)
{
    out << "\n";
    PrintTable(out,
               MakeTable(summaries,
                         {{"final efficiency", "efficiency_final", 4, true, true},
                          {"whole run", "efficiency", 4, true, true},
                          {"regret", "regret", -2, true, true},
                          {"final welfare", "welfare_final", 4},
                          {"Jain", "jain_final", 3, false}}));
    out << "best welfare " << FormatCell(summaries[0], {"", "welfare_best", 4, false, true})
        << "\n";
    if (summaries[0].exact == 0U)
    {
        const bool bounded = summaries[0].GetMean("welfare_bound").GetCount() > 0;
        out << (bounded ? "* not exact: against the best and worst allocations found; "
                          "welfare_bound in trials.csv is proven\n"
                        : "* not exact: best and worst rest on samples of this world\n");
    }
}

} // namespace

void
PrintSummaries(const std::vector<PolicySummary>& summaries, std::ostream& report)
{
    if (summaries[0].HasTraffic())
    {
        PrintTable(report, MakeTable(summaries, ListTrafficColumns(summaries)));
        report << "\n";
    }
    if (const std::vector<PrintedColumn> wifi = ListPrintedWifiColumns(summaries); !wifi.empty())
    {
        PrintTable(report, MakeTable(summaries, wifi));
        report << "\n";
    }
    std::vector<TextColumn> table = MakeTable(summaries,
                                              {{"measured welfare", "welfare_measured", 4},
                                               {"geometric mean", "geomean_measured", 4},
                                               {"Jain", "jain_measured", 3, false},
                                               {"switch rate", "switch_rate", 5, false},
                                               {"longest wait", "longest_wait", 0, false},
                                               {"collision rate", "collision_rate", 4, false}});
    table.push_back(MakeColumn("reference", summaries, [](const PolicySummary& summary) {
        std::string names;
        for (const auto& [name, times] : CountTexts(summary, "reference"))
        {
            AddToList(names, ", ", name);
        }
        return names.empty() ? "-" : names;
    }));
    PrintTable(report, table);
    if (IsJudged(summaries[0]))
    {
        PrintEfficiencies(report, summaries);
    }
    for (const std::string& line : ListNotes(summaries))
    {
        report << line << "\n";
    }
}

void
PrintBrief(const std::string& heading,
           const std::vector<PolicySummary>& summaries,
           std::ostream& report,
           const std::vector<std::string>& points)
{
    const bool traffic =
        std::all_of(summaries.begin(), summaries.end(), std::mem_fn(&PolicySummary::HasTraffic));
    const std::vector<PrintedColumn> wifi = ListPrintedWifiColumns(summaries);
    std::vector<PrintedColumn> figures = traffic ? ListTrafficColumns(summaries) : wifi;
    if (figures.empty())
    {
        figures = {{"measured welfare", "welfare_measured", 4},
                   {"Jain", "jain_measured", 3, false}};
    }
    figures.push_back({"efficiency", "efficiency", 4, true, true});
    if (!traffic && wifi.empty())
    {
        figures.push_back({"final efficiency", "efficiency_final", 4, true, true});
    }
    figures.push_back({"collision rate", "collision_rate", 4, false});
    std::vector<TextColumn> table = MakeTable(summaries, figures);
    if (!points.empty())
    {
        TextColumn& column = *table.insert(table.begin(), {"point"});
        std::transform(points.begin(), points.end(), std::back_inserter(column), &MakePrintable);
    }
    const bool starred =
        std::any_of(summaries.begin(), summaries.end(), [](const PolicySummary& summary) {
            return summary.exact == 0U;
        });
    report << heading << (starred ? "; * is against an optimum that is not exact" : "") << "\n";
    PrintTable(report, table);
    if (const std::vector<std::string> notes = ListNotes(summaries); !notes.empty())
    {
        report << notes[0]
               << (notes.size() > 1 ? " (one of " + std::to_string(notes.size()) +
                                          " notes; report.txt or --verbose has all)"
                                    : "")
               << "\n";
    }
}

} // namespace ns3::ene
