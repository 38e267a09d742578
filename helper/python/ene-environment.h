// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_ENVIRONMENT_H
#define ENE_ENVIRONMENT_H

#include "ene-python-peer.h"

#include "ns3/ene-study.h"

namespace ns3::ene
{

/**
 * Runs episodes in the world of these options, step by step, for as long as Python asks for them.
 * Each runs in a child process, and is the trial that a study would run with the same run number.
 *
 * A STATE has the slot, the step's welfare, and then a row for each agent. A row begins with the
 * number of the station's visit, which is -1 while it is away, and its reward. The rest is its
 * observation: a 1 at its channel among 0s, its reward, and what it senses in the order of Senses.
 * After the last step, the one word is trials.csv with the episode's row.
 */
void ServeEnvironment(StudyOptions options, const PythonPeer& peer, std::ostream& report);

} // namespace ns3::ene

#endif // ENE_ENVIRONMENT_H
