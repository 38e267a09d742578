// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_POLICY_PLAN_H
#define ENE_POLICY_PLAN_H

#include "ene-study-plan.h"

namespace ns3::ene
{

/**
 * Gives a plan that has its world its policies, and refuses those that cannot run there.
 * @param leastBound as for StudyPlan::Make
 */
void PlanPolicies(StudyPlan& plan, const StudyOptions& options, uint32_t leastBound);

} // namespace ns3::ene

#endif // ENE_POLICY_PLAN_H
