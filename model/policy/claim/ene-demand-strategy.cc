// SPDX-License-Identifier: GPL-2.0-only

#include "ene-demand-strategy.h"

#include "ns3/log.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneDemandStrategy");

namespace
{

constexpr double UTILITY_MEMORY = 220;  //!< In slots, as for welfare on padded frames
constexpr double SHARE_MEMORY = 16;     //!< The slots over which a share is averaged
constexpr double SHARE_RECOVERY = 4000; //!< Those in which that of an unused channel returns to 1
constexpr double STICKINESS = 1.07;     //!< Another channel must be so much better

} // namespace

DemandStrategy::DemandStrategy(Setup setup, UniformRandomVariable& random)
    : m_setup(std::move(setup)),
      m_random(random),
      m_estimates(m_setup.channels, UTILITY_MEMORY),
      m_channels(m_setup.channels),
      m_scores(m_setup.channels)
{
}

Hold
DemandStrategy::Decide(uint64_t slot, const Demand& demand, double turns)
{
    const double capacity = demand.capacity - m_capacity;
    m_capacity = demand.capacity;
    if (m_wantedTurn)
    {
        m_wantedTurn = false;
        Observe(slot, turns > 0, capacity);
    }
    else // so the next slots do not continue a row of turns won or lost
    {
        m_hadTurn = false;
        m_lostTurns = 0;
    }
    if (demand.waiting || m_channel == NO_CHANNEL)
    {
        ChooseChannel(slot);
    }
    if (slot < m_pauseEnd || WaitsForFullerFrame(demand))
    {
        return {NO_CHANNEL, 1};
    }
    const bool retunes = m_tuned != m_channel && m_tuned != NO_CHANNEL;
    m_tuned = m_channel;
    if (retunes && m_setup.switchingDelay > 0)
    {
        return {m_channel, m_setup.switchingDelay};
    }
    m_wantedTurn = demand.waiting;
    return {m_channel, 1};
}

void
DemandStrategy::Observe(uint64_t slot, bool hadTurn, double capacity)
{
    Channel& channel = m_channels[m_channel];
    const double sample = hadTurn ? 1 : 0;
    channel.share += (sample - channel.share) / (SHARE_MEMORY * (1 + m_setup.switchingDelay));
    if (!hadTurn)
    {
        m_hadTurn = false;
        LoseTurn(slot);
        return;
    }
    m_waited = 0;
    if (capacity > 0)
    {
        channel.frameSize = capacity;
    }
    if (channel.tried) // a first frame goes at the lowest rate
    {
        m_estimates.Add(m_channel, capacity, 1, slot);
    }
    channel.tried = true;
    if (m_hadTurn) // two turns in a row: nobody else wanted one
    {
        m_sawSpareSlot = true;
        m_lostTurns = 0;
    }
    m_hadTurn = true;
}

void
DemandStrategy::LoseTurn(uint64_t slot)
{
    if (m_setup.objective == FAIR)
    {
        return;
    }
    ++m_lostTurns;
    const double utility = m_estimates.Get(m_channel, 1);
    const double patience = 4 + 20 * utility * utility;
    if (m_lostTurns <= patience)
    {
        return;
    }
    // The station that had this turn is still there, so the channel does not fall empty. A spare
    // slot since the last pause shows that the others alone do not fill it.
    const double longestPause = 40 * (1.1 - utility);
    m_pause = m_sawSpareSlot ? m_pause / 4 : std::min(longestPause, 2 * m_pause + 2);
    m_pauseEnd = slot + std::min<uint64_t>(m_setup.maxWait, m_pause * m_random.GetValue(0.5, 1.5));
    m_lostTurns = 0;
    m_sawSpareSlot = false;
    NS_LOG_LOGIC(m_setup.logName << " gives way on channel " << m_channel << " until slot "
                                 << m_pauseEnd);
}

void
DemandStrategy::ChooseChannel(uint64_t slot)
{
    for (uint32_t m = 0; m < m_channels.size(); ++m)
    {
        Channel& channel = m_channels[m];
        const bool present = static_cast<int32_t>(m) == m_channel;
        if (!present)
        {
            channel.share += (1 - channel.share) / (SHARE_RECOVERY * (1 + m_setup.switchingDelay));
        }
        // The exponent weighs a full frame a little more than a frequent turn, as the others would.
        const double score = m_estimates.Get(m, 1) * std::pow(channel.share, 0.9);
        m_scores[m] = score * (present ? STICKINESS : 1);
    }
    if (const int32_t best = PickBest(m_scores, m_random); best != m_channel)
    {
        NS_LOG_LOGIC(m_setup.logName << " moves to channel " << best << " at slot " << slot);
        m_channel = best;
        m_pauseEnd = 0;
        m_lostTurns = 0;
        m_hadTurn = false;
        m_sawSpareSlot = false;
    }
}

bool
DemandStrategy::WaitsForFullerFrame(const Demand& demand)
{
    // It waits 30 slots for each other station that it expects, and none on a nearly free channel.
    const Channel& channel = m_channels[m_channel];
    const double longest = std::min<double>(m_setup.maxWait, 30 * (1 / channel.share - 1.2));
    const bool fillsFrame = demand.queued >= channel.frameSize;
    const bool waits = demand.waiting && !demand.urgent && !fillsFrame && m_waited < longest;
    if (waits)
    {
        ++m_waited;
    }
    return waits;
}

} // namespace ns3::ene
