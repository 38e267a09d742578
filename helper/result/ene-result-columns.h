// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_RESULT_COLUMNS_H
#define ENE_RESULT_COLUMNS_H

#include "ene-result.h"

namespace ns3::ene
{

// Each column of the result files is declared once, by one of these functions. A study's file and
// its sibling in the report of a single run draw from the same list.

/// The unit of rewards and of welfare.
constexpr const char* PER_SLOT = "reward a slot";

/// A row of trials.csv or of figures.csv.
struct SpanRow
{
    const Result& result;   //!< Of the run
    const SpanResult& span; //!< Which of its spans
    bool ofTrial;           //!< Whether the row also has the figures of the final span
};

/// A row of series.csv, of efficiency.csv or of stations.csv.
struct IndexedRow
{
    const Result& result; //!< Of the run
    size_t index;         //!< The number of the moment or of the station
};

/// A row of cells.csv: a network or, if there is only one, one of its stations.
struct CellRow
{
    const Result& result; //!< Of the run
    size_t number;        //!< From 0
    size_t first;         //!< Its first station, counted through all networks
    size_t size;          //!< How many stations it has
};

/// @return the figures of a span, the user's own included
std::vector<Column<SpanRow>> ListFigureColumns();
/// @return those of them that studies of Wi-Fi report
std::vector<Column<SpanRow>> ListWifiColumns();
/// @return actions.csv, or nothing if each action is just a channel
std::optional<CsvTable> TabulateActions(const std::vector<Action>& actions);
/// @return the figures of a moment
std::vector<Column<IndexedRow>> ListSeriesColumns();
/// @return the figures of a station
std::vector<Column<IndexedRow>> ListStationColumns();
/// @return the figures of a cell
std::vector<Column<CellRow>> ListCellColumns();

/**
 * Adds the five figures of traffic.
 * @param prefix of their names
 * @param get gives the traffic of a row
 */
template <typename Row, typename Get>
void
AddTrafficColumns(std::vector<Column<Row>>& columns, const std::string& prefix, Get get)
{
    const auto add = [&](const char* name, const char* unit, const char* help, auto convert) {
        columns.emplace_back(prefix + name, unit, help, [get, convert](const Row& row) {
            return convert(get(row));
        });
    };
    using T = const TrafficFigures&;
    add("offered_mbps", "Mb/s", "The load that was offered, if there was traffic.", [](T t) {
        return t.offered / 1e6;
    });
    add("goodput_mbps", "Mb/s", "What arrived of it.", [](T t) { return t.goodput / 1e6; });
    add("loss", "", "The share of the offered bytes that were dropped.", [](T t) {
        return t.loss;
    });
    add("delay_mean_ms", "ms", "The mean delay of the packets that arrived.", [](T t) {
        return 1e3 * t.delayMean;
    });
    add("delay_p95_ms", "ms", "The 95th percentile of their delays.", [](T t) {
        return 1e3 * t.delayP95;
    });
}

} // namespace ns3::ene

#endif // ENE_RESULT_COLUMNS_H
