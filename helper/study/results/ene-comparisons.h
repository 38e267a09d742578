// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_COMPARISONS_H
#define ENE_COMPARISONS_H

#include "ene-policy-summary.h"

namespace ns3::ene
{

// Policies meet the same world in a trial, so their differences are taken trial by trial. That
// leaves out what the worlds differ by, which is often far more.

/// @return comparisons.csv: a row for each pair of policies
CsvTable ComparePolicies(const std::vector<PolicySummary>& summaries);

/**
 * Policies that are told the utilities take no part. If all are equally good, the chance that it
 * calls any lead significant is at most 5%.
 * @return a line on who delivered most, and whether that is significant; empty if there is no rival
 */
std::string NameWinner(const std::vector<PolicySummary>& summaries);

} // namespace ns3::ene

#endif // ENE_COMPARISONS_H
