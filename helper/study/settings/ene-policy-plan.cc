// SPDX-License-Identifier: GPL-2.0-only

#include "ene-policy-plan.h"

#include "ene-candidates.h"
#include "ene-policy-flags.h"
#include "ene-process.h"
#include "ene-study-world.h"
#include "ene-wifi-plan.h"

#include <algorithm>

namespace ns3::ene
{

namespace
{

/// Refuses a policy that a link of the world cannot run.
void
RequireSuitableLinks(const StudyPlan& plan)
{
    if (std::none_of(plan.senses.begin(), plan.senses.end(), std::mem_fn(&Senses::NeedsLink)))
    {
        return;
    }
    RunInChild([&plan] {
        WorldSetup setup = plan.world;
        setup.willRun = false;
        const StudyWorld world(setup, 0, MakeEmptySurvey(setup, plan.shape));
        for (const Ptr<Link>& link : world.GetLinks())
        {
            for (const Choice& policy : plan.policies)
            {
                link->RequireSuits(*policy.MakeFactory().Create<AccessPolicy>());
            }
        }
        return true;
    });
}

/// @return the policy with the attributes that it asks for in this setup
Choice
PreparePolicy(const std::string& text, PolicySetup& setup)
{
    Choice choice(text, AccessPolicy::GetTypeId(), "policy");
    choice.MakeFactory().Create<AccessPolicy>()->PrepareStudy(setup);
    for (const auto& [name, value] : setup.suggested)
    {
        if (!IsDefaultSet(choice.type, name))
        {
            setup.required.emplace(name, value);
        }
    }
    for (const auto& [name, value] : setup.required)
    {
        if (choice.attributes.count(name) == 0)
        {
            choice.Set(name, value);
            choice.attributes[name] = value; // as the policy wrote it, which is how run.json has it
        }
    }
    return choice;
}

/// @return what the policy declares, and the facts of the study that its attributes are made from
Senses
FindSenses(const Choice& prepared, const PolicySetup& setup)
{
    const auto dependsOn = [&](auto PolicySetup::* fact) {
        PolicySetup other = setup;
        other.*fact *= 2;
        return PreparePolicy(prepared.text, other).attributes != prepared.attributes;
    };
    Senses senses = prepared.MakeFactory().Create<AccessPolicy>()->GetSenses();
    senses.stations |= dependsOn(&PolicySetup::stations);
    senses.horizon |= dependsOn(&PolicySetup::slots);
    if (senses.bound == 0 && dependsOn(&PolicySetup::bound))
    {
        senses.bound = setup.bound;
    }
    return senses;
}

/// Prepares a policy for this study, and refuses one that cannot run in it.
Choice
PlanPolicy(const std::string& text, const PolicySetup& setup, StudyPlan& plan)
{
    PolicySetup answered = setup;
    Choice choice = PreparePolicy(text, answered);
    plan.remarks += answered.remark.empty() ? "" : answered.remark + "\n";
    const auto policy = choice.MakeFactory().Create<AccessPolicy>();
    policy->FollowPlan(0, plan.shape.choices.size()); // refuses one of the wrong length
    plan.senses.push_back(FindSenses(choice, setup));
    if (const auto informed = InformedPolicy::FindUnplaced(policy))
    {
        Require(plan.shape.sharesFollowUtilities || informed->GetAim(),
                "the policy ",
                text,
                " needs the true utilities, which say nothing of traffic, of several networks or "
                "of radios of your own");
        Require(plan.shape.sharesFollowUtilities || plan.world.judged,
                "the policy ",
                text,
                " needs the best allocation, which --reference=none does not look for");
        plan.world.wantsReference = true;
        Require(plan.shape.sharesFollowUtilities || CanSimulateCandidates(plan.world, plan.shape),
                "the policy ",
                text,
                " needs the best allocation, but the scenario's MaxCandidates lets too few be "
                "simulated");
    }
    else
    {
        policy->Validate(plan.shape.channels);
    }
    return choice;
}

/// @return the default of --policy
const char*
ListUsualPolicies(const StudyPlan& plan, const PolicySetup& setup)
{
    if (const auto wlan = plan.world.MakeWlanScenario(); wlan && wlan->IsDense())
    {
        return DENSE_WIFI_POLICIES;
    }
    if (plan.shape.hasCollisions)
    {
        return "game-of-thrones,mctopm,ucb,random";
    }
    return setup.paperPreset ? "ene,ucb,random" : "signalling,ene,ucb,random";
}

} // namespace

void
PlanPolicies(StudyPlan& plan, const StudyOptions& options, uint32_t leastBound)
{
    const double epsilon = options.epsilon.value_or(0.5);
    Require(epsilon > 0 && epsilon < 1, "--epsilon=", epsilon, ": must be in (0, 1)");
    const PolicySetup setup{plan.shape.stations,
                            std::max(2 * plan.shape.stations, leastBound),
                            plan.world.slots,
                            options.preset == "paper",
                            options.epsilon,
                            options.maxStations,
                            options.objective,
                            {},
                            {},
                            {}};
    const auto names =
        SplitOutsideBrackets(options.policy.value_or(ListUsualPolicies(plan, setup)), ',');
    for (const std::string& name : names)
    {
        Require(std::count(names.begin(), names.end(), name) == 1,
                "--policy lists ",
                name,
                " twice");
        plan.policies.push_back(PlanPolicy(name, setup, plan));
    }
    RequireSuitableLinks(plan);
    plan.unusedFlags = FindUnusedFlags(options, plan, setup);
    for (const Choice& choice : plan.policies)
    {
        const auto policy = choice.MakeFactory().Create<AccessPolicy>();
        plan.warnings.insert(
            policy->GetWarning(plan.shape.stations, plan.shape.channels, plan.world.slots));
    }
    plan.warnings.erase("");
}

} // namespace ns3::ene
