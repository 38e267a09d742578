// SPDX-License-Identifier: GPL-2.0-only

#include "test-bss-air.h"

#include "ns3/single-model-spectrum-channel.h"

using namespace ns3;
using namespace ns3::ene;
using namespace ns3::ene::test;

ENE_SUITE("ene-bss-medium");

namespace
{

struct ChannelPair
{
    std::vector<std::string> settings;
    bool overlap;     //!< By the standard's channel plan
    bool yansIsRight; //!< Their numbers are the same if and only if they overlap
    WifiStandard standard{WIFI_STANDARD_80211ax};
};

std::vector<ChannelPair>
ListChannelPairs()
{
    const auto on = MakeChannelSettings;
    return {{{on(1, 20, "2_4"), on(2, 20, "2_4")}, true, false},
            {{on(1, 20, "2_4"), on(3, 40, "2_4")}, true, false, WIFI_STANDARD_80211n},
            {{on(36, 20, "5"), on(42, 80, "5")}, true, false, WIFI_STANDARD_80211ac},
            {{on(1, 20, "2_4"), on(1, 20, "6")}, false, false},
            {{on(149, 20, "5"), on(149, 20, "6")}, false, false},
            {{on(1, 20, "2_4"), on(6, 20, "2_4")}, false, true, WIFI_STANDARD_80211n},
            {{on(38, 40, "5"), on(44, 20, "5")}, false, true},
            {{on(36, 20, "5"), on(36, 20, "5")}, true, true}};
}

/// @return what the first network earns on the first channel, with or without one on the second
double
EarnBesideNeighbour(TestAir::Kind kind, const ChannelPair& pair, bool neighbourSends)
{
    TestAir air(kind, pair.standard);
    BssHelper bsses(pair.settings);
    const NetDeviceContainer own = air.AddBss(bsses, 0);
    const NetDeviceContainer other = air.AddBss(bsses, 15);
    const Ptr<ExternalLink> link = air.Connect(bsses);
    SensingPolicy::Install(own.Get(0)->GetNode(), "", {{0, FOREVER}});
    SensingPolicy::Install(other.Get(0)->GetNode(), "", {{1, FOREVER}});
    TestAir::Saturate(own);
    if (neighbourSends)
    {
        TestAir::Saturate(other);
    }
    Simulator::Stop(Seconds(0.401));
    Simulator::Run();
    const double earned = link->GetEarned(0);
    Simulator::Destroy();
    return earned;
}

} // namespace

ENE_TEST(NetworksInterfereIfAndOnlyIfTheirBandsOverlap)
{
    for (const TestAir::Kind kind : {TestAir::YANS, TestAir::SPECTRUM})
    {
        for (const ChannelPair& pair : ListChannelPairs())
        {
            if (kind == TestAir::YANS && !pair.yansIsRight)
            {
                EXPECT_REFUSED(EarnBesideNeighbour(kind, pair, true),
                               pair.overlap ? "MHz) overlap, but would not interfere"
                                            : "do not overlap, but would interfere");
                Simulator::Destroy();
                continue;
            }
            const double left =
                EarnBesideNeighbour(kind, pair, true) / EarnBesideNeighbour(kind, pair, false);
            EXPECT_NEAR(left, pair.overlap ? 0.5 : 1, pair.overlap ? 0.2 : 0.03);
        }
    }
}

ENE_TEST(ScriptsOwnDevicesOnAYansChannelAreCheckedToo)
{
    TestAir air(TestAir::YANS);
    BssHelper bsses(1, 40);
    air.AddBss(bsses, 0);
    air.Connect(bsses);
    air.AddStockBss(MakeChannelSettings(40, 20), 10);
    EXPECT_HAS(GetRefusalOfRun(), "38 (5170 to 5210 MHz) and 40 (5190 to 5210 MHz) overlap");
}

ENE_TEST(SingleModelChannelIsRefusedForSeveralBands)
{
    TestAir air(TestAir::SPECTRUM);
    air.spectrumPhy.SetChannel(CreateObject<SingleModelSpectrumChannel>());
    BssHelper bsses(2);
    air.AddBss(bsses, 0);
    EXPECT_REFUSED(air.Connect(bsses), "use a MultiModelSpectrumChannel");
}

ENE_TEST(NetworksOnDifferentChannelObjectsGetAWarning)
{
    for (const bool apart : {false, true})
    {
        TestAir air(TestAir::YANS);
        BssHelper bsses(2);
        air.AddBss(bsses, 0);
        if (apart)
        {
            air.yansPhy.SetChannel(YansWifiChannelHelper::Default().Create());
        }
        air.AddBss(bsses, 10);
        bsses.CreateLink(1e7, Seconds(1));
        EXPECT_EQ(Count(TakeWarnings(), "different channel objects"), apart ? 1 : 0);
        Simulator::Destroy();
    }
}

ENE_TEST(DeviceWithSeveralLinksIsRefused)
{
    TestAir air(TestAir::SPECTRUM, WIFI_STANDARD_80211be);
    BssHelper bsses(2);
    air.AddBss(bsses, 0);
    SpectrumWifiPhyHelper twoLinks(2);
    twoLinks.SetChannel(air.spectrum);
    const NodeContainer nodes = MakeNodes({10, 11});
    EXPECT_REFUSED(bsses.AddBss(air.wifi,
                                twoLinks,
                                air.accessPointMac,
                                nodes.Get(0),
                                air.clientMac,
                                nodes.Get(1)),
                   "several links");
}

ENE_TEST(GuardIntervalThatStockManagersIgnoreGetsAWarning)
{
    for (const int guard : {800, 1600, 3200})
    {
        TestAir air(TestAir::YANS);
        air.wifi.ConfigHeOptions("GuardInterval", TimeValue(NanoSeconds(guard)));
        BssHelper bsses(1);
        air.AddBss(bsses, 0);
        EXPECT_EQ(Count(TakeWarnings(), "guard interval of 3200ns"), guard == 1600 ? 1 : 0);
    }
}
