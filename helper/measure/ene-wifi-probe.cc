// SPDX-License-Identifier: GPL-2.0-only

#include "ene-wifi-probe.h"

#include "ene-traffic-ledger.h"

namespace ns3::ene
{

namespace
{

/// @return the devices through which these nodes belong to a station's network
std::vector<Ptr<NetDevice>>
ListMemberDevices(const Link& link, uint32_t station, const NodeContainer& nodes)
{
    std::vector<Ptr<NetDevice>> devices;
    for (auto node = nodes.Begin(); node != nodes.End(); ++node)
    {
        for (uint32_t i = 0; i < (*node)->GetNDevices(); ++i)
        {
            const auto device = DynamicCast<EthernetLikeDevice>((*node)->GetDevice(i));
            const auto account =
                device ? device->FindAccount([](const Node&) { return true; }) : std::nullopt;
            if (account && account->link == &link && account->station == station)
            {
                devices.emplace_back(device);
            }
        }
    }
    return devices;
}

bool
HasTagOfType(const Packet& packet, TypeId type)
{
    for (PacketTagIterator tags = packet.GetPacketTagIterator(); tags.HasNext();)
    {
        if (tags.Next().GetTypeId() == type)
        {
            return true;
        }
    }
    return false;
}

/// @param stamp the tag that each packet gets before a radio has it
void
ProbeBss(const Link& link, uint32_t station, TypeId stamp)
{
    const NodeContainer clients = link.GetFollowers(station);
    std::set<Address> addresses;
    for (const Ptr<NetDevice>& device : ListMemberDevices(link, station, clients))
    {
        addresses.insert(device->GetAddress());
    }
    for (const Ptr<NetDevice>& device :
         ListMemberDevices(link, station, NodeContainer(link.GetStationNode(station), clients)))
    {
        const bool isClient = addresses.count(device->GetAddress()) > 0;
        const Node::ProtocolHandler handler(
            [&link, station, stamp, isClient, addresses](Ptr<NetDevice>,
                                                         Ptr<const Packet> packet,
                                                         uint16_t protocol,
                                                         const Address& from,
                                                         const Address&,
                                                         NetDevice::PacketType) {
                constexpr uint16_t ARP = 0x0806;
                if (!HasTagOfType(*packet, stamp))
                {
                    TrafficLedger::Of(link).NoteFragmenting(station);
                }
                if (isClient && addresses.count(from) > 0 && protocol != ARP &&
                    !IpPiece::Read(*packet, packet->GetSize()).discovery)
                {
                    TrafficLedger::Of(link).NoteRelaying(station);
                }
            });
        device->GetNode()->RegisterProtocolHandler(handler, 0, device);
    }
}

} // namespace

void
AttachWifiProbes(const Link& link)
{
    // It is looked up by name, as it exists only where ns-3 has its wifi module.
    TypeId stamp;
    if (link.GetGateway() || !TypeId::LookupByNameFailSafe("ns3::ene::BssTag", &stamp))
    {
        return;
    }
    for (uint32_t n = 0; n < link.GetNStations(); ++n)
    {
        ProbeBss(link, n, stamp);
    }
}

} // namespace ns3::ene
