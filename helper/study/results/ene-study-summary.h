// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_STUDY_SUMMARY_H
#define ENE_STUDY_SUMMARY_H

#include "ene-policy-summary.h"
#include "ene-result-store.h"

namespace ns3::ene
{

/**
 * Writes the CSV files and the plots of a study from its finished trials, and prints its tables. If
 * a trial is missing it writes nothing, and the Error names it.
 * @param options say which formats the plots have, and how much is printed
 * @return a summary for each policy
 */
std::vector<PolicySummary> SummariseStudy(const ResultStore& store,
                                          const StudyOptions& options,
                                          std::ostream& report);

/// Summarises each point, and writes sweep.csv and its plot. @return the results, point by point
std::vector<PolicyResult> SummariseSweep(const ResultStore& store,
                                         const StudyOptions& options,
                                         std::ostream& report);

} // namespace ns3::ene

#endif // ENE_STUDY_SUMMARY_H
