// SPDX-License-Identifier: GPL-2.0-only

/// @file
/// The fast model of Wi-Fi in a script, on cases whose answers are known.

#include "ene-csma-model.h"
#include "test-support.h"

#include "ns3/propagation-loss-model.h"

using namespace ns3;
using namespace ns3::ene;
using namespace ns3::ene::test;

ENE_SUITE("ene-fast-wifi");

namespace
{

/// 42 packets take 3675.2 us at MCS 11. SIFS, Block Ack, AIFS and the mean backoff add 158.5 us.
constexpr double LONE_FAST_MBPS = 42 * 12000 / (3675.2 + 158.5);

/// The answers of these tests leave out beacons.
WifiSettings
MakeTextbookSettings()
{
    WifiSettings settings;
    settings.beacons = false;
    return settings;
}

/// Networks whose nodes hear each other only where a test says so.
struct FastNetworks
{
    explicit FastNetworks(uint32_t channels = 1)
        : loss(CreateObject<MatrixPropagationLossModel>()),
          fast(channels, {}, {}, loss, MakeTextbookSettings())
    {
        fast.AssignStreams(1);
    }

    void Connect(Ptr<Node> a, Ptr<Node> b, double lossDb) const
    {
        loss->SetLoss(a->GetObject<MobilityModel>(), b->GetObject<MobilityModel>(), lossDb);
    }

    /// Adds a network whose nodes all hear each other well.
    void Add(uint32_t clientCount = 1)
    {
        const NodeContainer nodes = MakeNodes(std::vector<double>(1 + clientCount));
        NodeContainer own;
        for (uint32_t i = 1; i <= clientCount; ++i)
        {
            own.Add(nodes.Get(i));
            for (uint32_t other = 0; other < i; ++other)
            {
                Connect(nodes.Get(i), nodes.Get(other), 50);
            }
        }
        accessPoints.Add(nodes.Get(0));
        clients.Add(own);
        fast.AddBss(nodes.Get(0), own);
    }

    /// Adds so many networks, in which the access point always has something to send.
    void AddSaturated(uint32_t count)
    {
        for (uint32_t n = 0; n < count; ++n)
        {
            Add();
            fast.Saturate(accessPoints.Get(n), clients.Get(n));
        }
    }

    void Install(const std::string& policy = "fixed[Channel=0]")
    {
        helper.UseLink(fast.CreateLink(MilliSeconds(50)));
        helper.SetPolicy(policy);
        applications = helper.Install(accessPoints);
        helper.AssignStreams(2);
    }

    Measurement Run(uint64_t slots)
    {
        helper.StopAfter(slots);
        const Ptr<Meter> meter = Meter::Attach(helper.GetLink());
        Simulator::Run();
        Simulator::Destroy();
        return meter->GetWholeRun();
    }

    Ptr<MatrixPropagationLossModel> loss;
    FastWifiHelper fast;
    EneHelper helper;
    NodeContainer accessPoints;
    NodeContainer clients;
    ApplicationContainer applications;
};

} // namespace

ENE_TEST(TheFastModelMeetsBianchisFigures)
{
    // These are the figures of ns-3's wifi-bianchi.cc for HeMcs11 at 20 MHz. As there, no packet
    // is ever given up.
    for (const auto& [senders, mbps] :
         {std::pair{5U, 43.0043}, {10U, 41.0039}, {20U, 38.5865}, {50U, 34.8154}})
    {
        WifiSettings settings = MakeTextbookSettings();
        settings.maxAmpduBytes = 0;
        const uint32_t radios = senders + 1;
        CsmaModel model(settings,
                        1,
                        {radios},
                        std::vector<float>(size_t{radios} * radios, 1e-5),
                        1);
        model.SetMostAttempts(UINT32_MAX);
        for (uint32_t client = 1; client <= senders; ++client)
        {
            model.AddFlow(client, {0, 1500});
        }
        model.Tune(0, Action());
        model.RunUntil(Seconds(10).GetNanoSeconds());
        const double total = 8e-7 * model.TakeTotals(0).bytes;
        std::cout << senders << " senders: " << total << " Mb/s\n";
        EXPECT_NEAR(total / mbps, 1, 0.03);
    }
}

ENE_TEST(TheMiddleOfAChainOfThreeStarves)
{
    FastNetworks world;
    world.AddSaturated(3);
    world.Connect(world.accessPoints.Get(0), world.accessPoints.Get(1), 90);
    world.Connect(world.accessPoints.Get(1), world.accessPoints.Get(2), 90);
    world.Install();
    const std::vector<double> rates = world.Run(400).throughputs;
    // Komondor has 131.0, 1.2 and 131.1 Mb/s, with frames that are half as long again.
    EXPECT_GE(rates[0] / 1e6, 0.93 * LONE_FAST_MBPS);
    EXPECT_LE(rates[1] / 1e6, 0.07 * LONE_FAST_MBPS);
    EXPECT_GE(rates[2] / 1e6, 0.93 * LONE_FAST_MBPS);
}

