// SPDX-License-Identifier: GPL-2.0-only

#include "ene-bss-radio.h"

#include "ns3/channel-access-manager.h"
#include "ns3/ht-frame-exchange-manager.h"
#include "ns3/llc-snap-header.h"
#include "ns3/log.h"
#include "ns3/qos-txop.h"
#include "ns3/recipient-block-ack-agreement.h"
#include "ns3/socket.h"
#include "ns3/sta-wifi-mac.h"
#include "ns3/wifi-phy.h"

#include <utility>

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneBssRadio");

namespace
{

constexpr AcIndex ACCESS_CATEGORIES[] = {AC_BE, AC_BK, AC_VI, AC_VO};
constexpr uint8_t N_PRIORITIES = 8;

#if ENE_NS3_MINOR < 38

/// In ns-3.37 only a subclass may name the agreements in which a radio is the recipient.
struct RecipientAgreements : HtFrameExchangeManager
{
    using HtFrameExchangeManager::m_agreements;
};

void
MoveReceiveWindow(const WifiMac& mac, Mac48Address sender, uint8_t tid, uint16_t start)
{
    if (const auto manager = DynamicCast<HtFrameExchangeManager>(mac.GetFrameExchangeManager()))
    {
        auto& agreements = (*manager).*(&RecipientAgreements::m_agreements);
        if (const auto found = agreements.find({sender, tid}); found != agreements.end())
        {
            found->second.NotifyReceivedBar(start);
        }
    }
}

bool
HasBlockAck(QosTxop& txop, const WifiMacHeader& header)
{
    return txop.GetBaAgreementEstablished(header.GetAddr1(), header.GetQosTid());
}

void
MoveTransmitWindow(QosTxop& txop, Ptr<const WifiMpdu> frame)
{
    txop.GetBaManager()->NotifyGotAck(frame);
}

#else

bool
HasBlockAck(QosTxop& txop, const WifiMacHeader& header)
{
    const auto agreement =
        txop.GetBaManager()->GetAgreementAsOriginator(header.GetAddr1(), header.GetQosTid());
    return agreement && agreement->get().IsEstablished();
}

void
MoveTransmitWindow(QosTxop& txop, Ptr<const WifiMpdu> frame)
{
    // BlockAckManager::NotifyGotAck would tell the trace sinks that the frame was acknowledged.
    const WifiMacHeader& header = frame->GetHeader();
    const auto agreement =
        txop.GetBaManager()->GetAgreementAsOriginator(header.GetAddr1(), header.GetQosTid());
    const_cast<OriginatorBlockAckAgreement&>(agreement->get()).NotifyAckedMpdu(frame);
}

void
MoveReceiveWindow(const WifiMac& mac, Mac48Address sender, uint8_t tid, uint16_t start)
{
    mac.GetQosTxop(tid)->GetBaManager()->NotifyGotBlockAckRequest(sender, tid, start);
}

#endif

/// Makes it as if the frame had been sent and its Block Ack lost, so that a request comes next.
void
AwaitBlockAck(QosTxop& txop, Ptr<WifiMpdu> frame)
{
    txop.GetBaManager()->StorePacket(frame);
#if ENE_NS3_MINOR >= 38
    frame->SetInFlight(0);
#endif
    const WifiMacHeader& header = frame->GetHeader();
    const auto request = txop.PrepareBlockAckRequest(header.GetAddr1(), header.GetQosTid());
#if ENE_NS3_MINOR >= 39
    txop.GetBaManager()->ScheduleBar(request.first, request.second);
#else
    txop.GetBaManager()->ScheduleBar(request);
#endif
}

} // namespace

