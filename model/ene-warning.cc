// SPDX-License-Identifier: GPL-2.0-only

#include "ene-warning.h"

#include <iostream>

namespace ns3::ene
{

namespace
{

struct Warnings
{
    WarningSink sink;
    std::set<std::string> given;
};

Warnings&
GetWarnings()
{
    static Warnings warnings;
    return warnings;
}

} // namespace

void
SetWarningSink(WarningSink sink)
{
    GetWarnings() = {std::move(sink), {}};
}

WarningCollector::WarningCollector(const std::set<std::string>& known)
{
    SetWarningSink([this, known](const std::string& text) {
        if (known.count(text) == 0)
        {
            m_texts.push_back(text);
        }
    });
}

WarningCollector::~WarningCollector()
{
    SetWarningSink(nullptr);
}

const std::vector<std::string>&
WarningCollector::Get() const
{
    return m_texts;
}

void
GiveWarning(const std::string& text)
{
    Warnings& warnings = GetWarnings();
    if (!warnings.given.insert(text).second)
    {
        return;
    }
    if (warnings.sink)
    {
        warnings.sink(text);
        return;
    }
    std::cout.flush();
    std::cerr << "warning: " << text << std::endl;
}

} // namespace ns3::ene
