// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_IDLE_SETTINGS_H
#define ENE_IDLE_SETTINGS_H

#include "ene-study-plan.h"

namespace ns3::ene
{

/**
 * Finds the flags, and the changed defaults of this module's attributes, that have no effect on a
 * study. Where a policy has an attribute of the same name as a flag but ignores the flag, as greedy
 * ignores --epsilon, it warns at once.
 *
 * @param setup what the policies were told
 * @return a warning for each setting that nothing in the study uses
 */
std::set<std::string> FindIdleSettings(const StudyOptions& options,
                                       const StudyPlan& plan,
                                       const PolicySetup& setup);

/// Gives the warnings that all of these studies have, as a setting may be meant for only one.
void WarnOfIdleSettings(const std::vector<std::set<std::string>>& studies);

} // namespace ns3::ene

#endif // ENE_IDLE_SETTINGS_H
