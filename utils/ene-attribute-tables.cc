// SPDX-License-Identifier: GPL-2.0-only

/// @file
/// Prints doc/attribute-tables.inc from the registered types and the declared flags and columns.
/// A test compares the two.

#include "ene-result-tables.h"
#include "ene-study-flags.h"

#include "ns3/core-module.h"
#include "ns3/ene-module.h"
#include "ns3/tag.h"

#include <iostream>
#include <regex>

using namespace ns3;

static std::string
GetDefault(const TypeId::AttributeInformation& info)
{
    if (const auto time = DynamicCast<const TimeValue>(info.initialValue))
    {
        const int64_t ns = time->Get().GetNanoSeconds();
        const int64_t ms = time->Get().GetMilliSeconds();
        if (ns % 1000000 != 0)
        {
            return std::to_string(ns) + "ns";
        }
        return ms % 1000 != 0 ? std::to_string(ms) + "ms" : std::to_string(ms / 1000) + "s";
    }
    const bool object = DynamicCast<const PointerValue>(info.initialValue) ||
                        DynamicCast<const ObjectPtrContainerValue>(info.initialValue);
    const std::string text = object ? "object" : info.initialValue->SerializeToString(info.checker);
    return text.empty() ? "empty" : text;
}

/// Prints a section, which the manual includes by the file's name.
static void
PrintColumns(const std::string& file, const std::vector<ene::ColumnInfo>& columns)
{
    std::cout << "\n.. " << file << " begins\n\n.. list-table::\n   :widths: 30 15 55\n\n";
    for (const ene::ColumnInfo& column : columns)
    {
        std::cout << "   * - ``" << column.name << "``\n     -" << (column.unit.empty() ? "" : " ")
                  << column.unit << "\n     - " << column.help << "\n";
    }
    std::cout << "\n.. " << file << " ends\n";
}

static void
PrintFlags()
{
    std::cout << "\n.. flags begin\n\n.. list-table::\n   :widths: 25 75\n\n";
    for (const ene::StudyFlag& flag : ene::GetStudyFlags())
    {
        // The manual would set two hyphens as a dash.
        const std::string help = std::regex_replace(flag.help, std::regex("--[a-zA-Z]+"), "``$&``");
        std::cout << "   * - ``--" << flag.name << "``\n     - " << help << "."
                  << (flag.scope == ene::StudyFlag::STUDY ? " Only in a study.\n" : "\n");
    }
    std::cout << "\n.. flags end\n";
}

int
main()
{
    ene::FindPolicy("ene"); // uses the library, so that it is linked
    PrintFlags();
    for (const auto& [table, columns] : ene::DescribeTrialTables())
    {
        PrintColumns(table + ".csv", columns);
    }
    std::cout << "\n.. attributes\n";
    std::map<std::string, TypeId> types;
    for (uint32_t t = 0; t < TypeId::GetRegisteredN(); ++t)
    {
        const TypeId type = TypeId::GetRegistered(t);
        if (type.GetGroupName() == "Ene" && !type.IsChildOf(Tag::GetTypeId()))
        {
            types[type.GetName()] = type;
        }
    }
    const char* const table = "\n.. list-table::\n   :widths: ";
    for (const auto& [name, type] : types)
    {
        std::cout << "\n.. rubric:: ``" << name << "``\n\nDerives from ``"
                  << type.GetParent().GetName() << "``.\n";
        if (type.GetAttributeN() > 0)
        {
            std::cout << table << "25 15 60\n\n";
        }
        for (size_t i = 0; i < type.GetAttributeN(); ++i)
        {
            const auto info = type.GetAttribute(i);
            std::cout << "   * - ``" << info.name << "``\n     - " << GetDefault(info)
                      << "\n     - " << info.help << "\n";
        }
    }
    std::cout << "\n.. traces\n";
    for (const auto& [name, type] : types)
    {
        if (type.GetTraceSourceN() > 0)
        {
            std::cout << "\n.. rubric:: ``" << name << "``\n" << table << "25 75\n\n";
        }
        for (size_t i = 0; i < type.GetTraceSourceN(); ++i)
        {
            const auto info = type.GetTraceSource(i);
            std::cout << "   * - ``" << info.name << "``\n     - " << info.help << "\n";
        }
    }
}
