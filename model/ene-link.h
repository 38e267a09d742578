// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_LINK_H
#define ENE_LINK_H

#include "ene-demand.h"
#include "ene-link-traits.h"
#include "ene-slot-clock.h"

#include "ns3/channel.h"
#include "ns3/ene-utility-matrix.h"
#include "ns3/node-container.h"
#include "ns3/random-variable-stream.h"
#include "ns3/traced-callback.h"

#include <optional>
#include <unordered_map>

namespace ns3::ene
{

/// @addtogroup ene-links
/// @{

class AccessPolicy;

/// What a station is doing, as an outside observer sees it.
struct StationState
{
    bool active{false};             //!< Its application is running
    int32_t channel{NO_CHANNEL};    //!< The one that it is on
    uint32_t epoch{0};              //!< Of its policy, from 1; 0 if that has no epochs
    Phase phase{Phase::NONE};       //!< Of its policy
    int32_t retuningTo{NO_CHANNEL}; //!< Where it is bound while the switching delay keeps it idle
};

/// How one turn fared.
struct TurnReport
{
    uint32_t station;      //!< Whose turn it was
    uint32_t channel;      //!< On which channel
    double reward;         //!< What was acknowledged; a frame at the best rate is 1
    double expectedReward; //!< The frame's worth times its probability of success
    /// The probability that the grant of a turn arrives. A turn whose grant is lost is not
    /// reported, so the station's utility is its expected reward times this.
    double grantProbability{1};
    bool collided{false}; //!< Another station of the network sent on the channel in the same slot
};

/// One station's totals since slot 0, in a network whose stations can collide.
struct CollisionCounts
{
    uint64_t sent{0};     //!< The slots in which it sent
    uint64_t collided{0}; //!< Those in which another station of its network sent on its channel
    double lost{0};       //!< The rewards that it would have had in them alone, less those it had
};

/// What has happened to one packet of the layers above, on its way over the link.
struct PacketReport
{
    /// A packet is offered once, and later delivered or dropped.
    enum Event
    {
        OFFERED,   //!< Its sender has handed it down
        DELIVERED, //!< It has arrived
        DROPPED,   //!< It was given up
        RECOVERED  //!< It was reported as dropped, but is about to be delivered after all
    };

    Event event;      //!< What has happened
    uint32_t station; //!< The station whose traffic it is
    bool downlink;    //!< Whether a gateway or an access point sends it
    uint32_t bytes;   //!< Its size, with all headers above the link's own
    Time offeredAt;   //!< When it was offered
    /// When it happened, from a link that reports the events of a slot at its end; otherwise now.
    std::optional<Time> happenedAt{};
};

/**
 * The channels that the stations of one network share. It tunes stations and measures their
 * rewards. As an ns-3 Channel it lives until Simulator::Destroy and is found under /ChannelList.
 *
 * To write one, override Retune, Measure and GetEarned, and DeclareTraits unless its defaults fit.
 * With a constructor in its TypeId, a study can take it in --link. AddToCatalogue gives it a short
 * name.
 */
class Link : public Channel
{
  public:
    /// @return the type, with its attributes and trace sources
    static TypeId GetTypeId();
    Link();

    /// @return what kind of link this is
    LinkTraits GetTraits() const;

    /**
     * Takes these stations, with a row of utilities for each. A study builds the link of --link in
     * this way, from its scenario's table or from a survey of its radios.
     */
    virtual void BuildOnTable(const NodeContainer& stations, const UtilityMatrix& utilities);

    /// What happens to stations that are on the same channel.
    enum Sharing
    {
        EVEN,     //!< They take turns, so each of l stations gets 1 / l of its utility
        COLLISION //!< All send in every slot, and get nothing unless a frame is captured
    };

    /// Sets the attribute Sharing. It cannot change once a station has started.
    void SetSharing(Sharing sharing);
    /// @return the attribute Sharing
    Sharing GetSharing() const;

    /// @return whether Sharing is COLLISION
    bool HasCollisions() const
    {
        return m_sharing == COLLISION;
    }

    /// @return these utilities, with the sharing rule Collide if this link has collisions
    UtilityMatrix ApplySharing(UtilityMatrix utilities) const;

    /// @return the number of stations, N
    uint32_t GetNStations() const;

    /// @return the number of actions, M. Unless the link has set others, each is one channel
    uint32_t GetNChannels() const
    {
        return m_channels;
    }

