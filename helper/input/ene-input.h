// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_INPUT_H
#define ENE_INPUT_H

#include "ns3/ene-common.h"

#include <optional>
#include <ostream>
#include <string>
#include <string_view>
#include <vector>

namespace ns3::ene
{

/// The most bytes that an input file may have, as stored and decompressed.
constexpr size_t MAX_INPUT_BYTES = size_t{256} << 20;

/// The most cells in a row: the channels, and some labels.
constexpr size_t MAX_CELLS = MAX_CHANNELS + 16;

/// @return the file's bytes
std::string ReadFile(const std::string& path);

/**
 * @param encoding a name that iconv knows; without it, the text is UTF-8, UTF-16 or else Latin-1
 * @param note if not null, gets a warning if the text was taken for Latin-1
 * @return @p bytes, gunzipped if need be and converted to UTF-8
 */
std::string DecodeInput(std::string bytes,
                        size_t limit = MAX_INPUT_BYTES,
                        const std::optional<std::string>& encoding = std::nullopt,
                        std::string* note = nullptr);

/// A place in a file, with which a message begins.
struct At
{
    size_t line{0};   //!< From 1
    size_t column{0}; //!< From 1, or 0 for the whole line
};

/// Prints the place as in "line 3, column 2: ".
std::ostream& operator<<(std::ostream& out, const At& at);

/// A line that is not blank. A quoted cell may make it span several lines of the file.
struct Line
{
    size_t number{0};      //!< From 1
    std::string_view text; //!< Without its line ending
};

/// Steps through text with any kind of line ending.
class LineReader
{
  public:
    /// The text must outlive the reader.
    explicit LineReader(std::string_view text);
    /// @return false at the end
    bool Next(Line& line);
    /// The same, but it passes over comments.
    bool NextRow(Line& line);

  private:
    /// Counts the line breaks within the next line's quoted cells. @return that line's length
    size_t PassLine();

    std::string_view m_rest;
    size_t m_number{0};
};

/**
 * @param delimiter a space stands for any run of spaces and tabs
 * @return the cells, trimmed and unquoted; of a wider line, the first MAX_CELLS + 1
 */
std::vector<std::string> SplitCells(std::string_view line, char delimiter);

} // namespace ns3::ene

#endif // ENE_INPUT_H
