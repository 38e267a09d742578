// SPDX-License-Identifier: GPL-2.0-only

#include "ene-auction-strategy.h"

#include "ns3/log.h"

#include <algorithm>
#include <cmath>

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneAuctionStrategy");

namespace
{

/// The slots of a frame that stand for bids from the best down to 0. Probes end in the rest.
constexpr uint64_t BID_SLOTS = BID_FRAME - 4;
/// The wait before a channel is probed again grows by this factor, and then by so many slots.
constexpr double PROBE_WAIT_GROWTH = 1.5;
constexpr double PROBE_WAIT_STEP = 10;

} // namespace

AuctionStrategy::AuctionStrategy(TurnObserver& observer, UniformRandomVariable& random)
    : ClaimStrategy(observer, random),
      m_shared(observer.GetNChannels() - 1),
      m_home(m_shared),
      m_backoffs(observer.GetNChannels()),
      m_swap(observer, random, WELFARE)
{
}

Hold
AuctionStrategy::Decide(uint64_t slot)
{
    if (m_probe && m_probe->begun)
    {
        if (!IsProbeOver())
        {
            return m_observer.Use(m_probe->channel);
        }
        EndProbe(slot);
    }
    else
    {
        ObserveHome(slot);
    }
    if (IsAlone() && !m_probe)
    {
        m_swap.Begin(slot, m_home);
    }
    if (const auto hold = m_swap.Decide(slot, m_home))
    {
        return *hold;
    }
    if (slot >= m_frameEnd)
    {
        PlanFrame(slot);
    }
    if (m_probe && slot > m_probe->slot) // it was still retuning then
    {
        m_probe.reset();
    }
    if (m_probe && slot == m_probe->slot)
    {
        m_probe->begun = true;
        return m_observer.Use(m_probe->channel);
    }
    return StayHome(slot);
}

void
AuctionStrategy::Resume(uint32_t shared, uint32_t sharedLoad)
{
    ShareChannel(shared, sharedLoad);
    m_swap.Cancel();
    m_probe.reset();
    m_yielding = false;
}

void
AuctionStrategy::ShareChannel(uint32_t channel, double sharedLoad)
{
    NS_LOG_LOGIC(m_observer.logName << " takes channel " << channel
                                    << " for the shared one, at load " << sharedLoad);
    m_backoffs[m_shared].wait = 0; // it may be free now
    if (m_home == m_shared)
    {
        m_home = channel;
    }
    m_shared = channel;
    m_sharedLoad = sharedLoad;
}

bool
AuctionStrategy::IsAlone() const
{
    return m_home != m_shared || m_sharedLoad < 1.5;
}

bool
AuctionStrategy::IsMoreShared(uint32_t load) const
{
    return load > std::max(2.0, m_sharedLoad + 0.5);
}

uint64_t
AuctionStrategy::GetBidTime(uint32_t channel) const
{
    // The winner leaves the shared channel, which gains by losing a station that does badly there.
    const double share = 1 / std::max(2.0, m_sharedLoad);
    const double relief = 1 - m_observer.GetUtility(m_shared);
    const double bid = (m_observer.GetUtility(channel, 1) + share * relief) / (1 + share);
    return std::lround((1 - bid) * (BID_SLOTS - 1));
}

void
AuctionStrategy::ObserveHome(uint64_t slot)
{
    const TurnObserver::Dwell& dwell = m_observer.GetDwell();
    const bool outbid = m_yielding && dwell.missed;
    const bool showsLoad = dwell.slots >= BID_FRAME / 2 && dwell.turns >= 4;
    m_yielding = false;
    if (outbid)
    {
        NS_LOG_INFO(m_observer.logName << " gives up channel " << m_home << " at slot " << slot);
        m_backoffs[m_home].wait = 0;
        // It looks back at once, as a station that follows other rules may have passed by.
        m_probe =
            Probe{m_home,
                  std::max<uint64_t>(m_yieldUntil, slot + 3) + m_observer.GetSwitchingDelay()};
        m_home = m_shared;
    }
    else if (m_home == m_shared && showsLoad)
    {
        const bool wasAlone = IsAlone();
        m_sharedLoad = dwell.slots / dwell.turns;
        m_observer.Recount();
        if (IsAlone() != wasAlone)
        {
            m_backoffs.assign(m_backoffs.size(), {});
        }
    }
}

