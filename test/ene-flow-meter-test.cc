// SPDX-License-Identifier: GPL-2.0-only

#include "test-bss.h"
#include "test-traffic.h"

#include "ns3/applications-module.h"
#include "ns3/flow-monitor-module.h"
#include "ns3/internet-module.h"
#include "ns3/simple-net-device-helper.h"

using namespace ns3;
using namespace ns3::ene;
using namespace ns3::ene::test;

ENE_SUITE("ene-flow-meter");

namespace
{

/**
 * UDP flows over a link. Site 0 is its gateway or access point, and the others are its stations or
 * clients. Behind each is a host, on a wire that neither loses nor delays.
 */
class FlowSites
{
  public:
    /// @param viaHub whether stations reach each other's hosts through the IP layer of site 0
    FlowSites(const NetDeviceContainer& devices, bool ipv6, bool viaHub)
        : m_ipv6(ipv6)
    {
        Config::SetDefault("ns3::Icmpv6L4Protocol::DAD", BooleanValue(false));
        Config::SetDefault("ns3::Ipv6::IpForward", BooleanValue(true));
        Config::SetDefault("ns3::Ipv6L3Protocol::SendIcmpv6Redirect", BooleanValue(false));
        Config::SetDefault("ns3::FqCoDelQueueDisc::MaxSize", StringValue("40p"));
        const uint32_t sites = devices.GetN();
        for (uint32_t site = 0; site < sites; ++site)
        {
            m_nodes.Add(devices.Get(site)->GetNode());
            m_nodes.Create(1);
        }
        InternetStackHelper stack;
        stack.Install(m_nodes);
        stack.AssignStreams(m_nodes, 1000);
        const std::vector<Address> onLink = Assign(devices, 100);
        SimpleNetDeviceHelper wires;
        wires.SetNetDevicePointToPointMode(true);
        wires.SetQueue("ns3::DropTailQueue", "MaxSize", StringValue("10000p"));
        for (uint32_t site = 0; site < sites; ++site)
        {
            const NetDeviceContainer wire =
                wires.Install(NodeContainer(m_nodes.Get(2 * site), m_nodes.Get(2 * site + 1)));
            wire.Get(0)->SetMtu(devices.Get(0)->GetMtu());
            wire.Get(1)->SetMtu(devices.Get(0)->GetMtu());
            const std::vector<Address> onWire = Assign(wire, site);
            m_addresses.push_back(onLink[site]);
            m_addresses.push_back(onWire[1]);
            AddRoute(2 * site + 1, 100, onWire[0]);
            for (uint32_t other = 0; other < sites; ++other)
            {
                if (other != site)
                {
                    AddRoute(2 * site + 1, other, onWire[0]);
                    AddRoute(2 * site, other, onLink[viaHub && site > 0 ? 0 : other]);
                }
            }
        }
        m_monitor = m_helper.InstallAll();
    }

    /// @param from, to twice the site, plus 1 for the host behind it
    void AddFlow(uint32_t from,
                 uint32_t to,
                 uint32_t bytes,
                 uint32_t packets,
                 Time gap,
                 Time start = MilliSeconds(50))
    {
        const uint16_t port = FIRST_PORT + m_flows.size();
        const Address address =
            m_ipv6 ? Address(Inet6SocketAddress(Ipv6Address::ConvertFrom(m_addresses[to]), port))
                   : Address(InetSocketAddress(Ipv4Address::ConvertFrom(m_addresses[to]), port));
        const auto socket = Socket::CreateSocket(m_nodes.Get(from), UdpSocketFactory::GetTypeId());
        for (uint32_t i = 0; i < packets; ++i)
        {
            Simulator::ScheduleWithContext(m_nodes.Get(from)->GetId(), start + gap * i, [=] {
                socket->SendTo(Create<Packet>(bytes), 0, address);
            });
        }
        const auto sink =
            PacketSinkHelper("ns3::UdpSocketFactory", address).Install(m_nodes.Get(to)).Get(0);
        m_flows.push_back({from / 2, to / 2, bytes, DynamicCast<PacketSink>(sink)});
    }

