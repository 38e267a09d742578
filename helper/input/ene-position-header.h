// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_POSITION_HEADER_H
#define ENE_POSITION_HEADER_H

#include "ene-column-names.h"
#include "ene-position-parsers.h"
#include "ene-table.h"

#include <map>

namespace ns3::ene
{

/// Which column of a table of positions has the names, and which each coordinate.
class PositionHeader
{
  public:
    /**
     * Gives each column the role that --columns or else its name suggests.
     * @param names of the columns; all are empty if the table has no header
     * @param flag the text of --columns
     */
    PositionHeader(std::vector<std::string> names, const std::optional<std::string>& flag);

    /// @return whether some columns are, or might be, x and y or latitude and longitude
    bool NamesPlane() const;
    /// Refuses a header that lacks a coordinate or leaves one in doubt. @param at its line
    /// @param wifi whether it must also have the column of the access points
    void Settle(At at, bool wifi);

    /// @return how many columns there are
    size_t GetWidth() const;
    /// @return the column of the nodes' names, if there is one
    std::optional<size_t> GetNameColumn() const;
    /// @return the column that names each node's access point, if one was asked for
    std::optional<size_t> GetAccessPointColumn() const;
    /// @return the column of each coordinate that is used
    const std::map<Coordinate, size_t>& GetCoordinates() const;
    /// @return what the names say of the unit
    PositionUnit GetUnit() const;
    /// @return the columns that have no role
    std::vector<size_t> GetUnused() const;
    /// @return the name of a column in quotes, or its number if it has none
    std::string Show(size_t column) const;
    /// @return each role with its column, and the unused columns
    std::string Describe() const;

  private:
    /// @return the column that --columns gives it, or else those whose names suggest it best
    std::vector<size_t> FindCandidates(Coordinate coordinate) const;
    void SettleCoordinate(Coordinate coordinate, At at);
    /// @param all the names of the columns, for a message
    void SettleAccessPointColumn(At at, const std::string& all);
    void SettleNameColumn();
    bool HasRole(size_t column) const;
    bool IsWished(size_t column) const;

    std::vector<ColumnName> m_columns;
    ColumnWishes m_wishes;
    std::map<Coordinate, size_t> m_coordinates;
    std::optional<size_t> m_nameColumn;
    std::optional<size_t> m_accessPointColumn;
};

/// @return the word for it in messages and in --columns
std::string NameCoordinate(Coordinate coordinate);

} // namespace ns3::ene

#endif // ENE_POSITION_HEADER_H
