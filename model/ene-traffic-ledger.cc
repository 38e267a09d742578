// SPDX-License-Identifier: GPL-2.0-only

#include "ene-traffic-ledger.h"

#include "ns3/channel-list.h"
#include "ns3/simulator.h"

#include <algorithm>
#include <utility>

namespace ns3::ene
{

TypeId
TrafficLedger::GetTypeId()
{
    static TypeId tid = TypeId("ns3::ene::TrafficLedger").SetParent<Object>().SetGroupName("Ene");
    return tid;
}

TrafficLedger&
TrafficLedger::Of(const Link& link)
{
    Ptr<TrafficLedger> ledger = link.GetObject<TrafficLedger>();
    if (!ledger)
    {
        ledger = CreateObject<TrafficLedger>();
        ledger->m_link = link.GetId();
        ChannelList::GetChannel(link.GetId())->AggregateObject(ledger);
    }
    return *PeekPointer(ledger);
}

TrafficLedger&
TrafficLedger::Of(const TrafficTag& tag)
{
    return Of(*StaticCast<Link>(ChannelList::GetChannel(tag.link)));
}

uint32_t
TrafficLedger::AddRoute(const Route& route)
{
    m_routes.push_back({route});
    return m_routes.size();
}

bool
TrafficLedger::Mark(const Packet& packet, uint32_t route, bool mayGoOn)
{
    m_returned.reset();
    // Fragments share their uid, and are passed up in the order of their arrival.
    const auto arrival =
        std::find_if(m_arrivals.begin(), m_arrivals.end(), [&packet](const Arrival& a) {
            return a.uid == packet.GetUid() && !a.returned;
        });
    if (mayGoOn && arrival != m_arrivals.end())
    {
        arrival->returned = true;
        m_returned = arrival->tag;
    }
    m_serial = m_serial % UINT32_MAX + 1;
    TrafficTag tag;
    tag.link = m_link;
    tag.route = route;
    tag.serial = m_serial;
    tag.PutOn(packet);
    return m_returned.has_value();
}

void
TrafficLedger::BeginWait(const Packet& packet)
{
    TrafficTag tag;
    packet.PeekPacketTag(tag);
    const IpPiece piece = IpPiece::Read(packet, packet.GetSize());
    if (piece.discovery)
    {
        return;
    }
    RouteState& state = m_routes.at(tag.route - 1);
    Trim(state);
    state.waiting.push_back({tag.serial, Simulator::Now(), piece, m_returned});
    if (state.route.longestWait && !state.watched)
    {
        state.watched = true;
        Simulator::Schedule(*state.route.longestWait, &TrafficLedger::Watch, this, tag.route);
    }
}

bool
TrafficLedger::EndWait(const Packet& packet, const std::optional<TrafficAccount>& account)
{
    TrafficTag tag;
    packet.PeekPacketTag(tag);
    RouteState& state = m_routes.at(tag.route - 1);
    Trim(state);
    if (account)
    {
        state.route.account = account;
        for (const Waiting& lost : std::exchange(state.unassigned, {}))
        {
            Lose(state, lost);
        }
    }
    const auto isThis = [&tag](const Waiting& other) { return other.serial == tag.serial; };
    if (std::none_of(state.waiting.begin(), state.waiting.end(), isThis))
    {
        // Neighbour discovery may hold packets back for seconds, while later ones pass them.
        const auto found = std::find_if(state.lost.begin(), state.lost.end(), isThis);
        if (found == state.lost.end())
        {
            return false;
        }
        Conclude(*found->counted, PacketReport::RECOVERED, found->piece.bytes);
        found->counted->PutOn(packet);
        state.lost.erase(found);
        return true;
    }
    // Packets leave in the order in which they came, so any that it has overtaken count as lost.
    while (!isThis(state.waiting.front()))
    {
        Lose(state, state.waiting.front());
        state.waiting.pop_front();
    }
    if (account)
    {
        Count(state.route, state.waiting.front()).PutOn(packet);
    }
    state.waiting.pop_front();
    return account.has_value();
}

TrafficTag
TrafficLedger::Count(const Route& route, const Waiting& packet)
{
    if (packet.counted)
    {
        return *packet.counted;
    }
    TrafficTag tag;
    tag.link = m_link;
    tag.station = route.account->station;
    tag.downlink = route.account->downlink;
    tag.mayReturn = route.mayReturn;
    tag.offeredAt = packet.since.GetTimeStep();
    Offer(tag, packet.piece);
    return tag;
}

void
TrafficLedger::Lose(RouteState& state, Waiting packet)
{
    if (state.route.account || packet.counted)
    {
        packet.counted = Count(state.route, packet);
        Conclude(*packet.counted, PacketReport::DROPPED, packet.piece.bytes);
        constexpr size_t MOST_REMEMBERED = 100;
        state.lost.push_back(std::move(packet));
        if (state.lost.size() > std::min(state.route.mostWaiting, MOST_REMEMBERED))
        {
            state.lost.pop_front();
        }
    }
    else
    {
        state.unassigned.push_back(std::move(packet));
    }
}

void
TrafficLedger::Trim(RouteState& state)
{
    const auto isOverdue = [&limit = state.route.longestWait](const Waiting& packet) {
        return limit && Simulator::Now() - packet.since >= *limit;
    };
    while (!state.waiting.empty() &&
           (state.waiting.size() > state.route.mostWaiting || isOverdue(state.waiting.front())))
    {
        Lose(state, state.waiting.front());
        state.waiting.pop_front();
    }
}

void
TrafficLedger::Watch(uint32_t route)
{
    RouteState& state = m_routes.at(route - 1);
    Trim(state);
    state.watched = !state.waiting.empty();
    if (state.watched)
    {
        const Time due = state.waiting.front().since + *state.route.longestWait;
        Simulator::Schedule(due - Simulator::Now(), &TrafficLedger::Watch, this, route);
    }
}

void
TrafficLedger::Offer(TrafficTag& tag, const IpPiece& piece)
{
    if (piece.datagram.empty())
    {
        tag.Notify(PacketReport::OFFERED, piece.bytes);
    }
    else
    {
        m_reassembly.Offer(tag, piece);
    }
}

void
TrafficLedger::Report(const TrafficTag& tag,
                      uint64_t uid,
                      PacketReport::Event event,
                      uint32_t bytes)
{
    if (tag.route != 0) // it is dropped while it waits
    {
        RouteState& state = m_routes.at(tag.route - 1);
        // ARP turns away the newest fragments of a datagram.
        const auto found =
            std::find_if(state.waiting.rbegin(), state.waiting.rend(), [&tag](const Waiting& w) {
                return w.serial == tag.serial;
            });
        if (found != state.waiting.rend())
        {
            Lose(state, *found);
            state.waiting.erase(std::prev(found.base()));
        }
    }
    else if (event == PacketReport::DELIVERED && tag.mayReturn)
    {
        m_arrivals.push_back({tag, uid, bytes});
        Simulator::ScheduleNow(&TrafficLedger::EndArrival, this); // after IP has had it
    }
    else
    {
        Conclude(tag, event, bytes);
    }
}

void
TrafficLedger::EndArrival()
{
    const Arrival arrival = m_arrivals.front();
    m_arrivals.pop_front();
    if (!arrival.returned)
    {
        Conclude(arrival.tag, PacketReport::DELIVERED, arrival.bytes);
    }
}

void
TrafficLedger::Conclude(const TrafficTag& tag, PacketReport::Event event, uint32_t bytes)
{
    if (tag.serial == 0)
    {
        tag.Notify(event, bytes);
    }
    else
    {
        m_reassembly.Report(tag, event);
    }
}

void
TrafficLedger::NoteRelaying(uint32_t station)
{
    m_blindSpots.relaying.insert(station);
}

void
TrafficLedger::NoteFragmenting(uint32_t station)
{
    m_blindSpots.fragmenting.insert(station);
}

void
TrafficLedger::NoteBeyondLink()
{
    m_blindSpots.beyondLink = true;
}

BlindSpots
TrafficLedger::GetBlindSpots() const
{
    BlindSpots spots = m_blindSpots;
    spots.unassignedLosses = std::any_of(m_routes.begin(), m_routes.end(), [](const auto& state) {
        return !state.unassigned.empty();
    });
    return spots;
}

} // namespace ns3::ene
