// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_EPOCH_COLUMNS_H
#define ENE_EPOCH_COLUMNS_H

#include "ene-csv-table.h"
#include "ene-epoch-result.h"

namespace ns3::ene
{

/// @return the columns of epochs.csv
std::vector<Column<EpochResult>> ListEpochColumns();

} // namespace ns3::ene

#endif // ENE_EPOCH_COLUMNS_H