std::vector<AddressedPacket>
Unpack(const WifiMpdu& frame)
{
    std::vector<AddressedPacket> packets;
    const auto add = [&packets](const Packet& msdu, Mac48Address from, Mac48Address to) {
        const Ptr<Packet> packet = msdu.Copy();
        LlcSnapHeader llc;
        packet->RemoveHeader(llc);
        packets.push_back({packet, from, to, llc.GetType()});
    };
    const WifiMacHeader& header = frame.GetHeader();
    if (!header.IsQosData() || !header.IsQosAmsdu())
    {
        add(*frame.GetPacket(),
            header.IsFromDs() ? header.GetAddr3() : header.GetAddr2(),
            header.IsToDs() ? header.GetAddr3() : header.GetAddr1());
        return packets;
    }
    for (const auto& [msdu, subframe] : const_cast<WifiMpdu&>(frame)) // ns-3.37 has no const begin
    {
        add(*msdu, subframe.GetSourceAddr(), subframe.GetDestinationAddr());
    }
    return packets;
}

BssRadio::BssRadio(Ptr<WifiNetDevice> device)
    : m_device(device)
{
    for (const AcIndex category : ACCESS_CATEGORIES)
    {
        GetQueue(category)->TraceConnectWithoutContext(
            "Enqueue",
            Callback<void, Ptr<const WifiMpdu>>(
                [this, category](Ptr<const WifiMpdu> frame) { NoteQueue(category, frame); }));
    }
}

void
BssRadio::NoteQueue(AcIndex category, Ptr<const WifiMpdu> frame)
{
    if (frame->GetHeader().HasData())
    {
        ++m_queuedFrames;
    }
    const auto id = WifiMacQueueContainer::GetQueueId(frame);
    const bool isNew = m_knownQueues[category].insert(id).second;
    if (isNew)
    {
        m_queues.push_back({category, id});
    }
}

Ptr<WifiNetDevice>
BssRadio::GetDevice() const
{
    return m_device;
}

Mac48Address
BssRadio::GetAddress() const
{
    return Mac48Address::ConvertFrom(m_device->GetAddress());
}

uint64_t
BssRadio::CountQueuedFrames() const
{
    return m_queuedFrames;
}

Ptr<WifiMacQueue>
BssRadio::GetQueue(AcIndex category) const
{
    return m_device->GetMac()->GetTxopQueue(category);
}

bool
BssRadio::IsAssociatedWith(const BssRadio& client) const
{
    return StaticCast<StaWifiMac>(client.m_device->GetMac())->IsAssociated() &&
           m_device->GetRemoteStationManager()->IsAssociated(client.GetAddress());
}

void
BssRadio::Pause(Time duration)
{
    // The MAC does not contend while it waits for a CTS. Unlike the NAV, that timer cannot be reset
    // by the frames of other networks.
    m_device->GetMac()->GetChannelAccessManager()->NotifyCtsTimeoutStartNow(duration);
}

void
BssRadio::Resume()
{
    const Ptr<WifiMac> mac = m_device->GetMac();
    if (mac->GetTypeOfStation() == AP) // the beacons of the pause are out of date
    {
        const Ptr<WifiMacQueue> beacons = GetQueue(AC_BEACON);
        beacons->WipeAllExpiredMpdus();
        while (!beacons->IsEmpty())
        {
            if (!beacons->Remove())
            {
                break;
            }
        }
    }
    const auto setAside = std::exchange(m_setAside, {});
    for (const auto& [category, frame] : setAside)
    {
        mac->GetQosTxop(category)->Queue(frame);
    }
    for (size_t i = 0; i < m_queues.size(); ++i) // NOLINT(modernize-loop-convert): it may grow
    {
        RestoreFailures(m_queues[i]);
        m_queues[i].awaitingBlockAck = 0;
        m_queues[i].awaitingRetry = 0;
    }
    mac->GetChannelAccessManager()->NotifyCtsTimeoutResetNow();
}

void
BssRadio::RestoreFailures(ReceiverQueue state)
{
    // A collision costs retries and Block Ack Requests. If a switch wiped those out, a crowded BSS
    // would gain by hopping. So the frames that are now first take the place of those that failed.
    const Ptr<QosTxop> txop = m_device->GetMac()->GetQosTxop(state.category);
    const Ptr<WifiMacQueue> queue = GetQueue(state.category);
    Ptr<WifiMpdu> frame;
    for (uint32_t i = 0; i < state.awaitingBlockAck + state.awaitingRetry; ++i)
    {
        frame = queue->PeekByQueueId(state.id, frame);
        if (!frame || !HasBlockAck(*txop, frame->GetHeader()))
        {
            return;
        }
        txop->AssignSequenceNumber(frame);
        if (i < state.awaitingBlockAck)
        {
            AwaitBlockAck(*txop, frame);
        }
        else
        {
            frame->GetHeader().SetRetry();
        }
    }
}

