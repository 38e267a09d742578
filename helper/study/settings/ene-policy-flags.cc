// SPDX-License-Identifier: GPL-2.0-only

#include "ene-policy-flags.h"

#include "ene-text.h"
#include "ene-warning.h"

#include <algorithm>

namespace ns3::ene
{

namespace
{

/// A flag that policies turn into their attributes.
struct PolicyFlag
{
    std::string name;
    std::string value;
    std::string attribute; //!< The one that it usually sets; empty if there are several
    PolicySetup without;   //!< What policies would be told without the flag
};

std::vector<PolicyFlag>
ListPolicyFlags(const PolicySetup& setup)
{
    std::vector<PolicyFlag> flags;
    const auto add = [&](const char* name, std::string value, const char* attribute) -> auto& {
        return flags.emplace_back(PolicyFlag{name, std::move(value), attribute, setup}).without;
    };
    if (setup.epsilon)
    {
        add("epsilon", FormatExactly(*setup.epsilon), "Epsilon").epsilon.reset();
    }
    if (setup.maxStations)
    {
        add("maxStations", std::to_string(*setup.maxStations), "MaxStations").maxStations.reset();
    }
    if (setup.objective)
    {
        add("objective", *setup.objective, "Objective").objective.reset();
    }
    if (setup.paperPreset)
    {
        add("preset", "paper", "").paperPreset = false;
    }
    return flags;
}

/// @return whether the policy asks for an attribute because of the flag, and has none in place
bool
TakesFlag(const Choice& written, PolicySetup with, PolicySetup without)
{
    const auto policy = written.MakeFactory().Create<AccessPolicy>();
    policy->PrepareStudy(with);
    policy->PrepareStudy(without);
    for (const auto asked : {&PolicySetup::suggested, &PolicySetup::required})
    {
        for (const auto& [name, value] : with.*asked)
        {
            if ((without.*asked)[name] != value && written.attributes.count(name) == 0)
            {
                return true;
            }
        }
    }
    return false;
}

/// @return the warning that no policy of the study takes the flag; empty if there is none to give
std::string
CheckPolicyFlag(const PolicyFlag& flag, const StudyPlan& plan, const PolicySetup& setup)
{
    bool settled = false;
    for (const Choice& policy : plan.policies)
    {
        const Choice written(policy.text, AccessPolicy::GetTypeId(), "policy");
        if (TakesFlag(written, setup, flag.without))
        {
            settled = true;
        }
        else if (HasAttribute(written.type, flag.attribute) &&
                 written.attributes.count(flag.attribute) == 0)
        {
            const std::string name = GetShortName(written.type);
            Warn("--",
                 flag.name,
                 " has no effect on ",
                 name,
                 ": set its attribute, as in ",
                 "--policy='",
                 name,
                 "[",
                 flag.attribute,
                 "=",
                 flag.value,
                 "]'");
            settled = true;
        }
    }
    if (settled)
    {
        return "";
    }
    std::string takers;
    for (const TypeId& type : GetCatalogue(AccessPolicy::GetTypeId()))
    {
        if (type.GetGroupName() == "Ene" &&
            TakesFlag(Choice(type.GetName(), AccessPolicy::GetTypeId(), "policy"),
                      setup,
                      flag.without))
        {
            AddToList(takers, ", ", GetShortName(type));
        }
    }
    return "--" + flag.name + " has no effect: it sets " +
           (flag.attribute.empty() ? "attributes" : "the attribute " + flag.attribute) + " of " +
           takers + " only, and never one that is given in place";
}

} // namespace

std::set<std::string>
FindUnusedFlags(const StudyOptions& options, const StudyPlan& plan, const PolicySetup& setup)
{
    std::set<std::string> warnings;
    for (const PolicyFlag& flag : ListPolicyFlags(setup))
    {
        const bool setsHorizon = flag.name == "preset" && !options.slots &&
                                 !plan.world.MakeScenario()->GetDefaults().slots;
        warnings.insert(setsHorizon ? "" : CheckPolicyFlag(flag, plan, setup));
    }
    warnings.erase("");
    return warnings;
}

} // namespace ns3::ene
