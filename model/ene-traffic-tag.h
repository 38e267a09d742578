// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_TRAFFIC_TAG_H
#define ENE_TRAFFIC_TAG_H

#include "ene-ethernet-like-device.h"

#include "ns3/packet.h"

namespace ns3::ene
{

/**
 * Marks a packet with whose traffic it is and when it was offered. Whoever then delivers or drops
 * the packet can report that to its link. Packets are marked only while the link has listeners.
 */
class TrafficTag : public Tag
{
  public:
    /// @return the type
    static TypeId GetTypeId();

    /// A device has got a packet. Marks it and reports it as offered, unless that has been done.
    static void Offer(const Packet& packet, const TrafficAccount& account, uint32_t bytes);
    /// Reports an event of a packet to its link, if the packet is marked.
    static void Report(const Packet& packet, PacketReport::Event event, uint32_t bytes);
    /// @return a copy without the mark, to pass up or on
    static Ptr<Packet> CopyUnmarked(const Packet& packet);

    /// Makes this the mark of a packet, in place of any that it has.
    void PutOn(const Packet& packet) const;
    /// Takes the mark off a packet, if it has one.
    static void TakeOff(const Packet& packet);
    /// Fires the link's trace source Packet.
    void Notify(PacketReport::Event event, uint32_t bytes) const;

    /// @{
    /// As in ns3::Tag.
    TypeId GetInstanceTypeId() const override;
    uint32_t GetSerializedSize() const override;
    void Serialize(TagBuffer buffer) const override;
    void Deserialize(TagBuffer buffer) override;
    void Print(std::ostream& out) const override;
    /// @}

    uint32_t link{0};      //!< Its place in the ChannelList
    uint32_t station{0};   //!< Whose traffic it is
    bool downlink{false};  //!< Whether a gateway or an access point has sent it first
    bool mayReturn{false}; //!< The router that it goes to may send it over the link again
    int64_t offeredAt{0};  //!< In time steps
    /// While it waits for the address of its next hop, its route in the TrafficLedger; otherwise 0.
    uint32_t route{0};
    /// The ledger's number of the waiting packet, or later of a fragment's datagram; otherwise 0.
    uint32_t serial{0};
};

} // namespace ns3::ene

#endif // ENE_TRAFFIC_TAG_H
