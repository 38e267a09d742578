// SPDX-License-Identifier: GPL-2.0-only

/// @file
/// The figures that studies of Wi-Fi report, and the columns of actions.csv.

#include "ene-result-columns.h"

#include <algorithm>
#include <numeric>

namespace ns3::ene
{

namespace
{

double
GetMeanOf(const std::vector<double>& values)
{
    return std::accumulate(values.begin(), values.end(), 0.0) / values.size();
}

double
GetWorstMbps(const SpanRow& row)
{
    std::vector<double> rates = row.span.measured.throughputs;
    if (std::isnan(row.span.measured.throughput))
    {
        return NAN;
    }
    std::sort(rates.begin(), rates.end());
    rates.resize((rates.size() + 19) / 20);
    return GetMeanOf(rates) / 1e6;
}

double
GetStarvedShare(const SpanRow& row)
{
    const Measurement& measured = row.span.measured;
    const double limit = GetMeanOf(measured.shares) / 10;
    size_t starved = 0;
    for (size_t n = 0; n < measured.shares.size(); ++n)
    {
        const TrafficFigures traffic =
            measured.stationTraffic.empty() ? TrafficFigures() : measured.stationTraffic[n].both;
        const bool isServed = traffic.goodput >= traffic.offered / 2; // not if they are NaN
        starved += measured.shares[n] <= limit && !isServed ? 1 : 0;
    }
    return static_cast<double>(starved) / measured.shares.size();
}

} // namespace

std::vector<Column<SpanRow>>
ListWifiColumns()
{
    using Row = const SpanRow&;
    return {
        {"total_mbps",
         "Mb/s",
         "What all stations delivered together. On Wi-Fi this is the total goodput.",
         [](Row r) { return r.span.measured.throughput / 1e6; }},
        {"worst5_mbps",
         "Mb/s",
         "The mean of the 5% of stations that delivered least, rounded up to whole stations.",
         &GetWorstMbps},
        {"starved_share",
         "",
         "The share of stations that delivered at most a tenth of the mean and, with traffic, "
         "less than half of their load.",
         &GetStarvedShare},
        {"airtime",
         "",
         "On Wi-Fi, the share of the whole run in which a network was sending, as a mean over "
         "the networks.",
         [](Row r) { return &r.span == &r.result.whole ? GetMeanOf(r.result.airtimes) : NAN; }}};
}

std::optional<CsvTable>
TabulateActions(const std::vector<Action>& actions)
{
    bool allChannels = true;
    for (size_t i = 0; i < actions.size(); ++i)
    {
        allChannels &= actions[i].channel == i && std::isnan(actions[i].widthMhz) &&
                       std::isnan(actions[i].powerDbm);
    }
    if (allChannels)
    {
        return std::nullopt;
    }
    CsvTable table(actions.size());
    table.Add("action", [](size_t i) { return i; });
    table.Add("channel", [&](size_t i) { return actions[i].channel; });
    table.Add("width_mhz", [&](size_t i) { return actions[i].widthMhz; });
    table.Add("power_dbm", [&](size_t i) { return actions[i].powerDbm; });
    return table;
}

} // namespace ns3::ene
