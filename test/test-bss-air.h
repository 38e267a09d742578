// SPDX-License-Identifier: GPL-2.0-only

#ifndef TEST_BSS_AIR_H
#define TEST_BSS_AIR_H

#include "test-senses.h"

#include "ns3/multi-model-spectrum-channel.h"
#include "ns3/propagation-delay-model.h"
#include "ns3/propagation-loss-model.h"
#include "ns3/spectrum-wifi-helper.h"
#include "ns3/yans-wifi-helper.h"

namespace ns3::ene::test
{

/// @param band 2_4, 5 or 6 @return a value of ChannelSettings
inline std::string
MakeChannelSettings(int number, int widthMhz, const std::string& band = "5")
{
    return "{" + std::to_string(number) + ", " + std::to_string(widthMhz) + ", BAND_" + band +
           "GHZ, 0}";
}

/// One medium, and on it saturated Wi-Fi networks with one client each.
struct TestAir
{
    enum Kind
    {
        YANS,
        SPECTRUM
    };

    explicit TestAir(Kind kind, WifiStandard standard = WIFI_STANDARD_80211ax)
        : phy(kind == YANS ? static_cast<WifiPhyHelper&>(yansPhy) : spectrumPhy)
    {
        wifi.SetStandard(standard);
        wifi.SetRemoteStationManager("ns3::ConstantRateWifiManager",
                                     "DataMode",
                                     StringValue(standard >= WIFI_STANDARD_80211ax   ? "HeMcs0"
                                                 : standard == WIFI_STANDARD_80211ac ? "VhtMcs0"
                                                                                     : "HtMcs0"));
        yansPhy.SetChannel(YansWifiChannelHelper::Default().Create());
        spectrum->AddPropagationLossModel(CreateObject<LogDistancePropagationLossModel>());
        spectrum->SetPropagationDelayModel(CreateObject<ConstantSpeedPropagationDelayModel>());
        spectrumPhy.SetChannel(spectrum);
        accessPointMac.SetType("ns3::ApWifiMac");
        clientMac.SetType("ns3::StaWifiMac");
    }

    /// Its client stands a metre from the access point. @return their devices
    NetDeviceContainer AddBss(BssHelper& bsses, double x)
    {
        const NodeContainer nodes = MakeNodes({x, x + 1});
        return bsses.AddBss(wifi, phy, accessPointMac, nodes.Get(0), clientMac, nodes.Get(1));
    }

    /// The same with ns-3's own devices alone.
    NetDeviceContainer AddStockBss(const std::string& settings, double x)
    {
        const NodeContainer nodes = MakeNodes({x, x + 1});
        phy.Set("ChannelSettings", StringValue(settings));
        NetDeviceContainer devices = wifi.Install(phy, accessPointMac, nodes.Get(0));
        devices.Add(wifi.Install(phy, clientMac, nodes.Get(1)));
        wifi.AssignStreams(devices, 10000);
        return devices;
    }

    /// Offers 40 Mb/s from one of two devices to the other, from now on.
    static void Saturate(const NetDeviceContainer& devices, uint32_t sender = 0)
    {
        devices.Get(sender)->Send(Create<Packet>(1500), devices.Get(1 - sender)->GetAddress(), 1);
        Simulator::Schedule(MicroSeconds(300), &TestAir::Saturate, devices, sender);
    }

    /// Makes the link, with slots of 100 ms, and waits for the clients.
    Ptr<ExternalLink> Connect(BssHelper& bsses)
    {
        const Ptr<ExternalLink> link = bsses.CreateLink(4e7, MilliSeconds(100));
        wifi.AssignStreams(bsses.GetRadios(), 0);
        bsses.WaitForAssociation();
        return link;
    }

    WifiHelper wifi;
    YansWifiPhyHelper yansPhy;
    SpectrumWifiPhyHelper spectrumPhy;
    WifiPhyHelper& phy;
    Ptr<SpectrumChannel> spectrum{CreateObject<MultiModelSpectrumChannel>()};
    WifiMacHelper accessPointMac;
    WifiMacHelper clientMac;
};

} // namespace ns3::ene::test

#endif // TEST_BSS_AIR_H
