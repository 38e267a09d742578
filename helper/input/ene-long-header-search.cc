// SPDX-License-Identifier: GPL-2.0-only

// The search for the line of a file that is the header of a long table.

#include "ene-long-header.h"
#include "ene-samples.h"
#include "ene-text.h"
#include "ene-values.h"

#include <algorithm>

namespace ns3::ene
{

namespace
{

constexpr int MOST_TITLES = 20;

} // namespace

std::optional<LongHeader>
LongHeader::Find(LineReader& reader, const InputOptions& options)
{
    int titles = 0;
    while (titles < MOST_TITLES)
    {
        const LineReader before = reader;
        Line line;
        if (!reader.Next(line))
        {
            break;
        }
        Line next;
        const bool rowFollows = LineReader(reader).Next(next) && !IsComment(next.text);
        for (const char delimiter : {'\t', ';', ',', '|', ' '})
        {
            if (auto header = TryLine(line, next, rowFollows, delimiter, options))
            {
                if (header->m_lineIsRow)
                {
                    reader = before;
                }
                return header;
            }
        }
        if (!IsComment(line.text))
        {
            ++titles;
        }
    }
    return std::nullopt;
}

std::optional<LongHeader>
LongHeader::TryLine(const Line& line,
                    const Line& next,
                    bool rowFollows,
                    char delimiter,
                    const InputOptions& options)
{
    const bool commented = IsComment(line.text); // as numpy and ns-3 write their headers
    const bool hasDelimiter = delimiter == ' ' || line.text.find(delimiter) != std::string::npos;
    if (!hasDelimiter || (commented && !rowFollows))
    {
        return std::nullopt;
    }
    const size_t marks = std::min(line.text.find_first_not_of(" \t#%/"), line.text.size());
    LongHeader header(line.text.substr(commented ? marks : 0), delimiter, options);
    header.commented = commented;
    const Row below = SplitRow(rowFollows ? next : Line(), delimiter);
    if (!header.m_grantsWishes)
    {
        return std::nullopt;
    }
    if (!header.IsLong() && !header.TakeAsTimeByChannel(below))
    {
        return std::nullopt;
    }
    // Only numbers in --columns can match a line that is no header.
    const auto telling = header.Get(header.Get(Role::CHANNEL) ? Role::VALUE : Role::TIME);
    const std::string text = telling ? header.columns[*telling].text : "";
    if (Cell(text).meantAsValue || IsDateOrClock(text))
    {
        header.NumberColumns();
        header.m_lineIsRow = true;
        return commented ? std::nullopt : std::optional(header);
    }
    // A title may have the words of a header, but then no row of as many cells follows.
    const bool mayBeTitle = delimiter == ' ' || commented;
    const bool sameWidth = SplitCells(next.text, delimiter).size() == header.columns.size();
    if ((mayBeTitle && !sameWidth) || (rowFollows && !below.HasValue()))
    {
        return std::nullopt;
    }
    return header;
}

Refusal
LongHeader::Suggest(std::string_view text, const InputOptions& options, const Error& error)
{
    const std::vector<Remedy> own = GetRemedies(error);
    LineReader reader(text);
    Line line;
    Line next;
    for (int titles = 0; titles < MOST_TITLES && reader.NextRow(next); ++titles)
    {
        const size_t mark = line.text.find_first_of("\t;,|");
        LongHeader header(line.text, mark == std::string::npos ? ' ' : line.text[mark], options);
        const Row row = SplitRow(next, header.delimiter);
        const bool fits = row.cells.size() >= 3 && row.cells.size() == header.columns.size();
        if (fits && row.HasValue())
        {
            if (Cell(header.columns.back().text).meantAsValue)
            {
                header.NumberColumns();
            }
            const auto remedies = own.empty() && !options.columns ? header.SuggestLayouts() : own;
            return Refusal(remedies, error.what(), "\nAs a long table it has: ", header.Describe());
        }
        line = next;
    }
    return Refusal(own, error.what());
}

} // namespace ns3::ene
