// SPDX-License-Identifier: GPL-2.0-only

#include "ene-oracle-policy.h"

#include "ene-objective-attribute.h"

#include "ns3/integer.h"

namespace ns3::ene
{

NS_OBJECT_ENSURE_REGISTERED(OraclePolicy);

TypeId
OraclePolicy::GetTypeId()
{
    static TypeId tid = AddToCatalogue(
        "oracle",
        "Is handed the best allocation: the level of full knowledge",
        TypeId("ns3::ene::OraclePolicy")
            .SetParent<InformedPolicy>()
            .SetGroupName("Ene")
            .AddConstructor<OraclePolicy>()
            .AddAttribute(
                "Channel",
                "The channel to stay on; at -1 the helper takes it from the best allocation.",
                IntegerValue(NO_CHANNEL),
                MakeIntegerAccessor(&OraclePolicy::m_channel),
                MakeIntegerChecker<int32_t>(NO_CHANNEL, MAX_CHANNELS - 1))
            .AddAttribute("Objective",
                          "What that allocation is best for: welfare or fair.",
                          ObjectiveValue(WELFARE),
                          MakeAccessorHelper<ObjectiveValue>(&OraclePolicy::m_objective),
                          MakeObjectiveChecker()));
    return tid;
}

void
OraclePolicy::PrepareStudy(PolicySetup& setup) const
{
    if (setup.objective)
    {
        setup.required["Objective"] = *setup.objective;
    }
}

Objective
OraclePolicy::GetObjective() const
{
    return m_objective;
}

std::optional<Objective>
OraclePolicy::GetAim() const
{
    return m_objective;
}

Allocation
OraclePolicy::FindPlaces(const UtilityMatrix& truth, double effort) const
{
    return m_objective == WELFARE && effort < 1 ? FindOptimum(truth, effort).allocation
                                                : FindAllocation(truth, m_objective);
}

} // namespace ns3::ene
