// SPDX-License-Identifier: GPL-2.0-only

/// @file
/// sweep.csv and its plot.

#include "ene-rate-unit.h"
#include "ene-study-summary.h"
#include "ene-summary-table.h"
#include "ene-sweep.h"
#include "ene-text.h"

#include <algorithm>

namespace ns3::ene
{

namespace
{

/// For each panel, the name of its figure and the label of its axis.
using ShownFigures = std::vector<std::pair<const char*, const char*>>;

const ShownFigures WELFARE_FIGURES = {{"welfare_measured", "measured welfare"},
                                      {"efficiency", "efficiency of the whole run"},
                                      {"efficiency_final", "final efficiency"}};
const ShownFigures TRAFFIC_FIGURES = {{"goodput_mbps", "goodput, Mb/s"},
                                      {"delay_mean_ms", "mean delay, ms"},
                                      {"loss", "loss"},
                                      WELFARE_FIGURES[1],
                                      WELFARE_FIGURES[2]};

/// @return whether the values differ in nothing but the Rate of the traffic
bool
SweepsRate(const Sweep::Axis& axis)
{
    const auto dropRate = [](std::string text) {
        const size_t start = std::min(text.find("Rate="), text.size());
        return text.erase(start, text.find_first_of("|]", start) - start);
    };
    return axis.name == "ns3::ene::TrafficModel::Rate" ||
           (axis.name == "traffic" &&
            std::all_of(axis.values.begin(), axis.values.end(), [&](const std::string& value) {
                return dropRate(value) == dropRate(axis.values[0]);
            }));
}

/// Plots against the first swept name that is not the policy. Other names make curves of their own.
class SweepPlot
{
  public:
    /// @param traffic whether every point has some, so that goodput and delay lead
    SweepPlot(const Sweep& sweep, bool traffic)
        : m_axes(sweep.GetAxes()),
          m_x(m_axes.size() > 1 && m_axes[0].name == "policy" ? 1 : 0),
          m_shown(traffic ? TRAFFIC_FIGURES : WELFARE_FIGURES),
          m_againstLoad(traffic && SweepsRate(m_axes[m_x]))
    {
        PlotPanel panel{"", m_axes[m_x].name, ""};
        const auto& values = m_axes[m_x].values;
        const bool numbers =
            std::all_of(values.begin(), values.end(), [](const std::string& value) {
                return ParseSeconds(value).has_value();
            });
        for (size_t i = 0; i < values.size(); ++i)
        {
            m_places[values[i]] = numbers ? *ParseSeconds(values[i]) : i;
            constexpr size_t MOST_TICS = 12;
            if (!numbers || values.size() <= MOST_TICS)
            {
                panel.xTics.emplace_back(m_places[values[i]], values[i]);
            }
        }
        const auto [least, most] =
            std::minmax_element(m_places.begin(), m_places.end(), [](const auto& a, const auto& b) {
                return a.second < b.second;
            });
        constexpr double WIDE_RATIO = 16;
        panel.logX = numbers && least->second > 0 && most->second >= WIDE_RATIO * least->second;
        if (m_againstLoad)
        {
            panel = {"", "load offered by all stations, Mb/s", ""};
        }
        for (const auto& [figure, label] : m_shown)
        {
            panel.yLabel = label;
            panel.logY = StartsWith(figure, "delay");
            m_panels.push_back(panel);
        }
    }

    void Add(const std::vector<std::string>& values, const PolicyResult& result)
    {
        std::string title = m_axes[m_x].name == "policy" ? "all" : result.policy;
        for (size_t i = 0; i < values.size(); ++i)
        {
            if (MakesCurves(i))
            {
                title += ", " + values[i];
            }
        }
        const size_t curve = m_curves.emplace(title, m_curves.size()).first->second;
        for (size_t i = 0; i < m_panels.size(); ++i)
        {
            const MeanInterval y = result.figures.at(m_shown[i].first);
            m_panels[i].curves.resize(m_curves.size(), {title, {}});
            auto& points = m_panels[i].curves[curve].points;
            const double x =
                m_againstLoad ? result.figures.at("offered_mbps").mean : m_places.at(values[m_x]);
            points.insert(std::find_if(points.begin(),
                                       points.end(),
                                       [x](const PlotPoint& p) { return p.x > x; }),
                          {x, y.mean, y.low, y.high});
        }
        m_exact &= result.exact;
    }

