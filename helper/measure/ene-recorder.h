// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_RECORDER_H
#define ENE_RECORDER_H

#include "ene-segment.h"

#include "ns3/ene-link.h"

#include <functional>
#include <map>
#include <set>

namespace ns3::ene
{

/// For each station, whether its application is running.
using RunningSet = std::vector<bool>;

/**
 * Follows a network, and cuts what happens into segments at *marks*. Any span between two marks can
 * then be summed up. Marks are where somebody asked for one, and on an even grid whose step doubles
 * as the run grows, so that memory does not grow with it and no horizon is needed.
 */
class Recorder : public SimpleRefCount<Recorder>, private SlotClock::Client
{
  public:
    /// Hears of an event after the recorder has dealt with it.
    class Listener
    {
      public:
        virtual ~Listener() = default;

        /// A station has started, stopped, or changed its channel, epoch or phase.
        virtual void OnState(uint64_t /* slot */,
                             uint32_t /* station */,
                             const StationState& /* before */,
                             const StationState& /* after */)
        {
        }

        /// A mark was made at the end of this segment.
        virtual void OnMark(const Segment& /* ended */)
        {
        }

        /// The mark at this slot was dropped.
        virtual void OnUnmark(uint64_t /* slot */)
        {
        }
    };

    /**
     * Records from now, or from slot 0 if that is to come, until Simulator::Destroy.
     * @param onBegin is called when the script has made all its calls, before any station starts
     */
    static Ptr<Recorder> Attach(Ptr<Link> link, std::function<void()> onBegin = nullptr);
    /// Call it from `onBegin`. Only with a listener are the statistics of turns and starts kept.
    void AddListener(Listener* listener);

    /// Keeps a mark at this slot, which must have one or must not have passed.
    void Pin(uint64_t slot);
    /// After Pin: lets spans that begin or end there have percentiles of delay too.
    void KeepDelaysAt(uint64_t slot);
    /// Undoes one Pin.
    void Unpin(uint64_t slot);
    /// @return whether a span may begin or end at this slot
    bool HasMark(uint64_t slot) const;

    /// Makes the marks that are due, as nothing wakes the recorder while no station runs.
    void CatchUp();
    /// Brings the segments up to now. @return where the run ends so far, which has a mark
    uint64_t Flush();
    /// Flushes for the last time, and lets go of the link and the listeners.
    void Close();

    /// @return the sum of the segments between two marks
    Segment Sum(uint64_t start, uint64_t end) const;
    /// @return the marks of the grid after the start and before @p end, and then @p end
    std::vector<uint64_t> GetGrid(uint64_t end) const;
    /// @return the mark before @p end that is nearest to @p slot
    uint64_t FindMark(uint64_t slot, uint64_t end) const;
    /// @return for how many of these slots each set of stations was running
    std::map<RunningSet, uint64_t> GetRunningSets(uint64_t start, uint64_t end) const;

    /// @return the segments by their ends
    const std::map<uint64_t, Segment>& GetSegments() const
    {
        return m_segments;
    }

    /// @return what counts its packets
    const TrafficRecorder& GetTraffic() const
    {
        return m_traffic;
    }

    /// @return the first slot that it has recorded
    uint64_t GetStart() const
    {
        return m_start;
    }

    /// @return the number of channels of its network
    uint32_t GetNChannels() const
    {
        return m_channels.size();
    }

    /// @return the rule by which the stations of its network share a channel
    SharingRule GetSharingRule() const
    {
        return m_sharingRule;
    }

  private:
    /// What is known of a station at this moment.
    struct Station
    {
        StationState state;
        uint64_t since{0};               //!< Its slots before this one have been counted
        uint64_t waitingSince{FOREVER};  //!< The slot after its last turn, while it waits for one
        int32_t lastChannel{NO_CHANNEL}; //!< Idling does not change this
        uint64_t lastSwitch{FOREVER};    //!< The slot of its latest move to another channel
        uint64_t orderSeen{0};           //!< Its channel's `order` at its last turn
        CollisionCounts collisions;      //!< The link's totals at the latest mark
    };

    /// What is known of a channel at this moment.
    struct Channel
    {
        uint32_t load{0}; //!< The number of stations on it
        /// Names the order of its turns, which changes when a station comes or goes.
        uint64_t order{0};
    };

    explicit Recorder(Ptr<Link> link);
    void Begin();
    void OnState(uint64_t slot, uint32_t station, const StationState& state);
    void Move(uint64_t slot, uint32_t station, const StationState& state);
    /// A station has started.
    void OnStart();
    /// A station has stopped at this slot.
    void OnStop(uint64_t slot);
    void OnTurn(const TurnReport& report);
    void OnPacket(const PacketReport& report);
    void EndHold(uint64_t slot) override;
    uint64_t BeginHold(uint64_t slot) override;

    /// @param pair the station's number times the number of channels, plus the channel's
    Segment::Use& GetUse(uint32_t pair)
    {
        m_used[pair] = 1;
        return m_uses[pair];
    }

    /// Adds the slots before this one to what the station has run and used.
    void Count(uint32_t station, uint64_t slot);
    /// @return the part of the station's present wait that lies in the open segment
    uint64_t CountWait(uint32_t station, uint64_t slot);
    uint64_t GetNextMark() const;
    void MarkUpTo(uint64_t slot);
    /// @return one without any slots, at this slot
    Segment MakeSegment(uint64_t slot) const;
    /// Ends the open segment, and makes a mark.
    void Cut(uint64_t slot);
    /// Joins the segments around a mark that is neither pinned nor on the grid.
    void DropIfUnwanted(uint64_t slot);

    Ptr<Link> m_link; //!< Null once closed
    std::function<void()> m_onBegin;
    std::vector<Listener*> m_listeners;
    const bool m_hasTurns;
    const uint64_t m_gridMarks; //!< The grid has between this many and twice as many
    SharingRule m_sharingRule{&ShareEvenly};
    bool m_begun{false};
    uint64_t m_start{0};
    uint64_t m_end{0};
    uint64_t m_step{1};      //!< Of the grid
    uint64_t m_due{FOREVER}; //!< The next mark
    uint32_t m_running{0};
    std::optional<uint64_t> m_lastStop; //!< While no station runs: when the last one stopped
    uint64_t m_orders{0};
    std::vector<Station> m_stations;
    std::vector<Channel> m_channels;
    std::vector<Segment::Use> m_uses; //!< For each station and channel, in the open segment
    std::vector<uint8_t> m_used;      //!< For each, whether m_uses has anything
    std::vector<uint8_t> m_hadTurn;   //!< For each, whether it has ever had a turn
    std::vector<std::pair<uint64_t, uint32_t>> m_startsAndStops; //!< The slot and the station
    std::multiset<uint64_t> m_pins;
    TrafficRecorder m_traffic;
    Segment m_open; //!< From the latest mark on
    std::map<uint64_t, Segment> m_segments;
};

} // namespace ns3::ene

#endif // ENE_RECORDER_H
