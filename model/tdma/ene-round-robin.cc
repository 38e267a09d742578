// SPDX-License-Identifier: GPL-2.0-only

#include "ene-round-robin.h"

#include "ns3/log.h"

#include <algorithm>

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneRoundRobin");

void
RoundRobin::Add(uint32_t station, UniformRandomVariable& random)
{
    const size_t wait =
        m_order.empty() ? 0 : static_cast<size_t>(random.GetValue(0, m_order.size() + 1));
    NS_LOG_LOGIC("station " << station << " joins, and waits for " << wait << " turns");
    size_t place = m_next + wait;
    if (place > m_order.size())
    {
        place -= m_order.size();
        ++m_next;
    }
    m_order.insert(m_order.begin() + place, station);
}

void
RoundRobin::Remove(uint32_t station)
{
    const size_t place = std::find(m_order.begin(), m_order.end(), station) - m_order.begin();
    m_order.erase(m_order.begin() + place);
    if (place < m_next)
    {
        --m_next;
    }
    if (m_next == m_order.size())
    {
        m_next = 0;
    }
}

std::optional<uint32_t>
RoundRobin::Next(const std::function<bool(uint32_t)>& wantsTurn)
{
    for (size_t asked = 0; asked < m_order.size(); ++asked)
    {
        const uint32_t station = m_order[m_next];
        m_next = m_next + 1 == m_order.size() ? 0 : m_next + 1;
        if (wantsTurn(station))
        {
            return station;
        }
    }
    return std::nullopt;
}

} // namespace ns3::ene
