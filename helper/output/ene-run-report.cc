// SPDX-License-Identifier: GPL-2.0-only

#include "ene-run-report.h"

#include "ene-cell-result.h"
#include "ene-diagnosis.h"
#include "ene-epoch-picture.h"
#include "ene-gnuplot.h"
#include "ene-logger.h"
#include "ene-station-policies.h"
#include "ene-text.h"
#include "ene-timeline.h"

#include "ns3/ene-tdma-link.h"
#include "ns3/log.h"
#include "ns3/simulator.h"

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
    return AddPlotFiles({"figures.csv",
                         "stations.csv",
                         "efficiency.csv",
                         "true-utilities.csv",
                         "cells.csv",
                         "epochs.csv"},
                        {"efficiency", "epochs"});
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

/// @return the policies on the stations of this network, as a heading
std::string
NamePolicies(const Ptr<Link>& link)
{
    std::set<std::string> names;
    for (uint32_t n = 0; n < link->GetNStations(); ++n)
    {
        for (const Ptr<AccessPolicy>& policy : ListStationPolicies(*link, n))
        {
            names.insert(GetShortName(policy->GetInstanceTypeId()) +
                         policy->GetSenses().GetLabel());
        }
    }
    std::string text;
    for (const std::string& name : names)
    {
        AddToList(text, ", ", name);
    }
    return text.empty() ? "" : "Policy " + text;
}

} // namespace

OptionalCount
GetExactness(const Figures& whole, const Figures& last)
{
    const auto isInexact = [](const Figures& f) {
        return f.reference != Reference::NONE && !f.exact;
    };
    return isInexact(whole) || isInexact(last) ? OptionalCount(0)
           : whole.exact                       ? OptionalCount(1)
                                               : std::nullopt;
}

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

void
RunReport::Attach(Ptr<Judge> judge,
                  const std::vector<Ptr<Link>>& links,
                  const std::string& folder,
                  bool cells,
                  const std::string& plots)
{
    ReadPlotFormats(plots);
    std::error_code error;
    Require(!std::filesystem::exists(folder + "/run.json", error),
            "the folder ",
            MakePrintable(folder),
            " holds a study, whose files the report would replace: give it another");
    for (size_t i = 0; i < links.size(); ++i)
    {
        Logger::Attach(links[i],
                       folder + (links.size() == 1 ? "" : "/network-" + std::to_string(i)),
                       1000,
                       100,
                       [path = std::filesystem::absolute(folder)] { RemoveFinalFiles(path); });
    }
    const std::string path = std::filesystem::canonical(folder); // the script may change its folder
    const auto policies = std::make_shared<std::string>();
    Timeline::Get().WhenBegun([links, policies] { *policies = NamePolicies(links[0]); });
    const Ptr<EpochObserver> observer = EpochObserver::Attach(judge, links, true);
    Simulator::ScheduleDestroy([=] {
        NS_LOG_INFO("writes the report to " << path);
        const RunReport report(*judge, *observer, links, *policies);
        report.Print(std::cout);
        report.Write(path, plots);
        if (cells)
        {
            const std::vector<CellResult> rows = MeasureCells(*judge, links);
            CsvTable table(rows.size());
            table.Add(CELL_COLUMNS, [&rows](size_t i) { return rows[i]; });
            table.Write(path + "/cells.csv");
        }
        std::cout << "results in " << MakePrintable(folder) << (report.m_epochs.empty() ? "" : "\n")
                  << "\n";
        for (const std::string& line : WrapText(report.m_explanation, 100))
        {
            std::cout << line << "\n";
        }
        std::cout.flush();
    });
}

RunReport::RunReport(Judge& judge,
                     EpochObserver& observer,
                     const std::vector<Ptr<Link>>& links,
                     std::string policies)
    : m_policies(std::move(policies)),
      m_labels(links.size() == 1 ? links[0]->GetTruth() : UtilityMatrix()),
      m_whole(judge.GetWholeRun()),
      m_final(judge.GetFinal()),
      m_wholeMeasured(judge.Measure(m_whole)),
      m_finalMeasured(judge.Measure(m_final)),
      m_wholeUtilities(judge.GetUtilities(m_whole)),
      m_finalUtilities(judge.GetUtilities(m_final)),
      m_series(judge.GetSeries()),
      m_baselines(judge.GetBaselines()),
      m_note(judge.GetNote())
{
    m_baselines.best.resize(m_whole.shares.size(), NO_CHANNEL);
    for (const SeriesPoint& point : m_series)
    {
        const Measurement measured = judge.Measure(point.recent);
        m_seriesWelfare.push_back(measured.welfare);
        m_seriesTraffic.push_back(measured.traffic.both);
    }
    for (const Ptr<Link>& link : links)
    {
        m_channels = std::max(m_channels, link->GetNChannels());
        m_hasUnit &= link->GetBestThroughput() == links[0]->GetBestThroughput(); // not if NaN
        for (uint32_t n = 0; n < link->GetNStations(); ++n)
        {
            m_stationLabels.push_back(link->GetStationLabel(n));
        }
        m_padded &= link->GetTraits().padsFrames;
    }
    if (m_hasUnit)
    {
        m_unit = RateUnit::Fit(m_wholeMeasured.throughput / 1e6);
        m_scale = links[0]->GetBestThroughput() / 1e6 * m_unit.perMbps;
    }
    m_epochs = observer.GetResults();
    if (!m_epochs.empty())
    {
        EpochPictureSetup setup{m_stationLabels, {}, NameThroughput(), m_scale};
        for (uint32_t m = 0; m < m_channels; ++m)
        {
            setup.channels.push_back(m_labels.GetChannelLabel(m));
        }
        m_epochPanels = PlotEpochs(observer, judge, setup);
        m_explanation = observer.SharesEvenly()
                            ? ExplainEpochs(m_epochs, observer.GetEpsilon(), m_baselines.random)
                            : "ENE assumes that each of l stations on a channel gets 1 / l of what "
                              "it gets alone, which need not hold here. Its estimates then mean "
                              "little: try ucb or greedy.";
    }
}

} // namespace ns3::ene
