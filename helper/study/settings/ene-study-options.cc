// SPDX-License-Identifier: GPL-2.0-only

/// @file
/// StudyOptions and the flags that set it.

#include "ene-study-flags.h"
#include "ene-text.h"
#include "ene-traffic-model.h"

#include "ns3/ene-setting.h"

namespace ns3::ene
{

namespace
{

/// @return the channels in a value of --k7Channels, such as 11-14,26
std::vector<uint32_t>
ReadK7Channels(const std::string& text)
{
    decltype(InputOptions::channels) channels;
    for (const std::string& part : SplitList(text, ','))
    {
        const auto ends = SplitList(part, '-');
        const auto first = ParseCount(ends.front());
        const auto last = ParseCount(ends.back());
        const bool isRange = ends.size() <= 2 && first && last && *first <= *last;
        Require(isRange && *last <= UINT32_MAX && *last - *first < MAX_CHANNELS,
                "--k7Channels: ",
                Quote(part),
                " is not a channel number, or a range such as 11-14");
        for (uint64_t channel = *first; channel <= *last; ++channel)
        {
            channels.push_back(channel);
        }
    }
    return channels;
}

/// Adds the flags of this scope and of those before it.
void
AddFlags(StudyOptions& options, StudyFlag::Scope scope, Flags& flags)
{
    for (const StudyFlag& flag : GetStudyFlags())
    {
        // A program keeps a flag of its own whose name a later release has taken.
        if (flag.scope <= scope && !flags.Has(flag.name))
        {
            std::visit([&](auto field) { flags.Add(flag.name, flag.help, options.*field); },
                       flag.field);
        }
    }
    if (scope == StudyFlag::INPUT)
    {
        return;
    }
    for (const Setting* setting : Setting::GetAll())
    {
        flags.Add(setting->GetGlobal());
    }
    flags.AddUsage(
        "A policy chooses a station's channels. Its attributes can follow its name, as in\n"
        "'ene[Epsilon=0.1|C=4]', and so can those of a scenario, a link or a traffic model.\n\n"
        "Policies:\n" +
        ListCatalogue(AccessPolicy::GetTypeId()) + "\nScenarios:\n" +
        ListCatalogue(Scenario::GetTypeId()) + "\nLinks:\n" + ListCatalogue(Link::GetTypeId()) +
        "\nTraffic models:\n" + ListCatalogue(TrafficModel::GetTypeId()) +
        "\nThe manual's glossary defines utility, load, welfare and the other terms.");
}

} // namespace

void
StudyOptions::AddInputTo(Flags& flags)
{
    AddFlags(*this, StudyFlag::INPUT, flags);
}

void
StudyOptions::AddRunTo(Flags& flags)
{
    AddFlags(*this, StudyFlag::RUN, flags);
}

void
StudyOptions::AddTo(Flags& flags)
{
    AddFlags(*this, StudyFlag::STUDY, flags);
}

InputOptions
StudyOptions::GetInputOptions() const
{
    InputOptions input{gateway, {}, {}, columns, zeroMissing, decibels, noiseFloor, matrix};
    input.quantity = quantity;
    input.encoding = encoding;
    input.missing = missing;
    if (k7Channels)
    {
        input.channels = ReadK7Channels(*k7Channels);
    }
    if (k7Bursts)
    {
        Require(*k7Bursts == "true" || *k7Bursts == "false",
                "--k7Bursts=",
                MakePrintable(*k7Bursts),
                ": not one of auto, true, false");
        input.k7Bursts = *k7Bursts == "true";
    }
    return input;
}

} // namespace ns3::ene
