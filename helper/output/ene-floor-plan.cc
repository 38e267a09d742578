// SPDX-License-Identifier: GPL-2.0-only

#include "ene-floor-plan.h"

#include "ene-gnuplot.h"
#include "ene-text.h"

#include "ns3/ene-output.h"

#include <algorithm>
#include <iomanip>
#include <set>

namespace ns3::ene
{

namespace
{

constexpr double FLOOR_PLAN_INCHES = 9; //!< Its width

/// @return the number of the room or the floor that has this coordinate
int
FindCell(double coordinate, double size)
{
    return static_cast<int>(std::floor(coordinate / size));
}

uint32_t
CountBonded(const Action& action)
{
    return std::isnan(action.widthMhz) ? 1 : static_cast<uint32_t>(action.widthMhz) / 20;
}

double
GetSendingPower(const FloorPlan& plan, const Action& action)
{
    return std::isnan(action.powerDbm) ? plan.fullPowerDbm
                                       : std::min(action.powerDbm, plan.mostPowerDbm);
}

/// @return the commands that make the rooms fill the plot, with the walls as its grid
std::string
FrameRooms(const FloorPlan& plan, double lineWidth)
{
    const auto [firstColumn, firstRow, columns, rows] = plan.GetExtent();
    const double side = plan.roomSide;
    std::ostringstream out;
    out << std::setprecision(12) << "unset key; set tics scale 0; set xtics " << side
        << "; set ytics " << side << "\nset grid back lt 1 lc rgb '#404040' lw " << lineWidth
        << "; set border lc rgb '#404040' lw " << lineWidth << "\nset xrange ["
        << firstColumn * side << ":" << (firstColumn + columns) * side << "]; set yrange ["
        << (firstRow + rows) * side << ":" << firstRow * side << "]\n";
    return out.str();
}

/// Draws the networks of one floor, as gnuplot's labels and arrows.
class FloorPainter
{
  public:
    FloorPainter(const FloorPlan& plan, const Result& result, int floor)
        : m_plan(plan),
          m_result(result),
          m_floor(floor)
    {
        m_out << std::setprecision(12);
    }

    std::string Paint()
    {
        m_out << "unset label; unset arrow\n";
        for (size_t n = 0; n < m_plan.networks.size(); ++n)
        {
            if (IsHere(n))
            {
                PaintNodes(n);
                PaintLabel(n, PaintDeferrals(n));
            }
        }
        return m_out.str();
    }

  private:
    bool IsHere(size_t n) const
    {
        return FindCell(m_plan.networks[n].places[0].z, m_plan.floorHeight) == m_floor;
    }

    /// @return null for a network that was silent
    const Action* FindAction(size_t n) const
    {
        const int32_t action = m_result.last.measured.allocation[n];
        return action == NO_CHANNEL ? nullptr : &m_result.actions[action];
    }

    static std::string ShowPlace(const Vector& place)
    {
        return FormatCsvNumber(place.x) + ", " + FormatCsvNumber(place.y);
    }

    void PaintNodes(size_t n)
    {
        constexpr uint32_t GREY = 0xbbbbbb;
        const Action* action = FindAction(n);
        const uint32_t colour = action ? GetPlotColour(action->channel) : GREY;
        const std::vector<Vector>& places = m_plan.networks[n].places;
        for (size_t i = 1; i < places.size(); ++i)
        {
            m_out << "set arrow from " << ShowPlace(places[0]) << " to " << ShowPlace(places[i])
                  << " nohead dt 3 lc rgb " << colour << "\nset label '' at "
                  << ShowPlace(places[i]) << " point pt 6 ps mark lc rgb " << colour << "\n";
        }
        const double size = 1.6 * std::sqrt(action ? CountBonded(*action) : 1);
        m_out << "set label '' at " << ShowPlace(places[0]) << " point pt 7 ps mark * " << size
              << " lc rgb " << colour << "\n";
    }

    /// @return to how many networks on other floors it defers
    size_t PaintDeferrals(size_t n)
    {
        size_t elsewhere = 0;
        for (size_t other = 0; other < m_plan.networks.size(); ++other)
        {
            const bool bothSend = other != n && FindAction(n) && FindAction(other);
            if (!bothSend || !m_plan.Defers(n, *FindAction(n), other, *FindAction(other)))
            {
                continue;
            }
            if (!IsHere(other))
            {
                ++elsewhere;
                continue;
            }
            // It ends short of the other's mark, which would hide its head.
            const Vector from = m_plan.networks[n].places[0];
            const Vector way = m_plan.networks[other].places[0] - from;
            const double part = std::max(0.5, 1 - 0.08 * m_plan.roomSide / way.GetLength());
            m_out << "set arrow from " << ShowPlace(from) << " to "
                  << ShowPlace({from.x + part * way.x, from.y + part * way.y, 0})
                  << " head filled size screen 0.008, 20 fixed back lw 0.7 lc rgb '#909090'\n";
        }
        return elsewhere;
    }

