// SPDX-License-Identifier: GPL-2.0-only

#include "ene-text.h"

#include <algorithm>
#include <charconv>
#include <clocale>
#include <cmath>
#include <cstdlib>

#ifdef __APPLE__
#include <xlocale.h>
#endif

namespace ns3::ene
{

std::string_view
Trim(std::string_view text)
{
    const size_t first = text.find_first_not_of(" \t");
    if (first == std::string_view::npos)
    {
        return {};
    }
    return text.substr(first, text.find_last_not_of(" \t") - first + 1);
}

std::string
ToLower(std::string_view text)
{
    std::string lower(text);
    std::transform(lower.begin(), lower.end(), lower.begin(), [](char c) {
        return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    });
    return lower;
}

bool
StartsWith(std::string_view text, std::string_view start)
{
    return text.substr(0, start.size()) == start;
}

bool
IsSpreadsheetError(std::string_view text)
{
    const std::string lower = ToLower(text);
    return lower == "#n/a" || lower == "#div/0!" || lower == "#value!" || lower == "#num!";
}

bool
IsComment(std::string_view line)
{
    line = Trim(line);
    if (StartsWith(line, "#"))
    {
        return !IsSpreadsheetError(Trim(line.substr(0, line.find_first_of(",;\t|"))));
    }
    return StartsWith(line, "%") || StartsWith(line, "//");
}

void
AddToList(std::string& list, std::string_view separator, std::string_view item)
{
    if (!list.empty() && !item.empty())
    {
        list.append(separator);
    }
    list.append(item);
}

void
AddToList(std::vector<std::string>& list, std::string_view item)
{
    if (!item.empty())
    {
        list.emplace_back(item);
    }
}

std::string
JoinList(const std::vector<std::string>& items, std::string_view separator)
{
    std::string list;
    for (const std::string& item : items)
    {
        AddToList(list, separator, item);
    }
    return list;
}

std::vector<std::string>
SplitList(std::string_view text, char separator)
{
    std::vector<std::string> parts;
    for (size_t start = 0; start <= text.size();)
    {
        const size_t end = std::min(text.find(separator, start), text.size());
        parts.emplace_back(Trim(text.substr(start, end - start)));
        start = end + 1;
    }
    return parts;
}

std::vector<std::string>
SplitWords(std::string_view text)
{
    std::string words = ToLower(text);
    std::replace_if(words.begin(), words.end(), [](char c) { return c < 'a' || c > 'z'; }, ' ');
    return SplitList(words, ' ');
}

std::string
MakePrintable(std::string_view text)
{
    std::string printable(text);
    std::replace_if(
        printable.begin(),
        printable.end(),
        [](unsigned char c) { return c < ' ' || c == 0x7f; },
        ' ');
    return printable;
}

std::vector<std::string>
WrapText(std::string_view text, size_t width)
{
    std::vector<std::string> lines;
    if (text.empty())
    {
        return lines;
    }
    for (const std::string& word : SplitList(text, ' '))
    {
        if (lines.empty() || lines.back().size() + 1 + word.size() > width)
        {
            lines.emplace_back();
        }
        AddToList(lines.back(), " ", word);
    }
    return lines;
}

std::string
Quote(std::string_view text)
{
    constexpr size_t LONGEST = 60;
    const auto continuesUtf8Character = [](char byte) { return (byte & 0xc0) == 0x80; };
    size_t length = std::min(text.size(), LONGEST);
    while (length > 0 && length < text.size() && continuesUtf8Character(text[length]))
    {
        --length;
    }
    return "\"" + MakePrintable(text.substr(0, length)) + (length < text.size() ? "...\"" : "\"");
}

std::string
QuoteForShell(std::string_view text)
{
    constexpr const char* PLAIN = "abcdefghijklmnopqrstuvwxyz0123456789_-+.,/:=@%";
    if (!text.empty() && ToLower(text).find_first_not_of(PLAIN) == std::string::npos)
    {
        return std::string(text);
    }
    std::string quoted = "'";
    for (char c : text)
    {
        quoted += c == '\'' ? "'\\''" : std::string(1, c);
    }
    return quoted + "'";
}

std::optional<double>
ParseNumber(std::string_view text)
{
    // libc++ has no from_chars for doubles before its release 20. strtod would also take leading
    // blanks and hexadecimal numbers, and would follow the program's locale.
    static const locale_t plain = newlocale(LC_ALL_MASK, "C", nullptr);
    if (text.empty() || text.find_first_of(" \t\n\v\f\rxX") != std::string_view::npos)
    {
        return std::nullopt;
    }
    const std::string terminated(text);
    char* end = nullptr;
    const double value = strtod_l(terminated.c_str(), &end, plain);
    return end == terminated.c_str() + text.size() ? std::optional(value) : std::nullopt;
}

std::optional<uint64_t>
ParseCount(std::string_view text)
{
    uint64_t count = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), count);
    if (error == std::errc() && end == text.data() + text.size())
    {
        return count;
    }
    const auto number = ParseNumber(text);
    if (number && *number >= 0 && *number < 0x1p64 && *number == std::floor(*number))
    {
        return static_cast<uint64_t>(*number);
    }
    return std::nullopt;
}

std::string
FormatExactly(double value)
{
    char text[32];
    return {text, std::to_chars(text, text + sizeof text, value).ptr};
}

std::string
FormatCount(size_t count, std::string_view noun)
{
    return std::to_string(count) + " " + std::string(noun) + (count == 1 ? "" : "s");
}

} // namespace ns3::ene
