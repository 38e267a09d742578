// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_PAIR_DRAW_H
#define ENE_PAIR_DRAW_H

#include "ns3/mobility-model.h"

namespace ns3::ene
{

/**
 * @return a standard normal number that is the same in both directions, and depends only on the
 * arguments and the ids of the two nodes. So it does not matter which pair is asked for first.
 */
double DrawNormalForPair(uint64_t key,
                         const MobilityModel& a,
                         const MobilityModel& b,
                         int64_t index);

} // namespace ns3::ene

#endif // ENE_PAIR_DRAW_H