    void Write(const std::string& stem, const std::string& formats)
    {
        m_panels[0].title = "Means with 95% intervals";
        for (size_t i = 0; i < m_axes.size(); ++i)
        {
            if (MakesCurves(i))
            {
                m_panels[0].title += "; curves by " + m_axes[i].name;
            }
        }
        m_panels[m_panels.size() - 2].title =
            m_exact ? "" : "The optimum is not exact at some points";
        WritePlot(stem, FitRateAxes(DropEmptyPanels(m_panels)), formats);
    }

  private:
    /// @return whether the values of this axis, which is not the policy, tell curves apart
    bool MakesCurves(size_t axis) const
    {
        return axis != m_x && m_axes[axis].name != "policy";
    }

    const std::vector<Sweep::Axis>& m_axes;
    const size_t m_x;
    const ShownFigures& m_shown;
    const bool m_againstLoad; //!< The horizontal axis is the load that was really offered
    std::map<std::string, double> m_places;
    std::map<std::string, size_t> m_curves;
    std::vector<PlotPanel> m_panels;
    bool m_exact{true};
};

} // namespace

std::vector<PolicyResult>
SummariseSweep(const ResultStore& store, const StudyOptions& options, std::ostream& report)
{
    const Sweep sweep(store.GetParameter("sweep"));
    const auto folders = sweep.GetFolders();
    std::vector<PolicySummary> rows;
    std::vector<std::string> labels; // the point of each of those
    std::vector<PolicyResult> results;
    std::vector<std::vector<std::string>> points; // the swept values of each of those
    for (size_t point = 0; point < sweep.GetNPoints(); ++point)
    {
        std::ostringstream own;
        const auto values = sweep.GetValues(point);
        for (PolicySummary& summary :
             SummariseStudy(ResultStore::Open(store.GetFolder() + "/" + folders[point]),
                            options,
                            own))
        {
            results.push_back(summary.GetResult());
            points.push_back(values);
            for (size_t i = 0; i < values.size(); ++i)
            {
                results.back().point[sweep.GetAxes()[i].name] = values[i];
            }
            rows.push_back(std::move(summary));
            labels.push_back(sweep.Describe(point));
        }
        if (options.verbose)
        {
            report << "== " << sweep.Describe(point) << "\n" << own.str() << "\n";
        }
    }
    CsvTable table(rows.size());
    for (const Sweep::Axis& axis : sweep.GetAxes())
    {
        table.Add(axis.name, [&](size_t i) {
            const std::string& value = results[i].point.at(axis.name);
            CsvCell cell(value);
            cell.isText = !ParseNumber(value); // a negative number is no formula
            return cell;
        });
    }
    AddSummaries(table, rows);
    table.Write(store.GetFolder() + "/sweep.csv");
    SweepPlot plot(sweep,
                   std::all_of(rows.begin(), rows.end(), std::mem_fn(&PolicySummary::HasTraffic)));
    for (size_t i = 0; i < results.size(); ++i)
    {
        plot.Add(points[i], results[i]);
    }
    plot.Write(store.GetFolder() + "/sweep", options.plots);
    if (!options.verbose)
    {
        PrintBrief(std::to_string(sweep.GetNPoints()) + " studies, 95% intervals",
                   rows,
                   report,
                   labels);
    }
    report << "sweep.csv and its plot are in " << MakePrintable(store.GetFolder()) << "\n";
    return results;
}

} // namespace ns3::ene
