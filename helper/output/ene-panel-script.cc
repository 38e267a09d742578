// SPDX-License-Identifier: GPL-2.0-only

#include "ene-panel-script.h"

#include "ns3/ene-output.h"

#include <algorithm>
#include <iomanip>
#include <sstream>
#include <utility>

namespace ns3::ene
{

namespace
{

std::string
Number(double value)
{
    return std::isfinite(value) ? FormatCsvNumber(value) : "NaN";
}

std::string
Colour(uint32_t rgb)
{
    std::ostringstream text;
    text << " lc rgb '#" << std::hex << std::setw(6) << std::setfill('0') << rgb << "'";
    return text.str();
}

/// @return where a linear axis has its labels: at most five steps over the curves, or as gnuplot
/// likes
std::string
ChooseTics(const PlotPanel& panel, double PlotPoint::* axis, bool logarithmic)
{
    const bool fromZero = axis == &PlotPoint::y && panel.yRange && panel.yRange->first == 0;
    double least = fromZero ? 0 : HUGE_VAL;
    double most = -HUGE_VAL;
    for (const PlotCurve& curve : panel.curves)
    {
        for (const PlotPoint& p : curve.points)
        {
            if (std::isfinite(p.y) && curve.style != PlotCurve::SHADE &&
                (!logarithmic || p.*axis > 0))
            {
                least = std::min(least, p.*axis);
                most = std::max(most, p.*axis);
            }
        }
    }
    if (!(most - least > 1e-6 * std::abs(most)))
    {
        return "autofreq";
    }
    if (logarithmic) // where a step is a factor
    {
        return most / least > 1e4 ? Number(std::pow(10, std::ceil(std::log10(most / least) / 4)))
                                  : "autofreq";
    }
    const double step = (most - least) / 5;
    const double power = std::pow(10, std::floor(std::log10(step)));
    return Number(power * (step > 5 * power ? 10 : step > 2 * power ? 5 : step > power ? 2 : 1));
}

void
WriteAxes(std::ostream& out, const PlotPanel& panel)
{
    // Of a few points, the first and the last would hide their intervals behind the frame.
    const bool sparse =
        std::any_of(panel.curves.begin(), panel.curves.end(), [](const auto& curve) {
            return curve.points.size() <= 20 && !curve.points.empty() &&
                   std::isfinite(curve.points[0].low);
        });
    out << "unset logscale; unset arrow; set autoscale; set autoscale xfix\n"
        << "set format xy '%g'; set y2range [0:1]\n"
        << (panel.logX ? "set logscale x\n" : "") << (panel.logY ? "set logscale y\n" : "")
        << "set offsets " << (sparse && !panel.logX ? "graph 0.03, graph 0.03, " : "0, 0, ")
        << (panel.logY || !panel.rows.empty() ? "0, 0\n"
            : panel.yRange                    ? "graph 0.06, 0\n"
                                              : "graph 0.04, graph 0.04\n");
    out << "set xtics autofreq; set xtics " << ChooseTics(panel, &PlotPoint::x, panel.logX)
        << "\nset ytics autofreq; set ytics " << ChooseTics(panel, &PlotPoint::y, panel.logY)
        << "\n";
    out << (panel.logY ? "" : "set autoscale yfix\n");
    if (panel.yRange)
    {
        const auto end = [](double y) { return std::isnan(y) ? "*" : Number(y); };
        out << "set yrange [" << end(panel.yRange->first) << ":" << end(panel.yRange->second)
            << "] noextend\n";
    }
    if (!panel.rows.empty())
    {
        out << "set yrange [" << panel.rows.size() - 0.5 << ":-0.5]\nset ytics (";
        for (size_t row = 0; row < panel.rows.size(); row += 1 + panel.rows.size() / 17)
        {
            out << (row > 0 ? ", " : "") << QuoteTicLabel(panel.rows[row]) << " " << row;
        }
        out << ")\nset format y ''\n";
    }
    out << (AreTicsCrowded(panel) ? "set xtics rotate by 20 right\n"
                                  : "set xtics norotate center\n");
    for (size_t i = 0; i < panel.xTics.size(); ++i)
    {
        out << (i == 0 ? "set xtics (" : ", ") << QuoteTicLabel(panel.xTics[i].second) << " "
            << Number(panel.xTics[i].first) << (i + 1 == panel.xTics.size() ? ")\n" : "");
    }
    for (const auto& [x, label] : panel.marks)
    {
        out << "set arrow from " << Number(x) << ", graph 0 to " << Number(x)
            << ", graph 1 nohead dt 2 front\n"
            << "set label " << QuoteForGnuplot(label) << " at " << Number(x)
            << ", graph 0.03 rotate offset 1, 0 front\n";
    }
}

/// The clauses of a plot command, in the order in which they are drawn.
struct PlotClauses
{
    std::vector<std::string> behind;
    std::vector<std::string> front;
    std::vector<std::string> key; //!< These draw nothing but an entry of the key
};

/**
 * Each curve has a mark and a dash of its own, so that a dozen can be told apart in grey. Open
 * marks come first, as they show curves that lie on one another.
 * @return how the key is to show it
 */
std::string
DrawCurve(PlotClauses& clauses, const std::string& data, const PlotPanel& panel, uint32_t index)
{
    constexpr int MARKS[] = {4, 6, 8, 10, 12, 2, 1, 3, 5, 7, 9, 11, 13, 14, 15};
    constexpr const char* DASHES[] = {" dt solid",
                                      " dt (10, 5)",
                                      " dt (3, 4)",
                                      " dt (12, 4, 3, 4)"};
    const PlotCurve& curve = panel.curves[index];
    const size_t curves = panel.curves.size();
    const uint32_t rgb = curve.colour.value_or(GetPlotColour(index));
    const std::string colour = Colour(rgb);
    const std::string mark = " ps mark pt " + std::to_string(MARKS[index % std::size(MARKS)]);
    const std::string line =
        (curves > 6 ? " lw 1.3" : " lw 1.8") + colour + DASHES[index % std::size(DASHES)];
    if (curve.style == PlotCurve::SHADE)
    {
        clauses.behind.push_back(
            data + " using 1:(0.5):3:4:(0):(1) axes x1y2 with boxxyerror fs solid noborder" +
            colour);
        return "boxes fs solid border lc 'black' lw 0.5" + colour;
    }
    if (!panel.rows.empty())
    {
        const std::string half = curve.style == PlotCurve::THIN_BARS ? "0.1" : "0.33";
        clauses.front.push_back(data + " using 1:2:3:4:($2-" + half + "):($2+" + half +
                                ") with boxxyerror fs solid lw 0.2" + colour);
        return "boxes fs solid noborder" + colour;
    }
    if (curve.style != PlotCurve::LINE)
    {
        const auto isLevel = [](const PlotCurve& other) { return other.style == PlotCurve::LEVEL; };
        const size_t level =
            std::count_if(panel.curves.begin(), panel.curves.begin() + index, isLevel);
        std::string with = curve.style == PlotCurve::MARKS ? "points" + mark + colour
                           : isLevel(curve) ? std::string("lines lw 1.2 lc 'black'") +
                                                  DASHES[level % std::size(DASHES)]
                                            : "lines lw 1.8" + colour;
        clauses.front.push_back(data + " using 1:2 with " + with);
        return with;
    }
    // About eight marks on a long curve, and each curve's at other places.
    const size_t gap = std::max<size_t>(1, curve.points.size() / 8);
    const std::string marked = data + " using 1:(int($0) % " + std::to_string(gap) +
                               " == " + std::to_string(gap * index / curves) + " ? $2 : NaN)";
    if (std::any_of(curve.points.begin(), curve.points.end(), [](const PlotPoint& p) {
            return std::isfinite(p.low);
        }))
    {
        // Bands would run into one another, most of all in grey. Bars are faint, because with few
        // trials they span the whole panel.
        constexpr uint32_t TRANSPARENCY = 0xa8000000;
        clauses.behind.push_back(marked + ":3:4 noautoscale with yerrorbars ps 0 lw 1" +
                                 Colour(TRANSPARENCY | rgb));
    }
    clauses.front.push_back(data + " using 1:2 with lines" + line);
    clauses.front.push_back(marked + " with points lw 1.3" + mark + colour);
    return "linespoints" + mark + line;
}

/// @return the points of a curve as the rows of a data block; nothing if none can be drawn
std::string
FormatPoints(const PlotCurve& curve, bool logY)
{
    std::ostringstream rows;
    bool drawn = false;
    for (const PlotPoint& p : curve.points)
    {
        if (std::isfinite(p.y) && (!logY || p.y > 0 || curve.style == PlotCurve::SHADE))
        {
            // A logarithmic axis has no room for an interval that reaches 0.
            const double low = logY && p.low <= 0 ? p.y / 1000 : p.low;
            rows << Number(p.x) << " " << Number(p.y) << " " << Number(low) << " "
                 << Number(p.high);
            drawn = true;
        }
        rows << "\n";
    }
    return drawn ? rows.str() : "";
}

} // namespace

bool
AreTicsCrowded(const PlotPanel& panel)
{
    return std::any_of(panel.xTics.begin(), panel.xTics.end(), [&panel](const auto& tic) {
        return tic.second.size() * panel.xTics.size() > 45; // the letters that fit along the axis
    });
}

void
AddPanelScript(Drawing& drawing, const PlotPanel& panel, size_t number, bool keyed)
{
    PlotClauses clauses;
    for (uint32_t i = 0; i < panel.curves.size(); ++i)
    {
        const PlotCurve& curve = panel.curves[i];
        const std::string data = "$panel" + std::to_string(number) + "curve" + std::to_string(i);
        const std::string rows = FormatPoints(curve, panel.logY);
        PlotClauses unused; // a curve that has nothing to show here keeps its place in the key
        const std::string sample = DrawCurve(rows.empty() ? unused : clauses, data, panel, i);
        drawing.data.append(rows.empty() ? "" : data + " << END\n")
            .append(rows)
            .append(rows.empty() ? "" : "END\n");
        if (keyed && !curve.title.empty())
        {
            clauses.key.push_back("keyentry with " + sample + " title " +
                                  QuoteForGnuplot(curve.title));
        }
    }
    std::ostringstream out;
    WriteAxes(out, panel);
    const bool empty = clauses.front.empty();
    out << (empty ? "plot [1:10] [1:10] NaN title 'nothing to draw'" : "plot ");
    const char* separator = "";
    for (const auto* list : {&clauses.behind, &clauses.front, &clauses.key})
    {
        for (size_t i = 0; !empty && i < list->size(); ++i)
        {
            out << std::exchange(separator, ", \\\n     ") << (*list)[i]
                << (list == &clauses.key ? "" : " notitle");
        }
    }
    drawing.commands += out.str() + "\n";
}

} // namespace ns3::ene