    /// @return what it means when a policy picks this number
    const Action& GetAction(uint32_t action) const;
    /// @return the same for all its numbers
    const std::vector<Action>& GetActions() const;
    /// @return the name of an action in reports and animations
    std::string GetActionLabel(uint32_t action) const;

    /// @return the node of the station with this number
    Ptr<Node> GetStationNode(uint32_t station) const;
    /// @return the node's station number, which need not be its node id
    std::optional<uint32_t> FindStation(Ptr<const Node> node) const;

    /// Gives each station a name for reports and animations.
    void SetStationLabels(std::vector<std::string> labels);
    /// @return that name, or else its label among the true utilities, or else its number
    std::string GetStationLabel(uint32_t station) const;

    /// As FindStation, but throws an Error that says what to add.
    uint32_t RequireStation(Ptr<const Node> node) const;
    /// Throws an Error unless the matrix has this network's shape, and utilities describe the link.
    void RequireShape(const UtilityMatrix& utilities) const;

    /// Throws an Error that names the policy if it needs what this link cannot tell it.
    void RequireSuits(const AccessPolicy& policy) const;

    /// @return the clock that counts this network's slots
    SlotClock& GetClock()
    {
        return m_clock;
    }

    /// @return the clock that counts this network's slots
    const SlotClock& GetClock() const
    {
        return m_clock;
    }

    /// Makes this table decide the rewards from the next slot on. It may be replaced at any time.
    virtual void SetUtilities(const UtilityMatrix& utilities);
    /// @return the table, which is empty where propagation decides
    const UtilityMatrix& GetUtilities() const;

    /**
     * Measures every station alone on every channel, and keeps the result as the truth. A link with
     * frames runs the simulator for about 1.1 * turns * max(N, M) slots, among whatever else is on
     * the air; slot 0 of every network that has not started then begins. Others give their table.
     *
     * @param turns the frames to average for each station and channel
     */
    virtual UtilityMatrix Survey(uint32_t turns);
    /// Takes utilities that were measured elsewhere as the truth, unless a table decides.
    void SetTruth(const UtilityMatrix& truth);
    /// @return the true utilities, from the table, a survey or SetTruth; empty if there are none
    const UtilityMatrix& GetTruth() const;
    /// Throws an Error if these utilities were surveyed under other shadowing than this network's.
    void RequireSameWorld(const UtilityMatrix& truth) const;

    /// @return the slots that a station is off the air when it moves to another channel
    uint32_t GetSwitchingDelay() const
    {
        return m_switchingDelay;
    }

    /// @return the slot since which some station has been running without a break
    uint64_t GetBusySince() const;

    /// @return what the station is doing now
    const StationState& GetState(uint32_t station) const
    {
        return m_states[station];
    }

    /// Retunes a station and tells observers. For use at a slot boundary, by its application.
    void SetState(uint32_t station, const StationState& state);

    /// @return the station's mean reward over the @p slots since the last call
    virtual double Measure(uint32_t station, uint64_t slots) = 0;
    /// @return the sum of the station's rewards in all settled slots, free of measurement noise
    virtual double GetEarned(uint32_t station) const = 0;
    /// @return the station's turns so far, or nothing if this link cannot count them
    virtual std::optional<long double> CountTurns(uint32_t station) const;
    /// @return the station's collisions in all settled slots; zeros unless HasCollisions
    virtual CollisionCounts CountCollisions(uint32_t station) const;
    /**
     * The station's radio begins to measure at the first call, and only differences have a meaning.
     * @return for how long it has heard signals other than its own on this channel
     */
    virtual Time GetBusyTime(uint32_t station, uint32_t channel);
    /// @return for how long the station's radios have sent, if this link keeps count
    virtual std::optional<Time> GetAirtime(uint32_t station) const;
    /// @return what the station knows of its own packets, if its reward is their goodput
    virtual std::optional<Demand> GetDemand(uint32_t station) const;
    /// @return how many slots GetEarned covers
    virtual uint64_t GetSettledSlots() const;

    /// @return the frames put on the air, in both directions, the survey's excepted
    virtual uint64_t GetFrameCount() const;
    /// @return the node that the stations send to; null if there is none
    virtual Ptr<Node> GetGateway() const;
    /// @return other nodes that change their channel with this station
    virtual NodeContainer GetFollowers(uint32_t station) const;
    /// Shows the frames of this time to NetAnim. Refused by a link that has none.
    virtual void DrawFrames(Time start, Time stop);

    /// The way that a station's packets take to its gateway.
    struct Uplink
    {
        Ptr<NetDevice> from; //!< The station's device
        Ptr<NetDevice> to;   //!< The gateway's
    };

