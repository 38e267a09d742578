// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_WORKERS_H
#define ENE_WORKERS_H

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

namespace ns3::ene
{

/// Does one trial, calling `step` as it goes.
using Work = std::function<void(uint32_t trial, const std::function<void()>& step)>;

/**
 * Does each trial in a process of its own, since ns-3 has one simulator per process; that also
 * confines a crash to its trial. After a crash the other trials go on. After an Error, which would
 * only repeat, or SIGINT or SIGTERM, no more are started.
 *
 * \param steps how often a trial calls `step`, for the progress bar
 * \return a line for each thing that went wrong
 */
std::vector<std::string> RunWorkers(const std::vector<uint32_t>& trials,
                                    uint32_t jobs,
                                    uint32_t steps,
                                    const Work& work);

} // namespace ns3::ene

#endif // ENE_WORKERS_H
