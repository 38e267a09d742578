// SPDX-License-Identifier: GPL-2.0-only

#include "ene-panel-script.h"

#include "ene-text.h"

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

/// @return the least of 1, 2, 5 and 10 times a power of ten that is at least @p step
double
RoundUpTicStep(double step)
{
    const double power = std::pow(10, std::floor(std::log10(step)));
    for (const double factor : {1, 2, 5})
    {
        if (step <= factor * power)
        {
            return power * factor;
        }
    }
    return power * 10;
}

/// @return the step of an axis's labels: at most five over the curves, or as gnuplot likes
std::string
ChooseTics(const PlotPanel& panel, double PlotPoint::* axis, bool logarithmic)
{
    const bool fromZero = axis == &PlotPoint::y && panel.yRange && panel.yRange->first == 0;
    double least = fromZero ? 0 : HUGE_VAL;
    double most = -HUGE_VAL;
    for (const PlotCurve& curve : panel.curves)
    {
        for (const PlotPoint& point : curve.points)
        {
            const bool fitsAxis = !logarithmic || point.*axis > 0;
            if (std::isfinite(point.y) && curve.style != PlotCurve::SHADE && fitsAxis)
            {
                least = std::min(least, point.*axis);
                most = std::max(most, point.*axis);
            }
        }
    }
    const bool spread = most - least > 1e-6 * std::abs(most);
    if (!spread)
    {
        return "autofreq";
    }
    if (logarithmic) // where a step is a factor
    {
        return most / least > 1e4 ? Number(std::pow(10, std::ceil(std::log10(most / least) / 4)))
                                  : "autofreq";
    }
    return Number(RoundUpTicStep((most - least) / 5));
}

/// @return the room to leave to the left and the right of the curves
const char*
ChooseXOffsets(const PlotPanel& panel)
{
    // Of a few points, the first and the last would hide their intervals behind the frame.
    const auto hasFewIntervals = [](const PlotCurve& curve) {
        constexpr size_t FEW = 20;
        return curve.points.size() <= FEW && !curve.points.empty() &&
               std::isfinite(curve.points[0].low);
    };
    const bool sparse = std::any_of(panel.curves.begin(), panel.curves.end(), hasFewIntervals);
    return sparse && !panel.logX ? "graph 0.03, graph 0.03" : "0, 0";
}

/// @return the room to leave above and below them
const char*
ChooseYOffsets(const PlotPanel& panel)
{
    if (panel.logY || !panel.rows.empty())
    {
        return "0, 0";
    }
    return panel.yRange ? "graph 0.06, 0" : "graph 0.04, graph 0.04";
}

/// Turns the vertical axis into the rows of a timeline. Of many rows, only some have labels.
void
WriteTimelineRows(std::ostream& out, const std::vector<std::string>& rows)
{
    constexpr size_t MOST_LABELS = 17;
    out << "set yrange [" << rows.size() - 0.5 << ":-0.5]\nset ytics (";
    for (size_t row = 0; row < rows.size(); row += 1 + rows.size() / MOST_LABELS)
    {
        out << (row > 0 ? ", " : "") << QuoteTicLabel(rows[row]) << " " << row;
    }
    out << ")\nset format y ''\n";
}

