// SPDX-License-Identifier: GPL-2.0-only

#include "ene-rate-unit.h"

#include <algorithm>
#include <string_view>

namespace ns3::ene
{

namespace
{

/// @param fields those of a point that are measured along the axis, its place first
void
FitRateAxis(PlotPanel& panel, std::string& label, const std::vector<double PlotPoint::*>& fields)
{
    constexpr std::string_view MBPS = "Mb/s";
    const size_t start = label.size() - std::min(label.size(), MBPS.size());
    if (label.substr(start) != MBPS)
    {
        return;
    }
    double largest = 0;
    for (const PlotCurve& curve : panel.curves)
    {
        for (const PlotPoint& point : curve.points)
        {
            largest = std::fmax(largest, point.*fields[0]);
        }
    }
    const RateUnit unit = RateUnit::Fit(largest);
    label.replace(start, MBPS.size(), unit.name);
    for (PlotCurve& curve : panel.curves)
    {
        for (PlotPoint& point : curve.points)
        {
            for (const auto field : fields)
            {
                point.*field *= unit.perMbps;
            }
        }
    }
}

} // namespace

RateUnit
RateUnit::Fit(double mbps)
{
    if (mbps > 0 && mbps < 1e-3)
    {
        return {"bit/s", 1e6};
    }
    if (mbps > 0 && mbps < 1)
    {
        return {"kb/s", 1e3};
    }
    return {"Mb/s", 1};
}

int
CountRateDecimals(double rate, int decimals)
{
    constexpr int MOST = 9;
    if (!(rate > 0) || std::isinf(rate))
    {
        return decimals;
    }
    return std::clamp(1 - static_cast<int>(std::floor(std::log10(rate))), decimals, MOST);
}

std::vector<PlotPanel>
FitRateAxes(std::vector<PlotPanel> panels)
{
    for (PlotPanel& panel : panels)
    {
        FitRateAxis(panel, panel.xLabel, {&PlotPoint::x});
        FitRateAxis(panel, panel.yLabel, {&PlotPoint::y, &PlotPoint::low, &PlotPoint::high});
    }
    return panels;
}

} // namespace ns3::ene
