// SPDX-License-Identifier: GPL-2.0-only

#include "ene-ip-probe.h"

#include "ene-traffic-ledger.h"

#include "ns3/arp-cache.h"
#include "ns3/arp-l3-protocol.h"
#include "ns3/icmpv6-l4-protocol.h"
#include "ns3/ipv4-interface.h"
#include "ns3/ipv4-l3-protocol.h"
#include "ns3/ipv6-interface.h"
#include "ns3/ipv6-l3-protocol.h"
#include "ns3/ndisc-cache.h"
#include "ns3/queue-disc.h"
#include "ns3/traffic-control-layer.h"

#include <map>

namespace ns3::ene
{

namespace
{

/// Is aggregated to a node, so that the node gets its probes only once.
class IpProbeMark : public Object
{
  public:
    static TypeId GetTypeId()
    {
        static TypeId tid = TypeId("ns3::ene::IpProbeMark").SetParent<Object>().SetGroupName("Ene");
        return tid;
    }
};

void
ReportIpDrop(Ptr<const Packet> packet)
{
    TrafficTag::Report(*packet, PacketReport::DROPPED, packet->GetSize());
}

/// Tells the ledger of the packets in a device's queue disc, which have their next hop's address.
class QueueDiscProbe
{
  public:
    static void Attach(QueueDisc& disc, const EthernetLikeDevice& device)
    {
        using Observer = Callback<void, Ptr<const QueueDiscItem>>;
        const auto probe = std::make_shared<QueueDiscProbe>(device);
        disc.TraceConnectWithoutContext("Enqueue", Observer([probe](Ptr<const QueueDiscItem> item) {
                                            probe->EndWait(*item);
                                        }));
        disc.TraceConnectWithoutContext("Drop", Observer([probe](Ptr<const QueueDiscItem> item) {
                                            probe->EndWait(*item); // it may not have been enqueued
                                            TrafficTag::Report(*item->GetPacket(),
                                                               PacketReport::DROPPED,
                                                               item->GetSize());
                                        }));
    }

    explicit QueueDiscProbe(const EthernetLikeDevice& device)
        : m_device(device)
    {
    }

  private:
    static bool HasAddress(const Node& node, const Address& address)
    {
        for (uint32_t i = 0; i < node.GetNDevices(); ++i)
        {
            if (node.GetDevice(i)->GetAddress() == address)
            {
                return true;
            }
        }
        return false;
    }

    void EndWait(const QueueDiscItem& item)
    {
        if (TrafficTag tag; item.GetPacket()->PeekPacketTag(tag) && tag.route != 0)
        {
            const auto [entry, isNew] = m_accounts.try_emplace(item.GetAddress());
            if (isNew)
            {
                entry->second = m_device.FindAccount(
                    [&item](const Node& node) { return HasAddress(node, item.GetAddress()); });
            }
            TrafficLedger::Of(tag).EndWait(*item.GetPacket(), entry->second);
        }
    }

    const EthernetLikeDevice& m_device;
    std::map<Address, std::optional<TrafficAccount>> m_accounts; //!< By the next hop
};

/// ARP traces what it drops, so its limits need not be known.
void
SetWaitingLimits(const Ipv4L3Protocol& /* ip */,
                 uint32_t /* interface */,
                 TrafficLedger::Route& /* route */)
{
}

void
SetWaitingLimits(const Ipv6L3Protocol& ip, uint32_t interface, TrafficLedger::Route& route)
{
    const Ptr<Icmpv6L4Protocol> icmp = ip.GetIcmpv6();
    if (const Ptr<NdiscCache> cache = ip.GetInterface(interface)->GetNdiscCache())
    {
        const int64_t tries =
            std::max(icmp->GetMaxMulticastSolicit(), icmp->GetMaxUnicastSolicit());
        route.mostWaiting = std::max(1U, cache->GetUnresQlen());
        route.longestWait = icmp->GetRetransmissionTime() * (tries + 1);
    }
}

/// Hands what one node sends or forwards with one version of IP to the ledgers of its links.
template <typename Ip, typename Header>
class SendingProbe
{
  public:
    /// @tparam Base the type by which the trace sources name @p ip
    template <typename Base>
    static void Attach(Ip& ip)
    {
        using Marker = Callback<void, const Header&, Ptr<const Packet>, uint32_t>;
        using Observer = Callback<void, Ptr<const Packet>, Ptr<Base>, uint32_t>;
        const auto probe = std::make_shared<SendingProbe>(ip);
        for (const bool forwarded : {false, true})
        {
            ip.TraceConnectWithoutContext(
                forwarded ? "UnicastForward" : "SendOutgoing",
                Marker([probe, forwarded](const Header& header, Ptr<const Packet> p, uint32_t out) {
                    probe->Mark(header, *p, out, forwarded);
                }));
        }
        ip.TraceConnectWithoutContext("Rx",
                                      Observer([probe](Ptr<const Packet>, Ptr<Base>, uint32_t in) {
                                          probe->m_latestInput = in;
                                      }));
        ip.TraceConnectWithoutContext("Tx",
                                      Observer([](Ptr<const Packet> packet, Ptr<Base>, uint32_t) {
                                          if (TrafficTag tag;
                                              packet->PeekPacketTag(tag) && tag.route != 0)
                                          {
                                              TrafficLedger::Of(tag).BeginWait(*packet);
                                          }
                                      }));
    }

