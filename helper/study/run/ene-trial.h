// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_TRIAL_H
#define ENE_TRIAL_H

#include "ene-result-tables.h"
#include "ene-study-plan.h"

namespace ns3::ene
{

/// The table of the stations that a trial has drawn from a file with more than the study has.
constexpr const char* DRAWN_STATIONS = "drawn-stations";

/// What one trial adds to a study: the tables of each policy, in their order.
using TrialRecord = std::vector<Tables>;

/// @return the columns of all tables that a trial can store
RecordLayout DescribeTrialRecord();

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