    /// Adds flows between different sites, of which about half have fragments.
    void AddRandomFlows(uint32_t count, uint32_t packets, UniformRandomVariable& random)
    {
        while (m_flows.size() < count)
        {
            const uint32_t from = PickAny(m_nodes.GetN(), random);
            const uint32_t to = PickAny(m_nodes.GetN(), random);
            const uint32_t bytes = 1 + PickAny(PickAny(3, random) == 0 ? 1400 : 7000, random);
            const Time gap = MicroSeconds(200 + PickAny(4000, random));
            if (from / 2 != to / 2)
            {
                AddFlow(from, to, bytes, packets, gap);
            }
        }
    }

    /// @return what FlowMonitor and the sinks have of the flows that @p selects by their two sites
    TrafficFigures Sum(const std::function<bool(uint32_t, uint32_t)>& selects)
    {
        TrafficFigures sum;
        Time delays;
        for (const auto& [id, stats] : m_monitor->GetFlowStats())
        {
            const uint16_t port = m_ipv6
                                      ? DynamicCast<Ipv6FlowClassifier>(m_helper.GetClassifier6())
                                            ->FindFlow(id)
                                            .destinationPort
                                      : DynamicCast<Ipv4FlowClassifier>(m_helper.GetClassifier())
                                            ->FindFlow(id)
                                            .destinationPort;
            if (const Flow& flow = m_flows.at(port - FIRST_PORT); selects(flow.from, flow.to))
            {
                const uint64_t received = flow.sink->GetTotalRx() / flow.bytes;
                sum.offeredBytes += stats.txBytes;
                sum.deliveredBytes += received * (flow.bytes + (m_ipv6 ? 48 : 28));
                sum.deliveredPackets += stats.rxPackets;
                delays += stats.delaySum;
            }
        }
        sum.droppedBytes = sum.offeredBytes - sum.deliveredBytes;
        sum.delayMean = delays.GetSeconds() / sum.deliveredPackets;
        return sum;
    }

  private:
    static constexpr uint16_t FIRST_PORT = 100;

    struct Flow
    {
        uint32_t from; //!< A site
        uint32_t to;
        uint32_t bytes;
        Ptr<PacketSink> sink;
    };

    static Ipv4Address GetPrefix4(uint32_t subnet)
    {
        return Ipv4Address(("10.1." + std::to_string(subnet) + ".0").c_str());
    }

    static Ipv6Address GetPrefix6(uint32_t subnet)
    {
        return {("fd00:1:" + std::to_string(subnet) + "::").c_str()};
    }

    std::vector<Address> Assign(const NetDeviceContainer& devices, uint32_t subnet) const
    {
        std::vector<Address> addresses;
        if (m_ipv6)
        {
            const auto all = Ipv6AddressHelper(GetPrefix6(subnet), Ipv6Prefix(64)).Assign(devices);
            for (uint32_t i = 0; i < all.GetN(); ++i)
            {
                addresses.emplace_back(all.GetAddress(i, 1));
            }
            return addresses;
        }
        const auto all = Ipv4AddressHelper(GetPrefix4(subnet), "255.255.255.0").Assign(devices);
        for (uint32_t i = 0; i < all.GetN(); ++i)
        {
            addresses.emplace_back(all.GetAddress(i));
        }
        return addresses;
    }

    /// Routes a subnet over the node's first interface.
    void AddRoute(uint32_t node, uint32_t subnet, const Address& nextHop) const
    {
        if (m_ipv6)
        {
            Ipv6StaticRoutingHelper()
                .GetStaticRouting(m_nodes.Get(node)->GetObject<Ipv6>())
                ->AddNetworkRouteTo(GetPrefix6(subnet),
                                    Ipv6Prefix(64),
                                    Ipv6Address::ConvertFrom(nextHop),
                                    1);
            return;
        }
        Ipv4StaticRoutingHelper()
            .GetStaticRouting(m_nodes.Get(node)->GetObject<Ipv4>())
            ->AddNetworkRouteTo(GetPrefix4(subnet),
                                "255.255.255.0",
                                Ipv4Address::ConvertFrom(nextHop),
                                1);
    }

