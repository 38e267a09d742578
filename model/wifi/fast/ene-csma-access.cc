// SPDX-License-Identifier: GPL-2.0-only

/// @file
/// The fast model's channel access: the backoff of a sender, its frame, and what follows from it.

#include "ene-csma-model.h"
#include "ene-mix.h"

#include <numeric>

namespace ns3::ene
{

uint32_t
CsmaModel::DrawBackoff(const Radio& radio)
{
    m_random += 0x9e3779b97f4a7c15;      // as SplitMix64 does
    return Mix(m_random) & radio.window; // A window is one less than a power of two.
}

void
CsmaModel::Contend(uint32_t number)
{
    Radio& radio = m_radios[number];
    if (GetHeard(number)[radio.primary] >= m_busyMw)
    {
        radio.state = FROZEN;
        m_events.Set(number, EventTree::NEVER);
        return;
    }
    radio.state = COUNTING;
    radio.countsFrom = std::max(m_now, radio.reservedUntil) + wifi::AIFS;
    m_events.Set(number, radio.countsFrom + radio.backoff * wifi::SLOT);
}

bool
CsmaModel::SendsBy(const Radio& radio, int64_t time)
{
    return radio.countsFrom + radio.backoff * wifi::SLOT <= time;
}

void
CsmaModel::Freeze(uint32_t number)
{
    Radio& radio = m_radios[number];
    const int64_t noticed = m_now + wifi::DETECTION;
    if (!SendsBy(radio, noticed)) // or it sends too, and collides
    {
        StopCounting(radio, noticed);
        radio.state = FROZEN;
        m_events.Set(number, EventTree::NEVER);
    }
}

void
CsmaModel::StopCounting(Radio& radio, int64_t time)
{
    if (time >= radio.countsFrom)
    {
        // EDCA counts down at the start of each slot, so the one that has begun counts too.
        const int64_t slots = (time - radio.countsFrom) / wifi::SLOT + 1;
        radio.backoff -= std::min<int64_t>(slots, radio.backoff);
    }
}

void
CsmaModel::HandleArrival(uint32_t sender)
{
    Radio& radio = m_radios[sender];
    const bool busy = GetHeard(sender)[radio.primary] >= m_busyMw || m_now < radio.reservedUntil;
    if (busy || m_now < radio.reservedUntil + wifi::AIFS)
    {
        radio.backoff = busy ? DrawBackoff(radio) : 0;
        Contend(sender);
        return;
    }
    HandleAccess(sender);
}

uint32_t
CsmaModel::CountIdleDoublings(uint32_t sender) const
{
    const Radio& radio = m_radios[sender];
    const double* heard = GetHeard(sender) + radio.primary;
    uint32_t doublings = 0;
    for (uint32_t bonded = 1; (radio.channels >> radio.primary >> bonded & 1) != 0; bonded *= 2)
    {
        const double secondaryMw = std::accumulate(heard + bonded, heard + 2 * bonded, 0.0);
        if (secondaryMw >= bonded * m_energyBusyMw || m_now < radio.secondaryIdleAt[doublings])
        {
            break;
        }
        ++doublings;
    }
    return doublings;
}

void
CsmaModel::HandleAccess(uint32_t sender)
{
    Radio& radio = m_radios[sender];
    SendQueue& queue = m_queues[sender];
    queue.CatchUp(m_now, nullptr);
    Flow* const oldest = queue.FindOldest();
    if (!oldest)
    {
        radio.state = EMPTY;
        radio.backoff = 0;
        const double arrival = std::ceil(queue.GetNextArrival());
        m_events.Set(sender, static_cast<int64_t>(std::min<double>(arrival, EventTree::NEVER)));
        return;
    }
    // A Block Ack Request goes first. Like its answer, it takes only the primary channel.
    const bool isRequest = radio.requestFor != NOBODY;
    const uint32_t doublings = isRequest ? 0 : CountIdleDoublings(sender);
    Frame& frame = m_frames[sender];
    frame.first = radio.primary;
    frame.count = 1U << doublings;
    frame.channels = ((1U << frame.count) - 1) << frame.first;
    frame.channelMw = radio.powerMw / frame.count;
    frame.flow = isRequest ? &queue.GetFlows()[radio.requestFor] : oldest;
    frame.format = &frame.flow->formats[doublings];
    frame.packets = isRequest ? 0 : frame.flow->queue.Pick(frame.format->mostPackets);
    frame.start = m_now;
    frame.lost = 0;
    frame.drownedSince = EventTree::NEVER;
    const double signalMw = radio.powerMw * GetGain(sender, frame.flow->receiver);
    frame.sinr = isRequest ? frame.format->controlSinr : frame.format->dataSinr;
    frame.toleratedMw = signalMw + signalMw / frame.sinr - frame.count * m_noiseMw;

    int64_t duration = frame.format->blockAckDuration;
    if (const uint32_t packets = CountPackets(frame.packets); packets > 0)
    {
        const bool isFull = packets == frame.format->mostPackets;
        duration = isFull ? frame.format->fullDuration : frame.format->GetDuration(packets);
    }
    radio.state = SENDING;
    radio.lockedOn = NOBODY;
    radio.addressed = false;
    frame.end = m_now + duration;
    m_events.Set(sender, frame.end);
    Network& network = m_networks[radio.network];
    ++network.sending;
    CountAirtime(network, m_now, frame.end);
    Broadcast(sender);
}

void
CsmaModel::HandleEnd(uint32_t sender)
{
    Radio& radio = m_radios[sender];
    Frame& frame = m_frames[sender];
    Flow& flow = *frame.flow;
    Network& network = m_networks[radio.network];
    m_queues[sender].CatchUp(m_now, &flow); // before this frame's packets make room

    bool answered = false;
    if (m_radios[flow.receiver].lockedOn == sender)
    {
        EndDrowning(frame);
        const uint32_t arrived = flow.queue.Receive(frame.packets, frame.lost);
        answered = frame.packets == 0 ? frame.lost == 0 : arrived > 0;
        network.totals.bytes += uint64_t{arrived} * flow.packetBytes;
        m_queues[sender].Release(flow, m_now);
    }
    const bool isSingle = CountPackets(frame.packets) == 1;
    const int64_t answerStart = m_now + wifi::SIFS;
    const int64_t answerEnd =
        answerStart + (isSingle ? frame.format->ackDuration : frame.format->blockAckDuration);
    Withdraw(sender, answerEnd);
    if (answered)
    {
        Answer(flow.receiver, answerStart, answerEnd);
        CountAirtime(network, answerStart, answerEnd);
    }
    Conclude(sender, answered && HearsAnswer(sender, flow.receiver, frame.format->controlSinr));

    constexpr int64_t TIMEOUT = wifi::SIFS + wifi::SLOT + wifi::LEGACY_PREAMBLE;
    radio.reservedUntil = answered ? answerEnd : m_now + TIMEOUT;
    radio.backoff = DrawBackoff(radio);
    --network.sending;
    if (!network.changing)
    {
        Contend(sender);
        return;
    }
    radio.state = PAUSED;
    m_events.Set(sender, EventTree::NEVER);
    if (network.sending == 0)
    {
        TakeAction(network);
    }
}

void
CsmaModel::Conclude(uint32_t sender, bool acknowledged)
{
    Radio& radio = m_radios[sender];
    const Frame& frame = m_frames[sender];
    SendQueue& queue = m_queues[sender];
    const bool isSingle = CountPackets(frame.packets) == 1;
    radio.failures = isSingle && !acknowledged ? radio.failures + 1 : 0;
    const bool givesUp = radio.failures == wifi::MOST_ATTEMPTS;
    if (givesUp)
    {
        radio.failures = 0;
        if (frame.flow->queue.GetSize() > 0)
        {
            queue.DropFirst(*frame.flow, m_now);
        }
    }
    const bool asksAgain = !acknowledged && !isSingle && frame.flow->queue.GetSize() > 0;
    radio.requestFor = asksAgain ? frame.flow - queue.GetFlows().data() : NOBODY;
    radio.window = acknowledged || givesUp ? wifi::LEAST_WINDOW
                                           : std::min(2 * radio.window + 1, wifi::LARGEST_WINDOW);
}

void
CsmaModel::CountAirtime(Network& network, int64_t start, int64_t end)
{
    if (end > network.sentUntil)
    {
        network.totals.airtime += end - std::max(start, network.sentUntil);
        network.sentUntil = end;
    }
}

} // namespace ns3::ene
