// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_WORLD_PLAN_H
#define ENE_WORLD_PLAN_H

#include "ene-study-plan.h"

namespace ns3::ene
{

/**
 * Gives a plan its world and that world's shape, and refuses options that contradict them.
 * @param report is told how a file was read
 * @param usualSlots unless the options or the scenario say
 */
void PlanWorld(StudyPlan& plan,
               const StudyOptions& options,
               std::ostream& report,
               FileCache& cache,
               uint64_t usualSlots);

} // namespace ns3::ene

#endif // ENE_WORLD_PLAN_H
