// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_BSS_H
#define ENE_BSS_H

#include "ene-bss-tag.h"
#include "ene-radio-parking.h"

#include "ns3/channel.h"
#include "ns3/ene-link.h"
#include "ns3/mac48-address.h"
#include "ns3/packet.h"
#include "ns3/wifi-phy-state.h"

#include <functional>
#include <map>
#include <vector>

namespace ns3::ene
{

class SteeredDevice;

/**
 * An access point and its clients, whose traffic all goes over their radios on one channel. Their
 * radios on the other channels are paused once they have associated.
 *
 * A switch lets the frame exchanges under way end, and begins no new ones. Then all packets that
 * have not arrived move to the new channel, so that the BSS never sends on two channels at once.
 */
class Bss : public Channel
{
  public:
    /// @return the type
    static TypeId GetTypeId();

    /// The access point's device comes first.
    void Add(Ptr<SteeredDevice> device);
    /// Moves the traffic to this channel, or with NO_CHANNEL holds it back.
    void Tune(int32_t channel);

    /// Pauses the radios of the channels that are not in use, where their clients have associated.
    void PauseUnusedRadios();

    /// Has the access point send with this power on that channel, and each client with at most
    /// this.
    void SetPower(uint32_t channel, double dbm);

    /// @return the channel whose radios take the packets, which is the old one during a switch
    int32_t GetChannelInUse() const
    {
        return m_inUse;
    }

    /// @return whether it is about to leave that channel
    bool IsSwitching() const
    {
        return m_switching;
    }

    /// @return how many clients are not associated on this channel
    uint32_t CountUnassociated(uint32_t channel) const;

    /// @return whether this is the address of a radio of one of its members
    bool HasRadio(Mac48Address address) const;
    /// @return the address of a member's radio on the channel in use; any other as it is
    Mac48Address ToRadio(Mac48Address address) const;
    /// @return the address of the member that has this radio; any other as it is
    Mac48Address FromRadio(Mac48Address address) const;

    /// Gives a packet its BssTag, as it is first handed to a radio.
    void Stamp(Packet& packet, Mac48Address destination);
    /// Counts a packet that its last receiver has acknowledged, and may still hold for reordering.
    void NotifyAcknowledged(const Packet& packet);
    /// Counts a packet that a radio has passed up, unless it was counted when it was acknowledged.
    void NotifyArrived(const Packet& packet);
    /// Reports a packet that a radio has given up, unless it has reached its receiver.
    void NotifyDropped(const Packet& packet, uint32_t bytes);
    /// @return whether a radio has passed up the packet with this tag
    bool HasArrived(const BssTag& tag) const;

    /// @return the number of its members
    std::size_t GetNDevices() const override;
    /// @return the SteeredDevice of the access point for 0, and then those of the clients
    Ptr<NetDevice> GetDevice(std::size_t i) const override;

    /// Is told of each unicast packet once, and of a group packet once for each receiver.
    std::function<void(uint32_t bytes)> onDelivery;
    /// Is told for how much longer some member is sending, whenever one begins to.
    std::function<void(Time duration)> onAirtime;
    std::shared_ptr<RadioParking> parking; //!< For its paused radios; null if they go on listening
    const Link* link{nullptr};             //!< The link whose station its access point is
    uint32_t station{0};                   //!< The number of that station
    bool awaited{false}; //!< It needs no warning that its clients have yet to associate

  private:
    /// How far a packet has come.
    enum Progress : uint8_t
    {
        QUEUED,
        DROPPED,
        ACKNOWLEDGED,
        ARRIVED
    };

    void DoDispose() override;
    /// Calls PauseUnusedRadios again and again.
    void KeepUnusedRadiosPaused();
    void PauseRadios(uint32_t channel);
    /// Parks the radios of the old channel, and unparks those of the new one.
    void MoveToWanted();
    /// Parks the radios of a channel that is not in use, once its clients have associated.
    void ParkRadios(uint32_t channel);
    void NoteRadioState(Time start, Time duration, WifiPhyState state);
    /// Waits until no frame exchange is under way on the old channel, and then switches.
    void ContinueSwitch();
    /// Schedules a step of a switch for each device, in the context of its node.
    void ScheduleForAll(void (SteeredDevice::*step)());
    void Advance(const Packet& packet, Progress progress);

    std::vector<Ptr<SteeredDevice>> m_devices;
    std::map<Mac48Address, const SteeredDevice*> m_owners; //!< Of each radio
    int32_t m_wanted{NO_CHANNEL};
    int32_t m_inUse{NO_CHANNEL};
    bool m_switching{false};
    Time m_sentUntil;                   //!< Up to when onAirtime has been told
    std::vector<double> m_ownPowersDbm; //!< Of each member, before the first SetPower
    uint32_t m_nextSerial{0};
    std::vector<Progress> m_progress; //!< Of each packet, by its serial number
};

} // namespace ns3::ene

#endif // ENE_BSS_H
