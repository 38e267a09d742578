// SPDX-License-Identifier: GPL-2.0-only

#include "ene-world-plan.h"

#include "ene-study-flags.h"
#include "ene-text.h"
#include "ene-traffic-model.h"
#include "ene-warning.h"
#include "ene-wifi-plan.h"

#include "ns3/ene-statistical-link.h"
#include "ns3/log.h"
#include "ns3/rng-seed-manager.h"

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneStudyPlan");

namespace
{

constexpr uint64_t PAPER_SLOTS = 6077582500;
constexpr uint64_t TRAFFIC_SLOTS = 100000; //!< Fewer than usual, as each has many packets

/// Refuses a flag that says how to read a file, if there is no such file.
void
RequireFiles(const StudyOptions& options)
{
    Require(!options.utilities || !options.scenario,
            "--utilities takes the place of --scenario: give one of them");
    Require(!options.utilities || !options.positions,
            "--utilities leaves no use for --positions: give one of them");
    Require(!options.replay || options.utilities, "--replay needs a trace in --utilities");
    for (const StudyFlag& flag : GetStudyFlags())
    {
        if (flag.Show(options).empty())
        {
            continue;
        }
        Require(flag.role != StudyFlag::UTILITY_FILE || options.utilities,
                "--",
                flag.name,
                " needs a file in --utilities");
        Require(flag.role != StudyFlag::POSITION_FILE || options.positions,
                "--",
                flag.name,
                " needs a trace in --positions");
        Require(flag.role != StudyFlag::EITHER_FILE || options.utilities || options.positions,
                "--",
                flag.name,
                " needs a file in --utilities or --positions");
    }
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

/// Takes the file of utilities from the options, in place of a scenario.
void
ChooseFile(WorldSetup& world, const StudyOptions& options, std::ostream& report, FileCache& cache)
{
    Parameters source = DescribeSource(options);
    source.erase("preset");
    std::shared_ptr<const UtilityTrace>& trace = cache[source];
    if (!trace)
    {
        trace = ReadTrace(options, report);
    }
    world.trace = trace;
    world.scenario.text = options.replay ? "replay" : "file";
    const uint32_t stations = trace->first.GetNStations();
    world.stations = options.stations.value_or(stations);
    Require(world.stations <= stations,
            "--stations=",
            world.stations,
            ": must be 1 to the file's ",
            stations);
    world.channels = trace->first.GetNChannels();
}

/// Takes the scenario from the options, and the size to ask of it.
void
ChooseScenario(WorldSetup& world, const StudyOptions& options, std::ostream& report)
{
    const char* usual = options.positions ? "geometry" : "paper-random";
    world.scenario = Choice(options.scenario.value_or(usual), Scenario::GetTypeId(), "scenario");
    Scenario::Defaults defaults = world.MakeScenario()->GetDefaults();
    if (options.positions)
    {
        world.positions =
            std::make_shared<const Positions>(ReadPositions(*options.positions,
                                                            {options.gateway,
                                                             options.encoding,
                                                             options.columns,
                                                             options.presence,
                                                             world.MakeWlanScenario() != nullptr}));
        for (const std::string& note : world.positions->notes)
        {
            report << MakePrintable(*options.positions) << ": " << note << "\n";
        }
        defaults.stations = world.positions->CountStations();
    }
    world.stations = options.stations.value_or(defaults.stations);
    world.channels = options.channels.value_or(defaults.channels);
    world.slots = options.slots.value_or(defaults.slots.value_or(world.slots));
    Require(world.stations >= 1 && world.stations <= MAX_STATIONS,
            "the world has ",
            world.stations,
            " stations, but must have 1 to ",
            MAX_STATIONS);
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
    if (world.MakeWlanScenario())
    {
        return; // ChooseWifi has the other rules
    }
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
    if (!world.traffic)
    {
        return;
    }
    const auto model = world.traffic->MakeFactory().Create<TrafficModel>();
    const double rate = model->GetRate();
    const bool lacksUnit = rate > 0 && rate < 1000;
    const double bitsInRun = rate * shape.slotNanoseconds * 1e-9 * world.slots;
    const double bitsInTenPackets = 80.0 * model->GetPacketSize();
    if (lacksUnit && bitsInRun < bitsInTenPackets)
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
    const uint32_t channels = shape.CountPlainChannels();
    Require(options.channels.value_or(channels) == channels,
            "--channels differs from ",
            owner,
            channels);
    Require(!shape.needsFrames || world.SendsFrames() || options.link == "auto",
            "--link=",
            options.link,
            ": the scenario ",
            world.scenario.text,
            " needs the packet link");
}

} // namespace

void
PlanWorld(StudyPlan& plan,
          const StudyOptions& options,
          std::ostream& report,
          FileCache& cache,
          uint64_t usualSlots)
{
    WorldSetup& world = plan.world;
    if (options.traffic != "saturated")
    {
        usualSlots = std::min(usualSlots, TRAFFIC_SLOTS);
    }
    world.slots = options.slots.value_or(options.preset == "paper" ? PAPER_SLOTS : usualSlots);
    world.firstRun = RngSeedManager::GetRun();
    Require(world.firstRun <= UINT64_MAX - plan.trials,
            "--RngRun leaves no room for ",
            plan.trials,
            " trials");
    world.judged = options.reference != "none";
    if (options.sharing)
    {
        world.sharing = options.sharing == "even" ? Link::EVEN : Link::COLLISION;
    }
    RequireFiles(options);
    if (options.utilities)
    {
        ChooseFile(world, options, report, cache);
    }
    else
    {
        ChooseScenario(world, options, report);
    }
    ChooseTraffic(world, options);
    ChooseLink(world, options);
    ChooseWifi(world, options);
    ReportWifiTime(plan, options, report);

    plan.shape = ProbeWorld(world);
    RequireFit(options, world, plan.shape);
    WarnOfScantTraffic(world, plan.shape);
    WarnOfLateTrace(world, plan.shape);
    if (plan.shape.needsFrames && !world.SendsFrames())
    {
        world.link = Choice(GetShortName(TdmaLink::GetTypeId()), Link::GetTypeId(), "link");
    }
    NS_LOG_INFO(world.scenario.text << " runs on the " << world.link.text << " link");
    if (options.noiseVariance && world.MakeWlanScenario())
    {
        report << "note: --noiseVariance has no effect on Wi-Fi, whose noise is its contention\n";
    }
    else if (options.noiseVariance && !HasAttribute(world.link.type, "NoiseVariance"))
    {
        report << "note: --noiseVariance has no effect on the " << world.link.text << " link"
               << (world.SendsFrames() ? ", whose noise is its lost frames\n" : "\n");
    }
}

} // namespace ns3::ene
