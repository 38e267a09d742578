// SPDX-License-Identifier: GPL-2.0-only

/// @file
/// Measures ene's speed and memory side by side with references. Run it with utils/benchmark.

#include "harness.h"
#include "references.h"
#include "stopwatch.h"

#include "ns3/core-module.h"
#include "ns3/ene-module.h"

#include <cstdio>
#include <filesystem>
#include <unistd.h>

using namespace ns3;
using namespace ns3::ene::benchmark;

namespace
{

ene::UtilityMatrix
MakeUniform(uint32_t stations, uint32_t channels)
{
    RngStream random(1, 0, 0);
    ene::UtilityMatrix utilities(stations, channels);
    for (uint32_t i = 0; i < stations * channels; ++i)
    {
        utilities.Set(i / channels, i % channels, random.RandU01());
    }
    return utilities;
}

void
MeasurePacketLink()
{
    const std::string geometry =
        "--link=packet --scenario=geometry --policy=ene --slots=4e6 --stations=";
    const auto framesOf = [](const Job& study) {
        study();
        return ReadFigure("frames");
    };
    const std::vector<Job> jobs{Study(geometry + "4"),
                                Study(geometry + "64"),
                                Study(geometry + "256"),
                                [] { RunAloha(4, 500000); },
                                [] { RunAloha(64, 30000); }};
    const std::vector<double> frames{framesOf(jobs[0]),
                                     framesOf(jobs[1]),
                                     framesOf(jobs[2]),
                                     500000,
                                     30000};
    const auto costs = Measure(jobs, g_repeats);
    const auto rate = [&](size_t i) { return frames[i] / costs[i].seconds; };
    std::printf(
        "frames a second: ene %.0f, %.0f, %.0f at 4, 64, 256 stations; Aloha %.0f, %.0f at 4, 64\n",
        rate(0),
        rate(1),
        rate(2),
        rate(3),
        rate(4));
    Report("frames a second, ene / Aloha, 4 stations", rate(0) / rate(3), ">=", 3);
    Report("frames a second, ene / Aloha, 64 stations", rate(1) / rate(4), ">=", 30);
    Report("cost of a frame, 256 stations / 4", rate(0) / rate(2), "<=", 1.5);
}

/// Like Aloha's senders, the stations take turns to send one packet of 1000 bytes in each frame.
Job
TrafficStudy(uint32_t stations, uint64_t slots)
{
    return Study("--scenario=geometry[Farthest=15] --policy=ene --stations=" +
                 std::to_string(stations) + " --slots=" + std::to_string(slots) +
                 " --traffic=cbr[Rate=" + std::to_string(2000000 / stations) + "bps]");
}

void
MeasureTraffic()
{
    constexpr uint64_t SLOTS = 3000000;
    for (const auto& [stations, alohaFrames, target] :
         {std::tuple<uint32_t, uint64_t, double>{4, 500000, 2}, {64, 30000, 10}})
    {
        const Job study = TrafficStudy(stations, SLOTS);
        study();
        // A packet arrives in every second slot. Frames that only repeat one do not count.
        const double frames = std::min(ReadFigure("frames"), SLOTS / 2.0);
        const Job aloha = [n = stations, count = alohaFrames] { RunAloha(n, count); };
        const auto costs = Measure({study, aloha}, g_repeats);
        std::printf("frames a second with packets at %u stations: ene %.0f, Aloha %.0f\n",
                    stations,
                    frames / costs[0].seconds,
                    alohaFrames / costs[1].seconds);
        Report("frames a second with packets, ene / Aloha, " + std::to_string(stations) +
                   " stations",
               frames / costs[0].seconds / (alohaFrames / costs[1].seconds),
               ">=",
               target);
    }
    const std::string overload = "--scenario=geometry --stations=8 --channels=3 --policy=claim "
                                 "--traffic=poisson[Rate=20Mbps|Spread=1] --slots=";
    const auto costs = Measure({Study(overload + "3e4"), Study(overload + "3e5")}, 1);
    Report("ten times the slots under overload, memory (to within page noise)",
           costs[1].megabytes / costs[0].megabytes,
           "<=",
           1.02);
}

void
MeasureStatisticalLink()
{
    const std::string paper = "--preset=paper --policy=ene ";
    const auto costs = Measure({Study(paper),
                                Study(paper + "--trials=20"),
                                Study(paper + "--trials=20 --jobs=2"),
                                [] {
                                    for (int i = 0; i < 20; ++i)
                                    {
                                        RunBareEne();
                                    }
                                },
                                Study("--policy=ucb --slots=2e6"),
                                Study("--policy=ucb --slots=2e7")},
                               g_repeats);
    std::printf("a study of one paper-preset ENE trial, with its plots: %.2f s\n",
                costs[0].seconds);
    Report("a paper-preset ENE trial in a study of 20, seconds", costs[1].seconds / 20, "<=", 0.5);
    Report("the same, MB", costs[0].megabytes, "<=", 100);
    Report("20 such trials / a bare loop", costs[1].seconds / costs[3].seconds, "<=", 3);
    Report("20 such trials, speed of two jobs / one",
           costs[1].seconds / costs[2].seconds,
           ">=",
           1.8);
    Report("slot-by-slot UCB, 4 x 2, million slots a second", 20 / costs[5].seconds, ">=", 1);
    Report("ten times the slots, time", costs[5].seconds / costs[4].seconds, "<=", 11);
    Report("ten times the slots, memory (to within page noise)",
           costs[5].megabytes / costs[4].megabytes,
           "<=",
           1.02);
}

/// A user's script with UCB on every station of one link, with or without the meter.
Job
Script(const ene::UtilityMatrix& utilities, uint64_t slots, bool frames, bool metered)
{
    return [=] {
        const NodeContainer stations(utilities.GetNStations());
        ene::EneHelper helper;
        if (frames)
        {
            helper.InstallDevices(CreateObject<Node>(), stations, utilities);
        }
        else
        {
            helper.InstallStatisticalLink(stations, utilities);
        }
        helper.SetPolicy("ucb");
        helper.Install(stations);
        helper.StopAfter(slots);
        const auto meter = metered ? ene::Meter::Attach(helper.GetLink()) : nullptr;
        Simulator::Run();
        ene::Require(helper.GetLink()->GetSettledSlots() == slots &&
                         (!meter || meter->GetWholeRun().welfare > 0),
                     "the script did not run");
    };
}

/// The same with cells of one station on a square grid, and a meter in each.
Job
CellsScript(uint32_t side, uint64_t slots)
{
    return [=] {
        std::vector<ene::EneHelper> helpers(static_cast<size_t>(side) * side);
        Ptr<SpectrumChannel> spectrum;
        for (uint32_t cell = 0; cell < helpers.size(); ++cell)
        {
            const uint32_t row = cell / side;
            const Vector centre(35.0 * (cell % side), 35.0 * row, 0);
            const NodeContainer station(ene::World::MakeNode(centre + Vector(6, 8, 0)));
            ene::EneHelper& helper = helpers[cell];
            if (spectrum)
            {
                helper.SetSpectrumChannel(spectrum);
            }
            helper.InstallDevices(ene::World::MakeNode(centre), station);
            spectrum = DynamicCast<ene::TdmaLink>(helper.GetLink())->GetSpectrumChannel();
            helper.SetPolicy("ucb");
            helper.Install(station);
            helper.StopAfter(slots);
            ene::Meter::Attach(helper.GetLink());
        }
        Simulator::Run();
        for (const ene::EneHelper& helper : helpers)
        {
            ene::Require(helper.GetLink()->GetFrameCount() == slots, "a cell left slots out");
        }
    };
}

std::string
NameSize(const ene::UtilityMatrix& utilities)
{
    return std::to_string(utilities.GetNStations()) + " x " +
           std::to_string(utilities.GetNChannels());
}

void
MeasureSlots()
{
    for (const ene::UtilityMatrix& utilities : {MakeUniform(4, 2), MakeUniform(64, 8)})
    {
        const uint64_t slots = 40000000 / utilities.GetNStations();
        const std::string matrix = g_folder + "/matrix.csv";
        ene::WriteUtilities(matrix, utilities);
        const Job study =
            Study("--policy=ucb --utilities=" + matrix + " --slots=" + std::to_string(slots));
        const Job bare = [&] {
            ene::Require(
                std::abs(RunBareUcb(utilities, slots) / ReadFigure("welfare_measured") - 1) < 0.05,
                "the bare loop does not learn what the study did");
        };
        Report("slot-by-slot UCB / a bare loop, " + NameSize(utilities),
               Compare(study, bare, g_repeats),
               "<=",
               2.5);
    }
}

void
MeasureCollisions()
{
    constexpr uint64_t SLOTS = 10000000;
    const ene::UtilityMatrix utilities(
        std::vector(4, std::vector{0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9}));
    const std::string matrix = g_folder + "/matrix.csv";
    ene::WriteUtilities(matrix, utilities);
    const Job study = Study("--sharing=collision --policy=mctopm --matrix --utilities=" + matrix +
                            " --slots=" + std::to_string(SLOTS));
    const Job bare = [&] {
        ene::Require(
            std::abs(RunBareMctopm(utilities, SLOTS) / ReadFigure("welfare_measured") - 1) < 0.01,
            "the bare loop does not learn what the study did");
    };
    const auto costs = Measure({study, bare}, g_repeats);
    Report("MCTopM at 4 x 9, million slots a second", SLOTS / 1e6 / costs[0].seconds, ">=", 0.6);
    Report("MCTopM / a bare loop", costs[0].seconds / costs[1].seconds, "<=", 3);
}

void
MeasureMeter()
{
    for (const ene::UtilityMatrix& utilities : {MakeUniform(4, 2), MakeUniform(64, 8)})
    {
        for (const bool frames : {false, true})
        {
            const double ratio = CompareAtOnce(Script(utilities, 100000, frames, true),
                                               Script(utilities, 100000, frames, false),
                                               2 * g_repeats);
            Report("the meter, UCB at " + NameSize(utilities) + (frames ? " on frames" : "") +
                       ", percent",
                   100 * (ratio - 1),
                   "<=",
                   10);
        }
    }
}

void
MeasureCells()
{
    constexpr uint64_t ALONE = 2000000;
    for (const uint32_t side : {2, 4})
    {
        const uint32_t cells = side * side;
        // If the cost of a frame is linear in the cells, these take as long as the one cell.
        const uint64_t slots = ALONE / cells / cells;
        const double ratio = Compare(CellsScript(side, slots), CellsScript(1, ALONE), g_repeats);
        Report("cost of a frame, " + std::to_string(cells) + " cells / 1",
               ratio * ALONE / (cells * slots),
               "<=",
               cells);
    }
}

void
MeasureSize()
{
    const auto solve = [](uint32_t n, uint32_t m) {
        return [=] { ene::Require(ene::FindOptimum(MakeUniform(n, m)).exact, "it is not exact"); };
    };
    const auto costs = Measure(
        {solve(32, 4),
         solve(14, 6),
         solve(64, 8),
         solve(256, 16),
         Study("--link=packet --scenario=geometry --stations=1000 --channels=16 --policy=ene "
               "--slots=1e5"),
         Study("--scenario=uniform --stations=64 --channels=8 --policy=signalling --slots=2e7")},
        g_repeats);
    Report("exact optimum, 32 x 4, seconds", costs[0].seconds, "<=", 2);
    Report("exact optimum, 14 x 6, seconds", costs[1].seconds, "<=", 2);
    Report("exact optimum, 64 x 8, seconds", costs[2].seconds, "<=", 5);
    Report("exact optimum, 256 x 16, seconds", costs[3].seconds, "<=", 5);
    Report("1000 stations on 16 channels, packet link, MB", costs[4].megabytes, "<=", 500);
    Report("signalling, 64 x 8, 2e7 slots, seconds", costs[5].seconds, "<=", 30);
}

void
MeasureReading()
{
    std::vector<Job> jobs;
    for (const uint32_t rows : {250000, 1000000})
    {
        const std::string path = g_folder + "/" + std::to_string(rows) + ".csv";
        std::ofstream file(path);
        file << "time,node,channel,rssi,pdr\n";
        for (uint32_t i = 0; i < rows; ++i)
        {
            file << i << "," << i / 16 % 1000 << "," << 11 + i % 16 << ",-70," << i % 97 / 97.0
                 << "\n";
        }
        jobs.emplace_back([path] { ene::ReadUtilities(path); });
    }
    const auto costs = Measure(jobs, g_repeats);
    Report("a long table of a million rows, seconds", costs[1].seconds, "<=", 10);
    Report("the same, MB", costs[1].megabytes, "<=", 500);
    Report("its time against that of a quarter of the rows",
           costs[1].seconds / costs[0].seconds,
           "<=",
           4.4);
    Report("its memory likewise", costs[1].megabytes / costs[0].megabytes, "<=", 4.4);
}

/// A learner that has overflowed, or has a NaN among its numbers, no longer finds its channel.
void
MeasureEndurance()
{
    const std::string matrix = g_folder + "/pair.csv";
    ene::WriteUtilities(matrix, ene::UtilityMatrix({{0.1, 1}, {1, 0.1}}));
    for (const std::string policy : {"thompson",
                                     "greedy",
                                     "exp3",
                                     "window-ucb",
                                     "discounted-ucb",
                                     "q-learning",
                                     "automaton",
                                     "cfl"})
    {
        const std::string study =
            "--noiseVariance=0.01 --utilities=" + matrix + " --policy=" + policy;
        const auto costs =
            Measure({Study(study + " --slots=1e6"), Study(study + " --slots=1e8")}, 1);
        Report(policy + ", 1e8 slots: final efficiency", ReadFigure("efficiency_final"), ">=", 0.9);
        Report("  memory against 1e6 slots (to within page noise)",
               costs[1].megabytes / costs[0].megabytes,
               "<=",
               1.02);
    }
}

void
Run(int argc, char** argv)
{
    const std::pair<std::string, void (*)()> groups[] = {{"packet", &MeasurePacketLink},
                                                         {"traffic", &MeasureTraffic},
                                                         {"statistical", &MeasureStatisticalLink},
                                                         {"slots", &MeasureSlots},
                                                         {"collisions", &MeasureCollisions},
                                                         {"meter", &MeasureMeter},
                                                         {"cells", &MeasureCells},
                                                         {"wifi", &MeasureWifi},
                                                         {"size", &MeasureSize},
                                                         {"reading", &MeasureReading},
                                                         {"endurance", &MeasureEndurance}};
    std::string names;
    for (const auto& group : groups)
    {
        names += group.first + ", ";
    }
    std::string only = "all";
    ene::Flags flags("ene-benchmark", "Measures speed and memory beside their references.");
    flags.Add("repeats", "How often to run each job", g_repeats);
    flags.Add("only", names + "or all", only);
    flags.Parse(argc, argv);
    ene::Require(g_repeats >= 1, "--repeats must be at least 1");
    g_folder = std::filesystem::temp_directory_path() / "ene-benchmark-XXXXXX";
    ene::Require(mkdtemp(g_folder.data()) != nullptr, "cannot create ", g_folder);
    bool known = false;
    for (const auto& [name, measure] : groups)
    {
        if (only == "all" || only == name)
        {
            known = true;
            measure();
        }
    }
    std::filesystem::remove_all(g_folder);
    ene::Require(known, "--only=", only, ": not one of ", names, "all");
    ene::Require(g_allMet, "a target was missed");
}

} // namespace

int
main(int argc, char** argv)
{
    return ene::RunProgram(Run, argc, argv);
}
