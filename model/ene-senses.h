// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_SENSES_H
#define ENE_SENSES_H

#include <cstdint>
#include <string>

namespace ns3::ene
{

/// @addtogroup ene-policies
/// @{

/**
 * What a policy is told beyond its own reward. A policy declares these in AccessPolicy::GetSenses,
 * and reads them with the getters that are named here. Results list them beside its name.
 */
struct Senses
{
    bool turns{false};      //!< How many turns it had, from GetTurns, and its queue, from GetDemand
    bool collisions{false}; //!< Whether it collided, from GetCollisions
    bool sample{false};     //!< The reward that it would have had alone, from GetSample
    bool busyTime{false};   //!< How busy others keep each channel, from GetBusyShares
    bool stations{false};   //!< GetStationCount and GetStationNumber, in its network
    uint32_t bound{0};      //!< A bound on that number which an attribute gives it; 0 if none
    bool horizon{false};    //!< The length of the run, from GetHorizon
    bool utilities{false};  //!< The true utilities. It is then a reference, and no contestant

    /**
     * @param names any of turns, collisions, sample, busy-time, stations, horizon, utilities and a
     * bound such as bound=16, separated by spaces
     */
    static Senses FromNames(const std::string& names);
    /// @return the names of those that are set, in that form
    std::string GetNames() const;
    /// @return what follows the policy's name in a table, such as " (counts turns)"; may be empty
    std::string GetLabel() const;
    /// @return whether it has any of the first five, which the station's link must tell it
    bool NeedsLink() const;
};

/// @}

} // namespace ns3::ene

#endif // ENE_SENSES_H
