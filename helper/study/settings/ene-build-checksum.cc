// SPDX-License-Identifier: GPL-2.0-only

#include "ene-build-checksum.h"

#include "ene-study-host.h"

#include <dlfcn.h>
#include <fstream>
#include <typeinfo>
#include <zlib.h>

namespace ns3::ene
{

namespace
{

/// @return that of the file's content; 0 if it cannot be read
uLong
GetFileChecksum(const std::string& path)
{
    static std::map<std::string, uLong> known;
    const auto [entry, isNew] = known.emplace(path, 0);
    if (!isNew)
    {
        return entry->second;
    }
    std::ifstream file(path, std::ios::binary);
    std::vector<char> block(1 << 16);
    while (file)
    {
        file.read(block.data(), block.size());
        entry->second = crc32(entry->second, reinterpret_cast<Bytef*>(block.data()), file.gcount());
    }
    return entry->second;
}

/// @return the program or the library that defines a class
std::string
FindFileOf(const std::type_info& type)
{
    Dl_info info{};
    return dladdr(&type, &info) != 0 && info.dli_fname ? info.dli_fname : "";
}

} // namespace

std::string
GetBuildChecksum(const StudyPlan& plan)
{
    const Ptr<Scenario> scenario = plan.world.MakeScenario();
    const Scenario& world = *scenario;
    std::vector<std::string> files{FindFileOf(typeid(Link)), FindFileOf(typeid(world))};
    const StudyHost* host = StudyHost::Connect();
    std::string sources; // of the policies that the host runs
    for (const Choice& choice : plan.policies)
    {
        sources += host ? host->GetChecksum(choice.type) : "";
        const auto policy = choice.MakeFactory().Create<AccessPolicy>();
        const AccessPolicy& object = *policy;
        files.push_back(FindFileOf(typeid(object)));
    }
    files.emplace_back("/proc/self/exe"); // on Linux, dladdr names the program only as it was typed
    std::set<uLong> checksums;            // a file may have been found under two names
    for (const std::string& file : files)
    {
        checksums.insert(GetFileChecksum(file));
    }
    uLong all = 0;
    for (const uLong checksum : checksums)
    {
        all ^= checksum;
    }
    return std::to_string(all) + sources;
}

} // namespace ns3::ene
