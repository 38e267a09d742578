// SPDX-License-Identifier: GPL-2.0-only

#include "ene-column.h"

#include "ene-output.h"
#include "ene-text.h"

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
    : text(words),
      isText(true)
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

std::string
CsvCell::Format() const
{
    return isText ? FormatCsvText(text) : text;
}

} // namespace ns3::ene
