// SPDX-License-Identifier: GPL-2.0-only

/// @file
/// One run of a scenario, with its report and its animation.

#include "ene-episode.h"
#include "ene-gnuplot.h"
#include "ene-reference-stopwatch.h"
#include "ene-run-report.h"
#include "ene-text.h"
#include "ene-unused-settings.h"

#include "ns3/ene-output.h"
#include "ns3/ene-progress-bar.h"
#include "ns3/node-list.h"
#include "ns3/simulator.h"

#include <boost/algorithm/string/replace.hpp>
#include <filesystem>
#include <iostream>

#ifdef ENE_HAVE_NETANIM
#include "ns3/animation-interface.h"
#include "ns3/ene-animation.h"
#endif

namespace ns3::ene
{

namespace
{

constexpr uint64_t WINDOW = 20; //!< The slots in a row whose frames are all drawn

#ifdef ENE_HAVE_NETANIM

/// Lays a picture of the walls under the nodes.
void
ShowWalls(AnimationInterface& netAnim, const FloorPlan& plan, const std::string& folder)
{
    const double scale = 1 / WriteWalls(folder + "/walls", plan);
    // The AnimationInterface writes this name into its XML as it is.
    std::string file = MakePrintable(folder + "/walls.png");
    for (const auto& [letter, entity] : {std::pair{"&", "&amp;"}, {"<", "&lt;"}, {"\"", "&quot;"}})
    {
        boost::replace_all(file, letter, entity);
    }
    const FloorPlan::Extent extent = plan.GetExtent();
    constexpr double OPACITY = 0.6;
    netAnim.SetBackgroundImage(file,
                               extent.firstColumn * plan.roomSide,
                               extent.firstRow * plan.roomSide,
                               scale,
                               scale,
                               OPACITY);
}

/// In a building there is no room for them, and their colours tell whose they are.
void
HideFollowersLabels(AnimationInterface& netAnim, const Link& link)
{
    for (uint32_t n = 0; n < link.GetNStations(); ++n)
    {
        const NodeContainer followers = link.GetFollowers(n);
        for (auto node = followers.Begin(); node != followers.End(); ++node)
        {
            netAnim.UpdateNodeDescription(*node, " ");
        }
    }
}

/// @param windows the first slots of those in which every frame is drawn
void
Animate(StudyWorld& world,
        const std::optional<FloorPlan>& plan,
        const std::vector<uint64_t>& windows,
        const std::string& folder)
{
    auto& networks = world.GetNetworks();
    Animation animation(networks[0].helper.GetLink(), folder + "/animation.xml");
    if (plan)
    {
        ShowWalls(animation.GetInterface(), *plan, folder);
        HideFollowersLabels(animation.GetInterface(), *networks[0].helper.GetLink());
    }
    const auto drawFrames = [&windows](Animation& picture, const StudyWorld::Network& network) {
        if (!network.helper.GetLink()->GetTraits().hasFrames)
        {
            return;
        }
        for (const uint64_t first : windows)
        {
            picture.DrawFrames(first, WINDOW);
        }
    };
    drawFrames(animation, networks[0]);
    for (size_t i = 1; i < networks.size(); ++i)
    {
        Animation further(networks[i].helper.GetLink(), animation.GetInterface());
        drawFrames(further, networks[i]);
    }
    for (const auto& [node, name, isOn] : world.GetInterferers())
    {
        animation.ShowInterferer(node, name, isOn);
    }
    const double size = plan ? 1 : 3; // in metres
    for (uint32_t id = 0; id < NodeList::GetNNodes(); ++id)
    {
        animation.GetInterface().UpdateNodeSize(id, size, size);
    }
}

#else

void
Animate(StudyWorld& /* world */,
        const std::optional<FloorPlan>& /* plan */,
        const std::vector<uint64_t>& /* windows */,
        const std::string& /* folder */)
{
    std::cout << "note: no animation, as ns-3's netanim module is not enabled\n";
}

#endif

bool
IsWifi(const StudyOptions& options)
{
    if (!options.scenario)
    {
        return false;
    }
    const Choice scenario(*options.scenario, Scenario::GetTypeId(), "scenario");
    return DynamicCast<WlanScenario>(scenario.MakeFactory().Create()) != nullptr;
}

/// Makes the folder of a single run, or clears it as the options allow. @return its path
std::string
MakeRunFolder(const StudyOptions& options, const ShowOptions& show)
{
    std::error_code error;
    Require(!options.out || !std::filesystem::exists(*options.out + "/run.json", error),
            "--out: that folder holds a study; give another");
    std::vector<std::string> files = RunReport::ListFiles();
    files.insert(files.end(), {"animation.xml", "walls.png", "walls.plt"});
    if (options.out)
    {
        // The logs of as many networks as an earlier run had, and of one more.
        size_t network = 0;
        do
        {
            files.push_back("network-" + std::to_string(network));
            ++network;
        } while (std::filesystem::exists(*options.out + "/" + files.back(), error));
    }
    return MakeResultFolder(options.out, show.name, files, options.overwrite);
}

} // namespace

void
ShowRun(const StudyOptions& options, const ShowOptions& show)
{
    StudyOptions once = options;
    if (!IsWifi(options))
    {
        once.link = "packet";
    }
    once.trials = 1;
    ReadPlotFormats(options.plots);
    once.policy = options.policy.value_or("ene");
    constexpr uint32_t USUAL_BOUND = 16; // as in a script of one's own
    Simulator::Destroy();  // or this run would begin in what is left of an earlier simulation
    UnusedSettings unused; // first, as a policy may read a setting while it is planned
    StudyPlan plan = StudyPlan::Make(once, std::cout, nullptr, USUAL_BOUND, show.slots);
    Require(plan.policies.size() == 1 && !options.sweep,
            "one run has one policy and no sweep; ene-study compares");

    unused.Watch(plan);
    unused.WarnOfFlags();
    plan.world.firstStream = show.firstStream;
    const std::string out = MakeRunFolder(options, show);

    const uint64_t slots = plan.world.slots;
    WarnOfSlowReference();
    const GroundTruth truth = FindGroundTruth(plan.world, plan.shape, 0, "");
    Episode episode(plan.world,
                    0,
                    truth,
                    plan.policies[0],
                    Judge::SpaceEvenly(slots, RunReport::SERIES_POINTS));
    StudyWorld& world = episode.GetWorld();
    episode.PrepareReport();
    const RunReport report(world.GetLinks(), out, options.plots);
    const std::optional<FloorPlan> floorPlan = world.MakeFloorPlan();
    if (show.animation)
    {
        // The viewer leaves a window's last arrows up, and they would not follow a station.
        const auto windows = truth.hindsight ? std::vector{slots - std::min(slots, WINDOW)}
                                             : std::vector<uint64_t>{0, slots / 100, slots / 2};
        Animate(world, floorPlan, windows, out);
    }
    {
        ProgressBar bar("simulating");
        ProgressBar::Follow(world.GetLinks()[0]->GetClock(),
                            [&bar](double done) { bar.Show(done); });
        episode.RunUntil(slots);
    }
    Result result = episode.Finish();
    if (plan.world.judged && !plan.world.wantsReference)
    {
        result.remarks.push_back({{},
                                  "To simulate fixed allocations, and get an efficiency:",
                                  {{"", 0, {{"ns3::ene::Scenario::MaxCandidates", "64"}}}}});
    }
    if (floorPlan)
    {
        WriteFloorPlan(out + "/floor-plan", *floorPlan, result, options.plots);
    }
    report.Publish(result, &RunReport::AdviseCommand);
    ReferenceStopwatch::SetAlarm(0, nullptr);
    std::cout << plan.remarks;
    unused.WarnOfAttributes();
}

} // namespace ns3::ene
