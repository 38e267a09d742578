// SPDX-License-Identifier: GPL-2.0-only

#include "ene-heat-map.h"

#include "ene-gnuplot.h"

#include "ns3/ene-output.h"

#include <algorithm>
#include <cmath>
#include <sstream>

namespace ns3::ene
{

namespace
{

std::string
ListTics(const std::vector<std::string>& labels)
{
    std::string tics;
    for (size_t i = 0; i < labels.size(); ++i)
    {
        tics += (i > 0 ? ", " : "") + QuoteTicLabel(labels[i]) + " " + std::to_string(i);
    }
    return "(" + tics + ")";
}

/// @return the column, the row and the value of each cell that has one, as a data block's rows
std::string
FormatHeatCells(const HeatMap& map, size_t panel)
{
    std::string text;
    for (size_t row = 0; row < map.rows.size(); ++row)
    {
        for (size_t column = 0; column < map.columns.size(); ++column)
        {
            const double value = map.panels[panel].cells[row][column];
            if (std::isfinite(value))
            {
                text += std::to_string(column) + " " + std::to_string(row) + " " +
                        FormatCsvNumber(value) + "\n";
            }
        }
    }
    return text;
}

} // namespace

void
WriteHeatMap(const std::string& stem, const HeatMap& map, const std::string& formats)
{
    constexpr size_t MOST_LETTERS = 50; // of a row's name, for which room is made
    size_t longest = 0;
    for (const std::string& row : map.rows)
    {
        longest = std::max(longest, std::min<size_t>(row.size(), MOST_LETTERS));
    }
    // In inches. The panels stand in two columns, and the rows are named once, on the left.
    constexpr double PAGE_WIDTH = 7.16;
    constexpr double LETTER_WIDTH = 0.058;
    constexpr double ROW_HEIGHT = 0.135;
    constexpr double GAP_BETWEEN_PANELS = 0.75;
    constexpr double TITLE_HEIGHT = 0.25;
    const double left = 0.15 + LETTER_WIDTH * longest;
    const double panelHeight = ROW_HEIGHT * map.rows.size();
    const double step = panelHeight + GAP_BETWEEN_PANELS;
    const size_t down = (map.panels.size() + 1) / 2;
    Drawing drawing{PAGE_WIDTH, down * step, "", ""};
    const double panelWidth = (drawing.width - left) / 2;
    std::ostringstream out;
    out << "set palette defined (0.5 '#d9662a', 0.8 '#f6c9a0', 0.9 '#fdf0e0', 1 '#ffffff')\n"
        << "set cbrange [0.5:1]; unset colorbox; unset key; set tics scale 0 nomirror font ',7'\n"
        // A cell without a value stays grey.
        << "set object 1 rectangle from graph 0, 0 to graph 1, 1 behind fc rgb '#d8d8d8' fs solid\n"
        << "set xrange [-0.5:" << map.columns.size() - 0.5 << "]; set yrange ["
        << map.rows.size() - 0.5 << ":-0.5]\n"
        << "set xtics rotate by 30 right " << ListTics(map.columns) << "\nset multiplot\n";
    for (size_t panel = 0; panel < map.panels.size(); ++panel)
    {
        const std::string data = "$panel" + std::to_string(panel);
        drawing.data += data + " << END\n" + FormatHeatCells(map, panel) + "END\n";
        const size_t above = panel / 2;
        const bool onLeft = panel % 2 == 0;
        const double x = onLeft ? left : left + panelWidth;
        const double top = drawing.height - step * above - TITLE_HEIGHT;
        out << "set lmargin at screen " << x / drawing.width << "; set rmargin at screen "
            << (x + panelWidth - 0.1) / drawing.width << "; set tmargin at screen "
            << top / drawing.height << "; set bmargin at screen "
            << (top - panelHeight) / drawing.height << "\n";
        out << (onLeft ? "set ytics scale 0 font ',7' " + ListTics(map.rows) : "unset ytics")
            << "\n";
        out << "set title " << QuoteForGnuplot(map.panels[panel].title)
            << " offset 0, -0.7 font ',7'\n";
        out << "plot " << data << " using 1:2:(0.5):(0.5):3 with boxxyerror fs solid lc palette, "
            << data << " using 1:2:(sprintf('%.2f', $3)) with labels font ',7'\n";
    }
    drawing.commands = out.str() + "unset multiplot\n";
    DrawWithGnuplot(stem, drawing, formats);
}

} // namespace ns3::ene
