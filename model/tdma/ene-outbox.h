// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_OUTBOX_H
#define ENE_OUTBOX_H

#include "ns3/packet.h"
#include "ns3/queue.h"
#include "ns3/traced-callback.h"

#include <utility>
#include <vector>

namespace ns3::ene
{

/// The size of the Ethernet header that each packet has on a TdmaLink.
constexpr uint32_t HEADER_BYTES = 14;

/// The packets that wait for one peer: a bounded queue, and those sent but not yet acknowledged.
class Outbox
{
  public:
    /// The device's trace source for packets that are given up.
    using DropTrace = TracedCallback<Ptr<const Packet>>;

    /// @param maxRetries is read at each loss; a packet lost more often is dropped
    Outbox(Ptr<Queue<Packet>> queue, const DropTrace& drop, const uint32_t& maxRetries);

    /// @return false, after tracing the drop, if the queue is full
    bool Push(Ptr<Packet> packet);

    /// @return whether no packet waits to be sent or acknowledged
    bool IsEmpty() const
    {
        return m_taken.empty() && m_queue->IsEmpty();
    }

    /// @return whether the last Fill left any packet behind
    bool HasMore() const
    {
        return m_inFlight < m_taken.size() || !m_queue->IsEmpty();
    }

    /// @return the size of all packets that wait to be sent or acknowledged
    uint64_t CountBytes() const;
    /// @return whether the queue has reached half of its limit
    bool IsHalfFull() const;
    /// Drops all packets. Not for use while a frame is on the air.
    void Clear();

    /**
     * Takes the oldest packets that fit in a frame.
     * @param dropOversize whether a packet too big for the frame is dropped, or waits
     * @return the bytes of @p capacity that are left
     */
    uint32_t Fill(std::vector<Ptr<const Packet>>& frame, uint32_t capacity, bool dropOversize);

    /**
     * The frame of the last Fill has arrived.
     * @param receive is given each packet that has not arrived before, and says whether it is
     * intact
     */
    template <typename Receive>
    void Deliver(Receive receive)
    {
        for (size_t i = 0; i < m_inFlight; ++i)
        {
            if (!m_taken[i].arrived)
            {
                m_taken[i].arrived = true;
                m_taken[i].intact = receive(m_taken[i].packet);
            }
        }
    }

    /// Ends that frame. @return the payload bytes of its intact packets, if it was acknowledged
    uint32_t Acknowledge(bool success);

  private:
    struct Entry
    {
        Ptr<const Packet> packet;
        uint32_t losses{0};  //!< Of its frames, or of their acknowledgements
        bool arrived{false}; //!< The receiver has had it, and ignores it from now on
        bool intact{false};  //!< The receiver has passed it up
    };

    /// Traces a packet that is given up, unless only its acknowledgements were lost.
    void GiveUp(const Entry& entry) const;

    Ptr<Queue<Packet>> m_queue;
    const DropTrace* m_drop;
    const uint32_t* m_maxRetries;
    std::vector<Entry> m_taken;
    size_t m_inFlight{0}; //!< The first so many of m_taken are on the air
};

} // namespace ns3::ene

#endif // ENE_OUTBOX_H
