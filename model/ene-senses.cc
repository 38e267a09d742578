// SPDX-License-Identifier: GPL-2.0-only

#include "ene-senses.h"

#include "ene-common.h"

#include <algorithm>
#include <charconv>
#include <sstream>

namespace ns3::ene
{

namespace
{

struct NamedSense
{
    bool Senses::* flag;
    const char* name;
    const char* label;
};

constexpr NamedSense NAMED_SENSES[] = {{&Senses::turns, "turns", "turns"},
                                       {&Senses::collisions, "collisions", "collisions"},
                                       {&Senses::sample, "sample", "sample"},
                                       {&Senses::busyTime, "busy-time", "busy time"},
                                       {&Senses::stations, "stations", "N"},
                                       {&Senses::horizon, "horizon", "the run's length"},
                                       {&Senses::utilities, "utilities", "the utilities"}};

constexpr NamedSense BOUND{nullptr, "bound=", "N <= "};

/// @return the number in a word such as bound=16; 0 for any other word
uint32_t
ReadBound(std::string_view word)
{
    const std::string_view name = BOUND.name;
    if (word.substr(0, name.size()) != name)
    {
        return 0;
    }
    uint32_t bound = 0;
    const char* end = word.data() + word.size();
    return std::from_chars(word.data() + name.size(), end, bound).ptr == end ? bound : 0;
}

std::string
JoinSenses(const Senses& senses, const char* NamedSense::* text, const char* separator)
{
    std::string list;
    for (const NamedSense& sense : NAMED_SENSES)
    {
        if (senses.*sense.flag)
        {
            list.append(list.empty() ? "" : separator).append(sense.*text);
        }
    }
    if (senses.bound > 0)
    {
        list.append(list.empty() ? "" : separator)
            .append(BOUND.*text + std::to_string(senses.bound));
    }
    return list;
}

} // namespace

Senses
Senses::FromNames(const std::string& names)
{
    Senses senses;
    std::istringstream words(names);
    for (std::string word; words >> word;)
    {
        if (const uint32_t bound = ReadBound(word); bound > 0)
        {
            senses.bound = bound;
            continue;
        }
        const auto* sense = std::find_if(std::begin(NAMED_SENSES),
                                         std::end(NAMED_SENSES),
                                         [&word](const NamedSense& s) { return word == s.name; });
        Require(sense != std::end(NAMED_SENSES),
                "a station cannot sense \"",
                word,
                "\": use turns, collisions, sample, busy-time or stations");
        senses.*sense->flag = true;
    }
    return senses;
}

std::string
Senses::GetNames() const
{
    return JoinSenses(*this, &NamedSense::name, " ");
}

std::string
Senses::GetLabel() const
{
    const std::string list = JoinSenses(*this, &NamedSense::label, ", ");
    if (list.empty())
    {
        return "";
    }
    return list == "turns" ? " (counts turns)" : " (told " + list + ")";
}

bool
Senses::NeedsLink() const
{
    return turns || collisions || sample || busyTime || stations;
}

} // namespace ns3::ene
