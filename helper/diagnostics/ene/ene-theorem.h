// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_THEOREM_H
#define ENE_THEOREM_H

#include "ns3/ene-utility-matrix.h"

#include <string>

namespace ns3::ene
{

/// @addtogroup ene-results
/// @{

/**
 * What it takes for ENE's regret to grow like the cube of log T in one network. This is the
 * analyst's knowledge: it follows from the true utilities, which no station has.
 */
struct TheoremAnalysis
{
    std::string report;   //!< The findings, as a table and sentences
    bool promised{false}; //!< Whether a schedule within reach of a simulation gives that growth
    // The rest describes the schedule. If only its steps are too many, it is still given.
    std::string policy{}; //!< ENE with its attributes, as --policy takes it; empty if there is none
    uint64_t slots{0};    //!< The length of a run that shows the growth
    double steps{0};      //!< The negotiation blocks and slots of census in such a run
    double regret{0};     //!< What that run loses by estimating and negotiating
    double slope{0};      //!< The most to expect of log regret against log T, from slots / 1000 on
};

/**
 * Solves the Markov chain of ENE's negotiation for a range of epsilons, and plans a schedule with
 * the one that needs the fewest blocks. It refuses N stations on M channels if (2 M)^N is above
 * 256, a sharing rule other than ShareEvenly, and attribute defaults that change ENE's rules.
 *
 * @param utilities the true ones, which must not change during the run
 * @param noiseVariance of a slot's reward on the statistical link
 * @param maxSteps the most steps that count as within reach. A million take up to a second.
 * @return the findings
 */
TheoremAnalysis AnalyseTheorem(const UtilityMatrix& utilities,
                               double noiseVariance,
                               double maxSteps);

/// @}

} // namespace ns3::ene

#endif // ENE_THEOREM_H
