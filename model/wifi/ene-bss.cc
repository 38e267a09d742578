// SPDX-License-Identifier: GPL-2.0-only

#include "ene-bss.h"

#include "ene-steered-device.h"
#include "ene-traffic-tag.h"
#include "ene-warning.h"

#include "ns3/log.h"
#include "ns3/node.h"
#include "ns3/simulator.h"
#include "ns3/wifi-phy-state-helper.h"
#include "ns3/wifi-phy.h"

#include <algorithm>
#include <utility>

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneBss");
NS_OBJECT_ENSURE_REGISTERED(Bss);

namespace
{

/// Serial numbers begin again after so many packets, which is far more than the queues hold.
constexpr uint32_t N_SERIALS = 1 << 20;
/// A pause is renewed at this interval, and lasts twice as long.
constexpr int64_t RENEWAL_MILLISECONDS = 50;

} // namespace

TypeId
Bss::GetTypeId()
{
    static TypeId tid = TypeId("ns3::ene::Bss").SetParent<Channel>().SetGroupName("Ene");
    return tid;
}

void
Bss::Add(Ptr<SteeredDevice> device)
{
    if (m_devices.empty())
    {
        Simulator::ScheduleNow(&Bss::KeepUnusedRadiosPaused, this);
    }
    m_devices.push_back(device);
    for (const auto& radio : device->GetRadios())
    {
        m_owners[radio->GetAddress()] = PeekPointer(device);
        radio->GetDevice()->GetPhy()->GetState()->TraceConnectWithoutContext(
            "State",
            MakeCallback(&Bss::NoteRadioState, this));
    }
}

void
Bss::NoteRadioState(Time start, Time duration, WifiPhyState state)
{
    const Time end = start + duration;
    if (state == WifiPhyState::TX && end > m_sentUntil && onAirtime)
    {
        onAirtime(end - Max(start, m_sentUntil));
        m_sentUntil = end;
    }
}

void
Bss::SetPower(uint32_t channel, double dbm)
{
    for (size_t i = 0; i < m_devices.size(); ++i)
    {
        const Ptr<WifiPhy> radio = m_devices[i]->GetRadios()[channel]->GetDevice()->GetPhy();
        if (i == m_ownPowersDbm.size())
        {
            m_ownPowersDbm.push_back(radio->GetTxPowerStart());
        }
        const double power = i == 0 ? dbm : std::min(dbm, m_ownPowersDbm[i]);
        radio->SetTxPowerStart(power);
        radio->SetTxPowerEnd(power);
    }
}

uint32_t
Bss::CountUnassociated(uint32_t channel) const
{
    const BssRadio& accessPoint = *m_devices[0]->GetRadios()[channel];
    return std::count_if(m_devices.begin() + 1, m_devices.end(), [&](const auto& client) {
        return !accessPoint.IsAssociatedWith(*client->GetRadios()[channel]);
    });
}

void
Bss::PauseUnusedRadios()
{
    for (uint32_t m = 0; m < m_devices[0]->GetRadios().size(); ++m)
    {
        if (static_cast<int32_t>(m) != m_inUse && CountUnassociated(m) == 0)
        {
            PauseRadios(m);
            ParkRadios(m);
        }
    }
}

void
Bss::KeepUnusedRadiosPaused()
{
    PauseUnusedRadios();
    for (const auto& device : m_devices)
    {
        device->RefillSoon(); // as a MAC drops the packets of a client that has yet to associate
    }
    Simulator::Schedule(MilliSeconds(RENEWAL_MILLISECONDS), &Bss::KeepUnusedRadiosPaused, this);
}

void
Bss::PauseRadios(uint32_t channel)
{
    for (const auto& device : m_devices)
    {
        device->GetRadios()[channel]->Pause(MilliSeconds(2 * RENEWAL_MILLISECONDS));
    }
}

void
Bss::ParkRadios(uint32_t channel)
{
    if (parking && CountUnassociated(channel) == 0)
    {
        for (const auto& device : m_devices)
        {
            parking->Park(*device->GetRadios()[channel]->GetDevice());
        }
    }
}

void
Bss::MoveToWanted()
{
    NS_LOG_INFO("BSS " << GetId() << " moves from channel " << m_inUse << " to " << m_wanted);
    if (m_inUse != NO_CHANNEL && m_inUse != m_wanted)
    {
        ParkRadios(m_inUse);
    }
    m_inUse = m_wanted;
    m_switching = false;
    if (parking && m_inUse != NO_CHANNEL)
    {
        for (const auto& device : m_devices)
        {
            parking->Unpark(*device->GetRadios()[m_inUse]->GetDevice());
        }
    }
}

