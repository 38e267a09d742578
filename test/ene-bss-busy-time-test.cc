// SPDX-License-Identifier: GPL-2.0-only

#include "test-bss-air.h"

#include "ns3/non-communicating-net-device.h"
#include "ns3/waveform-generator-helper.h"
#include "ns3/waveform-generator.h"
#include "ns3/wifi-net-device.h"
#include "ns3/wifi-phy-state-helper.h"

using namespace ns3;
using namespace ns3::ene;
using namespace ns3::ene::test;

ENE_SUITE("ene-bss-busy-time");

namespace
{

/// @return the busy shares that the access point is told after 0.4 s on its first channel
std::vector<double>
ScanFromFirstChannel(const NetDeviceContainer& devices)
{
    const auto told = SensingPolicy::Install(devices.Get(0)->GetNode(), "busy-time", {{0, 4}});
    Simulator::Stop(Seconds(0.401));
    Simulator::Run();
    Simulator::Destroy();
    return told->busy.at(0);
}

/// Adds up for how long a device's radio sends, from what ns-3 reports of its states.
void
AddUpSending(Ptr<NetDevice> device, double& seconds)
{
    Listen<Time, Time, WifiPhyState>(DynamicCast<WifiNetDevice>(device)->GetPhy()->GetState(),
                                     "State",
                                     [&seconds](Time, Time duration, WifiPhyState state) {
                                         if (state == WifiPhyState::TX)
                                         {
                                             seconds += duration.GetSeconds();
                                         }
                                     });
}

} // namespace

ENE_TEST(NetworkThatIsAloneFindsAllChannelsFree)
{
    using Settings = std::vector<std::string>;
    const Settings adjacent{MakeChannelSettings(36, 20), MakeChannelSettings(40, 20)};
    const Settings wide{MakeChannelSettings(38, 40), MakeChannelSettings(46, 40)};
    const Settings overlapping{MakeChannelSettings(1, 20, "2_4"),
                               MakeChannelSettings(2, 20, "2_4")};
    for (const uint32_t sender : {0, 1})
    {
        for (const auto& [kind, settings] : {std::pair{TestAir::YANS, adjacent},
                                             {TestAir::SPECTRUM, adjacent},
                                             {TestAir::SPECTRUM, wide},
                                             {TestAir::SPECTRUM, overlapping}})
        {
            TestAir air(kind);
            BssHelper bsses(settings);
            const NetDeviceContainer own = air.AddBss(bsses, 0);
            air.Connect(bsses);
            TestAir::Saturate(own, sender);
            for (const double share : ScanFromFirstChannel(own))
            {
                EXPECT_EQ(share, 0);
            }
        }
    }
}

ENE_TEST(TimeSpentSendingIsLeftOut)
{
    for (const TestAir::Kind kind : {TestAir::YANS, TestAir::SPECTRUM})
    {
        for (const uint32_t sender : {0, 1})
        {
            TestAir air(kind);
            BssHelper bsses(2);
            const NetDeviceContainer own = air.AddBss(bsses, 0);
            const NetDeviceContainer other = air.AddStockBss(MakeChannelSettings(36, 20), 3);
            air.Connect(bsses);
            double sending = 0;
            double othersSending = 0;
            for (const uint32_t i : {0, 1})
            {
                AddUpSending(bsses.GetRadios().Get(2 * i), sending);
                AddUpSending(other.Get(i), othersSending);
            }
            TestAir::Saturate(own, sender);
            TestAir::Saturate(other);
            const std::vector<double> busy = ScanFromFirstChannel(own);
            // Frames that collide count in both sums, so their ratio may be above 1.
            EXPECT_NEAR(sending / 0.4, 0.5, 0.2);
            EXPECT_GE(othersSending / (0.4 - sending), 0.93);
            EXPECT_NEAR(busy.at(0), 0.96, 0.03);
            EXPECT_EQ(busy.at(1), 0);
        }
    }
}

