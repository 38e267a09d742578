// SPDX-License-Identifier: GPL-2.0-only

#include "ene-json-text.h"

#include "ene-input.h"
#include "ene-text.h"

#include "ns3/ene-output.h"

#include <algorithm>
#include <cmath>

namespace ns3::ene
{

std::string
MakeStorable(const std::string& text)
{
    return MakePrintable(DecodeInput("  " + text).substr(2));
}

Parameters
MakeStorable(const Parameters& parameters)
{
    Parameters storable;
    for (const auto& [name, value] : parameters)
    {
        storable[MakeStorable(name)] = MakeStorable(value);
    }
    return storable;
}

std::string
ToJson(const std::string& text)
{
    std::string json = "\"";
    for (char c : MakeStorable(text))
    {
        if (c == '"' || c == '\\')
        {
            json += '\\';
        }
        json += c;
    }
    return json + "\"";
}

std::string
ToJson(const Parameters& parameters, bool numbers)
{
    std::string json;
    for (const auto& [name, value] : parameters)
    {
        const auto number = ParseNumber(value);
        const auto count = ParseCount(value);
        const bool isPlainNumber =
            number && std::isfinite(*number) &&
            (value == FormatExactly(*number) || (count && value == std::to_string(*count)));
        const bool bare = numbers && isPlainNumber;
        json += (json.empty() ? "{\n    " : ",\n    ") + ToJson(name) + ": " +
                (bare ? value : ToJson(value));
    }
    return json + "\n  }";
}

int
GetNesting(const std::string& json)
{
    int depth = 0;
    int deepest = 0;
    bool inString = false;
    for (size_t i = 0; i < json.size(); ++i)
    {
        const char c = json[i];
        if (inString && c == '\\')
        {
            ++i; // The next character is escaped.
        }
        else if (c == '"')
        {
            inString = !inString;
        }
        else if (!inString && (c == '[' || c == '{'))
        {
            ++depth;
            deepest = std::max(deepest, depth);
        }
        else if (!inString && (c == ']' || c == '}'))
        {
            --depth;
        }
    }
    return deepest;
}

} // namespace ns3::ene
