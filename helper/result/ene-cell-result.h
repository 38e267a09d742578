// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_CELL_RESULT_H
#define ENE_CELL_RESULT_H

#include "ene-csv-table.h"

#include "ns3/ene-judge.h"

namespace ns3::ene
{

/// What one cell delivered, in a world of several. CELL_COLUMNS describes each field.
struct CellResult
{
    OptionalCount cell;
    OptionalCount stations;
    double welfareMeasured;
    double throughputMbps;
    double geomeanMeasured;
    double jainMeasured;
    double welfareFinal;
};

/// The columns of cells.csv.
extern const std::vector<Column<CellResult>> CELL_COLUMNS;

/**
 * @param links the networks that the judge has measured
 * @return a result for each network or, if there is only one, for each of its stations
 */
std::vector<CellResult> MeasureCells(Judge& judge, const std::vector<Ptr<Link>>& links);

} // namespace ns3::ene

#endif // ENE_CELL_RESULT_H
