// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_SHARED_CHANNEL_VOTE_H
#define ENE_SHARED_CHANNEL_VOTE_H

#include "ene-turn-observer.h"

namespace ns3::ene
{

/**
 * The stations' agreement on how many they are and which channel to share, with no leader. In each
 * round those who say yes are on one channel and the others on another, so that all learn the
 * number of yes votes from their load. For each channel, some rounds find the best bid for it, and
 * some add up what it is worth to those who would share it, a bit a round. A last round confirms
 * the result.
 */
class SharedChannelVote
{
  public:
    /// @return the first slot from @p slot on at which a vote begins
    static uint64_t GetNextStart(uint64_t slot);

    /// @param home where the station is; it holds no channel if that is the @p shared one
    SharedChannelVote(TurnObserver& observer, uint64_t slot, uint32_t home, uint32_t shared);
    /// @return the next hold, or nothing when the vote is over
    std::optional<Hold> Decide(uint64_t slot);

    /// @return the channel that all agreed on, or else the old one
    uint32_t GetSharedChannel() const
    {
        return m_agreed ? m_best : m_shared;
    }

    /// @return how many stations were counted
    uint32_t GetNStations() const
    {
        return m_stations;
    }

  private:
    /// @return whether all stations know their number by now
    bool IsCounted(uint64_t slot);
    bool IsWorthItsTime() const;
    void BeginRound(uint64_t slot);
    void EndRound();
    void BeginChannel();
    void EndChannel();
    /// @return the channel that the present round is about
    uint32_t GetSubject() const;

    TurnObserver& m_observer;
    const uint64_t m_start;
    const uint32_t m_home;
    const uint32_t m_shared;
    const uint32_t m_rounds; //!< Without the count and the confirmation
    uint32_t m_stations{0};
    uint32_t m_round{0};
    uint64_t m_roundEnd{0};
    uint32_t m_place{0}; //!< The station's channel in this round

    uint32_t m_bid{0};   //!< Its own bid for the subject, until it hears of a better one
    uint32_t m_worth{0}; //!< What it adds to the subject's sum
    /// The chance that it would be on the shared channel, if that moved.
    double m_chanceOfSharing{1};
    uint32_t m_price{0};   //!< The best bid
    uint32_t m_leaders{0}; //!< How many share that
    uint64_t m_sum{0};     //!< Of what the subject is worth to the stations

    double m_sharedPrice{0}; //!< The best bid for the present shared channel
    uint32_t m_best;         //!< The best channel to share, of those dealt with so far
    double m_bestValue{0};
    bool m_agreed{false};
};

} // namespace ns3::ene

#endif // ENE_SHARED_CHANNEL_VOTE_H
