// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_MIX_H
#define ENE_MIX_H

#include <cstdint>

namespace ns3::ene
{

/// The SplitMix64 step: every input bit affects every output bit.
inline uint64_t
Mix(uint64_t x)
{
    x += 0x9e3779b97f4a7c15;
    x = (x ^ (x >> 30)) * 0xbf58476d1ce4e5b9;
    x = (x ^ (x >> 27)) * 0x94d049bb133111eb;
    return x ^ (x >> 31);
}

} // namespace ns3::ene

#endif // ENE_MIX_H
