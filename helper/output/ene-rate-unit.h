// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_RATE_UNIT_H
#define ENE_RATE_UNIT_H

#include "ene-plot.h"

namespace ns3::ene
{

/// The unit in which some bit rates are shown to a reader. CSV files always have Mb/s.
struct RateUnit
{
    /// @return the largest unit in which @p mbps is at least 1; Mb/s for 0 and NaN
    static RateUnit Fit(double mbps);

    const char* name; //!< Such as kb/s
    double perMbps;   //!< How many of it make 1 Mb/s
};

/// @return at least @p decimals, and enough to show two digits of a @p rate that is not 0
int CountRateDecimals(double rate, int decimals);

/// @return the panels, with a unit that fits on each axis whose label ends in Mb/s
std::vector<PlotPanel> FitRateAxes(std::vector<PlotPanel> panels);

} // namespace ns3::ene

#endif // ENE_RATE_UNIT_H
