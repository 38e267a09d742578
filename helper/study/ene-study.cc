// SPDX-License-Identifier: GPL-2.0-only

#include "ene-study.h"

#include "ene-build-checksum.h"
#include "ene-gnuplot.h"
#include "ene-idle-settings.h"
#include "ene-study-host.h"
#include "ene-sweep.h"
#include "ene-text.h"
#include "ene-warning.h"
#include "ene-workers.h"

#include "ns3/log.h"
#include "ns3/simulator.h"

#include <algorithm>
#include <set>
#include <thread>

#ifdef __linux__
#include <sched.h>
#endif

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneStudy");

namespace
{

/// @return the cores that this process may use, which under Slurm are fewer than the machine's
uint32_t
CountCores()
{
#ifdef __linux__
    cpu_set_t cores;
    if (sched_getaffinity(0, sizeof cores, &cores) == 0)
    {
        return CPU_COUNT(&cores);
    }
#endif
    return std::max(1U, std::thread::hardware_concurrency());
}

/// @return the slice's number and how many there are
std::pair<uint64_t, uint64_t>
ReadSlice(const std::string& text)
{
    const auto parts = SplitList(text, '/');
    const auto index = ParseCount(parts.front());
    const auto count = ParseCount(parts.back());
    Require(parts.size() == 2 && index && count && *index < *count && *count <= MAX_TRIALS,
            "--slice=",
            text,
            ": must be I/K with I from 0 to K - 1");
    return {*index, *count};
}

/// One point of a sweep, or the whole of a study without one.
struct Point
{
    StudyOptions options;
    StudyPlan plan;
    std::optional<ResultStore> store{};
};

/// Refuses whatever is wrong at any point. @param parameters gets those of each
std::vector<Point>
PlanPoints(const Sweep& sweep,
           const StudyOptions& options,
           std::vector<Parameters>& parameters,
           std::ostream& report)
{
    std::vector<Point> points;
    FileCache files;
    std::set<std::string> said;
    double trials = 0;
    for (size_t i = 0; i < sweep.GetNPoints(); ++i)
    {
        const StudyOptions own = sweep.Apply(i, options);
        std::ostringstream notes;
        try
        {
            points.push_back({own, StudyPlan::Make(own, notes, &files)});
        }
        catch (const Error& error)
        {
            throw Error(options.sweep ? "--sweep at " + sweep.Describe(i) + ": " : "",
                        error.what());
        }
        report << (said.insert(notes.str()).second ? notes.str() : "");
        parameters.push_back(points.back().plan.GetParameters());
        trials += own.trials;
    }
    Require(trials <= MAX_TRIALS,
            "--sweep has ",
            FormatExactly(trials),
            " trials in all; the limit is ",
            MAX_TRIALS);
    sweep.RequireEffect(parameters);
    return points;
}

/// @return the folders of this sweep's points, and of those that --overwrite is to remove
std::vector<std::string>
ListFolders(const Sweep& sweep, const StudyOptions& options)
{
    std::vector<std::string> folders = sweep.GetFolders();
    try
    {
        if (options.overwrite && options.out)
        {
            const auto old =
                Sweep(ResultStore::Open(*options.out).GetParameter("sweep")).GetFolders();
            folders.insert(folders.end(), old.begin(), old.end());
        }
    }
    catch (const Error&)
    {
        // The folder holds no sweep.
    }
    return folders;
}

/// Begins the folder, and one within it for each point of a sweep.
ResultStore
BeginStores(const Sweep& sweep,
            const StudyOptions& options,
            const std::vector<Parameters>& parameters,
            std::vector<Point>& points)
{
    const auto folders = ListFolders(sweep, options);
    if (!options.sweep)
    {
        return *(points[0].store = ResultStore::Begin(options,
                                                      parameters[0],
                                                      GetBuildChecksum(points[0].plan),
                                                      points[0].plan.GetReading(),
                                                      folders));
    }
    uint32_t trials = 0;
    for (const Point& point : points)
    {
        trials += point.plan.trials;
    }
    ResultStore whole =
        ResultStore::Begin(options,
                           {{"sweep", *options.sweep}, {"trials", std::to_string(trials)}},
                           GetBuildChecksum(points[0].plan),
                           points[0].plan.GetReading(),
                           folders);
    for (size_t i = 0; i < points.size(); ++i)
    {
        points[i].options.out = whole.GetFolder() + "/" + folders[i];
        points[i].store = ResultStore::Begin(points[i].options,
                                             parameters[i],
                                             GetBuildChecksum(points[i].plan),
                                             points[i].plan.GetReading());
    }
    return whole;
}

/// Writes the files and prints the tables of a finished study or sweep.
std::vector<PolicyResult>
Summarise(const ResultStore& store, const StudyOptions& options, std::ostream& report)
{
    if (StudyHost* host = StudyHost::Connect())
    {
        host->NameFolder(store.GetFolder());
    }
    if (store.IsSweep())
    {
        return SummariseSweep(store, options, report);
    }
    std::vector<PolicyResult> results;
    for (const PolicySummary& summary : SummariseStudy(store, options, report))
    {
        results.push_back(summary.GetResult());
    }
    return results;
}

/// Warns of the flags that ask for something else than the stored study has run.
void
WarnOfFlagsBesideMerge(const StudyOptions& options, const ResultStore& store)
{
    const auto show = [](auto number) { return number ? std::to_string(*number) : ""; };
    const Parameters given{
        {"policy", options.policy.value_or("")},
        {"scenario", options.scenario.value_or("")},
        {"traffic", options.traffic == "saturated" ? "" : options.traffic},
        {"ns3::ene::Link::Sharing", options.sharing.value_or("")},
        {"link", options.link == "auto" ? "" : options.link},
        {"stations", show(options.stations)},
        {"channels", show(options.channels)},
        {"slots", show(options.slots)},
        {"trials", options.trials == StudyOptions().trials ? "" : std::to_string(options.trials)}};
    for (const auto& [name, value] : given)
    {
        if (!value.empty() && !store.IsSweep() &&
            (!store.HasParameter(name) || store.GetParameter(name) != value))
        {
            Warn("--",
                 name == "ns3::ene::Link::Sharing" ? "sharing" : name,
                 " has no effect with --merge, which summarises the folder as it was run");
        }
    }
}

} // namespace

