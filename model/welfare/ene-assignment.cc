// SPDX-License-Identifier: GPL-2.0-only

#include "ene-assignment.h"

#include <algorithm>

namespace ns3::ene
{

namespace
{

/// An optimal allocation of the stations added so far, with channel prices that prove it.
class Market
{
  public:
    Market(const std::vector<double>& costs, uint32_t channels, const CrowdingCost& crowding)
        : m_costs(costs),
          m_crowding(crowding),
          m_channels(channels),
          m_allocation(costs.size() / channels, NO_CHANNEL)
    {
    }

    Allocation Solve()
    {
        for (uint32_t station = 0; station < m_allocation.size(); ++station)
        {
            Shift(FindPath(station));
        }
        return m_allocation;
    }

  private:
    struct Channel
    {
        std::vector<uint32_t> stations;
        double price{0};
        double distance{0};
        uint32_t entrant{0}; //!< Who moves here on the shortest path
        bool settled{false};
    };

    double GetCost(uint32_t station, uint32_t channel) const
    {
        return m_costs[station * m_channels.size() + channel] + m_channels[channel].price;
    }

    /// Offers to move @p station, reached at cost @p base, to every open channel.
    void Relax(uint32_t station, double base)
    {
        for (uint32_t m = 0; m < m_channels.size(); ++m)
        {
            Channel& channel = m_channels[m];
            const double distance = base + GetCost(station, m);
            if (!channel.settled && distance < channel.distance)
            {
                channel.distance = distance;
                channel.entrant = station;
            }
        }
    }

    /// Dijkstra's search from a new station. @return the channel whose load grows
    uint32_t FindPath(uint32_t newcomer)
    {
        for (Channel& channel : m_channels)
        {
            channel.distance = FORBIDDEN;
            channel.settled = false;
        }
        Relax(newcomer, 0);
        double shortest = FORBIDDEN;
        uint32_t end = 0;
        // Orders the open channels by their distance, and the settled ones after them.
        const auto isNearer = [](const Channel& a, const Channel& b) {
            if (a.settled != b.settled)
            {
                return b.settled;
            }
            return a.distance < b.distance;
        };
        while (true)
        {
            const auto next = std::min_element(m_channels.begin(), m_channels.end(), isNearer);
            if (next->settled || next->distance >= shortest)
            {
                break;
            }
            next->settled = true;
            const uint32_t m = next - m_channels.begin();
            const double exit = next->distance + m_crowding(m, next->stations.size()) - next->price;
            if (exit < shortest)
            {
                shortest = exit;
                end = m;
            }
            for (size_t i = 0; next->distance < shortest && i < next->stations.size(); ++i)
            {
                Relax(next->stations[i], next->distance - GetCost(next->stations[i], m));
            }
        }
        Require(shortest < FORBIDDEN, "no allocation has room for station ", newcomer);
        for (Channel& channel : m_channels)
        {
            if (channel.settled)
            {
                channel.price += std::max(0.0, shortest - channel.distance);
            }
        }
        return end;
    }

    /// Moves every station on the path that ends at @p channel one step along it.
    void Shift(int32_t channel)
    {
        while (channel != NO_CHANNEL)
        {
            const uint32_t station = m_channels[channel].entrant;
            m_channels[channel].stations.push_back(station);
            std::swap(channel, m_allocation[station]);
            if (channel != NO_CHANNEL)
            {
                auto& left = m_channels[channel].stations;
                left.erase(std::find(left.begin(), left.end(), station));
            }
        }
    }

    const std::vector<double>& m_costs;
    const CrowdingCost& m_crowding;
    std::vector<Channel> m_channels;
    Allocation m_allocation;
};

} // namespace

Allocation
Assign(const std::vector<double>& costs, uint32_t channels, const CrowdingCost& crowding)
{
    return Market(costs, channels, crowding).Solve();
}

} // namespace ns3::ene
