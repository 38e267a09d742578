// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_FLOOR_PLAN_H
#define ENE_FLOOR_PLAN_H

#include "ene-result.h"

#include "ns3/vector.h"

namespace ns3::ene
{

/// Where the Wi-Fi networks of a building are, and how well they hear each other.
struct FloorPlan
{
    /// One access point and its clients.
    struct Network
    {
        std::vector<Vector> places; //!< The access point's is first
        /// For each network, the largest gain in dB from one of its senders to one of this one's.
        std::vector<double> heardDb;
    };

    /// The rooms that have a node in them, and those between, counted along x and y from the
    /// origin.
    struct Extent
    {
        int firstColumn;
        int firstRow;
        int columns;
        int rows;
    };

    /// @return which rooms to draw
    Extent GetExtent() const;
    /**
     * @return whether a network with this action defers to the frames of another with that one: it
     * detects them on its primary channel, and so waits
     */
    bool Defers(size_t network, const Action& action, size_t other, const Action& its) const;

    std::vector<Network> networks; //!< In the order of the stations
    double roomSide{0};            //!< In metres
    double floorHeight{0};         //!< Likewise
    double fullPowerDbm{0};        //!< Of a sender, where the power is no choice
    double mostPowerDbm{HUGE_VAL}; //!< Of a sender, whatever its action says
    double busyDbm{0};             //!< From this power in 20 MHz on, a radio defers to a frame
};

/**
 * Draws each floor with the action that each network used most in the final span, its goodput in
 * that span, and who defers to whom. @param stem, formats as for WritePlot
 */
void WriteFloorPlan(const std::string& stem,
                    const FloorPlan& plan,
                    const Result& result,
                    const std::string& formats);

/// Draws STEM.png, which has only the walls of the plan's Extent, with y downwards as in NetAnim.
/// @return its pixels per metre
double WriteWalls(const std::string& stem, const FloorPlan& plan);

} // namespace ns3::ene

#endif // ENE_FLOOR_PLAN_H
