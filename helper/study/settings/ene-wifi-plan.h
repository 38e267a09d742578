// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_WIFI_PLAN_H
#define ENE_WIFI_PLAN_H

#include "ene-study-plan.h"

namespace ns3::ene
{

/// The default of --policy in the scenarios of dense Wi-Fi.
constexpr const char* DENSE_WIFI_POLICIES = "acs,least-congested,ucb,random";

/**
 * For a scenario of Wi-Fi: takes the actions and the link from the options, and decides how hard to
 * look for a reference. For any other, it refuses --widths and --powers.
 */
void ChooseWifi(WorldSetup& world, const StudyOptions& options);

/// Says how long ns-3's Wi-Fi will take for this world, if that is more than two minutes.
void ReportWifiTime(const StudyPlan& plan, const StudyOptions& options, std::ostream& report);

} // namespace ns3::ene

#endif // ENE_WIFI_PLAN_H
