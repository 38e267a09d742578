// SPDX-License-Identifier: GPL-2.0-only

/// @file
/// What a TdmaLink measures: utilities, rewards, turns, busy time and demand.

#include "ene-air-monitor.h"
#include "ene-tdma-link-state.h"
#include "ene-tdma-link.h"

#include <boost/container_hash/hash.hpp>
#include <cmath>

namespace ns3::ene
{

UtilityMatrix
TdmaLink::Survey(uint32_t turns)
{
    UtilityMatrix utilities = SurveyTurns(turns);
    m_frameCount = 0;
    m_airtimeSeconds = 0;
    for (Station& station : m_stations)
    {
        station.unmeasured = 0;
        station.earned = 0;
        station.capacity = 0;
        station.turns = 0;
        station.collisions = {};
    }
    return utilities;
}

double
TdmaLink::GetWorth(uint32_t channel) const
{
    return m_carriers[channel].widthHz / m_widestHz * (1 - m_grantLoss) * (1 - m_ackLoss);
}

uint64_t
TdmaLink::GetFingerprint() const
{
    const Ptr<ShadowingModel> shadowing = GetShadowing();
    size_t hash = 1;
    for (const Station& station : m_stations)
    {
        for (const Carrier& carrier : m_carriers)
        {
            double gain = 1;
            if (shadowing)
            {
                gain = shadowing->GetGain(station.phy->GetMobility(),
                                          carrier.phy->GetMobility(),
                                          carrier.band->Begin()->fc);
            }
            boost::hash_combine(hash, gain);
        }
    }
    return hash;
}

uint64_t
TdmaLink::GetFrameCount() const
{
    return m_frameCount;
}

double
TdmaLink::Measure(uint32_t station, uint64_t slots)
{
    const double sum = m_stations[station].unmeasured;
    m_stations[station].unmeasured = 0;
    return sum / slots;
}

double
TdmaLink::GetEarned(uint32_t station) const
{
    Require(station < m_stations.size(), "there is no station ", station);
    return m_stations[station].earned;
}

std::optional<long double>
TdmaLink::CountTurns(uint32_t station) const
{
    Require(station < m_stations.size(), "there is no station ", station);
    return HasCollisions() ? std::nullopt : std::optional<long double>(m_stations[station].turns);
}

CollisionCounts
TdmaLink::CountCollisions(uint32_t station) const
{
    Require(station < m_stations.size(), "there is no station ", station);
    return m_stations[station].collisions;
}

Time
TdmaLink::GetBusyTime(uint32_t station, uint32_t channel)
{
    Require(m_gateway && station < m_stations.size() && channel < m_carriers.size(),
            "there is no station ",
            station,
            " to scan channel ",
            channel);
    Station& s = m_stations[station];
    for (size_t m = s.scanners.size(); m < m_carriers.size(); ++m)
    {
        s.scanners.push_back(CreateObject<ChannelScanner>(s.phy, m_carriers[m].band));
        m_spectrum->AddRx(s.scanners.back());
        m_monitor->Replay(s.scanners.back(), this);
    }
    return s.scanners[channel]->GetBusyTime();
}

std::optional<Demand>
TdmaLink::GetDemand(uint32_t station) const
{
    Require(station < m_stations.size(), "there is no station ", station);
    if (m_reward != GOODPUT || !m_gateway)
    {
        return std::nullopt;
    }
    const Station& s = m_stations[station];
    const double bytes = s.up->CountBytes();
    const double bestFrame = m_airtimeSeconds > 0 ? GetFrameBytes(m_widestHz, N_RATES) : HUGE_VAL;
    const bool downlink = !s.down->IsEmpty();
    return Demand{bytes / bestFrame,
                  bytes > 0 || downlink,
                  downlink || s.up->IsHalfFull(),
                  s.capacity,
                  s.unfilledTurns};
}

uint64_t
TdmaLink::GetSettledSlots() const
{
    return m_frames.empty() ? Link::GetSettledSlots() : GetClock().GetSlot();
}

} // namespace ns3::ene