void
WriteAxes(std::ostream& out, const PlotPanel& panel)
{
    out << "unset logscale; unset arrow; set autoscale; set autoscale xfix\n"
        << "set format xy '%g'; set y2range [0:1]\n";
    if (panel.logX)
    {
        out << "set logscale x\n";
    }
    if (panel.logY)
    {
        out << "set logscale y\n";
    }
    out << "set offsets " << ChooseXOffsets(panel) << ", " << ChooseYOffsets(panel) << "\n";
    out << "set xtics autofreq; set xtics " << ChooseTics(panel, &PlotPoint::x, panel.logX) << "\n";
    out << "set ytics autofreq; set ytics " << ChooseTics(panel, &PlotPoint::y, panel.logY) << "\n";
    if (!panel.logY)
    {
        out << "set autoscale yfix\n";
    }
    if (panel.yRange)
    {
        const auto end = [](double y) { return std::isnan(y) ? "*" : Number(y); };
        out << "set yrange [" << end(panel.yRange->first) << ":" << end(panel.yRange->second)
            << "] noextend\n";
    }
    if (!panel.rows.empty())
    {
        WriteTimelineRows(out, panel.rows);
    }
    out << (AreTicsCrowded(panel) ? "set xtics rotate by 20 right\n"
                                  : "set xtics norotate center\n");
    if (!panel.xTics.empty())
    {
        std::string tics;
        for (const auto& [x, label] : panel.xTics)
        {
            AddToList(tics, ", ", QuoteTicLabel(label) + " " + Number(x));
        }
        out << "set xtics (" << tics << ")\n";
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
        std::string with = "lines lw 1.8" + colour;
        if (curve.style == PlotCurve::MARKS)
        {
            with = "points" + mark + colour;
        }
        else if (isLevel(curve))
        {
            with = std::string("lines lw 1.2 lc 'black'") + DASHES[level % std::size(DASHES)];
        }
        clauses.front.push_back(data + " using 1:2 with " + with);
        return with;
    }
    // About eight marks on a long curve, and each curve's at other places.
    const size_t gap = std::max<size_t>(1, curve.points.size() / 8);
    const std::string marked = data + " using 1:(int($0) % " + std::to_string(gap) +
                               " == " + std::to_string(gap * index / curves) + " ? $2 : NaN)";
    const auto hasInterval = [](const PlotPoint& point) { return std::isfinite(point.low); };
    if (std::any_of(curve.points.begin(), curve.points.end(), hasInterval))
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
    for (const PlotPoint& point : curve.points)
    {
        const bool fitsAxis = !logY || point.y > 0 || curve.style == PlotCurve::SHADE;
        if (std::isfinite(point.y) && fitsAxis)
        {
            // A logarithmic axis has no room for an interval that reaches 0.
            const double low = logY && point.low <= 0 ? point.y / 1000 : point.low;
            rows << Number(point.x) << " " << Number(point.y) << " " << Number(low) << " "
                 << Number(point.high);
            drawn = true;
        }
        rows << "\n";
    }
    return drawn ? rows.str() : "";
}

std::string
FormatPlotCommand(const PlotClauses& clauses)
{
    if (clauses.front.empty())
    {
        return "plot [1:10] [1:10] NaN title 'nothing to draw'";
    }
    constexpr const char* SEPARATOR = ", \\\n     ";
    std::string list;
    for (const std::string& clause : clauses.behind)
    {
        AddToList(list, SEPARATOR, clause + " notitle");
    }
    for (const std::string& clause : clauses.front)
    {
        AddToList(list, SEPARATOR, clause + " notitle");
    }
    for (const std::string& clause : clauses.key)
    {
        AddToList(list, SEPARATOR, clause);
    }
    return "plot " + list;
}

} // namespace

bool
AreTicsCrowded(const PlotPanel& panel)
{
    return std::any_of(panel.xTics.begin(), panel.xTics.end(), [&panel](const auto& tic) {
        constexpr size_t AXIS_LETTERS = 45; // so many fit along the axis
        return tic.second.size() * panel.xTics.size() > AXIS_LETTERS;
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
        if (!rows.empty())
        {
            drawing.data += data + " << END\n" + rows + "END\n";
        }
        if (keyed && !curve.title.empty())
        {
            clauses.key.push_back("keyentry with " + sample + " title " +
                                  QuoteForGnuplot(curve.title));
        }
    }
    std::ostringstream out;
    WriteAxes(out, panel);
    drawing.commands += out.str() + FormatPlotCommand(clauses) + "\n";
}

} // namespace ns3::ene
