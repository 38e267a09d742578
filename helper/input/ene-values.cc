// SPDX-License-Identifier: GPL-2.0-only

#include "ene-values.h"

#include "ene-text.h"

#include <cmath>

namespace ns3::ene
{

void
Values::Add(const Cell& cell)
{
    Require(cell.number.has_value(), cell, cell.text.empty() ? " is empty" : " is not a number");
    Require(std::isfinite(*cell.number), cell, " is not finite");
    if (!least || cell.number < least->number)
    {
        least = cell;
    }
    if (!largest || cell.number > largest->number)
    {
        largest = cell;
    }
    NoteUnit(cell);
    NoteDecimalMark(cell);
    constexpr size_t MOST_WHOLE = 4096;
    if (*cell.number == std::floor(*cell.number) && whole.size() < MOST_WHOLE)
    {
        whole.try_emplace(*cell.number, cell);
    }
    numbers.push_back(cell.unit == "%" ? FromPercent(*cell.number) : *cell.number);
}

void
Values::NoteUnit(const Cell& cell)
{
    if (cell.unit.empty())
    {
        if (!m_bare || cell.number > m_bare->number)
        {
            m_bare = cell;
        }
    }
    else if (!withUnit)
    {
        withUnit = cell;
    }
    else if (cell.unit != withUnit->unit)
    {
        throw Error(cell, " is not in the unit of ", *withUnit);
    }
}

void
Values::NoteDecimalMark(const Cell& cell)
{
    if (cell.decimalMark == 0)
    {
        m_hasLargeInteger |= cell.number > 1;
        return;
    }
    std::optional<Cell>& firstOfKind = cell.decimalMark == ',' ? m_withComma : m_withPoint;
    if (!firstOfKind)
    {
        firstOfKind = cell;
    }
    constexpr size_t GROUP = 3; // digits between thousands separators
    const std::string digits = cell.text.substr(StartsWith(cell.text, "-") ? 1 : 0);
    const size_t before = digits.find(cell.decimalMark);
    const size_t after = digits.size() - before - 1;
    m_marksMayGroup &= std::abs(cell.number.value_or(0)) >= 1 && before <= GROUP && after == GROUP;
}

void
Values::RequireOneNotation(char delimiter) const
{
    if (m_withComma && m_withPoint)
    {
        const char* advice = " has a point; use one decimal mark, and no thousands separator";
        throw Error(*m_withComma, " has a comma but ", *m_withPoint, advice);
    }
    const auto& grouped = delimiter == ';' ? m_withPoint : m_withComma;
    if (grouped && m_marksMayGroup && m_hasLargeInteger)
    {
        throw Error(*grouped,
                    " could have a decimal mark or a thousands separator; write all values alike");
    }
    // A 0 needs no unit, and fractions may stand among percentages.
    const double largestBare = withUnit && withUnit->unit == "%" ? 1 : 0;
    if (withUnit && m_bare && m_bare->number > largestBare)
    {
        throw Error(*m_bare, " is not in the unit of ", *withUnit);
    }
}

std::vector<double>
ListPlaceholders(const InputOptions& options)
{
    std::vector<double> placeholders;
    const std::string list = options.missing.value_or("none");
    if (list == "none")
    {
        return placeholders;
    }
    for (const std::string& part : SplitList(list, ','))
    {
        const double number = ParseNumber(part).value_or(NAN);
        Require(!std::isnan(number),
                "--missing: ",
                Quote(part),
                " is not a number; give a list such as 0,-1, or none");
        placeholders.push_back(number);
    }
    return placeholders;
}

double
FromPercent(double percent)
{
    const std::string digits = FormatExactly(percent);
    return digits.find('e') == std::string::npos ? *ParseNumber(digits + "e-2") : percent / 100;
}

std::string
ReadLabel(const Cell& cell)
{
    // macOS writes a Latin letter and its accent apart, and other systems as one character of two
    // bytes.
    static constexpr std::string_view ACCENTS[][3] = {
        {"\u0300", "AEIOUaeiou", "ÀÈÌÒÙàèìòù"},
        {"\u0301", "ACEINOSUYZaceinosuyz", "ÁĆÉÍŃÓŚÚÝŹáćéíńóśúýź"},
        {"\u0302", "AEIOUaeiou", "ÂÊÎÔÛâêîôû"},
        {"\u0303", "ANOano", "ÃÑÕãñõ"},
        {"\u0308", "AEIOUaeiouy", "ÄËÏÖÜäëïöüÿ"},
        {"\u030A", "AUau", "ÅŮåů"},
        {"\u030C", "CENRSZcenrsz", "ČĚŇŘŠŽčěňřšž"},
        {"\u0327", "CScs", "ÇŞçş"}};
    const bool guarded = StartsWith(cell.text, "'") && cell.text.find_first_of("=+-@") == 1;
    std::string text = MakePrintable(cell.text.substr(guarded ? 1 : 0));
    for (const auto& [mark, letters, composed] : ACCENTS)
    {
        for (size_t at = text.find(mark, 1); at != std::string::npos; at = text.find(mark, at + 1))
        {
            if (const size_t letter = letters.find(text[at - 1]); letter != std::string::npos)
            {
                text.replace(at - 1, 1 + mark.size(), composed.substr(2 * letter, 2));
            }
        }
    }
    return text;
}

std::string
Identify(const Cell& cell)
{
    const bool whole = cell.IsWhole() && cell.decimalMark != 0 && std::abs(*cell.number) < 1e15;
    return whole ? std::to_string(std::llround(*cell.number)) : ReadLabel(cell);
}

} // namespace ns3::ene
