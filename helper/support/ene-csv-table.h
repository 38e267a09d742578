// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_CSV_TABLE_H
#define ENE_CSV_TABLE_H

#include "ene-archive.h"
#include "ene-column.h"

#include <cmath>
#include <functional>

namespace ns3::ene
{

/**
 * Declares a column, and how its cell follows from the Source of a row. The file's header and rows,
 * the means over trials, the types that Python reads and the manual's list all follow from this.
 */
template <typename Source>
struct Column : ColumnInfo
{
    /// @param get a field of the Source, or a function of it. Its type decides that of the column
    template <typename Get>
    Column(std::string name, std::string unit, std::string help, Get get)
        : ColumnInfo{std::move(name),
                     std::move(unit),
                     std::move(help),
                     FindType<std::decay_t<std::invoke_result_t<Get, const Source&>>>()},
          getCell(std::move(get))
    {
    }

    std::function<CsvCell(const Source&)> getCell; //!< Gives its cell in a row

  private:
    template <typename Value>
    static constexpr Type FindType()
    {
        if constexpr (std::is_floating_point_v<Value>)
        {
            return NUMBER;
        }
        else if constexpr (std::is_convertible_v<Value, std::string>)
        {
            return TEXT;
        }
        else
        {
            return std::is_same_v<Value, Allocation> ? CHANNELS : COUNT;
        }
    }
};

/// The content of a result file. Its cells are text, so numbers read back as a file would give
/// them.
class CsvTable
{
  public:
    /// Begins a table with so many rows below its header, and no columns.
    explicit CsvTable(size_t rows = 0);
    /// Begins a table with these columns, and no rows.
    explicit CsvTable(const std::vector<ColumnInfo>& columns);

    /// Makes a table with a row for each of these sources.
    template <typename Source>
    CsvTable(const std::vector<Column<Source>>& columns, const std::vector<Source>& sources)
        : m_rows(sources.size())
    {
        for (const Column<Source>& column : columns)
        {
            AddColumn(column, [&](size_t row) { return column.getCell(sources[row]); });
        }
    }

    /// Adds a column. @param getCell gives its cell in the row with that number, from 0
    void Add(const std::string& name, const std::function<CsvCell(size_t row)>& getCell);
    /// Adds all columns of another table, which has as many rows.
    void Add(const CsvTable& other);
    /// Adds a row, with a cell for each column.
    void AddRow(const std::vector<CsvCell>& cells);
    /// Adds the rows of another table, and matches their cells to its own columns by name.
    void AddRows(const CsvTable& other);
    /// Replaces one cell.
    void Set(size_t row, const std::string& column, const CsvCell& cell);

    /// @return the number of rows below the header
    size_t GetNRows() const;
    /// @return the columns, in their order
    const std::vector<ColumnInfo>& GetColumns() const;
    /// @return the text of a cell; empty if there is no such column
    const std::string& Get(size_t row, const std::string& column) const;
    /// @return its number; NaN if it is empty, or there is no such column
    double GetNumber(size_t row, const std::string& column) const;

    /// @return a row as it stands in the file, with the end of its line
    std::string FormatRow(size_t row) const;
    /// @return the header and the rows
    std::string GetText() const;
    /// Writes them to a file, atomically.
    void Write(const std::string& path) const;

    /// Lets a child process hand a table to its parent.
    friend void Transfer(Archive& archive, CsvTable& table);

  private:
    void AddColumn(const ColumnInfo& column, const std::function<CsvCell(size_t row)>& getCell);
    std::optional<size_t> Find(const std::string& column) const;

    std::vector<ColumnInfo> m_columns;
    std::vector<std::vector<CsvCell>> m_rows;
};

/// @return the columns without their ways to a cell
template <typename Source>
std::vector<ColumnInfo>
DescribeColumns(const std::vector<Column<Source>>& columns)
{
    return {columns.begin(), columns.end()};
}

} // namespace ns3::ene

#endif // ENE_CSV_TABLE_H
