// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_IP_PIECE_H
#define ENE_IP_PIECE_H

#include "ns3/packet.h"

#include <string>

namespace ns3::ene
{

/// What the meter reads in a packet's IP header, for which it needs no internet module.
struct IpPiece
{
    /// @param bytes so many at the end of the packet are above the link's own headers
    static IpPiece Read(const Packet& packet, uint32_t bytes);

    /// What it counts for. The fragments of a datagram add up to the size that it had whole.
    uint32_t bytes{0};
    bool discovery{false};  //!< It belongs to IPv6's neighbour discovery, which is not traffic
    std::string datagram{}; //!< The same for all fragments of a datagram; empty if it is whole
    uint32_t total{0};      //!< The size of the datagram, if this is its last fragment
    bool ipv6{false};       //!< Whether it is an IPv6 packet
};

} // namespace ns3::ene

#endif // ENE_IP_PIECE_H
