// SPDX-License-Identifier: GPL-2.0-only

#include "ene-setting.h"

#include "ene-read-mark.h"

#include "ns3/double.h"

namespace ns3::ene
{

namespace
{

std::vector<const Setting*>&
GetSettingRegistry()
{
    static std::vector<const Setting*> settings;
    return settings;
}

} // namespace

Setting::Setting(const std::string& name, const std::string& help, double usual)
    : m_global(name, help, DoubleValue(usual), MakeDoubleChecker<double>()),
      m_usual(usual),
      m_mark(std::make_unique<ReadMark>(name))
{
    GetSettingRegistry().push_back(this);
}

Setting::~Setting() = default;

double
Setting::Peek() const
{
    DoubleValue value;
    m_global.GetValue(value);
    return value.Get();
}

double
Setting::Get() const
{
    m_mark->Set();
    return Peek();
}

const GlobalValue&
Setting::GetGlobal() const
{
    return m_global;
}

bool
Setting::IsChanged() const
{
    return Peek() != m_usual;
}

const std::vector<const Setting*>&
Setting::GetAll()
{
    return GetSettingRegistry();
}

} // namespace ns3::ene
