// SPDX-License-Identifier: GPL-2.0-only

#include "ene-unused-settings.h"

#include "ene-read-mark.h"
#include "ene-traffic-model.h"
#include "ene-warning.h"

#include "ns3/ene-setting.h"
#include "ns3/pointer.h"

#include <algorithm>
#include <sys/mman.h>

namespace ns3::ene
{

namespace
{

/// Far more than a sweep has values. Pages that are never touched take no memory.
constexpr size_t SHARED_BYTES = 1 << 20;

UnusedSettings* g_unusedSettings = nullptr;

bool
IsOrDerives(TypeId type, TypeId base)
{
    return type == base || type.IsChildOf(base);
}

/// @return whether runs hand the objects of this type to Record
bool
IsRecorded(TypeId type)
{
    return IsOrDerives(type, AccessPolicy::GetTypeId()) ||
           IsOrDerives(type, Scenario::GetTypeId()) ||
           IsOrDerives(type, TrafficModel::GetTypeId()) || IsOrDerives(type, Link::GetTypeId());
}

} // namespace

UnusedSettings::UnusedSettings()
{
    void* memory =
        mmap(nullptr, SHARED_BYTES, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    Require(memory != MAP_FAILED, "there is no memory to share with the workers");
    m_shared = static_cast<bool*>(memory);
    g_unusedSettings = this;
    ReadMark::ClearAll();
}

UnusedSettings::~UnusedSettings()
{
    g_unusedSettings = nullptr;
    munmap(m_shared, SHARED_BYTES);
}

void
UnusedSettings::Add(const Given& given)
{
    const bool known = std::any_of(m_given.begin(), m_given.end(), [&given](const Given& other) {
        return other.warning == given.warning && other.value == given.value;
    });
    // There is no telling which of ns-3's own types a scenario creates.
    const bool observable = ReadMark::Find(given.name) || IsRecorded(given.type.value());
    if (!known && observable && 1 + m_given.size() < SHARED_BYTES)
    {
        m_given.push_back(given);
    }
}

void
UnusedSettings::WatchDefaults()
{
    for (uint32_t t = 0; t < TypeId::GetRegisteredN(); ++t)
    {
        const TypeId type = TypeId::GetRegistered(t);
        for (size_t i = 0; i < type.GetAttributeN(); ++i)
        {
            const TypeId::AttributeInformation info = type.GetAttribute(i);
            if (info.initialValue == info.originalInitialValue)
            {
                continue;
            }
            const std::string name = type.GetAttributeFullName(i);
            const std::string value = info.initialValue->SerializeToString(info.checker);
            if (value != info.originalInitialValue->SerializeToString(info.checker))
            {
                Add({name,
                     type,
                     info,
                     value,
                     name + " has no effect: nothing in this run has read it, or another setting "
                            "overrides it"});
            }
        }
    }
}

void
UnusedSettings::WatchInPlace(const Choice& choice, const std::string& kind)
{
    for (const auto& [attribute, text] : choice.attributes)
    {
        TypeId owner = choice.type;
        while (HasAttribute(owner.GetParent(), attribute))
        {
            owner = owner.GetParent();
        }
        TypeId::AttributeInformation info;
        owner.LookupAttributeByName(attribute, &info);
        const std::string name = owner.GetName() + "::" + attribute;
        if (ReadMark::Find(name)) // nothing overrides it, so only a mark can tell
        {
            const std::string value =
                info.checker->CreateValidValue(StringValue(text))->SerializeToString(info.checker);
            Add({name,
                 owner,
                 info,
                 value,
                 "the " + kind + "'s " + attribute +
                     " has no effect: nothing in this run has read it"});
        }
    }
}

void
UnusedSettings::Watch(const StudyPlan& plan)
{
    std::set<std::string> common;
    for (const std::string& warning : plan.unusedFlags)
    {
        if (!m_unusedFlags || m_unusedFlags->count(warning) > 0)
        {
            common.insert(warning);
        }
    }
    m_unusedFlags = common;
    WatchDefaults();
    WatchInPlace(plan.world.scenario, "scenario");
    WatchInPlace(plan.world.link, "link");
    for (const Setting* setting : Setting::GetAll())
    {
        if (setting->IsChanged())
        {
            const std::string name = setting->GetGlobal().GetName();
            Add({name,
                 {},
                 {},
                 "",
                 "--" + name + " has no effect: nothing in this run has read it"});
        }
    }
}

bool
UnusedSettings::Given::WasUsed(const std::vector<Ptr<const Object>>& objects) const
{
    const ReadMark* mark = ReadMark::Find(name);
    if (mark && !mark->IsSet())
    {
        return false;
    }
    if (!type || !IsRecorded(*type))
    {
        return true;
    }
    return std::any_of(objects.begin(), objects.end(), [this](const Ptr<const Object>& object) {
        if (!IsOrDerives(object->GetInstanceTypeId(), *type))
        {
            return false;
        }
        // Values cannot be compared if there is no getter, or if they are objects.
        const Ptr<AttributeValue> own = attribute.checker->Create();
        const bool comparable =
            !DynamicCast<PointerValue>(own) && object->GetAttributeFailSafe(attribute.name, *own);
        return !comparable || own->SerializeToString(attribute.checker) == value;
    });
}

void
UnusedSettings::Record(const std::vector<Ptr<const Object>>& objects)
{
    for (size_t i = 0; g_unusedSettings && i < g_unusedSettings->m_given.size(); ++i)
    {
        bool& used = g_unusedSettings->m_shared[1 + i];
        if (!used && g_unusedSettings->m_given[i].WasUsed(objects))
        {
            used = true;
        }
    }
}

void
UnusedSettings::WarnOfFlags() const
{
    for (const std::string& warning : m_unusedFlags.value())
    {
        Warn(warning);
    }
}

void
UnusedSettings::WarnOfAttributes()
{
    bool& hasWarned = m_shared[0];
    if (hasWarned)
    {
        return;
    }
    hasWarned = true;
    Record({}); // what this process has read since its run, as for a figure

    std::map<std::string, bool> used; // by the warning
    for (size_t i = 0; i < m_given.size(); ++i)
    {
        used[m_given[i].warning] |= m_shared[1 + i];
    }
    for (const auto& [warning, wasUsed] : used)
    {
        if (!wasUsed)
        {
            Warn(warning);
        }
    }
}

} // namespace ns3::ene
