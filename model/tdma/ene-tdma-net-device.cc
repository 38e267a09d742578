// SPDX-License-Identifier: GPL-2.0-only

#include "ene-tdma-net-device.h"

#include "ene-outbox.h"

#include "ns3/ene-tdma-link.h"
#include "ns3/ethernet-header.h"
#include "ns3/net-device-queue-interface.h"
#include "ns3/object-vector.h"
#include "ns3/queue-item.h"
#include "ns3/uinteger.h"

namespace ns3::ene
{

NS_OBJECT_ENSURE_REGISTERED(TdmaNetDevice);

TypeId
TdmaNetDevice::GetTypeId()
{
    using Device = TdmaNetDevice;
    static TypeId tid =
        TypeId("ns3::ene::TdmaNetDevice")
            .SetParent<NetDevice>()
            .SetGroupName("Ene")
            .AddConstructor<Device>()
            .AddAttribute("Mtu",
                          "The largest payload in bytes.",
                          UintegerValue(1500),
                          MakeUintegerAccessor(&Device::SetMtu, &Device::GetMtu),
                          MakeUintegerChecker<uint16_t>(1))
            .AddAttribute("MaxRetries",
                          "How often a packet in a lost frame is sent again.",
                          UintegerValue(7),
                          MakeUintegerAccessor(&Device::m_maxRetries),
                          MakeUintegerChecker<uint32_t>())
            .AddAttribute("Phys",
                          "A station's radio, or the gateway's for each channel.",
                          ObjectVectorValue(),
                          MakeObjectVectorAccessor(&Device::m_phys),
                          MakeObjectVectorChecker<TdmaPhy>())
            .AddAttribute("TxQueues",
                          "A station's queue, or the gateway's for each station.",
                          ObjectVectorValue(),
                          MakeObjectVectorAccessor(&Device::m_queues),
                          MakeObjectVectorChecker<Queue<Packet>>())
            .AddTraceSource("MacTx",
                            "A packet came from the layer above.",
                            MakeTraceSourceAccessor(&Device::m_macTxTrace),
                            "ns3::Packet::TracedCallback")
            .AddTraceSource(
                "MacTxDrop",
                "A packet was dropped: queue full, too big, no such station, or out of retries.",
                MakeTraceSourceAccessor(&Device::m_macTxDropTrace),
                "ns3::Packet::TracedCallback")
            .AddTraceSource("MacRx",
                            "A packet for this device goes to the layer above.",
                            MakeTraceSourceAccessor(&Device::m_macRxTrace),
                            "ns3::Packet::TracedCallback")
            .AddTraceSource("MacPromiscRx",
                            "A packet was received, for this device or not.",
                            MakeTraceSourceAccessor(&Device::m_macPromiscRxTrace),
                            "ns3::Packet::TracedCallback")
            .AddTraceSource("Sniffer",
                            "A packet was sent, or received for this device.",
                            MakeTraceSourceAccessor(&Device::m_snifferTrace),
                            "ns3::Packet::TracedCallback")
            .AddTraceSource("PromiscSniffer",
                            "A packet was sent or received.",
                            MakeTraceSourceAccessor(&Device::m_promiscSnifferTrace),
                            "ns3::Packet::TracedCallback");
    return tid;
}

TdmaNetDevice::TdmaNetDevice()
    : m_address(Mac48Address::Allocate())
{
}

TdmaNetDevice::~TdmaNetDevice() = default;

void
TdmaNetDevice::Attach(Ptr<TdmaLink> link,
                      bool gateway,
                      const ObjectFactory& phy,
                      const ObjectFactory& queue)
{
    m_link = link;
    m_gateway = gateway;
    for (uint32_t m = 0; m < (gateway ? link->GetNChannels() : 1); ++m)
    {
        m_phys.push_back(phy.Create<TdmaPhy>());
        m_phys.back()->SetDevice(this);
        m_phys.back()->SetChannel(link->GetSpectrumChannel());
    }
    for (uint32_t n = 0; n < (gateway ? link->GetNStations() : 1); ++n)
    {
        m_queues.push_back(queue.Create<Queue<Packet>>());
        m_outboxes.emplace_back(m_queues.back(), m_macTxDropTrace);
    }
    EnableFlowControl();
    m_linkChange();
}

void
TdmaNetDevice::EnableFlowControl()
{
    // The gateway stops each station's traffic separately, so that an absent station holds up no
    // other. Its one extra transmit queue, for group addresses, is never stopped.
    const size_t count = m_queues.size();
    const auto control = CreateObjectWithAttributes<NetDeviceQueueInterface>(
        "NTxQueues",
        UintegerValue(count + (m_gateway ? 1 : 0)));
    for (size_t i = 0; i < count; ++i)
    {
        control->GetTxQueue(i)->ConnectQueueTraces(m_queues[i]);
    }
    if (m_gateway)
    {
        control->SetSelectQueueCallback([this, count](Ptr<QueueItem> item) -> size_t {
            const auto packet = DynamicCast<QueueDiscItem>(item);
            if (!packet || !Mac48Address::IsMatchingType(packet->GetAddress()))
            {
                return count;
            }
            return m_link->FindAddress(Mac48Address::ConvertFrom(packet->GetAddress()))
                .value_or(count);
        });
    }
    AggregateObject(control);
}

bool
TdmaNetDevice::Send(Ptr<Packet> packet, const Address& destination, uint16_t protocol)
{
    return SendFrom(packet, m_address, destination, protocol);
}

bool
TdmaNetDevice::SendFrom(Ptr<Packet> packet,
                        const Address& source,
                        const Address& destination,
                        uint16_t protocol)
{
    const bool fits = packet->GetSize() <= m_mtu;
    EthernetHeader header(false);
    header.SetSource(Mac48Address::ConvertFrom(source));
    header.SetDestination(Mac48Address::ConvertFrom(destination));
    header.SetLengthType(protocol);
    packet->AddHeader(header);
    m_macTxTrace(packet);
    if (!fits || !m_link || (!m_gateway && header.GetSource() != m_address))
    {
        m_macTxDropTrace(packet);
        return false;
    }
    return m_gateway ? Distribute(packet, header.GetSource(), header.GetDestination())
                     : m_outboxes[0].Push(packet);
}

bool
TdmaNetDevice::Distribute(Ptr<Packet> packet, Mac48Address source, Mac48Address destination)
{
    if (destination.IsGroup())
    {
        const auto sender = m_link->FindAddress(source);
        bool queued = false;
        for (uint32_t n = 0; n < m_outboxes.size(); ++n)
        {
            queued |= sender != n && m_outboxes[n].Push(packet->Copy());
        }
        return queued;
    }
    if (const auto station = m_link->FindAddress(destination))
    {
        return m_outboxes[*station].Push(packet);
    }
    m_macTxDropTrace(packet);
    return false;
}

void
TdmaNetDevice::Sniff(Ptr<const Packet> packet) const
{
    m_snifferTrace(packet);
    m_promiscSnifferTrace(packet);
}

void
TdmaNetDevice::Receive(Ptr<const Packet> packet)
{
    const Ptr<Packet> payload = packet->Copy();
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
    if (m_gateway && (to.IsGroup() || m_link->FindAddress(to)))
    {
        Distribute(packet->Copy(), from, to);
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

Ptr<TdmaPhy>
TdmaNetDevice::GetPhy(uint32_t channel) const
{
    Require(channel < m_phys.size(), "this device has no radio ", channel);
    return m_phys[channel];
}

const std::vector<Ptr<Queue<Packet>>>&
TdmaNetDevice::GetQueues() const
{
    return m_queues;
}

void
TdmaNetDevice::SetIfIndex(uint32_t index)
{
    m_ifIndex = index;
}

uint32_t
TdmaNetDevice::GetIfIndex() const
{
    return m_ifIndex;
}

Ptr<Channel>
TdmaNetDevice::GetChannel() const
{
    return m_link;
}

void
TdmaNetDevice::SetAddress(Address address)
{
    m_address = Mac48Address::ConvertFrom(address);
    if (m_link)
    {
        m_link->IndexAddresses();
    }
}

Address
TdmaNetDevice::GetAddress() const
{
    return m_address;
}

bool
TdmaNetDevice::SetMtu(uint16_t mtu)
{
    m_mtu = mtu;
    return true;
}

uint16_t
TdmaNetDevice::GetMtu() const
{
    return m_mtu;
}

bool
TdmaNetDevice::IsLinkUp() const
{
    return m_link != nullptr;
}

void
TdmaNetDevice::AddLinkChangeCallback(Callback<void> callback)
{
    m_linkChange.ConnectWithoutContext(callback);
}

bool
TdmaNetDevice::IsBroadcast() const
{
    return true;
}

Address
TdmaNetDevice::GetBroadcast() const
{
    return Mac48Address::GetBroadcast();
}

bool
TdmaNetDevice::IsMulticast() const
{
    return true;
}

Address
TdmaNetDevice::GetMulticast(Ipv4Address group) const
{
    return Mac48Address::GetMulticast(group);
}

Address
TdmaNetDevice::GetMulticast(Ipv6Address group) const
{
    return Mac48Address::GetMulticast(group);
}

bool
TdmaNetDevice::IsBridge() const
{
    return false;
}

bool
TdmaNetDevice::IsPointToPoint() const
{
    return false;
}

Ptr<Node>
TdmaNetDevice::GetNode() const
{
    return m_node;
}

void
TdmaNetDevice::SetNode(Ptr<Node> node)
{
    m_node = node;
}

bool
TdmaNetDevice::NeedsArp() const
{
    return true;
}

void
TdmaNetDevice::SetReceiveCallback(ReceiveCallback callback)
{
    m_receive = callback;
}

void
TdmaNetDevice::SetPromiscReceiveCallback(PromiscReceiveCallback callback)
{
    m_promiscReceive = callback;
}

bool
TdmaNetDevice::SupportsSendFrom() const
{
    return m_gateway;
}

void
TdmaNetDevice::DoDispose()
{
    for (const auto& phy : m_phys)
    {
        phy->Dispose();
    }
    m_phys.clear();
    m_outboxes.clear();
    m_queues.clear();
    m_node = nullptr;
    m_link = nullptr;
    m_receive.Nullify();
    m_promiscReceive.Nullify();
    m_linkChange = {};
    NetDevice::DoDispose();
}

} // namespace ns3::ene
