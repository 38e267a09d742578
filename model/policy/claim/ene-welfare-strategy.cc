// SPDX-License-Identifier: GPL-2.0-only

#include "ene-welfare-strategy.h"

#include "ns3/log.h"

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneWelfareStrategy");

WelfareStrategy::WelfareStrategy(TurnObserver& observer,
                                 UniformRandomVariable& random,
                                 uint64_t slot)
    : ClaimStrategy(observer, random),
      m_auction(observer, random),
      m_nextVote(SharedChannelVote::GetNextStart(slot))
{
}

Hold
WelfareStrategy::Decide(uint64_t slot)
{
    if (slot >= m_nextVote)
    {
        if (!m_vote && slot == m_nextVote)
        {
            m_vote.emplace(m_observer, slot, m_auction.GetHome(), m_auction.GetSharedChannel());
        }
        m_nextVote = SharedChannelVote::GetNextStart(slot + 1);
    }
    if (m_vote)
    {
        if (const auto hold = m_vote->Decide(slot))
        {
            return *hold;
        }
        EndVote(slot);
    }
    if (m_fair && m_fair->HasSeenTooManyStations()) // others have come
    {
        m_fair.reset();
    }
    Hold hold = m_fair ? m_fair->Decide(slot) : m_auction.Decide(slot);
    hold.slots = std::min(hold.slots, m_nextVote - slot);
    return hold;
}

void
WelfareStrategy::EndVote(uint64_t slot)
{
    const uint32_t stations = m_vote->GetNStations();
    const uint32_t channels = m_observer.GetNChannels();
    m_auction.Resume(m_vote->GetSharedChannel(), std::max(stations, channels) - channels + 1);
    m_vote.reset();
    m_observer.Recount();
    NS_LOG_INFO(m_observer.logName << " counts " << stations << " stations at slot " << slot);
    if (stations > channels)
    {
        m_fair.reset();
    }
    else if (m_fair)
    {
        m_fair->Resume();
    }
    else
    {
        constexpr double FIRST_BONUS = 0.02; // swaps do the rest
        m_fair.emplace(m_observer, m_random, slot, m_auction.GetHome(), FIRST_BONUS);
    }
}

} // namespace ns3::ene
