// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_FLOW_QUEUE_H
#define ENE_FLOW_QUEUE_H

#include "ene-wifi-constants.h"

#include <algorithm>
#include <array>

namespace ns3::ene
{

/// A set of packets among the first 64 of a queue, or of a frame. Bit 0 stands for the first.
using PacketSet = uint64_t;

/// @return the set of the first so many packets
inline PacketSet
GetFirstPackets(uint32_t count)
{
    return count >= 64 ? ~PacketSet{0} : (PacketSet{1} << count) - 1;
}

/// @return how many packets the set has
inline uint32_t
CountPackets(PacketSet packets)
{
    const bool isUnbroken = (packets & (packets + 1)) == 0; // which is quicker to count
    return isUnbroken && ~packets != 0 ? __builtin_ctzll(~packets) : __builtin_popcountll(packets);
}

/**
 * The packets from one sender to one receiver, as the times at which they were offered. It is also
 * their Block Ack window: only the first 64 can be sent, and they leave in their order.
 */
class FlowQueue
{
  public:
    /// @return how many packets it has
    uint32_t GetSize() const
    {
        return m_size;
    }

    /// @return when the first was offered
    int64_t GetOldest() const
    {
        return m_times[m_head % CAPACITY];
    }

    /// Adds so many packets, to a total of at most QUEUE_PACKETS.
    void Push(int64_t time, uint32_t count)
    {
        const uint32_t tail = (m_head + m_size) % CAPACITY;
        const uint32_t beforeEnd = std::min(count, CAPACITY - tail);
        std::fill_n(m_times.begin() + tail, beforeEnd, time);
        std::fill_n(m_times.begin(), count - beforeEnd, time);
        m_size += count;
    }

    /// @return the first packets that the receiver lacks, at most so many
    PacketSet Pick(uint32_t most) const
    {
        if (m_received == 0)
        {
            return GetFirstPackets(std::min(most, m_size));
        }
        const PacketSet lacking = GetFirstPackets(m_size) & ~m_received;
        PacketSet rest = lacking;
        for (uint32_t i = 0; i < most && rest != 0; ++i)
        {
            rest &= rest - 1;
        }
        return lacking & ~rest;
    }

    /**
     * Notes what the receiver has got of a frame.
     * @param sent the packets of the queue that the frame carried
     * @param lost those that were lost, by their places in the frame
     * @return how many it has got
     */
    uint32_t Receive(PacketSet sent, PacketSet lost)
    {
        PacketSet arrived = sent;
        const bool inOrder = (sent & (sent + 1)) == 0; // places in the frame are those in the queue
        if (inOrder)
        {
            arrived &= ~lost;
        }
        for (PacketSet rest = sent; !inOrder && rest != 0 && lost != 0;
             rest &= rest - 1, lost >>= 1)
        {
            const PacketSet packet = rest & ~(rest - 1);
            arrived &= ~(packet * (lost & 1));
        }
        m_received |= arrived;
        return CountPackets(arrived);
    }

    /// @return how many packets at the front the receiver has got, and so can pass up
    uint32_t CountReleased() const
    {
        return ~m_received == 0 ? 64 : __builtin_ctzll(~m_received);
    }

    /// Removes the first so many packets, which are at most 64.
    void Pop(uint32_t count)
    {
        m_head += count;
        m_size -= count;
        m_received = count < 64 ? m_received >> count : 0;
    }

  private:
    static constexpr uint32_t CAPACITY = 512; //!< A power of two, so that m_head may overflow
    static_assert(CAPACITY >= wifi::QUEUE_PACKETS && wifi::BLOCK_ACK_WINDOW == 64);

    uint32_t m_head{0};
    uint32_t m_size{0};
    PacketSet m_received{0};
    std::array<int64_t, CAPACITY> m_times{};
};

} // namespace ns3::ene

#endif // ENE_FLOW_QUEUE_H