    explicit SendingProbe(Ip& ip)
        : m_ip(ip)
    {
    }

  private:
    using Destination = decltype(Header().GetDestination());

    static bool HasAddress(const Node& node, const Destination& address)
    {
        const auto ip = node.GetObject<Ip>();
        return ip && ip->GetInterfaceForAddress(address) >= 0;
    }

    /// @return the measured link that this interface is on, if any
    const Link* FindLink(uint32_t interface) const
    {
        const auto device = DynamicCast<EthernetLikeDevice>(m_ip.GetNetDevice(interface));
        const auto account =
            device ? device->FindAccount([](const Node&) { return true; }) : std::nullopt;
        return account && account->link->HasPacketListeners() ? account->link : nullptr;
    }

    TrafficLedger::Route MakeRoute(uint32_t interface, const Destination& destination) const
    {
        TrafficLedger::Route route;
        route.account =
            StaticCast<EthernetLikeDevice>(m_ip.GetNetDevice(interface))
                ->FindAccount([&](const Node& node) { return HasAddress(node, destination); });
        if (!route.account) // some station will route it
        {
            route.mayReturn = !destination.IsMulticast();
        }
        else if (!route.account->downlink)
        {
            const Link& link = *route.account->link;
            const Ptr<Node> hub =
                link.GetGateway() ? link.GetGateway() : link.GetStationNode(route.account->station);
            route.mayReturn = !destination.IsMulticast() && hub->GetObject<Ip>() &&
                              !HasAddress(*hub, destination);
            // If the access point drops all of them, no client's Wi-Fi probe will notice any.
            const NodeContainer clients = link.GetFollowers(route.account->station);
            if (std::any_of(clients.Begin(), clients.End(), [&](const Ptr<Node>& client) {
                    return HasAddress(*client, destination);
                }))
            {
                TrafficLedger::Of(link).NoteRelaying(route.account->station);
            }
        }
        SetWaitingLimits(m_ip, interface, route);
        return route;
    }

    void Mark(const Header& header, const Packet& packet, uint32_t interface, bool forwarded)
    {
        TrafficTag::TakeOff(packet); // ICMP sends back packets that were marked on their way out
        const Link* link = FindLink(interface);
        const Destination destination = header.GetDestination();
        if (link && m_ip.GetInterfaceForAddress(destination) < 0)
        {
            TrafficLedger& ledger = TrafficLedger::Of(*link);
            uint32_t& route = m_routes[{interface, destination}];
            if (route == 0)
            {
                route = ledger.AddRoute(MakeRoute(interface, destination));
            }
            const bool fits = packet.GetSize() + header.GetSerializedSize() <=
                              m_ip.GetNetDevice(interface)->GetMtu();
            if (ledger.Mark(packet, route, forwarded && fits))
            {
                return;
            }
        }
        if (forwarded)
        {
            for (const Link* crossed : {FindLink(m_latestInput), link})
            {
                if (crossed)
                {
                    TrafficLedger::Of(*crossed).NoteBeyondLink();
                }
            }
        }
    }

    Ip& m_ip;
    std::map<std::pair<uint32_t, Destination>, uint32_t> m_routes; //!< By interface and destination
    uint32_t m_latestInput{0}; //!< The interface on which the latest packet came in
};

void
ProbeNode(Ptr<Node> node)
{
    const auto control = node ? node->GetObject<TrafficControlLayer>() : nullptr;
    if (!control || node->GetObject<IpProbeMark>())
    {
        return;
    }
    node->AggregateObject(CreateObject<IpProbeMark>());
    control->TraceConnectWithoutContext("TcDrop", MakeCallback(&ReportIpDrop));
    for (uint32_t i = 0; i < node->GetNDevices(); ++i)
    {
        const auto device = DynamicCast<EthernetLikeDevice>(node->GetDevice(i));
        if (const auto disc = control->GetRootQueueDiscOnDevice(node->GetDevice(i)); disc && device)
        {
            QueueDiscProbe::Attach(*disc, *device);
        }
    }
    if (const auto ip = node->GetObject<Ipv4L3Protocol>())
    {
        SendingProbe<Ipv4L3Protocol, Ipv4Header>::Attach<Ipv4>(*ip);
        node->GetObject<ArpL3Protocol>()->TraceConnectWithoutContext("Drop",
                                                                     MakeCallback(&ReportIpDrop));
        for (uint32_t i = 0; i < ip->GetNInterfaces(); ++i)
        {
            if (const auto cache = ip->GetInterface(i)->GetArpCache())
            {
                cache->TraceConnectWithoutContext("Drop", MakeCallback(&ReportIpDrop));
            }
        }
    }
    if (const auto ip = node->GetObject<Ipv6L3Protocol>())
    {
        SendingProbe<Ipv6L3Protocol, Ipv6Header>::Attach<Ipv6>(*ip);
    }
}

} // namespace

void
AttachIpProbes(const Link& link)
{
    ProbeNode(link.GetGateway());
    for (uint32_t n = 0; n < link.GetNStations(); ++n)
    {
        const NodeContainer nodes(link.GetStationNode(n), link.GetFollowers(n));
        std::for_each(nodes.Begin(), nodes.End(), &ProbeNode);
    }
}

} // namespace ns3::ene
