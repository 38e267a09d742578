// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_TABLE_H
#define ENE_TABLE_H

#include "ene-input.h"

namespace ns3::ene
{

/// One cell of a table, and what it may mean.
struct Cell
{
    /// Works out what the text may mean.
    explicit Cell(std::string cellText, At place = {});

    At at;                        //!< Where it stands
    std::string text;             //!< As it stands in the file, without quotes
    std::optional<double> number; //!< Without its unit
    std::string unit;             //!< "%", "dB", "dBm", a bit rate such as "Mb/s", or empty
    char decimalMark{0};          //!< '.', ',' or none
    bool meantAsValue{false};     //!< A number, or what stands for a missing or mistyped one
    bool missing{false};          //!< Empty, NaN, or a word such as "n/a"

    /// @return whether it is a whole number without a unit
    bool IsWhole() const;
    /// @return whether, in a header, it gives its column no name, as pandas does with an index
    bool IsUnnamed() const;
};

/// Prints the place and the text, for a message.
std::ostream& operator<<(std::ostream& out, const Cell& cell);

/// One line of a table.
struct Row
{
    size_t line{0};          //!< Its number in the file, from 1
    std::vector<Cell> cells; //!< Without empty ones at the end
    bool prose{false};       //!< A space follows a delimiter, as in a sentence

    /// @return whether some cell is meant as a value
    bool HasValue() const;
};

/// The lines of a file, split at the delimiter that makes the most of them rows of numbers.
struct Table
{
    char delimiter{','};       //!< Between the cells of a row
    std::vector<Row> rows;     //!< All other lines, without empty columns at the left
    std::vector<Row> comments; //!< A header may be among these
};

/// @return the cells of one line
Row SplitRow(const Line& line, char delimiter);
/// @return the lines and cells of a file's text. @param delimiter if empty, the rows show it
Table SplitTable(std::string_view text, std::optional<char> delimiter = std::nullopt);

/// Refuses more stations or channels than a network may have, naming the line that shows it.
void RequireWithinLimits(size_t stations, size_t channels, size_t line);

/// Refuses a row or column whose label says that it sums up the others.
void RequireNoTotal(const Cell& label);

} // namespace ns3::ene

#endif // ENE_TABLE_H
