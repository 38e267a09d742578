// SPDX-License-Identifier: GPL-2.0-only

#include "ene-defaults-guard.h"

#include "ns3/global-value.h"
#include "ns3/type-id.h"

namespace ns3::ene
{

DefaultsGuard::DefaultsGuard()
{
    for (uint32_t t = 0; t < TypeId::GetRegisteredN(); ++t)
    {
        TypeId type = TypeId::GetRegistered(t);
        for (size_t i = 0; i < type.GetAttributeN(); ++i)
        {
            m_undo.emplace_back([type, i, value = type.GetAttribute(i).initialValue]() mutable {
                type.SetAttributeInitialValue(i, value);
            });
        }
    }
    for (auto global = GlobalValue::Begin(); global != GlobalValue::End(); ++global)
    {
        const Ptr<AttributeValue> value = (*global)->GetChecker()->Create();
        (*global)->GetValue(*value);
        m_undo.emplace_back([owner = *global, value] { owner->SetValue(*value); });
    }
}

DefaultsGuard::~DefaultsGuard()
{
    for (const auto& undo : m_undo)
    {
        undo();
    }
}

} // namespace ns3::ene
