// SPDX-License-Identifier: GPL-2.0-only

#include "ene-gnuplot.h"

#include "ene-process.h"
#include "ene-text.h"

#include "ns3/ene-common.h"
#include "ns3/ene-output.h"
#include "ns3/log.h"

#include <algorithm>
#include <boost/algorithm/string/replace.hpp>
#include <cmath>
#include <fcntl.h>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <unistd.h>

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneGnuplot");

namespace
{

/// No shell is involved, so a path is only ever a path.
bool
RunGnuplot(const std::string& folder, const std::string& script)
{
    const pid_t child = Fork();
    if (child == 0)
    {
        if (chdir(folder.c_str()) == 0)
        {
            // It would remark on every axis along which all points have one value.
            dup2(open("/dev/null", O_WRONLY), STDERR_FILENO);
            execlp("gnuplot", "gnuplot", "--default-settings", script.c_str(), nullptr);
        }
        _exit(127);
    }
    return child > 0 && WaitFor(child) == 0;
}

constexpr const char* PLOT_FORMATS[] = {"png", "pdf", "svg"};

/**
 * @return the commands for a terminal on which type and lines have their size in print. They set
 * the variable mark to the point size that gives a mark of 3 points.
 */
std::string
ChooseTerminal(const std::string& format, const Drawing& drawing)
{
    const auto size = [&drawing](double perInch) {
        return " size " + FormatCsvNumber(perInch * drawing.width) + ", " +
               FormatCsvNumber(std::ceil(perInch * drawing.height * 100) / 100);
    };
    if (format == "png")
    {
        return "mark = 1.9; set terminal pngcairo fontscale 3.125 linewidth 2.1 dashlength 1.6" +
               size(300);
    }
    if (format == "pdf")
    {
        return "mark = 0.45; set terminal pdfcairo fontscale 0.75" + size(1);
    }
    return "mark = 0.33; set terminal svg dynamic background 'white' linewidth 0.5" + size(72);
}

/// Gnuplot gives an SVG file a size in pixels or none at all.
void
SetSvgSize(const std::string& path, const Drawing& drawing)
{
    std::ostringstream svg;
    svg << std::ifstream(path).rdbuf();
    const std::string sized = "<svg width=\"" + FormatCsvNumber(drawing.width) + "in\" height=\"" +
                              FormatCsvNumber(drawing.height) + "in\"";
    WriteFileAtomically(path, boost::replace_first_copy(svg.str(), "<svg ", sized));
}

} // namespace

std::vector<std::string>
ReadPlotFormats(const std::string& list)
{
    std::vector<std::string> formats = SplitList(list, ',');
    for (const std::string& format : formats)
    {
        Require(std::count(std::begin(PLOT_FORMATS), std::end(PLOT_FORMATS), format) > 0,
                "--plots: ",
                Quote(format),
                " is not one of png, pdf, svg");
    }
    return formats;
}

std::vector<std::string>
AddPlotFiles(std::vector<std::string> files, const std::vector<std::string>& stems)
{
    for (const std::string& stem : stems)
    {
        files.push_back(stem + ".plt");
        for (const char* format : PLOT_FORMATS)
        {
            files.push_back(stem + "." + format);
        }
    }
    return files;
}

// In single quotes gnuplot expands nothing. A quote itself is joined on as a separate string.
std::string
QuoteForGnuplot(const std::string& text)
{
    std::string literal = "'";
    for (char c : MakePrintable(text))
    {
        literal += c == '\'' ? std::string("'.\"\\047\".'") : std::string(1, c);
    }
    return "''." + literal + "'";
}

std::string
QuoteTicLabel(const std::string& text)
{
    return QuoteForGnuplot(boost::replace_all_copy(text, "%", "%%"));
}

void
DrawWithGnuplot(const std::string& stem, const Drawing& drawing, const std::string& formats)
{
    const std::filesystem::path path = std::filesystem::absolute(stem);
    const std::string name = "./" + path.filename().string();
    std::ostringstream script;
    script << "set encoding utf8\n" << drawing.data;
    for (const std::string& format : ReadPlotFormats(formats))
    {
        script << ChooseTerminal(format, drawing) << " noenhanced font 'sans,8'\nset output "
               << QuoteForGnuplot(name + "." + format) << "\n"
               << drawing.commands;
    }
    WriteFileAtomically(stem + ".plt", script.str());
    NS_LOG_INFO("draws " << stem << " as " << formats);
    if (!RunGnuplot(path.parent_path(), name + ".plt"))
    {
        for (const std::string& format : ReadPlotFormats(formats))
        {
            std::remove((stem + "." + format).c_str());
        }
        std::cerr << "warning: gnuplot is missing or failed, so there is no " << MakePrintable(stem)
                  << "." << ReadPlotFormats(formats)[0]
                  << "; to draw it, run gnuplot on the .plt file in its folder\n";
    }
    else if (formats.find("svg") != std::string::npos)
    {
        SetSvgSize(stem + ".svg", drawing);
    }
}

} // namespace ns3::ene
