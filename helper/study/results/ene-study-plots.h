// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_STUDY_PLOTS_H
#define ENE_STUDY_PLOTS_H

#include "ene-policy-summary.h"

namespace ns3::ene
{

/**
 * Draws a study's throughput, efficiency, regret and fairness over time, and the distribution over
 * its stations, as far as it has these figures.
 * @param formats as for WritePlot
 */
void WriteStudyPlots(const std::string& folder,
                     const std::string& title,
                     const std::vector<PolicySummary>& summaries,
                     const std::string& formats);

} // namespace ns3::ene

#endif // ENE_STUDY_PLOTS_H
