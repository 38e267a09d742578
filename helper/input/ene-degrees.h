// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_DEGREES_H
#define ENE_DEGREES_H

/// @file
/// Positions in degrees of longitude and latitude.

#include "ene-positions.h"

namespace ns3::ene
{

constexpr double MAX_LATITUDE = 90;   //!< In degrees, north or south
constexpr double MAX_LONGITUDE = 180; //!< In degrees, east or west

/// Refuses coordinates that are to be read as metres but look like degrees, or warns of them.
void DoubtMetres(Positions& positions);

/// Turns each longitude x and latitude y into metres east and north of the first node.
void ProjectToMetres(std::vector<Positions::Place>& nodes);

} // namespace ns3::ene

#endif // ENE_DEGREES_H
