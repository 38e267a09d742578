// SPDX-License-Identifier: GPL-2.0-only

#include "ene-refusal.h"

#include "../support/ene-text.h"

namespace ns3::ene
{

namespace
{

/// @return the flags that give these options
std::string
FormatFlags(const InputOptions& options)
{
    const auto show = [](const std::string& flag, const std::optional<std::string>& value) {
        return value ? " --" + flag + "=" + QuoteForShell(MakePrintable(*value)) : "";
    };
    const char* bursts = options.k7Bursts == true ? " --k7Bursts=true" : " --k7Bursts=false";
    std::string k7 = options.k7Bursts ? bursts : "";
    for (size_t i = 0; i < options.channels.size(); ++i)
    {
        k7 += (i == 0 ? " --k7Channels=" : ",") + std::to_string(options.channels[i]);
    }
    return show("encoding", options.encoding) + show("columns", options.columns) +
           show("gateway", options.gateway) + show("quantity", options.quantity) +
           show("missing", options.missing) +
           (options.noiseFloor ? show("noiseFloor", FormatExactly(*options.noiseFloor)) : "") +
           (options.decibels ? " --decibels" : "") + (options.zeroMissing ? " --zeroMissing" : "") +
           (options.matrix ? " --matrix" : "") + k7;
}

} // namespace

std::vector<Remedy>
GetRemedies(const Error& error)
{
    const auto* refusal = dynamic_cast<const Refusal*>(&error);
    return refusal ? refusal->remedies : std::vector<Remedy>();
}

std::string
Advise(const Error& error,
       const std::string& command,
       const std::function<void(const InputOptions&)>& read)
{
    constexpr size_t MOST_TRIES = 16; // as each reads the whole file
    std::string advice;
    std::vector<Remedy> remedies = GetRemedies(error);
    for (size_t i = 0; i < std::min(remedies.size(), MOST_TRIES); ++i)
    {
        const auto [condition, options] = remedies[i];
        try
        {
            read(options);
            advice += "\nIf " + condition + ":\n  " + command + FormatFlags(options);
        }
        catch (const Error& next)
        {
            for (const Remedy& further : GetRemedies(next))
            {
                remedies.push_back({condition + ", and " + further.condition, further.options});
            }
        }
    }
    return advice;
}

} // namespace ns3::ene
