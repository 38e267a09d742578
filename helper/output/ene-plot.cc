// SPDX-License-Identifier: GPL-2.0-only

#include "ene-plot.h"

#include "ene-panel-script.h"
#include "ene-text.h"

#include "ns3/ene-output.h"

#include <algorithm>
#include <sstream>

namespace ns3::ene
{

namespace
{

// All lengths are in inches.
constexpr double COLUMN_WIDTH = 3.5; //!< That of the IEEE's journals
constexpr double LEFT_MARGIN = 0.68;
constexpr double RIGHT_MARGIN = 0.2;
constexpr double TEXT_LINE = 0.135;
constexpr double KEY_LINE = 0.125;
constexpr double KEY_LETTER = 0.058; //!< The width of a letter in the key, which has 7 points
constexpr double KEY_SAMPLE = 0.42;  //!< That of a curve's sample, with the space around it

/// @return an expression for these lines, one below the other
std::string
QuoteLines(const std::vector<std::string>& lines)
{
    std::string text;
    for (const std::string& line : lines)
    {
        AddToList(text, ".\"\\n\".", QuoteForGnuplot(line));
    }
    return text.empty() ? "''" : text;
}

std::vector<std::string>
ListKeyTitles(const PlotPanel& panel)
{
    std::vector<std::string> titles;
    for (const PlotCurve& curve : panel.curves)
    {
        titles.insert(titles.end(), curve.title.empty() ? 0 : 1, curve.title);
    }
    return titles;
}

/// Where the parts of a panel are, measured from the top of the picture.
struct PanelPlace
{
    std::vector<std::string> title; //!< In lines
    double titleTop{0};
    double keyTop{0};
    size_t keyRows{0};   //!< 0 if the key of the panel above serves
    double keyPoints{7}; //!< The size of its type
    double top{0};       //!< Of the axes
    double bottom{0};    //!< Likewise
    bool labelled{true}; //!< False if the panel below has the same horizontal axis
};

/// @param depth is how far down the picture is filled, and grows by this panel
PanelPlace
PlacePanel(const std::vector<PlotPanel>& panels, size_t number, double& depth)
{
    const PlotPanel& panel = panels[number];
    PanelPlace place{WrapText(panel.title, 56), depth};
    place.keyTop = depth += TEXT_LINE * place.title.size() + (place.title.empty() ? 0 : 0.03);
    const std::vector<std::string> titles = ListKeyTitles(panel);
    if (number == 0 || titles != ListKeyTitles(panels[number - 1]))
    {
        size_t letters = 1;
        for (const std::string& title : titles)
        {
            letters = std::max(letters, title.size());
        }
        const size_t columns = std::max(1.0, COLUMN_WIDTH / (KEY_SAMPLE + KEY_LETTER * letters));
        place.keyRows = (titles.size() + columns - 1) / columns;
        place.keyPoints *=
            std::clamp((COLUMN_WIDTH - KEY_SAMPLE) / (KEY_LETTER * letters), 0.5, 1.0);
    }
    place.top = depth += KEY_LINE * place.keyRows + 0.07;
    const double rows = std::clamp(0.13 * panel.rows.size(), 0.8, 2.1);
    place.bottom = depth += !panel.rows.empty() ? rows
                            : panels.size() > 3 ? 0.9
                            : panels.size() > 1 ? 1.35
                                                : 1.9;
    place.labelled = number + 1 == panels.size() || panels[number + 1].xLabel != panel.xLabel;
    depth += (AreTicsCrowded(panel) ? 0.55 : 0.22) + (place.labelled ? TEXT_LINE + 0.05 : 0);
    return place;
}

} // namespace

uint32_t
GetPlotColour(uint32_t index)
{
    // The first eight can be told apart with the common kinds of colour blindness.
    constexpr uint32_t COLOURS[] = {0x0072b2,
                                    0xe69f00,
                                    0x009e73,
                                    0xcc79a7,
                                    0xd55e00,
                                    0x56b4e9,
                                    0x332288,
                                    0xc9bd28,
                                    0x882255,
                                    0x44aa99,
                                    0x999933,
                                    0xaa4499,
                                    0x117733,
                                    0x661100,
                                    0x6699cc,
                                    0xee99aa};
    return index < std::size(COLOURS) ? COLOURS[index] : (index * 0x9e3779b9 >> 8) & 0xdfdfdf;
}

std::vector<PlotPanel>
DropEmptyPanels(std::vector<PlotPanel> panels)
{
    const auto isEmpty = [](const PlotPanel& panel) {
        return std::none_of(panel.curves.begin(), panel.curves.end(), [](const PlotCurve& curve) {
            return std::any_of(curve.points.begin(), curve.points.end(), [](const PlotPoint& p) {
                return !std::isnan(p.y);
            });
        });
    };
    panels.erase(std::remove_if(panels.begin(), panels.end(), isEmpty), panels.end());
    return panels;
}

void
WritePlot(const std::string& stem, const std::vector<PlotPanel>& panels, const std::string& formats)
{
    double height = 0.04;
    std::vector<PanelPlace> places;
    for (size_t i = 0; i < panels.size(); ++i)
    {
        places.push_back(PlacePanel(panels, i, height));
    }
    Drawing drawing{
        COLUMN_WIDTH,
        std::max(height, 1.0),
        "",
        "set tics nomirror out scale 0.4, 0.2; set xtics offset 0, 0.35; set ytics offset 0.5, 0\n"
        "set border front; set errorbars small; set multiplot\n"};
    const auto across = [](double inches) {
        return "screen " + FormatCsvNumber(inches / COLUMN_WIDTH);
    };
    const auto down = [height](double inches) {
        return "screen " + FormatCsvNumber(1 - inches / height);
    };
    for (size_t i = 0; i < panels.size(); ++i)
    {
        const PanelPlace& place = places[i];
        const auto yLabel = WrapText(panels[i].yLabel, 16 * (place.bottom - place.top) + 2);
        std::ostringstream out;
        out << "set lmargin at " << across(LEFT_MARGIN) << "; set rmargin at "
            << across(COLUMN_WIDTH - RIGHT_MARGIN) << "\nset tmargin at " << down(place.top)
            << "; set bmargin at " << down(place.bottom) << "\nunset label; set label "
            << QuoteLines(place.title) << " at screen 0.5, " << down(place.titleTop + TEXT_LINE / 2)
            << " center\n"
            << "set label " << QuoteLines(yLabel) << " at "
            << across(yLabel.size() > 1 ? 0.07 : 0.15) << ", graph 0.5 center rotate\n"
            << "set label " << QuoteForGnuplot(place.labelled ? panels[i].xLabel : "")
            << " at graph 0.5, " << down(place.bottom + (AreTicsCrowded(panels[i]) ? 0.61 : 0.28))
            << " center\n"
            << "set key at screen 0.5, " << down(place.keyTop)
            << " center top vertical Left reverse samplen 2.5 maxrows "
            << std::max<size_t>(1, place.keyRows) << " font '," << place.keyPoints << "'\n";
        drawing.commands += out.str();
        AddPanelScript(drawing, panels[i], i, place.keyRows > 0);
    }
    drawing.commands += "unset multiplot\n";
    DrawWithGnuplot(stem, drawing, formats);
}

} // namespace ns3::ene
