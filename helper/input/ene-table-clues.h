// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_TABLE_CLUES_H
#define ENE_TABLE_CLUES_H

/// @file
/// What a run of cells, or a header's name, says about a table's layout.

#include "ene-column-names.h"
#include "ene-table.h"
#include "ene-text.h"

#include <algorithm>
#include <set>

namespace ns3::ene
{

/// The cells of one row or one column.
using Cells = std::vector<const Cell*>;

/// @return one column of rows that all have it
inline Cells
GetColumn(const std::vector<Row>& rows, size_t column)
{
    Cells cells;
    for (const Row& row : rows)
    {
        cells.push_back(&row.cells[column]);
    }
    return cells;
}

/// @return whether the predicate holds for every cell
template <typename Predicate>
bool
All(const Cells& cells, Predicate holds)
{
    return std::all_of(cells.begin(), cells.end(), [&](const Cell* cell) { return holds(*cell); });
}

/// @return whether all are whole numbers
inline bool
AreWhole(const Cells& cells)
{
    return All(cells, [](const Cell& cell) { return cell.IsWhole(); });
}

/// Text in every row, though a label may by chance read "NA".
inline bool
AreText(const Cells& cells)
{
    return All(cells, [](const Cell& cell) { return !cell.number && !cell.text.empty(); }) &&
           !All(cells, [](const Cell& cell) { return cell.meantAsValue; });
}

/// @return whether none is a number above 1, unless it is a percentage
inline bool
AreFractions(const Cells& cells)
{
    return All(cells,
               [](const Cell& cell) { return cell.unit == "%" || cell.number.value_or(0) <= 1; });
}

/// @return whether the cells are written as a program writes floating-point numbers
inline bool
HaveDecimals(const Cells& cells)
{
    return All(cells, [](const Cell& cell) { return cell.decimalMark != 0; });
}

/// @return whether all are whole numbers without a decimal mark
inline bool
AreBareIntegers(const Cells& cells)
{
    return All(cells, [](const Cell& cell) { return cell.IsWhole() && cell.decimalMark == 0; });
}

/// @return whether the cells count up by one from 0 or from 1
inline bool
AreCounting(const Cells& cells)
{
    double next = cells[0]->number == 1 ? 1 : 0;
    for (const Cell* cell : cells)
    {
        if (!cell->IsWhole() || cell->number != next)
        {
            return false;
        }
        ++next;
    }
    return true;
}

/// @return how many different texts they have
inline size_t
CountKinds(const Cells& cells)
{
    std::set<std::string> seen;
    for (const Cell* cell : cells)
    {
        seen.insert(cell->text);
    }
    return seen.size();
}

/// @return the letters that the cell begins with, in lower case
inline std::string
GetStem(const Cell& cell)
{
    const std::string name = ToLower(cell.text);
    return name.substr(0, name.find_first_not_of("abcdefghijklmnopqrstuvwxyz"));
}

/// @return whether no number is below the one before it
inline bool
IsRising(const Cells& cells)
{
    const auto isLess = [](const Cell* a, const Cell* b) { return a->number < b->number; };
    return std::is_sorted(cells.begin(), cells.end(), isLess);
}

} // namespace ns3::ene

#endif // ENE_TABLE_CLUES_H