    bool m_ipv6;
    NodeContainer m_nodes; //!< Each site, and then its host
    std::vector<Address> m_addresses;
    std::vector<Flow> m_flows;
    FlowMonitorHelper m_helper;
    Ptr<FlowMonitor> m_monitor;
};

/// @return how the figures differ once all queues are empty. A loss that is left empty does not
std::string
ListDifferences(int round, const TrafficFigures& seen, const TrafficFigures& want)
{
    std::ostringstream text;
    const auto compare = [&](const char* name, double a, double b) {
        if (!(std::abs(a - b) <= 1e-6 * b) && !(std::isnan(a) && std::isnan(b)))
        {
            text << "round " << round << ": " << name << " is " << a << ", not " << b << "; ";
        }
    };
    compare("offered", seen.offeredBytes, want.offeredBytes);
    compare("delivered", seen.deliveredBytes, want.deliveredBytes);
    compare("packets", seen.deliveredPackets, want.deliveredPackets);
    compare("delay", seen.delayMean, want.delayMean);
    if (!std::isnan(seen.loss))
    {
        compare("dropped", seen.droppedBytes, want.droppedBytes);
    }
    return text.str();
}

} // namespace

ENE_TEST(RandomFlowsOnTdmaAgreeWithFlowMonitorAndTheSinks)
{
    const auto random = MakeRandom();
    RewardGoodput();
    int64_t dropped = 0;
    int64_t delivered = 0;
    for (int round = 0; round < 16; ++round)
    {
        const uint32_t stations = 2 + PickAny(3, *random);
        Config::SetDefault("ns3::ene::TdmaNetDevice::MaxRetries", UintegerValue(2 + round % 3));
        Config::SetDefault("ns3::ene::TdmaLink::AckLoss", DoubleValue(random->GetValue(0, 0.2)));
        Network network(Network::TABLE, Rows(stations, {0.9, random->GetValue(0.3, 0.6)}));
        network.helper.SetPolicy("random");
        network.Install();
        FlowSites sites(network.devices, round % 2 == 1, round % 4 >= 2);
        sites.AddRandomFlows(5, 80, *random);
        const Ptr<Meter> meter = network.helper.EnableMeter();
        network.Run(3000);
        const Measurement m = meter->GetWholeRun();
        for (uint32_t site = 1; site <= stations; ++site)
        {
            const Traffic& seen = m.stationTraffic.at(site - 1);
            const auto up = sites.Sum([site](uint32_t from, uint32_t) { return from == site; });
            const auto down =
                sites.Sum([site](uint32_t from, uint32_t to) { return from == 0 && to == site; });
            EXPECT_EQ(ListDifferences(round, seen.uplink, up), "");
            EXPECT_EQ(ListDifferences(round, seen.downlink, down), "");
        }
        EXPECT(!std::isnan(m.traffic.both.loss));
        dropped += m.traffic.both.droppedBytes;
        delivered += m.traffic.both.deliveredBytes;
        Simulator::Destroy();
    }
    EXPECT(dropped > delivered / 10 && delivered > dropped / 10);
}

