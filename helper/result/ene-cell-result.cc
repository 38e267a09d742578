// SPDX-License-Identifier: GPL-2.0-only

#include "ene-cell-result.h"

#include "ene-segment.h"

#include "ns3/ene-metrics.h"

#include <numeric>

namespace ns3::ene
{

const std::vector<Column<CellResult>> CELL_COLUMNS = {
    {"cell", &CellResult::cell, "", "Its number, from 0."},
    {"stations", &CellResult::stations, "", "How many it has."},
    {"welfare_measured", &CellResult::welfareMeasured, "reward a slot", "Over the whole run."},
    {"throughput_mbps", &CellResult::throughputMbps, "Mb/s", "The same as a throughput."},
    {"geomean_measured", &CellResult::geomeanMeasured, "reward a slot", "Of its stations."},
    {"jain_measured", &CellResult::jainMeasured, "", "Jain's index of its stations."},
    {"welfare_final", &CellResult::welfareFinal, "reward a slot", "In the final span."}};

std::vector<CellResult>
MeasureCells(Judge& judge, const std::vector<Ptr<Link>>& links)
{
    const Measurement whole = judge.Measure(judge.GetWholeRun());
    const Figures last = judge.GetFinal();
    std::vector<CellResult> cells;
    for (size_t first = 0, size = 0; first < whole.shares.size(); first += size)
    {
        size = links.size() == 1 ? 1 : links[cells.size()]->GetNStations();
        const auto own = [=](const auto& all) {
            return std::decay_t<decltype(all)>(all.begin() + first, all.begin() + first + size);
        };
        const auto sum = [=](const std::vector<double>& all) {
            return std::accumulate(all.begin() + first, all.begin() + first + size, 0.0);
        };
        const auto rates = PerSlotRun(own(whole.shares), own(whole.slotsRun), whole.end);
        cells.push_back({cells.size(),
                         size,
                         sum(whole.shares),
                         sum(whole.throughputs) / 1e6,
                         GetGeometricMean(rates),
                         GetJainIndex(rates),
                         sum(last.shares)});
    }
    return cells;
}

} // namespace ns3::ene