    void PaintLabel(size_t n, size_t elsewhere)
    {
        std::vector<std::string> lines{m_result.legend.stations[n] + ": silent"};
        if (const Action* action = FindAction(n))
        {
            const uint32_t bonded = CountBonded(*action);
            lines = {m_result.legend.stations[n] + ": ch " + std::to_string(action->channel) +
                         (bonded > 1 ? "-" + std::to_string(action->channel + bonded - 1) : ""),
                     std::to_string(20 * bonded) + " MHz, " +
                         FormatExactly(GetSendingPower(m_plan, *action)) + " dBm"};
        }
        std::ostringstream goodput;
        goodput << std::fixed << std::setprecision(1) << m_result.last.measured.throughputs[n] / 1e6
                << " Mb/s" << (elsewhere > 0 ? " (+" + std::to_string(elsewhere) + ")" : "");
        lines.push_back(goodput.str());
        // The text stands on that side of the mark on which its room has more space.
        const Vector& place = m_plan.networks[n].places[0];
        const auto getPart = [this](double coordinate) {
            return coordinate / m_plan.roomSide - FindCell(coordinate, m_plan.roomSide);
        };
        const double firstLine = getPart(place.y) < 0.5 ? -0.8 : 0.2 + 0.6 * lines.size();
        const bool nearWall = std::abs(getPart(place.x) - 0.5) > 0.26;
        const char* const fromWall = getPart(place.x) < 0.5 ? " left" : " right";
        for (size_t i = 0; i < lines.size(); ++i)
        {
            m_out << "set label " << QuoteForGnuplot(lines[i]) << " at " << ShowPlace(place)
                  << (nearWall ? fromWall : " center") << " front font ',5' offset 0, "
                  << firstLine - 0.6 * i << "\n";
        }
    }

    const FloorPlan& m_plan;
    const Result& m_result;
    const int m_floor;
    std::ostringstream m_out;
};

} // namespace

FloorPlan::Extent
FloorPlan::GetExtent() const
{
    std::set<int> columns;
    std::set<int> rows;
    for (const Network& network : networks)
    {
        for (const Vector& place : network.places)
        {
            columns.insert(FindCell(place.x, roomSide));
            rows.insert(FindCell(place.y, roomSide));
        }
    }
    return {*columns.begin(),
            *rows.begin(),
            *columns.rbegin() - *columns.begin() + 1,
            *rows.rbegin() - *rows.begin() + 1};
}

bool
FloorPlan::Defers(size_t network, const Action& action, size_t other, const Action& its) const
{
    const uint32_t bonded = CountBonded(its);
    const bool onPrimary = action.channel >= its.channel && action.channel < its.channel + bonded;
    const double channelDbm = GetSendingPower(*this, its) - 10 * std::log10(bonded);
    return onPrimary && channelDbm + networks[network].heardDb[other] >= busyDbm;
}

void
WriteFloorPlan(const std::string& stem,
               const FloorPlan& plan,
               const Result& result,
               const std::string& formats)
{
    std::set<int> floors;
    for (const FloorPlan::Network& network : plan.networks)
    {
        floors.insert(FindCell(network.places[0].z, plan.floorHeight));
    }
    // In inches. A room is as wide as the page allows, unless the floor would then be too high.
    constexpr double MARGIN = 0.4;
    constexpr double MOST_HEIGHT = 60;
    const FloorPlan::Extent extent = plan.GetExtent();
    const double inside = FLOOR_PLAN_INCHES - 2 * MARGIN;
    const double floorHeight = std::clamp(MOST_HEIGHT / floors.size() - MARGIN, 0.1, 5.0);
    const double room = std::min(inside / extent.columns, floorHeight / extent.rows);
    const double step = room * extent.rows + MARGIN;
    Drawing drawing{FLOOR_PLAN_INCHES, step * floors.size() + MARGIN, "", ""};
    std::ostringstream out;
    out << FrameRooms(plan, 1.5) << "set tics font ',6'\nset multiplot title "
        << QuoteForGnuplot("Access points (filled) and clients in the final span, in metres. An "
                           "arrow leads from a network to one that it defers to" +
                           std::string(floors.size() > 1 ? "; (+n) are on other floors" : ""))
        << " font ',7'\nset lmargin at screen " << MARGIN / drawing.width
        << "; set rmargin at screen " << (MARGIN + room * extent.columns) / drawing.width << "\n";
    double top = drawing.height - MARGIN;
    for (auto floor = floors.rbegin(); floor != floors.rend(); ++floor, top -= step)
    {
        out << FloorPainter(plan, result, *floor).Paint() << "set tmargin at screen "
            << top / drawing.height << "; set bmargin at screen "
            << (top - room * extent.rows) / drawing.height << "\n";
        if (floors.size() > 1)
        {
            out << "set title 'Floor " << *floor << "' font ',7' offset 0, -0.8\n";
        }
        out << "plot NaN\n";
    }
    drawing.commands = out.str() + "unset multiplot\n";
    DrawWithGnuplot(stem, drawing, formats);
}

double
WriteWalls(const std::string& stem, const FloorPlan& plan)
{
    constexpr double THICK = 5;             // NetAnim drops thin lines when it shrinks a picture
    constexpr double PIXELS_PER_INCH = 300; // as DrawWithGnuplot has it
    const FloorPlan::Extent extent = plan.GetExtent();
    const double room = FLOOR_PLAN_INCHES / std::max(extent.columns, extent.rows);
    DrawWithGnuplot(stem,
                    {room * extent.columns,
                     room * extent.rows,
                     "",
                     FrameRooms(plan, THICK) + "set format ''; set margins 0, 0, 0, 0\nplot NaN\n"},
                    "png");
    return PIXELS_PER_INCH * room / plan.roomSide;
}

} // namespace ns3::ene
