// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_SEGMENT_H
#define ENE_SEGMENT_H

#include "ene-traffic-recorder.h"

#include <algorithm>
#include <cmath>

namespace ns3::ene
{

/**
 * What happened in one network during some consecutive slots. Neighbouring segments add up without
 * loss, so a Recorder can keep a long run in few of them.
 */
struct Segment
{
    /// What one station did.
    struct Station
    {
        double earnedBefore{0};     //!< The sum of its rewards from slot 0 to the segment's start
        double earnedAfter{0};      //!< The same sum up to the segment's end
        uint64_t slotsRun{0};       //!< The slots in which its application was running
        uint64_t slotsSwitching{0}; //!< Those in which the switching delay kept it off the air
        uint64_t switches{0};       //!< Its moves to another channel
        uint64_t longestWait{0};    //!< The most slots in a row without a turn
        uint64_t firstWait{0};      //!< The slots without a turn that the segment begins with
        uint64_t lastWait{0};       //!< The slots without a turn that the segment ends with
        double granted{0};          //!< The sum of the expected rewards of its turns
        double variance{0};   //!< Of that sum, from the luck of its place in the order of turns
        uint64_t sent{0};     //!< The slots in which it sent, if stations can collide
        uint64_t collided{0}; //!< Those in which it collided

        /// @return the sum of its rewards in the segment
        double GetEarned() const
        {
            return earnedAfter - earnedBefore;
        }
    };

    /**
     * What one station did on one channel. Its very first turn there is left out, because rate
     * control has had no report by then.
     */
    struct Use
    {
        uint32_t station{0};     //!< The station's number
        uint32_t channel{0};     //!< The channel's number
        uint64_t slots{0};       //!< For how long it was tuned to the channel
        uint64_t turns{0};       //!< How many of those slots were granted to it
        double sum{0};           //!< Of the expected rewards of those turns
        double squares{0};       //!< The sum of their squares
        double lowest{HUGE_VAL}; //!< The least of them
        double highest{0};       //!< The greatest of them

        /// Adds another use of the same channel by the same station.
        void Add(const Use& other)
        {
            slots += other.slots;
            turns += other.turns;
            sum += other.sum;
            squares += other.squares;
            lowest = std::min(lowest, other.lowest);
            highest = std::max(highest, other.highest);
        }

        /// @return whether the turns differ from @p utility by more than 2%, apart from a few
        bool Contradicts(double utility) const;
    };

    /// Extends this segment by the one that follows it.
    void Append(const Segment& next);

    /// @return the number of slots
    uint64_t GetLength() const
    {
        return end - start;
    }

    uint64_t start{0};             //!< The first slot
    uint64_t end{0};               //!< The slot after the last
    double unit{NAN};              //!< The bit/s that a reward of 1 stands for, if known
    std::vector<Station> stations; //!< One for each station of the network
    std::vector<Use> uses{};       //!< Sorted by station and then by channel
    double slotSeconds{0};         //!< The length of a slot
    /// For each station its uplink and then its downlink; empty if there has been no packet.
    std::vector<TrafficCounts> traffic{};
    std::vector<DelayHistogram> delays{}; //!< Likewise. Only a sum between some marks has them
};

/// @return the figures of all stations together, from each network's segment of the same slots
Measurement MeasureSegments(const std::vector<Segment>& networks);

/**
 * @param shares each station's reward per slot of a span
 * @param slotsRun the slots that each ran, of the span's @p length
 * @return the reward per slot run of each station that ran
 */
std::vector<double> PerSlotRun(const std::vector<double>& shares,
                               const std::vector<uint64_t>& slotsRun,
                               uint64_t length);

/// @return how far a turn may be from @p utility and still count as the same
inline double
GetTolerance(double utility)
{
    return 0.02 * std::max(utility, 0.1);
}

} // namespace ns3::ene

#endif // ENE_SEGMENT_H
