// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_STUDY_STREAMS_H
#define ENE_STUDY_STREAMS_H

#include "ns3/rng-seed-manager.h"

namespace ns3::ene
{

// How the random streams of a trial are dealt out.
// New ones come last, so that released numbers stay.

/// Each network has this many streams, so that what its policies take shifts nothing else.
constexpr int64_t NETWORK_STREAMS = int64_t{1} << 24;
constexpr int64_t FIRST_WORLD_STREAM = int64_t{1} << 48;
constexpr int64_t FIRST_TRAFFIC_STREAM = int64_t{1} << 49;
constexpr int64_t FIRST_FLAG_STREAM = int64_t{1} << 50;

/// Makes the next automatic streams the same whatever was created before. ns-3.37 cannot go back.
inline void
SkipToRoundStream()
{
    constexpr uint64_t ROUND = 1 << 17;
    while (RngSeedManager::GetNextStreamIndex() % ROUND != ROUND - 1)
    {
        // Each call uses up one stream.
    }
}

} // namespace ns3::ene

#endif // ENE_STUDY_STREAMS_H
