// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_FAST_WIFI_LINK_H
#define ENE_FAST_WIFI_LINK_H

#include "ene-csma-model.h"

#include "ns3/ene-external-link.h"
#include "ns3/propagation-loss-model.h"

#include <map>
#include <memory>

namespace ns3::ene
{

/// The link over a CsmaModel, which simulates each slot when that has ended. FastWifiHelper makes
/// it.
class FastWifiLink : public ExternalLink, private SlotClock::Medium
{
  public:
    /// @return the type
    static TypeId GetTypeId();
    /// @param channels how many of 20 MHz the actions use
    FastWifiLink(uint32_t channels,
                 std::vector<Action> actions,
                 Ptr<PropagationLossModel> loss,
                 const WifiSettings& settings);

    /// Adds a network, before Complete.
    void AddBss(Ptr<Node> accessPoint, const NodeContainer& clients);
    /// Adds a flow, before a station starts. Without @p drawGap it is saturated.
    void AddFlow(Ptr<Node> from,
                 Ptr<Node> to,
                 uint32_t packetBytes,
                 std::function<double()> drawGap);
    /// Makes the access points its stations.
    void Complete(Time slotDuration);
    /// Gives the backoffs a stream. AssignStreams does not, so that policies get the streams that
    /// they have on ns-3's Wi-Fi.
    void SetStream(int64_t stream);

    uint64_t GetSettledSlots() const override;
    void Validate() const override;

  private:
    void EndSlot() override;
    bool BeginSlot() override;
    void DoDispose() override;

    /// @return the model, which is made at the first call
    CsmaModel& GetModel();
    /// @return the gains as CsmaModel takes them. Refuses nodes that move, and losses that vary
    std::vector<float> ReadGains() const;
    Time MeasureBusyTime(uint32_t station, uint32_t action);

    const uint32_t m_channelCount;
    const std::vector<Action> m_choices;
    const WifiSettings m_settings;
    Ptr<PropagationLossModel> m_loss;
    Ptr<UniformRandomVariable> m_random;

    /// A node's place in the model.
    struct Member
    {
        uint32_t radio;
        uint32_t station;
        bool isAccessPoint;
    };

    std::vector<NodeContainer> m_bsses;             //!< Each with its access point first
    std::map<uint32_t, Member> m_members;           //!< By node id
    std::vector<std::pair<uint32_t, Flow>> m_flows; //!< With their senders, until there is a model
    std::unique_ptr<CsmaModel> m_model;
    std::optional<uint64_t> m_openSlot;    //!< The slot that has begun, and is yet to be simulated
    mutable bool m_checkedDefaults{false}; //!< Validate is called for every station
    Time m_origin;                         //!< When slot 0 began
};

} // namespace ns3::ene

#endif // ENE_FAST_WIFI_LINK_H
