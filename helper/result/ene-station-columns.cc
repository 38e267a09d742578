// SPDX-License-Identifier: GPL-2.0-only

/// @file
/// The columns of stations.csv and of cells.csv.

#include "ene-result-columns.h"
#include "ene-segment.h"

#include "ns3/ene-metrics.h"

#include <numeric>

namespace ns3::ene
{

namespace
{

Traffic
GetStationTraffic(const IndexedRow& row)
{
    const std::vector<Traffic>& all = row.result.whole.measured.stationTraffic;
    return all.empty() ? Traffic() : all[row.index];
}

/// @return the values of the cell's own stations
template <typename Value>
std::vector<Value>
SelectCell(const CellRow& cell, const std::vector<Value>& all)
{
    return {all.begin() + cell.first, all.begin() + cell.first + cell.size};
}

double
SumCell(const CellRow& cell, const std::vector<double>& all)
{
    const std::vector<double> own = SelectCell(cell, all);
    return std::accumulate(own.begin(), own.end(), 0.0);
}

/// @return the reward per slot run of each of the cell's stations that ran
std::vector<double>
GetCellRates(const CellRow& cell)
{
    const Measurement& whole = cell.result.whole.measured;
    return PerSlotRun(SelectCell(cell, whole.shares), SelectCell(cell, whole.slotsRun), whole.end);
}

} // namespace

std::vector<Column<IndexedRow>>
ListStationColumns()
{
    using Row = const IndexedRow&;
    std::vector<Column<IndexedRow>> columns = {
        {"station",
         "",
         "Its number, from 0 and through all networks.",
         [](Row r) { return r.index; }},
        {"name",
         "",
         "Its name in the file of utilities or positions, or else its number.",
         [](Row r) { return r.result.legend.stations[r.index]; }},
        {"label", "", "The same.", [](Row r) { return r.result.legend.stations[r.index]; }},
        {"slots_run",
         "slots",
         "For how long it was there.",
         [](Row r) { return r.result.whole.measured.slotsRun[r.index]; }},
        {"channel_final",
         "",
         "The channel that it used most in the final span.",
         [](Row r) { return r.result.last.measured.allocation[r.index]; }},
        {"channel_best",
         "",
         "Its channel in the best allocation.",
         [](Row r) { return r.result.baselines.best[r.index]; }},
        {"reward",
         PER_SLOT,
         "What it earned, per slot of the whole run.",
         [](Row r) { return r.result.whole.measured.shares[r.index]; }},
        {"reward_final",
         PER_SLOT,
         "The same in the final span.",
         [](Row r) { return r.result.last.measured.shares[r.index]; }},
        {"throughput_mbps",
         "Mb/s",
         "The same as a throughput.",
         [](Row r) { return r.result.whole.measured.throughputs[r.index] / 1e6; }},
        {"throughput_final_mbps", "Mb/s", "That of the final span.", [](Row r) {
             return r.result.last.measured.throughputs[r.index] / 1e6;
         }}};
    AddTrafficColumns(columns, "", [](Row r) { return GetStationTraffic(r).both; });
    AddTrafficColumns(columns, "uplink_", [](Row r) { return GetStationTraffic(r).uplink; });
    AddTrafficColumns(columns, "downlink_", [](Row r) { return GetStationTraffic(r).downlink; });
    columns.emplace_back("airtime",
                         "",
                         "On Wi-Fi, the share of the whole run in which its network was sending.",
                         [](Row r) { return r.result.airtimes[r.index]; });
    return columns;
}

std::vector<Column<CellRow>>
ListCellColumns()
{
    using Row = const CellRow&;
    return {{"cell", "", "Its number, from 0.", &CellRow::number},
            {"stations", "", "How many it has.", &CellRow::size},
            {"welfare_measured",
             PER_SLOT,
             "Over the whole run.",
             [](Row r) { return SumCell(r, r.result.whole.measured.shares); }},
            {"throughput_mbps",
             "Mb/s",
             "The same as a throughput.",
             [](Row r) { return SumCell(r, r.result.whole.measured.throughputs) / 1e6; }},
            {"geomean_measured",
             PER_SLOT,
             "Of its stations.",
             [](Row r) { return GetGeometricMean(GetCellRates(r)); }},
            {"jain_measured",
             "",
             "Jain's index of its stations.",
             [](Row r) { return GetJainIndex(GetCellRates(r)); }},
            {"welfare_final", PER_SLOT, "In the final span.", [](Row r) {
                 return SumCell(r, r.result.last.judged.shares);
             }}};
}

} // namespace ns3::ene
