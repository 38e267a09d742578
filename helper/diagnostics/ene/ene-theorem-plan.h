// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_THEOREM_PLAN_H
#define ENE_THEOREM_PLAN_H

#include "ene-negotiation-chain.h"

namespace ns3::ene
{

/// What a long negotiation does with one epsilon, and with C = N as the paper asks.
struct EpsilonOutlook
{
    double epsilon;   //!< The attribute Epsilon
    double settled;   //!< The share of the blocks in which all are Content in the best allocation
    Allocation votes; //!< What the stations vote for
    double blocks;    //!< About so many halve the chance of a wrong vote; infinite if none do
};

/// The attributes of EnePolicy with which the regret grows like the cube of log T, and their cost.
struct TheoremPlan
{
    /// The length of the run. Its last three decades begin in the exploitation of TRUSTED_EPOCH.
    static constexpr uint32_t EPOCHS = 24;
    /// From this epoch on, bad estimates and misjudged loads are rare.
    static constexpr uint32_t TRUSTED_EPOCH = 14;

    double estimationScale;   //!< The attribute EstimationScale
    double blockLengthScale;  //!< The attribute BlockLengthScale
    double blockCountScale;   //!< The attribute BlockCountScale
    double exploitationScale; //!< The attribute ExploitationScale
    double slots;             //!< Of the run
    double blocks;            //!< Of all its negotiations
    double censusSlots;       //!< Of all its censuses
    double regret;            //!< Of all its estimations and negotiations
    double slope;             //!< As in TheoremAnalysis
};

/// Finds what the best allocation of a small network asks of ENE.
class TheoremPlanner
{
  public:
    /// Refuses a network that NegotiationChain does not take.
    TheoremPlanner(const UtilityMatrix& utilities, double noiseVariance);

    /// @return an allocation with the highest welfare
    const Allocation& GetBest() const;
    /// @return by how much its welfare exceeds that of every other
    double GetGap() const;

    /// @return the outlook of each epsilon that is worth a try, from the largest down
    std::vector<EpsilonOutlook> ScanEpsilons() const;
    /// Takes an epsilon whose votes make the best allocation. No utility may be 0.
    TheoremPlan Plan(double epsilon) const;

  private:
    /// For each contest, how its lead changes with each station's estimate of each utility.
    using Gradients = std::vector<NegotiationChain::Beliefs>;

    NegotiationChain MakeChain(const NegotiationChain::Beliefs& beliefs, double epsilon) const;
    double GetRegret(const Allocation& allocation) const;
    Gradients FindGradients(const NegotiationChain& chain, double epsilon) const;
    /// @return the error in an estimate of a utility that the votes and the loads can bear
    double FindTolerance(const NegotiationChain& chain, const Gradients& gradients) const;
    /// @return the slots on each channel after which all have N right, and no error is above this
    double CountSamples(double tolerance) const;
    /// @return the error that no estimate of a utility exceeds after so many slots on its channel
    double GetError(double samples) const;
    /// @return the risk of each contest, if all estimates are off by so much to its harm
    std::vector<NegotiationChain::Risk> BoundRisks(const Gradients& gradients,
                                                   double epsilon,
                                                   double error) const;
    /// @return the length of a block with which no load of so many blocks is misjudged
    double FindBlockLength(double blocks, double error) const;
    /// Fills in the plan's regret and slope.
    void Forecast(TheoremPlan& plan,
                  const NegotiationChain& chain,
                  const std::vector<NegotiationChain::Risk>& risks) const;

    uint32_t m_stations;
    uint32_t m_channels;
    double m_noiseVariance;
    NegotiationChain::Beliefs m_utilities;
    double m_leastUtility{1};
    Allocation m_best;
    double m_bestWelfare{0};
    double m_gap{0};
    double m_range{0};                                 //!< The best welfare less the worst
    std::vector<NegotiationChain::Contest> m_contests; //!< All that the best allocation must win
};

} // namespace ns3::ene

#endif // ENE_THEOREM_PLAN_H
