// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_TRAFFIC_LEDGER_H
#define ENE_TRAFFIC_LEDGER_H

#include "ene-reassembly.h"

#include <deque>
#include <set>

namespace ns3::ene
{

/// What the meter cannot see of a network's traffic.
struct BlindSpots
{
    std::set<uint32_t> relaying;    //!< The stations that relay between their Wi-Fi clients
    std::set<uint32_t> fragmenting; //!< Those whose Wi-Fi radios send packets in fragments
    bool unassignedLosses{false};   //!< The gateway has lost packets, and for whom is not known
    bool beyondLink{false};         //!< Packets are routed from or to other networks
};

/**
 * Follows the IP packets of one link whose TrafficTag alone does not tell what to report: those
 * that wait for the address of their next hop, fragments, and those that a router sends over the
 * link again. It is aggregated to the link.
 */
class TrafficLedger : public Object
{
  public:
    /// The way of one node's packets to one IP address.
    struct Route
    {
        /// Whose traffic they are, if the address tells. Otherwise their next hop will.
        std::optional<TrafficAccount> account;
        bool mayReturn{false}; //!< They go to a router, which may send them over the link again
        /// Neighbour discovery drops packets without a trace. It keeps so many, for so long.
        size_t mostWaiting{SIZE_MAX};
        std::optional<Time> longestWait{}; //!< See mostWaiting
    };

    /// @return the type
    static TypeId GetTypeId();
    /// @return the ledger of this link, which is made when it is first asked for
    static TrafficLedger& Of(const Link& link);
    /// @return the ledger of a marked packet's link
    static TrafficLedger& Of(const TrafficTag& tag);

    /// @return the number of a new route
    uint32_t AddRoute(const Route& route);
    /**
     * Marks a packet that IP is about to send on this route.
     * @param mayGoOn whether IP forwards it in one piece, so that it may be one that is on its way
     * @return whether it is: it has just come over this link, and goes on as the same packet
     */
    bool Mark(const Packet& packet, uint32_t route, bool mayGoOn);
    /// IP hands down the packet that was marked last, or a fragment of it, with its header.
    void BeginWait(const Packet& packet);
    /**
     * A marked packet has the address of its next hop. Reports it as offered.
     * @param account nothing if it goes to all stations, whose copies the device will offer
     * @return whether it has been counted
     */
    bool EndWait(const Packet& packet, const std::optional<TrafficAccount>& account);

    /// Reports a packet as offered, and completes its @p tag.
    void Offer(TrafficTag& tag, const IpPiece& piece);
    /// Takes a later event of the packet with this @p uid.
    void Report(const TrafficTag& tag, uint64_t uid, PacketReport::Event event, uint32_t bytes);

    /// A client of the access point that is this station has sent a packet to another.
    void NoteRelaying(uint32_t station);
    /// A packet of this station has arrived without its mark, as Wi-Fi has sent it in fragments.
    void NoteFragmenting(uint32_t station);
    /// A node has routed a packet between this link and another.
    void NoteBeyondLink();
    /// @return what the meter has missed so far
    BlindSpots GetBlindSpots() const;

  private:
    /// A packet or a fragment between IP and the queues below it.
    struct Waiting
    {
        uint32_t serial; //!< Of the mark that it has now
        Time since;
        IpPiece piece;
        std::optional<TrafficTag> counted; //!< Its mark, if it has been reported as offered
    };

    struct RouteState
    {
        Route route;
        std::deque<Waiting> waiting{};
        std::deque<Waiting> lost{};        //!< The latest that were reported as dropped
        std::vector<Waiting> unassigned{}; //!< Those that were lost before the account was known
        bool watched{false};               //!< Whether Watch has been scheduled
    };

    /// A packet that has reached a router, and is delivered unless that sends it back.
    struct Arrival
    {
        TrafficTag tag;
        uint64_t uid;
        uint32_t bytes;
        bool returned{false};
    };

    /// Reports a packet as offered, unless it has been. @return its mark from now on
    TrafficTag Count(const Route& route, const Waiting& packet);
    void Lose(RouteState& state, Waiting packet);
    /// Loses the packets that neighbour discovery cannot have kept.
    void Trim(RouteState& state);
    /// Trims a route now, and again for as long as packets wait on it.
    void Watch(uint32_t route);
    void EndArrival();
    void Conclude(const TrafficTag& tag, PacketReport::Event event, uint32_t bytes);

    uint32_t m_link{0};                   //!< Its place in the ChannelList
    std::deque<RouteState> m_routes;      //!< Their numbers begin with 1
    uint32_t m_serial{0};                 //!< Of the packet that was marked last
    std::optional<TrafficTag> m_returned; //!< That packet's earlier mark
    std::deque<Arrival> m_arrivals;
    Reassembly m_reassembly;
    BlindSpots m_blindSpots;
};

} // namespace ns3::ene

#endif // ENE_TRAFFIC_LEDGER_H
