// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_DEPLOYMENT_H
#define ENE_DEPLOYMENT_H

#include "ene-positions.h"

#include "ns3/node-container.h"

#include <functional>

namespace ns3::ene
{

/// @return a node for each of these positions, which moves as they say from now on
NodeContainer CreateNodes(const Positions& positions);

/// Calls @p setPresent for each of those @p nodes that is away at first, arrives or leaves.
void ScheduleStays(const Positions& positions,
                   const NodeContainer& nodes,
                   const std::function<void(Ptr<Node> station, bool present)>& setPresent);

} // namespace ns3::ene

#endif // ENE_DEPLOYMENT_H
