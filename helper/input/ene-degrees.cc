// SPDX-License-Identifier: GPL-2.0-only

#include "ene-degrees.h"

#include "ene-text.h"

#include "ns3/ene-common.h"

#include <algorithm>
#include <cmath>

namespace ns3::ene
{

namespace
{

constexpr double RADIANS_PER_DEGREE = M_PI / 180;

/// The values that one coordinate takes in a file.
struct CoordinateRange
{
    void Add(double value)
    {
        least = std::min(least, value);
        most = std::max(most, value);
        const double centimetres = 100 * value;
        finerThanCentimetres |= std::abs(centimetres - std::round(centimetres)) > 1e-6;
    }

    double GetFarthest() const
    {
        return std::max(-least, most);
    }

    double least{HUGE_VAL};
    double most{-HUGE_VAL};
    bool finerThanCentimetres{false};
};

/// @return the place on the WGS 84 ellipsoid, in metres from the centre of the earth
Vector
ToEarthCentred(const Vector& degrees)
{
    constexpr double EQUATORIAL_RADIUS = 6378137;
    constexpr double ECCENTRICITY_SQUARED = 6.69437999014e-3;
    const double longitude = degrees.x * RADIANS_PER_DEGREE;
    const double latitude = degrees.y * RADIANS_PER_DEGREE;
    const double radius =
        EQUATORIAL_RADIUS / std::sqrt(1 - ECCENTRICITY_SQUARED * std::pow(std::sin(latitude), 2));
    return {radius * std::cos(latitude) * std::cos(longitude),
            radius * std::cos(latitude) * std::sin(longitude),
            radius * (1 - ECCENTRICITY_SQUARED) * std::sin(latitude)};
}

} // namespace

void
DoubtMetres(Positions& positions)
{
    CoordinateRange x;
    CoordinateRange y;
    for (const Positions::Place& node : positions.nodes)
    {
        x.Add(node.start.x);
        y.Add(node.start.y);
    }
    for (const Positions::Move& move : positions.moves)
    {
        x.Add(move.x);
        y.Add(move.y);
    }
    // Either of x and y may be the latitude.
    const double smaller = std::min(x.GetFarthest(), y.GetFarthest());
    const double larger = std::max(x.GetFarthest(), y.GetFarthest());
    const double extent = std::max(x.most - x.least, y.most - y.least);
    const bool onEarth = smaller <= MAX_LATITUDE && larger <= MAX_LONGITUDE;
    const bool huddled = extent < 5 && larger > 2 * extent && smaller > 0;
    if (!onEarth || !huddled)
    {
        return;
    }
    const bool fine = x.finerThanCentimetres || y.finerThanCentimetres;
    const bool withinOneMetre = extent > 0 && extent < 1;
    const std::string doubt = "the coordinates look like degrees of latitude and longitude";
    Require(!fine || !withinOneMetre,
            doubt,
            ": as metres, all nodes would stand within ",
            extent,
            " m. In a table, call the columns lat and lon, or name them with "
            "--columns=lat=NAME,lon=NAME; if they are metres, call them x_m and y_m. A movement "
            "trace must be in metres");
    if (fine || withinOneMetre)
    {
        positions.notes.push_back("warning: " + doubt + ", but are read as metres");
    }
}

void
ProjectToMetres(std::vector<Positions::Place>& nodes)
{
    // Up to here, the plane that touches the earth shortens a distance by less than 0.11%.
    constexpr double FARTHEST_KILOMETRES = 500;
    const Vector centre = ToEarthCentred(nodes[0].start);
    const double longitude = nodes[0].start.x * RADIANS_PER_DEGREE;
    const double latitude = nodes[0].start.y * RADIANS_PER_DEGREE;
    for (auto& [name, place] : nodes)
    {
        const Vector offset = ToEarthCentred(place) - centre;
        const double kilometres = offset.GetLength() / 1000;
        Require(kilometres <= FARTHEST_KILOMETRES,
                "node ",
                Quote(name),
                " is ",
                std::lround(kilometres),
                " km from the gateway, and the limit is ",
                FARTHEST_KILOMETRES,
                ". Check that neither has a placeholder such as 0,0, or latitude and longitude "
                "swapped");
        const double outward = offset.x * std::cos(longitude) + offset.y * std::sin(longitude);
        place.x = offset.y * std::cos(longitude) - offset.x * std::sin(longitude);
        place.y = offset.z * std::cos(latitude) - outward * std::sin(latitude);
    }
}

} // namespace ns3::ene
