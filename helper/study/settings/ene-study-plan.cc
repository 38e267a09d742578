// SPDX-License-Identifier: GPL-2.0-only

#include "ene-study-plan.h"

#include "ene-named-objects.h"
#include "ene-policy-plan.h"
#include "ene-study-flags.h"
#include "ene-world-plan.h"

namespace ns3::ene
{

StudyPlan
StudyPlan::Make(const StudyOptions& options,
                std::ostream& report,
                FileCache* cache,
                uint32_t leastBound,
                uint64_t usualSlots)
{
    ApplyEnvironment(); // which ns-3 would let prevail in any case
    RenewNamedObjects();
    for (const StudyFlag& flag : GetStudyFlags())
    {
        flag.Check(options);
    }
    StudyPlan plan;
    plan.trials = options.trials;
    FileCache own;
    PlanWorld(plan, options, report, cache ? *cache : own, usualSlots);
    PlanPolicies(plan, options, leastBound);
    return plan;
}

} // namespace ns3::ene
