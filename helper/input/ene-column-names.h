// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_COLUMN_NAMES_H
#define ENE_COLUMN_NAMES_H

#include <map>
#include <optional>
#include <string>
#include <vector>

namespace ns3::ene
{

/// What a column of a table of samples is used for.
enum class Role
{
    STATION,
    CHANNEL,
    VALUE,
    TIME,
    RECEIVER,
    SENT, //!< A count of packets, by which the value is divided
    UNUSED
};

/// What a column's name says about its cells. Meanings that suit one quantity stand together.
enum class Meaning
{
    UNKNOWN,
    UTILITY,    //!< More is better, and 1 is usually the most
    RATE,       //!< More is better, without a bound
    SHARE,      //!< More is better, up to 1 or 100%
    LINEAR_SNR, //!< An SNR that is not in dB
    SNR,        //!< An SNR in dB or linear
    SNR_DB,     //!< An SNR in dB
    DECIBELS,   //!< An SNR or a power
    POWER,      //!< A received power in dBm
    LOSS,       //!< A share of which less is better
    LIKE_LOSS,  //!< Perhaps such a share, but perhaps a count or a utility
    COORDINATE, //!< A position
    NO_QUALITY  //!< Less is better, or it says nothing of the link
};

/// What a column of a table of positions may hold.
enum class Coordinate
{
    X,
    Y,
    Z,
    LATITUDE,
    LONGITUDE
};

/// Which packets a column may count.
enum class Counted
{
    NOTHING,
    SENT,
    RECEIVED
};

/// A column's name, and all that is known of it.
struct ColumnName
{
    /// Looks the name up in the table of known names.
    explicit ColumnName(std::string name = "");
    /// @return what the names of a table's channels say about its values
    static ColumnName OfChannels(const std::vector<std::string>& names);

    std::string text;                     //!< As it stands in the file
    Role role{Role::UNUSED};              //!< The one that it has unless --columns says otherwise
    Meaning meaning{Meaning::UNKNOWN};    //!< Of its cells
    bool usual{false};                    //!< It gets its role before a less usual name does
    bool labels{false};                   //!< It suggests names or numbers of nodes
    bool percent{false};                  //!< It gives percent as the unit
    std::optional<Coordinate> coordinate; //!< The one that it names, if any
    bool plainCoordinate{false}; //!< It has no word that might give that another unit or sense
    bool metres{false};          //!< It gives metres as the unit
    Counted counted{Counted::NOTHING}; //!< The packets whose number it is
    bool ofChannels{false};            //!< It names a channel, whatever else it says
};

/// For each role in --columns, the name or number of its column; empty if it is to have none.
using ColumnWishes = std::map<std::string, std::string>;

/// @param flag the text of --columns, as in station=node,value=3. @param roles those it may have
ColumnWishes ParseColumnWishes(const std::optional<std::string>& flag,
                               const std::vector<std::string>& roles);
/// @return the column that has this number, from 1, or else the first that has this name
std::optional<size_t> FindColumn(const std::vector<ColumnName>& columns, const std::string& wish);
/// @return the name of a column in quotes, or its number if it has none
std::string ShowColumn(const std::vector<ColumnName>& columns, size_t column);

} // namespace ns3::ene

#endif // ENE_COLUMN_NAMES_H
