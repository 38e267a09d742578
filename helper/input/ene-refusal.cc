// SPDX-License-Identifier: GPL-2.0-only

#include "ene-refusal.h"

#include "ene-text.h"

namespace ns3::ene
{

namespace
{

/// @return the flags that give these options
std::string
FormatFlags(const InputOptions& options)
{
    std::string flags;
    const auto addValue = [&flags](const std::string& flag,
                                   const std::optional<std::string>& value) {
        if (value)
        {
            flags += " --" + flag + "=" + QuoteForShell(MakePrintable(*value));
        }
    };
    const auto addSwitch = [&flags](const std::string& flag, bool on) {
        if (on)
        {
            flags += " --" + flag;
        }
    };
    addValue("encoding", options.encoding);
    addValue("columns", options.columns);
    addValue("gateway", options.gateway);
    addValue("quantity", options.quantity);
    addValue("missing", options.missing);
    if (options.noiseFloor)
    {
        addValue("noiseFloor", FormatExactly(*options.noiseFloor));
    }
    addSwitch("decibels", options.decibels);
    addSwitch("zeroMissing", options.zeroMissing);
    addSwitch("matrix", options.matrix);
    if (options.k7Bursts)
    {
        addValue("k7Bursts", *options.k7Bursts ? "true" : "false");
    }
    std::string channels;
    for (const uint32_t channel : options.channels)
    {
        AddToList(channels, ",", std::to_string(channel));
    }
    if (!channels.empty())
    {
        addValue("k7Channels", channels);
    }
    return flags;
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
