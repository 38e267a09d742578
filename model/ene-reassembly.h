// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_REASSEMBLY_H
#define ENE_REASSEMBLY_H

#include "ene-ip-piece.h"
#include "ene-traffic-tag.h"

#include <map>
#include <tuple>

namespace ns3::ene
{

/**
 * Turns the events of IP fragments into those of their datagram. That is delivered when all of its
 * fragments are, and dropped as a whole when one of them is.
 */
class Reassembly
{
  public:
    /// Reports a fragment as offered, and gives its @p tag the number of its datagram.
    void Offer(TrafficTag& tag, const IpPiece& piece);
    /// Takes a later event of a fragment.
    void Report(const TrafficTag& tag, PacketReport::Event event);

  private:
    /// A datagram's name, station and direction.
    using Key = std::tuple<std::string, uint32_t, bool>;

    struct Datagram
    {
        Key key;
        TrafficTag tag;      //!< Of its first fragment
        bool ipv6{false};    //!< Which decides how long its receiver waits
        uint32_t offered{0}; //!< In bytes
        uint32_t total{0};   //!< Its size, once its last fragment has told that
        uint32_t missing{0}; //!< The fragments that were offered and have not arrived
        uint32_t dropped{0}; //!< Those that were dropped
        bool expires{false}; //!< Whether Expire has been scheduled
    };

    /// Gives up a datagram that is still not whole, as its receiver does.
    void Expire(uint32_t serial);

    std::map<uint32_t, Datagram> m_datagrams; //!< By their numbers
    std::map<Key, uint32_t> m_open;           //!< Those of which more fragments are to be offered
    uint32_t m_serial{0};
};

} // namespace ns3::ene

#endif // ENE_REASSEMBLY_H
