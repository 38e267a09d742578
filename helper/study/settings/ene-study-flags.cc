// SPDX-License-Identifier: GPL-2.0-only

#include "ene-study-flags.h"

#include "ene-text.h"

#include <algorithm>

namespace ns3::ene
{

namespace
{

std::string
ShowFlag(bool value)
{
    return value ? "true" : "";
}

std::string
ShowFlag(uint32_t value)
{
    return std::to_string(value);
}

std::string
ShowFlag(uint64_t value)
{
    return std::to_string(value);
}

std::string
ShowFlag(double value)
{
    return FormatExactly(value);
}

std::string
ShowFlag(const std::string& value)
{
    return value;
}

template <typename Value>
std::string
ShowFlag(const std::optional<Value>& value)
{
    return value ? ShowFlag(*value) : "";
}

} // namespace

StudyFlag&
StudyFlag::OneOf(const char* words)
{
    choices = words;
    return *this;
}

StudyFlag&
StudyFlag::Within(double lowest, double highest)
{
    range = {lowest, highest};
    return *this;
}

StudyFlag&
StudyFlag::Records(Resolver resolver, const char* as)
{
    resolve = resolver;
    key = as ? as : name;
    return *this;
}

std::string
StudyFlag::Show(const StudyOptions& options) const
{
    return std::visit([&options](auto member) { return ShowFlag(options.*member); }, field);
}

void
StudyFlag::Check(const StudyOptions& options) const
{
    const std::string value = Show(options);
    if (value.empty())
    {
        return;
    }
    if (!choices.empty())
    {
        const std::vector<std::string> words = SplitList(choices, ',');
        Require(std::count(words.begin(), words.end(), value) > 0,
                "--",
                name,
                "=",
                value,
                ": not one of ",
                choices);
    }
    if (range)
    {
        const double number = ParseNumber(value).value_or(NAN);
        Require(number >= range->first && number <= range->second,
                "--",
                name,
                "=",
                value,
                ": must be ",
                range->first,
                " to ",
                range->second);
    }
}

Parameters
DescribeSource(const StudyOptions& options)
{
    Parameters source;
    for (const StudyFlag& flag : GetStudyFlags())
    {
        if (flag.role <= StudyFlag::PRESET)
        {
            source[flag.name] = flag.Show(options);
        }
    }
    return source;
}

} // namespace ns3::ene
