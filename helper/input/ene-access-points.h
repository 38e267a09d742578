// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_ACCESS_POINTS_H
#define ENE_ACCESS_POINTS_H

#include "ene-positions.h"
#include "ene-table.h"

namespace ns3::ene
{

/**
 * Refuses a client without an access point, and an access point without a client.
 * @param cells each node's cell in the column ap
 * @return Positions::accessPoints
 */
std::vector<size_t> FindAccessPoints(const std::vector<Positions::Place>& nodes,
                                     const std::vector<Cell>& cells);

} // namespace ns3::ene

#endif // ENE_ACCESS_POINTS_H