ENE_TEST(ExposedSendersShareAndHiddenOnesDestroy)
{
    FastNetworks exposed;
    exposed.AddSaturated(2);
    exposed.Connect(exposed.accessPoints.Get(0), exposed.accessPoints.Get(1), 101); // -81 dBm
    exposed.Install();
    // They take turns, but both get through when their backoffs end together: one time in 16.
    EXPECT_NEAR(exposed.Run(400).throughput / 1e6 / LONE_FAST_MBPS, 1.07, 0.03);

    FastNetworks hidden;
    hidden.AddSaturated(2);
    hidden.Connect(hidden.accessPoints.Get(1), hidden.clients.Get(0), 55);
    hidden.Install();
    const std::vector<double> rates = hidden.Run(400).throughputs;
    EXPECT_LE(rates[0] / 1e6, 0.05 * LONE_FAST_MBPS);
    EXPECT_GE(rates[1] / 1e6, 0.9 * LONE_FAST_MBPS);
}

ENE_TEST(InterferenceAddsUp)
{
    // The client gets -52 dBm, and at MCS 11 loses half of its packets at -85.5 dBm. One hidden
    // sender and the noise make -89.2 dBm, and six make -82.9.
    for (const uint32_t hiddenSenders : {1, 6})
    {
        FastNetworks world;
        world.AddSaturated(1 + hiddenSenders);
        world.Connect(world.accessPoints.Get(0), world.clients.Get(0), 71.99);
        for (uint32_t n = 1; n <= hiddenSenders; ++n)
        {
            world.Connect(world.accessPoints.Get(n), world.clients.Get(0), 111);
        }
        world.Install();
        const double share = world.Run(100).throughputs[0] / 1e6 / LONE_FAST_MBPS;
        EXPECT_NEAR(share, hiddenSenders == 1 ? 1 : 0, hiddenSenders == 1 ? 0.01 : 0.1);
    }
}

ENE_TEST(ALonePacketWaitsOnlyForItsOwnFrame)
{
    FastNetworks world;
    world.Add();
    world.Install();
    world.fast.AddFlow(world.clients.Get(0), world.accessPoints.Get(0), 1000, [] {
        return 0.0123;
    });
    const Measurement run = world.Run(200);
    EXPECT_EQ(run.traffic.uplink.deliveredPackets, 812); // The 813th comes 0.1 ms before the end.
    EXPECT_EQ(run.traffic.downlink.offeredBytes, 0);
    EXPECT_EQ(run.traffic.both.loss, 0);
    EXPECT_NEAR(run.traffic.both.delayMean, 44e-6 + 5 * 13.6e-6, 1e-8);
    EXPECT_NEAR(run.throughput, run.traffic.both.goodput, 1e-3);
}

ENE_TEST(AFullQueueDelaysAsLittlesLawSays)
{
    FastNetworks world;
    world.Add();
    world.fast.AddFlow(world.accessPoints.Get(0), world.clients.Get(0), 1500, [] { return 4e-5; });
    world.Install();
    const TrafficFigures traffic = world.Run(200).traffic.downlink;
    EXPECT_NEAR(traffic.goodput / 1e6 / LONE_FAST_MBPS, 1, 0.01);
    EXPECT_NEAR(traffic.loss, 1 - LONE_FAST_MBPS / 300, 0.01);
    EXPECT_NEAR(traffic.delayMean, 500 * 12000 / traffic.goodput, 0.002);
}

