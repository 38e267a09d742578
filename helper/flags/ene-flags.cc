// SPDX-License-Identifier: GPL-2.0-only

#include "ene-flags.h"

#include "ene-attribute-text.h"
#include "ene-named-objects.h"
#include "ene-text.h"
#include "ene-typed-command.h"

#include "ns3/command-line.h"
#include "ns3/log.h"

#include <algorithm>
#include <iostream>

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneFlags");

namespace
{

/// One argument of the command line.
struct Argument
{
    std::string written; //!< All of it but its leading dashes
    std::string name;
    std::string text; //!< What follows the equals sign
};

Argument
SplitArgument(const std::string& argument)
{
    Require(StartsWith(argument, "-"),
            "unexpected argument ",
            Quote(argument),
            "; write flags as --name=value");
    const size_t dashes = StartsWith(argument, "--") ? 2 : 1;
    const std::string written = argument == "-h" ? "help" : argument.substr(dashes);
    const size_t equals = written.find('=');
    return {written,
            written.substr(0, equals),
            equals == std::string::npos ? "" : written.substr(equals + 1)};
}

} // namespace

Flags::Flags(std::string program, std::string usage)
    : m_program(std::move(program)),
      m_usage(std::move(usage))
{
}

void
Flags::Read(const std::string& text, std::string& value)
{
    Require(!text.empty(), "needs a value");
    value = text;
}

void
Flags::Read(const std::string& text, bool& value)
{
    const std::string word = ToLower(text);
    value = word.empty() || word == "1" || word == "t" || word == "true";
    Require(value || word == "0" || word == "f" || word == "false", "not true or false");
}

void
Flags::Read(const std::string& text, double& value)
{
    value = ReadNumber(text);
}

void
Flags::Read(const std::string& text, uint32_t& value)
{
    value = ReadCount(text, UINT32_MAX);
}

void
Flags::Read(const std::string& text, uint64_t& value)
{
    Require(!(ParseNumber(text) >= 0x1p64), "overflows ns-3's clock and counters");
    value = ReadCount(text, UINT64_MAX);
}

void
Flags::Add(const GlobalValue& global)
{
    const std::string name = global.GetName();
    Require(!Has(name), "there is already a flag --", name);
    StringValue value;
    global.GetValue(value);
    m_flags.push_back({name, global.GetHelp(), value.Get(), [name](const std::string& text) {
                           SetDefault(name, text);
                       }});
}

bool
Flags::Has(const std::string& name) const
{
    return std::any_of(m_flags.begin(), m_flags.end(), [&name](const Flag& flag) {
        return flag.name == name;
    });
}

void
Flags::Put(Flag flag)
{
    const auto isReplaced = [&flag](const Flag& other) { return other.name == flag.name; };
    m_flags.erase(std::remove_if(m_flags.begin(), m_flags.end(), isReplaced), m_flags.end());
    m_flags.push_back(std::move(flag));
}

void
Flags::AddUsage(const std::string& text)
{
    m_usage += "\n\n" + text;
}

void
Flags::Set(const std::string& name, const std::string& text)
{
    const auto flag = std::find_if(m_flags.begin(), m_flags.end(), [&name](const Flag& f) {
        return f.name == name;
    });
    NS_LOG_INFO("sets " << name << " to " << text);
    if (flag != m_flags.end())
    {
        flag->read(text);
    }
    else
    {
        Require(SetDefault(name, text), "no such flag or attribute; see --PrintHelp");
    }
}

void
Flags::Apply(const std::string& name, const std::string& text)
{
    if (!Has(name) && (StartsWith(name, "Print") || name == "help" || name == "version"))
    {
        CommandLine commandLine(m_program + ".cc");
        commandLine.Usage(m_usage);
        for (Flag& f : m_flags)
        {
            commandLine.AddValue(f.name, f.help, f.shown);
        }
        commandLine.Parse({m_program, "--" + name + (text.empty() ? "" : "=" + text)});
    }
    else
    {
        Set(name, text);
    }
}

void
Flags::Parse(int argc, char** argv)
{
    ApplyEnvironment(); // in which ns-3 ignores some bad values, and aborts on others
    std::vector<Argument> arguments;
    std::vector<std::string> changing; // the flags that do not just repeat a default
    for (int i = 1; i < argc; ++i)
    {
        const Argument& argument = arguments.emplace_back(SplitArgument(argv[i]));
        const auto repeats = [&argument](const Flag& flag) {
            return flag.name == argument.name && flag.shown == argument.text;
        };
        const auto isSame = [&argument](const std::string& other) {
            return StartsWith(other, argument.name + "=");
        };
        changing.erase(std::remove_if(changing.begin(), changing.end(), isSame), changing.end());
        if (std::none_of(m_flags.begin(), m_flags.end(), repeats))
        {
            changing.push_back(argument.written);
        }
    }
    RememberCommand(argc > 0 && argv[0] ? argv[0] : m_program, changing);
    // ns-3 creates an object when an attribute names it, so its own defaults must be set by then.
    const auto firstObject =
        std::stable_partition(arguments.begin(), arguments.end(), [](const Argument& argument) {
            return !NamesObject(argument.name);
        });
    for (const auto& [written, name, text] : arguments)
    {
        try
        {
            Apply(name, text);
        }
        catch (const Error& error)
        {
            throw Error("--", MakePrintable(written), ": ", error.what());
        }
    }
    if (arguments.end() - firstObject > 1) // one of the objects may hold another
    {
        RenewNamedObjects();
    }
}

int
RunProgram(void (*body)(int, char**), int argc, char** argv)
{
    try
    {
        body(argc, argv);
        return 0;
    }
    catch (const std::exception& error)
    {
        std::cout.flush();
        std::cerr << "error: " << error.what() << std::endl;
        return 1;
    }
}

} // namespace ns3::ene
