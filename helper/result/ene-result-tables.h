// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_RESULT_TABLES_H
#define ENE_RESULT_TABLES_H

#include "ene-result.h"

namespace ns3::ene
{

/// Tables by the names of their files, without .csv.
using Tables = std::map<std::string, CsvTable>;
/// The columns of such tables.
using RecordLayout = std::map<std::string, std::vector<ColumnInfo>>;

/// @return what a trial stores: its row of trials.csv, its series, its stations, and so on
Tables TabulateTrial(const Result& result);
/// @return the tables of a report
Tables TabulateReport(const Result& result);
/// @return the columns of all tables that a trial can have
RecordLayout DescribeTrialTables();
/// @return the name of each column and of its type, as a JSON object with a member for each table
std::string FormatLayout(const RecordLayout& layout);
/// @return the type that has this name there
ColumnInfo::Type ReadColumnType(const std::string& name);

/// @return the cell optimum_exact of a run with these spans: 1, 0, or nothing without a reference
OptionalCount GetExactness(const Figures& whole, const Figures& last);

} // namespace ns3::ene

#endif // ENE_RESULT_TABLES_H