    /**
     * Readies the link for the packets of --traffic, which have so many bytes.
     * @return each station's way; by default there are none
     */
    virtual std::vector<Uplink> OpenUplinks(uint32_t packetBytes);

    /// Fires the trace source Packet.
    /// Call it for radios of your own, and the meter has their traffic.
    void NotifyPacket(const PacketReport& report) const
    {
        m_packetTrace(report);
    }

    /// @return whether anything listens to that trace source
    bool HasPacketListeners() const
    {
        return !m_packetTrace.IsEmpty();
    }

    /// Throws an Error if the network cannot run as it is set up.
    virtual void Validate() const;
    /// Override if the link has random variables. @return the number of streams used
    virtual int64_t AssignStreams(int64_t stream);
    /// @return 0, unless the link has devices
    std::size_t GetNDevices() const override;
    /// @return null, unless the link has devices
    Ptr<NetDevice> GetDevice(std::size_t i) const override;

    /// @deprecated Use GetTraits and DeclareTraits. @return LinkTraits::sharesFollowUtilities
    virtual bool SharesEvenly() const;
    /// @deprecated Use GetTraits and DeclareTraits. @return LinkTraits::hasFrames
    virtual bool HasTurns() const;
    /// @deprecated Use GetTraits and DeclareTraits. @return LinkTraits::hasCapture
    virtual bool HasCapture() const;
    /// @deprecated Use GetTraits and DeclareTraits. @return LinkTraits::sensesBusyTime
    virtual bool CanScan() const;
    /// @deprecated Use GetTraits and DeclareTraits. @return LinkTraits::bestThroughput
    virtual double GetBestThroughput() const;

    /// The signature of the trace source State.
    using StateCallback = void (*)(uint64_t slot, uint32_t station, const StationState& state);
    /// The signature of the trace source Utilities.
    using UtilitiesCallback = void (*)(uint64_t slot, const UtilityMatrix& utilities);
    /// The signature of the trace source Turn.
    using TurnCallback = void (*)(const TurnReport& report);
    /// The signature of the trace source Packet.
    using PacketCallback = void (*)(const PacketReport& report);

  protected:
    /// Override to say what kind of link this is. @return its traits, as it is set up now
    virtual LinkTraits DeclareTraits() const;
    /// Stations are numbered in the order of @p nodes. Each channel is one action.
    void SetStations(const NodeContainer& nodes, uint32_t channels);
    /// After SetStations: says what each of its numbers means, if that is not just a channel.
    void SetActions(std::vector<Action> actions);
    /// Moves a station from one channel to another. Either may be NO_CHANNEL.
    virtual void Retune(uint32_t station, int32_t from, int32_t to) = 0;
    /// Lets go of the nodes and the trace sinks. What was earned can still be asked for.
    void DoDispose() override;

    /// @return the reward that a 1 in the table stands for on this channel
    virtual double GetWorth(uint32_t channel) const;
    /// @return a hash of what was drawn at random for good, such as shadowing; 0 if there is none
    virtual uint64_t GetFingerprint() const;
    /// The Survey of a link that has turns.
    UtilityMatrix SurveyTurns(uint32_t turns);

    /// @return how many stations are running; none in a survey
    uint32_t GetRunning() const
    {
        return m_running;
    }

    /// Fires the trace source Turn.
    void NotifyTurn(const TurnReport& report)
    {
        m_turnTrace(report);
    }

  private:
    void SetSlotDuration(Time duration);
    Time GetSlotDuration() const;

    SlotClock m_clock;
    uint32_t m_channels{0};
    std::vector<Action> m_actions;
    NodeContainer m_nodes;
    std::unordered_map<uint32_t, uint32_t> m_stationOfNode;
    std::vector<StationState> m_states;
    std::vector<std::string> m_labels;
    Sharing m_sharing{EVEN};
    uint32_t m_switchingDelay{0};
    uint32_t m_running{0};
    uint64_t m_busySince{0};
    std::optional<uint64_t> m_slotsAtEnd; //!< Simulator::Destroy sets the time back to 0
    UtilityMatrix m_utilities;
    UtilityMatrix m_truth;
    TracedCallback<const TurnReport&> m_turnTrace;
    TracedCallback<const PacketReport&> m_packetTrace;
    TracedCallback<uint64_t, uint32_t, const StationState&> m_stateTrace;
    TracedCallback<uint64_t, const UtilityMatrix&> m_utilitiesTrace;
};

/// @}

} // namespace ns3::ene

#endif // ENE_LINK_H
