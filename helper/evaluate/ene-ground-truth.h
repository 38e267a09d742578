// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_GROUND_TRUTH_H
#define ENE_GROUND_TRUTH_H

#include "ene-simulated-reference.h"

namespace ns3::ene
{

/// What is known of a world before any policy runs in it. ReferenceSet chooses by this.
struct GroundTruth
{
    UtilityMatrix means; //!< The utilities, as means over the run; if empty, the link's own
    std::optional<Optimum> optimum;         //!< Of the means, if the utilities never change
    std::optional<UtilityRecord> hindsight; //!< Their course in time, if radios make them vary
    /// What the best fixed allocation then really delivers, over what its utilities predict. Rate
    /// control lags the more, the fewer turns a station has, so this can be some percent below 1.
    double scale{1};
    /// What fixed allocations delivered, where shares do not follow from utilities.
    std::optional<SimulatedAllocations> simulated;
    std::shared_ptr<ReferenceModel> given; //!< A reference that the user has asked for
    bool unwanted{false};                  //!< The user has asked for none
    std::string warning; //!< For each run in this world, if its radios are wrongly called steady
};

} // namespace ns3::ene

#endif // ENE_GROUND_TRUTH_H
