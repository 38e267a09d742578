// SPDX-License-Identifier: GPL-2.0-only

#include "ene-pair-draw.h"

#include "ene-mix.h"

#include "ns3/node.h"

#include <boost/math/distributions/normal.hpp>

namespace ns3::ene
{

namespace
{

/// Numbers a node by its id, and a radio without a node by where it is.
uint64_t
Identify(const MobilityModel& mobility)
{
    if (const auto node = mobility.GetObject<Node>())
    {
        return node->GetId();
    }
    const Vector at = mobility.GetPosition();
    return Mix(Mix(Mix(std::llround(at.x * 1e3)) + std::llround(at.y * 1e3)) +
               std::llround(at.z * 1e3));
}

} // namespace

double
DrawNormalForPair(uint64_t key, const MobilityModel& a, const MobilityModel& b, int64_t index)
{
    const uint64_t first = Identify(a);
    const uint64_t second = Identify(b);
    const uint64_t hash =
        Mix(Mix(Mix(key + std::min(first, second)) + std::max(first, second)) + index);
    const double uniform = ((hash >> 12) + 0.5) * 0x1p-52;
    return boost::math::quantile(boost::math::normal(), uniform);
}

} // namespace ns3::ene
