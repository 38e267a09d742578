// SPDX-License-Identifier: GPL-2.0-only

/// @file
/// The CSV files and the plot of a RunReport.

#include "ene-epoch-columns.h"
#include "ene-gnuplot.h"
#include "ene-run-report.h"

#include "ns3/ene-utility-writer.h"

namespace ns3::ene
{

namespace
{

/// @param getFigures gives those of a row of the table
void
AddTraffic(CsvTable& table,
           const std::string& prefix,
           const std::function<TrafficFigures(size_t)>& getFigures)
{
    table.Add(prefix + "offered_mbps", [&](size_t i) { return getFigures(i).offered / 1e6; });
    table.Add(prefix + "goodput_mbps", [&](size_t i) { return getFigures(i).goodput / 1e6; });
    table.Add(prefix + "loss", [&](size_t i) { return getFigures(i).loss; });
    table.Add(prefix + "delay_mean_ms", [&](size_t i) { return 1e3 * getFigures(i).delayMean; });
    table.Add(prefix + "delay_p95_ms", [&](size_t i) { return 1e3 * getFigures(i).delayP95; });
}

} // namespace

void
RunReport::Write(const std::string& folder, const std::string& plots) const
{
    WriteFigures(folder + "/figures.csv");
    WriteStations(folder + "/stations.csv");
    WriteSeries(folder + "/efficiency.csv");
    if (!m_wholeUtilities.IsEmpty())
    {
        WriteUtilities(folder + "/true-utilities.csv", m_wholeUtilities);
    }
    WritePlot(folder + "/efficiency", PlotRun(), plots);
    if (!m_epochs.empty())
    {
        CsvTable table(m_epochs.size());
        table.Add(EPOCH_COLUMNS, [this](size_t i) { return m_epochs[i]; });
        table.Write(folder + "/epochs.csv");
        WritePlot(folder + "/epochs", m_epochPanels, plots);
    }
}

void
RunReport::WriteFigures(const std::string& path) const
{
    const Figures f[] = {m_whole, m_final};
    const Measurement m[] = {m_wholeMeasured, m_finalMeasured};
    CsvTable table(2);
    table.Add("span", [](size_t i) { return i == 0 ? "whole" : "final"; });
    table.Add("start", [&](size_t i) { return f[i].start; });
    table.Add("end", [&](size_t i) { return f[i].end; });
    table.Add("reference", [&](size_t i) { return GetName(f[i].reference); });
    table.Add("rests_on", [&](size_t i) { return f[i].measured ? "measured" : "expected"; });
    table.Add("optimum_exact", [&](size_t i) { return GetExactness(f[i], f[i]); });
    table.Add("welfare", [&](size_t i) { return f[i].welfare; });
    table.Add("welfare_best", [&](size_t i) { return f[i].best; });
    table.Add("welfare_worst", [&](size_t i) { return f[i].worst; });
    table.Add("efficiency", [&](size_t i) { return f[i].efficiency; });
    table.Add("regret", [&](size_t i) { return f[i].regret; });
    table.Add("throughput_mbps", [&](size_t i) { return m[i].throughput / 1e6; });
    table.Add("welfare_measured", [&](size_t i) { return m[i].welfare; });
    table.Add("geomean_measured", [&](size_t i) { return m[i].geomean; });
    table.Add("jain_measured", [&](size_t i) { return m[i].jain; });
    table.Add("switch_rate", [&](size_t i) { return m[i].switchRate; });
    table.Add("longest_wait", [&](size_t i) { return m[i].longestWait; });
    table.Add("efficiency_random", [&](size_t i) { return i == 0 ? NAN : m_baselines.random; });
    table.Add("efficiency_nash", [&](size_t i) { return i == 0 ? NAN : m_baselines.nash; });
    table.Add("note", [&](size_t) { return m_note; });
    AddTraffic(table, "", [&](size_t i) { return m[i].traffic.both; });
    table.Add("collision_rate", [&](size_t i) { return m[i].collisionRate; });
    table.Write(path);
}

void
RunReport::WriteStations(const std::string& path) const
{
    const Measurement& whole = m_wholeMeasured;
    const Measurement& last = m_finalMeasured;
    std::vector<Traffic> traffic = whole.stationTraffic;
    traffic.resize(whole.shares.size());
    CsvTable table(whole.shares.size());
    table.Add("station", [](size_t n) { return n; });
    table.Add("label", [&](size_t n) { return m_stationLabels[n]; });
    table.Add("slots_run", [&](size_t n) { return whole.slotsRun[n]; });
    table.Add("channel_final", [&](size_t n) { return last.allocation[n]; });
    table.Add("channel_best", [&](size_t n) { return m_baselines.best[n]; });
    table.Add("reward", [&](size_t n) { return whole.shares[n]; });
    table.Add("reward_final", [&](size_t n) { return last.shares[n]; });
    table.Add("throughput_mbps", [&](size_t n) { return whole.throughputs[n] / 1e6; });
    table.Add("throughput_final_mbps", [&](size_t n) { return last.throughputs[n] / 1e6; });
    AddTraffic(table, "", [&](size_t n) { return traffic[n].both; });
    AddTraffic(table, "uplink_", [&](size_t n) { return traffic[n].uplink; });
    AddTraffic(table, "downlink_", [&](size_t n) { return traffic[n].downlink; });
    table.Add("name", [&](size_t n) { return m_stationLabels[n]; });
    table.Write(path);
}

void
RunReport::WriteSeries(const std::string& path) const
{
    CsvTable table(m_series.size());
    table.Add("slot", [&](size_t i) { return m_series[i].recent.end; });
    table.Add("optimum_exact", [&](size_t) { return GetExactness(m_whole, m_whole); });
    table.Add("welfare_recent", [&](size_t i) { return m_series[i].recent.welfare; });
    table.Add("efficiency_recent", [&](size_t i) { return m_series[i].recent.efficiency; });
    table.Add("efficiency", [&](size_t i) { return m_series[i].efficiency; });
    table.Add("regret", [&](size_t i) { return m_series[i].regret; });
    table.Add("welfare_measured_recent", [&](size_t i) { return m_seriesWelfare[i]; });
    table.Add("goodput_recent_mbps", [&](size_t i) { return m_seriesTraffic[i].goodput / 1e6; });
    table.Add("delay_recent_ms", [&](size_t i) { return 1e3 * m_seriesTraffic[i].delayMean; });
    table.Write(path);
}

std::vector<PlotPanel>
RunReport::PlotTraffic() const
{
    PlotPanel load{m_policies, "slot", "traffic, Mb/s", {{"goodput", {}}, {"offered", {}}}};
    PlotPanel delay{"", "slot", "mean delay, ms", {{"", {}, PlotCurve::PLAIN_LINE}}};
    load.yRange = delay.yRange = {0, NAN};
    for (size_t i = 0; i < m_series.size(); ++i)
    {
        const double end = m_series[i].recent.end;
        load.curves[0].points.push_back({end, m_seriesTraffic[i].goodput / 1e6});
        load.curves[1].points.push_back({end, m_seriesTraffic[i].offered / 1e6});
        delay.curves[0].points.push_back({end, 1e3 * m_seriesTraffic[i].delayMean});
    }
    return FitRateAxes(DropEmptyPanels({load, delay}));
}

std::vector<PlotPanel>
RunReport::PlotRun() const
{
    const std::vector<PlotCurve> curves{{"at the time", {}, PlotCurve::PLAIN_LINE},
                                        {"run so far", {}}};
    PlotPanel delivered{m_policies, "slot", NameThroughput(), curves};
    delivered.yRange = {0, NAN};
    PlotPanel efficiency{std::string("Reference: ") + GetName(m_whole.reference) +
                             (m_whole.exact ? "" : "; optimum not exact"),
                         "slot",
                         "efficiency",
                         curves};
    PlotPanel choice{"Channel used most", "slot", "station"};
    for (uint32_t m = 0; m < m_channels; ++m)
    {
        choice.curves.push_back({m_labels.GetChannelLabel(m), {}});
    }
    for (uint32_t n = 0; n < m_baselines.best.size(); ++n)
    {
        choice.rows.push_back(m_stationLabels[n]);
    }
    double sum = 0;
    bool judged = false;
    for (size_t i = 0; i < m_series.size(); ++i)
    {
        const Figures& recent = m_series[i].recent;
        const double start = recent.start;
        const double end = recent.end;
        const auto add = [&](PlotPanel& panel, double now, double soFar) {
            panel.curves[0].points.push_back({start, now});
            panel.curves[0].points.push_back({end, now});
            panel.curves[1].points.push_back({end, soFar});
        };
        const double rate = m_scale * m_seriesWelfare[i];
        sum += rate * (end - start);
        add(delivered, rate, sum / end);
        add(efficiency, recent.efficiency, m_series[i].efficiency);
        judged |= !std::isnan(recent.efficiency);
        for (uint32_t n = 0; n < m_baselines.best.size(); ++n)
        {
            if (recent.allocation[n] != NO_CHANNEL)
            {
                choice.curves[recent.allocation[n]].points.push_back(
                    {end, static_cast<double>(n), start, end});
            }
        }
    }
    // The levels are those of the final span, which hold throughout only if nothing changes.
    const double from = m_whole.reference == Reference::FIXED ? 0 : m_final.start;
    const double to = m_whole.reference == Reference::FIXED ? m_whole.end : m_final.end;
    for (const auto& [title, level] : {std::pair{"random allocation", m_baselines.random},
                                       {"Nash equilibrium", m_baselines.nash}})
    {
        if (!std::isnan(level))
        {
            efficiency.curves.push_back({title, {{from, level}, {to, level}}, PlotCurve::LEVEL});
        }
    }
    std::vector<PlotPanel> panels = PlotTraffic();
    if (panels.empty() || m_padded) // or it would show the goodput again
    {
        panels.push_back(delivered);
    }
    if (judged)
    {
        panels.push_back(efficiency);
    }
    panels.push_back(choice);
    return panels;
}

} // namespace ns3::ene
