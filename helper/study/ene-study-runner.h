// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_STUDY_RUNNER_H
#define ENE_STUDY_RUNNER_H

#include "ene-study.h"

namespace ns3::ene
{

/// RunStudy, for a caller that has planned the study before, and has given its warnings itself.
std::vector<PolicyResult> RunStudyWithoutWarnings(const StudyOptions& options,
                                                  std::ostream& report);

} // namespace ns3::ene

#endif // ENE_STUDY_RUNNER_H
