// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_TRIAL_H
#define ENE_TRIAL_H

#include "ene-study-plan.h"
#include "ene-trial-result.h"

namespace ns3::ene
{

/// A station that a trial has drawn from a file with more stations than the study has.
struct DrawnStation
{
    OptionalCount trial;   //!< The trial's number
    OptionalCount run;     //!< Its RngRun
    OptionalCount station; //!< The station's number in the trial
    std::string label;     //!< Its name in the file
};

/// The columns of drawn-stations.csv.
extern const std::vector<Column<DrawnStation>> DRAWN_COLUMNS;

/// What one trial adds to a study.
struct TrialRecord
{
    std::vector<TrialResult> results; //!< One for each policy, in their order
    std::vector<DrawnStation> drawn;  //!< Empty if the trial has all stations of the file
};

/**
 * Finds the ground truth of a trial's world, and then runs each policy in it, in a child process.
 * @param truthPath where to write the true utilities; nowhere if empty
 * @param note is added to that of each policy
 * @param onStep is called 100 times for each policy
 */
TrialRecord RunTrial(const StudyPlan& plan,
                     uint32_t trial,
                     const std::string& truthPath,
                     const std::string& note,
                     const std::function<void()>& onStep);

} // namespace ns3::ene

#endif // ENE_TRIAL_H
