// SPDX-License-Identifier: GPL-2.0-only

#include "ene-result-tables.h"

#include "ene-diagnostic-registry.h"
#include "ene-released-columns.h"
#include "ene-result-columns.h"
#include "ene-text.h"

namespace ns3::ene
{

namespace
{

/// In the order of ColumnInfo::Type.
constexpr const char* COLUMN_TYPE_NAMES[] = {"number", "count", "text", "channels"};

/// @return a row for each number below @p count
std::vector<IndexedRow>
ListRows(const Result& result, size_t count)
{
    std::vector<IndexedRow> rows;
    rows.reserve(count);
    for (size_t i = 0; i < count; ++i)
    {
        rows.push_back({result, i});
    }
    return rows;
}

std::vector<CellRow>
ListCells(const Result& result)
{
    const std::vector<uint32_t>& networks = result.networkSizes;
    const std::vector<uint32_t> sizes =
        networks.size() == 1 ? std::vector<uint32_t>(networks[0], 1) : networks;
    std::vector<CellRow> cells;
    size_t first = 0;
    for (const uint32_t size : sizes)
    {
        cells.push_back({result, cells.size(), first, size});
        first += size;
    }
    return cells;
}

/// @return the tables that a trial and a report have alike
Tables
TabulateCommon(const Result& result)
{
    Tables tables;
    if (result.simulated)
    {
        tables["cells"] = CsvTable(ListCellColumns(), ListCells(result));
    }
    for (const auto& [name, finding] : result.findings)
    {
        tables[name] = finding.table;
    }
    return tables;
}

/// The columns of a trial's tables.
struct TrialColumns
{
    std::vector<Column<SpanRow>> trials = ArrangeColumns(ListFigureColumns(), "trials", "figures");
    std::vector<Column<IndexedRow>> series =
        ArrangeColumns(ListSeriesColumns(), "series", "efficiency");
    std::vector<Column<IndexedRow>> stations =
        ArrangeColumns(ListStationColumns(), "stations", "stations of a report");
};

} // namespace

Tables
TabulateTrial(const Result& result)
{
    const TrialColumns columns;
    Tables tables = TabulateCommon(result);
    tables["trials"] = CsvTable(columns.trials, {{result, result.whole, true}});
    tables["series"] = CsvTable(columns.series, ListRows(result, result.series.size()));
    tables["stations"] =
        CsvTable(columns.stations, ListRows(result, result.legend.stations.size()));
    return tables;
}

Tables
TabulateReport(const Result& result)
{
    Tables tables = TabulateCommon(result);
    tables["figures"] = CsvTable(ArrangeColumns(ListFigureColumns(), "figures", "trials"),
                                 {{result, result.whole, false}, {result, result.last, false}});
    tables["efficiency"] = CsvTable(ArrangeColumns(ListSeriesColumns(), "efficiency", "series"),
                                    ListRows(result, result.series.size()));
    tables["stations"] =
        CsvTable(ArrangeColumns(ListStationColumns(), "stations of a report", "stations"),
                 ListRows(result, result.legend.stations.size()));
    if (const std::optional<CsvTable> actions = TabulateActions(result.actions))
    {
        tables["actions"] = *actions;
    }
    return tables;
}

RecordLayout
DescribeTrialTables()
{
    const TrialColumns columns;
    RecordLayout layout{{"trials", DescribeColumns(columns.trials)},
                        {"series", DescribeColumns(columns.series)},
                        {"stations", DescribeColumns(columns.stations)},
                        {"cells", DescribeColumns(ListCellColumns())}};
    for (const auto& [table, kind] : GetDiagnostics())
    {
        layout[table] = kind.create()->GetColumns();
    }
    return layout;
}

std::string
FormatLayout(const RecordLayout& layout)
{
    std::string tables;
    for (const auto& [table, columns] : layout)
    {
        std::string members;
        for (const ColumnInfo& column : columns)
        {
            RequireResultName(column.name);
            AddToList(members,
                      ", ",
                      "\"" + column.name + "\": \"" + COLUMN_TYPE_NAMES[column.type] + "\"");
        }
        AddToList(tables, ",", "\n    \"" + table + "\": {" + members + "}");
    }
    return "{" + tables + "\n  }";
}

ColumnInfo::Type
ReadColumnType(const std::string& name)
{
    const auto* found = std::find(std::begin(COLUMN_TYPE_NAMES), std::end(COLUMN_TYPE_NAMES), name);
    Require(found != std::end(COLUMN_TYPE_NAMES), Quote(name), " is not the type of a column");
    return static_cast<ColumnInfo::Type>(found - std::begin(COLUMN_TYPE_NAMES));
}

OptionalCount
GetExactness(const Figures& whole, const Figures& last)
{
    const auto isInexact = [](const Figures& f) {
        return f.reference != Reference::NONE && !f.exact;
    };
    if (isInexact(whole) || isInexact(last))
    {
        return 0;
    }
    return whole.exact ? OptionalCount(1) : std::nullopt;
}

} // namespace ns3::ene
