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
        if (!curve.title.empty())
        {
            titles.push_back(curve.title);
        }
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

/// Sets the rows and the size of type with which these titles fit the width of the picture.
void
FitKey(PanelPlace& place, const std::vector<std::string>& titles)
{
    size_t letters = 1;
    for (const std::string& title : titles)
    {
        letters = std::max(letters, title.size());
    }
    const size_t columns = std::max(1.0, COLUMN_WIDTH / (KEY_SAMPLE + KEY_LETTER * letters));
    place.keyRows = (titles.size() + columns - 1) / columns;
    place.keyPoints *= std::clamp((COLUMN_WIDTH - KEY_SAMPLE) / (KEY_LETTER * letters), 0.5, 1.0);
}

/// @return the height of a panel's axes, in a picture of so many panels
double
ChooseAxesHeight(const PlotPanel& panel, size_t panels)
{
    if (!panel.rows.empty())
    {
        constexpr double ROW_HEIGHT = 0.13;
        return std::clamp(ROW_HEIGHT * panel.rows.size(), 0.8, 2.1);
    }
    if (panels > 3)
    {
        return 0.9;
    }
    return panels > 1 ? 1.35 : 1.9;
}

/// @param depth is how far down the picture is filled, and grows by this panel
PanelPlace
PlacePanel(const std::vector<PlotPanel>& panels, size_t number, double& depth)
{
    constexpr size_t TITLE_LETTERS = 56; // in a line
    constexpr double GAP_BELOW_TITLE = 0.03;
    constexpr double GAP_ABOVE_AXES = 0.07;
    const PlotPanel& panel = panels[number];
    PanelPlace place{WrapText(panel.title, TITLE_LETTERS), depth};
    if (!place.title.empty())
    {
        depth += TEXT_LINE * place.title.size() + GAP_BELOW_TITLE;
    }

    place.keyTop = depth;
    const std::vector<std::string> titles = ListKeyTitles(panel);
    if (number == 0 || titles != ListKeyTitles(panels[number - 1]))
    {
        FitKey(place, titles);
    }
    depth += KEY_LINE * place.keyRows + GAP_ABOVE_AXES;

    place.top = depth;
    depth += ChooseAxesHeight(panel, panels.size());
    place.bottom = depth;

    place.labelled = number + 1 == panels.size() || panels[number + 1].xLabel != panel.xLabel;
    const double ticsHeight = AreTicsCrowded(panel) ? 0.55 : 0.22;
    const double labelHeight = place.labelled ? TEXT_LINE + 0.05 : 0;
    depth += ticsHeight + labelHeight;
    return place;
}

/// @return the commands that place a panel's axes, labels and key in a picture of this height
std::string
FormatPanelLayout(const PlotPanel& panel, const PanelPlace& place, double height)
{
    const auto across = [](double inches) {
        return "screen " + FormatCsvNumber(inches / COLUMN_WIDTH);
    };
    const auto down = [height](double inches) {
        return "screen " + FormatCsvNumber(1 - inches / height);
    };
    constexpr double LETTERS_PER_INCH = 16;
    const auto yLabel = WrapText(panel.yLabel, LETTERS_PER_INCH * (place.bottom - place.top) + 2);
    const double yLabelAt = yLabel.size() > 1 ? 0.07 : 0.15;
    const double xLabelAt = place.bottom + (AreTicsCrowded(panel) ? 0.61 : 0.28);
    std::ostringstream out;
    out << "set lmargin at " << across(LEFT_MARGIN) << "; set rmargin at "
        << across(COLUMN_WIDTH - RIGHT_MARGIN) << "\n";
    out << "set tmargin at " << down(place.top) << "; set bmargin at " << down(place.bottom)
        << "\n";
    out << "unset label; set label " << QuoteLines(place.title) << " at screen 0.5, "
        << down(place.titleTop + TEXT_LINE / 2) << " center\n";
    out << "set label " << QuoteLines(yLabel) << " at " << across(yLabelAt)
        << ", graph 0.5 center rotate\n";
    out << "set label " << QuoteForGnuplot(place.labelled ? panel.xLabel : "") << " at graph 0.5, "
        << down(xLabelAt) << " center\n";
    out << "set key at screen 0.5, " << down(place.keyTop)
        << " center top vertical Left reverse samplen 2.5 maxrows "
        << std::max<size_t>(1, place.keyRows) << " font '," << place.keyPoints << "'\n";
    return out.str();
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
    if (index < std::size(COLOURS))
    {
        return COLOURS[index];
    }
    // Further colours are scattered by a multiplicative hash, and kept away from white.
    constexpr uint32_t GOLDEN_RATIO = 0x9e3779b9;
    constexpr uint32_t LIGHTEST = 0xdfdfdf;
    return ((index * GOLDEN_RATIO) >> 8) & LIGHTEST;
}

std::vector<PlotPanel>
DropEmptyPanels(std::vector<PlotPanel> panels)
{
    const auto hasValue = [](const PlotCurve& curve) {
        return std::any_of(curve.points.begin(), curve.points.end(), [](const PlotPoint& point) {
            return !std::isnan(point.y);
        });
    };
    const auto isEmpty = [&hasValue](const PlotPanel& panel) {
        return std::none_of(panel.curves.begin(), panel.curves.end(), hasValue);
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
    for (size_t i = 0; i < panels.size(); ++i)
    {
        drawing.commands += FormatPanelLayout(panels[i], places[i], height);
        AddPanelScript(drawing, panels[i], i, places[i].keyRows > 0);
    }
    drawing.commands += "unset multiplot\n";
    DrawWithGnuplot(stem, drawing, formats);
}

} // namespace ns3::ene
