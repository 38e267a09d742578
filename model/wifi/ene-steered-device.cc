// SPDX-License-Identifier: GPL-2.0-only

#include "ene-steered-device.h"

#include "ene-traffic-tag.h"
#include "ene-warning.h"
#include "ene-wifi-constants.h"

#include "ns3/log.h"
#include "ns3/node.h"
#include "ns3/simulator.h"

#include <algorithm>
#include <utility>

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneSteeredDevice");
NS_OBJECT_ENSURE_REGISTERED(SteeredDevice);

namespace
{

/// While the BSS is silent: as many as a radio's queue holds by default.
constexpr size_t MOST_WAITING = 500;

} // namespace

TypeId
SteeredDevice::GetTypeId()
{
    static TypeId tid =
        TypeId("ns3::ene::SteeredDevice").SetParent<NetDevice>().SetGroupName("Ene");
    return tid;
}

void
SteeredDevice::Attach(Ptr<Bss> bss, const std::vector<Ptr<WifiNetDevice>>& radios)
{
    m_bss = bss;
    for (const auto& radio : radios)
    {
        m_radios.push_back(Create<BssRadio>(radio));
        radio->SetReceiveCallback(MakeCallback(&SteeredDevice::Receive, this));
        radio->GetMac()->TraceConnectWithoutContext(
            "AckedMpdu",
            MakeCallback(&SteeredDevice::NotifyAcknowledged, this));
        radio->GetMac()->TraceConnectWithoutContext(
            "DroppedMpdu",
            MakeCallback(&SteeredDevice::NotifyDropped, this));
        for (const AcIndex category : {AC_BE, AC_BK, AC_VI, AC_VO}) // for the policy DropOldest
        {
            radio->GetMac()->GetTxopQueue(category)->TraceConnectWithoutContext(
                "DropAfterDequeue",
                Callback<void, Ptr<const WifiMpdu>>([this](Ptr<const WifiMpdu> frame) {
                    NotifyDropped(WIFI_MAC_DROP_FAILED_ENQUEUE, frame);
                }));
        }
    }
    bss->Add(this);
}

const std::vector<Ptr<BssRadio>>&
SteeredDevice::GetRadios() const
{
    return m_radios;
}

bool
SteeredDevice::IsAccessPoint() const
{
    return m_bss->GetDevice(0) == this;
}

void
SteeredDevice::StopReordering()
{
    const int32_t channel = m_bss->GetChannelInUse();
    // The access point hears from each client, and a client from it alone.
    const size_t first = IsAccessPoint() ? 1 : 0;
    const size_t end = IsAccessPoint() ? m_bss->GetNDevices() : 1;
    for (size_t peer = first; peer < end; ++peer)
    {
        m_radios[channel]->StopWaitingFor(
            *StaticCast<SteeredDevice>(m_bss->GetDevice(peer))->m_radios[channel]);
    }
}

void
SteeredDevice::WithdrawPackets()
{
    for (BssRadio::Withdrawn& withdrawn : m_radios[m_bss->GetChannelInUse()]->WithdrawPackets())
    {
        AddressedPacket& content = withdrawn.content;
        // Only its acknowledgement may have been lost. A client's broadcast goes on from here.
        BssTag tag;
        const bool arrived = content.packet->PeekPacketTag(tag) && m_bss->HasArrived(tag);
        if (!arrived || (tag.group && IsAccessPoint()))
        {
            content.source = m_bss->FromRadio(content.source);
            content.destination = m_bss->FromRadio(content.destination);
            m_withdrawn.push_back(withdrawn);
        }
    }
    if (m_bss->CountUnassociated(m_bss->GetChannelInUse()) > 0)
    {
        m_radios[m_bss->GetChannelInUse()]->Resume(); // so that the clients can still associate
    }
}

void
SteeredDevice::Resume()
{
    if (m_bss->GetChannelInUse() == NO_CHANNEL)
    {
        return;
    }
    BssRadio& radio = *m_radios[m_bss->GetChannelInUse()];
    const auto withdrawn = std::exchange(m_withdrawn, {});
    for (const auto& [content, category] : withdrawn)
    {
        // A packet expires when it would have without the switch, or hopping would spare it that.
        const Ptr<WifiMacQueue> queue = radio.GetQueue(category);
        const Time lifetime = queue->GetMaxDelay();
        BssTag tag;
        const Time age =
            content.packet->PeekPacketTag(tag) ? Simulator::Now() - tag.queuedAt : Time();
        if (age < lifetime)
        {
            queue->SetMaxDelay(lifetime - age);
            Forward(content);
            queue->SetMaxDelay(lifetime);
        }
        else
        {
            m_bss->NotifyDropped(*content.packet, content.packet->GetSize());
        }
    }
    radio.Resume();
    const auto waiting = std::exchange(m_waiting, {});
    for (const AddressedPacket& content : waiting)
    {
        ForwardNew(content);
    }
    Refill();
}

