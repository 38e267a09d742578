// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_EPOCH_RESULT_H
#define ENE_EPOCH_RESULT_H

#include "ns3/ene-utility-matrix.h"

#include <cmath>
#include <optional>

namespace ns3::ene
{

/**
 * How one epoch of ENE went, as an observer who knows the truth sees it. ListEpochColumns
 * describes each field. A figure of a phase that the run did not reach is NaN or missing.
 */
struct EpochResult
{
    std::optional<uint64_t> epoch;
    std::optional<uint64_t> firstSlot;
    std::optional<uint64_t> negotiationSlot;
    std::optional<uint64_t> exploitationSlot;
    std::optional<uint64_t> stations;
    Allocation stationsEstimates;
    double censusRight{NAN};
    double utilityError{NAN};
    std::optional<uint64_t> blocks;
    double loadsMisjudged{NAN};
    double allContent{NAN};
    double inBest{NAN};
    std::optional<uint64_t> settlements;
    std::optional<uint64_t> falseAlarms;
    Allocation votes;
    double efficiency{NAN};
    std::string failure;
};

} // namespace ns3::ene

#endif // ENE_EPOCH_RESULT_H
