// SPDX-License-Identifier: GPL-2.0-only

#include "ene-study-plan.h"

#include "ene-candidates.h"
#include "ene-idle-settings.h"
#include "ene-named-objects.h"
#include "ene-process.h"
#include "ene-study-world.h"
#include "ene-text.h"
#include "ene-warning.h"

#include "ns3/ene-statistical-link.h"
#include "ns3/log.h"
#include "ns3/rng-seed-manager.h"

#include <algorithm>

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneStudyPlan");

namespace
{

constexpr uint64_t PAPER_SLOTS = 6077582500;
constexpr uint64_t TRAFFIC_SLOTS = 100000; //!< Fewer than usual, as each has many packets

void
RequireChoice(const char* flag, const std::string& value, const std::string& choices)
{
    const auto names = SplitList(choices, ',');
    Require(std::count(names.begin(), names.end(), value) > 0,
            "--",
            flag,
            "=",
            value,
            ": not one of ",
            choices);
}

void
RequireRange(const char* flag, double value, double least, double most)
{
    Require(value >= least && value <= most,
            "--",
            flag,
            "=",
            value,
            ": must be ",
            least,
            " to ",
            most);
}

std::shared_ptr<const UtilityTrace>
ReadTrace(const StudyOptions& options, std::ostream& report)
{
    UtilityTrace trace;
    if (options.replay)
    {
        trace = ReadUtilityTrace(*options.utilities, options.GetInputOptions());
    }
    else
    {
        const UtilityFile file = ReadUtilities(*options.utilities, options.GetInputOptions());
        trace = {file.utilities, {}, file.notes};
    }
    for (const std::string& note : trace.notes)
    {
        report << MakePrintable(*options.utilities) << ": " << note << "\n";
    }
    return std::make_shared<const UtilityTrace>(std::move(trace));
}

/// Takes the scenario or the file from the options, and the size to ask of it.
void
ChooseScenario(WorldSetup& world,
               const StudyOptions& options,
               std::ostream& report,
               FileCache& cache)
{
    Require(!options.presence || options.positions, "--presence needs a trace in --positions");
    if (options.utilities)
    {
        Require(!options.scenario, "--utilities takes the place of --scenario: give one of them");
        Require(!options.positions, "--utilities leaves no use for --positions: give one of them");
        std::string key = options.replay ? "replay" : "";
        for (const auto& [name, value] : DescribeSource(options))
        {
            key += "\n" + value;
        }
        auto& trace = cache[key];
        world.trace = trace = trace ? trace : ReadTrace(options, report);
        world.scenario.text = options.replay ? "replay" : "file";
        world.stations = options.stations.value_or(trace->first.GetNStations());
        Require(world.stations >= 1 && world.stations <= trace->first.GetNStations(),
                "--stations=",
                world.stations,
                ": must be 1 to the file's ",
                trace->first.GetNStations());
        world.channels = trace->first.GetNChannels();
        return;
    }
    for (const auto& [name, value] : DescribeSource(options))
    {
        const bool ofAnyFile = name == "gateway" || name == "encoding" || name == "columns";
        const bool ofPositions = name == "positions" || name == "presence";
        Require(value.empty() || (options.positions && (ofPositions || ofAnyFile)),
                "--",
                name,
                " needs a file in --utilities",
                ofAnyFile ? " or --positions" : "");
    }
    Require(!options.replay, "--replay needs a trace in --utilities");
    world.scenario =
        Choice(options.scenario.value_or(options.positions ? "geometry" : "paper-random"),
               Scenario::GetTypeId(),
               "scenario");
    Scenario::Defaults defaults = world.MakeScenario()->GetDefaults();
    if (options.positions)
    {
        world.positions = std::make_shared<const Positions>(
            ReadPositions(*options.positions,
                          {options.gateway, options.encoding, options.columns, options.presence}));
        for (const std::string& note : world.positions->notes)
        {
            report << MakePrintable(*options.positions) << ": " << note << "\n";
        }
        defaults.stations = world.positions->nodes.size() - 1;
    }
    world.stations = options.stations.value_or(defaults.stations);
    world.channels = options.channels.value_or(defaults.channels);
    world.slots = options.slots.value_or(defaults.slots.value_or(world.slots));
    RequireRange("stations", world.stations, 1, MAX_STATIONS);
    RequireRange("channels", world.channels, 1, MAX_CHANNELS);
}

/// Takes the traffic from the options. The scenario must have been chosen.
void
ChooseTraffic(WorldSetup& world, const StudyOptions& options)
{
    if (options.traffic == "saturated")
    {
        return;
    }
    world.traffic = Choice(options.traffic, TrafficModel::GetTypeId(), "traffic");
    world.wantsReference = world.scenario.attributes.count("MaxCandidates") > 0 ||
                           IsDefaultSet(Scenario::GetTypeId(), "MaxCandidates");
}

/// Takes the link from the options. With auto, the scenario may yet turn out to need frames.
void
ChooseLink(WorldSetup& world, const StudyOptions& options)
{
    const auto isSet = [](const char* name) { return IsDefaultSet(TdmaLink::GetTypeId(), name); };
    const bool asksForFrames =
        world.traffic || isSet("Reward") || isSet("GrantLoss") || isSet("AckLoss");
    const TypeId usual = asksForFrames ? TdmaLink::GetTypeId() : StatisticalLink::GetTypeId();
    world.link = Choice(options.link == "auto" ? GetShortName(usual) : options.link,
                        Link::GetTypeId(),
                        "link");
    Require(!world.traffic || world.SendsFrames(),
            "--link=",
            options.link,
            " has no packets: --traffic needs the packet link");
    const bool hasNoise = HasAttribute(world.link.type, "NoiseVariance");
    if (options.noiseVariance && hasNoise && world.link.attributes.count("NoiseVariance") == 0)
    {
        world.link.Set("NoiseVariance", FormatExactly(*options.noiseVariance));
    }
}

/// Warns of a rate that was meant in another unit, as ns-3 reads 10 as 10 bit/s.
void
WarnOfScantTraffic(const WorldSetup& world, const WorldShape& shape)
{
    const auto model =
        world.traffic ? world.traffic->MakeFactory().Create<TrafficModel>() : nullptr;
    if (model && model->GetRate() > 0 && model->GetRate() < 1000 &&
        model->GetRate() * shape.slotNanoseconds * 1e-9 * world.slots <
            80.0 * model->GetPacketSize())
    {
        Warn("--traffic: at ",
             model->GetRate(),
             " bit/s a station has fewer than ten packets in the run: give Rate a unit, as in "
             "10Mbps");
    }
}

/// Warns of a movement trace whose clock does not begin with that of the run.
void
WarnOfLateTrace(const WorldSetup& world, const WorldShape& shape)
{
    const double seconds = shape.slotNanoseconds * 1e-9 * world.slots;
    if (world.positions && !world.positions->moves.empty() &&
        world.positions->moves.front().time >= seconds)
    {
        Warn("--positions: the run ends after ",
             seconds,
             " s, before the first move: raise --slots, or let the trace's times begin at 0");
    }
}

/// Refuses flags that contradict what the scenario builds.
void
RequireFit(const StudyOptions& options, const WorldSetup& world, const WorldShape& shape)
{
    const std::string owner = world.trace || world.positions
                                  ? "the file's "
                                  : "that of the scenario " + world.scenario.text + ", ";
    Require(options.stations.value_or(shape.stations) == shape.stations ||
                options.stations == shape.choices.size(),
            "--stations differs from ",
            owner,
            shape.stations);
    Require(options.channels.value_or(shape.channels) == shape.channels,
            "--channels differs from ",
            owner,
            shape.channels);
    Require(!shape.needsFrames || world.SendsFrames() || options.link == "auto",
            "--link=",
            options.link,
            ": the scenario ",
            world.scenario.text,
            " needs the packet link");
}

/// Refuses a policy that a link of the world cannot run.
void
RequireSuitableLinks(const StudyPlan& plan)
{
    if (std::none_of(plan.senses.begin(), plan.senses.end(), std::mem_fn(&Senses::NeedsLink)))
    {
        return;
    }
    RunInChild([&plan] {
        const StudyWorld world(plan.world, 0, MakeEmptySurvey(plan.world, plan.shape));
        for (const Ptr<Link>& link : world.GetLinks())
        {
            for (const Choice& policy : plan.policies)
            {
                link->RequireSuits(*policy.MakeFactory().Create<AccessPolicy>());
            }
        }
        return true;
    });
}

/// @return the policy with the attributes that it asks for in this setup
Choice
PreparePolicy(const std::string& text, PolicySetup& setup)
{
    Choice choice(text, AccessPolicy::GetTypeId(), "policy");
    choice.MakeFactory().Create<AccessPolicy>()->PrepareStudy(setup);
    for (const auto& [name, value] : setup.suggested)
    {
        if (!IsDefaultSet(choice.type, name))
        {
            setup.required.emplace(name, value);
        }
    }
    for (const auto& [name, value] : setup.required)
    {
        if (choice.attributes.count(name) == 0)
        {
            choice.Set(name, value);
            choice.attributes[name] = value; // as the policy wrote it, which is how run.json has it
        }
    }
    return choice;
}

/// @return what the policy declares, and the facts of the study that its attributes are made from
Senses
FindSenses(const Choice& prepared, const PolicySetup& setup)
{
    const auto dependsOn = [&](auto PolicySetup::* fact) {
        PolicySetup other = setup;
        other.*fact *= 2;
        return PreparePolicy(prepared.text, other).attributes != prepared.attributes;
    };
    Senses senses = prepared.MakeFactory().Create<AccessPolicy>()->GetSenses();
    senses.stations |= dependsOn(&PolicySetup::stations);
    senses.horizon |= dependsOn(&PolicySetup::slots);
    if (senses.bound == 0 && dependsOn(&PolicySetup::bound))
    {
        senses.bound = setup.bound;
    }
    return senses;
}

/// Prepares a policy for this study, and refuses one that cannot run in it.
Choice
PlanPolicy(const std::string& text, const PolicySetup& setup, StudyPlan& plan)
{
    PolicySetup answered = setup;
    Choice choice = PreparePolicy(text, answered);
    plan.remarks += answered.remark.empty() ? "" : answered.remark + "\n";
    const auto policy = choice.MakeFactory().Create<AccessPolicy>();
    policy->FollowPlan(0, plan.shape.choices.size()); // refuses one of the wrong length
    plan.senses.push_back(FindSenses(choice, setup));
    if (const auto informed = InformedPolicy::FindUnplaced(policy))
    {
        Require(plan.shape.sharesFollowUtilities || informed->GetAim(),
                "the policy ",
                text,
                " needs the true utilities, which say nothing of traffic, of several networks or "
                "of radios of your own");
        Require(plan.shape.sharesFollowUtilities || plan.world.judged,
                "the policy ",
                text,
                " needs the best allocation, which --reference=none does not look for");
        plan.world.wantsReference = true;
        Require(plan.shape.sharesFollowUtilities || CanSimulateCandidates(plan.world, plan.shape),
                "the policy ",
                text,
                " needs the best allocation, but the scenario's MaxCandidates lets too few be "
                "simulated");
    }
    else
    {
        policy->Validate(plan.shape.channels);
    }
    return choice;
}

} // namespace

