// SPDX-License-Identifier: GPL-2.0-only

#include "ene-samples.h"
#include "ene-table-clues.h"
#include "ene-table-layout.h"

#include <map>

namespace ns3::ene
{

namespace
{

/// Labels that repeat or are times, or that a delimiter has cut off a number, name no stations.
void
DoubtLabels(const Layout& layout, size_t column)
{
    std::map<std::string, size_t> lines;
    for (const Row& row : layout.rows)
    {
        const std::string& label = row.cells[column].text;
        const auto [earlier, fresh] = lines.emplace(label, row.line);
        const std::string fault = " both have the station " + Quote(label);
        Require(fresh || label.empty(), "lines ", earlier->second, " and ", row.line, fault);
        const auto parts = SplitList(label, '=');
        const bool keyed = parts.size() == 2 && Cell(parts[0]).number && Cell(parts[1]).number;
        Require(!keyed, At{row.line}, Quote(label), " looks like a key with a value");
    }
    const auto endsInUnits = [](const Cell& cell) {
        const std::string end = cell.text.substr(std::max<size_t>(cell.text.size(), 2) - 2);
        return end == " 0" || end == " 1" || end == "|0" || end == "|1";
    };
    const At at{layout.rows[0].line, column + 1};
    const Cells labels = GetColumn(layout.rows, column);
    const bool cut = layout.header.empty() && All(labels, endsInUnits) &&
                     AreBareIntegers(GetColumn(layout.rows, column + 1));
    Require(!cut, at, "the comma after this cell could be a decimal comma");
    const auto isMoment = [](const Cell& cell) { return IsDateOrClock(cell.text); };
    Require(!All(labels, isMoment), at, "the rows are labelled with times");
}

/// @return whether two columns go through the pairs of their values, as stations and channels do
bool
FormGrid(const Cells& left, const Cells& right)
{
    if (!AreBareIntegers(left) || !AreBareIntegers(right) || CountKinds(left) < 2 ||
        CountKinds(right) < 2)
    {
        return false;
    }
    const size_t rows = left.size();
    std::map<std::pair<std::string, std::string>, size_t> pairs;
    for (size_t row = 0; row < rows; ++row)
    {
        ++pairs[{left[row]->text, right[row]->text}];
    }
    const size_t possible = CountKinds(left) * CountKinds(right);
    const auto hasItsShare = [&](const auto& pair) { return pair.second * possible == rows; };
    const bool complete = std::all_of(pairs.begin(), pairs.end(), hasItsShare);
    // With some pairs missing, chance is ruled out only by order and by enough rows.
    const bool mostPairsOnce = pairs.size() == rows && rows >= 5 && 4 * rows >= 3 * possible;
    return complete || (mostPairsOnce && (IsRising(left) || IsRising(right)));
}

/// Numbers of stations or channels, and times, stand out beside utilities.
void
DoubtNumbers(const Layout& layout, bool binary, bool scaled)
{
    constexpr size_t WIDEST = 6; // among more columns, some two would form a grid by chance
    const auto& columns = layout.valueColumns;
    const bool narrow =
        !layout.labelColumn && !binary && columns.size() >= 3 && columns.size() <= WIDEST;
    bool fractions = false;
    for (size_t a : columns)
    {
        const Cells cells = GetColumn(layout.rows, a);
        fractions |= AreFractions(cells) && !AreWhole(cells);
        for (size_t b : columns)
        {
            const bool grid = narrow && a < b && FormGrid(cells, GetColumn(layout.rows, b));
            Require(!grid, "columns ", a + 1, " and ", b + 1, " go through all pairs of values");
        }
    }
    for (size_t c : columns)
    {
        const Cells cells = GetColumn(layout.rows, c);
        if (fractions && scaled && cells.size() > 1 && !AreFractions(cells))
        {
            const bool rises =
                cells.size() >= 4 && IsRising(cells) && CountKinds(cells) == cells.size();
            Require(!rises, "column ", c + 1, " rises from row to row as time does");
            Require(!AreWhole(cells), "column ", c + 1, " has whole numbers beside fractions");
        }
    }
}

/// Many lines above the table may be part of it.
void
DoubtTitles(const Layout& layout)
{
    const size_t titles = layout.titles;
    const size_t rows = layout.rows.size();
    const bool few = titles < 6 || (titles < 10 && titles <= rows);
    Require(few,
            titles,
            " lines above line ",
            layout.rows[0].line,
            " would be skipped for ",
            rows,
            " rows");
}

/// @return whether a header names all channels as ch0 and ch1, or by their numbers
bool
AreChannelsNamedAlike(const Layout& layout)
{
    const auto& columns = layout.valueColumns;
    return !layout.header.empty() &&
           std::all_of(columns.begin(), columns.end(), [&](size_t column) {
               return GetStem(layout.header[column]) == GetStem(layout.header[columns[0]]);
           });
}

/// @return whether no value is other than 0 or 1
bool
AreValuesBinary(const Layout& layout)
{
    const auto& columns = layout.valueColumns;
    return std::all_of(columns.begin(), columns.end(), [&layout](size_t column) {
        const Cells cells = GetColumn(layout.rows, column);
        return AreWhole(cells) && AreFractions(cells);
    });
}

/// The names of a long table's columns, and the labels, may show what the table is.
void
DoubtColumns(const Layout& layout, bool namedAlike)
{
    const auto& values = layout.valueColumns;
    for (size_t column = 0; column < layout.rows[0].cells.size(); ++column)
    {
        const ColumnName name(layout.header.empty() ? "" : layout.header[column].text);
        const bool isLabel = column == layout.labelColumn;
        const bool used = isLabel || std::count(values.begin(), values.end(), column) > 0;
        const bool ofSamples = name.role == Role::CHANNEL || (used && name.role == Role::VALUE);
        const std::string subject = "the column " + Quote(name.text);
        Require(!used || name.role != Role::TIME, subject, " looks like time");
        Require(namedAlike || !ofSamples || !name.usual,
                subject,
                " looks like part of a long table");
        // Without a header, any column before the values may be that of the stations.
        if (isLabel || (layout.header.empty() && column < values[0]))
        {
            DoubtLabels(layout, column);
        }
    }
}

/// Many rows that no header calls stations may be samples in time.
void
DoubtManyRows(Layout& layout, bool binary)
{
    constexpr size_t MANY = 100;
    const auto& labels = layout.labelColumn;
    const bool hasHeader = !layout.header.empty();
    const Cell corner = labels && hasHeader ? layout.header[*labels] : Cell("");
    const bool isIndex =
        corner.IsUnnamed() || GetStem(corner) == "index" || GetStem(corner) == "idx";
    const bool hasNames = labels && !hasHeader && AreText(GetColumn(layout.rows, *labels));
    if (layout.rows.size() < MANY || !isIndex || hasNames)
    {
        return;
    }
    const auto& values = layout.valueColumns;
    const std::string count = std::to_string(layout.rows.size()) + " rows";
    const bool steps =
        binary && values.size() > 1 && AreBareIntegers(GetColumn(layout.rows, values[0]));
    Require(!steps, count, " of 0 and 1 that no header calls stations look like time steps");
    layout.notes.push_back("warning: each of the " + count +
                           " is taken as a station, not as a time");
}

} // namespace

void
DoubtMatrix(Layout& layout, bool scaled)
try
{
    const bool namedAlike = AreChannelsNamedAlike(layout);
    const bool binary = AreValuesBinary(layout);
    DoubtTitles(layout);
    DoubtColumns(layout, namedAlike);
    if (!namedAlike)
    {
        DoubtNumbers(layout, binary, scaled);
    }
    DoubtManyRows(layout, binary);
}
catch (const Error& error)
{
    throw Error(error.what(),
                ". If a row is a sample or a time, give the columns their roles with --columns; if "
                "the table is a matrix all the same, pass --matrix");
}

} // namespace ns3::ene
