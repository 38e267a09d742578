// SPDX-License-Identifier: GPL-2.0-only

#include "ene-bss-helper.h"

#include "ene-bss-isolation.h"
#include "ene-bss-scanner.h"
#include "ene-fixed-rate-manager.h"
#include "ene-steered-device.h"
#include "ene-timeline.h"
#include "ene-warning.h"
#include "ene-wifi-actions.h"
#include "ene-wifi-medium.h"
#include "ene-wifi-rates.h"

#include "ns3/ap-wifi-mac.h"
#include "ns3/he-configuration.h"
#include "ns3/log.h"
#include "ns3/simulator.h"
#include "ns3/ssid.h"
#include "ns3/sta-wifi-mac.h"
#include "ns3/string.h"
#include "ns3/uinteger.h"

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneBssHelper");

namespace
{

/// Looks at each slot boundary whether it is time to stop the simulator.
class SimulatorStopper : public SlotClock::Client
{
  public:
    explicit SimulatorStopper(std::function<bool()> isDue)
        : m_isDue(std::move(isDue))
    {
    }

    void EndHold(uint64_t /* slot */) override
    {
    }

    uint64_t BeginHold(uint64_t slot) override
    {
        if (!m_isDue())
        {
            return slot + 1;
        }
        Simulator::Stop();
        return FOREVER;
    }

  private:
    std::function<bool()> m_isDue;
};

/// Clients that all ask to associate at once collide, and then wait half a second to ask again.
void
DelayAssociation(WifiMac& client, Time delay)
{
    TimeValue scan;
    client.GetAttribute("WaitBeaconTimeout", scan);
    client.SetAttribute("WaitBeaconTimeout", TimeValue(scan.Get() + delay));
}

/**
 * The radios of one node do not hear each other. Where their bands overlap, two beacons that once
 * collide would do so for ever, and no client would associate. So each gets its own interval.
 */
void
StaggerBeacons(WifiMac& accessPoint, int64_t radio)
{
    auto& mac = dynamic_cast<ApWifiMac&>(accessPoint);
    constexpr int64_t TIME_UNIT_US = 1024; // of which the interval must be a multiple
    mac.SetBeaconInterval(mac.GetBeaconInterval() + MicroSeconds(TIME_UNIT_US * radio));
}

/// Refuses a stock device that a BSS cannot steer, and warns of a setting that ns-3 would ignore.
void
CheckBssRadio(const WifiNetDevice& radio, bool ofAccessPoint)
{
    Require(radio.GetNPhys() == 1,
            "a BSS uses one channel at a time, so its devices cannot have several links "
            "(802.11be): make the SpectrumWifiPhyHelper for one link");
    const Ptr<WifiMac> mac = radio.GetMac();
    const bool hasRightMac = ofAccessPoint ? DynamicCast<ApWifiMac>(mac) != nullptr
                                           : DynamicCast<StaWifiMac>(mac) != nullptr;
    Require(hasRightMac,
            "a BSS needs an ns3::ApWifiMac for its access point, and an ns3::StaWifiMac for its "
            "clients");
    Require(mac->GetQosSupported(), "a BSS needs QoS: use 802.11n or later, or set QosSupported");
    const Ptr<HeConfiguration> he = radio.GetHeConfiguration();
    if (he && he->GetGuardInterval() == NanoSeconds(1600) &&
        !DynamicCast<FixedRateManager>(radio.GetRemoteStationManager()))
    {
        Warn("ns-3's rate managers send with a guard interval of 3200ns when HeConfiguration asks "
             "for 1600ns: set its GuardInterval to 800ns or 3200ns");
    }
}

/// Keeps these networks apart on their spectrum channel. @return what ends that
Ptr<BssIsolation>
IsolateNetworks(const std::vector<Ptr<Bss>>& bsses, SpectrumChannel& channel)
{
    const auto isolation = CreateObject<BssIsolation>();
    for (uint32_t n = 0; n < bsses.size(); ++n)
    {
        for (size_t i = 0; i < bsses[n]->GetNDevices(); ++i)
        {
            isolation->Isolate(bsses[n]->GetDevice(i)->GetNode()->GetObject<MobilityModel>(), n);
        }
    }
    // It comes last, so that no other model can undo its loss, and the first is still the user's.
    Ptr<PropagationLossModel> last = channel.GetPropagationLossModel();
    while (last && last->GetNext())
    {
        last = last->GetNext();
    }
    if (last)
    {
        last->SetNext(isolation);
    }
    return isolation;
}

/// @return a monitor for each spectrum channel of these radios
AirMonitors
MonitorChannels(const NetDeviceContainer& radios)
{
    AirMonitors monitors;
    for (auto radio = radios.Begin(); radio != radios.End(); ++radio)
    {
        const auto spectrum = DynamicCast<SpectrumChannel>((*radio)->GetChannel());
        if (spectrum && monitors.count(spectrum) == 0)
        {
            monitors[spectrum] = std::make_shared<AirMonitor>(spectrum);
        }
    }
    return monitors;
}

/// @return a source that makes the scanner of a BSS when it is first asked about that BSS
ExternalLink::BusyTimeSource
MakeBusyTimeSource(const std::vector<Ptr<Bss>>& bsses,
                   const AirMonitors& monitors,
                   const std::vector<uint32_t>& radioOfAction)
{
    std::vector<Ptr<BssScanner>> scanners(bsses.size());
    return [bsses, monitors, scanners, radioOfAction](uint32_t station, uint32_t action) mutable {
        if (!scanners.at(station))
        {
            scanners[station] = Create<BssScanner>(*bsses[station], monitors);
        }
        return scanners[station]->GetBusyTime(radioOfAction.at(action));
    };
}

} // namespace

