// SPDX-License-Identifier: GPL-2.0-only

/// @file
/// The columns of a trial's time series, which series.csv averages, and of efficiency.csv.

#include "ene-result-columns.h"
#include "ene-result-tables.h"

namespace ns3::ene
{

std::vector<Column<IndexedRow>>
ListSeriesColumns()
{
    using Row = const IndexedRow&;
    return {{"slot",
             "",
             "The slot at which the point stands.",
             [](Row r) { return r.result.series[r.index].recent.end; }},
            {"optimum_exact",
             "",
             "As for the whole run.",
             [](Row r) { return GetExactness(r.result.whole.judged, r.result.whole.judged); }},
            {"efficiency",
             "",
             "The efficiency since slot 0.",
             [](Row r) { return r.result.series[r.index].efficiency; }},
            {"efficiency_recent",
             "",
             "That since the point before.",
             [](Row r) { return r.result.series[r.index].recent.efficiency; }},
            {"regret",
             "reward",
             "The regret since slot 0.",
             [](Row r) { return r.result.series[r.index].regret; }},
            {"welfare_recent",
             PER_SLOT,
             "Since the point before.",
             [](Row r) { return r.result.series[r.index].recent.welfare; }},
            {"welfare_measured_recent",
             PER_SLOT,
             "The same, as measured.",
             [](Row r) { return r.result.series[r.index].welfareRecent; }},
            {"throughput_recent_mbps",
             "Mb/s",
             "The same as a throughput.",
             [](Row r) { return r.result.series[r.index].throughputRecent / 1e6; }},
            {"goodput_recent_mbps",
             "Mb/s",
             "The goodput since the point before, if there is traffic.",
             [](Row r) { return r.result.series[r.index].traffic.goodput / 1e6; }},
            {"delay_recent_ms",
             "ms",
             "The mean delay of the packets that arrived since then.",
             [](Row r) { return 1e3 * r.result.series[r.index].traffic.delayMean; }},
            {"jain_measured",
             "",
             "Jain's index of the stations' rewards so far.",
             [](Row r) { return r.result.series[r.index].jain; }},
            {"welfare_measured",
             PER_SLOT,
             "The measured welfare so far.",
             [](Row r) { return r.result.series[r.index].welfare; }},
            {"throughput_mbps", "Mb/s", "The same as a throughput.", [](Row r) {
                 return r.result.series[r.index].throughputMbps;
             }}};
}

} // namespace ns3::ene
