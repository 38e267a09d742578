// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_NEGOTIATION_CHAIN_H
#define ENE_NEGOTIATION_CHAIN_H

#include "ns3/ene-utility-matrix.h"

namespace ns3::ene
{

/**
 * ENE's negotiation as a Markov chain, for stations that judge every load rightly. A step is a
 * block. A state is the channel and the mood of each station after it, so there are (2 M)^N.
 */
class NegotiationChain
{
  public:
    /// The utilities as the stations have estimated them, with a row for each. They may exceed 1.
    using Beliefs = std::vector<std::vector<double>>;

    /// One station's choice between two channels. It votes for the one that it has used more.
    struct Contest
    {
        uint32_t station; //!< Who votes
        int32_t wanted;   //!< The channel that should win
        int32_t rival;    //!< The one that should lose
    };

    /// The rival wins or ties a negotiation of b blocks with a chance of at most F exp(-r b).
    struct Risk
    {
        double factor; //!< F
        double rate;   //!< r
    };

    /// The work grows with the cube of the number of states.
    static constexpr uint32_t MAX_STATES = 256;

    /// Refuses a network that has nothing to negotiate, or more than MAX_STATES states.
    /// @return all M^N allocations
    static std::vector<Allocation> ListAllocations(uint32_t stations, uint32_t channels);

    /// Takes the attributes Epsilon and C of EnePolicy.
    NegotiationChain(const Beliefs& utilities, double epsilon, double c);

    /// @return each station's channel in a state
    const Allocation& GetAllocation(size_t state) const;
    /// @return whether a station is Content in a state
    bool IsContent(size_t state, uint32_t station) const;
    /// @return the stationary distribution: each state's share of the blocks of a long negotiation
    const std::vector<double>& GetShares() const;
    /// @return the share of the blocks in which all stations are Content in this allocation
    double GetSettledShare(const Allocation& allocation) const;

    /// @return the channel that each station votes for after a long negotiation
    Allocation GetVotes() const;
    /// @return the share of the blocks on the wanted channel, less that on the rival
    double GetLead(const Contest& contest) const;
    /// @return for each contest, a quick guess at the rate of its Risk, by the central limit
    /// theorem
    std::vector<double> GuessRates(const std::vector<Contest>& contests) const;
    /// @return Chernoff's bound, for a negotiation that begins with all stations Discontent
    Risk BoundRisk(const Contest& contest) const;

  private:
    using Matrix = std::vector<std::vector<double>>;

    /// @return for each state 1 if the station is on the wanted channel, -1 on the rival, or else 0
    std::vector<double> GetScores(const Contest& contest) const;
    /// @return I - P + 1 for the steps P, which is not singular although I - P is
    Matrix GetBalance() const;
    /// @return a bound on the mean of exp(-tilt * the sum of the scores of a negotiation's blocks)
    Risk BoundMoment(const std::vector<double>& scores, double tilt) const;

    uint32_t m_channels;
    std::vector<Allocation> m_allocations; //!< All M^N. The moods are the lowest N bits of a state
    Matrix m_steps;                        //!< The probability of going from each state to each
    std::vector<double> m_shares;
};

} // namespace ns3::ene

#endif // ENE_NEGOTIATION_CHAIN_H
