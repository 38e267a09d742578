// SPDX-License-Identifier: GPL-2.0-only

/// @file
/// The fast model's channel access: the backoff of a sender, its frame, and what follows from it.

#include "ene-csma-model.h"
#include "ene-mix.h"

#include <numeric>

namespace ns3::ene
{

uint64_t
CsmaModel::DrawBits()
{
    m_random += 0x9e3779b97f4a7c15; // as SplitMix64 does
    return Mix(m_random);
}

uint32_t
CsmaModel::DrawBackoff(const Radio& radio)
{
    return DrawBits() & radio.window; // A window is one less than a power of two.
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
    const int64_t idleFrom = std::max(m_now, radio.reservedUntil);
    radio.countsFrom = idleFrom + wifi::AIFS;
    const int64_t beaconAt = std::max(radio.nextBeacon, idleFrom + wifi::PIFS); // with no backoff
    radio.sendsAt = std::min(beaconAt, radio.countsFrom + radio.backoff * wifi::SLOT);
    m_events.Set(number, radio.sendsAt);
}

void
CsmaModel::Freeze(uint32_t number)
{
    Radio& radio = m_radios[number];
    const int64_t noticed = m_now + wifi::DETECTION;
    if (radio.sendsAt > noticed) // or it sends too, and collides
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
    if (m_now >= radio.nextBeacon)
    {
        SendBeacon(sender);
        return;
    }
    SendQueue& queue = m_queues[sender];
    queue.CatchUp(m_now, nullptr);
    if (Flow* const oldest = queue.FindOldest())
    {
        SendToFlow(sender, *oldest);
        return;
    }
    radio.state = EMPTY;
    radio.backoff = 0;
    const double arrival = std::ceil(queue.GetNextArrival());
    m_events.Set(sender, static_cast<int64_t>(std::min<double>(arrival, radio.nextBeacon)));
}

void
CsmaModel::SendBeacon(uint32_t sender)
{
    Radio& radio = m_radios[sender];
    StopCounting(radio, m_now);
    // Beacons that are late wait in a queue, as packets do.
    radio.nextBeacon += wifi::BEACON_INTERVAL;
    while (radio.nextBeacon + wifi::PACKET_LIFETIME <= m_now)
    {
        radio.nextBeacon += wifi::BEACON_INTERVAL;
    }
    Frame& frame = m_frames[sender];
    frame.flow = nullptr;
    frame.receiver = NOBODY;
    frame.sinr = m_beaconSinr;
    Send(sender, 1, wifi::BEACON);
}

void
CsmaModel::SendToFlow(uint32_t sender, Flow& oldest)
{
    const Radio& radio = m_radios[sender];
    // A Block Ack Request goes first. Like its answer, it takes only the primary channel.
    const bool isRequest = radio.requestFor != NOBODY;
    Flow& flow = isRequest ? m_queues[sender].GetFlows()[radio.requestFor] : oldest;
    const uint32_t doublings = isRequest ? 0 : CountIdleDoublings(sender);
    const uint32_t channelCount = 1U << doublings;
    const FrameFormat& format = flow.formats[doublings];

    Frame& frame = m_frames[sender];
    frame.flow = &flow;
    frame.receiver = flow.receiver;
    frame.format = &format;
    frame.packets = isRequest ? 0 : flow.queue.Pick(format.mostPackets);
    frame.lost = 0;
    frame.lossRate = 0;
    frame.sinr = isRequest ? format.controlSinr : format.dataSinr;
    frame.signalMw = radio.powerMw * GetGain(sender, flow.receiver);
    constexpr double HARMLESS = 0.5; // 3 dB above the threshold, one packet in 700 is lost
    frame.harmlessMw = frame.signalMw * (1 + HARMLESS / frame.sinr) - channelCount * m_noiseMw;

    int64_t duration = format.blockAckDuration;
    if (const uint32_t packets = CountPackets(frame.packets); packets > 0)
    {
        duration =
            packets == format.mostPackets ? format.fullDuration : format.GetDuration(packets);
    }
    Send(sender, channelCount, duration);
}

void
CsmaModel::Send(uint32_t sender, uint32_t channelCount, int64_t duration)
{
    Radio& radio = m_radios[sender];
    radio.state = SENDING;
    radio.lockedOn = NOBODY;
    radio.addressed = false;
    Frame& frame = m_frames[sender];
    frame.first = radio.primary;
    frame.count = channelCount;
    frame.channels = ((1U << channelCount) - 1) << radio.primary;
    frame.channelMw = radio.powerMw / channelCount;
    frame.weakestGain = m_weakestMw / frame.channelMw;
    frame.start = m_now;
    frame.end = m_now + duration;
    m_events.Set(sender, frame.end);
    Network& network = m_networks[radio.network];
    ++network.sending;
    CountAirtime(network, frame.start, frame.end);
    Broadcast(sender);
}

void
CsmaModel::HandleEnd(uint32_t sender)
{
    Radio& radio = m_radios[sender];
    if (m_frames[sender].flow)
    {
        EndExchange(sender);
    }
    else
    {
        Withdraw(sender, m_now);
        radio.reservedUntil = m_now;
    }
    Network& network = m_networks[radio.network];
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
CsmaModel::EndExchange(uint32_t sender)
{
    Radio& radio = m_radios[sender];
    Frame& frame = m_frames[sender];
    Flow& flow = *frame.flow;
    Network& network = m_networks[radio.network];
    m_queues[sender].CatchUp(m_now, &flow); // before this frame's packets make room

    bool answered = false;
    if (m_radios[flow.receiver].lockedOn == sender)
    {
        if (frame.lossRate > 0)
        {
            DrawLosses(frame, frame.lossRate, frame.lossRateSince, m_now);
        }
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
        Answer(flow.receiver, frame.format->controlSinr, answerStart, answerEnd);
        CountAirtime(network, answerStart, answerEnd);
    }
    Conclude(sender, answered && HearsAnswer(sender, flow.receiver, frame.format->controlSinr));

    constexpr int64_t TIMEOUT = wifi::SIFS + wifi::SLOT + wifi::LEGACY_PREAMBLE;
    radio.reservedUntil = answered ? answerEnd : m_now + TIMEOUT;
    radio.backoff = DrawBackoff(radio);
}

void
CsmaModel::Conclude(uint32_t sender, bool acknowledged)
{
    Radio& radio = m_radios[sender];
    const Frame& frame = m_frames[sender];
    SendQueue& queue = m_queues[sender];
    const bool isSingle = CountPackets(frame.packets) == 1;
    radio.failures = isSingle && !acknowledged ? radio.failures + 1 : 0;
    const bool givesUp = radio.failures == m_mostAttempts;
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
