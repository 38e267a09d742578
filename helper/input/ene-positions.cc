// SPDX-License-Identifier: GPL-2.0-only

#include "ene-positions.h"

#include "ene-degrees.h"
#include "ene-input.h"
#include "ene-position-parsers.h"
#include "ene-text.h"
#include "ene-values.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

namespace ns3::ene
{

namespace
{

bool
IsMovementTrace(std::string_view text)
{
    Line first;
    LineReader(text).NextRow(first);
    return StartsWith(Trim(first.text), "$") || StartsWith(Trim(first.text), "set god_");
}

/// @return the first few names, for a message
std::string
ListNodeNames(const std::vector<Positions::Place>& nodes)
{
    constexpr size_t MOST_NAMES = 10;
    std::string names;
    for (size_t i = 0; i < std::min(nodes.size(), MOST_NAMES); ++i)
    {
        AddToList(names, ", ", Quote(nodes[i].name));
    }
    return nodes.size() > MOST_NAMES ? names + ", and more" : names;
}

/// @return the place that a --gateway such as 10,-5,3 gives; nothing if it is no list of numbers
std::optional<Vector>
ParseGatewayPlace(const std::string& gateway, const PositionFile& file)
{
    std::vector<double> numbers;
    for (const std::string& part : SplitList(gateway, ','))
    {
        const auto number = ParseNumber(part);
        const bool isCoordinate = number && std::abs(*number) <= MAX_COORDINATE;
        if (!isCoordinate)
        {
            return std::nullopt;
        }
        numbers.push_back(*number);
    }
    if (numbers.size() != 2 && numbers.size() != 3)
    {
        return std::nullopt;
    }
    const auto& nodes = file.positions.nodes;
    const auto hasHeight = [](const Positions::Place& node) { return node.start.z != 0; };
    Require(numbers.size() == 3 || std::none_of(nodes.begin(), nodes.end(), hasHeight),
            "--gateway: the nodes have heights, so give the gateway's as a third number");
    numbers.resize(3);
    if (file.unit != PositionUnit::DEGREES)
    {
        return Vector(numbers[0], numbers[1], numbers[2]);
    }
    Require(std::abs(numbers[0]) <= MAX_LATITUDE && std::abs(numbers[1]) <= MAX_LONGITUDE,
            "--gateway: the file is in degrees, so give the latitude and then the longitude");
    return Vector(numbers[1], numbers[0], numbers[2]);
}

/// @return the place among the nodes of the gateway that the user asks for, which may be a new one
size_t
TakeGivenGateway(PositionFile& file, const std::string& gateway)
{
    auto& nodes = file.positions.nodes;
    std::string& summary = file.positions.notes.front();
    const std::string name = ReadLabel(Cell(gateway));
    for (size_t i = 0; i < nodes.size(); ++i)
    {
        if (nodes[i].name == name)
        {
            summary = "the gateway is " + Quote(name);
            return i;
        }
    }
    const auto place = ParseGatewayPlace(gateway, file);
    Require(place.has_value(),
            "there is no node ",
            Quote(gateway),
            " for --gateway; the file has ",
            ListNodeNames(nodes),
            ". Give one of them, or coordinates as in --gateway=10,-5");
    summary = "a gateway is added at " + name;
    nodes.push_back({"gateway", *place});
    return nodes.size() - 1;
}

/// @return the place among the nodes of the one that stands still at the origin, or is added there
size_t
TakeGatewayAtOrigin(PositionFile& file)
{
    Require(file.unit != PositionUnit::DEGREES,
            "positions in degrees need a gateway: name one of ",
            ListNodeNames(file.positions.nodes),
            " with --gateway, or give --gateway=LATITUDE,LONGITUDE");
    auto& [nodes, accessPoints, moves, stays, notes] = file.positions;
    double nearest = HUGE_VAL;
    for (size_t i = 0; i < nodes.size(); ++i)
    {
        const auto isOwn = [i](const Positions::Move& move) { return move.node == i; };
        if (nodes[i].start == Vector() && std::none_of(moves.begin(), moves.end(), isOwn))
        {
            notes.front() = "the gateway is " + Quote(nodes[i].name) +
                            ", which stands at the origin; --gateway names another";
            return i;
        }
        nearest = std::min(nearest, nodes[i].start.GetLength());
    }
    notes.front() = "a gateway is added at the origin; --gateway names one of the nodes instead, "
                    "or gives its coordinates";
    constexpr double REMOTE_METRES = 10000; // as in the grid of a map, whose origin is far away
    if (nearest > REMOTE_METRES)
    {
        notes.push_back("warning: the nearest station starts " +
                        std::to_string(std::lround(nearest / 1000)) + " km from that gateway");
    }
    nodes.push_back({"gateway", {}});
    return nodes.size() - 1;
}

/// Makes this node the first, and keeps the order of the others.
void
MoveToFront(Positions& positions, size_t node)
{
    const auto first = positions.nodes.begin();
    std::rotate(first, first + node, first + node + 1);
    for (Positions::Move& move : positions.moves)
    {
        if (move.node == node)
        {
            move.node = 0;
        }
        else if (move.node < node)
        {
            ++move.node;
        }
    }
}

/// @return for each station that has a move, the time from its first to its last
std::vector<Positions::Stay>
ListStays(const Positions& positions)
{
    std::map<size_t, Positions::Stay> byNode;
    for (const Positions::Move& move : positions.moves)
    {
        byNode.try_emplace(move.node, Positions::Stay{move.node, move.time, move.time});
        byNode.at(move.node).departure = move.time;
    }
    byNode.erase(0); // The gateway is always there.
    std::vector<Positions::Stay> stays;
    stays.reserve(byNode.size());
    for (const auto& [node, stay] : byNode)
    {
        stays.push_back(stay);
    }
    return stays;
}

/**
 * SUMO gives a vehicle a line for each step that it is on the road, and the first leads to where it
 * already is. @return how many such stations have no lines at the start or the end of the trace
 */
size_t
CountPassingVehicles(const Positions& positions)
{
    std::map<size_t, Positions::Move> firstMoves;
    for (const Positions::Move& move : positions.moves)
    {
        firstMoves.try_emplace(move.node, move);
    }
    size_t count = 0;
    for (const Positions::Stay& stay : ListStays(positions))
    {
        const Vector& start = positions.nodes[stay.node].start;
        const Positions::Move& first = firstMoves.at(stay.node);
        const bool likeVehicle = first.x == start.x && first.y == start.y;
        const bool passing = stay.arrival > 0 || stay.departure < positions.moves.back().time;
        if (likeVehicle && passing)
        {
            ++count;
        }
    }
    return count;
}

/// Settles when each station is present. The gateway must be the first node.
void
ChoosePresence(Positions& positions, const std::optional<std::string>& presence)
{
    if (presence == "trace")
    {
        positions.stays = ListStays(positions);
        Require(!positions.stays.empty(),
                "--presence=trace needs a movement trace in which some station has a setdest");
        positions.notes.emplace_back("a station with setdest lines is present only from the time "
                                     "of its first to that of its last");
    }
    else if (presence)
    {
        Require(presence == "always", "--presence must be always or trace");
    }
    else if (const size_t count = CountPassingVehicles(positions); count > 0)
    {
        positions.notes.push_back(
            "warning: the lines of " + FormatCount(count, "station") +
            " begin late or end early, as those of SUMO's vehicles do, but all stations send for "
            "the whole run. With --presence=trace each is present only from its first setdest to "
            "its last; --presence=always confirms that all stay");
    }
}

/// Finishes a table of access points and clients.
void
SettleWifi(PositionFile& file)
{
    Require(file.unit != PositionUnit::DEGREES,
            "the walls of a building stand at multiples of its rooms' size, so Wi-Fi needs x and y "
            "in metres from a corner of the building, and not degrees");
    Positions& positions = file.positions;
    const size_t stations = positions.CountStations();
    positions.notes.insert(positions.notes.begin(),
                           FormatCount(stations, "access point") + " and " +
                               FormatCount(positions.nodes.size() - stations, "client"));
}

/// Finishes the positions of a gateway and its stations.
void
SettleCell(PositionFile& file, const PositionOptions& options)
{
    Positions& positions = file.positions;
    positions.notes.emplace(positions.notes.begin()); // for the summary, which names the gateway
    MoveToFront(positions,
                options.gateway ? TakeGivenGateway(file, *options.gateway)
                                : TakeGatewayAtOrigin(file));
    const size_t stations = positions.nodes.size() - 1;
    Require(stations > 0, "it has a gateway, but no station");
    Require(stations <= MAX_STATIONS, "it has more than ", MAX_STATIONS, " stations");
    positions.notes.front().insert(0, FormatCount(stations, "station") + "; ");

    if (file.unit == PositionUnit::DEGREES)
    {
        ProjectToMetres(positions.nodes);
        positions.notes.emplace_back(
            "degrees are turned into metres east and north of the gateway");
    }
    ChoosePresence(positions, options.presence);
}

} // namespace

size_t
Positions::CountStations() const
{
    if (accessPoints.empty())
    {
        return nodes.size() - 1;
    }
    return std::set(accessPoints.begin(), accessPoints.end()).size();
}

std::string
Positions::FormatTrace() const
{
    std::ostringstream text;
    for (size_t i = 0; i < nodes.size(); ++i)
    {
        const Vector& start = nodes[i].start;
        for (const auto& [axis, value] : {std::pair{'X', start.x}, {'Y', start.y}, {'Z', start.z}})
        {
            text << "$node_(" << i << ") set " << axis << "_ " << FormatExactly(value) << "\n";
        }
    }
    for (size_t i = 0; i < accessPoints.size(); ++i)
    {
        text << "# $node_(" << i << ") has the access point " << accessPoints[i] << "\n";
    }
    for (const Move& move : moves)
    {
        text << "$ns_ at " << FormatExactly(move.time) << " \"$node_(" << move.node << ") setdest "
             << FormatExactly(move.x) << " " << FormatExactly(move.y) << " "
             << FormatExactly(move.speed) << "\"\n";
    }
    return text.str();
}

Positions
ParsePositions(const std::string& bytes, const PositionOptions& options)
{
    std::string encodingWarning;
    const std::string text =
        DecodeInput(bytes, MAX_INPUT_BYTES, options.encoding, &encodingWarning);
    const bool isTrace = IsMovementTrace(text);
    Require(!isTrace || !options.columns, "--columns is for a table, and this is a movement trace");
    Require(!options.wifi || !isTrace,
            "Wi-Fi needs a table with the column ap, and this is a movement trace");
    Require(!options.wifi || !(options.gateway || options.presence),
            "Wi-Fi has no use for --gateway or --presence: the column ap names the access points");
    PositionFile file = isTrace ? ParseMovementTrace(text) : ParsePositionTable(text, options);
    Positions& positions = file.positions;
    Require(!positions.nodes.empty(), "it has no positions");
    if (file.unit == PositionUnit::UNSTATED)
    {
        DoubtMetres(positions);
    }

    if (options.wifi)
    {
        SettleWifi(file);
    }
    else
    {
        SettleCell(file, options);
    }
    AddToList(positions.notes, encodingWarning);
    return positions;
}

Positions
ReadPositions(const std::string& path, const PositionOptions& options)
try
{
    return ParsePositions(ReadFile(path), options);
}
catch (const Error& error)
{
    throw Error(MakePrintable(path), ": ", error.what());
}

} // namespace ns3::ene
