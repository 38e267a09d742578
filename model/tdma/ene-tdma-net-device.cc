// SPDX-License-Identifier: GPL-2.0-only

#include "ene-tdma-net-device.h"

#include "ene-outbox.h"
#include "ene-tdma-marks.h"
#include "ene-traffic-tag.h"

#include "ns3/object-vector.h"
#include "ns3/pointer.h"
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
            .AddAttribute(
                "ReceiveErrorModel",
                "Discards packets that have arrived. As on ns-3's other devices they are not sent "
                "again. It does not see padding.",
                PointerValue(),
                MakePointerAccessor(&Device::m_receiveErrorModel),
                MakePointerChecker<ErrorModel>())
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
            .AddTraceSource("PhyRxDrop",
                            "The receive error model has discarded a packet.",
                            MakeTraceSourceAccessor(&Device::m_phyRxDropTrace),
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
    m_macTxDropTrace.ConnectWithoutContext(
        Callback<void, Ptr<const Packet>>([](Ptr<const Packet> packet) {
            TrafficTag::Report(*packet, PacketReport::DROPPED, packet->GetSize() - HEADER_BYTES);
        }));
}

TdmaNetDevice::~TdmaNetDevice() = default;

void
TdmaNetDevice::Attach(Ptr<Link> link,
                      Ptr<TdmaNetDevice> gateway,
                      std::vector<Ptr<TdmaPhy>> phys,
                      const ObjectFactory& queue)
{
    m_link = link;
    m_gateway = !gateway;
    if (gateway)
    {
        m_station = gateway->m_peers.size();
        m_peers = {gateway};
        gateway->m_peers.emplace_back(this);
        gateway->m_addresses[m_address] = m_station;
    }
    m_phys = std::move(phys);
    for (const auto& phy : m_phys)
    {
        phy->SetDevice(this);
    }
    for (uint32_t n = 0; n < (m_gateway ? link->GetNStations() : 1); ++n)
    {
        m_queues.push_back(queue.Create<Queue<Packet>>());
        m_outboxes.emplace_back(m_queues.back(), m_macTxDropTrace, m_maxRetries);
    }
    EnableFlowControl();
    m_linkChange();
}

Outbox&
TdmaNetDevice::GetOutbox(uint32_t peer)
{
    return m_outboxes.at(peer);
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

Ptr<Channel>
TdmaNetDevice::GetChannel() const
{
    return m_link;
}

void
TdmaNetDevice::SetAddress(Address address)
{
    m_address = Mac48Address::ConvertFrom(address);
    if (m_link && !m_gateway)
    {
        TdmaNetDevice& gateway = *m_peers[0];
        gateway.m_addresses.clear();
        for (const auto& station : gateway.m_peers)
        {
            gateway.m_addresses[station->m_address] = station->m_station;
        }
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
    TdmaMarks::mtu.Set();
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
    m_peers.clear();
    m_outboxes.clear();
    m_queues.clear();
    m_link = nullptr;
    m_receiveErrorModel = nullptr;
    m_promiscReceive.Nullify();
    m_linkChange = {};
    EthernetLikeDevice::DoDispose();
}

} // namespace ns3::ene
