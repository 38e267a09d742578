// SPDX-License-Identifier: GPL-2.0-only

/// @file
/// The plot of a report.

#include "ene-rate-unit.h"
#include "ene-run-report.h"

namespace ns3::ene
{

namespace
{

/// @return the panels of goodput and delay; none without traffic
std::vector<PlotPanel>
PlotTraffic(const Result& result)
{
    PlotPanel load{result.policy, "slot", "traffic, Mb/s", {{"goodput", {}}, {"offered", {}}}};
    PlotPanel delay{"", "slot", "mean delay, ms", {{"", {}, PlotCurve::PLAIN_LINE}}};
    load.yRange = {0, NAN};
    delay.yRange = {0, NAN};
    for (const Moment& moment : result.series)
    {
        const double end = moment.recent.end;
        load.curves[0].points.push_back({end, moment.traffic.goodput / 1e6});
        load.curves[1].points.push_back({end, moment.traffic.offered / 1e6});
        delay.curves[0].points.push_back({end, 1e3 * moment.traffic.delayMean});
    }
    return FitRateAxes(DropEmptyPanels({load, delay}));
}

/// Adds a moment to the two curves of a figure: its value at the time, and in the run so far.
void
AddMoment(PlotPanel& panel, const Moment& moment, double now, double soFar)
{
    if (panel.curves.empty())
    {
        panel.curves = {{"at the time", {}, PlotCurve::PLAIN_LINE}, {"run so far", {}}};
    }
    const double start = moment.recent.start;
    const double end = moment.recent.end;
    panel.curves[0].points.push_back({start, now});
    panel.curves[0].points.push_back({end, now});
    panel.curves[1].points.push_back({end, soFar});
}

PlotPanel
PlotThroughput(const Result& result)
{
    PlotPanel panel{result.policy, "slot", result.legend.throughput};
    panel.yRange = {0, NAN};
    const double scale = result.legend.scale;
    for (const Moment& moment : result.series)
    {
        AddMoment(panel, moment, scale * moment.welfareRecent, scale * moment.welfare);
    }
    return panel;
}

PlotPanel
PlotEfficiency(const Result& result)
{
    const Figures& whole = result.whole.judged;
    const std::string title = std::string("Reference: ") + GetName(whole.reference);
    PlotPanel panel{title + (whole.exact ? "" : "; optimum not exact"), "slot", "efficiency"};
    for (const Moment& moment : result.series)
    {
        AddMoment(panel, moment, moment.recent.efficiency, moment.efficiency);
    }
    // The levels are those of the final span, which hold throughout only if nothing changes.
    const Figures& span = whole.reference == Reference::FIXED ? whole : result.last.judged;
    const double from = span.start;
    const double to = span.end;
    for (const auto& [name, level] : {std::pair{"random allocation", result.baselines.random},
                                      {"Nash equilibrium", result.baselines.nash}})
    {
        if (!std::isnan(level))
        {
            panel.curves.push_back({name, {{from, level}, {to, level}}, PlotCurve::LEVEL});
        }
    }
    return panel;
}

PlotPanel
PlotChannels(const Result& result)
{
    PlotPanel panel{"Channel used most", "slot", "station"};
    panel.rows = result.legend.stations;
    for (const std::string& action : result.legend.actions)
    {
        panel.curves.push_back({action, {}});
    }
    for (const Moment& moment : result.series)
    {
        const double start = moment.recent.start;
        const double end = moment.recent.end;
        for (uint32_t n = 0; n < panel.rows.size(); ++n)
        {
            if (const int32_t channel = moment.recent.allocation[n]; channel != NO_CHANNEL)
            {
                panel.curves[channel].points.push_back({end, static_cast<double>(n), start, end});
            }
        }
    }
    return panel;
}

} // namespace

std::vector<PlotPanel>
PlotRun(const Result& result)
{
    std::vector<PlotPanel> panels = PlotTraffic(result);
    if (panels.empty() || result.padded) // or it would show the goodput again
    {
        panels.push_back(PlotThroughput(result));
    }
    const auto isJudged = [](const Moment& moment) {
        return !std::isnan(moment.recent.efficiency);
    };
    if (std::any_of(result.series.begin(), result.series.end(), isJudged))
    {
        panels.push_back(PlotEfficiency(result));
    }
    panels.push_back(PlotChannels(result));
    return panels;
}

} // namespace ns3::ene
