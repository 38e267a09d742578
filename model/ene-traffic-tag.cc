// SPDX-License-Identifier: GPL-2.0-only

#include "ene-traffic-tag.h"

#include "ene-traffic-ledger.h"

#include "ns3/channel-list.h"
#include "ns3/simulator.h"

namespace ns3::ene
{

NS_OBJECT_ENSURE_REGISTERED(TrafficTag);

TypeId
TrafficTag::GetTypeId()
{
    static TypeId tid = TypeId("ns3::ene::TrafficTag")
                            .SetParent<Tag>()
                            .SetGroupName("Ene")
                            .AddConstructor<TrafficTag>();
    return tid;
}

void
TrafficTag::Offer(const Packet& packet, const TrafficAccount& account, uint32_t bytes)
{
    if (!account.link->HasPacketListeners())
    {
        return;
    }
    TrafficTag tag;
    if (packet.PeekPacketTag(tag) &&
        (tag.route == 0 || TrafficLedger::Of(tag).EndWait(packet, account)))
    {
        return;
    }
    const IpPiece piece = IpPiece::Read(packet, bytes);
    if (piece.discovery)
    {
        TakeOff(packet);
        return;
    }
    tag = TrafficTag();
    tag.link = account.link->GetId();
    tag.station = account.station;
    tag.downlink = account.downlink;
    tag.offeredAt = Simulator::Now().GetTimeStep();
    if (piece.datagram.empty())
    {
        tag.Notify(PacketReport::OFFERED, bytes);
    }
    else
    {
        TrafficLedger::Of(tag).Offer(tag, piece);
    }
    tag.PutOn(packet);
}

void
TrafficTag::Report(const Packet& packet, PacketReport::Event event, uint32_t bytes)
{
    TrafficTag tag;
    if (!packet.PeekPacketTag(tag) || tag.link >= ChannelList::GetNChannels())
    {
        return;
    }
    if (tag.serial == 0 && !tag.mayReturn)
    {
        tag.Notify(event, bytes);
    }
    else
    {
        TrafficLedger::Of(tag).Report(tag, packet.GetUid(), event, bytes);
    }
}

void
TrafficTag::PutOn(const Packet& packet) const
{
    TakeOff(packet);
    packet.AddPacketTag(*this);
}

void
TrafficTag::TakeOff(const Packet& packet)
{
    // ns-3 lets a tag be added to a constant packet, but not removed.
    TrafficTag tag;
    const_cast<Packet&>(packet).RemovePacketTag(tag);
}

void
TrafficTag::Notify(PacketReport::Event event, uint32_t bytes) const
{
    StaticCast<Link>(ChannelList::GetChannel(link))
        ->NotifyPacket({event, station, downlink, bytes, TimeStep(offeredAt)});
}

Ptr<Packet>
TrafficTag::CopyUnmarked(const Packet& packet)
{
    Ptr<Packet> copy = packet.Copy();
    TakeOff(*copy);
    return copy;
}

TypeId
TrafficTag::GetInstanceTypeId() const
{
    return GetTypeId();
}

uint32_t
TrafficTag::GetSerializedSize() const
{
    return 4 + 4 + 1 + 1 + 8 + 4 + 4;
}

void
TrafficTag::Serialize(TagBuffer buffer) const
{
    buffer.WriteU32(link);
    buffer.WriteU32(station);
    buffer.WriteU8(downlink);
    buffer.WriteU8(mayReturn);
    buffer.WriteU64(offeredAt);
    buffer.WriteU32(route);
    buffer.WriteU32(serial);
}

void
TrafficTag::Deserialize(TagBuffer buffer)
{
    link = buffer.ReadU32();
    station = buffer.ReadU32();
    downlink = buffer.ReadU8() != 0;
    mayReturn = buffer.ReadU8() != 0;
    offeredAt = buffer.ReadU64();
    route = buffer.ReadU32();
    serial = buffer.ReadU32();
}

void
TrafficTag::Print(std::ostream& out) const
{
    out << "link=" << link << " station=" << station << " downlink=" << downlink
        << " offeredAt=" << TimeStep(offeredAt);
}

} // namespace ns3::ene
