// SPDX-License-Identifier: GPL-2.0-only

#include "ene-run-report.h"

#include "ene-diagnostic-registry.h"
#include "ene-gnuplot.h"
#include "ene-logger.h"
#include "ene-result-tables.h"
#include "ene-text.h"
#include "ene-typed-command.h"

#include "ns3/ene-output.h"
#include "ns3/ene-utility-writer.h"
#include "ns3/log.h"

#include <filesystem>
#include <iostream>

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneReport");

namespace
{

/// @return the files that a report writes when the run has ended
std::vector<std::string>
ListFinalFiles()
{
    std::vector<std::string> files{"figures.csv",
                                   "stations.csv",
                                   "efficiency.csv",
                                   "true-utilities.csv",
                                   "cells.csv",
                                   "actions.csv",
                                   "columns.json"};
    std::vector<std::string> plots{"efficiency", "floor-plan"};
    for (const auto& diagnostic : GetDiagnostics())
    {
        files.push_back(diagnostic.first + ".csv");
        plots.push_back(diagnostic.first);
    }
    return AddPlotFiles(files, plots);
}

/// Those of an earlier run must not pass for this run's, even if this one is stopped.
void
RemoveFinalFiles(const std::filesystem::path& folder)
{
    for (const std::string& name : ListFinalFiles())
    {
        std::error_code error;
        std::filesystem::remove(folder / name, error);
    }
}

void
PrintExplanation(const Diagnostic::Explanation& explanation,
                 const RunReport::AdviceFormatter& format)
{
    if (!explanation.text.empty())
    {
        std::cout << "\n" << JoinList(WrapText(explanation.text, 100), "\n") << "\n";
    }
    if (explanation.advice)
    {
        std::cout << "  " << JoinList(format(*explanation.advice), "\n  ") << "\n";
    }
}

} // namespace

std::vector<std::string>
RunReport::ListFiles()
{
    std::vector<std::string> files = ListFinalFiles();
    files.insert(files.begin(), {"throughput.csv", "estimates.csv"});
    return files;
}

void
RunReport::AttachLogs(Ptr<Link> link, const std::string& folder, uint64_t slotsPerRow)
{
    Logger::Attach(link, folder, slotsPerRow, 0, [path = std::filesystem::absolute(folder)] {
        // Without these, files of such names are not those of a report.
        std::error_code error;
        if (exists(path / "figures.csv", error) && exists(path / "efficiency.csv", error))
        {
            RemoveFinalFiles(path);
        }
    });
}

RunReport::RunReport(const std::vector<Ptr<Link>>& links,
                     const std::string& folder,
                     std::string plots)
    : m_folder(folder),
      m_plots(std::move(plots))
{
    ReadPlotFormats(m_plots);
    std::error_code error;
    Require(!std::filesystem::exists(folder + "/run.json", error),
            "the folder ",
            MakePrintable(folder),
            " holds a study, whose files the report would replace: give it another");
    constexpr uint64_t SLOTS_PER_ROW = 1000;
    constexpr uint64_t LEAST_ROWS = 100;
    for (size_t i = 0; i < links.size(); ++i)
    {
        Logger::Attach(links[i],
                       folder + (links.size() == 1 ? "" : "/network-" + std::to_string(i)),
                       SLOTS_PER_ROW,
                       LEAST_ROWS,
                       [path = std::filesystem::absolute(folder)] { RemoveFinalFiles(path); });
    }
    m_path = std::filesystem::canonical(folder);
}

std::vector<std::string>
RunReport::AdviseScript(const Diagnostic::Advice& advice)
{
    std::vector<std::string> lines;
    lines.reserve(advice.defaults.size() + 2);
    for (const auto& [name, value] : advice.defaults)
    {
        lines.push_back("Config::SetDefault(\"" + name + "\", StringValue(\"" + value +
                        "\")); // before the network is installed");
    }
    if (!advice.policy.empty())
    {
        lines.push_back("helper.SetPolicy(\"" + advice.policy + "\");");
    }
    if (advice.slots > 0)
    {
        lines.push_back("helper.StopAfter(" + std::to_string(advice.slots) + ");");
    }
    return lines;
}

std::vector<std::string>
RunReport::AdviseCommand(const Diagnostic::Advice& advice)
{
    std::map<std::string, std::string> flags = advice.defaults;
    flags.insert({{"out", ""}, {"overwrite", ""}}); // so that this run's results stay
    if (!advice.policy.empty())
    {
        flags["policy"] = advice.policy;
    }
    if (advice.slots > 0)
    {
        flags["slots"] = std::to_string(advice.slots);
    }
    const std::string command = RepeatCommand(flags);
    return command.empty() ? AdviseScript(advice) : std::vector{command};
}

void
RunReport::Publish(const Result& result, const AdviceFormatter& format) const
{
    NS_LOG_INFO("writes the report to " << m_path);
    PrintRun(result, std::cout);
    RecordLayout layout;
    for (const auto& [name, table] : TabulateReport(result))
    {
        table.Write(m_path + "/" + name + ".csv");
        layout[name] = table.GetColumns();
    }
    WriteFileAtomically(m_path + "/columns.json",
                        "{\n  \"columns\": " + FormatLayout(layout) + "\n}\n");
    if (!result.whole.utilities.IsEmpty())
    {
        WriteUtilities(m_path + "/true-utilities.csv", result.whole.utilities);
    }
    WritePlot(m_path + "/efficiency", PlotRun(result), m_plots);
    std::cout << "results in " << MakePrintable(m_folder) << "\n";
    for (const Diagnostic::Explanation& remark : result.remarks)
    {
        PrintExplanation(remark, format);
    }
    for (const auto& [name, finding] : result.findings)
    {
        if (!finding.explanation.picture.empty())
        {
            WritePlot(m_path + "/" + name, finding.explanation.picture, m_plots);
        }
        PrintExplanation(finding.explanation, format);
    }
    std::cout.flush();
}

} // namespace ns3::ene
