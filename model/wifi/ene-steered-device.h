// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_STEERED_DEVICE_H
#define ENE_STEERED_DEVICE_H

#include "ene-bss-radio.h"
#include "ene-bss.h"

#include "ns3/ene-ethernet-like-device.h"
#include "ns3/wifi-mac.h"

#include <deque>

namespace ns3::ene
{

/**
 * One device in front of a node's stock Wi-Fi radios, one on each channel, which sends through the
 * one that its BSS uses. ns-3's radios lose their association when they retune, and may stall or
 * abort, so none ever does.
 */
class SteeredDevice : public EthernetLikeDevice
{
  public:
    /// @return the type
    static TypeId GetTypeId();

    /// Joins the BSS. The radios must be on the node already.
    void Attach(Ptr<Bss> bss, const std::vector<Ptr<WifiNetDevice>>& radios);
    /// @return one for each channel
    const std::vector<Ptr<BssRadio>>& GetRadios() const;

    /**
     * Keeps a backlog of packets for each of these members of its BSS, as the fast model does. The
     * meter does not take them for offered traffic, since their loss and delay would mean nothing.
     */
    void Saturate(const std::vector<Mac48Address>& receivers);
    /// Tops up those backlogs, once the MAC has finished with what it is doing.
    void RefillSoon();

    /// The first step of a switch: passes up what the old radio holds for reordering.
    void StopReordering();
    /// The second step: takes back from the old radio the packets that have not arrived.
    void WithdrawPackets();
    /// The last step: lets the new radio send, if there is one, and hands it all waiting packets.
    void Resume();

    /// @{
    /// As in ns3::NetDevice.
    bool SendFrom(Ptr<Packet> packet,
                  const Address& source,
                  const Address& destination,
                  uint16_t protocol) override;
    void SetPromiscReceiveCallback(PromiscReceiveCallback callback) override;
    Ptr<Channel> GetChannel() const override;
    void SetAddress(Address address) override;
    Address GetAddress() const override;
    bool SetMtu(uint16_t mtu) override;
    uint16_t GetMtu() const override;
    bool IsLinkUp() const override;
    void AddLinkChangeCallback(Callback<void> callback) override;
    bool SupportsSendFrom() const override;
    /// @}
    std::optional<TrafficAccount> FindAccount(
        const std::function<bool(const Node&)>& isDestination) const override;

  private:
    void DoDispose() override;
    bool IsAccessPoint() const;
    /// Hands a packet to the radio in use.
    bool Forward(const AddressedPacket& content);
    /// Stamps a packet that no radio has had yet, and forwards it.
    bool ForwardNew(const AddressedPacket& content);
    void Refill();
    void NotifyAcknowledged(Ptr<const WifiMpdu> frame);
    void NotifyDropped(WifiMacDropReason reason, Ptr<const WifiMpdu> frame);
    bool Receive(Ptr<NetDevice> radio,
                 Ptr<const Packet> packet,
                 uint16_t protocol,
                 const Address& source);
    bool Overhear(Ptr<NetDevice> radio,
                  Ptr<const Packet> packet,
                  uint16_t protocol,
                  const Address& source,
                  const Address& destination,
                  PacketType type);

    Ptr<Bss> m_bss;
    std::vector<Ptr<BssRadio>> m_radios;
    std::deque<BssRadio::Withdrawn> m_withdrawn; //!< These go first when the BSS has a channel
    std::deque<AddressedPacket> m_waiting;       //!< Packets that came while it had none
    bool m_allAssociated{false};                 //!< Whether it has seen all clients associated
    std::vector<Mac48Address> m_saturated;       //!< The receivers of its backlogs
    bool m_refillDue{false};
    PromiscReceiveCallback m_overhear;
};

} // namespace ns3::ene

#endif // ENE_STEERED_DEVICE_H
