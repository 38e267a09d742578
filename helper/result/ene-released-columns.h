// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_RELEASED_COLUMNS_H
#define ENE_RELEASED_COLUMNS_H

#include "ene-csv-table.h"

#include <algorithm>

namespace ns3::ene
{

// A result file has the columns of its releases, in their order, and then all that were declared
// since. So a new column needs no place here, and this list never changes.

/// The last format of result folders whose run.json does not describe its columns.
constexpr int LAST_LISTED_FORMAT = 3;

/// @return the columns that a file, named without .csv, had in this format of result folders
std::vector<std::string> ListReleasedColumns(const std::string& file,
                                             int format = LAST_LISTED_FORMAT);
/// @return whether that file had this column in any of those formats
bool IsReleasedColumn(const std::string& file, const std::string& column);

/// @return whether the module writes a table or a plot of this name, apart from its diagnostics
bool IsBuiltInFile(const std::string& file);
/// Refuses what cannot be the name of a table or a column.
void RequireResultName(const std::string& name);

/**
 * @param declared the columns from which a study's file and its sibling of a single run both draw
 * @return those of one of the two files, in their order
 */
template <typename Source>
std::vector<Column<Source>>
ArrangeColumns(const std::vector<Column<Source>>& declared,
               const std::string& file,
               const std::string& sibling)
{
    std::vector<Column<Source>> arranged;
    for (const std::string& name : ListReleasedColumns(file))
    {
        const auto found =
            std::find_if(declared.begin(), declared.end(), [&name](const auto& column) {
                return column.name == name;
            });
        Require(found != declared.end(), file, ".csv has lost its column ", name);
        arranged.push_back(*found);
    }
    for (const Column<Source>& column : declared)
    {
        if (!IsReleasedColumn(file, column.name) && !IsReleasedColumn(sibling, column.name))
        {
            arranged.push_back(column);
        }
    }
    return arranged;
}

} // namespace ns3::ene

#endif // ENE_RELEASED_COLUMNS_H
