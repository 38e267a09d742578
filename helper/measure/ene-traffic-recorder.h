// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_TRAFFIC_RECORDER_H
#define ENE_TRAFFIC_RECORDER_H

#include "ene-delay-histogram.h"
#include "ene-meter.h"
#include "ene-traffic-ledger.h"

#include <map>
#include <set>

namespace ns3::ene
{

/// The packets of one station in one direction, during some slots.
struct TrafficCounts
{
    int64_t offeredBytes{0};     //!< Handed down by the layers above
    int64_t deliveredBytes{0};   //!< Arrived
    int64_t droppedBytes{0};     //!< Given up
    int64_t deliveredPackets{0}; //!< How many have arrived
    double delaySum{0};          //!< Of those, in seconds
    bool missesDrops{false};     //!< The meter cannot see all drops
    bool missesArrivals{false};  //!< It cannot see all arrivals

    /// Adds other packets.
    void Add(const TrafficCounts& other);
};

/// Counts a network's packets for its Recorder.
/// Each list has a station's uplink and then its downlink.
class TrafficRecorder
{
  public:
    /// For a network with so many stations.
    explicit TrafficRecorder(uint32_t stations);

    /// Forgets the packets that were offered before now, such as those during a survey.
    void Begin();
    /// Counts one event.
    void Count(const PacketReport& report);
    /// Ends a segment at this slot. @return its counts; nothing if there has never been a packet
    std::vector<TrafficCounts> Cut(uint64_t slot);

    /// @return the counts of no packets, which are as long as those that Cut gives now
    std::vector<TrafficCounts> MakeZeros() const;

    /// Keeps the delays up to this slot. @param reached whether the latest Cut was there
    void KeepDelaysAt(uint64_t slot, bool reached);
    /**
     * @param start, end slots at which delays were kept; nothing stands for the beginning and for
     * now
     * @return the delays between them; nothing if they were not kept
     */
    std::vector<DelayHistogram> GetDelays(std::optional<uint64_t> start,
                                          std::optional<uint64_t> end) const;

    /// Takes note of what the meter has missed of this link's packets so far.
    void UpdateBlindSpots(const Link& link);
    /// Flags the @p counts that lack something.
    void FlagBlindSpots(std::vector<TrafficCounts>& counts) const;
    /// @return for each kind of figure that is left empty, a note that says why
    std::vector<std::string> ExplainEmptyFigures() const;
    /// @return whether packets were routed between the link and other networks
    bool GoesBeyondLink() const;

  private:
    BlindSpots m_blindSpots;
    size_t m_lists; //!< The length of each list
    Time m_begin;
    std::vector<TrafficCounts> m_counts;  //!< Since the latest Cut
    std::vector<DelayHistogram> m_delays; //!< Since the beginning
    std::set<uint64_t> m_wanted;          //!< The slots at which to keep a copy of m_delays
    std::map<uint64_t, std::vector<DelayHistogram>> m_kept;
};

} // namespace ns3::ene

#endif // ENE_TRAFFIC_RECORDER_H
