// SPDX-License-Identifier: GPL-2.0-only

#ifndef TEST_STUDY_H
#define TEST_STUDY_H

#include "ene-input.h"
#include "test-support.h"

namespace ns3::ene::test
{

inline StudyOptions
MakeOptions(const std::string& out)
{
    StudyOptions options;
    options.policy = "ene,random";
    options.slots = 2000;
    options.trials = 5;
    options.out = out;
    return options;
}

inline std::string
RunAndRead(const StudyOptions& options)
{
    std::ostringstream report;
    RunStudy(options, report);
    return options.slice ? ""
                         : ReadText(*options.out + (options.sweep ? "/sweep.csv" : "/trials.csv"));
}

/// Runs a study with flags such as "policy=ucb slots=5", and leaves the defaults as they were.
/// @return what it prints
inline std::string
RunWithFlags(const std::string& out, const std::string& words)
{
    StudyOptions options;
    options.out = out;
    options.slots = 10;
    options.trials = 1;
    options.overwrite = true;
    Flags flags("", "");
    options.AddTo(flags);
    std::istringstream text(words);
    for (std::string word; text >> word;)
    {
        flags.Set(word.substr(0, word.find('=')), word.substr(word.find('=') + 1));
    }
    std::ostringstream report;
    RunStudy(options, report);
    Config::Reset();
    return report.str();
}

using CsvRow = std::map<std::string, std::string>;

/// @return the rows below the header, of which there must be some
inline std::vector<CsvRow>
ParseCsv(const std::string& csv)
{
    std::istringstream text(csv);
    std::vector<std::string> names;
    std::vector<CsvRow> rows;
    for (std::string line; std::getline(text, line);)
    {
        const auto cells = SplitCells(line, ',');
        if (names.empty())
        {
            names = cells;
            continue;
        }
        Require(cells.size() == names.size(), "a ragged row: ", line);
        rows.emplace_back();
        for (size_t i = 0; i < cells.size(); ++i)
        {
            rows.back()[names[i]] = cells[i];
        }
    }
    Require(!rows.empty(), "no rows in ", csv);
    return rows;
}

/// @return NaN for an empty cell
inline double
GetNumber(const CsvRow& row, const std::string& column)
{
    return row.at(column).empty() ? NAN : std::stod(row.at(column));
}

} // namespace ns3::ene::test

#endif // TEST_STUDY_H
