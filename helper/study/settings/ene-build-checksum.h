// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_BUILD_CHECKSUM_H
#define ENE_BUILD_CHECKSUM_H

#include "ene-study-plan.h"

namespace ns3::ene
{

/**
 * @return a checksum of the code that runs a study: the program, this library, and any other that
 * holds one of its policies or its scenario. It changes when any of them is recompiled with a
 * change.
 */
std::string GetBuildChecksum(const StudyPlan& plan);

} // namespace ns3::ene

#endif // ENE_BUILD_CHECKSUM_H
