// SPDX-License-Identifier: GPL-2.0-only

#include "ene-position-header.h"

#include "ene-text.h"

#include <algorithm>

namespace ns3::ene
{

namespace
{

/// The roles of --columns: the coordinates in the order of their enum, and the two kinds of name.
const std::vector<std::string> POSITION_ROLES = {"x", "y", "z", "lat", "lon", "station", "ap"};

} // namespace

std::string
NameCoordinate(Coordinate coordinate)
{
    return POSITION_ROLES[static_cast<size_t>(coordinate)];
}

PositionHeader::PositionHeader(std::vector<std::string> names,
                               const std::optional<std::string>& flag)
    : m_columns(names.begin(), names.end()),
      m_wishes(ParseColumnWishes(flag, POSITION_ROLES))
{
}

bool
PositionHeader::NamesPlane() const
{
    const auto has = [this](Coordinate coordinate) { return !FindCandidates(coordinate).empty(); };
    return (has(Coordinate::X) && has(Coordinate::Y)) ||
           (has(Coordinate::LATITUDE) && has(Coordinate::LONGITUDE));
}

void
PositionHeader::Settle(At at, bool wifi)
{
    std::string all;
    for (size_t column = 0; column < m_columns.size(); ++column)
    {
        AddToList(all, ", ", Show(column));
    }
    for (const auto& [role, wish] : m_wishes)
    {
        Require(wish.empty() || FindColumn(m_columns, wish),
                at,
                "--columns asks for ",
                Quote(wish),
                ", but the columns are ",
                all);
    }
    Require(NamesPlane(),
            at,
            "a header needs the columns x and y in metres, or lat and lon in degrees, but the "
            "columns are ",
            all,
            ". Name the two with --columns=x=NAME,y=NAME or --columns=lat=NAME,lon=NAME");

    const auto has = [this](Coordinate coordinate) { return !FindCandidates(coordinate).empty(); };
    const bool degreesWished = m_wishes.count("lat") > 0 || m_wishes.count("lon") > 0;
    const bool hasDegrees = has(Coordinate::LATITUDE) && has(Coordinate::LONGITUDE);
    const bool hasMetres = has(Coordinate::X) && has(Coordinate::Y);
    const bool inDegrees = hasDegrees && (degreesWished || !hasMetres);
    SettleCoordinate(inDegrees ? Coordinate::LONGITUDE : Coordinate::X, at);
    SettleCoordinate(inDegrees ? Coordinate::LATITUDE : Coordinate::Y, at);
    SettleCoordinate(Coordinate::Z, at);
    Require(wifi || m_wishes.count("ap") == 0, "--columns: only Wi-Fi has a use for the role ap");
    if (wifi)
    {
        SettleAccessPointColumn(at, all);
    }
    SettleNameColumn();
}

void
PositionHeader::SettleAccessPointColumn(At at, const std::string& all)
{
    const auto wish = m_wishes.find("ap");
    const auto column = FindColumn(m_columns, wish != m_wishes.end() ? wish->second : "ap");
    Require(column.has_value(),
            at,
            "Wi-Fi needs the column ap, which names each node's access point, but the columns are ",
            all,
            ". Add it, or name it with --columns=ap=NAME");
    Require(!HasRole(*column), "--columns gives ", Show(*column), " two roles");
    m_accessPointColumn = column;
}

std::vector<size_t>
PositionHeader::FindCandidates(Coordinate coordinate) const
{
    if (const auto wish = m_wishes.find(NameCoordinate(coordinate)); wish != m_wishes.end())
    {
        const auto column = FindColumn(m_columns, wish->second);
        return column ? std::vector{*column} : std::vector<size_t>();
    }
    // A plain name prevails over one such as x_error, and z over a word such as height.
    std::map<std::pair<bool, bool>, std::vector<size_t>> byRank;
    for (size_t column = 0; column < m_columns.size(); ++column)
    {
        const ColumnName& name = m_columns[column];
        if (name.coordinate == coordinate && !IsWished(column))
        {
            byRank[{name.plainCoordinate, name.meaning == Meaning::COORDINATE}].push_back(column);
        }
    }
    return byRank.empty() ? std::vector<size_t>() : byRank.rbegin()->second;
}

void
PositionHeader::SettleCoordinate(Coordinate coordinate, At at)
{
    const std::vector<size_t> found = FindCandidates(coordinate);
    if (found.empty())
    {
        return;
    }
    const std::string role = NameCoordinate(coordinate);
    const size_t column = found.front();
    const std::string flag = "--columns=" + role + "=NAME";
    const std::string none = coordinate == Coordinate::Z ? ", or leave out NAME for no height" : "";
    Require(found.size() == 1,
            at,
            "both " + Show(column) + " and " + Show(found.back()) + " could be " + role,
            "; choose with " + flag + none);
    const bool angle = coordinate == Coordinate::LATITUDE || coordinate == Coordinate::LONGITUDE;
    Require(IsWished(column) || m_columns[column].plainCoordinate,
            at,
            Show(column) + " may not be " + role + (angle ? " in degrees" : " in metres"),
            ". Convert and rename it, or name the column that is with " + flag + none);
    Require(!HasRole(column), "--columns gives ", Show(column), " two roles");
    m_coordinates[coordinate] = column;
}

void
PositionHeader::SettleNameColumn()
{
    if (const auto wish = m_wishes.find("station"); wish != m_wishes.end())
    {
        const auto column = FindColumn(m_columns, wish->second);
        Require(!column || !HasRole(*column), "--columns gives the station a coordinate's column");
        m_nameColumn = column;
        return;
    }
    for (const size_t column : GetUnused())
    {
        const ColumnName& name = m_columns[column];
        if (name.role == Role::STATION || (name.labels && !m_nameColumn))
        {
            m_nameColumn = column;
        }
    }
    if (!m_nameColumn && !HasRole(0) && !m_columns[0].coordinate)
    {
        m_nameColumn = 0;
    }
}

bool
PositionHeader::HasRole(size_t column) const
{
    const auto isThis = [column](const auto& entry) { return entry.second == column; };
    return column == m_nameColumn || column == m_accessPointColumn ||
           std::any_of(m_coordinates.begin(), m_coordinates.end(), isThis);
}

bool
PositionHeader::IsWished(size_t column) const
{
    return std::any_of(m_wishes.begin(), m_wishes.end(), [this, column](const auto& wish) {
        return FindColumn(m_columns, wish.second) == column;
    });
}

size_t
PositionHeader::GetWidth() const
{
    return m_columns.size();
}

std::optional<size_t>
PositionHeader::GetNameColumn() const
{
    return m_nameColumn;
}

std::optional<size_t>
PositionHeader::GetAccessPointColumn() const
{
    return m_accessPointColumn;
}

const std::map<Coordinate, size_t>&
PositionHeader::GetCoordinates() const
{
    return m_coordinates;
}

PositionUnit
PositionHeader::GetUnit() const
{
    if (m_coordinates.count(Coordinate::LATITUDE) > 0)
    {
        return PositionUnit::DEGREES;
    }
    const bool stated = m_columns[m_coordinates.at(Coordinate::X)].metres;
    return stated ? PositionUnit::METRES : PositionUnit::UNSTATED;
}

std::vector<size_t>
PositionHeader::GetUnused() const
{
    std::vector<size_t> unused;
    for (size_t column = 0; column < m_columns.size(); ++column)
    {
        if (!HasRole(column))
        {
            unused.push_back(column);
        }
    }
    return unused;
}

std::string
PositionHeader::Show(size_t column) const
{
    return ShowColumn(m_columns, column);
}

std::string
PositionHeader::Describe() const
{
    std::string text = m_nameColumn ? "station = " + Show(*m_nameColumn) : "";
    for (const auto& [coordinate, column] : m_coordinates)
    {
        AddToList(text, "; ", NameCoordinate(coordinate) + " = " + Show(column));
    }
    if (m_accessPointColumn)
    {
        AddToList(text, "; ", "ap = " + Show(*m_accessPointColumn));
    }
    std::string unused;
    for (const size_t column : GetUnused())
    {
        AddToList(unused, ", ", Show(column));
    }
    return unused.empty() ? text : text + "; unused = " + unused;
}

} // namespace ns3::ene
