// SPDX-License-Identifier: GPL-2.0-only

#include "harness.h"

#include "ene-input.h"

#include "ns3/ene-study.h"

#include <algorithm>
#include <fstream>
#include <iterator>

namespace ns3::ene::benchmark
{

void
Report(const std::string& what, double value, const char* relation, double target)
{
    const bool met = relation[0] == '>' ? value >= target : value <= target;
    std::printf("%-66s %8.2f  (%s %g) %s\n",
                what.c_str(),
                value,
                relation,
                target,
                met ? "" : "MISSED");
    g_allMet &= met;
}

Job
Study(const std::string& line)
{
    return [line] {
        std::istringstream text("ene-study --trials=1 --jobs=1 --overwrite " + line);
        std::vector<std::string> words(std::istream_iterator<std::string>(text), {});
        std::vector<char*> argv(words.size());
        std::transform(words.begin(), words.end(), argv.begin(), [](std::string& word) {
            return word.data();
        });
        StudyOptions options;
        options.out = g_folder;
        Flags flags("ene-study", "");
        options.AddTo(flags);
        flags.Parse(argv.size(), argv.data());
        std::ostringstream quiet;
        RunStudy(options, quiet);
    };
}

double
ReadFigure(const std::string& column)
{
    std::ifstream trials(g_folder + "/trials.csv");
    std::string header;
    std::string row;
    std::getline(trials, header);
    std::getline(trials, row);
    const std::vector<std::string> names = SplitCells(header, ',');
    const auto found = std::find(names.begin(), names.end(), column);
    Require(found != names.end(), "trials.csv has no column ", column);
    return std::stod(SplitCells(row, ',').at(found - names.begin()));
}

} // namespace ns3::ene::benchmark