void
SteeredDevice::Saturate(const std::vector<Mac48Address>& receivers)
{
    m_saturated = receivers;
    for (const auto& radio : m_radios)
    {
        for (const char* event : {"Dequeue", "Expired"})
        {
            radio->GetQueue(AC_BE)->TraceConnectWithoutContext(
                event,
                Callback<void, Ptr<const WifiMpdu>>([this](Ptr<const WifiMpdu>) { RefillSoon(); }));
        }
    }
}

void
SteeredDevice::RefillSoon()
{
    if (!m_refillDue && !m_saturated.empty())
    {
        m_refillDue = true;
        Simulator::ScheduleNow(&SteeredDevice::Refill, this);
    }
}

void
SteeredDevice::Refill()
{
    m_refillDue = false;
    if (!m_bss || m_bss->GetChannelInUse() == NO_CHANNEL || m_bss->IsSwitching())
    {
        return;
    }
    const Ptr<WifiMacQueue> queue = m_radios[m_bss->GetChannelInUse()]->GetQueue(AC_BE);
    const Mac48Address own = Mac48Address::ConvertFrom(GetAddress());
    for (const Mac48Address& receiver : m_saturated)
    {
        WifiMacHeader header(WIFI_MAC_QOSDATA);
        header.SetAddr1(m_bss->ToRadio(receiver));
        header.SetQosTid(0);
        const auto id =
            WifiMacQueueContainer::GetQueueId(Create<WifiMpdu>(Create<Packet>(), header));
        for (uint32_t i = queue->GetNPackets(id); i < wifi::GetBacklog(m_saturated.size()); ++i)
        {
            constexpr uint16_t EXPERIMENTAL_ETHERTYPE = 0x88b5;
            const auto packet = Create<Packet>(wifi::SATURATING_BYTES);
            m_bss->Stamp(*packet, receiver);
            Forward({packet, own, receiver, EXPERIMENTAL_ETHERTYPE});
        }
    }
}

bool
SteeredDevice::Forward(const AddressedPacket& content)
{
    const BssRadio& radio = *m_radios[m_bss->GetChannelInUse()];
    const Mac48Address destination = m_bss->ToRadio(content.destination);
    const uint64_t queued = radio.CountQueuedFrames();
    const uint32_t bytes = content.packet->GetSize();
    const bool sent = Address(content.source) == GetAddress()
                          ? radio.GetDevice()->Send(content.packet, destination, content.protocol)
                          : radio.GetDevice()->SendFrom(content.packet,
                                                        m_bss->ToRadio(content.source),
                                                        destination,
                                                        content.protocol);
    // A full queue of ns-3's MAC refuses a packet without firing any trace source.
    if (radio.CountQueuedFrames() == queued)
    {
        m_bss->NotifyDropped(*content.packet, bytes);
    }
    return sent;
}

bool
SteeredDevice::ForwardNew(const AddressedPacket& content)
{
    if (!m_allAssociated && !content.destination.IsGroup())
    {
        m_allAssociated = m_bss->CountUnassociated(m_bss->GetChannelInUse()) == 0;
        if (!m_allAssociated)
        {
            Warn(
                "a BSS has traffic while some of its clients are not associated, and their packets "
                "are lost: call BssHelper::WaitForAssociation before you start the traffic");
        }
    }
    m_bss->Stamp(*content.packet, content.destination);
    return Forward(content);
}

bool
SteeredDevice::SendFrom(Ptr<Packet> packet,
                        const Address& source,
                        const Address& destination,
                        uint16_t protocol)
{
    const AddressedPacket content{packet,
                                  Mac48Address::ConvertFrom(source),
                                  Mac48Address::ConvertFrom(destination),
                                  protocol};
    if (const auto account = FindAccount(nullptr); account && protocol != ARP_PROTOCOL)
    {
        TrafficTag::Offer(*packet, *account, packet->GetSize());
    }
    if (m_bss->GetChannelInUse() != NO_CHANNEL)
    {
        return ForwardNew(content);
    }
    if (m_waiting.size() >= MOST_WAITING)
    {
        NS_LOG_INFO("drops a packet, as its BSS is silent and its queue is full");
        TrafficTag::Report(*packet, PacketReport::DROPPED, packet->GetSize());
        return false;
    }
    m_waiting.push_back(content);
    return true;
}

