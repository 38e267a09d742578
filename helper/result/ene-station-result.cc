// SPDX-License-Identifier: GPL-2.0-only

#include "ene-station-result.h"

#include "ene-text.h"

namespace ns3::ene
{

const std::vector<Column<StationResult>> STATION_COLUMNS = {
    {"station", &StationResult::station, "", "Its number, from 0 and through all networks."},
    {"slots_run", &StationResult::slotsRun, "slots", "For how long it was there."},
    {"reward",
     &StationResult::reward,
     "reward a slot",
     "What it earned, per slot of the whole run."},
    {"throughput_mbps", &StationResult::throughputMbps, "Mb/s", "The same as a throughput."},
    {"offered_mbps",
     &StationResult::offeredMbps,
     "Mb/s",
     "The load that it offered, if there was traffic."},
    {"goodput_mbps", &StationResult::goodputMbps, "Mb/s", "What arrived of it."},
    {"loss", &StationResult::loss, "", "The share of its bytes that were dropped."},
    {"delay_mean_ms", &StationResult::delayMeanMs, "ms", "The mean delay of its packets."},
    {"delay_p95_ms", &StationResult::delayP95Ms, "ms", "The 95th percentile of their delays."},
    {"name",
     &StationResult::name,
     "",
     "Its name in the file of utilities or positions, or else its number.",
     4}};

std::vector<StationResult>
ListStationResults(const Measurement& measured)
{
    std::vector<StationResult> stations;
    for (size_t n = 0; n < measured.shares.size(); ++n)
    {
        const TrafficFigures traffic =
            measured.stationTraffic.empty() ? TrafficFigures() : measured.stationTraffic[n].both;
        stations.push_back({n,
                            measured.slotsRun[n],
                            measured.shares[n],
                            measured.throughputs[n] / 1e6,
                            traffic.offered / 1e6,
                            traffic.goodput / 1e6,
                            traffic.loss,
                            1e3 * traffic.delayMean,
                            1e3 * traffic.delayP95});
    }
    return stations;
}

void
NameStations(std::vector<StationResult>& stations, const std::vector<Ptr<Link>>& links)
{
    size_t row = 0;
    for (const Ptr<Link>& link : links)
    {
        for (uint32_t n = 0; n < link->GetNStations(); ++n)
        {
            stations.at(row++).name = MakePrintable(link->GetStationLabel(n));
        }
    }
}

} // namespace ns3::ene