ENE_TEST(NeighbourThatLeavesCountsOnlyForItsStay)
{
    TestAir air(TestAir::YANS);
    BssHelper bsses(2);
    const NetDeviceContainer own = air.AddBss(bsses, 0);
    const NetDeviceContainer other = air.AddBss(bsses, 3);
    air.Connect(bsses);
    SensingPolicy::Install(other.Get(0)->GetNode(), "", {{0, 1}, {1, FOREVER}});
    TestAir::Saturate(own);
    TestAir::Saturate(other);
    const std::vector<double> busy = ScanFromFirstChannel(own);
    // The scan in which it leaves is a tenth of the hold, and may count in full.
    EXPECT_NEAR(busy.at(0), 0.25 * 0.96, 0.1);
    EXPECT_NEAR(busy.at(1), 0.75 * 0.96, 0.03);
}

ENE_TEST(WideChannelHasTheMeanOfItsParts)
{
    struct Neighbour
    {
        uint32_t ownWidthMhz;
        WifiStandard standard;
        std::string settings;
        double covered; //!< Its share of the first channel
    };

    for (const Neighbour& neighbour :
         {Neighbour{20, WIFI_STANDARD_80211ax, MakeChannelSettings(36, 20), 1},
          {40, WIFI_STANDARD_80211n, MakeChannelSettings(36, 20), 0.5},
          {40, WIFI_STANDARD_80211ax, MakeChannelSettings(40, 20), 0.5},
          {80, WIFI_STANDARD_80211ac, MakeChannelSettings(46, 40), 0.5},
          {80, WIFI_STANDARD_80211ac, MakeChannelSettings(48, 20), 0.25},
          {160, WIFI_STANDARD_80211ac, MakeChannelSettings(60, 20), 0.125}})
    {
        TestAir air(TestAir::SPECTRUM, neighbour.standard);
        BssHelper bsses(2, neighbour.ownWidthMhz);
        const NetDeviceContainer own = air.AddBss(bsses, 0);
        const NetDeviceContainer other = air.AddStockBss(neighbour.settings, 5);
        air.Connect(bsses);
        double othersSending = 0;
        AddUpSending(other.Get(0), othersSending);
        AddUpSending(other.Get(1), othersSending);
        TestAir::Saturate(other);
        const std::vector<double> busy = ScanFromFirstChannel(own);
        EXPECT_GE(othersSending, 0.2);
        EXPECT_NEAR(busy.at(0) / neighbour.covered, othersSending / 0.4, 0.03);
        EXPECT_EQ(busy.at(1), 0);
    }
}

ENE_TEST(OtherSignalsCountFromTheEnergyThresholdOn)
{
    // The loss over 10 m is 76.7 dB, and the threshold -62 dBm. The jammer fills the secondary 20
    // MHz with one signal, which is on the air before the scan begins.
    for (const auto& [dbm, share] : {std::pair{13.0, 0.0}, {16.0, 0.5}})
    {
        TestAir air(TestAir::SPECTRUM);
        BssHelper bsses(1, 40);
        const NetDeviceContainer own = air.AddBss(bsses, 0);
        const auto density =
            Create<SpectrumValue>(Create<SpectrumModel>(Bands{{5190e6, 5200e6, 5210e6}}));
        *density = std::pow(10, (dbm - 30) / 10) / 20e6;
        WaveformGeneratorHelper jammer;
        jammer.SetChannel(air.spectrum);
        jammer.SetTxPowerSpectralDensity(density);
        jammer.SetPhyAttribute("Period", TimeValue(Seconds(100)));
        const auto device =
            DynamicCast<NonCommunicatingNetDevice>(jammer.Install(MakeNodes({10})).Get(0));
        Simulator::Schedule(MilliSeconds(1),
                            &WaveformGenerator::Start,
                            DynamicCast<WaveformGenerator>(device->GetPhy()));
        air.Connect(bsses);
        EXPECT_NEAR(ScanFromFirstChannel(own).at(0), share, 1e-6);
    }
}
