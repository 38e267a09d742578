// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_COLUMN_H
#define ENE_COLUMN_H

#include "ns3/ene-utility-matrix.h"

#include <optional>
#include <string>
#include <type_traits>

namespace ns3::ene
{

/// @addtogroup ene-results
/// @{

/// A whole number that may be missing, which a CSV file shows as an empty cell.
using OptionalCount = std::optional<uint64_t>;

/// What a column of a result file is called, and what it holds.
struct ColumnInfo
{
    /// The kinds of value.
    enum Type
    {
        NUMBER,  //!< It is shown with ten significant digits
        COUNT,   //!< A whole number, shown with all its digits
        TEXT,    //!< It stays text, whatever it begins with
        CHANNELS //!< A number for each station, separated by spaces
    };

    std::string name;   //!< In the header: lower-case letters, digits and underscores
    std::string unit{}; //!< Empty for text and for plain numbers
    std::string help{}; //!< For the manual
    Type type{NUMBER};  //!< Of its values
};

/// A value in a result file. A number that is missing or NaN leaves the cell empty.
struct CsvCell
{
    /// An empty cell.
    CsvCell() = default;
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

    /// @return it as it stands in the file, in quotes if need be
    std::string Format() const;

    std::string text;   //!< Without quotes
    bool isText{false}; //!< Whether it must never be taken for a number or a formula
};

/// @}

} // namespace ns3::ene

#endif // ENE_COLUMN_H
