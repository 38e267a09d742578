// SPDX-License-Identifier: GPL-2.0-only

#include "ene-idle-settings.h"

#include "ene-text.h"
#include "ene-traffic-model.h"
#include "ene-warning.h"

#include "ns3/ene-statistical-link.h"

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

bool
HasAttribute(TypeId type, const std::string& name)
{
    TypeId::AttributeInformation info;
    return type.LookupAttributeByName(name, &info);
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

/// @return whether this attribute of a scenario only says where to draw the stations
bool
IsReplacedByPositions(const std::string& attribute, const WorldSetup& world)
{
    return world.positions && (attribute == "Nearest" || attribute == "Farthest");
}

/// @return whether the study creates an object that takes the default of this attribute
bool
UsesDefault(TypeId type,
            const std::string& attribute,
            const StudyOptions& options,
            const StudyPlan& plan)
{
    const auto isOrDerives = [](TypeId child, TypeId base) {
        return child == base || child.IsChildOf(base);
    };
    const auto takesDefault = [&](const Choice& choice) {
        return isOrDerives(choice.type, type) && choice.attributes.count(attribute) == 0;
    };
    if (isOrDerives(type, AccessPolicy::GetTypeId()))
    {
        return std::any_of(plan.policies.begin(), plan.policies.end(), takesDefault);
    }
    if (isOrDerives(type, TrafficModel::GetTypeId()))
    {
        return plan.world.traffic && takesDefault(*plan.world.traffic);
    }
    if (isOrDerives(type, Scenario::GetTypeId()))
    {
        return !plan.world.trace && !IsReplacedByPositions(attribute, plan.world) &&
               takesDefault(plan.world.scenario) &&
               (attribute != "MaxCandidates" || !plan.shape.sharesFollowUtilities);
    }
    if (type == Link::GetTypeId() && attribute == "Sharing")
    {
        return !options.sharing;
    }
    if (type == TdmaLink::GetTypeId() && attribute == "Capture")
    {
        return plan.world.SendsFrames() && plan.shape.hasCollisions;
    }
    if (type == TdmaPhy::GetTypeId() && attribute == "BusyThreshold")
    {
        return true && std::any_of(plan.senses.begin(),
                                   plan.senses.end(),
                                   [](const Senses& senses) { return senses.busyTime; });
    }
    if (type == StatisticalLink::GetTypeId())
    {
        return !plan.world.SendsFrames() && !options.noiseVariance;
    }
    if (type == TdmaPhy::GetTypeId() || type == ShadowingModel::GetTypeId())
    {
        return plan.shape.hasRadios;
    }
    if (type == TdmaLink::GetTypeId() || type == TdmaNetDevice::GetTypeId())
    {
        // A user's own scenario may bring its own packets.
        const bool packets =
            plan.world.traffic ||
            (!plan.world.trace && plan.world.scenario.type.GetGroupName() != "Ene");
        return true && plan.world.SendsFrames() && (packets || attribute != "ReceiveErrorModel");
    }
    return true; // there is no telling which of ns-3's own types a scenario creates
}

} // namespace

std::set<std::string>
FindIdleSettings(const StudyOptions& options, const StudyPlan& plan, const PolicySetup& setup)
{
    std::set<std::string> warnings;
    for (const PolicyFlag& flag : ListPolicyFlags(setup))
    {
        const bool setsHorizon = flag.name == "preset" && !options.slots &&
                                 !plan.world.MakeScenario()->GetDefaults().slots;
        warnings.insert(setsHorizon ? "" : CheckPolicyFlag(flag, plan, setup));
    }
    for (const auto& [name, value] : plan.world.scenario.attributes)
    {
        warnings.insert(IsReplacedByPositions(name, plan.world)
                            ? "the scenario's " + name + " has no effect with --positions"
                            : "");
    }
    warnings.erase("");
    for (uint32_t t = 0; t < TypeId::GetRegisteredN(); ++t)
    {
        const TypeId type = TypeId::GetRegistered(t);
        for (size_t i = 0; i < type.GetAttributeN(); ++i)
        {
            const auto info = type.GetAttribute(i);
            if (info.initialValue != info.originalInitialValue &&
                !UsesDefault(type, info.name, options, plan) &&
                info.initialValue->SerializeToString(info.checker) !=
                    info.originalInitialValue->SerializeToString(info.checker))
            {
                warnings.insert(type.GetAttributeFullName(i) +
                                " has no effect: the policies, the scenario and the link of this "
                                "run do not use it, or another setting overrides it");
            }
        }
    }
    return warnings;
}

void
WarnOfIdleSettings(const std::vector<std::set<std::string>>& studies)
{
    for (const std::string& warning : studies.at(0))
    {
        if (std::all_of(studies.begin(), studies.end(), [&warning](const auto& warnings) {
                return warnings.count(warning) > 0;
            }))
        {
            Warn(warning);
        }
    }
}

} // namespace ns3::ene
