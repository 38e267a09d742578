// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_CSV_TABLE_H
#define ENE_CSV_TABLE_H

#include "ns3/ene-utility-matrix.h"

#include <cmath>
#include <functional>
#include <optional>
#include <variant>

namespace ns3::ene
{

/// A whole number that may be missing, which a CSV file shows as an empty cell.
using OptionalCount = std::optional<uint64_t>;

/// A value as it stands in a CSV file. A number that is missing or NaN leaves the cell empty.
struct CsvCell
{
    /// Shows ten significant digits.
    CsvCell(double number);
    /// Shows all digits.
    CsvCell(const OptionalCount& count);
    /// Text stays text, whatever it begins with.
    CsvCell(const std::string& words);
    /// The same for a literal.
    CsvCell(const char* words);
    /// The channels are separated by spaces.
    CsvCell(const Allocation& allocation);

    /// Shows all digits of any whole number.
    template <typename Integer, typename = std::enable_if_t<std::is_integral_v<Integer>>>
    CsvCell(Integer number)
        : text(std::to_string(number))
    {
    }

    std::string text; //!< Quoted if need be
};

/// Each of these reads back what CsvCell has written, once the quotes are removed.
/// @{
void ParseCell(const std::string& text, double& number);
void ParseCell(const std::string& text, OptionalCount& count);
void ParseCell(const std::string& text, std::string& words);
void ParseCell(const std::string& text, Allocation& allocation);

/// @}

/**
 * Declares one field of the struct Row as a column of a result file. The file's header and rows,
 * the means over trials and the manual's list of columns all follow from these declarations.
 */
template <typename Row>
struct Column
{
    const char* name; //!< In the header
    /// The field that it shows
    std::variant<double Row::*, OptionalCount Row::*, std::string Row::*, Allocation Row::*> field;
    const char* unit{""}; //!< Empty for text and for plain numbers
    const char* help{""}; //!< For the manual
    int format{1};        //!< The first version of result folders that has it
    int summary{0};       //!< Its place among the means over trials, from 1; 0 if it has no mean
    int comparison{0};    //!< Likewise, among the paired differences between two policies

    /// @return its cell in this row
    CsvCell Format(const Row& row) const
    {
        return std::visit([&row](auto member) { return CsvCell(row.*member); }, field);
    }

    /// @return its value in this row, for a column of numbers; NaN if that is missing
    double GetNumber(const Row& row) const
    {
        const auto count = std::get_if<OptionalCount Row::*>(&field);
        return !count        ? row.*std::get<double Row::*>(field)
               : row.**count ? *(row.**count) + 0.0
                             : NAN;
    }
};

/// Builds a CSV file column by column, so that each name stands beside its values.
class CsvTable
{
  public:
    /// Begins a table with so many rows below its header.
    explicit CsvTable(size_t rows);

    /// Adds a column. @param getCell gives its cell in the row with that number, from 0
    void Add(const std::string& name, const std::function<CsvCell(size_t row)>& getCell);

    /// Adds these columns. @param getRow gives the struct for the row with that number
    template <typename Row, typename GetRow>
    void Add(const std::vector<Column<Row>>& columns, GetRow getRow)
    {
        for (const Column<Row>& column : columns)
        {
            Add(column.name, [&](size_t row) { return column.Format(getRow(row)); });
        }
    }

    /// @return the header and the rows
    std::string GetText() const;
    /// Writes them to a file, atomically.
    void Write(const std::string& path) const;

  private:
    std::vector<std::string> m_lines; //!< The header first; each cell is followed by a comma
};

} // namespace ns3::ene

#endif // ENE_CSV_TABLE_H