void
Bss::Tune(int32_t channel)
{
    if (channel != NO_CHANNEL && !awaited)
    {
        awaited = true;
        if (CountUnassociated(channel) > 0)
        {
            Warn("a Wi-Fi network starts before its clients have associated, so it loses packets "
                 "at first: call BssHelper::WaitForAssociation after CreateLink");
        }
    }
    m_wanted = channel;
    if (m_wanted != m_inUse && !m_switching)
    {
        m_switching = true;
        ContinueSwitch();
    }
}

void
Bss::ContinueSwitch()
{
    if (m_inUse != NO_CHANNEL)
    {
        PauseRadios(m_inUse); // each time, as an exchange that begins with an RTS ends the pause
        Time wait = Time::Max();
        for (const auto& device : m_devices)
        {
            wait = Min(wait, device->GetRadios()[m_inUse]->GetTimeLeftInExchange().value_or(wait));
        }
        if (wait != Time::Max())
        {
            Simulator::Schedule(wait, &Bss::ContinueSwitch, this);
            return;
        }
        ScheduleForAll(&SteeredDevice::StopReordering);
        ScheduleForAll(&SteeredDevice::WithdrawPackets);
    }
    Simulator::ScheduleNow(&Bss::MoveToWanted, this);
    ScheduleForAll(&SteeredDevice::Resume);
}

void
Bss::ScheduleForAll(void (SteeredDevice::*step)())
{
    for (const auto& device : m_devices)
    {
        Simulator::ScheduleWithContext(device->GetNode()->GetId(), Time(0), step, device);
    }
}

void
Bss::Stamp(Packet& packet, Mac48Address destination)
{
    BssTag tag;
    tag.serial = m_nextSerial % N_SERIALS;
    ++m_nextSerial;
    tag.group = destination.IsGroup();
    tag.queuedAt = Simulator::Now();
    packet.ReplacePacketTag(tag);
    m_progress.resize(std::max<size_t>(m_progress.size(), tag.serial + 1));
    m_progress[tag.serial] = QUEUED;
}

void
Bss::NotifyAcknowledged(const Packet& packet)
{
    Advance(packet, ACKNOWLEDGED);
}

void
Bss::NotifyArrived(const Packet& packet)
{
    Advance(packet, ARRIVED);
}

void
Bss::NotifyDropped(const Packet& packet, uint32_t bytes)
{
    BssTag tag;
    const bool stamped = packet.PeekPacketTag(tag) && tag.serial < m_progress.size();
    if (stamped && m_progress[tag.serial] == QUEUED)
    {
        m_progress[tag.serial] = DROPPED;
        TrafficTag::Report(packet, PacketReport::DROPPED, bytes);
    }
}

void
Bss::Advance(const Packet& packet, Progress progress)
{
    bool counts = progress == ARRIVED; // a packet that came in fragments has lost its tag
    BssTag tag;
    const bool stamped = packet.PeekPacketTag(tag) && tag.serial < m_progress.size();
    if (stamped)
    {
        Progress& known = m_progress[tag.serial];
        counts = tag.group ? progress == ARRIVED : known < ACKNOWLEDGED;
        if (known == DROPPED) // the sender has missed the acknowledgement
        {
            TrafficTag::Report(packet, PacketReport::RECOVERED, packet.GetSize());
        }
        if (progress == ARRIVED && known != ARRIVED)
        {
            TrafficTag::Report(packet, PacketReport::DELIVERED, packet.GetSize());
        }
        known = std::max(known, progress);
    }
    if (counts && onDelivery)
    {
        onDelivery(packet.GetSize());
    }
}

bool
Bss::HasArrived(const BssTag& tag) const
{
    return tag.serial < m_progress.size() && m_progress[tag.serial] == ARRIVED;
}

bool
Bss::HasRadio(Mac48Address address) const
{
    return m_owners.count(address) > 0;
}

Mac48Address
Bss::ToRadio(Mac48Address address) const
{
    const auto owner = m_owners.find(address);
    return owner == m_owners.end() ? address : owner->second->GetRadios().at(m_inUse)->GetAddress();
}

Mac48Address
Bss::FromRadio(Mac48Address address) const
{
    const auto owner = m_owners.find(address);
    return owner == m_owners.end() ? address
                                   : Mac48Address::ConvertFrom(owner->second->GetAddress());
}

std::size_t
Bss::GetNDevices() const
{
    return m_devices.size();
}

Ptr<NetDevice>
Bss::GetDevice(std::size_t i) const
{
    return m_devices.at(i);
}

void
Bss::DoDispose()
{
    m_devices.clear();
    m_owners.clear();
    onDelivery = nullptr;
    onAirtime = nullptr;
    parking = nullptr;
    link = nullptr;
    Channel::DoDispose();
}

} // namespace ns3::ene
