// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_WORLD_SETUP_H
#define ENE_WORLD_SETUP_H

#include "ene-attribute-text.h"
#include "ene-choice.h"
#include "ene-positions.h"
#include "ene-wlan-scenario.h"

#include "ns3/ene-scenario.h"
#include "ns3/ene-utility-file.h"

namespace ns3::ene
{

/// All that decides the worlds of a study, whatever policy runs in them.
struct WorldSetup
{
    /// @return a new object of the scenario, or one that plays the trace
    Ptr<Scenario> MakeScenario() const;
    /// @return the same if it is a scenario of Wi-Fi, and otherwise null
    Ptr<WlanScenario> MakeWlanScenario() const;
    /// @return whether the link is the packet link, and no other stands in for the radios
    bool SendsFrames() const;
    /// @return how many fixed allocations may be simulated for a reference
    uint32_t GetMaxCandidates() const;

    Choice scenario; //!< Only its text, "file" or "replay", if there is a trace
    std::shared_ptr<const UtilityTrace> trace; //!< The file of utilities, if there is one
    Choice link;                               //!< That of --link
    uint32_t stations{0};                      //!< How many the scenario is asked for
    uint32_t channels{0};                      //!< Likewise
    uint64_t slots{0};                         //!< The length of a run
    uint64_t firstRun{0};                      //!< The RngRun of trial 0
    int64_t firstStream{1};        //!< Of the first network; the scenario's own draws have stream 0
    std::optional<Choice> traffic; //!< Nothing if the stations are saturated
    std::shared_ptr<const Positions> positions; //!< Null if the scenario places the nodes
    bool judged{true};                          //!< False with --reference=none
    bool wantsReference{true}; //!< Whether it is worth simulating fixed allocations for one
    std::optional<Link::Sharing> sharing; //!< That of --sharing
    std::vector<uint32_t> widthsMhz;      //!< Those of --widths
    std::vector<double> powersDbm;        //!< Those of --powers
    bool willRun{true};                   //!< False if the world is built only to learn its shape
};

/// What a scenario has really built, which need not be what it was asked for.
struct WorldShape
{
    /// @return what --channels counts: fewer than the actions, where those have widths or powers
    uint32_t CountPlainChannels() const;

    uint32_t stations{0}; //!< The most in any network
    uint32_t channels{0}; //!< The most actions in any network
    /// For each station of each network, its channels, and one more for idling if it can collide
    std::vector<uint32_t> choices;
    bool hasRadios{false};               //!< The scenario has placed TDMA radios
    bool needsFrames{false};             //!< No other link can stand in for its radios
    bool sharesFollowUtilities{true};    //!< It is one network, whose link has that trait
    std::vector<Action> actions;         //!< Those of the first network
    std::vector<uint32_t> channelCounts; //!< The number of channels, for each of those stations
    bool hasCollisions{false};           //!< In some network, stations on the same channel collide
    int64_t slotNanoseconds{0};          //!< Of the first network
};

/// Builds the world of trial 0 in a child process and runs nothing.
/// Throws what the scenario throws.
WorldShape ProbeWorld(WorldSetup setup);

/// @return a survey with which the world can be built on its link, but not run
UtilityMatrix MakeEmptySurvey(const WorldSetup& setup, const WorldShape& shape);

} // namespace ns3::ene

#endif // ENE_WORLD_SETUP_H
