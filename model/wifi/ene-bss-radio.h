// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_BSS_RADIO_H
#define ENE_BSS_RADIO_H

#include "ns3/wifi-mac-queue.h"
#include "ns3/wifi-mpdu.h"
#include "ns3/wifi-net-device.h"

#include <list>
#include <optional>
#include <unordered_set>

namespace ns3::ene
{

/// A packet with the addresses and the protocol number that NetDevice::SendFrom takes.
struct AddressedPacket
{
    Ptr<Packet> packet;       //!< Without any header of the Wi-Fi MAC
    Mac48Address source;      //!< The original sender
    Mac48Address destination; //!< The final receiver
    uint16_t protocol;        //!< The EtherType
};

/// @return the packets in a data frame, of which an A-MSDU has several
std::vector<AddressedPacket> Unpack(const WifiMpdu& frame);

/**
 * One stock Wi-Fi device of a BSS, which can be kept from sending and relieved of its packets
 * without losing its association. Everything that reaches into ns-3's Wi-Fi MAC is here.
 */
class BssRadio : public SimpleRefCount<BssRadio>
{
  public:
    /// A packet that was taken out of the radio's queues.
    struct Withdrawn
    {
        AddressedPacket content; //!< With the radios' addresses, and a SocketPriorityTag
        AcIndex category;        //!< Of its queue
    };

    /// Begins to follow the queues of this device's MAC.
    explicit BssRadio(Ptr<WifiNetDevice> device);

    /// @return the stock device
    Ptr<WifiNetDevice> GetDevice() const;
    /// @return its MAC address
    Mac48Address GetAddress() const;
    /// @return its MAC's queue for one access category
    Ptr<WifiMacQueue> GetQueue(AcIndex category) const;
    /// @return how many data frames its MAC has queued so far
    uint64_t CountQueuedFrames() const;
    /// Of an access point. @return whether both it and this client know that they are associated
    bool IsAssociatedWith(const BssRadio& client) const;

    /// Keeps the MAC from beginning any frame exchange for so long. Its backoff stands still.
    void Pause(Time duration);
    /// Lets the MAC contend for the channel again, once it has been given its packets.
    void Resume();
    /// @return when to ask again if the radio is in a frame exchange; nothing if it is not
    std::optional<Time> GetTimeLeftInExchange() const;

    /**
     * Passes up the frames from this sender that wait behind a missing one, as a Block Ack Request
     * would. The missing frame is about to move to another channel.
     */
    void StopWaitingFor(const BssRadio& sender);
    /// Empties the queues of a paused radio. @return their packets, each receiver's in order
    std::vector<Withdrawn> WithdrawPackets();

  private:
    /// The MAC's queue for one receiver and priority.
    struct ReceiverQueue
    {
        AcIndex category;             //!< Its access category
        WifiContainerQueueId id;      //!< Its name within that category
        uint32_t awaitingBlockAck{0}; //!< Withdrawn frames that were sent and had no answer
        uint32_t awaitingRetry{0};    //!< Withdrawn frames that were known to be lost
    };

    void NoteQueue(AcIndex category, Ptr<const WifiMpdu> frame);
    /// Adds a queue's packets to the list, and sets its handshakes aside. @return their frames
    std::list<Ptr<const WifiMpdu>> CollectFrames(ReceiverQueue state,
                                                 std::vector<Withdrawn>& packets);
    /// Counts a frame that is being withdrawn, if it was sent under a Block Ack agreement.
    void NoteFailure(ReceiverQueue& state, Ptr<const WifiMpdu> frame);
    /// Marks as many frames at the head of a queue as failed as had failed before the pause.
    void RestoreFailures(ReceiverQueue state);

    Ptr<WifiNetDevice> m_device;
    uint64_t m_queuedFrames{0};
    /// The MAC has a queue for each receiver and priority, and cannot list them. These were used.
    std::vector<ReceiverQueue> m_queues;
    std::unordered_set<WifiContainerQueueId> m_knownQueues[4]; //!< The same, by access category
    /// Block Ack handshakes, which would never end if their frames expired during a pause.
    std::vector<std::pair<AcIndex, Ptr<WifiMpdu>>> m_setAside;
};

} // namespace ns3::ene

#endif // ENE_BSS_RADIO_H
