// SPDX-License-Identifier: GPL-2.0-only

#include "ene-ip-piece.h"

#include <array>

namespace ns3::ene
{

namespace
{

constexpr uint32_t IPV4_HEADER_BYTES = 20;
constexpr uint32_t IPV6_HEADER_BYTES = 40;
constexpr uint32_t IPV6_FRAGMENT_HEADER_BYTES = 8;

uint32_t
ReadNetworkWord(const uint8_t* bytes)
{
    return 256U * bytes[0] + bytes[1];
}

IpPiece
ReadIpv4Piece(const uint8_t* header, uint32_t bytes)
{
    const uint32_t offset = 8 * (ReadNetworkWord(header + 6) & 0x1fffU);
    const bool more = (header[6] & 0x20U) != 0;
    IpPiece piece{bytes};
    if (offset > 0 || more)
    {
        piece.bytes -= offset > 0 ? IPV4_HEADER_BYTES : 0;
        piece.total = more ? 0 : offset + bytes;
        piece.datagram.assign(header + 12, header + 20); // the addresses
        piece.datagram.append(header + 4, header + 6);   // the identification
        piece.datagram.append(header + 9, header + 10);  // the protocol
    }
    return piece;
}

IpPiece
ReadIpv6Piece(const uint8_t* header, uint32_t bytes)
{
    constexpr uint8_t FRAGMENT = 44;
    constexpr uint8_t ICMP = 58;
    constexpr uint8_t ROUTER_SOLICITATION = 133;
    constexpr uint8_t REDIRECT = 137;
    const uint8_t* next = header + IPV6_HEADER_BYTES;
    IpPiece piece{bytes};
    piece.ipv6 = true;
    piece.discovery = header[6] == ICMP && next[0] >= ROUTER_SOLICITATION && next[0] <= REDIRECT;
    if (header[6] == FRAGMENT && bytes >= IPV6_HEADER_BYTES + IPV6_FRAGMENT_HEADER_BYTES)
    {
        const uint32_t offset = ReadNetworkWord(next + 2) & 0xfff8U;
        const bool more = (next[3] & 1U) != 0;
        piece.bytes -= IPV6_FRAGMENT_HEADER_BYTES + (offset > 0 ? IPV6_HEADER_BYTES : 0);
        piece.total = more ? 0 : offset + bytes - IPV6_FRAGMENT_HEADER_BYTES;
        piece.datagram.assign(header + 8, header + 40); // the addresses
        piece.datagram.append(next + 4, next + 8);      // the identification
    }
    return piece;
}

} // namespace

IpPiece
IpPiece::Read(const Packet& packet, uint32_t bytes)
{
    constexpr uint32_t LONGEST_LINK_HEADER = 16;
    constexpr uint32_t NEEDED = IPV6_HEADER_BYTES + IPV6_FRAGMENT_HEADER_BYTES;
    const uint32_t start = packet.GetSize() - bytes;
    if (start > LONGEST_LINK_HEADER || bytes < IPV4_HEADER_BYTES)
    {
        return {bytes};
    }
    std::array<uint8_t, LONGEST_LINK_HEADER + NEEDED> data{};
    packet.CopyData(data.data(), start + NEEDED);
    // A header is known by its version, and by giving the packet's true length.
    const uint8_t* header = data.data() + start;
    constexpr uint8_t IPV4_WITHOUT_OPTIONS = 0x45;
    if (header[0] == IPV4_WITHOUT_OPTIONS && ReadNetworkWord(header + 2) == bytes)
    {
        return ReadIpv4Piece(header, bytes);
    }
    if (header[0] / 16 == 6 && ReadNetworkWord(header + 4) + IPV6_HEADER_BYTES == bytes)
    {
        return ReadIpv6Piece(header, bytes);
    }
    return {bytes};
}

} // namespace ns3::ene
