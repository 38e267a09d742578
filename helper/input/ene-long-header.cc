// SPDX-License-Identifier: GPL-2.0-only

#include "ene-long-header.h"

#include "ene-samples.h"
#include "ene-text.h"
#include "ene-values.h"

#include <algorithm>
#include <boost/algorithm/string/join.hpp>
#include <set>

namespace ns3::ene
{

namespace
{

/// The roles of --columns, in the order of their enum.
const std::vector<std::string> ROLE_NAMES =
    {"station", "channel", "value", "time", "receiver", "sent"};

std::string
NameRole(Role role)
{
    return role == Role::UNUSED ? "unused" : ROLE_NAMES[static_cast<size_t>(role)];
}

std::map<Role, std::string>
ReadWishes(const std::optional<std::string>& flag)
{
    std::map<Role, std::string> wishes;
    for (const auto& [name, wish] : ParseColumnWishes(flag, ROLE_NAMES))
    {
        const auto place = std::find(ROLE_NAMES.begin(), ROLE_NAMES.end(), name);
        wishes[static_cast<Role>(place - ROLE_NAMES.begin())] = wish;
    }
    return wishes;
}

} // namespace

LongHeader::LongHeader(std::string_view line, char delimiter, InputOptions options)
    : delimiter(delimiter),
      m_options(std::move(options)),
      m_wishes(ReadWishes(m_options.columns))
{
    for (const std::string& name : SplitCells(line, delimiter))
    {
        columns.emplace_back(name);
    }
    while (!columns.empty() && columns.back().text.empty())
    {
        columns.pop_back();
    }
    KeepBestNames();
    GrantWishes();
}

void
LongHeader::KeepBestNames()
{
    // Of a delivery ratio and an RSSI, the options say which is meant.
    const auto rank = [this](const ColumnName& column) {
        const int suitability =
            column.role == Role::VALUE ? RateAsValue(column.meaning, m_options) : 0;
        return std::pair(suitability, column.usual);
    };
    std::map<Role, std::pair<int, bool>> best;
    for (const ColumnName& column : columns)
    {
        best[column.role] = std::max(best[column.role], rank(column));
    }
    for (ColumnName& column : columns)
    {
        if (IsWished(column.role) || rank(column) < best[column.role])
        {
            column.role = Role::UNUSED;
        }
    }
}

bool
LongHeader::IsWished(Role role) const
{
    return m_wishes.count(role) > 0;
}

void
LongHeader::GrantWishes()
{
    std::set<size_t> wished;
    for (const auto& [role, wish] : m_wishes)
    {
        const auto column = FindColumn(columns, wish);
        m_grantsWishes &= wish.empty() || column;
        if (column)
        {
            const bool fresh = wished.insert(*column).second;
            Require(fresh, "--columns gives column ", *column + 1, " two roles");
            columns[*column].role = role;
        }
    }
}

std::vector<Remedy>
LongHeader::SuggestLayouts() const
{
    // The roles that are free go to the unused columns, in their usual order.
    std::vector<size_t> spare = GetSpare();
    Remedy asLong{"", m_options};
    for (Role role : {Role::VALUE, Role::CHANNEL, Role::STATION})
    {
        if (!Get(role) && !spare.empty())
        {
            asLong = Assign(role, spare.back(), asLong);
            spare.pop_back();
        }
    }
    const Remedy asTimeByChannel = Assign(Role::CHANNEL, std::nullopt, {"", m_options});
    return {asLong, asTimeByChannel};
}

void
LongHeader::NumberColumns()
{
    for (size_t column = 0; column < columns.size(); ++column)
    {
        columns[column].text = std::to_string(column + 1);
    }
}

// A matrix may well have a column of stations, and channels with like names.
bool
LongHeader::IsLong() const
{
    const size_t channels = GetAll(Role::CHANNEL).size();
    if (channels != 1)
    {
        return channels > 1 && Get(Role::STATION) && Get(Role::VALUE);
    }
    const bool hasValue = Get(Role::VALUE) || !GetCounts(Counted::RECEIVED).empty();
    return hasValue || (Get(Role::STATION) && columns.size() > 2);
}

// Unless --columns says that no column has the channels, their names must differ in digits alone.
bool
LongHeader::TakeAsTimeByChannel(const Row& row)
{
    const auto time = Get(Role::TIME);
    for (size_t c : GetSpare())
    {
        const bool words = c < row.cells.size() && !row.cells[c].number && !row.cells[c].missing;
        const bool numbered = columns[c].text.find_first_of("0123456789") != std::string::npos;
        if (!IsWished(Role::VALUE) && (numbered || !words))
        {
            columns[c].role = Role::VALUE;
        }
    }
    std::set<std::string> kinds;
    for (size_t c : GetAll(Role::VALUE))
    {
        const std::string letters = boost::join(SplitWords(columns[c].text), "");
        kinds.insert(columns[c].labels ? columns[c].text : letters);
    }
    // Bare numbers could be the row of a station that is called t.
    const bool timed = time && *time < row.cells.size() &&
                       (ParseTime(row.cells[*time]) || ParseClock(row.cells[*time].text));
    const bool alike =
        kinds.size() == 1 && GetAll(Role::VALUE).size() > 1 && (timed || !kinds.count(""));
    return time && !Get(Role::CHANNEL) && !kinds.empty() && (alike || IsWished(Role::CHANNEL));
}

void
LongHeader::SettleCounts()
{
    if (IsWished(Role::VALUE))
    {
        return;
    }
    const std::vector<size_t> sent = GetCounts(Counted::SENT);
    const std::vector<size_t> received = GetCounts(Counted::RECEIVED);
    const bool hasSent = Get(Role::SENT) || sent.size() == 1;
    if (!Get(Role::VALUE) && received.size() == 1 && hasSent)
    {
        columns[received[0]].role = Role::VALUE;
    }
    const auto value = Get(Role::VALUE);
    const bool valueIsCount = value && columns[*value].counted == Counted::RECEIVED;
    if (valueIsCount && sent.size() == 1 && !IsWished(Role::SENT))
    {
        columns[sent[0]].role = Role::SENT;
    }
}

std::vector<size_t>
LongHeader::GetCounts(Counted counted) const
{
    std::vector<size_t> found;
    for (const size_t column : GetSpare())
    {
        if (columns[column].counted == counted)
        {
            found.push_back(column);
        }
    }
    return found;
}

std::vector<Remedy>
LongHeader::SuggestRatios() const
{
    constexpr size_t MOST_COLUMNS = 3; // as each pair is tried
    const std::vector<size_t> spare = GetSpare();
    std::vector<Remedy> remedies;
    if (spare.size() > MOST_COLUMNS || IsWished(Role::SENT))
    {
        return remedies;
    }
    for (const size_t value : spare)
    {
        for (const size_t sent : spare)
        {
            if (value != sent)
            {
                remedies.push_back(
                    Assign(Role::SENT, sent, Assign(Role::VALUE, value, {"", m_options})));
            }
        }
    }
    return remedies;
}

std::optional<size_t>
LongHeader::GetIgnoredSent() const
{
    const std::vector<size_t> sent = GetCounts(Counted::SENT);
    if (sent.empty() || Get(Role::SENT) || IsWished(Role::SENT))
    {
        return std::nullopt;
    }
    return sent[0];
}

Refusal
LongHeader::AskAboutCounts(size_t sent) const
{
    Remedy whole = Assign(Role::SENT, std::nullopt, {"", m_options});
    whole.condition = "the values are not to be divided";
    return Refusal({Assign(Role::SENT, sent, {"", m_options}), whole},
                   "the values look like counts out of the packets in ",
                   Show(sent),
                   ". Divide them by it with --columns=sent=NAME, or leave out NAME to take them "
                   "as they are");
}

void
LongHeader::Settle(bool timed)
{
    SettleCounts();
    if (!Get(Role::VALUE) && GetSpare().size() == 1)
    {
        columns[GetSpare()[0]].role = Role::VALUE;
    }
    for (Role role : {Role::STATION, Role::VALUE, Role::CHANNEL, Role::RECEIVER, Role::TIME})
    {
        if (Get(role))
        {
            RequireNoRival(role, timed);
        }
        else
        {
            RequireDispensable(role, timed);
        }
    }
}

void
LongHeader::RequireDispensable(Role role, bool timed) const
{
    // Any spare column might name the stations, whose rows must not be averaged together.
    const bool mayHaveStations = role == Role::STATION && !GetSpare().empty() && !IsWished(role);
    const bool needed = role == Role::VALUE || (role == Role::TIME && timed);
    if (!needed && !mayHaveStations)
    {
        return;
    }
    std::vector<Remedy> remedies = role == Role::VALUE ? SuggestRatios() : std::vector<Remedy>();
    for (const size_t column : GetSpare())
    {
        remedies.push_back(Assign(role, column, {"", m_options}));
    }
    const std::string name = NameRole(role);
    throw Refusal(remedies,
                  "the table has no " + name + " column; name it with --columns=" + name + "=NAME",
                  mayHaveStations ? ", or with no NAME if there is one station" : "");
}

void
LongHeader::RequireNoRival(Role role, bool timed) const
{
    const std::vector<size_t> found = GetAll(role);
    const bool unusedTimes = role == Role::TIME && !timed;
    const bool valuesOfChannels = role == Role::VALUE && !Get(Role::CHANNEL);
    if (found.size() == 1 || unusedTimes || valuesOfChannels)
    {
        return;
    }
    std::vector<Remedy> remedies;
    remedies.reserve(found.size());
    for (const size_t column : found)
    {
        remedies.push_back(Assign(role, column, {"", m_options}));
    }
    const std::string name = NameRole(role);
    throw Refusal(remedies,
                  "both " + Show(found.front()) + " and " + Show(found.back()),
                  " could be the " + name + "; choose with --columns=" + name + "=NAME");
}

Remedy
LongHeader::Assign(Role role, std::optional<size_t> column, Remedy remedy) const
{
    const std::string name = column ? columns[*column].text : "";
    const bool plain = !name.empty() && FindColumn(columns, name) == column &&
                       name.find(',') == std::string::npos && name == MakePrintable(name);
    auto wishes = ReadWishes(remedy.options.columns);
    wishes[role] = plain || !column ? name : std::to_string(*column + 1);
    remedy.options.columns = "";
    for (const auto& [other, wish] : wishes)
    {
        AddToList(*remedy.options.columns, ",", NameRole(other) + "=" + wish);
    }
    const std::string subject = column ? Show(*column) + " is the " : "each unused column is a ";
    const std::string noun = role == Role::SENT ? "number of packets sent" : NameRole(role);
    AddToList(remedy.condition, ", and ", subject + noun);
    return remedy;
}

std::vector<size_t>
LongHeader::GetAll(Role role) const
{
    std::vector<size_t> found;
    for (size_t c = 0; c < columns.size(); ++c)
    {
        if (columns[c].role == role)
        {
            found.push_back(c);
        }
    }
    return found;
}

std::optional<size_t>
LongHeader::Get(Role role) const
{
    const std::vector<size_t> found = GetAll(role);
    return found.empty() ? std::nullopt : std::optional(found[0]);
}

// These are the unused columns, but for the index that pandas leaves unnamed.
std::vector<size_t>
LongHeader::GetSpare() const
{
    std::vector<size_t> spare = GetAll(Role::UNUSED);
    const auto isIndex = [this](size_t c) { return Cell(columns[c].text).IsUnnamed(); };
    spare.erase(std::remove_if(spare.begin(), spare.end(), isIndex), spare.end());
    return spare;
}

std::string
LongHeader::Show(size_t column) const
{
    return ShowColumn(columns, column);
}

std::string
LongHeader::Describe() const
{
    std::string text;
    for (int role = 0; role <= static_cast<int>(Role::UNUSED); ++role)
    {
        std::string names;
        for (size_t c : GetAll(static_cast<Role>(role)))
        {
            AddToList(names, ", ", Show(c));
        }
        AddToList(text,
                  "; ",
                  names.empty() ? "" : NameRole(static_cast<Role>(role)) + " = " + names);
    }
    return text;
}

std::vector<Cell>
LongHeader::Split(const Line& line, bool whole) const
{
    std::vector<Cell> cells = SplitRow(line, delimiter).cells;
    // Empty cells at its end are there if their delimiters are.
    const size_t count =
        cells.size() == columns.size() ? cells.size() : SplitCells(line.text, delimiter).size();
    bool fits = cells.size() <= columns.size();
    for (size_t c = cells.size(); c < columns.size(); ++c)
    {
        const bool needless = columns[c].role == Role::UNUSED || columns[c].role == Role::TIME;
        const bool mayBeLeftOut = needless && !whole && delimiter != ' ';
        fits &= c < count || mayBeLeftOut;
        cells.emplace_back("", At{line.number, c + 1});
    }
    const At at{line.number, whole ? std::min(count, columns.size()) + 1 : 0};
    Require(fits, at, "this row has ", count, " cells but the header has ", columns.size());
    return cells;
}

} // namespace ns3::ene
