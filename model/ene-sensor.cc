// SPDX-License-Identifier: GPL-2.0-only

#include "ene-sensor.h"

#include <algorithm>

namespace ns3::ene
{

Sensor::Sensor(Link& link, uint32_t station, AccessPolicy& policy)
    : m_link(link),
      m_station(station),
      m_policy(policy),
      m_senses(policy.GetSenses()),
      m_busyTimes(m_senses.busyTime ? link.GetNChannels() : 0)
{
    policy.m_stationCount = m_senses.stations ? std::optional(link.GetNStations()) : std::nullopt;
    policy.m_stationNumber = station;
    policy.m_demand = m_senses.turns ? link.GetDemand(station) : std::nullopt;
}

void
Sensor::BeginHold()
{
    if (m_senses.turns)
    {
        m_turns = *m_link.CountTurns(m_station);
        m_policy.m_demand = m_link.GetDemand(m_station);
    }
    if ((m_senses.collisions || m_senses.sample) && m_countedAt != m_link.GetClock().GetSlot())
    {
        m_collisions = m_link.CountCollisions(m_station);
    }
    for (uint32_t m = 0; m < m_busyTimes.size(); ++m)
    {
        m_busyTimes[m] = m_link.GetBusyTime(m_station, m);
    }
}

void
Sensor::EndHold(uint64_t slots, double reward)
{
    if (m_senses.turns)
    {
        m_policy.m_turns =
            static_cast<double>(m_link.CountTurns(m_station).value_or(m_turns) - m_turns);
    }
    if (m_senses.collisions || m_senses.sample)
    {
        const CollisionCounts now = m_link.CountCollisions(m_station);
        const double perSlot = 1.0 / slots;
        if (m_senses.collisions)
        {
            m_policy.m_collisions = (now.collided - m_collisions.collided) * perSlot;
        }
        if (m_senses.sample)
        {
            m_policy.m_sample = reward + (now.lost - m_collisions.lost) * perSlot;
        }
        m_collisions = now;
        m_countedAt = m_link.GetClock().GetSlot();
    }
    m_policy.m_busyShares.resize(m_busyTimes.size());
    for (uint32_t m = 0; m < m_busyTimes.size(); ++m)
    {
        const Time busy = m_link.GetBusyTime(m_station, m) - m_busyTimes[m];
        Require(!busy.IsStrictlyNegative(),
                "the busy time of channel ",
                m,
                " has fallen: it must be the total since the start of the simulation");
        // A radio may report a frame at its end, although it began in the hold before.
        m_policy.m_busyShares[m] =
            std::min(1.0,
                     busy.GetDouble() / slots / m_link.GetClock().GetSlotDuration().GetDouble());
    }
}

} // namespace ns3::ene
