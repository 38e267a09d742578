// SPDX-License-Identifier: GPL-2.0-only

#include "ene-reassembly.h"

#include "ns3/simulator.h"

namespace ns3::ene
{

namespace
{

/// @return for how long a receiver waits for the rest of a datagram
Time
GetReassemblyTimeout(bool ipv6)
{
    TypeId type;
    TypeId::AttributeInformation attribute;
    if (TypeId::LookupByNameFailSafe(ipv6 ? "ns3::Ipv6ExtensionFragment" : "ns3::Ipv4L3Protocol",
                                     &type) &&
        type.LookupAttributeByName("FragmentExpirationTimeout", &attribute))
    {
        return Time(attribute.initialValue->SerializeToString(attribute.checker));
    }
    return Seconds(ipv6 ? 60 : 30);
}

} // namespace

void
Reassembly::Offer(TrafficTag& tag, const IpPiece& piece)
{
    const Key key{piece.datagram, tag.station, tag.downlink};
    const auto [open, isNew] = m_open.try_emplace(key, m_serial + 1);
    if (isNew)
    {
        ++m_serial;
        m_datagrams[m_serial] = {key, tag, piece.ipv6};
    }
    tag.serial = open->second;
    Datagram& datagram = m_datagrams.at(tag.serial);
    datagram.offered += piece.bytes;
    datagram.total = std::max(datagram.total, piece.total);
    ++datagram.missing;
    if (datagram.offered == datagram.total) // IP may now use its identification again
    {
        m_open.erase(open);
    }
    datagram.tag.Notify(PacketReport::OFFERED, piece.bytes);
    if (datagram.dropped > 0)
    {
        datagram.tag.Notify(PacketReport::DROPPED, piece.bytes);
    }
}

void
Reassembly::Report(const TrafficTag& tag, PacketReport::Event event)
{
    const auto found = m_datagrams.find(tag.serial);
    if (found == m_datagrams.end())
    {
        return;
    }
    Datagram& datagram = found->second;
    bool whole = false;
    bool fateChanged = false; // of the datagram as a whole
    if (event == PacketReport::DROPPED)
    {
        ++datagram.dropped;
        fateChanged = datagram.dropped == 1;
    }
    else if (event == PacketReport::RECOVERED)
    {
        --datagram.dropped;
        fateChanged = datagram.dropped == 0;
    }
    else if (event == PacketReport::DELIVERED)
    {
        --datagram.missing;
        whole = datagram.missing == 0 && datagram.offered == datagram.total;
        fateChanged = whole;
    }

    if (fateChanged)
    {
        datagram.tag.Notify(event, datagram.offered);
    }
    if (whole)
    {
        m_datagrams.erase(found);
    }
    else if (!datagram.expires)
    {
        datagram.expires = true;
        Simulator::Schedule(GetReassemblyTimeout(datagram.ipv6),
                            &Reassembly::Expire,
                            this,
                            tag.serial);
    }
}

void
Reassembly::Expire(uint32_t serial)
{
    const auto found = m_datagrams.find(serial);
    if (found == m_datagrams.end())
    {
        return;
    }
    const Datagram& datagram = found->second;
    if (datagram.dropped == 0)
    {
        datagram.tag.Notify(PacketReport::DROPPED, datagram.offered);
    }
    if (const auto open = m_open.find(datagram.key); open != m_open.end() && open->second == serial)
    {
        m_open.erase(open);
    }
    m_datagrams.erase(found);
}

} // namespace ns3::ene
