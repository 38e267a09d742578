// SPDX-License-Identifier: GPL-2.0-only

#include "ene-channel-swap.h"

#include "ns3/log.h"

#include <algorithm>
#include <cmath>

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneChannelSwap");

namespace
{

constexpr uint64_t OFFER_PERIOD = 4 * BID_FRAME;
constexpr double LEAST_OFFER = 0.02;
/// Keeps a ratio of two utilities finite.
constexpr double LEAST_SWAP_UTILITY = 1e-6;
constexpr uint32_t MAX_BACKOFF = 7;

/// @return the slot of a frame that stands for this gain; small ones are told apart best
uint64_t
GetOfferTime(double gain)
{
    return std::lround((BID_FRAME - 8) / (1 + 3 * std::max(0.0, gain)));
}

} // namespace

ChannelSwap::ChannelSwap(TurnObserver& observer, UniformRandomVariable& random, Objective objective)
    : m_observer(observer),
      m_random(random),
      m_objective(objective),
      m_backoffs(observer.GetNChannels())
{
}

bool
ChannelSwap::IsOfferTime(uint64_t slot)
{
    return (slot + 3) % OFFER_PERIOD < BID_FRAME + 3; // a probe lasts up to four slots
}

uint64_t
ChannelSwap::GetNextStart(uint64_t slot)
{
    return (slot / OFFER_PERIOD + 1) * OFFER_PERIOD;
}

double
ChannelSwap::GetGain(uint32_t channel, uint32_t home) const
{
    const double there = std::max(LEAST_SWAP_UTILITY, m_observer.GetUtility(channel, 1));
    const double here = std::max(LEAST_SWAP_UTILITY, m_observer.GetUtility(home, 1));
    return m_objective == FAIR ? std::log(there / here) : there - here;
}

void
ChannelSwap::Begin(uint64_t slot, uint32_t home)
{
    if (slot % OFFER_PERIOD != 0 || m_observer.GetDelay(home) > 0)
    {
        return;
    }
    m_start = slot;
    const uint32_t offered = slot / OFFER_PERIOD % m_backoffs.size();
    if (home == offered)
    {
        PlanOffer(slot, home);
        return;
    }
    m_listenUntil = slot + m_observer.GetSwitchingDelay() + GetOfferTime(-GetGain(offered, home));
}

void
ChannelSwap::PlanOffer(uint64_t slot, uint32_t home)
{
    uint32_t candidates = 0;
    for (uint32_t m = 0; m < m_backoffs.size(); ++m)
    {
        if (m_backoffs[m].left > 0)
        {
            --m_backoffs[m].left;
        }
        else if (GetGain(m, home) > LEAST_OFFER)
        {
            // Each of the candidates so far is equally likely to be the target.
            ++candidates;
            if (PickAny(candidates, m_random) == 0)
            {
                m_target = m;
                m_leaveAt = slot + GetOfferTime(GetGain(m, home));
            }
        }
    }
}

std::optional<Hold>
ChannelSwap::Decide(uint64_t slot, uint32_t& home)
{
    const TurnObserver::Dwell& dwell = m_observer.GetDwell();
    const bool heardOffer = slot <= m_listenUntil && slot > m_start && dwell.missed;
    if (heardOffer)
    {
        m_target = m_start / OFFER_PERIOD % m_backoffs.size();
        m_leaveAt = slot;
        m_listenUntil = 0;
    }
    if (!m_target)
    {
        return slot < m_listenUntil ? std::optional(m_observer.Use(home)) : std::nullopt;
    }
    if (slot < m_leaveAt)
    {
        return m_observer.Use(home, m_leaveAt - slot);
    }
    // It stays only where it finds itself alone, and leaves at a turn that it has lost.
    const bool refused = dwell.lastTurn > 0 ? dwell.slots > dwell.lastTurn : dwell.slots >= 2;
    if (slot == m_leaveAt || (dwell.load != 1 && !refused))
    {
        return m_observer.Use(*m_target);
    }
    Backoff& backoff = m_backoffs[*m_target];
    backoff.last = refused ? std::min(2 * backoff.last + 1, MAX_BACKOFF) : 0;
    backoff.left = backoff.last;
    NS_LOG_INFO(m_observer.logName << " tries channel " << *m_target
                                   << (refused ? " in vain" : " and swaps"));
    if (!refused)
    {
        home = *m_target;
    }
    m_target.reset();
    m_observer.Recount();
    return std::nullopt;
}

void
ChannelSwap::Cancel()
{
    m_target.reset();
    m_listenUntil = 0;
}

} // namespace ns3::ene
