// SPDX-License-Identifier: GPL-2.0-only

#include "ene-shared-channel-vote.h"

#include "ns3/log.h"

#include <algorithm>
#include <cmath>

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneSharedChannelVote");

namespace
{

constexpr uint32_t PRICE_BITS = 5;
constexpr uint32_t SUM_BITS = 3;
constexpr uint32_t ROUNDS_PER_CHANNEL = PRICE_BITS + SUM_BITS;
constexpr double TOP_PRICE = (1 << PRICE_BITS) - 1;
constexpr double TOP_WORTH = (1 << SUM_BITS) - 1;
/// Votes begin at the powers of two from the first to the period, and at its multiples.
constexpr uint64_t FIRST_VOTE = 1 << 10;
constexpr uint64_t VOTE_PERIOD = 1 << 17;
/// The shared channel changes only for this much more welfare.
constexpr double VOTE_MARGIN = 0.02;

} // namespace

uint64_t
SharedChannelVote::GetNextStart(uint64_t slot)
{
    uint64_t start = FIRST_VOTE;
    while (start < slot && start < VOTE_PERIOD)
    {
        start *= 2;
    }
    return start >= slot ? start : (slot + VOTE_PERIOD - 1) / VOTE_PERIOD * VOTE_PERIOD;
}

SharedChannelVote::SharedChannelVote(TurnObserver& observer,
                                     uint64_t slot,
                                     uint32_t home,
                                     uint32_t shared)
    : m_observer(observer),
      m_start(slot),
      m_home(home),
      m_shared(shared),
      m_rounds(ROUNDS_PER_CHANNEL * observer.GetNChannels()),
      m_best(shared)
{
}

std::optional<Hold>
SharedChannelVote::Decide(uint64_t slot)
{
    if (m_stations == 0)
    {
        if (!IsCounted(slot))
        {
            return m_observer.Use(0);
        }
        if (!IsWorthItsTime())
        {
            return std::nullopt;
        }
        BeginRound(slot);
    }
    else if (slot >= m_roundEnd)
    {
        if (m_round == m_rounds)
        {
            m_agreed = m_observer.GetDwell().load >= m_stations;
            NS_LOG_INFO(m_observer.logName << " agrees to share channel " << GetSharedChannel());
            return std::nullopt;
        }
        EndRound();
        ++m_round;
        BeginRound(slot);
    }
    if (slot + 2 * m_stations == m_roundEnd) // everyone has retuned
    {
        m_observer.Recount();
    }
    return m_observer.Use(m_place);
}

bool
SharedChannelVote::IsCounted(uint64_t slot)
{
    const uint64_t from = m_start + m_observer.GetSwitchingDelay();
    if (slot <= from)
    {
        m_observer.Recount();
    }
    const uint32_t load = m_observer.GetDwell().load;
    m_stations = slot >= from + 2 * load ? load : 0; // by then everyone has had two turns
    return m_stations > 0;
}

bool
SharedChannelVote::IsWorthItsTime() const
{
    const double length = (m_rounds + 1) * (m_observer.GetSwitchingDelay() + 2.0 * m_stations);
    // The longer a vote, the more seldom it goes beyond the count: it takes a small part of the
    // largest power of two that divides its slot. Early ones have more to gain.
    constexpr double EARLY_PARTS = 32;
    constexpr double LATE_PARTS = 256;
    const uint64_t power = m_start & ~(m_start - 1);
    const double budget = power / (m_start <= VOTE_PERIOD ? EARLY_PARTS : LATE_PARTS);
    return m_stations > m_observer.GetNChannels() && length <= budget;
}

uint32_t
SharedChannelVote::GetSubject() const
{
    return (m_shared + m_round / ROUNDS_PER_CHANNEL) % m_observer.GetNChannels();
}

void
SharedChannelVote::BeginRound(uint64_t slot)
{
    m_roundEnd = slot + m_observer.GetSwitchingDelay() + 2 * m_stations;
    const uint32_t step = m_round % ROUNDS_PER_CHANNEL;
    if (m_round == m_rounds)
    {
        m_place = m_best;
        return;
    }
    if (step == 0)
    {
        BeginChannel();
    }
    // The rounds of a channel go through the bits of the bid and then of the worth, highest first.
    const uint32_t bits = (m_bid << SUM_BITS) | m_worth;
    const uint32_t position = ROUNDS_PER_CHANNEL - 1 - step;
    const bool yes = ((bits >> position) & 1) != 0;
    m_place = (GetSubject() + (yes ? 0 : 1)) % m_observer.GetNChannels();
}

void
SharedChannelVote::EndRound()
{
    const uint32_t load = std::min(m_observer.GetDwell().load, m_stations);
    const bool yes = m_place == GetSubject();
    const uint32_t yesVotes = yes ? load : m_stations - load;
    const uint32_t step = m_round % ROUNDS_PER_CHANNEL;
    if (step < PRICE_BITS)
    {
        m_price *= 2;
        if (yesVotes > 0)
        {
            ++m_price;
            m_leaders = yesVotes;
            if (!yes) // it is outbid
            {
                m_bid = 0;
            }
        }
    }
    else
    {
        m_sum = 2 * m_sum + yesVotes;
    }
    if (step + 1 == ROUNDS_PER_CHANNEL)
    {
        EndChannel();
    }
}

void
SharedChannelVote::BeginChannel()
{
    const uint32_t subject = GetSubject();
    // The best of many rough estimates is too high, so bids are cautious.
    double bid = m_home == subject ? m_observer.GetUtility(subject, -1) : 0;
    if (subject != m_shared)
    {
        // A holder that gives up its channel may win the one that is shared now.
        bid -= std::max(0.0, m_observer.GetUtility(m_shared, -1) - m_sharedPrice);
    }
    m_bid = std::lround(std::max(0.0, bid) * TOP_PRICE);
    const bool concerned = m_home == m_shared || m_home == subject;
    m_worth =
        concerned ? std::lround(m_chanceOfSharing * m_observer.GetUtility(subject) * TOP_WORTH) : 0;
    m_price = 0;
    m_leaders = 0;
    m_sum = 0;
}

void
SharedChannelVote::EndChannel()
{
    // Sharing a channel yields the mean utility of its stations, in place of its best bid.
    const uint32_t sharedLoad = m_stations - m_observer.GetNChannels() + 1;
    const double value = m_sum / TOP_WORTH / sharedLoad - m_price / TOP_PRICE;
    if (GetSubject() == m_shared)
    {
        m_bestValue = value + VOTE_MARGIN;
        m_sharedPrice = m_price / TOP_PRICE;
        // One of the leaders would stay behind.
        m_chanceOfSharing = m_bid > 0 && m_leaders > 0 ? 1 - 1.0 / m_leaders : 1;
    }
    else if (value > m_bestValue)
    {
        m_bestValue = value;
        m_best = GetSubject();
    }
}

} // namespace ns3::ene