std::vector<PolicyResult>
RunStudy(const StudyOptions& options, std::ostream& report)
{
    StudyHost* host = StudyHost::Connect(options.pipes);
    if (options.pipes && host->WantsEnvironment())
    {
        host->ServeEnvironment(options, report);
        std::exit(0); // There are no results for the rest of the program to work on.
    }
    return RunStudyWith(options, report, true);
}

std::vector<PolicyResult>
RunStudyWith(const StudyOptions& options, std::ostream& report, bool warnOfIdleSettings)
{
    Require(options.out || !(options.resume || options.merge || options.slice),
            "--resume, --slice and --merge need --out");
    Require(!options.overwrite || !(options.resume || options.merge || options.slice),
            "--overwrite cannot go with --resume, --slice or --merge");
    Require(!options.merge || !options.slice, "--merge cannot go with --slice");
    ReadPlotFormats(options.plots);
    if (options.merge)
    {
        const ResultStore stored = ResultStore::Open(*options.out);
        WarnOfFlagsBesideMerge(options, stored);
        return Summarise(stored, options, report);
    }
    StudyHost* host = StudyHost::Connect();
    const uint32_t processes = host ? host->GetNSeats() : options.jobs.value_or(CountCores());
    Require(processes >= 1, "--jobs must be at least 1");
    const auto [first, stride] = ReadSlice(options.slice.value_or("0/1"));
    Simulator::Destroy(); // or child processes would inherit what is left of an earlier simulation
    const Sweep sweep(options.sweep);
    const DefaultsGuard guard;
    std::vector<Parameters> parameters;
    std::vector<Point> points = PlanPoints(sweep, options, parameters, report);
    if (warnOfIdleSettings)
    {
        std::vector<std::set<std::string>> idleSettings(points.size());
        std::transform(points.begin(), points.end(), idleSettings.begin(), [](const Point& point) {
            return point.plan.idleSettings;
        });
        WarnOfIdleSettings(idleSettings);
        for (const Point& point : points)
        {
            for (const std::string& warning : point.plan.warnings)
            {
                Warn(warning);
            }
        }
    }
    const ResultStore store = BeginStores(sweep, options, parameters, points);

    std::vector<Job> jobs;
    uint32_t finished = 0;
    uint64_t number = 0; // counts through all points, so that slices share them evenly
    for (size_t i = 0; i < points.size(); ++i)
    {
        const Point& point = points[i];
        for (uint32_t trial = 0; trial < point.plan.trials; ++trial)
        {
            if (number++ % stride != first)
            {
                continue;
            }
            if (point.store->Load(trial))
            {
                ++finished;
                continue;
            }
            const std::string warning = point.store->GetBuildWarning();
            if (!warning.empty())
            {
                Warn(warning);
            }
            jobs.push_back(
                {"trial " + std::to_string(trial) +
                     (options.sweep ? " at " + sweep.Describe(i) : ""),
                 static_cast<uint32_t>(100 * point.plan.policies.size()),
                 [&sweep, &point, i, trial, warning, host](const auto& step, uint32_t seat) {
                     if (host)
                     {
                         host->TakeSeat(seat);
                     }
                     sweep.Apply(i, {});
                     const std::string truth =
                         trial == 0 ? point.store->GetFolder() + "/true-utilities.csv" : "";
                     point.store->Store(trial, RunTrial(point.plan, trial, truth, warning, step));
                 }});
        }
    }
    if (finished > 0)
    {
        report << finished << " trials are finished, " << jobs.size() << " to run\n";
    }
    NS_LOG_INFO("runs " << jobs.size() << " trials in " << processes << " processes");
    report.flush();
    std::string failures;
    for (const std::string& failure : RunWorkers(jobs, processes))
    {
        failures += failure + "\n";
    }
    Require(failures.empty(),
            failures,
            "Nothing was summarised. Finished trials are kept: run again with --resume --out=",
            MakePrintable(store.GetFolder()));
    if (options.slice)
    {
        report << "slice " << *options.slice
               << " is finished; when all are, run --merge with the same --out\n";
        return {};
    }
    return Summarise(store, options, report);
}

} // namespace ns3::ene
