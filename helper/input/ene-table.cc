// SPDX-License-Identifier: GPL-2.0-only

#include "ene-table.h"

#include "ene-text.h"

#include <algorithm>
#include <cmath>
#include <cstring>
#include <set>
#include <utility>

namespace ns3::ene
{

namespace
{

/// Takes a unit off the end of the text. @return it, or nothing
std::string_view
SplitOffUnit(std::string_view& text)
{
    for (std::string_view ending : {"bit/s", "b/s", "bps", "%", "dB", "dBm"})
    {
        if (text.size() > ending.size() && text.substr(text.size() - ending.size()) == ending)
        {
            size_t start = text.size() - ending.size();
            const bool isBitRate = ending[0] == 'b';
            if (isBitRate && std::strchr("kKMG", text[start - 1]))
            {
                --start;
            }
            const std::string_view unit = text.substr(start);
            text = Trim(text.substr(0, start));
            return unit;
        }
    }
    return {};
}

/// Drops a comment that follows a row's last number.
std::string_view
DropRemark(std::string_view line)
{
    for (size_t hash = line.find("# "); hash != std::string_view::npos;
         hash = line.find("# ", hash + 1))
    {
        const std::string_view before = Trim(line.substr(0, hash));
        const bool afterNumber = !before.empty() && std::strchr("0123456789%", before.back());
        if (afterNumber && std::count(before.begin(), before.end(), '"') % 2 == 0)
        {
            return line.substr(0, hash);
        }
    }
    return line;
}

/// @return whether another delimiter would have split the cell, or have ended it
bool
LooksUnsplit(const Cell& cell)
{
    if (cell.number || cell.text.empty())
    {
        return false;
    }
    const bool endsInDelimiter = cell.text.back() == ',' || cell.text.back() == ';';
    const bool numeric = cell.text.find_first_not_of("0123456789.eE+-%,;| \t") == std::string::npos;
    const bool hasDelimiter = cell.text.find_first_of(",;| \t") != std::string::npos;
    return endsInDelimiter || (numeric && hasDelimiter);
}

/// @return whether the row has a number after its first cell, and no numbers left unsplit
bool
LooksSplit(const Row& row)
{
    const auto isValue = [](const Cell& cell) { return cell.meantAsValue; };
    return row.cells.size() >= 2 &&
           std::none_of(row.cells.begin(), row.cells.end(), LooksUnsplit) &&
           std::any_of(row.cells.begin() + 1, row.cells.end(), isValue);
}

/// @return whether the line speaks for this delimiter
bool
SuitsDelimiter(const Line& line, char delimiter)
{
    const Row row = SplitRow(line, delimiter);
    // "0,5;" is one column, and a title in words must not outvote rows that are.
    const bool loneValue = row.cells.size() == 1 && row.cells[0].number;
    return LooksSplit(row) || (delimiter == ';' && loneValue && line.text.back() == ';');
}

/// @return the delimiter that suits the most of the last lines
char
FindDelimiter(const std::vector<Line>& lines)
{
    constexpr size_t SAMPLE = 200;
    const auto first = lines.end() - std::min(SAMPLE, lines.size());
    char best = ',';
    size_t bestScore = 0;
    for (char delimiter : {'\t', ';', ',', '|', ' '})
    {
        const size_t score = std::count_if(first, lines.end(), [delimiter](const Line& line) {
            return SuitsDelimiter(line, delimiter);
        });
        // Words in a title or a label split at spaces too, so spaces must do clearly better.
        const size_t toBeat = delimiter == ' ' ? 2 * bestScore : bestScore;
        if (score > toBeat)
        {
            best = delimiter;
            bestScore = score;
        }
    }
    // Where some rows of numbers have spaces in place of tabs, any blank is a delimiter.
    const auto isSpaced = [](const Line& line) {
        const bool bare = line.text.find_first_not_of("0123456789.,eE+- ") == std::string::npos;
        return bare && LooksSplit(SplitRow(line, ' '));
    };
    return best == '\t' && std::any_of(first, lines.end(), isSpaced) ? ' ' : best;
}

} // namespace

Cell::Cell(std::string cellText, At place)
    : at(place),
      text(std::move(cellText))
{
    std::string_view bare = text;
    unit = SplitOffUnit(bare);
    std::string digits(bare);
    if (const size_t mark = digits.find_first_of(".,"); mark != std::string::npos)
    {
        decimalMark = digits[mark];
        digits[mark] = '.';
    }
    const bool endsInComma = decimalMark == ',' && digits.back() == '.';
    if (!endsInComma)
    {
        number = ParseNumber(digits);
    }
    static const std::set<std::string> GAPS = {"na", "n/a", "null", "none", "-", "--", "?"};
    const bool wordForGap = !number && (GAPS.count(ToLower(text)) > 0 || IsSpreadsheetError(text));
    meantAsValue = number || wordForGap || StartsWith(digits, "0.");
    missing = wordForGap || text.empty() || std::isnan(number.value_or(0));
}

bool
Cell::IsUnnamed() const
{
    return text.empty() || text == "#" || SplitWords(text)[0] == "unnamed";
}

bool
Cell::IsWhole() const
{
    return number && unit.empty() && std::isfinite(*number) && *number == std::floor(*number);
}

std::ostream&
operator<<(std::ostream& out, const Cell& cell)
{
    return out << cell.at << (cell.text.empty() ? "the cell" : Quote(cell.text));
}

bool
Row::HasValue() const
{
    return std::any_of(cells.begin(), cells.end(), [](const Cell& c) { return c.meantAsValue; });
}

Row
SplitRow(const Line& line, char delimiter)
{
    Row row;
    row.line = line.number;
    row.prose = line.text.find(std::string{delimiter, ' '}) != std::string_view::npos;
    for (std::string& cell : SplitCells(line.text, delimiter))
    {
        row.cells.emplace_back(std::move(cell), At{line.number, row.cells.size() + 1});
    }
    while (!row.cells.empty() && row.cells.back().text.empty())
    {
        row.cells.pop_back();
    }
    return row;
}

Table
SplitTable(std::string_view text, std::optional<char> delimiter)
{
    std::vector<Line> lines;
    std::vector<Line> comments;
    LineReader reader(text);
    for (Line line; reader.Next(line);)
    {
        if (!IsComment(line.text))
        {
            lines.push_back({line.number, DropRemark(line.text)});
            RequireWithinLimits(lines.size() / 2, 0, line.number); // Half may be titles.
        }
        else if (comments.size() < 2 * MAX_STATIONS)
        {
            comments.push_back(line);
        }
    }

    Table table;
    table.delimiter = delimiter ? *delimiter : FindDelimiter(lines);
    size_t margin = SIZE_MAX;
    for (const Line& line : lines)
    {
        Row row = SplitRow(line, table.delimiter);
        const auto isFilled = [](const Cell& cell) { return !cell.text.empty(); };
        const auto first = std::find_if(row.cells.begin(), row.cells.end(), isFilled);
        if (first != row.cells.end())
        {
            margin = std::min<size_t>(margin, first - row.cells.begin());
            table.rows.push_back(std::move(row));
        }
    }
    for (Row& row : table.rows)
    {
        row.cells.erase(row.cells.begin(), row.cells.begin() + margin);
    }
    for (const Line& line : comments)
    {
        table.comments.push_back(SplitRow(line, table.delimiter));
    }
    return table;
}

void
RequireWithinLimits(size_t stations, size_t channels, size_t line)
{
    const char* more = "there are more than the limit of ";
    Require(stations <= MAX_STATIONS, At{line}, more, MAX_STATIONS, " stations");
    Require(channels <= MAX_CHANNELS, At{line}, more, MAX_CHANNELS, " channels");
}

void
RequireNoTotal(const Cell& label)
{
    static const std::set<std::string> TOTALS = {"total", "sum", "mean", "average", "avg"};
    const bool total = TOTALS.count(ToLower(label.text)) > 0;
    Require(!total, label, " looks like a summary; delete or rename it");
}

} // namespace ns3::ene
