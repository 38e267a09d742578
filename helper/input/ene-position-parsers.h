// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_POSITION_PARSERS_H
#define ENE_POSITION_PARSERS_H

#include "ene-positions.h"

#include <string_view>

namespace ns3::ene
{

/// What a file says about the unit of x and y.
enum class PositionUnit
{
    UNSTATED, //!< They are taken as metres, unless they look like degrees
    METRES,
    DEGREES //!< x is the longitude, and y the latitude
};

/// Positions as a file has them: in its unit, and with no gateway chosen.
struct PositionFile
{
    Positions positions;                       //!< Without stays
    PositionUnit unit{PositionUnit::UNSTATED}; //!< Of x and y
};

/// @param columns the flag --columns. @return the nodes in the order of the rows
PositionFile ParsePositionTable(std::string_view text, const PositionOptions& options);
/// @return the nodes in the order of their numbers
PositionFile ParseMovementTrace(std::string_view text);

} // namespace ns3::ene

#endif // ENE_POSITION_PARSERS_H