ENE_TEST(RandomFlowsOnWifiAgreeOrLeaveTheLossEmpty)
{
    const auto random = MakeRandom();
    Config::SetDefault("ns3::WifiMacQueue::MaxSize", StringValue("30p"));
    int64_t dropped = 0;
    int empty = 0;
    constexpr int ROUNDS = 12;
    for (int round = 0; round < ROUNDS; ++round)
    {
        TestBss bss(1 + round % 3, "HeMcs3");
        FlowSites sites(bss.devices, round % 2 == 1, round % 4 >= 2);
        bss.bsses.WaitForAssociation();
        bss.Hop(3);
        sites.AddRandomFlows(3, 50, *random);
        const Ptr<Meter> meter = Meter::Attach(bss.link);
        Simulator::Stop(Seconds(6));
        Simulator::Run();
        const Traffic seen = meter->GetWholeRun().traffic;
        const auto up = sites.Sum([](uint32_t from, uint32_t) { return from > 0; });
        const auto down = sites.Sum([](uint32_t from, uint32_t) { return from == 0; });
        EXPECT_EQ(ListDifferences(round, seen.uplink, up), "");
        EXPECT_EQ(ListDifferences(round, seen.downlink, down), "");
        const bool isEmpty = std::isnan(seen.both.loss);
        EXPECT_EQ(Count(TakeWarnings(), "sent packets to each other"), isEmpty);
        empty += isEmpty;
        dropped += isEmpty ? 0 : seen.both.droppedBytes;
        Simulator::Destroy();
    }
    EXPECT(dropped > 0 && empty > 0 && empty < ROUNDS);
}

ENE_TEST(FragmentsOfWifiItselfLeaveTheFiguresEmpty)
{
    Config::SetDefault("ns3::WifiRemoteStationManager::FragmentationThreshold", UintegerValue(600));
    Config::SetDefault("ns3::WifiMac::BE_MaxAmpduSize", UintegerValue(0));
    WifiHelper wifi;
    wifi.SetStandard(WIFI_STANDARD_80211n); // later ones have block acks, and so no fragments
    wifi.SetRemoteStationManager("ns3::ConstantRateWifiManager", "DataMode", StringValue("HtMcs3"));
    YansWifiPhyHelper phy;
    phy.SetChannel(YansWifiChannelHelper::Default().Create());
    WifiMacHelper accessPointMac;
    accessPointMac.SetType("ns3::ApWifiMac");
    WifiMacHelper clientMac;
    clientMac.SetType("ns3::StaWifiMac");
    BssHelper bsses(1);
    const Ptr<Node> accessPoint = MakeNodes({0}).Get(0);
    FlowSites sites(bsses.AddBss(wifi, phy, accessPointMac, accessPoint, clientMac, MakeNodes({3})),
                    false,
                    false);
    wifi.AssignStreams(bsses.GetRadios(), 0);
    const Ptr<Link> link = bsses.CreateLink(1e7, MilliSeconds(100));
    bsses.WaitForAssociation();
    accessPoint->AddApplication(CreateObjectWithAttributes<ChannelAccessApplication>(
        "Policy",
        PointerValue(CreateObject<ScriptedPolicy>(std::vector<Hold>{{0, FOREVER}}))));
    sites.AddFlow(2, 0, 1000, 5, MilliSeconds(30));
    const Ptr<Meter> meter = Meter::Attach(link);
    Simulator::Stop(Seconds(1));
    Simulator::Run();
    const TrafficFigures seen = meter->GetWholeRun().traffic.uplink;
    EXPECT_EQ(seen.offeredBytes, 5 * 1028);
    EXPECT_EQ(sites.Sum([](uint32_t, uint32_t) { return true; }).deliveredBytes, 5 * 1028);
    // Whether ns-3 cuts such packets, and whether they then lose their tags, depends on its
    // release.
    const bool followed = seen.deliveredBytes == seen.offeredBytes;
    EXPECT_EQ(std::isnan(seen.goodput) && std::isnan(seen.loss), !followed);
    EXPECT_EQ(Count(TakeWarnings(), "are left empty"), !followed);
}

