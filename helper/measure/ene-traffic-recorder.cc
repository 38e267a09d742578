// SPDX-License-Identifier: GPL-2.0-only

#include "ene-traffic-recorder.h"

#include "ns3/simulator.h"

#include <utility>

namespace ns3::ene
{

void
TrafficCounts::Add(const TrafficCounts& other)
{
    offeredBytes += other.offeredBytes;
    deliveredBytes += other.deliveredBytes;
    droppedBytes += other.droppedBytes;
    deliveredPackets += other.deliveredPackets;
    delaySum += other.delaySum;
    missesDrops |= other.missesDrops;
    missesArrivals |= other.missesArrivals;
}

TrafficRecorder::TrafficRecorder(uint32_t stations)
    : m_lists(2 * size_t{stations}),
      m_begin(Simulator::Now())
{
}

void
TrafficRecorder::Begin()
{
    if (m_begin != Simulator::Now())
    {
        m_begin = Simulator::Now();
        m_counts.clear();
        m_delays.clear();
    }
}

void
TrafficRecorder::Count(const PacketReport& report)
{
    Require(report.station < m_lists / 2,
            "there is no station ",
            report.station,
            " to count a packet for");
    if (report.offeredAt < m_begin)
    {
        return;
    }
    m_counts.resize(m_lists);
    m_delays.resize(m_lists);
    const size_t list = 2 * report.station + (report.downlink ? 1 : 0);
    TrafficCounts& counts = m_counts[list];
    switch (report.event)
    {
    case PacketReport::OFFERED:
        counts.offeredBytes += report.bytes;
        break;
    case PacketReport::DROPPED:
        counts.droppedBytes += report.bytes;
        break;
    case PacketReport::RECOVERED:
        counts.droppedBytes -= report.bytes;
        break;
    case PacketReport::DELIVERED:
        const Time arrival = report.happenedAt ? *report.happenedAt : Simulator::Now();
        const double delay = (arrival - report.offeredAt).GetSeconds();
        counts.deliveredBytes += report.bytes;
        ++counts.deliveredPackets;
        counts.delaySum += delay;
        m_delays[list].Add(delay);
    }
}

std::vector<TrafficCounts>
TrafficRecorder::Cut(uint64_t slot)
{
    if (m_wanted.erase(slot) > 0)
    {
        m_kept[slot] = m_delays;
    }
    return std::exchange(m_counts, MakeZeros());
}

std::vector<TrafficCounts>
TrafficRecorder::MakeZeros() const
{
    return std::vector<TrafficCounts>(m_counts.size());
}

void
TrafficRecorder::KeepDelaysAt(uint64_t slot, bool reached)
{
    if (reached)
    {
        m_kept.emplace(slot, m_delays);
    }
    else
    {
        m_wanted.insert(slot);
    }
}

std::vector<DelayHistogram>
TrafficRecorder::GetDelays(std::optional<uint64_t> start, std::optional<uint64_t> end) const
{
    if ((start && m_kept.count(*start) == 0) || (end && m_kept.count(*end) == 0))
    {
        return {};
    }
    std::vector<DelayHistogram> delays = end ? m_kept.at(*end) : m_delays;
    for (size_t list = 0; start && list < m_kept.at(*start).size(); ++list)
    {
        delays[list].Add(m_kept.at(*start)[list], -1);
    }
    return delays;
}

void
TrafficRecorder::UpdateBlindSpots(const Link& link)
{
    if (const auto ledger = link.GetObject<TrafficLedger>())
    {
        m_blindSpots = ledger->GetBlindSpots();
    }
}

void
TrafficRecorder::FlagBlindSpots(std::vector<TrafficCounts>& counts) const
{
    for (size_t list = 0; list < counts.size(); ++list)
    {
        const uint32_t station = list / 2;
        const bool downlink = list % 2 == 1;
        const bool fragments = m_blindSpots.fragmenting.count(station) > 0;
        const bool relays = m_blindSpots.relaying.count(station) > 0;
        counts[list].missesArrivals = fragments;
        counts[list].missesDrops = fragments || (downlink ? m_blindSpots.unassignedLosses : relays);
    }
}

std::vector<std::string>
TrafficRecorder::ExplainEmptyFigures() const
{
    std::vector<std::string> notes;
    if (!m_blindSpots.fragmenting.empty())
    {
        notes.emplace_back("Wi-Fi has sent packets in fragments, which the meter cannot follow, so "
                           "goodput, loss and delay are left empty");
    }
    if (!m_blindSpots.relaying.empty())
    {
        notes.emplace_back(
            "Wi-Fi clients have sent packets to each other, and the meter "
            "cannot see which of those their access point drops, so the uplink loss is left empty");
    }
    if (m_blindSpots.unassignedLosses)
    {
        notes.emplace_back("the gateway has dropped packets whose next hop never answered, and the "
                           "meter cannot tell whose they were, so the downlink loss is left empty");
    }
    return notes;
}

bool
TrafficRecorder::GoesBeyondLink() const
{
    return m_blindSpots.beyondLink;
}

} // namespace ns3::ene
