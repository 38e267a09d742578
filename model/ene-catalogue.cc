// SPDX-License-Identifier: GPL-2.0-only

#include "ene-catalogue.h"

#include "ene-common.h"
#include "ene-warning.h"

#include <algorithm>
#include <iomanip>
#include <map>

namespace ns3::ene
{

namespace
{

struct Listing
{
    std::string name;
    std::string summary;
    TypeId type;
};

std::map<TypeId, Listing>&
GetEntries()
{
    static std::map<TypeId, Listing> entries;
    return entries;
}

bool
IsBuiltIn(TypeId type)
{
    return type.GetName().rfind("ns3::ene::", 0) == 0;
}

std::vector<Listing>
FindChildren(TypeId base)
{
    std::vector<Listing> children;
    for (uint32_t i = 0; i < TypeId::GetRegisteredN(); ++i)
    {
        if (const TypeId type = TypeId::GetRegistered(i);
            type.IsChildOf(base) && type.HasConstructor())
        {
            const auto entry = GetEntries().find(type);
            if (entry != GetEntries().end())
            {
                children.push_back(entry->second);
            }
            else if (!IsBuiltIn(type)) // one of the module's own that has no name is not for flags
            {
                children.push_back({type.GetName(), "This program's own", type});
            }
        }
    }
    // A later release may bring a name that a user's program has already taken.
    for (Listing& child : children)
    {
        const auto takesName = [&child](const Listing& other) {
            return other.name == child.name && !IsBuiltIn(other.type);
        };
        if (IsBuiltIn(child.type) && std::any_of(children.begin(), children.end(), takesName))
        {
            Warn("the name ",
                 child.name,
                 " stands for this program's own type; the built-in one is ",
                 child.type.GetName());
            child.name = child.type.GetName();
        }
    }
    std::sort(children.begin(), children.end(), [](const Listing& a, const Listing& b) {
        return a.name < b.name;
    });
    return children;
}

} // namespace

TypeId
AddToCatalogue(const std::string& name, const std::string& summary, TypeId type)
{
    GetEntries()[type] = {name, summary, type};
    return type;
}

std::string
GetShortName(TypeId type)
{
    const auto entry = GetEntries().find(type);
    return entry != GetEntries().end() ? entry->second.name : type.GetName();
}

TypeId
FindInCatalogue(const std::string& name, TypeId base, const std::string& kind)
{
    std::string names;
    std::vector<TypeId> found;
    for (const Listing& entry : FindChildren(base))
    {
        if (entry.type.GetName() == name) // which also settles a clash of short names
        {
            return entry.type;
        }
        if (entry.name == name)
        {
            found.push_back(entry.type);
        }
        names += entry.name + ", ";
    }
    Require(!found.empty(),
            "there is no ",
            kind,
            " \"",
            name,
            "\": use ",
            names,
            "or the TypeId of a ",
            base.GetName(),
            " with a constructor");
    Require(found.size() == 1,
            "\"",
            name,
            "\" is the short name of both ",
            found.front().GetName(),
            " and ",
            found.back().GetName(),
            ": use one of those");
    return found[0];
}

std::vector<TypeId>
GetCatalogue(TypeId base)
{
    std::vector<TypeId> types;
    for (const Listing& entry : FindChildren(base))
    {
        types.push_back(entry.type);
    }
    return types;
}

std::string
ListCatalogue(TypeId base)
{
    std::ostringstream text;
    for (const Listing& entry : FindChildren(base))
    {
        text << "    " << std::left << std::setw(15) << entry.name << " " << entry.summary << "\n";
    }
    return text.str();
}

} // namespace ns3::ene
