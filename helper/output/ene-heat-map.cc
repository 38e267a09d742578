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

} // namespace

void
WriteHeatMap(const std::string& stem, const HeatMap& map, const std::string& formats)
{
    size_t longest = 0;
    for (const std::string& row : map.rows)
    {
        longest = std::max(longest, std::min<size_t>(row.size(), 50));
    }
    // In inches. The rows are named once, on the left.
    const double left = 0.15 + 0.058 * longest;
    const double panelHeight = 0.135 * map.rows.size();
    const double step = panelHeight + 0.75;
    const size_t down = (map.panels.size() + 1) / 2;
    Drawing drawing{7.16, down * step, "", ""};
    const double panelWidth = (drawing.width - left) / 2;
    std::ostringstream out;
    out << "set palette defined (0.5 '#d9662a', 0.8 '#f6c9a0', 0.9 '#fdf0e0', 1 '#ffffff')\n"
        << "set cbrange [0.5:1]; unset colorbox; unset key; set tics scale 0 nomirror font ',7'\n"
        // A cell without a value stays grey.
        << "set object 1 rectangle from graph 0, 0 to graph 1, 1 behind fc rgb '#d8d8d8' fs solid\n"
        << "set xrange [-0.5:" << map.columns.size() - 0.5 << "]; set yrange ["
        << map.rows.size() - 0.5 << ":-0.5]\n"
        << "set xtics rotate by 30 right " << ListTics(map.columns) << "\nset multiplot\n";
    for (size_t p = 0; p < map.panels.size(); ++p)
    {
        const std::string data = "$panel" + std::to_string(p);
        drawing.data += data + " << END\n";
        for (size_t i = 0; i < map.rows.size() * map.columns.size(); ++i)
        {
            const size_t row = i / map.columns.size();
            const size_t column = i % map.columns.size();
            if (const double value = map.panels[p].cells[row][column]; std::isfinite(value))
            {
                drawing.data += std::to_string(column) + " " + std::to_string(row) + " " +
                                FormatCsvNumber(value) + "\n";
            }
        }
        drawing.data += "END\n";
        const size_t above = p / 2;
        const double x = left + panelWidth * (p % 2);
        const double top = drawing.height - step * above - 0.25;
        out << "set lmargin at screen " << x / drawing.width << "; set rmargin at screen "
            << (x + panelWidth - 0.1) / drawing.width << "; set tmargin at screen "
            << top / drawing.height << "; set bmargin at screen "
            << (top - panelHeight) / drawing.height << "\n"
            << (p % 2 == 0 ? "set ytics scale 0 font ',7' " + ListTics(map.rows) : "unset ytics")
            << "\nset title " << QuoteForGnuplot(map.panels[p].title)
            << " offset 0, -0.7 font ',7'\nplot " << data
            << " using 1:2:(0.5):(0.5):3 with boxxyerror fs solid lc palette, " << data
            << " using 1:2:(sprintf('%.2f', $3)) with labels font ',7'\n";
    }
    drawing.commands = out.str() + "unset multiplot\n";
    DrawWithGnuplot(stem, drawing, formats);
}

} // namespace ns3::ene
