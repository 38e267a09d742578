// SPDX-License-Identifier: GPL-2.0-only

#include "ene-world-setup.h"

#include "ene-file-scenario.h"
#include "ene-process.h"
#include "ene-study-world.h"

#include "ns3/ene-statistical-link.h"

namespace ns3::ene
{

Ptr<Scenario>
WorldSetup::MakeScenario() const
{
    if (trace)
    {
        return CreateObject<FileScenario>(trace);
    }
    const auto made = scenario.MakeFactory().Create<Scenario>();
    if (const auto wlan = DynamicCast<WlanScenario>(made))
    {
        wlan->SetRequest(
            {!SendsFrames(), traffic.has_value(), willRun, widthsMhz, powersDbm, positions});
    }
    return made;
}

Ptr<WlanScenario>
WorldSetup::MakeWlanScenario() const
{
    return DynamicCast<WlanScenario>(MakeScenario());
}

bool
WorldSetup::SendsFrames() const
{
    return link.type == TdmaLink::GetTypeId();
}

uint32_t
WorldSetup::GetMaxCandidates() const
{
    return wantsReference ? MakeScenario()->GetMaxCandidates() : 0;
}

uint32_t
WorldShape::CountPlainChannels() const
{
    uint32_t count = 0;
    for (const Action& action : actions)
    {
        const bool hasWidth = !std::isnan(action.widthMhz);
        const uint32_t bonded = hasWidth ? static_cast<uint32_t>(action.widthMhz) / 20 : 1;
        count = std::max(count, action.channel + bonded);
    }
    return actions.size() == channels ? count : channels;
}

static void
Transfer(Archive& archive, WorldShape& s)
{
    archive(s.stations, s.channels, s.choices, s.hasRadios, s.needsFrames, s.sharesFollowUtilities);
    archive(s.actions, s.channelCounts, s.hasCollisions, s.slotNanoseconds);
}

/// Builds the world in this process. @param survey as StudyWorld takes it
static WorldShape
FindShape(const WorldSetup& setup, const UtilityMatrix& survey)
{
    CreateObject<StatisticalLink>()->GetClock().SetHorizon(setup.slots); // refuses an overflow
    StudyWorld world(setup, 0, survey);
    const bool several = world.GetNetworks().size() > 1;
    const Ptr<Link> first = world.GetLinks()[0];
    WorldShape shape;
    shape.slotNanoseconds = first->GetClock().GetSlotDuration().GetNanoSeconds();
    shape.actions = first->GetActions();
    for (const StudyWorld::Network& network : world.GetNetworks())
    {
        const Ptr<Link> link = network.helper.GetLink();
        link->Validate();
        const bool followsUtilities = link->GetTraits().sharesFollowUtilities;
        const uint32_t choices = link->GetNChannels() + (link->HasCollisions() ? 1 : 0);
        shape.stations = std::max(shape.stations, link->GetNStations());
        shape.channels = std::max(shape.channels, link->GetNChannels());
        shape.choices.insert(shape.choices.end(), link->GetNStations(), choices);
        shape.channelCounts.resize(shape.choices.size(), link->GetNChannels());
        shape.hasRadios |= network.radios;
        shape.needsFrames |= network.radios && (several || !world.HasSteadyRadios());
        shape.needsFrames |= !network.onTable && !followsUtilities && !setup.MakeWlanScenario();
        shape.sharesFollowUtilities &= followsUtilities && !several;
        shape.hasCollisions |= link->HasCollisions();
    }
    return shape;
}

UtilityMatrix
MakeEmptySurvey(const WorldSetup& setup, const WorldShape& shape)
{
    const bool standsIn = shape.hasRadios && !shape.needsFrames && !setup.SendsFrames();
    return standsIn ? UtilityMatrix(shape.stations, shape.channels) : UtilityMatrix();
}

WorldShape
ProbeWorld(WorldSetup setup)
try
{
    setup.willRun = false;
    const WorldShape shape = RunInChild([&] { return FindShape(setup, {}); });
    // Only the size of a survey was missing to build the link that stands in for the radios.
    const UtilityMatrix survey = MakeEmptySurvey(setup, shape);
    return survey.IsEmpty() ? shape : RunInChild([&] { return FindShape(setup, survey); });
}
catch (const Crash& crash)
{
    throw Error("building the scenario ", setup.scenario.text, " ", crash.what());
}

} // namespace ns3::ene
