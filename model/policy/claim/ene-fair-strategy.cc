// SPDX-License-Identifier: GPL-2.0-only

#include "ene-fair-strategy.h"

#include "ns3/log.h"

#include <algorithm>
#include <cmath>

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneFairStrategy");

namespace
{

/// How many times their uncertainty a station adds to its utilities.
constexpr double OPTIMISM = 1.5;
/// The slots after which the random bonus has halved.
constexpr double BONUS_HALVED = 14000;
/// Loads flicker as others probe, so a move must gain this much.
constexpr double INERTIA = 0.1;
/// For each station on a channel, the slots after which what was seen there counts half.
constexpr double LOAD_MEMORY = 600;
/// The time between two probes, in times that one takes.
constexpr double PROBE_INTERVAL = 24;

} // namespace

FairStrategy::FairStrategy(TurnObserver& observer,
                           UniformRandomVariable& random,
                           uint64_t slot,
                           uint32_t home,
                           double firstBonus)
    : ClaimStrategy(observer, random),
      m_start(slot),
      m_firstBonus(firstBonus),
      m_home(home),
      m_loads(observer.GetNChannels()),
      m_swap(observer, random, FAIR)
{
    DelayNextProbe(slot);
}

bool
FairStrategy::HasSeenTooManyStations() const
{
    return std::any_of(m_loads.begin(), m_loads.end(), [this](const LoadSample& sample) {
        return sample.load > m_loads.size();
    });
}

void
FairStrategy::Resume()
{
    m_probe.reset();
    m_swap.Cancel();
}

Hold
FairStrategy::Decide(uint64_t slot)
{
    const TurnObserver::Dwell& dwell = m_observer.GetDwell();
    if (m_probe && dwell.load == 0)
    {
        return m_observer.Use(m_probe->channel);
    }
    if (m_probe)
    {
        EndProbe(slot);
    }
    if (m_loads[m_home].load == 1)
    {
        m_swap.Begin(slot, m_home);
    }
    const uint32_t before = m_home;
    if (const auto hold = m_swap.Decide(slot, m_home))
    {
        return *hold;
    }
    if (m_home != before)
    {
        std::swap(m_loads[m_home], m_loads[before]);
    }
    if (slot >= m_nextProbe)
    {
        if (dwell.turns >= 2)
        {
            m_loads[m_home] = {std::round(dwell.slots / dwell.turns), slot};
            m_observer.Recount();
            PlanProbe(slot);
        }
        DelayNextProbe(slot);
    }
    if (m_probe)
    {
        return m_observer.Use(m_probe->channel);
    }
    const uint64_t until = std::min(m_nextProbe, ChannelSwap::GetNextStart(slot));
    return m_observer.Use(m_home, until - slot);
}

double
FairStrategy::GetEffect(uint32_t channel, double load) const
{
    constexpr double LEAST_UTILITY = 1e-6; // keeps the logarithm finite
    const double utility = std::max(LEAST_UTILITY, m_observer.GetUtility(channel, OPTIMISM));
    const double others = load - 1;
    const double crowdingWithout = others > 0 ? others * std::log(others) : 0;
    return std::log(utility) - load * std::log(load) + crowdingWithout;
}

void
FairStrategy::PlanProbe(uint64_t slot)
{
    const double meanBonus = m_firstBonus / (1 + (slot - m_start) / BONUS_HALVED);
    const bool amidOffers = ChannelSwap::IsOfferTime(slot + m_observer.GetSwitchingDelay());
    double best = GetEffect(m_home, m_loads[m_home].load);
    for (uint32_t m = 0; m < m_loads.size(); ++m)
    {
        const LoadSample& sample = m_loads[m];
        // A lone station would take a probe for an offer.
        const bool looksLikeOffer = amidOffers && sample.load <= 2;
        if (m == m_home || looksLikeOffer)
        {
            continue;
        }
        const double bonus = -meanBonus * std::log(m_random.GetValue());
        // The longer ago it saw a load, the lower it assumes that to be.
        const double optimistic =
            sample.load / (1 + (slot - sample.slot) / LOAD_MEMORY / sample.load);
        const double effect = GetEffect(m, std::max(1.0, optimistic)) + bonus;
        if (effect > best)
        {
            best = effect;
            m_probe = Probe{m, bonus - INERTIA};
        }
    }
}

void
FairStrategy::EndProbe(uint64_t slot)
{
    const Probe probe = *m_probe;
    m_probe.reset();
    const double load = m_observer.GetDwell().load;
    m_loads[probe.channel] = {load, slot};
    if (GetEffect(probe.channel, load) + probe.bonus > GetEffect(m_home, m_loads[m_home].load))
    {
        m_home = probe.channel;
        NS_LOG_INFO(m_observer.logName << " moves to channel " << m_home << " at load " << load
                                       << ", at slot " << slot);
    }
    m_observer.Recount();
    DelayNextProbe(slot);
}

void
FairStrategy::DelayNextProbe(uint64_t slot)
{
    const double probe = m_loads[m_home].load + 1 + m_observer.GetSwitchingDelay();
    m_nextProbe = slot + std::lround(PROBE_INTERVAL * probe * m_random.GetValue(0.5, 1.5));
}

} // namespace ns3::ene
