// SPDX-License-Identifier: GPL-2.0-only

#include "ene-parsers.h"
#include "ene-table-layout.h"
#include "ene-text.h"
#include "ene-values.h"

#include <algorithm>

namespace ns3::ene
{

namespace
{

/// pandas ends a pivot table with a row and a column "All". @return whether it had them
bool
DropMargins(Table& table)
{
    const auto header = std::find_if(table.rows.begin(), table.rows.end(), [](const Row& row) {
        return row.cells.size() > 2 && row.cells.back().text == "All";
    });
    const bool lastRow = table.rows.size() > 2 && table.rows.back().cells[0].text == "All";
    const char* fault = " \"All\" looks like a pivot table's margin; delete or rename it";
    Require(lastRow == (header != table.rows.end()), lastRow ? "the row" : "the column", fault);
    if (!lastRow)
    {
        return false;
    }
    const size_t width = header->cells.size();
    for (auto row = header; row != table.rows.end(); ++row)
    {
        row->cells.erase(row->cells.begin() + std::min(width - 1, row->cells.size()),
                         row->cells.end());
    }
    table.rows.pop_back();
    return true;
}

/// Refuses a label that sums up others, or into which a stray quote has drawn whole rows.
std::string
ReadStationLabel(const Cell& label, const Layout& layout)
{
    RequireNoTotal(label);
    const size_t delimiters = std::count(label.text.begin(), label.text.end(), layout.delimiter);
    const bool broken = label.text.find_first_of("\r\n") != std::string::npos;
    Require(!broken || delimiters < layout.valueColumns.size(),
            label,
            " spans rows; is a quote missing?");
    return ReadLabel(label);
}

/// @return nothing if the table has no header
std::vector<std::string>
ReadChannelLabels(const Layout& layout)
{
    std::vector<std::string> labels;
    if (layout.header.empty())
    {
        return labels;
    }
    for (const size_t column : layout.valueColumns)
    {
        RequireNoTotal(layout.header[column]);
        labels.push_back(ReadLabel(layout.header[column]));
    }
    return labels;
}

} // namespace

UtilityFile
ParseMatrix(std::string_view text, const InputOptions& options)
{
    Table table = SplitTable(text);
    const bool margins = !options.matrix && DropMargins(table);
    Layout layout = FindLayout(std::move(table));
    const size_t channels = layout.valueColumns.size();
    const bool cut = layout.rows[0].cells.size() > MAX_CELLS;
    RequireWithinLimits(layout.rows.size(), cut ? MAX_CELLS : channels, layout.rows.back().line);
    if (!options.matrix)
    {
        DoubtMatrix(layout, !options.IsInDecibels() && options.quantity != "snr-linear");
    }
    Values values;
    std::vector<std::string> stationLabels;
    for (const Row& row : layout.rows)
    {
        for (size_t c : layout.valueColumns)
        {
            values.Add(row.cells[c]);
        }
        if (layout.labelColumn)
        {
            stationLabels.push_back(ReadStationLabel(row.cells[*layout.labelColumn], layout));
        }
    }
    values.RequireOneNotation(layout.delimiter);
    const std::vector<std::string> channelLabels = ReadChannelLabels(layout);
    UtilityFile file{UtilityMatrix(layout.rows.size(), channels), layout.notes};
    file.notes.insert(file.notes.begin(), "a matrix: a row is a station, and a column a channel");
    if (margins)
    {
        file.notes.emplace_back("the margins, called \"All\", were left out");
    }
    const auto numbers =
        ToUtilities(values, ColumnName::OfChannels(channelLabels), options, file.notes);
    for (size_t i = 0; i < numbers.size(); ++i)
    {
        file.utilities.Set(i / channels, i % channels, numbers[i]);
    }
    file.utilities.SetLabels(stationLabels, channelLabels);
    return file;
}

} // namespace ns3::ene
