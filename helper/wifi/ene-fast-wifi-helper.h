// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_FAST_WIFI_HELPER_H
#define ENE_FAST_WIFI_HELPER_H

#include "ns3/ene-external-link.h"
#include "ns3/ene-wifi-settings.h"
#include "ns3/propagation-loss-model.h"

namespace ns3::ene
{

/// @addtogroup ene-helpers
/// @{

class FastWifiLink;

/**
 * Builds 802.11ax networks on the fast model, which has frames and queues but no ns-3 devices or
 * packets. As with BssHelper, call AddBss for each network, then CreateLink, and hand the link to
 * EneHelper::UseLink. The link's stations are the access points, and a reward is what arrived in
 * their network. Nothing needs the helper to stay alive.
 *
 * The losses are read once, when the first station starts. So nodes must stand still and the loss
 * model must not fade. Both are refused, as is any changed default of ns-3's Wi-Fi.
 */
class FastWifiHelper
{
  public:
    /// The first three are as for BssHelper. Empty lists leave the width or the power no choice.
    FastWifiHelper(uint32_t channels,
                   const std::vector<uint32_t>& widthsMhz,
                   const std::vector<double>& powersDbm,
                   Ptr<PropagationLossModel> loss,
                   const WifiSettings& settings = {});
    /// A copy adds to the same networks.
    FastWifiHelper(const FastWifiHelper& other);
    FastWifiHelper& operator=(const FastWifiHelper& other) = delete;
    ~FastWifiHelper();

    /// Adds a network. Its nodes need mobility models.
    void AddBss(Ptr<Node> accessPoint, const NodeContainer& clients);
    /// Has one node always have packets of 1500 bytes for the other. One must be the other's
    /// client.
    void Saturate(Ptr<Node> from, Ptr<Node> to);
    /**
     * Has one node offer packets to the other from slot 0 on. The meter then has their goodput,
     * loss and delay. @param drawGap gives the seconds to the first packet, and then to each next
     * one
     */
    void AddFlow(Ptr<Node> from,
                 Ptr<Node> to,
                 uint32_t packetBytes,
                 std::function<double()> drawGap);

    /// Gives the backoffs a stream. @return 1, the number of streams used
    int64_t AssignStreams(int64_t stream);

    /**
     * A reward of 1 stands for the highest bit rate at the largest width. Flows can still be added.
     * @param slotDuration long enough for several frames, of up to 5.5 ms, from each network
     */
    Ptr<ExternalLink> CreateLink(Time slotDuration);

  private:
    Ptr<FastWifiLink> m_link;
};

/// @}

} // namespace ns3::ene

#endif // ENE_FAST_WIFI_HELPER_H
