// SPDX-License-Identifier: GPL-2.0-only

#include "ene-outbox.h"
#include "test-traffic.h"

#include <numeric>

using namespace ns3;
using namespace ns3::ene;
using namespace ns3::ene::test;

ENE_SUITE("ene-traffic-meter");

ENE_TEST(EveryByteIsDeliveredDroppedOrStillQueued)
{
    const auto random = MakeRandom();
    int64_t dropped = 0;
    int64_t queued = 0;
    for (int round = 0; round < 20; ++round)
    {
        Config::SetDefault("ns3::ene::TdmaLink::Reward",
                           StringValue(round % 2 ? "goodput" : "capacity"));
        Config::SetDefault("ns3::ene::TdmaLink::GrantLoss", DoubleValue(random->GetValue(0, 0.3)));
        Config::SetDefault("ns3::ene::Link::SwitchingDelay", UintegerValue(round % 3));
        Network network(Network::TABLE, MakeUniform(3, 2, *random));
        network.helper.SetPolicy(round % 4 < 2 ? "random" : "claim");
        network.Install();
        const int64_t bytes = 1 + PickAny(1500, *random);
        int64_t packets[3] = {};
        for (uint32_t n = 0; n < 3; ++n)
        {
            packets[n] = 1 + PickAny(12, *random);
            Offer(network, n, 0, 300, packets[n], bytes);
        }
        int64_t received = 0;
        Listen<Ptr<const Packet>>(network.devices.Get(0), "MacRx", [&](Ptr<const Packet>) {
            ++received;
        });
        const Ptr<Meter> meter = network.helper.EnableMeter();
        network.Run(300);
        const Measurement m = meter->GetWholeRun();
        EXPECT_EQ(m.traffic.both.deliveredBytes, received * bytes);
        for (uint32_t n = 0; n < 3; ++n)
        {
            const TrafficFigures& own = m.stationTraffic.at(n).uplink;
            const auto device = DynamicCast<TdmaNetDevice>(network.devices.Get(n + 1));
            const int64_t left = device->GetOutbox(0).CountBytes() / (bytes + HEADER_BYTES) * bytes;
            EXPECT_EQ(own.offeredBytes, 300 * packets[n] * bytes);
            EXPECT_EQ(own.deliveredBytes + own.droppedBytes + left, own.offeredBytes);
            dropped += own.droppedBytes;
            queued += left;
        }
        Simulator::Destroy();
    }
    EXPECT(dropped > 0 && queued > 0);
}

ENE_TEST(DelaysAgreeWithAListOfEveryPacket)
{
    RewardGoodput();
    Network network(Network::TABLE, Rows(2, {0.7}));
    std::map<uint64_t, Time> sent;
    std::vector<double> delays[2]; // before and from slot 1000
    const auto random = MakeRandom();
    for (uint32_t n = 0; n < 2; ++n)
    {
        network.Script(n, {{0, FOREVER}});
        for (int i = 0; i < 5000 * (1 + 2 * static_cast<int>(n)); ++i)
        {
            Simulator::Schedule(Seconds(random->GetValue(0, 4)), [&, n] {
                const auto packet = Create<Packet>(1000);
                sent[packet->GetUid()] = Simulator::Now();
                network.devices.Get(n + 1)->Send(packet, network.devices.Get(0)->GetAddress(), 1);
            });
        }
    }
    Listen<Ptr<const Packet>>(network.devices.Get(0), "MacRx", [&](Ptr<const Packet> packet) {
        delays[Simulator::Now() > MilliSeconds(2001)].push_back(
            (Simulator::Now() - sent.at(packet->GetUid())).GetSeconds());
    });
    const Ptr<Meter> meter = network.helper.EnableMeter();
    meter->Mark(1000);
    network.Run(2000);
    for (uint64_t half = 0; half < 2; ++half)
    {
        std::vector<double>& list = delays[half];
        std::sort(list.begin(), list.end());
        const TrafficFigures seen = meter->GetSpan(1000 * half, 1000 * half + 1000).traffic.both;
        EXPECT_EQ(seen.deliveredPackets, list.size());
        EXPECT_NEAR(seen.delayMean * list.size(),
                    std::accumulate(list.begin(), list.end(), 0.0),
                    1e-6);
        EXPECT_NEAR(seen.delayP95 / list.at(list.size() * 95 / 100), 1, 0.005);
    }
}

ENE_TEST(PacketsOfASurveyAreLeftOut)
{
    RewardGoodput();
    Network network(std::vector<double>{10});
    const Ptr<Meter> meter = network.helper.EnableMeter();
    Offer(network, 0, 0, 5);
    EXPECT_NEAR(network.helper.Survey(20).Get(0, 0), 1, 1e-3);
    network.Script(0, {{0, FOREVER}});
    Offer(network, 0, 10, 60, 2);
    network.Run(100);
    const TrafficFigures all = meter->GetWholeRun().traffic.both;
    EXPECT_NEAR(all.offered, 100 * 8000 / 0.2, 1e-3);
    EXPECT_NEAR(all.goodput, all.offered, 1e-3);
}

ENE_TEST(NetworkWithoutPacketsHasNoTrafficFigures)
{
    Network network(Network::TABLE, Rows(1, {1}));
    network.Script(0, {{0, FOREVER}});
    const Ptr<Meter> meter = network.helper.EnableMeter();
    network.Run(10);
    EXPECT(std::isnan(meter->GetWholeRun().traffic.both.goodput));
    EXPECT(meter->GetWholeRun().stationTraffic.empty());
}