BssHelper::BssHelper(uint32_t channels, uint32_t widthMhz)
{
    RequireWifiChannels(channels, widthMhz);
    for (uint32_t m = 0; m < channels; ++m)
    {
        m_settings.push_back(GetChannelSettings(m, widthMhz));
    }
    ListPlainActions();
}

BssHelper::BssHelper(std::vector<std::string> settings)
    : m_settings(std::move(settings))
{
    Require(!m_settings.empty(), "a BSS needs at least one channel");
    ListPlainActions();
}

BssHelper::BssHelper(uint32_t channels,
                     const std::vector<uint32_t>& widthsMhz,
                     const std::vector<double>& powersDbm)
    : m_actions(ListWifiActions(channels, widthsMhz, powersDbm)),
      m_hasManyRadios(true)
{
    for (const Action& action : m_actions)
    {
        const uint32_t width = GetWidthMhz(action);
        const std::string setting = GetChannelSettings(action.channel * CHANNEL_MHZ / width, width);
        if (m_settings.empty() || m_settings.back() != setting) // or only the power differs
        {
            m_settings.push_back(setting);
        }
        m_radioOfAction.push_back(m_settings.size() - 1);
    }
}

void
BssHelper::ListPlainActions()
{
    for (uint32_t m = 0; m < m_settings.size(); ++m)
    {
        m_actions.push_back({m});
        m_radioOfAction.push_back(m);
    }
}

BssHelper::~BssHelper() = default;

NetDeviceContainer
BssHelper::AddBss(const WifiHelper& wifi,
                  WifiPhyHelper& phy,
                  const WifiMacHelper& accessPointMac,
                  Ptr<Node> accessPoint,
                  const WifiMacHelper& clientMac,
                  const NodeContainer& clients)
{
    Require(!m_link, "add every BSS before CreateLink");
    Require(accessPoint != nullptr, "a BSS needs an access point");
    const auto bss = CreateObject<Bss>();
    const NodeContainer nodes(accessPoint, clients);
    NetDeviceContainer devices;
    for (uint32_t i = 0; i < nodes.GetN(); ++i)
    {
        const bool isAccessPoint = i == 0;
        const WifiMacHelper& macHelper = isAccessPoint ? accessPointMac : clientMac;
        std::vector<Ptr<WifiNetDevice>> radios;
        for (const std::string& setting : m_settings)
        {
            phy.Set("ChannelSettings", StringValue(setting));
            const auto radio =
                DynamicCast<WifiNetDevice>(wifi.Install(phy, macHelper, nodes.Get(i)).Get(0));
            CheckBssRadio(*radio, isAccessPoint);
            const Ptr<WifiMac> mac = radio->GetMac();
            // Radios may hear an overlapping channel, and must not join the BSS there.
            mac->SetSsid(
                Ssid("ene-" + std::to_string(bss->GetId()) + "-" + std::to_string(radios.size())));
            if (!isAccessPoint)
            {
                // A radio that is not in use must stay associated, however busy its channel.
                constexpr uint32_t MOST_MISSED_BEACONS = 1000000;
                mac->SetAttribute("MaxMissedBeacons", UintegerValue(MOST_MISSED_BEACONS));
                const size_t earlier = m_hasManyRadios ? radios.size() * clients.GetN() : 0;
                DelayAssociation(*mac, MilliSeconds(earlier + i - 1));
            }
            else if (m_hasManyRadios)
            {
                StaggerBeacons(*mac, radios.size());
            }
            radios.push_back(radio);
            m_radios.Add(radio);
        }
        const auto device = CreateObject<SteeredDevice>();
        device->Attach(bss, radios);
        nodes.Get(i)->AddDevice(device);
        devices.Add(device);
    }
    m_bsses.push_back(bss);
    Timeline::Get().WhenBegun([bss] {
        Require(bss->onDelivery != nullptr,
                "a BSS has no link, and so would never send: call BssHelper::CreateLink after "
                "AddBss");
    });
    return devices;
}

