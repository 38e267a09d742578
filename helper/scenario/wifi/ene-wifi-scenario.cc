// SPDX-License-Identifier: GPL-2.0-only

#include "ene-fixed-rate-manager.h"
#include "ene-wifi-actions.h"
#include "ene-wifi-rates.h"
#include "ene-wlan-scenario.h"

#include "ns3/boolean.h"
#include "ns3/double.h"
#include "ns3/ene-bss-helper.h"
#include "ns3/ene-fast-wifi-helper.h"
#include "ns3/packet-socket-client.h"
#include "ns3/packet-socket-helper.h"
#include "ns3/string.h"
#include "ns3/uinteger.h"
#include "ns3/yans-wifi-helper.h"

#include <cmath>

namespace ns3::ene
{

namespace
{

/// 802.11ax networks in a row. By default each hears its neighbours, but not theirs.
class WifiScenario : public WlanScenario
{
  public:
    static TypeId GetTypeId()
    {
        static TypeId tid = AddToCatalogue(
            "wifi",
            "802.11ax networks in a row, whose access points are the stations",
            TypeId("ns3::ene::WifiScenario")
                .SetParent<Scenario>()
                .SetGroupName("Ene")
                .AddConstructor<WifiScenario>()
                .AddAttribute("Spacing",
                              "From one access point to the next, in metres.",
                              DoubleValue(35),
                              MakeDoubleAccessor(&WifiScenario::m_spacing),
                              MakeDoubleChecker<double>(1, 1e5))
                .AddAttribute("Clients",
                              "Of each access point.",
                              UintegerValue(1),
                              MakeUintegerAccessor(&WifiScenario::m_clients),
                              MakeUintegerChecker<uint32_t>(1, 100))
                .AddAttribute("Distance",
                              "A client's from its access point, in metres.",
                              DoubleValue(6),
                              MakeDoubleAccessor(&WifiScenario::m_distance),
                              MakeDoubleChecker<double>(1, 1e5))
                .AddAttribute("Uplink",
                              "Whether the clients send, and not the access point.",
                              BooleanValue(false),
                              MakeBooleanAccessor(&WifiScenario::m_uplink),
                              MakeBooleanChecker())
                .AddAttribute(
                    "Mcs",
                    "The fixed rate. A run takes the longer, the more packets it carries.",
                    UintegerValue(0),
                    MakeUintegerAccessor(&WifiScenario::m_mcs),
                    MakeUintegerChecker<uint32_t>(0, 11))
                .AddAttribute("ChannelWidth",
                              "The width of each channel in MHz: 20, 40, 80 or 160.",
                              UintegerValue(20),
                              MakeUintegerAccessor(&WifiScenario::m_widthMhz),
                              MakeUintegerChecker<uint32_t>(20, 160))
                .AddAttribute("GuardInterval",
                              "The guard interval of a symbol: 800ns, 1600ns or 3200ns.",
                              TimeValue(NanoSeconds(800)),
                              MakeTimeAccessor(&WifiScenario::m_guard),
                              MakeTimeChecker())
                .AddAttribute("SlotDuration",
                              "In place of the link's, which is too short for Wi-Fi.",
                              TimeValue(MilliSeconds(40)),
                              MakeTimeAccessor(&WifiScenario::m_slot),
                              MakeTimeChecker(MilliSeconds(1))));
        return tid;
    }

    Defaults GetDefaults() const override
    {
        return {4, 2, 150};
    }

    uint64_t GetSampleSlots() const override
    {
        return std::ceil(0.4 / m_slot.GetSeconds());
    }

    bool IsDense() const override
    {
        return false;
    }

    void Build(World& world) override
    {
        RefuseSlotDefault();
        RequireGuardInterval(m_guard.GetNanoSeconds());
        if (GetRequest().fast)
        {
            BuildFast(world);
        }
        else
        {
            BuildPackets(world);
        }
    }

  private:
    Members PlaceNetwork(World& world, uint32_t network) const
    {
        // NetAnim's grid covers only positive coordinates.
        const Vector centre(m_distance + m_spacing * network, m_distance, 0);
        Members members{World::MakeNode(centre), {}};
        for (uint32_t i = 0; i < m_clients; ++i)
        {
            members.clients.Add(
                World::MakeNode(centre + world.DrawPosition(m_distance, m_distance)));
        }
        return members;
    }

