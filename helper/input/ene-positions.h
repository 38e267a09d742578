// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_POSITIONS_H
#define ENE_POSITIONS_H

#include "ns3/vector.h"

#include <optional>
#include <string>
#include <vector>

namespace ns3::ene
{

/// The farthest that a node may be from the origin along an axis, in metres.
constexpr double MAX_COORDINATE = 1e8;

/// How to read a file of positions. The manual describes each member under the flag of its name.
struct PositionOptions
{
    std::optional<std::string> gateway{};  //!< Its name or coordinates; if empty, the origin
    std::optional<std::string> encoding{}; //!< As DecodeInput takes it
    std::optional<std::string> columns{};  //!< Of a table, as in x=east,y=3
    std::optional<std::string> presence{}; //!< always or trace; if empty, always with a warning
    bool wifi{false}; //!< The nodes are access points and their clients, and there is no gateway
};

/// Where the nodes of a deployment are, and how they move.
struct Positions
{
    /// A node sets out for a place in a straight line, as ns-2's setdest has it.
    struct Move
    {
        double time;  //!< In seconds
        size_t node;  //!< Its place in `nodes`
        double x;     //!< Of the destination, in metres
        double y;     //!< Likewise
        double speed; //!< In m/s
    };

    /// One node of the file.
    struct Place
    {
        std::string name; //!< Or its number, as the file has it
        Vector start;     //!< In metres
    };

    /// The time for which a station takes part.
    struct Stay
    {
        size_t node;      //!< Its place in `nodes`
        double arrival;   //!< In seconds
        double departure; //!< Likewise
    };

    /// @return the nodes and moves as a movement trace, in which a node's number is its place
    std::string FormatTrace() const;

    /// @return how many of the nodes choose a channel
    size_t CountStations() const;

    std::vector<Place> nodes;         //!< The gateway and then the stations; or those of Wi-Fi
    std::vector<size_t> accessPoints; //!< For Wi-Fi: the place of each node's access point
    std::vector<Move> moves;          //!< In the order of time
    std::vector<Stay> stays;          //!< Of the stations that are not present all the time
    std::vector<std::string> notes;   //!< What the user should know of how the file was read
};

/// Reads a table of coordinates or an ns-2 movement trace. An Error names the line and the cause.
Positions ReadPositions(const std::string& path, const PositionOptions& options);
/// The same for the bytes of a file.
Positions ParsePositions(const std::string& bytes, const PositionOptions& options);

} // namespace ns3::ene

#endif // ENE_POSITIONS_H
