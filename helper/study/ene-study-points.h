// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_STUDY_POINTS_H
#define ENE_STUDY_POINTS_H

#include "ene-result-store.h"
#include "ene-sweep.h"
#include "ene-unused-settings.h"

namespace ns3::ene
{

/// One point of a sweep, or the whole of a study without one.
struct StudyPoint
{
    StudyOptions options;               //!< With the point's own values
    StudyPlan plan;                     //!< Made from those
    Parameters parameters{};            //!< Of that plan
    std::optional<ResultStore> store{}; //!< Its folder, once BeginStores has begun it
};

/**
 * Refuses whatever is wrong at any point.
 * @param unused watches their settings, unless it is null
 * @return the points, in the order of the sweep
 */
std::vector<StudyPoint> PlanPoints(const Sweep& sweep,
                                   const StudyOptions& options,
                                   UnusedSettings* unused,
                                   std::ostream& report);

/// Begins the folder, and one within it for each point of a sweep. @return the outer one
ResultStore BeginStores(const Sweep& sweep,
                        const StudyOptions& options,
                        std::vector<StudyPoint>& points);

} // namespace ns3::ene

#endif // ENE_STUDY_POINTS_H
