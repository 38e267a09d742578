// SPDX-License-Identifier: GPL-2.0-only

/// @file
/// What a frame of the fast model does to the other radios: carrier sense, preamble detection and
/// interference.

#include "ene-csma-model.h"

#include <numeric>

namespace ns3::ene
{

/// Adds the sender's frame to the sums of all radios that it reaches, or with a @p sign of -1 takes
/// it away. @param visit is given each that is tuned to it, and the frame's power there per channel
template <typename Visit>
inline void
CsmaModel::Spread(uint32_t sender, double sign, Visit visit)
{
    const Frame frame = m_frames[sender];
    double* const sums = m_heard.data() + frame.first;
    const size_t stride = m_channels;
    const double weakestGain = m_weakestMw / frame.channelMw;
    for (const Neighbour* other = m_neighbours[sender].data(); other->gain >= weakestGain; ++other)
    {
        const double mw = other->gain * frame.channelMw;
        double* const heard = sums + other->radio * stride;
        for (uint32_t i = 0; i < frame.count; ++i)
        {
            heard[i] += sign * mw;
        }
        if ((m_radios[other->radio].channels & frame.channels) != 0)
        {
            visit(other->radio, mw);
        }
    }
    if (!m_meters.empty())
    {
        CountBusyTime(sender, static_cast<int>(sign));
    }
}

void
CsmaModel::Broadcast(uint32_t sender)
{
    const uint32_t channels = m_frames[sender].channels;
    Spread(sender, 1, [this, sender, channels](uint32_t listener, double mw) {
        const Radio& radio = m_radios[listener];
        const bool onPrimary = (channels >> radio.primary & 1) != 0;
        if (onPrimary && radio.state != SENDING)
        {
            Detect(listener, sender, mw);
            if (radio.state == COUNTING && GetHeard(listener)[radio.primary] >= m_busyMw)
            {
                Freeze(listener);
            }
        }
        if (radio.addressed)
        {
            Reassess(listener);
        }
    });
}

inline void
CsmaModel::Detect(uint32_t listener, uint32_t sender, double mw)
{
    Radio& radio = m_radios[listener];
    const bool isUndecided = m_now <= radio.detectedAt;
    if (!isUndecided && (radio.lockedOn != NOBODY || mw < m_busyMw))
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
    radio.addressed =
        radio.lockedOn != NOBODY && m_frames[radio.lockedOn].flow->receiver == listener;
}

void
CsmaModel::Withdraw(uint32_t sender, int64_t answerEnd, bool answered)
{
    const Frame& frame = m_frames[sender];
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
        if (radio.state == PAUSED || mw < m_busyMw / 4)
        {
            if (radio.state == FROZEN && GetHeard(listener)[radio.primary] < m_busyMw)
            {
                Contend(listener);
            }
            return;
        }
        if ((frame.channels >> radio.primary & 1) == 0)
        {
            if (mw * frame.count >= m_secondaryBusyMw)
            {
                const int doublings = 31 - __builtin_clz(frame.first - radio.primary);
                radio.secondaryIdleAt[doublings] = answerEnd + wifi::PIFS;
            }
            return;
        }
        // A radio that has followed the frame leaves room for the answer. Others may hear that.
        const bool hasFollowed = wasLocked && (frame.channels & ~radio.channels) == 0;
        const bool waits =
            hasFollowed || (answered && radio.primary == frame.first &&
                            HearsAnswer(listener, frame.flow->receiver, 0));
        if (mw >= m_busyMw)
        {
            radio.reservedUntil = std::max(radio.reservedUntil, waits ? answerEnd : m_now);
        }
        if (radio.state == FROZEN && GetHeard(listener)[radio.primary] < m_busyMw)
        {
            Contend(listener);
        }
    });
}

inline void
CsmaModel::Reassess(uint32_t receiver)
{
    Frame& frame = m_frames[m_radios[receiver].lockedOn];
    const double* heard = GetHeard(receiver) + frame.first;
    if (std::accumulate(heard, heard + frame.count, 0.0) > frame.toleratedMw)
    {
        frame.drownedSince = std::min(frame.drownedSince, m_now);
    }
    else
    {
        EndDrowning(frame);
    }
}

void
CsmaModel::EndDrowning(Frame& frame) const
{
    if (frame.drownedSince == EventTree::NEVER)
    {
        return;
    }
    if (frame.packets == 0)
    {
        frame.lost = 1;
    }
    else if (const int64_t payloadStart = frame.start + wifi::HE_PREAMBLE; m_now > payloadStart)
    {
        const auto getPlace = [&](int64_t time) {
            const int64_t elapsed = std::max<int64_t>(time - payloadStart, 0);
            return static_cast<uint32_t>(elapsed * frame.format->packetsPerNs);
        };
        frame.lost |=
            GetFirstPackets(getPlace(m_now) + 1) & ~GetFirstPackets(getPlace(frame.drownedSince));
    }
    frame.drownedSince = EventTree::NEVER;
}

bool
CsmaModel::HearsAnswer(uint32_t listener, uint32_t from, double sinr) const
{
    const double mw = m_radios[from].powerMw * GetGain(from, listener);
    const double othersMw = GetHeard(listener)[m_radios[listener].primary] + m_noiseMw;
    return mw >= m_busyMw && mw >= sinr * othersMw;
}

} // namespace ns3::ene
