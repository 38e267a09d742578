// SPDX-License-Identifier: GPL-2.0-only

/// @file
/// Times jobs, each in a process of its own.

#ifndef ENE_STOPWATCH_H
#define ENE_STOPWATCH_H

#include <cmath>
#include <cstdint>
#include <functional>
#include <vector>

namespace ns3::ene::benchmark
{

using Job = std::function<void()>;

struct Cost
{
    double seconds{HUGE_VAL};
    double processorSeconds{HUGE_VAL}; //!< With those of its child processes
    double megabytes{0};
};

/// Runs the jobs in turn, several times. @return each one's least time and most memory
std::vector<Cost> Measure(const std::vector<Job>& jobs, uint32_t repeats);

/// @return the median ratio of the times of @p job and @p reference, run one right after the other
double Compare(const Job& job, const Job& reference, uint32_t repeats);

/**
 * For small differences, which the changing speed of a machine would hide. Both jobs run at once,
 * on Linux on the same core, and so meet the same changes. @return the median ratio of their
 * processor times
 */
double CompareAtOnce(const Job& job, const Job& reference, uint32_t repeats);

} // namespace ns3::ene::benchmark

#endif // ENE_STOPWATCH_H
