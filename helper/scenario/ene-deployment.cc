// SPDX-License-Identifier: GPL-2.0-only

#include "ene-deployment.h"

#include "ene-scenario.h"

#include "ns3/constant-velocity-mobility-model.h"
#include "ns3/simulator.h"

#include <cmath>

namespace ns3::ene
{

namespace
{

/**
 * Schedules the moves of one node. Ns2MobilityHelper is not used for this: it lets a node that is
 * sent to where it already is go on for ever, and it overflows the clock on a long, slow move.
 */
class Itinerary
{
  public:
    Itinerary(Ptr<Node> node, const Vector& start)
        : m_model(CreateObject<ConstantVelocityMobilityModel>()),
          m_from(start)
    {
        m_model->SetPosition(start);
        node->AggregateObject(m_model);
    }

    /// Takes the node's next move, which ends the one before it.
    void Add(const Positions::Move& move)
    {
        if (move.time < m_departure + m_duration)
        {
            m_arrival.Cancel();
            m_duration = move.time - m_departure;
        }
        m_arrival = EventId();
        m_from = GetEnd();
        m_departure = move.time;
        const Vector way(move.x - m_from.x, move.y - m_from.y, 0);
        m_duration = move.speed > 0 ? way.GetLength() / move.speed : 0;
        const bool wasFast = m_velocity.GetLength() > FAST;
        m_velocity = m_duration > 0 ? Vector(way.x / m_duration, way.y / m_duration, 0) : Vector();
        Schedule(m_departure, m_velocity, wasFast ? std::optional(m_from) : std::nullopt);
        if (m_duration > 0 && m_duration < Time::Max().GetSeconds() / 2)
        {
            const auto end = move.speed > FAST ? std::optional(GetEnd()) : std::nullopt;
            m_arrival = Schedule(m_departure + m_duration, Vector(), end);
        }
    }

  private:
    /// In m/s. Above it, rounding a time to nanoseconds misplaces a node by over a micrometre.
    static constexpr double FAST = 1000;

    /// @return where the latest move ends
    Vector GetEnd() const
    {
        return {m_from.x + m_velocity.x * m_duration,
                m_from.y + m_velocity.y * m_duration,
                m_from.z};
    }

    /// Has the node take this velocity at that time. @param place if given, it is put there first
    EventId Schedule(double seconds, const Vector& velocity, const std::optional<Vector>& place)
    {
        return Simulator::Schedule(Seconds(seconds), [model = m_model, velocity, place] {
            if (place)
            {
                model->SetPosition(*place);
            }
            model->SetVelocity(velocity);
        });
    }

    Ptr<ConstantVelocityMobilityModel> m_model;
    Vector m_from;         //!< Where the latest move begins
    Vector m_velocity;     //!< Of that move
    double m_departure{0}; //!< When it begins, in seconds
    double m_duration{0};  //!< How long it takes, in seconds
    EventId m_arrival;     //!< Stops the node at its end
};

} // namespace

NodeContainer
CreateNodes(const Positions& positions)
{
    NodeContainer nodes;
    if (positions.moves.empty())
    {
        for (const Positions::Place& place : positions.nodes)
        {
            nodes.Add(World::MakeNode(place.start));
        }
        return nodes;
    }
    nodes.Create(positions.nodes.size());
    std::vector<Itinerary> itineraries;
    itineraries.reserve(nodes.GetN());
    for (uint32_t i = 0; i < nodes.GetN(); ++i)
    {
        itineraries.emplace_back(nodes.Get(i), positions.nodes[i].start);
    }
    for (const Positions::Move& move : positions.moves)
    {
        itineraries[move.node].Add(move);
    }
    return nodes;
}

void
ScheduleStays(const Positions& positions,
              const NodeContainer& nodes,
              const std::function<void(Ptr<Node>, bool)>& setPresent)
{
    for (const auto& [place, arrival, departure] : positions.stays)
    {
        const Ptr<Node> node = nodes.Get(place);
        const bool everPresent = arrival < departure;
        if (arrival > 0 || !everPresent)
        {
            setPresent(node, false);
        }
        if (arrival > 0 && everPresent)
        {
            Simulator::Schedule(Seconds(arrival), [setPresent, node] { setPresent(node, true); });
        }
        if (everPresent)
        {
            Simulator::Schedule(Seconds(departure),
                                [setPresent, node] { setPresent(node, false); });
        }
    }
}

} // namespace ns3::ene