Parameters
DescribeSource(const StudyOptions& options)
{
    const auto show = [](bool set) { return set ? "true" : ""; };
    return {{"utilities", options.utilities.value_or("")},
            {"positions", options.positions.value_or("")},
            {"presence", options.presence.value_or("")},
            {"gateway", options.gateway.value_or("")},
            {"k7Channels", options.k7Channels.value_or("")},
            {"k7Bursts", options.k7Bursts.value_or("")},
            {"columns", options.columns.value_or("")},
            {"zeroMissing", show(options.zeroMissing)},
            {"missing", options.missing.value_or("")},
            {"quantity", options.quantity.value_or("")},
            {"encoding", options.encoding.value_or("")},
            {"decibels", show(options.decibels)},
            {"noiseFloor", options.noiseFloor ? FormatExactly(*options.noiseFloor) : ""},
            {"matrix", show(options.matrix)}};
}

StudyPlan
StudyPlan::Make(const StudyOptions& options,
                std::ostream& report,
                FileCache* cache,
                uint32_t leastBound,
                uint64_t usualSlots)
{
    StudyPlan plan;
    WorldSetup& world = plan.world;
    const uint32_t trials = plan.trials = options.trials;
    usualSlots = options.traffic == "saturated" ? usualSlots : std::min(usualSlots, TRAFFIC_SLOTS);
    world.slots = options.slots.value_or(options.preset == "paper" ? PAPER_SLOTS : usualSlots);
    world.firstRun = RngSeedManager::GetRun();
    ApplyEnvironment(); // which ns-3 would let prevail in any case
    RenewNamedObjects();
    RequireChoice("reference", options.reference, "auto, none");
    world.judged = options.reference != "none";
    RequireChoice("preset", options.preset, "none, paper");
    RequireChoice("objective", options.objective.value_or("welfare"), "welfare, fair");
    if (options.sharing)
    {
        RequireChoice("sharing", *options.sharing, "even, collision");
        world.sharing = options.sharing == "even" ? Link::EVEN : Link::COLLISION;
    }
    RequireRange("trials", trials, 1, MAX_TRIALS);
    RequireRange("maxStations", options.maxStations.value_or(1), 1, 2 * MAX_STATIONS);
    RequireRange("noiseVariance", options.noiseVariance.value_or(0), 0, 1e6);
    const double epsilon = options.epsilon.value_or(0.5);
    Require(epsilon > 0 && epsilon < 1, "--epsilon=", epsilon, ": must be in (0, 1)");
    Require(world.firstRun <= UINT64_MAX - trials,
            "--RngRun leaves no room for ",
            trials,
            " trials");
    FileCache own;
    ChooseScenario(world, options, report, cache ? *cache : own);
    ChooseTraffic(world, options);

    ChooseLink(world, options);
    plan.shape = ProbeWorld(world);
    RequireFit(options, world, plan.shape);
    WarnOfScantTraffic(world, plan.shape);
    WarnOfLateTrace(world, plan.shape);
    if (plan.shape.needsFrames && !world.SendsFrames())
    {
        world.link = Choice(GetShortName(TdmaLink::GetTypeId()), Link::GetTypeId(), "link");
    }
    NS_LOG_INFO(world.scenario.text << " runs on the " << world.link.text << " link");
    if (world.SendsFrames() && options.noiseVariance)
    {
        report << "note: --noiseVariance has no effect on the packet link, whose noise is its lost "
                  "frames\n";
    }

    const PolicySetup setup{plan.shape.stations,
                            std::max(2 * plan.shape.stations, leastBound),
                            world.slots,
                            options.preset == "paper",
                            options.epsilon,
                            options.maxStations,
                            options.objective,
                            {},
                            {},
                            {}};
    const char* usual = plan.shape.hasCollisions ? "game-of-thrones,mctopm,ucb,random"
                        : setup.paperPreset      ? "ene,ucb,random"
                                                 : "signalling,ene,ucb,random";
    const auto names = SplitOutsideBrackets(options.policy.value_or(usual), ',');
    for (const std::string& name : names)
    {
        Require(std::count(names.begin(), names.end(), name) == 1,
                "--policy lists ",
                name,
                " twice");
        plan.policies.push_back(PlanPolicy(name, setup, plan));
    }
    RequireSuitableLinks(plan);
    plan.idleSettings = FindIdleSettings(options, plan, setup);
    for (const Choice& choice : plan.policies)
    {
        const auto policy = choice.MakeFactory().Create<AccessPolicy>();
        plan.warnings.insert(
            policy->GetWarning(plan.shape.stations, plan.shape.channels, world.slots));
    }
    plan.warnings.erase("");
    return plan;
}

} // namespace ns3::ene
