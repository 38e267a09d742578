// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_BSS_HELPER_H
#define ENE_BSS_HELPER_H

#include "ns3/ene-external-link.h"
#include "ns3/wifi-helper.h"

namespace ns3::ene
{

/// @addtogroup ene-helpers
/// @{

class Bss;

/**
 * Builds Wi-Fi networks whose access points choose the channel. Call AddBss for each, then
 * CreateLink, and hand the link to EneHelper::UseLink. The link's stations are the access points,
 * and a reward is what arrived in their BSS, in both directions. Nothing needs the helper to stay
 * alive.
 */
class BssHelper
{
  public:
    /// So many channels in the 5 GHz band that do not overlap: 36, 40, 44 and so on at 20 MHz.
    /// @param widthMhz 20, 40, 80 or 160
    explicit BssHelper(uint32_t channels, uint32_t widthMhz = 20);
    /// @param settings a value of WifiPhy's ChannelSettings for each channel, such as
    /// {1, 20, BAND_2_4GHZ, 0}
    explicit BssHelper(std::vector<std::string> settings);
    /**
     * Makes an action a combination of channel, width and power. Channels of 20 MHz bond in aligned
     * groups, so with 40 MHz the actions have the channels 0 and 1, or 2 and 3, and so on. Actions
     * are ordered by width, then by channel, and then by power; Link::GetAction says what each is.
     * Several widths need a MultiModelSpectrumChannel.
     *
     * @param channels how many of 20 MHz there are
     * @param widthsMhz any of 20, 40, 80 and 160; if empty, all actions have 20 MHz
     * @param powersDbm of the access point, which its clients follow up to their own TxPowerStart;
     * if empty, all radios keep their power
     */
    BssHelper(uint32_t channels,
              const std::vector<uint32_t>& widthsMhz,
              const std::vector<double>& powersDbm);
    ~BssHelper();

    /**
     * Gives each node a stock radio for every channel and width, from helpers that are set up as
     * usual, and one device in front of them. It sets the SSID, MaxMissedBeacons, and the
     * ChannelSettings of
     * @p phy, and has the clients ask to associate one after the other.
     *
     * @return those devices, for the internet stack or sockets: the access point's, then the
     * clients'
     */
    NetDeviceContainer AddBss(const WifiHelper& wifi,
                              WifiPhyHelper& phy,
                              const WifiMacHelper& accessPointMac,
                              Ptr<Node> accessPoint,
                              const WifiMacHelper& clientMac,
                              const NodeContainer& clients);
    /// @return all stock devices, for WifiHelper::AssignStreams, pcap and trace sources
    NetDeviceContainer GetRadios() const;

    /**
     * Throws an Error if radios would interfere whose bands do not overlap, or the reverse, as on a
     * YansWifiChannel with the channels 1 and 2.
     *
     * @param bestThroughput in bit/s: about the most that one BSS can deliver
     * @param slotDuration long enough for several frames, of up to 5.5 ms, from each BSS
     */
    Ptr<ExternalLink> CreateLink(double bestThroughput, Time slotDuration);

    /**
     * Runs the simulator until every client is associated on every channel, or warns after five
     * seconds. As after a survey, slot 0 then begins, and times that you give afterwards count from
     * then. Call it after CreateLink and WifiHelper::AssignStreams, and before you add traffic.
     */
    void WaitForAssociation();

  private:
    /// Makes each radio one action.
    void ListPlainActions();

    std::vector<std::string> m_settings; //!< Of each radio of a node
    std::vector<Action> m_actions;
    std::vector<uint32_t> m_radioOfAction;
    /// Whether to take the measures that many radios on a node need. They change the random
    /// numbers, and so are only for the constructor with widths and powers.
    bool m_hasManyRadios{false};
    std::vector<Ptr<Bss>> m_bsses;
    NetDeviceContainer m_radios;
    Ptr<ExternalLink> m_link;
};

/// @}

} // namespace ns3::ene

#endif // ENE_BSS_HELPER_H
