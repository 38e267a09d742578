// SPDX-License-Identifier: GPL-2.0-only

#include "ene-named-objects.h"

#include "ns3/pointer.h"
#include "ns3/string.h"

#include <map>

namespace ns3::ene
{

namespace
{

/// A default that knows its text.
/// Whatever replaces or restores the default does so to the text too.
struct NamedObjectValue : PointerValue
{
    std::string text;
};

/// @return the type and the index of each attribute whose default has named an object, by its name
std::map<std::string, std::pair<TypeId, size_t>>&
GetNamingAttributes()
{
    static std::map<std::string, std::pair<TypeId, size_t>> attributes;
    return attributes;
}

void
SetNamedObject(TypeId type, size_t index, Ptr<Object> object, const std::string& text)
{
    const auto value = Create<NamedObjectValue>();
    value->SetObject(object);
    value->text = text;
    type.SetAttributeInitialValue(index, value);
}

} // namespace

void
RememberNamedObject(const std::string& attribute, const std::string& text)
{
    const TypeId type = TypeId::LookupByName(attribute.substr(0, attribute.rfind("::")));
    for (size_t i = 0; i < type.GetAttributeN(); ++i)
    {
        const auto value = DynamicCast<const PointerValue>(type.GetAttribute(i).initialValue);
        if (value && type.GetAttributeFullName(i) == attribute)
        {
            SetNamedObject(type, i, value->GetObject(), text);
            GetNamingAttributes()[attribute] = {type, i};
        }
    }
}

std::vector<Ptr<Object>>
RenewNamedObjects()
{
    std::vector<Ptr<Object>> objects;
    // One of them may hold another, which it then takes from the first round.
    for (int round = 0; round < 2; ++round)
    {
        for (const auto& [name, place] : GetNamingAttributes())
        {
            const auto& [type, index] = place;
            const TypeId::AttributeInformation info = type.GetAttribute(index);
            if (const auto named = DynamicCast<const NamedObjectValue>(info.initialValue))
            {
                const auto made = info.checker->CreateValidValue(StringValue(named->text));
                objects.push_back(DynamicCast<PointerValue>(made)->GetObject());
                SetNamedObject(type, index, objects.back(), named->text);
            }
        }
    }
    return objects;
}

} // namespace ns3::ene
