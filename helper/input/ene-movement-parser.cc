// SPDX-License-Identifier: GPL-2.0-only

/// @file
/// Reads an ns-2 movement trace. Unlike Ns2MobilityHelper, it refuses a line that it cannot follow.

#include "ene-input.h"
#include "ene-position-parsers.h"
#include "ene-text.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace ns3::ene
{

namespace
{

/// Collects the commands of a trace.
class MovementParser
{
  public:
    /// Takes a line, and throws an Error that says what is wrong with it.
    void Add(const Line& line)
    {
        m_at = {line.number};
        std::string text(line.text.substr(0, line.text.find('#')));
        std::replace_if(text.begin(), text.end(), [](char c) { return c == '"' || c == ';'; }, ' ');
        if (Trim(text).empty() || text.find("god_") != std::string::npos) // ns-2's routing oracle
        {
            return;
        }
        const std::vector<std::string> words = SplitCells(text, ' ');
        const bool setsStart = words.size() == 4 && words[1] == "set" &&
                               (words[2] == "X_" || words[2] == "Y_" || words[2] == "Z_");
        if (setsStart)
        {
            std::optional<double>& coordinate =
                m_nodes[ReadNode(words[0])].start[words[2][0] - 'X'];
            const double value = ReadCoordinate(words[3]);
            Require(coordinate.value_or(value) == value,
                    m_at,
                    "an earlier line gives this node another ",
                    words[2]);
            coordinate = value;
            return;
        }
        const bool timed = words.size() >= 5 && words[0] == "$ns_" && words[1] == "at";
        Require(!timed || words[4] != "set",
                m_at,
                "a node cannot jump: use setdest with a high speed");
        Require(
            timed && words.size() == 8 && words[4] == "setdest",
            m_at,
            "expected $node_(N) set X_ METRES, or $ns_ at SECONDS \"$node_(N) setdest X Y SPEED\"");
        m_moves.push_back({ReadSeconds(words[2]),
                           ReadNode(words[3]),
                           ReadCoordinate(words[5]),
                           ReadCoordinate(words[6]),
                           ReadSpeed(words[7])});
    }

    /// @return the nodes in the order of their numbers
    Positions Finish()
    {
        Positions positions;
        for (auto& [number, node] : m_nodes)
        {
            const auto& [x, y, z] = node.start;
            Require(x && y, At{node.firstLine}, "node ", number, " needs both set X_ and set Y_");
            node.place = positions.nodes.size();
            positions.nodes.push_back(
                {std::to_string(number), {x.value_or(0), y.value_or(0), z.value_or(0)}});
        }
        for (Positions::Move& move : m_moves)
        {
            move.node = m_nodes[move.node].place;
        }
        std::stable_sort(m_moves.begin(), m_moves.end(), [](const auto& a, const auto& b) {
            return a.time < b.time;
        });
        if (!m_moves.empty())
        {
            positions.notes.push_back("the first move begins at " +
                                      FormatExactly(m_moves.front().time) + " s, and the last at " +
                                      FormatExactly(m_moves.back().time) + " s");
        }
        positions.moves = std::move(m_moves);
        return positions;
    }

  private:
    struct Node
    {
        size_t firstLine{0};
        std::optional<double> start[3]{}; //!< x, y and z
        size_t place{0};                  //!< Among the nodes, once all are known
    };

    double ReadSeconds(const std::string& word) const
    {
        constexpr double LATEST = 1e8; // three years
        const double seconds = ParseNumber(word).value_or(NAN);
        Require(seconds >= 0, m_at, Quote(word), " is not a time in seconds, from 0 up");
        Require(seconds <= LATEST,
                m_at,
                "the time ",
                Quote(word),
                " is years after the start of the run, which is at 0. If these are Unix times, "
                "subtract the first from all of them");
        return seconds;
    }

    double ReadCoordinate(const std::string& word) const
    {
        const double metres = ParseNumber(word).value_or(NAN);
        Require(std::abs(metres) <= MAX_COORDINATE,
                m_at,
                Quote(word),
                " is not a coordinate: write a number of metres, up to 1e8 and without a unit");
        return metres;
    }

    double ReadSpeed(const std::string& word) const
    {
        constexpr double SLOWEST = 1e-6; // Less is what rounding has left of 0.
        constexpr double FASTEST = 1e8;
        const double speed = ParseNumber(word).value_or(NAN);
        Require(speed >= 0 && speed <= FASTEST,
                m_at,
                Quote(word),
                " is not a speed: write a number of m/s, from 0 to 1e8 and without a unit");
        return speed < SLOWEST ? 0 : speed;
    }

    /// @return the number in a word such as $node_(3), whose node is known from now on
    size_t ReadNode(std::string_view word)
    {
        constexpr std::string_view START = "$node_(";
        std::optional<uint64_t> number;
        if (StartsWith(word, START) && word.back() == ')')
        {
            number = ParseCount(word.substr(START.size(), word.size() - START.size() - 1));
        }
        if (!number)
        {
            throw Error(m_at, Quote(word), " is not a node such as $node_(0)");
        }
        m_nodes.try_emplace(*number, Node{m_at.line});
        return *number;
    }

    At m_at;                              //!< Of the line that is being read
    std::map<size_t, Node> m_nodes;       //!< By their numbers in the file
    std::vector<Positions::Move> m_moves; //!< With those numbers, until Finish
};

} // namespace

PositionFile
ParseMovementTrace(std::string_view text)
{
    MovementParser parser;
    LineReader reader(text);
    for (Line line; reader.Next(line);)
    {
        parser.Add(line);
    }
    return {parser.Finish()};
}

} // namespace ns3::ene
