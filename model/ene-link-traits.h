// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_LINK_TRAITS_H
#define ENE_LINK_TRAITS_H

#include <cmath>
#include <cstdint>

namespace ns3::ene
{

/// @addtogroup ene-links
/// @{

/// What kind of link a Link is. The defaults are those of a link that a table of utilities decides.
struct LinkTraits
{
    /// A matrix of utilities can say what each station gets when it is alone on a channel.
    bool hasUtilities{true};
    /**
     * The utilities also predict what stations get together: utility / load, or with collisions the
     * whole utility for a station that is alone. If not, a study simulates fixed allocations to
     * find the best one.
     */
    bool sharesFollowUtilities{true};
    bool hasFrames{false};  //!< Each frame to the gateway fires the trace source Turn
    bool padsFrames{false}; //!< Rewards count what the frames can hold, and not the packets in them
    bool hasCapture{false}; //!< A frame that is strong enough can survive a collision
    bool sensesBusyTime{false}; //!< Link::GetBusyTime may be called
    double bestThroughput{NAN}; //!< The bit/s that a reward of 1 stands for; NaN if it has no unit
};

/// What a station does when its policy picks one of the numbers that its link offers.
struct Action
{
    uint32_t channel{0};  //!< The lowest channel that it uses
    double widthMhz{NAN}; //!< NaN if the width is not a choice
    double powerDbm{NAN}; //!< NaN if the transmit power is not a choice
};

/// @}

} // namespace ns3::ene

#endif // ENE_LINK_TRAITS_H
