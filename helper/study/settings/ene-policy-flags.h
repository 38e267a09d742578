// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_POLICY_FLAGS_H
#define ENE_POLICY_FLAGS_H

#include "ene-study-plan.h"

namespace ns3::ene
{

/**
 * Finds the flags such as --epsilon that no policy of a study takes, by asking each policy with and
 * without the flag. Where a policy has an attribute of the same name but ignores the flag, as
 * greedy ignores --epsilon, it warns at once.
 *
 * @param setup what the policies were told
 * @return a warning for each such flag
 */
std::set<std::string> FindUnusedFlags(const StudyOptions& options,
                                      const StudyPlan& plan,
                                      const PolicySetup& setup);

} // namespace ns3::ene

#endif // ENE_POLICY_FLAGS_H
