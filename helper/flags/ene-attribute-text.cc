// SPDX-License-Identifier: GPL-2.0-only

#include "ene-attribute-text.h"

#include "ene-choice.h"
#include "ene-named-objects.h"
#include "ene-process.h"
#include "ene-text.h"
#include "ene-warning.h"

#include "ns3/config.h"
#include "ns3/data-rate.h"
#include "ns3/ene-common.h"
#include "ns3/global-value.h"
#include "ns3/pointer.h"
#include "ns3/scheduler.h"
#include "ns3/simulator-impl.h"

#include <algorithm>
#include <cmath>
#include <fcntl.h>
#include <unistd.h>

namespace ns3::ene
{

namespace
{

/// ns-3 aborts, or crashes later, on a type that it cannot make or that is of another kind.
void
RequireType(const std::string& name, TypeId base)
{
    TypeId type;
    Require(TypeId::LookupByNameFailSafe(name, &type), "there is no type ", Quote(name));
    Require(type.IsChildOf(base) && type.HasConstructor(),
            name,
            " is not an ",
            base.GetName(),
            " that can be created");
}

/// @return an object such as ns3::RateErrorModel[ErrorRate=0.1], in the form that ns-3 reads
std::string
CheckObject(const std::string& text, TypeId base)
{
    const std::string name(Trim(std::string_view(text).substr(0, text.find('['))));
    RequireType(name, base);
    Choice object;
    object.text = text;
    object.type = TypeId::LookupByName(name);
    object.ReadAttributes();
    std::string attributes;
    for (const auto& [attribute, value] : object.attributes)
    {
        Require(value.find_first_of("[ \t") == std::string::npos,
                "ns-3 cannot read brackets or spaces within the attribute ",
                attribute,
                ": set it with a flag of its own, as in --",
                name,
                "::",
                attribute,
                "=",
                value);
        AddToList(attributes, "|", attribute + "=" + value);
    }
    return attributes.empty() ? name : name + "[" + attributes + "]";
}

/// ns-3 reads 1.5.2Mbps as 1.5 Mb/s, and 2.500bps as 2 bit/s.
void
RequireDataRate(const AttributeChecker& checker, const std::string& text)
{
    const size_t split = std::min(text.find_first_not_of("0123456789."), text.size());
    const std::string number = text.substr(0, split);
    const std::string unit = text.substr(split);
    Require(text.find_first_of("0123456789") == 0 && ParseNumber(number) &&
                text.find_first_of(" \t") == std::string::npos &&
                checker.CreateValidValue(StringValue(text)),
            "not a data rate such as 10Mbps");
    const bool countsBits = unit.empty() || unit == "bps" || unit == "b/s";
    Require(!countsBits || ParseCount(number), "not a whole number of bits a second");
}

/// Many of ns-3's types abort on text that they cannot read, so a child process tries it first.
void
RequireNoAbort(const AttributeChecker& checker, const std::string& text)
{
    try
    {
        RunInChild([&] {
            dup2(open("/dev/null", O_WRONLY), STDERR_FILENO);
            std::set_terminate([] { _exit(1); }); // which leaves no core file
            return checker.CreateValidValue(StringValue(text)) != nullptr;
        });
    }
    catch (const Crash&)
    {
        throw Error("ns-3 cannot read that as an ", checker.GetValueTypeName());
    }
}

/// @return the names and values in an environment variable of ns-3
std::vector<std::pair<std::string, std::string>>
ReadEnvironment(const char* variable)
{
    std::vector<std::pair<std::string, std::string>> settings;
    const char* text = std::getenv(variable);
    std::istringstream parts(text ? text : "");
    for (std::string part; std::getline(parts, part, ';');)
    {
        const size_t equals = std::min(part.find('='), part.size());
        if (!part.empty())
        {
            settings.emplace_back(part.substr(0, equals),
                                  part.substr(std::min(equals + 1, part.size())));
        }
    }
    return settings;
}

GlobalValue*
FindGlobal(const std::string& name)
{
    const auto found =
        std::find_if(GlobalValue::Begin(), GlobalValue::End(), [&name](const GlobalValue* global) {
            return global->GetName() == name;
        });
    return found == GlobalValue::End() ? nullptr : *found;
}

StringValue
CheckGlobal(const GlobalValue& global, const std::string& text)
{
    const std::string name = global.GetName();
    if (name == "SimulatorImplementationType" || name == "SchedulerType")
    {
        RequireType(text,
                    name == "SchedulerType" ? Scheduler::GetTypeId() : SimulatorImpl::GetTypeId());
    }
    // ns-3's generator aborts on these seeds.
    constexpr uint64_t LARGEST_SEED = 4294944442;
    Require(name != "RngSeed" || ReadCount(text, LARGEST_SEED) > 0, "a seed cannot be 0");
    return CheckValue(*global.GetChecker(), text);
}

/// @return the checker of an attribute with this full name; null if there is none
Ptr<const AttributeChecker>
FindChecker(const std::string& name)
{
    const size_t split = name.rfind("::");
    TypeId type;
    TypeId::AttributeInformation attribute;
    const bool found = split != std::string::npos &&
                       TypeId::LookupByNameFailSafe(name.substr(0, split), &type) &&
                       type.LookupAttributeByName(name.substr(split + 2), &attribute);
    return found ? attribute.checker : nullptr;
}

/// ns-3 reads the environment itself, and knows no 4e1 or 4.0 for a whole number.
void
RequirePlain(const AttributeChecker& checker, const std::string& text, const StringValue& checked)
{
    const std::string type = checker.GetValueTypeName();
    const bool whole = type == "ns3::UintegerValue" || type == "ns3::IntegerValue";
    Require(!whole || checked.Get() == text, "write it as ", checked.Get());
}

/// @return whether the name is known
bool
ApplyFromEnvironment(bool global, const std::string& name, const std::string& text)
{
    if (global)
    {
        const GlobalValue* found = FindGlobal(name);
        if (found)
        {
            RequirePlain(*found->GetChecker(), text, CheckGlobal(*found, text));
        }
        return found != nullptr;
    }
    const auto checker = FindChecker(name);
    if (checker)
    {
        RequirePlain(*checker, text, CheckValue(*checker, text));
    }
    return checker && SetDefault(name, text);
}

} // namespace

double
ReadNumber(std::string_view text)
{
    const auto number = ParseNumber(text);
    Require(number && std::isfinite(*number), "not a number");
    return *number;
}

uint64_t
ReadCount(std::string_view text, uint64_t most)
{
    const auto count = ParseCount(text);
    Require(count && *count <= most, "not a whole number from 0 to ", most);
    return *count;
}

std::optional<double>
ParseSeconds(const std::string& text)
{
    constexpr std::pair<const char*, double> UNITS[] = {{"", 1},
                                                        {"s", 1},
                                                        {"ms", 1e-3},
                                                        {"us", 1e-6},
                                                        {"ns", 1e-9},
                                                        {"ps", 1e-12},
                                                        {"fs", 1e-15},
                                                        {"min", 60},
                                                        {"h", 3600},
                                                        {"d", 86400},
                                                        {"y", 31536000}};
    const size_t split = std::min(text.find_first_not_of("+-0123456789.eE"), text.size());
    const auto number = ParseNumber(text.substr(0, split));
    const auto* unit = std::find_if(std::begin(UNITS), std::end(UNITS), [&](const auto& u) {
        return text.substr(split) == u.first;
    });
    return number && unit != std::end(UNITS) ? std::optional(*number * unit->second) : std::nullopt;
}

StringValue
CheckValue(const AttributeChecker& checker, std::string text)
{
    const std::string type = checker.GetValueTypeName();
    const std::string range =
        checker.HasUnderlyingTypeInformation() ? checker.GetUnderlyingTypeInformation() : type;
    if (type == "ns3::DoubleValue")
    {
        text = FormatExactly(ReadNumber(text));
    }
    else if (type == "ns3::UintegerValue")
    {
        text = std::to_string(ReadCount(text, UINT64_MAX));
    }
    else if (type == "ns3::IntegerValue")
    {
        const bool negative = StartsWith(text, "-");
        const uint64_t magnitude = ReadCount(negative ? text.substr(1) : text, INT64_MAX);
        text = (negative ? "-" : "") + std::to_string(magnitude);
    }
    else if (type == "ns3::TimeValue")
    {
        const auto seconds = ParseSeconds(text);
        Require(seconds.has_value(), "not a time such as 2ms");
        constexpr double MOST_SECONDS = 9e9; // about 2^63 nanoseconds
        Require(std::abs(*seconds) < MOST_SECONDS, "overflows ns-3's clock");
    }
    else if (dynamic_cast<const DataRateChecker*>(&checker))
    {
        RequireDataRate(checker, text);
    }
    else if (StartsWith(type, "ns3::EnumValue"))
    {
        const auto names = SplitList(range, '|');
        Require(std::count(names.begin(), names.end(), text) > 0, "not one of ", range);
    }
    else if (const auto* pointer = dynamic_cast<const PointerChecker*>(&checker))
    {
        text = CheckObject(text, pointer->GetPointeeTypeId());
    }
    else if (type == "ns3::ObjectFactoryValue")
    {
        text = CheckObject(text, ObjectBase::GetTypeId());
    }
    else if (type == "ns3::TypeIdValue")
    {
        RequireType(text, ObjectBase::GetTypeId());
    }
    else if (type != "ns3::StringValue" && type != "ns3::BooleanValue")
    {
        RequireNoAbort(checker, text);
    }
    Require(checker.CreateValidValue(StringValue(text)) != nullptr, "outside its range, ", range);
    return text;
}

bool
SetDefault(const std::string& name, const std::string& text)
{
    if (GlobalValue* global = FindGlobal(name))
    {
        return global->SetValue(CheckGlobal(*global, text));
    }
    const auto checker = FindChecker(name);
    if (!checker)
    {
        return false;
    }
    const StringValue value = CheckValue(*checker, text);
    for (const auto& [other, given] : ReadEnvironment("NS_ATTRIBUTE_DEFAULT"))
    {
        Require(other != name || CheckValue(*checker, given).Get() == value.Get(),
                "NS_ATTRIBUTE_DEFAULT would override ",
                name,
                " with ",
                Quote(given));
    }
    Require(Config::SetDefaultFailSafe(name, value),
            "that attribute belongs to a base class, such as ",
            TypeId::LookupByName(name.substr(0, name.rfind("::"))).GetParent().GetName());
    RememberNamedObject(name, value.Get());
    return true;
}

bool
NamesObject(const std::string& name)
{
    return DynamicCast<const PointerChecker>(FindChecker(name)) != nullptr;
}

Ptr<const AttributeValue>
GetDefault(TypeId type, const std::string& attribute)
{
    TypeId::AttributeInformation info;
    Require(type.LookupAttributeByName(attribute, &info), "there is no attribute ", attribute);
    return info.initialValue;
}

bool
IsDefaultSet(TypeId type, const std::string& attribute)
{
    TypeId::AttributeInformation info;
    return type.LookupAttributeByName(attribute, &info) &&
           info.initialValue != info.originalInitialValue;
}

bool
HasAttribute(TypeId type, const std::string& attribute)
{
    TypeId::AttributeInformation info;
    return type.LookupAttributeByName(attribute, &info);
}

void
ApplyEnvironment()
{
    for (const bool global : {true, false})
    {
        const char* variable = global ? "NS_GLOBAL_VALUE" : "NS_ATTRIBUTE_DEFAULT";
        for (const auto& [name, text] : ReadEnvironment(variable))
        {
            try
            {
                const bool known = ApplyFromEnvironment(global, name, text);
                // It may be meant for a module that another program has.
                Require(known || name.find("::ene::") == std::string::npos,
                        "no such attribute or global value");
                if (!known)
                {
                    Warn(variable, " sets ", Quote(name), ", which this program does not have");
                }
            }
            catch (const Error& error)
            {
                throw Error(variable,
                            " ",
                            MakePrintable(name),
                            "=",
                            MakePrintable(text),
                            ": ",
                            error.what());
            }
        }
    }
}

} // namespace ns3::ene
