// SPDX-License-Identifier: GPL-2.0-only

#include "ene-read-mark.h"

#include <map>

namespace ns3::ene
{

namespace
{

std::map<std::string, ReadMark*>&
GetReadMarks()
{
    static std::map<std::string, ReadMark*> marks;
    return marks;
}

} // namespace

ReadMark::ReadMark(const std::string& name)
{
    GetReadMarks()[name] = this;
}

const ReadMark*
ReadMark::Find(const std::string& name)
{
    const auto found = GetReadMarks().find(name);
    return found != GetReadMarks().end() ? found->second : nullptr;
}

void
ReadMark::ClearAll()
{
    for (const auto& entry : GetReadMarks())
    {
        entry.second->m_set = false;
    }
}

} // namespace ns3::ene
