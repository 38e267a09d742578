// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_DEMAND_STRATEGY_H
#define ENE_DEMAND_STRATEGY_H

#include "ene-utility-estimates.h"

#include "ns3/ene-access-policy.h"
#include "ns3/ene-optimum.h"

namespace ns3::ene
{

/**
 * What a station of ClaimPolicy does when its reward is goodput. Turns then skip empty queues, so
 * they no longer count the stations. It decides slot by slot, by three rules:
 *
 * 1. It uses the channel with the largest product of what a frame holds there and its share,
 *    which is how often it gets the turn when it wants one.
 * 2. Where others want turns too, it waits off the air for a fuller frame, as a turn takes a whole
 *    slot however little it carries.
 * 3. For welfare, it gives way on a channel that has no slot to spare: it pauses, the sooner and
 *    the longer the less its frames hold there.
 */
class DemandStrategy
{
  public:
    /// The settings that come from the policy.
    struct Setup
    {
        uint32_t channels;       //!< How many there are
        uint32_t switchingDelay; //!< In slots
        Objective objective;     //!< For fairness it never gives way
        uint32_t maxWait;        //!< The most slots that it waits or pauses at a time
        std::string logName;     //!< How log lines name the station
    };

    /// @param random belongs to the policy, and outlives its strategy
    DemandStrategy(Setup setup, UniformRandomVariable& random);

    /**
     * @param turns how many the station had in the previous hold
     * @return the hold that begins at @p slot
     */
    Hold Decide(uint64_t slot, const Demand& demand, double turns);

  private:
    /// What the station knows of one channel.
    struct Channel
    {
        double share{1};     //!< Of the slots in which it wanted a turn, those that it got
        double frameSize{0}; //!< What its latest acknowledged frame could hold
        bool tried{false};   //!< Whether it has had a turn there
    };

    /// Learns from a slot in which it wanted a turn. @param capacity what that turn's frame held
    void Observe(uint64_t slot, bool hadTurn, double capacity);
    /// Counts a turn that went to another station, and pauses if they are too many.
    void LoseTurn(uint64_t slot);
    void ChooseChannel(uint64_t slot);
    bool WaitsForFullerFrame(const Demand& demand);

    const Setup m_setup;
    UniformRandomVariable& m_random;
    UtilityEstimates m_estimates;
    std::vector<Channel> m_channels;
    std::vector<double> m_scores;
    int32_t m_channel{NO_CHANNEL}; //!< The one that it has chosen
    int32_t m_tuned{NO_CHANNEL};   //!< The one that its radio is on
    bool m_wantedTurn{false};      //!< In the previous slot
    bool m_hadTurn{false};         //!< In the slot before that, or the latest that it observed
    double m_capacity{0};          //!< Demand::capacity at the previous decision
    double m_pause{0};             //!< The mean length of its latest pause, in slots
    uint64_t m_pauseEnd{0};        //!< The slot at which that ends
    uint32_t m_waited{0};          //!< The slots that it has waited since its last turn
    uint32_t m_lostTurns{0};       //!< Since the channel last had a slot to spare
    bool m_sawSpareSlot{false};    //!< Since it came to the channel, or last paused
};

} // namespace ns3::ene

#endif // ENE_DEMAND_STRATEGY_H
