// SPDX-License-Identifier: GPL-2.0-only

#include "stopwatch.h"

#include "ns3/ene-common.h"

#include <algorithm>
#include <chrono>
#include <sched.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

namespace ns3::ene::benchmark
{

namespace
{

pid_t
Start(const Job& job)
{
    std::fflush(stdout);
    const pid_t child = fork();
    if (child == 0)
    {
        job();
        _exit(0);
    }
    return child;
}

rusage
Await(pid_t child)
{
    int status = -1;
    rusage usage{};
    Require(child > 0 && wait4(child, &status, 0, &usage) == child && status == 0,
            "a benchmark failed");
    return usage;
}

pid_t
StartOnOneCore(const Job& job)
{
    return Start([&job] {
#ifdef __linux__
        cpu_set_t cores;
        Require(sched_getaffinity(0, sizeof(cores), &cores) == 0, "cannot list the cores");
        for (int core = 0; CPU_COUNT(&cores) > 1; ++core)
        {
            CPU_CLR(core, &cores);
        }
        Require(sched_setaffinity(0, sizeof(cores), &cores) == 0, "cannot choose a core");
#endif
        job();
    });
}

double
GetProcessorSeconds(const rusage& usage)
{
    return usage.ru_utime.tv_sec + usage.ru_stime.tv_sec +
           1e-6 * (usage.ru_utime.tv_usec + usage.ru_stime.tv_usec);
}

double
GetMedian(uint32_t repeats, const std::function<double()>& sample)
{
    std::vector<double> values(repeats);
    std::generate(values.begin(), values.end(), sample);
    std::sort(values.begin(), values.end());
    return (values[repeats / 2] + values[(repeats - 1) / 2]) / 2;
}

} // namespace

std::vector<Cost>
Measure(const std::vector<Job>& jobs, uint32_t repeats)
{
    std::vector<Cost> costs(jobs.size());
    for (size_t i = 0; i < repeats * jobs.size(); ++i)
    {
        const auto start = std::chrono::steady_clock::now();
        const rusage usage = Await(Start(jobs[i % jobs.size()]));
        Cost& cost = costs[i % jobs.size()];
        cost.seconds = std::min(
            cost.seconds,
            std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
        cost.processorSeconds = std::min(cost.processorSeconds, GetProcessorSeconds(usage));
        cost.megabytes = std::max(cost.megabytes, usage.ru_maxrss * 1024 / 1e6);
    }
    return costs;
}

double
Compare(const Job& job, const Job& reference, uint32_t repeats)
{
    return GetMedian(repeats, [&] {
        const auto costs = Measure({job, reference}, 1);
        return costs[0].seconds / costs[1].seconds;
    });
}

double
CompareAtOnce(const Job& job, const Job& reference, uint32_t repeats)
{
    return GetMedian(repeats, [&] {
        const pid_t first = StartOnOneCore(job);
        const pid_t second = StartOnOneCore(reference);
        return GetProcessorSeconds(Await(first)) / GetProcessorSeconds(Await(second));
    });
}

} // namespace ns3::ene::benchmark