ENE_TEST(EveryPacketOfARandomWorldIsAccountedFor)
{
    const auto random = MakeRandom();
    for (int repeat = 0; repeat < 10; ++repeat)
    {
        const auto loss = CreateObject<TgaxLossModel>();
        loss->AssignStreams(repeat);
        FastWifiHelper fast(4, {20, 40, 80}, {-10, 20}, loss);
        NodeContainer accessPoints;
        const auto place = [&random] {
            return World::MakeNode({random->GetValue(0, 30), random->GetValue(0, 30), 1});
        };
        for (int n = 0; n < 4; ++n)
        {
            const NodeContainer clients(place(), place());
            accessPoints.Add(place());
            fast.AddBss(accessPoints.Get(n), clients);
            const double gap = std::pow(10, random->GetValue(-3.5, -1.5));
            const auto drawGap = [random, gap] { return random->GetValue(0, 2 * gap); };
            fast.AddFlow(accessPoints.Get(n), clients.Get(0), 1500, drawGap);
            fast.AddFlow(accessPoints.Get(n), clients.Get(1), 100, drawGap);
            fast.AddFlow(clients.Get(1), accessPoints.Get(n), 700, drawGap);
        }
        EneHelper helper;
        helper.UseLink(fast.CreateLink(MilliSeconds(20)));
        std::multiset<std::tuple<uint32_t, uint32_t, Time>> waiting;
        size_t faults = 0;
        size_t delivered = 0;
        Listen<const PacketReport&>(helper.GetLink(), "Packet", [&](const PacketReport& report) {
            const std::tuple packet{report.station, report.bytes, report.offeredAt};
            if (report.event == PacketReport::OFFERED)
            {
                waiting.insert(packet);
                return;
            }
            const bool inTime =
                report.happenedAt >= report.offeredAt && report.happenedAt <= Simulator::Now();
            faults += waiting.extract(packet) && inTime ? 0 : 1;
            delivered += report.event == PacketReport::DELIVERED ? 1 : 0;
        });
        helper.SetPolicy("random");
        helper.Install(accessPoints);
        helper.StopAfter(75);
        Simulator::Run();
        EXPECT_EQ(faults, 0);
        EXPECT_GE(delivered, 1);
        EXPECT_LE(waiting.size(), 8 * 500);
        for (const auto& [station, bytes, offeredAt] : waiting)
        {
            EXPECT_LE((Simulator::Now() - offeredAt).GetSeconds(), 0.506); // its life, and a frame
        }
        Simulator::Destroy();
    }
}

ENE_TEST(TheFastModelFollowsStartsStopsAndTheSwitchingDelay)
{
    FastNetworks late;
    late.AddSaturated(1);
    late.Install();
    late.applications.Start(Seconds(2));
    late.applications.Stop(Seconds(7));
    const Ptr<Link> link = late.helper.GetLink();
    EXPECT_NEAR(late.Run(200).throughput / 1e6, LONE_FAST_MBPS / 2, 0.3);
    EXPECT_NEAR(link->GetAirtime(0).value_or(Time()).GetSeconds(), 5 * 3707.2 / 3833.7, 0.02);

    Config::SetDefault("ns3::ene::Link::SwitchingDelay", UintegerValue(1));
    FastNetworks hopping(2);
    hopping.AddSaturated(1);
    hopping.helper.UseLink(hopping.fast.CreateLink(MilliSeconds(50)));
    std::vector<Hold> holds;
    holds.reserve(50);
    for (int32_t i = 0; i < 50; ++i)
    {
        holds.push_back({i % 2, 4});
    }
    hopping.accessPoints.Get(0)->AddApplication(
        CreateObjectWithAttributes<ChannelAccessApplication>(
            "Policy",
            PointerValue(CreateObject<ScriptedPolicy>(holds))));
    // It may finish the frame that is under way, which adds half a frame to each hold.
    EXPECT_NEAR(hopping.Run(200).throughput / 1e6 / LONE_FAST_MBPS, 0.755 + 0.01, 0.005);
}

ENE_TEST(TheFastModelRefusesWhatItCannotHonour)
{
    FastNetworks world;
    world.Add();
    world.Add();
    EXPECT_REFUSED(world.fast.Saturate(world.accessPoints.Get(0), world.clients.Get(1)),
                   "one of its own clients");
    EXPECT_REFUSED(world.fast.AddBss(world.clients.Get(0), {}), "already in a BSS");
    world.Install();
    EXPECT_REFUSED(world.fast.AddBss(MakeNodes({0}).Get(0), {}), "before CreateLink");
    EXPECT_HAS(GetRefusalOfRun(), "has anything to send");

    world.fast.Saturate(world.accessPoints.Get(0), world.clients.Get(0));
    EXPECT_HAS(GetRefusalOfRun(), "(not refused)");
    Config::SetDefault("ns3::WifiPhy::RxNoiseFigure", DoubleValue(3));
    EXPECT_HAS(GetRefusalOfRun(), "cannot honour ns3::WifiPhy::RxNoiseFigure: use --link=packet");
    Config::Reset();
    world.loss->SetNext(CreateObject<NakagamiPropagationLossModel>());
    EXPECT_HAS(GetRefusalOfRun(), "a loss model that fades");
    world.loss->SetNext(nullptr);
    Simulator::Schedule(Seconds(0.5), [&world] {
        world.clients.Get(0)->GetObject<MobilityModel>()->SetPosition({1, 2, 3});
    });
    EXPECT_HAS(GetRefusalOfRun(), "cannot move");
}