void
AuctionStrategy::PlanFrame(uint64_t slot)
{
    m_frameEnd = (slot / BID_FRAME + 1) * BID_FRAME;
    // Even the best bid leaves two slots to yield in, so that two holders of one channel part.
    const uint64_t start = m_frameEnd - BID_FRAME;
    m_yieldUntil =
        ChannelSwap::IsOfferTime(start) ? 0 : start + std::max<uint64_t>(2, GetBidTime(m_home));
    if (!m_probe && m_home == m_shared)
    {
        PlanProbe(slot);
    }
}

double
AuctionStrategy::GetLongestWait(uint32_t channel) const
{
    if (IsAlone()) // it only looks whether the others share another channel
    {
        constexpr double SLOTS_PER_CHANNEL = 2000;
        return SLOTS_PER_CHANNEL * m_observer.GetNChannels();
    }
    // A probe costs the holder's utility less the prober's. The sharing stations together probe a
    // channel about once in 100 slots, and mostly those who may win it.
    const double lack = 1.1 - m_observer.GetUtility(channel, 1);
    return 400 * m_sharedLoad * lack * lack;
}

void
AuctionStrategy::PlanProbe(uint64_t slot)
{
    double mostOverdue = 1;
    for (uint32_t m = 0; m < m_backoffs.size(); ++m)
    {
        Backoff& backoff = m_backoffs[m];
        backoff.wait = std::min(backoff.wait, GetLongestWait(m));
        const double overdue = (slot + 1.0 - backoff.last) / (1 + backoff.wait * backoff.jitter);
        if (m == m_home || overdue < mostOverdue)
        {
            continue;
        }
        uint64_t at = m_frameEnd - BID_FRAME + (IsAlone() ? BID_SLOTS : GetBidTime(m));
        while (at < slot + m_observer.GetDelay(m))
        {
            at += BID_FRAME;
        }
        if (!ChannelSwap::IsOfferTime(at))
        {
            mostOverdue = overdue;
            m_probe = Probe{m, at - m_observer.GetDelay(m)};
        }
    }
}

bool
AuctionStrategy::IsProbeOver() const
{
    const TurnObserver::Dwell& dwell = m_observer.GetDwell();
    if (dwell.load == 1)
    {
        return true;
    }
    // A first turn as late as the third slot hints at a high load, which is then counted twice.
    const bool hadEarlyTurn = dwell.firstTurn == 1 || dwell.firstTurn == 2;
    const bool needsSecondCount = IsMoreShared(dwell.load) && dwell.turns < 3;
    const bool counting = dwell.load == 0 ? !hadEarlyTurn : needsSecondCount;
    const bool lostTurn = dwell.slots > dwell.lastTurn;
    return lostTurn && !counting;
}

void
AuctionStrategy::EndProbe(uint64_t slot)
{
    const uint32_t load = m_observer.GetDwell().load;
    const uint32_t channel = m_probe->channel;
    Backoff& backoff = m_backoffs[channel];
    backoff = {slot,
               PROBE_WAIT_GROWTH * backoff.wait + PROBE_WAIT_STEP,
               m_random.GetValue(0.5, 1.5)};
    if (load == 1 && !IsAlone())
    {
        m_home = channel;
        m_yieldUntil = 0;
        NS_LOG_INFO(m_observer.logName << " wins channel " << channel << " at slot " << slot);
    }
    else if (IsMoreShared(load))
    {
        ShareChannel(channel, load);
    }
    m_probe.reset();
    m_yielding = false;
}

Hold
AuctionStrategy::StayHome(uint64_t slot)
{
    m_yielding = m_home != m_shared && slot < m_yieldUntil;
    const uint64_t until = std::min(m_frameEnd, m_probe ? m_probe->slot : FOREVER);
    return m_observer.Use(m_home, m_yielding ? 1 : until - slot);
}

} // namespace ns3::ene
