// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_TEXT_H
#define ENE_TEXT_H

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace ns3::ene
{

/// @return @p text without leading and trailing spaces and tabs
std::string_view Trim(std::string_view text);
/// @return @p text with its ASCII letters in lower case
std::string ToLower(std::string_view text);
/// @return whether @p text begins with @p start
bool StartsWith(std::string_view text, std::string_view start);
/// @return whether @p text is what a spreadsheet writes for a formula that has failed
bool IsSpreadsheetError(std::string_view text);
/// @return whether the line starts with #, % or //, but not with a spreadsheet's error value
bool IsComment(std::string_view line);
/// Appends an item unless it is empty, after the separator unless it is the first.
void AddToList(std::string& list, std::string_view separator, std::string_view item);
/// Appends an item unless it is empty.
void AddToList(std::vector<std::string>& list, std::string_view item);
/// @return the items that are not empty, with the separator between them
std::string JoinList(const std::vector<std::string>& items, std::string_view separator);
/// @return the trimmed parts between separators, empty ones included
std::vector<std::string> SplitList(std::string_view text, char separator);
/// @return in lower case, the parts between all that is no ASCII letter
std::vector<std::string> SplitWords(std::string_view text);
/// @return @p text with control characters as spaces: safe on a terminal and in XML
std::string MakePrintable(std::string_view text);
/// @return @p text in lines of at most @p width letters, broken at spaces where it can be
std::vector<std::string> WrapText(std::string_view text, size_t width);
/// @return the start of @p text, printable and in quotes, for a message
std::string Quote(std::string_view text);
/// @return @p text as one word of a POSIX shell, in single quotes if it needs them
std::string QuoteForShell(std::string_view text);

/// @return the number, if all of @p text is one; "nan" and "inf" are
std::optional<double> ParseNumber(std::string_view text);
/// @return the count, if all of @p text is a whole number from 0 up; "1e7" and "4.0" are
std::optional<uint64_t> ParseCount(std::string_view text);
/// @return the shortest text that reads back as exactly @p value
std::string FormatExactly(double value);
/// @return "1 station" or "2 stations", for the noun "station"
std::string FormatCount(size_t count, std::string_view noun);

} // namespace ns3::ene

#endif // ENE_TEXT_H
