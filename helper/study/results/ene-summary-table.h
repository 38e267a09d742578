// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_SUMMARY_TABLE_H
#define ENE_SUMMARY_TABLE_H

#include "ene-policy-summary.h"

namespace ns3::ene
{

/// Prints the tables of a study: what was measured, how it was judged, and the notes.
void PrintSummaries(const std::vector<PolicySummary>& summaries, std::ostream& report);

/**
 * Prints the heading, one table of the main figures, and one line if there are notes.
 * @param points in a sweep, the point of each summary
 */
void PrintBrief(const std::string& heading,
                const std::vector<PolicySummary>& summaries,
                std::ostream& report,
                const std::vector<std::string>& points = {});

} // namespace ns3::ene

#endif // ENE_SUMMARY_TABLE_H
