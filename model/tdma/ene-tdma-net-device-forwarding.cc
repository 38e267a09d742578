// SPDX-License-Identifier: GPL-2.0-only

/// @file
/// The way of a packet through a TdmaNetDevice.

#include "ene-outbox.h"
#include "ene-tdma-marks.h"
#include "ene-tdma-net-device.h"
#include "ene-traffic-tag.h"

#include "ns3/log.h"
#include "ns3/net-device-queue-interface.h"
#include "ns3/queue-item.h"
#include "ns3/simulator.h"
#include "ns3/uinteger.h"

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneTdmaNetDevice");

namespace
{

constexpr uint16_t IPV6 = 0x86dd;

/// @return whether the Ethernet frame of IPv6 is a neighbour solicitation or advertisement
bool
DiscoversANeighbour(const Packet& frame)
{
    constexpr size_t NEXT_HEADER_AT = HEADER_BYTES + 6;
    constexpr size_t ICMP_TYPE_AT = HEADER_BYTES + 40;
    constexpr uint8_t ICMP = 58;
    constexpr uint8_t SOLICITATION = 135;
    constexpr uint8_t ADVERTISEMENT = 136;

    uint8_t bytes[ICMP_TYPE_AT + 1] = {};
    frame.CopyData(bytes, sizeof bytes);
    const uint8_t type = bytes[ICMP_TYPE_AT];
    return bytes[NEXT_HEADER_AT] == ICMP && (type == SOLICITATION || type == ADVERTISEMENT);
}

} // namespace

void
TdmaNetDevice::EnableFlowControl()
{
    // Each peer's traffic is stopped separately, so that an absent station holds up no other. One
    // more transmit queue is never stopped. It takes group addresses at the gateway, ARP, and the
    // stations that ns-3's queue index of eight bits has no number for.
    const size_t stoppable = std::min<size_t>(m_queues.size(), UINT8_MAX);
    const auto control =
        CreateObjectWithAttributes<NetDeviceQueueInterface>("NTxQueues",
                                                            UintegerValue(stoppable + 1));
    for (size_t i = 0; i < stoppable; ++i)
    {
        control->GetTxQueue(i)->ConnectQueueTraces(m_queues[i]);
    }
    control->SetSelectQueueCallback([this, stoppable](Ptr<QueueItem> item) -> size_t {
        const auto packet = DynamicCast<QueueDiscItem>(item);
        if (!packet || packet->GetProtocol() == ARP_PROTOCOL ||
            !Mac48Address::IsMatchingType(packet->GetAddress()))
        {
            return stoppable;
        }
        const auto peer =
            m_gateway ? FindStation(Mac48Address::ConvertFrom(packet->GetAddress())) : 0U;
        return std::min<size_t>(peer.value_or(stoppable), stoppable);
    });
    AggregateObject(control);
}

bool
TdmaNetDevice::SendFrom(Ptr<Packet> packet,
                        const Address& source,
                        const Address& destination,
                        uint16_t protocol)
{
    TdmaMarks::mtu.Set();
    const bool fits = packet->GetSize() <= m_mtu;
    EthernetHeader header(false);
    header.SetSource(Mac48Address::ConvertFrom(source));
    header.SetDestination(Mac48Address::ConvertFrom(destination));
    header.SetLengthType(protocol);
    packet->AddHeader(header);
    m_macTxTrace(packet);
    const bool maySend = m_link && (m_gateway || header.GetSource() == m_address);
    if (!fits || !maySend)
    {
        NS_LOG_INFO("drops a packet that is too long, or that it may not send");
        if (m_link && !m_gateway)
        {
            NotifyOffered(0, *packet, protocol);
        }
        m_macTxDropTrace(packet);
        return false;
    }
    return m_gateway ? Distribute(packet, header) : Enqueue(0, packet, protocol);
}

bool
TdmaNetDevice::Distribute(Ptr<Packet> packet, const EthernetHeader& header)
{
    if (header.GetDestination().IsGroup())
    {
        const auto sender = FindStation(header.GetSource());
        bool queued = false;
        for (uint32_t n = 0; n < m_outboxes.size(); ++n)
        {
            if (sender != n)
            {
                queued |= Enqueue(n, packet->Copy(), header.GetLengthType());
            }
        }
        return queued;
    }
    if (const auto station = FindStation(header.GetDestination()))
    {
        return Enqueue(*station, packet, header.GetLengthType());
    }
    m_macTxDropTrace(packet);
    return false;
}

