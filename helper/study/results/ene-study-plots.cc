// SPDX-License-Identifier: GPL-2.0-only

#include "ene-study-plots.h"

#include "ene-rate-unit.h"

#include <future>

namespace ns3::ene
{

namespace
{

/// @return a panel with each policy's mean of this column of series.csv
PlotPanel
PlotSeries(const std::vector<PolicySummary>& summaries,
           const char* figure,
           const char* label,
           bool logY = false)
{
    PlotPanel panel{"", "slot", label, {}, true, logY};
    for (const PolicySummary& summary : summaries)
    {
        panel.curves.push_back({summary.policy, summary.GetCurve(figure)});
    }
    return panel;
}

/// @return a panel with the distribution of this figure over the stations of all trials
PlotPanel
PlotDistribution(const std::vector<PolicySummary>& summaries, const char* figure, const char* label)
{
    PlotPanel panel{"", label, "share of the stations with at most so much"};
    panel.yRange = {0, 1.02};
    for (const PolicySummary& summary : summaries)
    {
        std::vector<double> values;
        const CsvTable& stations = summary.tables.at("stations");
        for (size_t row = 0; row < stations.GetNRows(); ++row)
        {
            const double value = stations.GetNumber(row, figure);
            if (stations.GetNumber(row, "slots_run") > 0 && !std::isnan(value))
            {
                values.push_back(value);
            }
        }
        std::sort(values.begin(), values.end());
        PlotCurve& curve = panel.curves.emplace_back(PlotCurve{summary.policy, {}});
        constexpr size_t MOST_STEPS = 200;
        const size_t steps = std::min(values.size(), MOST_STEPS);
        for (size_t step = 1; step <= steps; ++step)
        {
            const size_t count = values.size() * step / steps;
            curve.points.push_back({values[count - 1], step > 1 ? curve.points.back().y : 0});
            curve.points.push_back({values[count - 1], 1.0 * count / values.size()});
        }
    }
    return panel;
}

/// @return the first of these panels that has anything to show, or none
std::vector<PlotPanel>
TakeFirst(const std::vector<PlotPanel>& panels)
{
    std::vector<PlotPanel> shown = DropEmptyPanels(panels);
    shown.resize(std::min<size_t>(1, shown.size()));
    return shown;
}

} // namespace

void
WriteStudyPlots(const std::string& folder,
                const std::string& title,
                const std::vector<PolicySummary>& summaries,
                const std::string& formats)
{
    // Stored studies of format 1 and 2 have only the judge's welfare at the time.
    std::vector<PlotPanel> throughput;
    if (!summaries[0].HasTraffic())
    {
        throughput = TakeFirst(
            {PlotSeries(summaries, "throughput_mbps", "throughput of the run so far, Mb/s"),
             PlotSeries(summaries, "welfare_measured", "measured welfare of the run so far")});
    }
    for (const PlotPanel& panel : TakeFirst(
             {PlotSeries(summaries, "goodput_recent_mbps", "goodput at the time, Mb/s"),
              PlotSeries(summaries, "throughput_recent_mbps", "throughput at the time, Mb/s"),
              PlotSeries(summaries, "welfare_measured_recent", "measured welfare at the time"),
              PlotSeries(summaries, "welfare_recent", "welfare at the time")}))
    {
        throughput.push_back(panel);
    }
    throughput.push_back(
        PlotSeries(summaries, "delay_recent_ms", "mean delay at the time, ms", true));
    const std::vector<PlotPanel> efficiency =
        DropEmptyPanels({PlotSeries(summaries, "efficiency", "efficiency of the run so far"),
                         PlotSeries(summaries, "efficiency_recent", "efficiency at the time")});
    const std::map<std::string, std::vector<PlotPanel>> plots{
        {"throughput", throughput},
        {"efficiency", efficiency},
        {"regret", {PlotSeries(summaries, "regret", "regret", true)}},
        {"fairness", {PlotSeries(summaries, "jain_measured", "Jain's index of the run so far")}},
        {"stations",
         TakeFirst({PlotDistribution(summaries, "goodput_mbps", "a station's goodput, Mb/s"),
                    PlotDistribution(summaries, "throughput_mbps", "a station's throughput, Mb/s"),
                    PlotDistribution(summaries, "reward", "a station's reward a slot")})}};
    // Side by side, as gnuplot takes about as long as a whole trial of the paper's experiment.
    std::vector<std::future<void>> drawings;
    for (const auto& [name, all] : plots)
    {
        if (std::vector<PlotPanel> panels = FitRateAxes(DropEmptyPanels(all)); !panels.empty())
        {
            const bool judged = name == "efficiency" || name == "regret";
            const bool hasIntervals = name != "stations" && summaries[0].GetTrials().GetNRows() > 1;
            const bool inexact = judged && summaries[0].exact == 0U;
            panels[0].title = title + (hasIntervals ? ", 95% intervals" : "") +
                              (inexact ? "; inexact optimum" : "");
            drawings.push_back(std::async(std::launch::async,
                                          &WritePlot,
                                          (folder + "/").append(name),
                                          panels,
                                          formats));
        }
    }
    for (std::future<void>& drawing : drawings)
    {
        drawing.get();
    }
}

} // namespace ns3::ene
