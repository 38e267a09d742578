// SPDX-License-Identifier: GPL-2.0-only

/// @file
/// What run.json records of a plan.

#include "ene-study-flags.h"
#include "ene-text.h"
#include "ene-traffic-model.h"

#include "ns3/double.h"
#include "ns3/global-value.h"
#include "ns3/pointer.h"

#include <boost/crc.hpp>

namespace ns3::ene
{

namespace
{

std::string
Describe(const AttributeValue& value, Ptr<const AttributeChecker> checker)
{
    if (const auto* number = dynamic_cast<const DoubleValue*>(&value))
    {
        return FormatExactly(number->Get()); // ns-3 would keep six digits
    }
    if (const auto* time = dynamic_cast<const TimeValue*>(&value))
    {
        return std::to_string(time->Get().GetNanoSeconds()) + "ns";
    }
    if (const auto* pointer = dynamic_cast<const PointerValue*>(&value))
    {
        const Ptr<Object> object = pointer->GetObject();
        if (!object)
        {
            return "none";
        }
        const TypeId type = object->GetInstanceTypeId();
        std::string text = type.GetName();
        for (size_t i = 0; i < type.GetAttributeN(); ++i)
        {
            const auto info = type.GetAttribute(i);
            const auto inner = info.checker->Create();
            if (!DynamicCast<PointerValue>(inner) &&
                object->GetAttributeFailSafe(info.name, *inner))
            {
                text += " " + info.name + "=" + Describe(*inner, info.checker);
            }
        }
        return text;
    }
    return value.SerializeToString(checker);
}

/// Adds each attribute of a policy, scenario or traffic model, as it will be.
void
AddAttributes(Parameters& parameters, const std::string& prefix, const Choice& choice)
{
    for (TypeId type = choice.type; type != Object::GetTypeId(); type = type.GetParent())
    {
        for (size_t i = 0; i < type.GetAttributeN(); ++i)
        {
            const std::string name = type.GetAttribute(i).name;
            parameters[prefix + "/" + name] = DescribeAttribute(choice, name);
        }
    }
}

/// Adds the defaults of the link, those of the module's devices and the like that can be set at any
/// time, and every other that was changed.
void
AddDefaults(Parameters& parameters, const Choice& link)
{
    for (uint32_t t = 0; t < TypeId::GetRegisteredN(); ++t)
    {
        const TypeId type = TypeId::GetRegistered(t);
        const bool ofLink = link.type == type ||
                            (link.type.IsChildOf(type) && type.IsChildOf(Channel::GetTypeId()));
        const bool ours = type.GetGroupName() == "Ene" || ofLink;
        const bool chosen =
            type.IsChildOf(AccessPolicy::GetTypeId()) || type.IsChildOf(Scenario::GetTypeId()) ||
            type.IsChildOf(TrafficModel::GetTypeId()) || type == TrafficModel::GetTypeId();
        for (size_t i = 0; i < type.GetAttributeN() && !chosen; ++i)
        {
            const auto info = type.GetAttribute(i);
            const bool plain = (info.flags & TypeId::ATTR_CONSTRUCT) &&
                               (info.flags & TypeId::ATTR_SET) && info.accessor->HasSetter() &&
                               !DynamicCast<const PointerValue>(info.initialValue);
            if (ofLink && link.attributes.count(info.name) > 0)
            {
                parameters[type.GetAttributeFullName(i)] = link.attributes.at(info.name);
            }
            else if ((ours && plain) || info.initialValue != info.originalInitialValue)
            {
                parameters[type.GetAttributeFullName(i)] =
                    Describe(*info.initialValue, info.checker);
            }
        }
    }
    parameters.erase("ns3::ene::StatisticalLink::NoiseVariance"); // it stands under its flag
    for (auto global = GlobalValue::Begin(); global != GlobalValue::End(); ++global)
    {
        const Ptr<AttributeValue> value = (*global)->GetChecker()->Create();
        (*global)->GetValue(*value);
        parameters[(*global)->GetName()] = Describe(*value, (*global)->GetChecker());
    }
}

std::string
GetChecksum(const UtilityTrace& trace)
{
    boost::crc_32_type crc;
    const auto add = [&crc](double number) {
        const std::string text = FormatExactly(number) + ",";
        crc.process_bytes(text.data(), text.size());
    };
    const uint32_t channels = trace.first.GetNChannels();
    for (uint32_t i = 0; i < trace.first.GetNStations() * channels; ++i)
    {
        add(trace.first.Get(i / channels, i % channels));
    }
    for (const UtilityChange& change : trace.changes)
    {
        add(change.part);
        add(change.station * channels + change.channel);
        add(change.utility);
    }
    return std::to_string(crc.checksum());
}

} // namespace

/// @return the value that the attribute will have; "none" if the type has no such attribute
std::string
DescribeAttribute(const Choice& choice, const std::string& name)
{
    TypeId::AttributeInformation info;
    if (!choice.type.LookupAttributeByName(name, &info))
    {
        return "none";
    }
    const auto set = choice.attributes.find(name);
    return set != choice.attributes.end() ? set->second
                                          : Describe(*info.initialValue, info.checker);
}

std::string
StudyPlan::ListPolicies() const
{
    std::string list;
    for (const Choice& policy : policies)
    {
        AddToList(list, ",", policy.text);
    }
    return list;
}

std::vector<std::string>
StudyPlan::GetReading() const
{
    if (world.positions)
    {
        return world.positions->notes;
    }
    return world.trace ? world.trace->notes : std::vector<std::string>();
}

Parameters
StudyPlan::GetParameters() const
{
    Parameters parameters;
    AddDefaults(parameters, world.link);
    parameters["RngRun"] = std::to_string(world.firstRun);
    for (const StudyFlag& flag : GetStudyFlags())
    {
        const std::string value = flag.resolve ? flag.resolve(*this) : "";
        if (!value.empty())
        {
            parameters[flag.key] = value;
        }
    }
    if (world.trace)
    {
        parameters["utilitiesChecksum"] = GetChecksum(*world.trace);
    }
    else
    {
        AddAttributes(parameters, "scenario", world.scenario);
    }
    if (world.stations != shape.stations || world.channels != shape.channels)
    {
        parameters["sizeAsked"] =
            std::to_string(world.stations) + " x " + std::to_string(world.channels);
    }
    if (world.traffic)
    {
        AddAttributes(parameters, "traffic", *world.traffic);
        if (!world.link.IsGiven("Reward"))
        {
            parameters["ns3::ene::TdmaLink::Reward"] = "goodput";
        }
    }
    if (world.positions)
    {
        boost::crc_32_type crc;
        const std::string text = world.positions->FormatTrace();
        crc.process_bytes(text.data(), text.size());
        parameters["positionsChecksum"] = std::to_string(crc.checksum());
        if (!world.positions->stays.empty())
        {
            parameters["presence"] = "trace";
        }
    }
    for (size_t i = 0; i < policies.size(); ++i)
    {
        AddAttributes(parameters, policies[i].text, policies[i]);
        if (senses[i].turns)
        {
            AddToList(parameters["countsTurns"], ",", policies[i].text);
        }
        if (const std::string names = senses[i].GetNames(); !names.empty())
        {
            parameters[policies[i].text + "/senses"] = names;
        }
    }
    parameters["ns3::ene::Link::SlotDuration"] =
        std::to_string(shape.slotNanoseconds) + "ns"; // the scenario may set it
    return parameters;
}

} // namespace ns3::ene
