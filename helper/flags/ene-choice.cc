// SPDX-License-Identifier: GPL-2.0-only

#include "ene-choice.h"

#include "ene-attribute-text.h"
#include "ene-text.h"

#include "ns3/double.h"
#include "ns3/ene-catalogue.h"
#include "ns3/ene-common.h"

namespace ns3::ene
{

namespace
{

/// @return the type's attributes, and those that it inherits, as a comma list
std::string
ListAttributeNames(TypeId type)
{
    std::string names;
    for (; type.HasParent(); type = type.GetParent())
    {
        for (size_t i = 0; i < type.GetAttributeN(); ++i)
        {
            AddToList(names, ", ", type.GetAttribute(i).name);
        }
    }
    return names;
}

/// @return whether a further attribute of the type stands in the value, behind a wrong separator
bool
HidesAttribute(TypeId type, const AttributeChecker& checker, const std::string& value)
{
    const size_t equals = value.find('=');
    const size_t start = value.find_last_of(",; &", equals);
    if (equals == std::string::npos || start == std::string::npos || value.find('[') < equals)
    {
        return false;
    }
    const bool isFreeText = checker.GetValueTypeName() == "ns3::StringValue";
    return !isFreeText || HasAttribute(type, value.substr(start + 1, equals - start - 1));
}

} // namespace

std::vector<std::string>
SplitOutsideBrackets(std::string_view text, char separator)
{
    std::vector<std::string> parts;
    size_t start = 0;
    int depth = 0;
    for (size_t i = 0; i < text.size() && depth >= 0; ++i)
    {
        if (text[i] == '[')
        {
            ++depth;
        }
        else if (text[i] == ']')
        {
            --depth;
        }
        if (depth == 0 && text[i] == separator)
        {
            parts.emplace_back(Trim(text.substr(start, i - start)));
            start = i + 1;
        }
    }
    Require(depth == 0, Quote(text), " has a bracket without its partner");
    parts.emplace_back(Trim(text.substr(start)));
    return parts;
}

Choice::Choice(const std::string& written, TypeId base, const std::string& kind)
    : text(written)
{
    type = FindInCatalogue(std::string(Trim(text.substr(0, text.find('[')))), base, kind);
    ReadAttributes();
}

void
Choice::ReadAttributes()
{
    const size_t open = text.find('[');
    if (open == std::string::npos)
    {
        return;
    }
    Require(text.back() == ']', Quote(text), ": write attributes as name[A=1|B=2]");
    for (const std::string& setting :
         SplitOutsideBrackets(std::string_view(text).substr(open + 1, text.size() - open - 2), '|'))
    {
        const size_t equals = setting.find('=');
        Require(equals != std::string::npos, Quote(text), ": write attributes as name[A=1|B=2]");
        const std::string name(Trim(setting.substr(0, equals)));
        Require(attributes.count(name) == 0, Quote(text), " sets ", name, " twice");
        Set(name, std::string(Trim(setting.substr(equals + 1))));
    }
}

void
Choice::Set(const std::string& name, const std::string& value)
{
    TypeId::AttributeInformation info;
    if (!type.LookupAttributeByName(name, &info))
    {
        const std::string names = ListAttributeNames(type);
        throw Error(Quote(text),
                    ": there is no attribute ",
                    Quote(name),
                    "; it has ",
                    names.empty() ? "none" : names);
    }
    Require(!HidesAttribute(type, *info.checker, value),
            Quote(text),
            ": separate attributes with |, as in 'name[A=1|B=2]'");
    try
    {
        attributes[name] = CheckValue(*info.checker, value).Get();
    }
    catch (const Error& error)
    {
        throw Error(Quote(text), ": ", name, "=", MakePrintable(value), ": ", error.what());
    }
}

bool
Choice::IsGiven(const std::string& name) const
{
    return attributes.count(name) > 0 || IsDefaultSet(type, name);
}

ObjectFactory
Choice::MakeFactory() const
{
    ObjectFactory factory(type.GetName());
    for (const auto& [name, value] : attributes)
    {
        factory.Set(name, StringValue(value));
    }
    return factory;
}

std::string
DescribeObject(const Object& object, std::map<std::string, std::string> changes)
{
    for (TypeId type = object.GetInstanceTypeId(); type.HasParent(); type = type.GetParent())
    {
        for (size_t i = 0; i < type.GetAttributeN(); ++i)
        {
            const TypeId::AttributeInformation info = type.GetAttribute(i);
            const auto show = [&info](const AttributeValue& value) {
                const auto* number = dynamic_cast<const DoubleValue*>(&value);
                return number ? FormatExactly(number->Get())
                              : value.SerializeToString(info.checker);
            };
            const Ptr<AttributeValue> own = info.checker->Create();
            if (object.GetAttributeFailSafe(info.name, *own) &&
                show(*own) != show(*info.initialValue))
            {
                changes.emplace(info.name, show(*own));
            }
        }
    }
    std::string attributes;
    for (const auto& [name, value] : changes)
    {
        AddToList(attributes, "|", name + "=" + value);
    }
    const std::string name = GetShortName(object.GetInstanceTypeId());
    return attributes.empty() ? name : name + "[" + attributes + "]";
}

} // namespace ns3::ene