ENE_TEST(DatagramIsLostIfItsReceiverGivesUpWaiting)
{
    for (const bool ipv6 : {false, true})
    {
        for (const int timeout : {300, 1000})
        {
            Config::SetDefault(ipv6 ? "ns3::Ipv6ExtensionFragment::FragmentExpirationTimeout"
                                    : "ns3::Ipv4L3Protocol::FragmentExpirationTimeout",
                               TimeValue(MilliSeconds(timeout)));
            // The first datagram resolves the address. The second needs two frames, and the
            // station pauses for 400 ms between them.
            Network network(Network::TABLE, Rows(1, {1}));
            network.Script(0, {{0, 76}, {NO_CHANNEL, 200}, {0, FOREVER}});
            FlowSites sites(network.devices, ipv6, false);
            sites.AddFlow(2, 0, 100, 1, Time());
            sites.AddFlow(2, 0, 20000, 1, Time(), MilliSeconds(150));
            const Ptr<Meter> meter = network.helper.EnableMeter();
            network.Run(400);
            const TrafficFigures want = sites.Sum([](uint32_t, uint32_t) { return true; });
            EXPECT_EQ(want.deliveredPackets, timeout > 400 ? 2 : 1);
            EXPECT_EQ(ListDifferences(timeout, meter->GetWholeRun().traffic.uplink, want), "");
            Simulator::Destroy();
        }
    }
}

ENE_TEST(PacketsThatNeighbourDiscoveryHoldsBackCountOnce)
{
    Network network(Network::TABLE, Rows(1, {1}));
    network.Script(0, {{0, FOREVER}});
    FlowSites sites(network.devices, true, false);
    sites.AddFlow(2, 0, 100, 2, Time());
    sites.AddFlow(2, 0, 200, 2, Time(), MilliSeconds(100));
    const Ptr<Meter> meter = network.helper.EnableMeter();
    // The answer is lost, and the entry turns stale while packets wait in it. They go after a
    // probe.
    const auto errors = CreateObject<ReceiveListErrorModel>();
    errors->SetList({0});
    network.devices.Get(1)->SetAttribute("ReceiveErrorModel", PointerValue(errors));
    Simulator::Schedule(MicroSeconds(50100), [&network] {
        network.stations.Get(0)
            ->GetObject<Ipv6L3Protocol>()
            ->GetInterface(1)
            ->GetNdiscCache()
            ->Lookup(
                network.devices.Get(0)->GetNode()->GetObject<Ipv6>()->GetAddress(1, 1).GetAddress())
            ->MarkStale(network.devices.Get(0)->GetAddress());
    });
    network.Run(5000);
    const TrafficFigures want = sites.Sum([](uint32_t, uint32_t) { return true; });
    EXPECT_EQ(want.deliveredPackets, 4);
    EXPECT_GE(want.delayMean, 1);
    EXPECT_EQ(ListDifferences(0, meter->GetWholeRun().traffic.uplink, want), "");
}

ENE_TEST(PacketsForANeighbourThatNeverAnswersAreLost)
{
    for (const bool ipv6 : {false, true})
    {
        for (const uint32_t to : {2, 3}) // the station, and the host behind it
        {
            Network network(Network::TABLE, Rows(1, {0}));
            network.Script(0, {{0, FOREVER}});
            FlowSites sites(network.devices, ipv6, false);
            sites.AddFlow(0, to, 2000, 10, MilliSeconds(100));
            sites.AddFlow(2, 0, 100, 10, MilliSeconds(100));
            const Ptr<Judge> judge = network.RunJudged(3500);
            const Traffic seen = judge->Measure(judge->GetWholeRun()).traffic;
            EXPECT_EQ(seen.uplink.loss, 1);
            EXPECT(to == 2 ? seen.downlink.loss == 1 : std::isnan(seen.downlink.loss));
            EXPECT_EQ(Count(judge->GetNote(), "downlink loss is left empty"), to == 3);
        }
    }
}

ENE_TEST(NoteSaysWhenPacketsGoBeyondTheLink)
{
    for (const auto& [from, to] : {std::pair{2, 4}, {2, 1}, {3, 0}, {0, 5}})
    {
        Network network(Network::TABLE, Rows(2, {1}));
        network.helper.SetPolicy("random");
        network.Install();
        FlowSites sites(network.devices, false, false);
        sites.AddFlow(from, to, 100, 3, MilliSeconds(10));
        EXPECT_EQ(Count(network.RunJudged(200)->GetNote(), "other networks"), to != 4);
    }
}