    void BuildFast(World& world)
    {
        Require(m_widthMhz == CHANNEL_MHZ,
                "on the fast model of Wi-Fi, the scenario wifi has only a ChannelWidth of 20: use "
                "--link=packet, or the scenario residential with --widths");
        std::vector<Members> networks;
        for (uint32_t n = 0; n < world.GetNStations(); ++n)
        {
            networks.push_back(PlaceNetwork(world, n));
        }
        // These are the power and the loss that ns-3's Yans helpers have by default.
        constexpr double POWER_DBM = 16.0206;
        const auto loss = CreateObject<LogDistancePropagationLossModel>();
        const WifiSettings settings{POWER_DBM,
                                    POWER_DBM,
                                    m_mcs,
                                    static_cast<uint32_t>(m_guard.GetNanoSeconds())};
        InstallFast(world,
                    {world.GetNChannels(), {}, {}, loss, settings},
                    networks,
                    m_uplink,
                    m_slot);
    }

    void BuildPackets(World& world) const
    {
        BssHelper bsses(world.GetNChannels(), m_widthMhz);
        WifiHelper wifi;
        wifi.SetStandard(WIFI_STANDARD_80211ax);
        wifi.SetRemoteStationManager(FixedRateManager::GetTypeId().GetName(),
                                     "DataMode",
                                     StringValue("HeMcs" + std::to_string(m_mcs)),
                                     "ControlMode",
                                     StringValue("OfdmRate6Mbps"));
        wifi.ConfigHeOptions("GuardInterval", TimeValue(m_guard));
        YansWifiPhyHelper phy;
        phy.SetChannel(YansWifiChannelHelper::Default().Create());
        constexpr uint32_t AGGREGATE_BYTES = 4700; // three packets in a frame cost less to simulate
        WifiMacHelper accessPointMac;
        accessPointMac.SetType("ns3::ApWifiMac", "BE_MaxAmsduSize", UintegerValue(AGGREGATE_BYTES));
        WifiMacHelper clientMac;
        clientMac.SetType("ns3::StaWifiMac", "BE_MaxAmsduSize", UintegerValue(AGGREGATE_BYTES));
        const double bitRate = GetHeBitRate(m_mcs, m_widthMhz, m_guard.GetNanoSeconds());

        std::vector<NetDeviceContainer> networks;
        for (uint32_t n = 0; n < world.GetNStations(); ++n)
        {
            const auto [accessPoint, clients] = PlaceNetwork(world, n);
            networks.push_back(
                bsses.AddBss(wifi, phy, accessPointMac, accessPoint, clientMac, clients));
            PacketSocketHelper().Install(NodeContainer(accessPoint, clients));
        }
        constexpr int64_t STREAMS_OF_A_RADIO = 64;
        wifi.AssignStreams(bsses.GetRadios(),
                           world.TakeStreams(STREAMS_OF_A_RADIO * bsses.GetRadios().GetN()));
        world.InstallLink(bsses.CreateLink(bitRate, m_slot));
        bsses.WaitForAssociation();
        for (const NetDeviceContainer& devices : networks)
        {
            AddTraffic(world, devices, bitRate);
        }
    }

    /// Gives each client of a network a flow. @param devices the access point's, then the clients'
    void AddTraffic(World& world, const NetDeviceContainer& devices, double bitRate) const
    {
        for (uint32_t i = 1; i <= m_clients; ++i)
        {
            const Ptr<NetDevice> from = devices.Get(m_uplink ? i : 0);
            const Ptr<NetDevice> to = devices.Get(m_uplink ? 0 : i);
            if (!world.AddFlow(devices.Get(0)->GetNode(), from, to))
            {
                Saturate(from, to, bitRate / m_clients);
            }
        }
    }

    static void Saturate(Ptr<NetDevice> from, Ptr<NetDevice> to, double bitRate)
    {
        constexpr uint32_t BYTES = 1500;
        PacketSocketAddress address;
        address.SetSingleDevice(from->GetIfIndex());
        address.SetPhysicalAddress(to->GetAddress());
        address.SetProtocol(1);
        const auto source =
            CreateObjectWithAttributes<PacketSocketClient>("PacketSize",
                                                           UintegerValue(BYTES),
                                                           "MaxPackets",
                                                           UintegerValue(0),
                                                           "Interval",
                                                           TimeValue(Seconds(8 * BYTES / bitRate)));
        source->SetRemote(address);
        from->GetNode()->AddApplication(source);
    }

    double m_spacing{0};
    uint32_t m_clients{0};
    double m_distance{0};
    bool m_uplink{false};
    uint32_t m_mcs{0};
    uint32_t m_widthMhz{0};
    Time m_guard;
    Time m_slot;
};

} // namespace

NS_OBJECT_ENSURE_REGISTERED(WifiScenario);

} // namespace ns3::ene
