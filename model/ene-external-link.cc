// SPDX-License-Identifier: GPL-2.0-only

#include "ene-external-link.h"

#include "ene-warning.h"

#include "ns3/log.h"

#include <cmath>
#include <utility>

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneExternalLink");
NS_OBJECT_ENSURE_REGISTERED(ExternalLink);

TypeId
ExternalLink::GetTypeId()
{
    static TypeId tid = TypeId("ns3::ene::ExternalLink")
                            .SetParent<Link>()
                            .SetGroupName("Ene")
                            .AddConstructor<ExternalLink>();
    return tid;
}

void
ExternalLink::Attach(const NodeContainer& stations,
                     uint32_t channels,
                     double bestThroughput,
                     Tuner tuner)
{
    Require(bestThroughput > 0 && std::isfinite(bestThroughput),
            "the best throughput cannot be ",
            bestThroughput,
            " bit/s");
    Require(tuner != nullptr, "the link needs a function that tunes a station");
    SetStations(stations, channels);
    m_bestThroughput = bestThroughput;
    m_tuner = std::move(tuner);
    m_stations.resize(stations.GetN());
}

void
ExternalLink::Attach(const NodeContainer& stations,
                     const std::vector<Action>& actions,
                     double bestThroughput,
                     Tuner tuner)
{
    Attach(stations, actions.size(), bestThroughput, std::move(tuner));
    SetActions(actions);
}

void
ExternalLink::AddAirtime(uint32_t station, Time time)
{
    Require(station < m_stations.size(), "there is no station ", station, " to add airtime for");
    const bool counts = GetState(station).active && GetSettledSlots() < GetClock().GetHorizon();
    std::optional<Time>& airtime = m_stations[station].airtime;
    airtime = airtime.value_or(Time(0)) + (counts ? time : Time(0));
}

std::optional<Time>
ExternalLink::GetAirtime(uint32_t station) const
{
    return m_stations.at(station).airtime;
}

void
ExternalLink::Deliver(uint32_t station, uint64_t bytes)
{
    Require(station < m_stations.size(), "there is no station ", station, " to deliver for");
    if (!GetState(station).active)
    {
        return;
    }
    Station& s = m_stations[station];
    const uint64_t slot = GetSettledSlots();
    s.latestBytes = bytes + (slot == s.latestSlot ? s.latestBytes : 0);
    s.latestSlot = slot;
    s.bytes += bytes;
    NS_LOG_LOGIC("station " << station << " has delivered " << bytes << " bytes in slot " << slot);
    CheckBestThroughput(s, slot);
}

void
ExternalLink::CheckBestThroughput(Station& station, uint64_t slot) const
{
    // A single slot may well exceed 1, as a frame counts in the slot in which it ends.
    constexpr uint64_t WINDOW_SLOTS = 10;
    constexpr double MOST_REWARD = 1.25;
    if (slot >= station.windowStart + WINDOW_SLOTS)
    {
        station.windowStart = slot;
        station.bytesBeforeWindow = station.bytes;
    }
    const double seconds = WINDOW_SLOTS * GetClock().GetSlotDuration().GetSeconds();
    if (8.0 * (station.bytes - station.bytesBeforeWindow) >
        MOST_REWARD * m_bestThroughput * seconds)
    {
        Warn("a station delivers far more than the bestThroughput of ",
             m_bestThroughput,
             " bit/s that its link was given, but policies expect rewards from 0 to 1: raise "
             "bestThroughput");
    }
}

void
ExternalLink::SetBusyTimeSource(BusyTimeSource source)
{
    m_busyTime = std::move(source);
}

LinkTraits
ExternalLink::DeclareTraits() const
{
    LinkTraits traits;
    traits.hasUtilities = false;
    traits.sharesFollowUtilities = false;
    traits.sensesBusyTime = m_busyTime != nullptr;
    traits.bestThroughput = m_bestThroughput;
    return traits;
}

Time
ExternalLink::GetBusyTime(uint32_t station, uint32_t channel)
{
    return m_busyTime ? m_busyTime(station, channel) : Link::GetBusyTime(station, channel);
}

void
ExternalLink::Validate() const
{
    Link::Validate();
    Require(!HasCollisions(),
            "the sharing rule collision is for TDMA and the statistical link: on Wi-Fi and on "
            "radios of your own, their MAC decides what happens on a shared channel");
}

void
ExternalLink::AddFollowers(uint32_t station, const NodeContainer& nodes)
{
    Require(station < m_stations.size(), "there is no station ", station, " to follow");
    m_stations[station].followers.Add(nodes);
}

void
ExternalLink::Retune(uint32_t station, int32_t /* from */, int32_t to)
{
    m_tuner(station, to);
}

double
ExternalLink::Measure(uint32_t station, uint64_t slots)
{
    const double earned = GetEarned(station);
    const double sum = earned - m_stations[station].measured;
    m_stations[station].measured = earned;
    return GetState(station).channel == NO_CHANNEL ? 0 : sum / slots;
}

double
ExternalLink::GetEarned(uint32_t station) const
{
    Require(station < m_stations.size(), "there is no station ", station);
    const Station& s = m_stations[station];
    const uint64_t bytes = s.bytes - (s.latestSlot >= GetSettledSlots() ? s.latestBytes : 0);
    return 8.0 * bytes / (m_bestThroughput * GetClock().GetSlotDuration().GetSeconds());
}

NodeContainer
ExternalLink::GetFollowers(uint32_t station) const
{
    return m_stations.at(station).followers;
}

void
ExternalLink::DoDispose()
{
    m_tuner = nullptr;
    m_busyTime = nullptr;
    for (Station& station : m_stations)
    {
        station.followers = {};
    }
    Link::DoDispose();
}

} // namespace ns3::ene