void
SteeredDevice::NotifyAcknowledged(Ptr<const WifiMpdu> frame)
{
    if (!frame->GetHeader().HasData() || frame->IsFragment())
    {
        return;
    }
    for (const AddressedPacket& content : Unpack(*frame))
    {
        // A packet from one client to another has a second hop to go.
        const bool lastHop = IsAccessPoint() || !m_bss->HasRadio(content.destination) ||
                             content.destination == frame->GetHeader().GetAddr1();
        if (lastHop)
        {
            m_bss->NotifyAcknowledged(*content.packet);
        }
    }
}

void
SteeredDevice::NotifyDropped(WifiMacDropReason /* reason */, Ptr<const WifiMpdu> frame)
{
    if (!m_bss || !frame->GetHeader().HasData() || frame->IsFragment())
    {
        return;
    }
    for (const AddressedPacket& content : Unpack(*frame))
    {
        m_bss->NotifyDropped(*content.packet, content.packet->GetSize());
    }
}

std::optional<TrafficAccount>
SteeredDevice::FindAccount(const std::function<bool(const Node&)>& /* isDestination */) const
{
    if (!m_bss->link)
    {
        return std::nullopt;
    }
    return TrafficAccount{m_bss->link, m_bss->station, IsAccessPoint()};
}

bool
SteeredDevice::Receive(Ptr<NetDevice> /* radio */,
                       Ptr<const Packet> packet,
                       uint16_t protocol,
                       const Address& source)
{
    m_bss->NotifyArrived(*packet);
    return m_receive(this,
                     TrafficTag::CopyUnmarked(*packet),
                     protocol,
                     m_bss->FromRadio(Mac48Address::ConvertFrom(source)));
}

bool
SteeredDevice::Overhear(Ptr<NetDevice> /* radio */,
                        Ptr<const Packet> packet,
                        uint16_t protocol,
                        const Address& source,
                        const Address& destination,
                        PacketType type)
{
    const Mac48Address from = m_bss->FromRadio(Mac48Address::ConvertFrom(source));
    const Mac48Address to = m_bss->FromRadio(Mac48Address::ConvertFrom(destination));
    // What an access point hears for a host behind its bridge has arrived too.
    if (type == PACKET_OTHERHOST && IsAccessPoint() && !m_bss->HasRadio(to))
    {
        m_bss->NotifyArrived(*packet);
    }
    return m_overhear(this, TrafficTag::CopyUnmarked(*packet), protocol, from, to, type);
}

void
SteeredDevice::SetPromiscReceiveCallback(PromiscReceiveCallback callback)
{
    m_overhear = callback;
    for (const auto& radio : m_radios)
    {
        radio->GetDevice()->SetPromiscReceiveCallback(MakeCallback(&SteeredDevice::Overhear, this));
    }
}

Ptr<Channel>
SteeredDevice::GetChannel() const
{
    return m_bss;
}

void
SteeredDevice::SetAddress(Address /* address */)
{
    throw Error("the address of a device of a BSS is that of its first radio, and cannot be set");
}

Address
SteeredDevice::GetAddress() const
{
    return m_radios[0]->GetAddress();
}

bool
SteeredDevice::SetMtu(uint16_t mtu)
{
    return std::all_of(m_radios.begin(), m_radios.end(), [mtu](const auto& radio) {
        return radio->GetDevice()->SetMtu(mtu);
    });
}

uint16_t
SteeredDevice::GetMtu() const
{
    return m_radios[0]->GetDevice()->GetMtu();
}

bool
SteeredDevice::IsLinkUp() const
{
    return true;
}

void
SteeredDevice::AddLinkChangeCallback(Callback<void> /* callback */)
{
}

bool
SteeredDevice::SupportsSendFrom() const
{
    return m_radios[0]->GetDevice()->SupportsSendFrom();
}

void
SteeredDevice::DoDispose()
{
    m_bss = nullptr;
    m_withdrawn.clear();
    m_waiting.clear();
    m_overhear = {};
    EthernetLikeDevice::DoDispose();
}

} // namespace ns3::ene
