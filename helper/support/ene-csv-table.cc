// SPDX-License-Identifier: GPL-2.0-only

#include "ene-csv-table.h"

#include "ene-output.h"
#include "ene-text.h"

#include <iterator>

namespace ns3::ene
{

CsvCell::CsvCell(double number)
    : text(FormatCsvNumber(number))
{
}

CsvCell::CsvCell(const OptionalCount& count)
    : text(count ? std::to_string(*count) : "")
{
}

CsvCell::CsvCell(const std::string& words)
    : text(FormatCsvText(words))
{
}

CsvCell::CsvCell(const char* words)
    : CsvCell(std::string(words))
{
}

CsvCell::CsvCell(const Allocation& allocation)
{
    for (const int32_t channel : allocation)
    {
        AddToList(text, " ", std::to_string(channel));
    }
}

void
ParseCell(const std::string& text, double& number)
{
    number = ParseNumber(text).value_or(NAN);
}

void
ParseCell(const std::string& text, OptionalCount& count)
{
    count = ParseCount(text);
}

void
ParseCell(const std::string& text, std::string& words)
{
    words = text;
}

void
ParseCell(const std::string& text, Allocation& allocation)
{
    std::istringstream channels(text);
    allocation.assign(std::istream_iterator<int32_t>(channels), {});
}

CsvTable::CsvTable(size_t rows)
    : m_lines(1 + rows)
{
}

void
CsvTable::Add(const std::string& name, const std::function<CsvCell(size_t)>& getCell)
{
    for (size_t line = 0; line < m_lines.size(); ++line)
    {
        m_lines[line] += (line == 0 ? CsvCell(name) : getCell(line - 1)).text + ",";
    }
}

std::string
CsvTable::GetText() const
{
    std::string text;
    for (const std::string& line : m_lines)
    {
        text.append(line).back() = '\n';
    }
    return text;
}

void
CsvTable::Write(const std::string& path) const
{
    WriteFileAtomically(path, GetText());
}

} // namespace ns3::ene
