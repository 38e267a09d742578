// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_STATION_RESULT_H
#define ENE_STATION_RESULT_H

#include "ene-csv-table.h"

#include "ns3/ene-meter.h"

namespace ns3::ene
{

/// What one station delivered in a whole trial. STATION_COLUMNS describes each field.
struct StationResult
{
    OptionalCount station;
    OptionalCount slotsRun;
    double reward;
    double throughputMbps;
    double offeredMbps;
    double goodputMbps;
    double loss;
    double delayMeanMs;
    double delayP95Ms;
    std::string name{};
};

/// The columns of a study's stations.csv.
extern const std::vector<Column<StationResult>> STATION_COLUMNS;

/// If more of the offered bytes are still queued when a run ends, reports say so.
constexpr double NOTABLE_QUEUED_SHARE = 0.01;

/// @return the share of the offered bytes that has been neither delivered nor dropped
inline double
GetQueuedShare(double offered, double goodput, double loss)
{
    return 1 - goodput / offered - loss;
}

/// @return a result for each station
std::vector<StationResult> ListStationResults(const Measurement& measured);
/// Gives these results, of all stations of these links, the stations' names.
void NameStations(std::vector<StationResult>& stations, const std::vector<Ptr<Link>>& links);

} // namespace ns3::ene

#endif // ENE_STATION_RESULT_H
