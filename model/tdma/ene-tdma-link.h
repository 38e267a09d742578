// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_TDMA_LINK_H
#define ENE_TDMA_LINK_H

#include "ene-shadowing-model.h"
#include "ene-tdma-net-device.h"
#include "ene-turn-scheduler.h"

#include "ns3/ene-link.h"
#include "ns3/net-device-container.h"

#include <functional>
#include <memory>

namespace ns3::ene
{

/// @addtogroup ene-links
/// @{

class AirMonitor;

/// Where a channel lies in the spectrum.
struct ChannelBand
{
    double centreHz; //!< The centre frequency
    double widthHz;  //!< The bandwidth
};

/**
 * The packet link: a gateway and its stations on a SpectrumChannel. Each slot of a channel goes to
 * the next station tuned to it. The first half carries its uplink frame, which alone makes the
 * reward; the second half carries its downlink, if the gateway has any. Grants and acknowledgements
 * take no time, and are lost only as the attributes GrantLoss and AckLoss say.
 *
 * If Sharing is collision there are no grants, and all stations of a channel send in every slot.
 * The gateway can then decode the strongest frame at most, if its SINR suffices. Rate control is
 * told the SINR without the network's own colliding frames, so collisions do not lower the rate.
 *
 * With SetUtilities, frames go at the best rate and the table gives their delivery probability.
 * The utility is that times the channel's width as a fraction of the widest.
 */
class TdmaLink : public Link, private SlotClock::Medium
{
  public:
    /// @return the type, with its attributes and trace sources
    static TypeId GetTypeId();
    TdmaLink();
    ~TdmaLink() override;

    /// What a station is rewarded for.
    enum Reward
    {
        CAPACITY, //!< What its frames can hold. Every station takes its turns, and pads its frames
        GOODPUT   //!< Its own packets. A station that has none is skipped, and nothing is padded
    };

    /// What the parts of the network are made from.
    struct Factories
    {
        Factories();
        ObjectFactory device; //!< Makes each TdmaNetDevice
        ObjectFactory phy;    //!< Makes each TdmaPhy
        ObjectFactory queue;  //!< Makes each transmit queue
    };

    /// Creates the devices. @return the gateway's, then the stations' in order
    NetDeviceContainer Attach(Ptr<Node> gateway,
                              const NodeContainer& stations,
                              const std::vector<ChannelBand>& bands,
                              Ptr<SpectrumChannel> spectrum,
                              const Factories& factories = {});

    /// @return the medium that its radios are on
    Ptr<SpectrumChannel> GetSpectrumChannel() const;
    /// @return the attribute Reward
    Reward GetReward() const;
    /// After Attach and before the run: gives each channel a scheduler that @p create has made.
    void SetScheduler(const std::function<std::unique_ptr<TurnScheduler>()>& create);

    UtilityMatrix Survey(uint32_t turns) override;
    /// Refuses, as the link needs radios.
    void BuildOnTable(const NodeContainer& stations, const UtilityMatrix& utilities) override;
    CollisionCounts CountCollisions(uint32_t station) const override;
    Time GetBusyTime(uint32_t station, uint32_t channel) override;
    /// A station that leaves then drops the packets that it has.
    std::vector<Uplink> OpenUplinks(uint32_t packetBytes) override;
    uint64_t GetFrameCount() const override;
    Ptr<Node> GetGateway() const override;
    /// Up to MaxDrawnFrames in all.
    void DrawFrames(Time start, Time stop) override;
    double Measure(uint32_t station, uint64_t slots) override;
    double GetEarned(uint32_t station) const override;
    std::optional<long double> CountTurns(uint32_t station) const override;
    std::optional<Demand> GetDemand(uint32_t station) const override;
    uint64_t GetSettledSlots() const override;
    void Validate() const override;
    int64_t AssignStreams(int64_t stream) override;
    /// @return the number of stations, and one more for the gateway
    std::size_t GetNDevices() const override;
    /// @param i 0 for the gateway; n + 1 for station n
    Ptr<NetDevice> GetDevice(std::size_t i) const override;