std::optional<Time>
BssRadio::GetTimeLeftInExchange() const
{
    const Ptr<WifiPhy> phy = m_device->GetPhy();
    if (phy->IsStateTx())
    {
        return phy->GetDelayUntilIdle() + phy->GetSifs();
    }
    for (const AcIndex category : ACCESS_CATEGORIES)
    {
        if (m_device->GetMac()->GetQosTxop(category)->GetAccessStatus(0) == Txop::GRANTED)
        {
            return phy->GetSifs(); // no new exchange can begin sooner than that after this one
        }
    }
    return std::nullopt;
}

void
BssRadio::StopWaitingFor(const BssRadio& sender)
{
    WifiMacHeader next(WIFI_MAC_QOSDATA);
    next.SetAddr1(GetAddress());
    for (uint8_t tid = 0; tid < N_PRIORITIES; ++tid)
    {
        next.SetQosTid(tid);
        const Ptr<QosTxop> txop = sender.m_device->GetMac()->GetQosTxop(tid);
        MoveReceiveWindow(*m_device->GetMac(),
                          sender.GetAddress(),
                          tid,
                          txop->PeekNextSequenceNumberFor(&next));
    }
}

std::vector<BssRadio::Withdrawn>
BssRadio::WithdrawPackets()
{
    std::vector<Withdrawn> packets;
    for (size_t i = 0; i < m_queues.size(); ++i) // NOLINT(modernize-loop-convert): it may grow
    {
        const Ptr<WifiMacQueue> queue = GetQueue(m_queues[i].category);
        const std::list<Ptr<const WifiMpdu>> frames = CollectFrames(m_queues[i], packets);
        for (const auto& frame : frames)
        {
            NoteFailure(m_queues[i], frame);
        }
        queue->DequeueIfQueued(frames);
    }
    NS_LOG_LOGIC(GetAddress() << " gives back " << packets.size() << " packets");
    return packets;
}

std::list<Ptr<const WifiMpdu>>
BssRadio::CollectFrames(ReceiverQueue state, std::vector<Withdrawn>& packets)
{
    const Ptr<WifiMacQueue> queue = GetQueue(state.category);
    std::list<Ptr<const WifiMpdu>> frames;
    for (auto frame = queue->PeekByQueueId(state.id); frame;
         frame = queue->PeekByQueueId(state.id, frame))
    {
        const WifiMacHeader& header = frame->GetHeader();
        if (header.IsAction())
        {
            m_setAside.emplace_back(state.category, frame);
            frames.emplace_back(frame);
        }
        else if (header.HasData() && !frame->IsFragment()) // the MAC has the rest of a fragment
        {
            SocketPriorityTag priority;
            priority.SetPriority(header.IsQosData() ? header.GetQosTid() : 0);
            for (const AddressedPacket& content : Unpack(*frame))
            {
                content.packet->ReplacePacketTag(priority);
                packets.push_back({content, state.category});
            }
            frames.emplace_back(frame);
        }
    }
    return frames;
}

void
BssRadio::NoteFailure(ReceiverQueue& state, Ptr<const WifiMpdu> frame)
{
    const Ptr<QosTxop> txop = m_device->GetMac()->GetQosTxop(state.category);
    const WifiMacHeader& header = frame->GetHeader();
    const bool wasSent = header.IsQosData() && (frame->IsInFlight() || header.IsRetry());
    if (!wasSent || !HasBlockAck(*txop, header))
    {
        return;
    }
    if (frame->IsInFlight())
    {
        ++state.awaitingBlockAck;
    }
    else
    {
        ++state.awaitingRetry;
    }
    MoveTransmitWindow(*txop, frame); // which must not wait for a frame that has left
}

} // namespace ns3::ene
