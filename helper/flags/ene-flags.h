// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_FLAGS_H
#define ENE_FLAGS_H

#include "ns3/ene-common.h"
#include "ns3/global-value.h"

#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace ns3::ene
{

/// @addtogroup ene-helpers
/// @{

/**
 * ns-3's command line, made strict: "3abc" is refused by name in flags, attributes and globals
 * alike, "1e7" is a count, and text may hold spaces. An optional shows and accepts "auto".
 */
class Flags
{
  public:
    /// Takes the program's name, and the text with which its help begins.
    Flags(std::string program, std::string usage);

    /**
     * Adds a flag, in place of any that has its name.
     * @param value a string, bool, double, uint32_t or uint64_t, or an optional of one
     */
    template <typename T>
    void Add(const std::string& name, const std::string& help, T& value)
    {
        Put({name, help, Show(value), [&value](const std::string& text) { Read(text, value); }});
    }

    /// Lists a global value among the flags. It can be set like any other, listed or not.
    void Add(const GlobalValue& global);
    /// @return whether a flag of this name has been added
    bool Has(const std::string& name) const;
    /// Adds a paragraph to what --PrintHelp prints.
    void AddUsage(const std::string& text);
    /// Sets a flag, an attribute's default or a global value, as --name=text would.
    void Set(const std::string& name, const std::string& text);

    /// Throws an Error that names any bad argument. --PrintHelp and its kin print, and exit.
    void Parse(int argc, char** argv);

  private:
    struct Flag
    {
        std::string name;
        std::string help;
        std::string shown;
        std::function<void(const std::string&)> read;
    };

    static void Read(const std::string& text, std::string& value);
    static void Read(const std::string& text, bool& value);
    static void Read(const std::string& text, double& value);
    static void Read(const std::string& text, uint32_t& value);
    static void Read(const std::string& text, uint64_t& value);

    template <typename T>
    static void Read(const std::string& text, std::optional<T>& value)
    {
        value.reset();
        if (text != "auto")
        {
            Read(text, value.emplace());
        }
    }

    template <typename T>
    static std::string Show(const T& value)
    {
        std::ostringstream text;
        text << std::boolalpha << value;
        return text.str();
    }

    template <typename T>
    static std::string Show(const std::optional<T>& value)
    {
        return value ? Show(*value) : "auto";
    }

    void Put(Flag flag);
    void Apply(const std::string& name, const std::string& text);

    std::string m_program;
    std::string m_usage;
    std::vector<Flag> m_flags;
};

/// Runs a program's body. @return 0; or 1, after printing the message, if it throws
int RunProgram(void (*body)(int argc, char** argv), int argc, char** argv);

/// @}

} // namespace ns3::ene

#endif // ENE_FLAGS_H