bool
TdmaNetDevice::Enqueue(uint32_t peer, Ptr<Packet> packet, uint16_t protocol)
{
    NotifyOffered(peer, *packet, protocol);
    // ARP gives up within seconds, and then for 100 s. So where a station's queue may not move in
    // that time, address resolution goes the ideal way of grants and acknowledgements.
    const bool stuck = m_link->GetState(m_gateway ? peer : m_station).channel == NO_CHANNEL ||
                       m_queues[peer]->WouldOverflow(1, packet->GetSize());
    const auto resolvesAddress = [&] {
        return protocol == ARP_PROTOCOL || (protocol == IPV6 && DiscoversANeighbour(*packet));
    };
    if (!stuck || !resolvesAddress())
    {
        return m_outboxes[peer].Push(packet);
    }
    NS_LOG_INFO("address resolution bypasses the queue for peer " << peer);
    NotifySent(packet);
    Simulator::ScheduleWithContext(m_peers[peer]->GetNode()->GetId(),
                                   m_link->GetClock().GetSlotDuration(),
                                   &TdmaNetDevice::PassUp,
                                   m_peers[peer],
                                   packet);
    return true;
}

void
TdmaNetDevice::NotifyOffered(uint32_t peer, const Packet& packet, uint16_t protocol) const
{
    if (protocol != ARP_PROTOCOL)
    {
        TrafficTag::Offer(packet,
                          {PeekPointer(m_link), m_gateway ? peer : m_station, m_gateway},
                          packet.GetSize() - HEADER_BYTES);
    }
}

std::optional<TrafficAccount>
TdmaNetDevice::FindAccount(const std::function<bool(const Node&)>& isDestination) const
{
    for (uint32_t peer = 0; peer < m_peers.size(); ++peer)
    {
        if (!m_gateway || isDestination(*m_peers[peer]->GetNode()))
        {
            return TrafficAccount{PeekPointer(m_link), m_gateway ? peer : m_station, m_gateway};
        }
    }
    return std::nullopt;
}

std::optional<uint32_t>
TdmaNetDevice::FindStation(Mac48Address address) const
{
    const auto found = m_addresses.find(address);
    return found == m_addresses.end() ? std::nullopt : std::optional(found->second);
}

void
TdmaNetDevice::NotifySent(Ptr<const Packet> packet) const
{
    m_snifferTrace(packet);
    m_promiscSnifferTrace(packet);
}

bool
TdmaNetDevice::Receive(Ptr<const Packet> packet)
{
    TdmaMarks::receiveErrorModel.Set();
    const bool corrupt = m_receiveErrorModel && m_receiveErrorModel->IsCorrupt(packet->Copy());
    if (corrupt)
    {
        NS_LOG_INFO("discards a packet that the error model calls corrupt");
        TrafficTag::Report(*packet, PacketReport::DROPPED, packet->GetSize() - HEADER_BYTES);
        m_phyRxDropTrace(packet);
        return false;
    }
    Simulator::ScheduleWithContext(GetNode()->GetId(),
                                   Time(0),
                                   &TdmaNetDevice::PassUp,
                                   this,
                                   packet);
    EthernetHeader header(false);
    packet->PeekHeader(header);
    if (!m_gateway || !FindStation(header.GetDestination())) // or it has a second hop to go
    {
        TrafficTag::Report(*packet, PacketReport::DELIVERED, packet->GetSize() - HEADER_BYTES);
    }
    return true;
}

void
TdmaNetDevice::PassUp(Ptr<const Packet> packet)
{
    const Ptr<Packet> payload = TrafficTag::CopyUnmarked(*packet);
    EthernetHeader header(false);
    payload->RemoveHeader(header);
    const Mac48Address from = header.GetSource();
    const Mac48Address to = header.GetDestination();
    PacketType type = to == m_address ? PACKET_HOST : PACKET_OTHERHOST;
    if (to.IsGroup())
    {
        type = to.IsBroadcast() ? PACKET_BROADCAST : PACKET_MULTICAST;
    }

    m_promiscSnifferTrace(packet);
    m_macPromiscRxTrace(packet);
    if (m_gateway && (to.IsGroup() || FindStation(to)))
    {
        // A packet for one station stays its sender's traffic. Each copy for a group is new.
        Distribute(to.IsGroup() ? TrafficTag::CopyUnmarked(*packet) : packet->Copy(), header);
    }
    if (!m_promiscReceive.IsNull())
    {
        m_promiscReceive(this, payload, header.GetLengthType(), from, to, type);
    }
    if (type != PACKET_OTHERHOST)
    {
        m_snifferTrace(packet);
        m_macRxTrace(packet);
        m_receive(this, payload, header.GetLengthType(), from);
    }
}

} // namespace ns3::ene