NetDeviceContainer
BssHelper::GetRadios() const
{
    return m_radios;
}

Ptr<ExternalLink>
BssHelper::CreateLink(double bestThroughput, Time slotDuration)
{
    Require(!m_bsses.empty(), "add a BSS before CreateLink");
    Require(!m_link, "these BSSs already have their link");
    CheckWifiMedium(m_radios);
    // The script may yet install Wi-Fi devices of its own.
    Timeline::Get().WhenBegun([radios = m_radios] { CheckWifiMedium(radios); });
    NodeContainer accessPoints;
    for (const auto& bss : m_bsses)
    {
        accessPoints.Add(bss->GetDevice(0)->GetNode());
    }
    auto link = CreateObject<ExternalLink>();
    link->GetClock().SetSlotDuration(slotDuration);
    const auto tune = [bsses = m_bsses,
                       actions = m_actions,
                       radios = m_radioOfAction](uint32_t station, int32_t action) {
        if (action == NO_CHANNEL)
        {
            bsses[station]->Tune(NO_CHANNEL);
            return;
        }
        if (!std::isnan(actions[action].powerDbm))
        {
            bsses[station]->SetPower(radios[action], actions[action].powerDbm);
        }
        bsses[station]->Tune(radios[action]);
    };
    link->Attach(accessPoints, m_actions, bestThroughput, tune);
    const AirMonitors monitors = MonitorChannels(m_radios);
    link->SetBusyTimeSource(MakeBusyTimeSource(m_bsses, monitors, m_radioOfAction));
    std::shared_ptr<RadioParking> parking;
    if (m_hasManyRadios && monitors.size() == 1)
    {
        const auto& [channel, monitor] = *monitors.begin();
        parking = std::make_shared<RadioParking>(DynamicCast<SpectrumChannel>(channel), monitor);
    }
    for (uint32_t n = 0; n < m_bsses.size(); ++n)
    {
        m_bsses[n]->onDelivery = [link, n](uint32_t bytes) { link->Deliver(n, bytes); };
        m_bsses[n]->onAirtime = [link, n](Time duration) { link->AddAirtime(n, duration); };
        link->AddAirtime(n, Time(0));
        m_bsses[n]->parking = parking;
        m_bsses[n]->link = PeekPointer(link);
        m_bsses[n]->station = n;
        for (size_t i = 1; i < m_bsses[n]->GetNDevices(); ++i)
        {
            link->AddFollowers(n, m_bsses[n]->GetDevice(i)->GetNode());
        }
    }
    m_link = link;
    return link;
}

void
BssHelper::WaitForAssociation()
{
    Require(m_link != nullptr, "call CreateLink before WaitForAssociation");
    Require(!m_link->GetClock().HasStarted(),
            "a station of this network has started: move WaitForAssociation before Simulator::Run");
    const auto countUnassociated = [this] {
        uint32_t count = 0;
        for (const auto& bss : m_bsses)
        {
            for (uint32_t m = 0; m < m_settings.size(); ++m)
            {
                count += bss->CountUnassociated(m);
            }
        }
        return count;
    };
    const Time limit = Simulator::Now() + Seconds(5);
    const auto isOver = [&] { return countUnassociated() == 0 || Simulator::Now() >= limit; };
    SimulatorStopper stopper(isOver);
    const auto spectrum = DynamicCast<SpectrumChannel>(m_radios.Get(0)->GetChannel());
    const auto isolation =
        m_hasManyRadios && spectrum ? IsolateNetworks(m_bsses, *spectrum) : nullptr;
    Timeline::Get().RunSurvey(m_link->GetClock(), stopper);
    if (isolation)
    {
        isolation->End();
    }
    Require(isOver(),
            "the simulation was stopped before the clients had associated: move Simulator::Stop "
            "after WaitForAssociation, or use EneHelper::StopAfter");
    for (const auto& bss : m_bsses)
    {
        bss->awaited = true;
        if (m_hasManyRadios)
        {
            bss->PauseUnusedRadios();
        }
    }
    NS_LOG_INFO("waited for association until " << Simulator::Now().As(Time::S));
    if (countUnassociated() > 0)
    {
        Warn("some Wi-Fi clients did not associate within five seconds, and carry no traffic until "
             "they do: they may be out of range of their access point");
    }
}

} // namespace ns3::ene
