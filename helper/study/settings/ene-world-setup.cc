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
    return trace ? Ptr<Scenario>(CreateObject<FileScenario>(trace))
                 : scenario.MakeFactory().Create<Scenario>();
}

uint32_t
WorldSetup::GetMaxCandidates() const
{
    return wantsReference ? MakeScenario()->GetMaxCandidates() : 0;
}

static void
Transfer(Archive& archive, WorldShape& s)
{
    archive(s.stations, s.channels, s.choices, s.needsFrames, s.sharesEvenly);
    archive(s.channelCounts, s.hasCollisions, s.hasTdma, s.hasPropagation, s.slotNanoseconds);
}

WorldShape
ProbeWorld(const WorldSetup& setup)
try
{
    return RunInChild([&setup] {
        CreateObject<StatisticalLink>()->GetClock().SetHorizon(setup.slots); // refuses an overflow
        StudyWorld world(setup, 0);
        const bool several = world.GetNetworks().size() > 1;
        WorldShape shape;
        shape.slotNanoseconds = world.GetLinks()[0]->GetClock().GetSlotDuration().GetNanoSeconds();
        for (const StudyWorld::Network& network : world.GetNetworks())
        {
            const Ptr<Link> link = network.helper.GetLink();
            link->Validate();
            shape.stations = std::max(shape.stations, link->GetNStations());
            shape.channels = std::max(shape.channels, link->GetNChannels());
            shape.choices.insert(shape.choices.end(),
                                 link->GetNStations(),
                                 link->GetNChannels() + (link->HasCollisions() ? 1 : 0));
            shape.needsFrames |= network.radios && (several || !world.HasSteadyRadios());
            shape.needsFrames |= !link->SharesEvenly();
            shape.sharesEvenly &= link->SharesEvenly() && !several;
            shape.channelCounts.resize(shape.choices.size(), link->GetNChannels());
            shape.hasCollisions |= link->HasCollisions();
            shape.hasTdma |= DynamicCast<TdmaLink>(link) != nullptr;
            shape.hasPropagation |= DynamicCast<TdmaLink>(link) && link->GetUtilities().IsEmpty();
        }
        return shape;
    });
}
catch (const Crash& crash)
{
    throw Error("building the scenario ", setup.scenario.text, " ", crash.what());
}

} // namespace ns3::ene
