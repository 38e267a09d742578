// SPDX-License-Identifier: GPL-2.0-only

#include "ene-study.h"

#include "ene-defaults-guard.h"
#include "ene-gnuplot.h"
#include "ene-study-flags.h"
#include "ene-study-host.h"
#include "ene-study-points.h"
#include "ene-study-runner.h"
#include "ene-study-summary.h"
#include "ene-sweep.h"
#include "ene-text.h"
#include "ene-unused-settings.h"
#include "ene-warning.h"
#include "ene-workers.h"

#include "ns3/log.h"
#include "ns3/simulator.h"

#include <algorithm>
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
    for (const StudyFlag& flag : GetStudyFlags())
    {
        const std::string value = flag.Show(options);
        if (flag.role != StudyFlag::PARAMETER || value == flag.Show(StudyOptions()) ||
            store.IsSweep())
        {
            continue;
        }
        if (!store.HasParameter(flag.key) || store.GetParameter(flag.key) != value)
        {
            Warn("--",
                 flag.name,
                 " has no effect with --merge, which summarises the folder as it was run");
        }
    }
}

/// @return the job that runs and stores one trial of a point
Job
MakeJob(const Sweep& sweep, size_t index, const StudyPoint& point, uint32_t trial)
{
    const std::string warning = point.store->GetBuildWarning();
    if (!warning.empty())
    {
        Warn(warning);
    }
    const auto work = [&sweep, index, &point, trial, warning](const auto& step, uint32_t seat) {
        if (StudyHost* host = StudyHost::Connect())
        {
            host->TakeSeat(seat);
        }
        sweep.Apply(index, {});
        const std::string truth =
            trial == 0 ? point.store->GetFolder() + "/true-utilities.csv" : "";
        point.store->Store(trial, RunTrial(point.plan, trial, truth, warning, step));
    };
    const std::string where = sweep.GetAxes().empty() ? "" : " at " + sweep.Describe(index);
    return {"trial " + std::to_string(trial) + where,
            static_cast<uint32_t>(100 * point.plan.policies.size()),
            work};
}

/// The trials that are for this process to run.
struct Workload
{
    std::vector<Job> jobs; //!< One for each that is missing
    uint32_t finished{0};  //!< How many the folder already has
};

/// @param slice its number, and how many there are
Workload
FindWorkload(const Sweep& sweep,
             const std::vector<StudyPoint>& points,
             std::pair<uint64_t, uint64_t> slice)
{
    Workload workload;
    uint64_t number = 0; // counts through all points, so that slices share them evenly
    for (size_t i = 0; i < points.size(); ++i)
    {
        for (uint32_t trial = 0; trial < points[i].plan.trials; ++trial, ++number)
        {
            if (number % slice.second != slice.first)
            {
                continue;
            }
            if (points[i].store->Load(trial))
            {
                ++workload.finished;
            }
            else
            {
                workload.jobs.push_back(MakeJob(sweep, i, points[i], trial));
            }
        }
    }
    return workload;
}

/// @param unused gives the warnings of the study's settings; null if the caller gives them
std::vector<PolicyResult>
RunOrMerge(const StudyOptions& options, std::ostream& report, UnusedSettings* unused)
{
    const bool goesOn = options.resume || options.merge || options.slice;
    Require(options.out || !goesOn, "--resume, --slice and --merge need --out");
    Require(!options.overwrite || !goesOn,
            "--overwrite cannot go with --resume, --slice or --merge");
    Require(!options.merge || !options.slice, "--merge cannot go with --slice");
    ReadPlotFormats(options.plots);
    if (options.merge)
    {
        const ResultStore stored = ResultStore::Open(*options.out);
        WarnOfFlagsBesideMerge(options, stored);
        return Summarise(stored, options, report);
    }
    const StudyHost* host = StudyHost::Connect();
    const uint32_t processes = host ? host->GetNSeats() : options.jobs.value_or(CountCores());
    Require(processes >= 1, "--jobs must be at least 1");
    const auto slice = ReadSlice(options.slice.value_or("0/1"));
    Simulator::Destroy(); // or child processes would inherit what is left of an earlier simulation
    const Sweep sweep(options.sweep);
    const DefaultsGuard guard;
    std::vector<StudyPoint> points = PlanPoints(sweep, options, unused, report);
    if (unused)
    {
        unused->WarnOfFlags();
        for (const StudyPoint& point : points)
        {
            std::for_each(point.plan.warnings.begin(), point.plan.warnings.end(), GiveWarning);
        }
    }
    const ResultStore store = BeginStores(sweep, options, points);

    const Workload workload = FindWorkload(sweep, points, slice);
    if (workload.finished > 0)
    {
        report << workload.finished << " trials are finished, " << workload.jobs.size()
               << " to run\n";
    }
    NS_LOG_INFO("runs " << workload.jobs.size() << " trials in " << processes << " processes");
    report.flush();
    const std::vector<std::string> failures = RunWorkers(workload.jobs, processes);
    Require(failures.empty(),
            JoinList(failures, "\n"),
            "\nNothing was summarised. Finished trials are kept: run again with --resume --out=",
            MakePrintable(store.GetFolder()));
    // A setting may be meant for a point of a sweep that another process has run.
    const bool sawEveryPoint =
        !workload.jobs.empty() && (!options.sweep || (workload.finished == 0 && !options.slice));
    if (unused && sawEveryPoint)
    {
        unused->WarnOfAttributes();
    }
    if (options.slice)
    {
        report << "slice " << *options.slice
               << " is finished; when all are, run --merge with the same --out\n";
        return {};
    }
    return Summarise(store, options, report);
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
    UnusedSettings unused;
    return RunOrMerge(options, report, &unused);
}

std::vector<PolicyResult>
RunStudyWithoutWarnings(const StudyOptions& options, std::ostream& report)
{
    return RunOrMerge(options, report, nullptr);
}

} // namespace ns3::ene
