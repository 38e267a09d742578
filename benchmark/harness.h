// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_HARNESS_H
#define ENE_HARNESS_H

/// @file
/// What all groups of benchmarks use.

#include "stopwatch.h"

#include <string>

namespace ns3::ene::benchmark
{

inline uint32_t g_repeats = 5; //!< How often to run each job
inline bool g_allMet = true;   //!< No target has been missed so far
inline std::string g_folder;   //!< For the results of studies

/// Prints a figure beside its target. @param relation ">=" or "<="
void Report(const std::string& what, double value, const char* relation, double target);

/// A whole ene-study with these flags: set-up, survey, optimum, judge, result files and plots
/// included.
Job Study(const std::string& line);

/// @return a number from the latest study's first trial
double ReadFigure(const std::string& column);

/// The group of dense Wi-Fi.
void MeasureWifi();

} // namespace ns3::ene::benchmark

#endif // ENE_HARNESS_H
