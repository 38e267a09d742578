// SPDX-License-Identifier: GPL-2.0-only

/// @file
/// Reads a table with a row for each node: its name and its coordinates.

#include "ene-access-points.h"
#include "ene-degrees.h"
#include "ene-position-header.h"
#include "ene-text.h"
#include "ene-values.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace ns3::ene
{

namespace
{

/// @return whether the row has as many numbers as a position needs
bool
HasTwoNumbers(const Row& row)
{
    const auto isNumber = [](const Cell& cell) { return cell.number.has_value(); };
    return std::count_if(row.cells.begin(), row.cells.end(), isNumber) >= 2;
}

/// @return the names in a header. A unit in brackets is no column, though a space sets it apart
std::vector<std::string>
ListHeaderNames(const Row& row, char delimiter)
{
    std::vector<std::string> names;
    for (const Cell& cell : row.cells)
    {
        const bool isUnit = delimiter == ' ' && cell.text.find_first_of("([") == 0;
        if (isUnit && !names.empty())
        {
            names.back() += " " + cell.text;
        }
        else
        {
            names.push_back(cell.text);
        }
    }
    return names;
}

/// @return the last row above the numbers that names two coordinates, if there is one
std::optional<size_t>
FindHeaderRow(const Table& table, const std::optional<std::string>& flag)
{
    std::optional<size_t> found;
    for (size_t row = 0; row < table.rows.size() && !HasTwoNumbers(table.rows[row]); ++row)
    {
        const auto names = ListHeaderNames(table.rows[row], table.delimiter);
        // Numbers in --columns suit any row, but a row of a node has digits where they point.
        const bool hasDigits = std::any_of(names.begin(), names.end(), [](const auto& name) {
            return name.find_first_of("0123456789") == 0;
        });
        if (!(found && hasDigits) && PositionHeader(names, flag).NamesPlane())
        {
            found = row;
        }
    }
    return found;
}

/// Where no row has plain numbers to show the delimiter, the header has to show it.
Table
SplitPositionTable(std::string_view text, const std::optional<std::string>& flag)
{
    Table table = SplitTable(text);
    if (FindHeaderRow(table, flag))
    {
        return table;
    }
    for (const char delimiter : {'\t', ';', ',', '|'})
    {
        Table other = SplitTable(text, delimiter);
        if (FindHeaderRow(other, flag))
        {
            return other;
        }
    }
    return table;
}

/// @return the header of a table that has none, whose rows are a name, x, y and perhaps z
PositionHeader
AssumeHeader(const Table& table)
{
    const size_t width = table.rows[0].cells.size();
    for (const Row& row : table.rows)
    {
        const Cell& name = row.cells[0];
        const bool numbered = name.IsWhole() && name.number >= 0 && !name.decimalMark;
        Require((numbered || !name.number) && (width == 3 || width == 4),
                At{row.line},
                "without a header such as x,y,z, a row needs a node's name, x, y and perhaps z");
    }
    return {std::vector<std::string>(width), width == 4 ? "x=2,y=3,z=4" : "x=2,y=3"};
}

/// Takes the header, and the titles above it, out of the table. @return it with its line
std::pair<PositionHeader, At>
TakeHeader(Table& table, const std::optional<std::string>& flag)
{
    auto& rows = table.rows;
    const auto toHeader = [&table, &flag](const Row& row) {
        return PositionHeader(ListHeaderNames(row, table.delimiter), flag);
    };
    const auto hasNumber = [](const Row& row) {
        const auto isNumber = [](const Cell& cell) { return cell.number.has_value(); };
        return std::any_of(row.cells.begin(), row.cells.end(), isNumber);
    };
    std::optional<size_t> headerRow = FindHeaderRow(table, flag);
    if (!headerRow && !hasNumber(rows[0])) // It lacks a coordinate, as Settle will say.
    {
        const auto data = std::find_if(rows.begin(), rows.end(), hasNumber);
        headerRow = data == rows.end() ? 0 : data - rows.begin() - 1;
    }
    if (headerRow)
    {
        const Row header = rows[*headerRow];
        rows.erase(rows.begin(), rows.begin() + *headerRow + 1);
        return {toHeader(header), At{header.line}};
    }
    const size_t width = rows[0].cells.size();
    for (Row comment : table.comments) // as numpy writes its header
    {
        if (comment.cells.size() == width + 1 && comment.cells[0].text.size() == 1)
        {
            comment.cells.erase(comment.cells.begin()); // A space has set the mark apart.
        }
        const bool justAbove = comment.line + 1 == rows[0].line && comment.cells.size() == width;
        if (justAbove && toHeader(comment).NamesPlane())
        {
            return {toHeader(comment), At{comment.line}};
        }
    }
    return {flag ? PositionHeader(std::vector<std::string>(width), flag) : AssumeHeader(table),
            At{rows[0].line}};
}

/// @return an empty cell if the row is too short
Cell
GetCellOfRow(const Row& row, size_t column)
{
    return column < row.cells.size() ? row.cells[column] : Cell("", At{row.line});
}

double
ReadCoordinateCell(const Cell& cell, Coordinate coordinate)
{
    const At at{cell.at.line};
    const std::string name = NameCoordinate(coordinate);
    const bool isLatitude = coordinate == Coordinate::LATITUDE;
    const bool isAngle = isLatitude || coordinate == Coordinate::LONGITUDE;
    const char* unit = isAngle ? "degrees" : "metres";
    const double angleLimit = isLatitude ? MAX_LATITUDE : MAX_LONGITUDE;
    const double limit = isAngle ? angleLimit : MAX_COORDINATE;
    Require(!cell.text.empty(), at, name, " is missing");
    const std::string subject = name + " is " + Quote(cell.text);
    if (!cell.number || cell.missing || !cell.unit.empty())
    {
        throw Error(at, subject, ", which is not a number: write ", unit, ", without a unit");
    }
    Require(std::abs(*cell.number) <= limit, at, subject, ", but the limit is ", limit, " ", unit);
    return *cell.number;
}

/// @param values gets the coordinates' cells
Vector
ReadPlace(const Row& row, const PositionHeader& header, Values& values)
{
    Vector place;
    for (const auto& [coordinate, column] : header.GetCoordinates())
    {
        const Cell cell = GetCellOfRow(row, column);
        const double value = ReadCoordinateCell(cell, coordinate);
        values.Add(cell);
        switch (coordinate)
        {
        case Coordinate::X:
        case Coordinate::LONGITUDE:
            place.x = value;
            break;
        case Coordinate::Y:
        case Coordinate::LATITUDE:
            place.y = value;
            break;
        case Coordinate::Z:
            place.z = value;
            break;
        }
    }
    Require(row.cells.size() <= header.GetWidth(),
            At{row.line},
            "it has more cells than the table has columns");
    return place;
}

/// @return a warning if the table has no height, and an unused column might be it
std::string
DoubtFlatness(const Table& table, const PositionHeader& header)
{
    std::string names;
    for (const size_t column : header.GetUnused())
    {
        if (GetCellOfRow(table.rows[0], column).number)
        {
            AddToList(names, ", ", header.Show(column));
        }
    }
    if (names.empty() || header.GetCoordinates().count(Coordinate::Z) > 0)
    {
        return "";
    }
    return "warning: all nodes are at the height 0, and the numbers in " + names +
           " are not used; --columns=z=NAME takes a column as the height in metres";
}

} // namespace

PositionFile
ParsePositionTable(std::string_view text, const PositionOptions& options)
{
    const std::optional<std::string>& columns = options.columns;
    Table table = SplitPositionTable(text, columns);
    Require(!table.rows.empty(), "it has no positions");
    auto [header, headerLine] = TakeHeader(table, columns);
    header.Settle(headerLine, options.wifi);
    Require(!table.rows.empty(), "it has a header, but no positions");

    Positions positions;
    Values values;
    std::set<std::string> names;
    std::vector<Cell> accessPoints;
    const auto nameColumn = header.GetNameColumn();
    for (const Row& row : table.rows)
    {
        const At at{row.line};
        const Vector place = ReadPlace(row, header, values);
        const std::string name = nameColumn ? ReadLabel(GetCellOfRow(row, *nameColumn))
                                            : std::to_string(positions.nodes.size());
        Require(!name.empty(), at, "the node has no name");
        const char* advice = " is listed twice; nodes that move need an ns-2 movement trace";
        Require(names.insert(name).second, at, "node ", Quote(name), advice);
        RequireNoTotal(Cell(name, at));
        positions.nodes.push_back({name, place});
        if (const auto column = header.GetAccessPointColumn())
        {
            accessPoints.push_back(GetCellOfRow(row, *column));
        }
    }
    if (options.wifi)
    {
        positions.accessPoints = FindAccessPoints(positions.nodes, accessPoints);
    }
    values.RequireOneNotation(table.delimiter);
    positions.notes.push_back("a table of positions: " + header.Describe());
    AddToList(positions.notes, DoubtFlatness(table, header));
    return {positions, header.GetUnit()};
}

} // namespace ns3::ene
