// SPDX-License-Identifier: GPL-2.0-only

#include "ene-wifi-plan.h"

#include "ene-text.h"

#include "ns3/ene-statistical-link.h"

#include <iomanip>

namespace ns3::ene
{

namespace
{

/// @param read turns an entry's text into its value, and throws an Error if it cannot
template <typename Value, typename Read>
std::vector<Value>
ReadActionFlag(const char* flag, const std::optional<std::string>& list, Read read)
try
{
    std::vector<Value> values;
    for (const std::string& entry : list ? SplitList(*list, ',') : std::vector<std::string>())
    {
        values.push_back(read(entry));
    }
    return values;
}
catch (const Error& error)
{
    throw Error("--", flag, "=", MakePrintable(*list), ": ", error.what());
}

/// @return such as "3 hours"
std::string
ShowRoughTime(double seconds)
{
    constexpr std::pair<double, const char*> UNITS[] = {{86400, "days"}, {3600, "hours"}};
    std::ostringstream text;
    text << std::fixed << std::setprecision(0);
    for (const auto& [length, name] : UNITS)
    {
        if (seconds >= 2 * length)
        {
            text << seconds / length << " " << name;
            return text.str();
        }
    }
    text << seconds / 60 << " minutes";
    return text.str();
}

} // namespace

void
ChooseWifi(WorldSetup& world, const StudyOptions& options)
{
    const Ptr<WlanScenario> scenario = world.MakeWlanScenario();
    const bool dense = scenario && scenario->IsDense();
    Require(dense || !(options.widths || options.powers),
            "--widths and --powers need the scenario residential or enterprise");
    if (!scenario)
    {
        return;
    }
    world.widthsMhz = ReadActionFlag<uint32_t>("widths", options.widths, [](const auto& text) {
        return ReadCount(text, UINT32_MAX);
    });
    world.powersDbm = ReadActionFlag<double>("powers", options.powers, &ReadNumber);

    const char* const usual = dense ? "statistical" : "packet";
    world.link = Choice(options.link == "auto" ? usual : options.link, Link::GetTypeId(), "link");
    Require(world.SendsFrames() || world.link.type == StatisticalLink::GetTypeId(),
            "--link=",
            options.link,
            ": Wi-Fi runs on the packet link, which is ns-3's, or on the statistical one, which is "
            "the fast model");
    for (const auto& [name, value] : world.link.attributes)
    {
        Require(name == "SwitchingDelay",
                "--link: Wi-Fi has no ",
                name,
                ". Of a link's attributes, it takes only SwitchingDelay");
    }

    if (!world.judged || world.traffic || world.scenario.IsGiven("MaxCandidates"))
    {
        return;
    }
    if (!world.SendsFrames())
    {
        world.scenario.Set("MaxCandidates", "2000");
    }
    else if (dense)
    {
        world.wantsReference = false;
    }
}

void
ReportWifiTime(const StudyPlan& plan, const StudyOptions& options, std::ostream& report)
{
    const WorldSetup& world = plan.world;
    const Ptr<WlanScenario> scenario = world.MakeWlanScenario();
    if (!scenario || !world.SendsFrames())
    {
        return;
    }
    // Each run begins with the association of all radios, which costs about as much as a sample.
    const double sample = scenario->GetSampleSlots();
    const double candidates = world.judged ? world.GetMaxCandidates() : 0;
    const size_t policies =
        SplitOutsideBrackets(options.policy.value_or(DENSE_WIFI_POLICIES), ',').size();
    const double fullRuns = policies + (candidates > 0 ? 2 : 0);
    const double slots = fullRuns * (world.slots + sample) + candidates * 2 * sample;
    const double seconds = plan.trials * slots * scenario->EstimateSlotCost(world.channels);
    constexpr double WORTH_SAYING = 120;
    if (seconds > WORTH_SAYING)
    {
        report << "note: on ns-3's Wi-Fi this takes roughly " << ShowRoughTime(seconds)
               << " of processor time. The fast model, --link=statistical, takes about a "
                  "thousandth of that"
               << std::endl;
    }
}

} // namespace ns3::ene
