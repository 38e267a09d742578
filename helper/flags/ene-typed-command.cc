// SPDX-License-Identifier: GPL-2.0-only

#include "ene-typed-command.h"

#include "ene-text.h"

namespace ns3::ene
{

namespace
{

std::string g_typedProgram;
std::vector<std::string> g_typedFlags;

} // namespace

void
RememberCommand(const std::string& program, const std::vector<std::string>& flags)
{
    g_typedProgram = program;
    g_typedFlags = flags;
}

std::string
RepeatCommand(const std::map<std::string, std::string>& changes)
{
    if (g_typedProgram.empty())
    {
        return "";
    }
    std::string command = QuoteForShell(g_typedProgram);
    for (const std::string& flag : g_typedFlags)
    {
        if (changes.count(flag.substr(0, flag.find('='))) == 0)
        {
            command += " " + QuoteForShell("--" + flag);
        }
    }
    for (const auto& [name, value] : changes)
    {
        if (!value.empty())
        {
            command += " --" + name + "=" + QuoteForShell(value);
        }
    }
    return command;
}

} // namespace ns3::ene
