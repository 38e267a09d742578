// SPDX-License-Identifier: GPL-2.0-only

/// @file
/// What a frame of the fast model does to the other radios: carrier sense, preamble detection and
/// interference.

#include "ene-csma-model.h"

#include <numeric>

namespace ns3::ene
{

inline const CsmaModel::Neighbour*
CsmaModel::GetTuned(uint32_t sender)
{
    if (m_surroundings[sender].version != m_tunings)
    {
        ListTuned(sender);
    }
    return m_surroundings[sender].tuned.data();
}

void
CsmaModel::ListTuned(uint32_t sender)
{
    Surroundings& around = m_surroundings[sender];
    around.version = m_tunings;
    const uint32_t channels = m_radios[sender].channels;
    const double weakestGain = m_weakestMw / m_radios[sender].powerMw;
    Neighbour* next = around.tuned.data();
    for (const Neighbour* other = around.all.data(); other->gain >= weakestGain; ++other)
    {
        *next = *other; // It is overwritten unless it counts, which saves a branch.
        next += (m_radios[other->radio].channels & channels) != 0 ? 1 : 0;
    }
    *next = around.all.back();
}

void
CsmaModel::SumAnew(uint32_t listener)
{
    double* const heard = GetHeard(listener);
    std::fill_n(heard, m_channels, 0.0);
    const uint32_t channels = m_radios[listener].channels;
    for (const uint32_t sender : m_onAir)
    {
        const Frame& frame = m_frames[sender];
        if ((frame.channels & channels) == 0 || GetGain(sender, listener) < frame.weakestGain)
        {
            continue;
        }
        for (uint32_t channel = frame.first; channel < frame.first + frame.count; ++channel)
        {
            heard[channel] += GetGain(sender, listener) * frame.channelMw;
        }
    }
}

/// Adds the sender's frame to the sums of the radios that it reaches, or with a @p sign of -1 takes
/// it away. @param visit is given each of them, and the frame's power there per channel
template <typename Visit>
inline void
CsmaModel::Spread(uint32_t sender, double sign, Visit visit)
{
    const Frame& frame = m_frames[sender];
    // These are copies, as the compiler cannot know that no sum is one of them.
    const double weakestGain = frame.weakestGain;
    const double channelMw = frame.channelMw;
    for (const Neighbour* other = GetTuned(sender); other->gain >= weakestGain; ++other)
    {
        if ((m_radios[other->radio].channels & frame.channels) == 0) // if the frame is narrower
        {
            continue;
        }
        const double mw = other->gain * channelMw;
        double* const heard = GetHeard(other->radio) + frame.first;
        for (uint32_t i = 0; i < frame.count; ++i)
        {
            heard[i] += sign * mw;
        }
        visit(other->radio, mw);
    }
    if (!m_meters.empty())
    {
        CountBusyTime(sender, static_cast<int>(sign));
    }
}

void
CsmaModel::Broadcast(uint32_t sender)
{
    Frame& frame = m_frames[sender];
    frame.placeOnAir = m_onAir.size();
    m_onAir.push_back(sender);
    Spread(sender, 1, [&](uint32_t listener, double mw) {
        const Radio& radio = m_radios[listener];
        const bool onPrimary = (frame.channels >> radio.primary & 1) != 0;
        if (onPrimary && radio.state != SENDING)
        {
            Detect(listener, sender, mw);
            if (radio.state == COUNTING && GetHeard(listener)[radio.primary] >= m_busyMw)
            {
                Freeze(listener);
            }
        }
        else if (!onPrimary)
        {
            NoteSecondary(listener, frame.first, mw * frame.count, frame.end);
        }
        if (radio.addressed)
        {
            Reassess(listener);
        }
    });
}

inline void
CsmaModel::NoteSecondary(uint32_t listener, uint32_t channel, double mw, int64_t end)
{
    // As in ns-3, a radio does not watch its secondary channels while its primary one is busy.
    Radio& radio = m_radios[listener];
    if (mw >= m_secondaryBusyMw && GetHeard(listener)[radio.primary] < m_busyMw)
    {
        int64_t& idleAt = radio.secondaryIdleAt[31 - __builtin_clz(channel - radio.primary)];
        idleAt = std::max(idleAt, end + wifi::PIFS);
    }
}

inline void
CsmaModel::Detect(uint32_t listener, uint32_t sender, double mw)
{
    Radio& radio = m_radios[listener];
    const bool isUndecided = m_now <= radio.detectedAt;
    if (!isUndecided && (radio.lockedOn != NOBODY || mw < m_busyMw || m_now < radio.deafUntil))
    {
        return;
    }
    // Of frames that begin together, only the strongest can be detected.
    if (radio.lockedOn == NOBODY || mw > radio.lockedMw)
    {
        radio.lockedOn = sender;
        radio.lockedMw = mw;
        radio.detectedAt = m_now + wifi::DETECTION;
    }
    const double othersMw = GetHeard(listener)[radio.primary] - radio.lockedMw + m_noiseMw;
    if (radio.lockedMw < m_busyMw || radio.lockedMw < m_detectionSinr * othersMw)
    {
        radio.lockedOn = NOBODY;
    }
    radio.addressed = radio.lockedOn != NOBODY && m_frames[radio.lockedOn].receiver == listener;
}

void
CsmaModel::Withdraw(uint32_t sender, int64_t answerEnd)
{
    const Frame& frame = m_frames[sender];
    m_frames[m_onAir.back()].placeOnAir = frame.placeOnAir;
    m_onAir[frame.placeOnAir] = m_onAir.back();
    m_onAir.pop_back();
    Spread(sender, -1, [&](uint32_t listener, double mw) {
        Radio& radio = m_radios[listener];
        const bool wasLocked = radio.lockedOn == sender;
        if (wasLocked)
        {
            radio.lockedOn = NOBODY;
            radio.addressed = false;
        }
        else if (radio.addressed)
        {
            Reassess(listener);
        }
        if (radio.state == PAUSED || (frame.channels >> radio.primary & 1) == 0)
        {
            return;
        }
        const double othersMw = GetHeard(listener)[radio.primary];
        if (wasLocked && (frame.channels & ~radio.channels) == 0) // it cannot follow a wider frame
        {
            // A frame that it has decoded tells it when the answer will end.
            const bool decoded =
                listener == frame.receiver || mw >= frame.sinr * (othersMw + m_noiseMw);
            radio.reservedUntil = decoded ? answerEnd : m_now + wifi::EIFS;
        }
        else if (mw >= m_busyMw)
        {
            radio.reservedUntil = std::max(radio.reservedUntil, m_now);
        }
        if (radio.state == FROZEN && othersMw < m_busyMw)
        {
            Contend(listener);
        }
    });
}

void
CsmaModel::Answer(uint32_t from, double sinr, int64_t start, int64_t end)
{
    const uint32_t channel = m_radios[from].primary;
    const double powerMw = m_radios[from].powerMw;
    const double weakestGain = m_noiseMw / powerMw;
    for (const Neighbour* other = GetTuned(from); other->gain >= weakestGain; ++other)
    {
        Radio& radio = m_radios[other->radio];
        if ((radio.channels >> channel & 1) == 0)
        {
            continue;
        }
        const double mw = other->gain * powerMw;
        if (radio.addressed)
        {
            Frame& frame = m_frames[radio.lockedOn];
            if ((frame.channels >> channel & 1) != 0)
            {
                const double added =
                    GetLossRate(frame, SumOver(frame, other->radio) + mw) - frame.lossRate;
                if (added > 0)
                {
                    DrawLosses(frame, added, start, end);
                }
            }
        }
        if (radio.primary != channel)
        {
            NoteSecondary(other->radio, channel, mw, end);
        }
        else if (mw >= m_busyMw && radio.state != SENDING && radio.lockedOn == NOBODY)
        {
            Overhear(other->radio, mw, sinr, start, end);
        }
    }
}

inline void
CsmaModel::Overhear(uint32_t listener, double mw, double sinr, int64_t start, int64_t end)
{
    Radio& radio = m_radios[listener];
    const double othersMw = GetHeard(listener)[radio.primary] + m_noiseMw;
    if (mw >= m_detectionSinr * othersMw)
    {
        radio.deafUntil = end;
        radio.reservedUntil = mw >= sinr * othersMw ? end : end + wifi::EIFS;
    }
    else
    {
        radio.reservedUntil = std::max(radio.reservedUntil, end);
    }
    if (radio.state == COUNTING && radio.sendsAt > start + wifi::DETECTION)
    {
        StopCounting(radio, start + wifi::DETECTION);
        Contend(listener);
    }
}

inline double
CsmaModel::SumOver(const Frame& frame, uint32_t receiver) const
{
    const double* heard = GetHeard(receiver) + frame.first;
    return frame.count == 1 ? *heard : std::accumulate(heard, heard + frame.count, 0.0);
}

inline double
CsmaModel::GetLossRate(const Frame& frame, double heardMw) const
{
    if (heardMw < frame.harmlessMw)
    {
        return 0;
    }
    const double othersMw = heardMw - frame.signalMw + frame.count * m_noiseMw;
    const double shortfall = frame.sinr * othersMw / frame.signalMw;
    const double cube = shortfall * shortfall * shortfall;
    return M_LN2 * cube * cube * cube * frame.format->testPacketsPerNs;
}

inline void
CsmaModel::Reassess(uint32_t receiver)
{
    Frame& frame = m_frames[m_radios[receiver].lockedOn];
    if (frame.lossRate > 0)
    {
        DrawLosses(frame, frame.lossRate, frame.lossRateSince, m_now);
    }
    frame.lossRate = GetLossRate(frame, SumOver(frame, receiver));
    frame.lossRateSince = m_now;
}

void
CsmaModel::DrawLosses(Frame& frame, double rate, int64_t from, int64_t to)
{
    // Time is counted in packets. A Block Ack Request is one, from its start to its end.
    const bool isRequest = frame.packets == 0;
    const int64_t origin = isRequest ? frame.start : frame.start + wifi::HE_PREAMBLE;
    const double perNs = isRequest ? 1.0 / (frame.end - frame.start) : frame.format->packetsPerNs;
    const double last = std::min<double>(perNs * (to - origin), wifi::BLOCK_ACK_WINDOW);
    double place = perNs * std::max<int64_t>(from - origin, 0);
    const double perPacket = rate / perNs;
    constexpr double CERTAIN = 30; // errors in each packet
    if (perPacket > CERTAIN && place < last)
    {
        frame.lost |= GetFirstPackets(static_cast<uint32_t>(std::ceil(last))) &
                      ~GetFirstPackets(static_cast<uint32_t>(place));
        return;
    }
    // Errors come as a Poisson process, and each destroys the packet that it falls into. As that
    // has no memory, all frames can use up the same draw, which saves most draws.
    while (place < last)
    {
        const double expected = perPacket * (last - place);
        if (expected < m_untilError)
        {
            m_untilError -= expected;
            return;
        }
        const auto packet = static_cast<uint32_t>(place + m_untilError / perPacket);
        frame.lost |= GetFirstPackets(packet + 1) & ~GetFirstPackets(packet);
        place = packet + 1;
        m_untilError = -std::log(((DrawBits() >> 11) + 0.5) * 0x1p-53);
    }
}

bool
CsmaModel::HearsAnswer(uint32_t listener, uint32_t from, double sinr) const
{
    const double mw = m_radios[from].powerMw * GetGain(from, listener);
    const double othersMw = GetHeard(listener)[m_radios[listener].primary] + m_noiseMw;
    return mw >= m_busyMw && mw >= sinr * othersMw;
}

} // namespace ns3::ene