    /// The signature of the trace source that NetAnim listens to.
    using TxRxCallback = void (*)(Ptr<const Packet> packet,
                                  Ptr<NetDevice> tx,
                                  Ptr<NetDevice> rx,
                                  Time duration,
                                  Time lastBit);

  protected:
    /// @return as the best throughput, that of the uplink at the best rate on the widest channel
    LinkTraits DeclareTraits() const override;

  private:
    struct Station;
    struct Carrier;
    struct Frame;
    struct Outcome;

    void DoDispose() override;
    void Retune(uint32_t station, int32_t from, int32_t to) override;
    double GetWorth(uint32_t channel) const override;
    uint64_t GetFingerprint() const override;
    bool BeginSlot() override;
    void EndSlot() override;
    /// @return the monitor that other networks on this spectrum channel have, or else a new one
    static std::shared_ptr<AirMonitor> FindMonitor(Ptr<SpectrumChannel> spectrum);
    void SetReward(Reward reward);
    /// Sets GrantLoss or AckLoss, and with it the true utilities of a table.
    template <double TdmaLink::* Loss>
    void SetLoss(double probability);
    template <double TdmaLink::* Loss>
    double GetLoss() const;
    /// @return whether frames are padded now. Those of a survey always are
    bool IsPadding() const;
    /// @return whether a grant or an acknowledgement is lost.
    /// A survey loses none, to be free of noise
    bool IsLost(double probability, UniformRandomVariable& random) const;
    /// @return the bytes that a frame of this width holds at this rate, before rounding
    double GetFrameBytes(double widthHz, uint32_t rate) const;
    /// Makes the frames of the station whose turn this slot is.
    void GrantTurn(uint32_t channel);
    /// Makes an uplink frame for each station on the channel that has something to send.
    void SendAll(uint32_t channel);
    /// @return the station that the channel's scheduler chooses among those that want a turn
    std::optional<uint32_t> Schedule(uint32_t channel,
                                     const std::function<bool(uint32_t)>& wantsTurn);
    void BeginDownlinks();
    Frame MakeFrame(uint32_t station, uint32_t channel, bool uplink);
    void Transmit(Frame& frame);
    void Settle(const Frame& frame);
    /// Gives the sender of an uplink frame its reward.
    void Credit(const Frame& frame, const Outcome& outcome);
    void Draw(const Frame& frame, uint32_t bytes);
    Time GetAirtime() const;
    Ptr<ShadowingModel> GetShadowing() const;
    void RequireNoPhasedArray() const;

    Ptr<SpectrumChannel> m_spectrum;
    std::shared_ptr<AirMonitor> m_monitor; //!< Of all networks on that channel
    Ptr<TdmaNetDevice> m_gateway;
    std::vector<Station> m_stations;
    std::vector<Carrier> m_carriers;
    int32_t m_tuned{0}; //!< How many stations are on some channel
    bool m_alwaysListen{false};
    bool m_capture{true};
    Reward m_reward{CAPACITY};
    double m_grantLoss{0};
    double m_ackLoss{0};
    double m_widestHz{0};
    Time m_airtime;
    double m_airtimeSeconds{0};

    std::vector<Frame> m_frames;    //!< On the air in this slot
    std::vector<Frame> m_downlinks; //!< Due in the second half of this slot
    std::vector<Ptr<const Packet>> m_payload;
    uint64_t m_frameCount{0};
    Ptr<UniformRandomVariable> m_placeRandom;
    Ptr<UniformRandomVariable> m_uplinkRandom;
    Ptr<UniformRandomVariable> m_downlinkRandom; //!< Apart, so that traffic leaves rewards alone

    std::vector<std::pair<Time, Time>> m_drawWindows; //!< Since slot 0
    uint32_t m_maxDrawnFrames{0};
    uint32_t m_drawnFrames{0};
    TracedCallback<Ptr<const Packet>, Ptr<NetDevice>, Ptr<NetDevice>, Time, Time> m_drawTrace;
};

/// @}

} // namespace ns3::ene

#endif // ENE_TDMA_LINK_H
