// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_SEND_QUEUE_H
#define ENE_SEND_QUEUE_H

#include "ene-flow-queue.h"
#include "ene-frame-format.h"

#include "ns3/ene-link.h"

#include <functional>
#include <vector>

namespace ns3::ene
{

/// The packets from one radio of the fast model to another. All times are in nanoseconds.
struct Flow
{
    uint32_t receiver{0};              //!< Its radio
    uint32_t packetBytes{0};           //!< Of each packet
    std::function<double()> drawGap{}; //!< Gives the seconds to the next packet; null if saturated
    /// Is told what happens to each packet of a flow that is not saturated.
    std::function<void(PacketReport::Event event, int64_t offeredAt, int64_t now)> report{};

    double nextArrival{0};                //!< Of the packet that has not been offered yet
    std::array<FrameFormat, 4> formats{}; //!< For frames of 20, 40, 80 and 160 MHz
    FlowQueue queue{};                    //!< What waits, and what is on the air
};

/**
 * The queue of one sender, which all its flows share, as in ns-3's WifiMacQueue. Packets arrive and
 * expire without events: each call first catches up with what has happened since the one before.
 */
class SendQueue
{
  public:
    /// Adds a flow, whose packets begin to arrive now.
    void AddFlow(Flow flow, int64_t now);

    /// @return its flows
    std::vector<Flow>& GetFlows()
    {
        return m_flows;
    }

    /// Takes the packets that have arrived by now, and drops those that are too many or too old.
    /// @param onAir the flow that is being sent, whose packets do not expire; or null
    void CatchUp(int64_t now, const Flow* onAir);
    /// @return the flow that has the oldest packet; null if there is none
    Flow* FindOldest();
    /// @return when the next packet arrives, which may be infinite
    double GetNextArrival() const;

    /// Removes the packets that the receiver can now pass up.
    void Release(Flow& flow, int64_t now);
    /// Gives up the flow's first packet.
    void DropFirst(Flow& flow, int64_t now);

  private:
    void Expire(int64_t now, const Flow* onAir);
    void Admit(Flow& flow, const Flow* onAir);

    std::vector<Flow> m_flows;
    uint32_t m_size{0};    //!< The packets of all flows
    uint32_t m_backlog{0}; //!< What each saturated flow keeps waiting
};

} // namespace ns3::ene

#endif // ENE_SEND_QUEUE_H
