// SPDX-License-Identifier: GPL-2.0-only

/**
 * @file
 * A Wi-Fi link shares the user's spectrum channel with an ene network, on ene's channel 0. The two
 * are too far apart for carrier sense, and so each loses frames to the other. The same scene runs
 * three times: ene alone, Wi-Fi alone, and both. The stations aim for proportional fairness.
 */

#include "ns3/core-module.h"
#include "ns3/ene-module.h"
#include "ns3/mobility-module.h"
#include "ns3/network-module.h"
#include "ns3/spectrum-module.h"
#include "ns3/wifi-module.h"

#include <iostream>

using namespace ns3;

static NodeContainer
MakeNodes(const std::vector<Vector>& positions)
{
    NodeContainer nodes(static_cast<uint32_t>(positions.size()));
    for (size_t i = 0; i < positions.size(); ++i)
    {
        nodes.Get(i)->AggregateObject(CreateObject<ConstantPositionMobilityModel>());
        nodes.Get(i)->GetObject<MobilityModel>()->SetPosition(positions[i]);
    }
    return nodes;
}

static void
CountBytes(uint64_t* total, Ptr<const Packet> packet)
{
    *total += packet->GetSize();
}

/// Broadcasts without a pause on Wi-Fi's channel 36, and counts the bytes received.
static void
AddWifi(Ptr<SpectrumChannel> spectrum, uint64_t& received)
{
    const NodeContainer nodes = MakeNodes({{-35, 0, 0}, {-20, 25, 0}});
    SpectrumWifiPhyHelper phy;
    phy.SetChannel(spectrum);
    phy.Set("ChannelSettings", StringValue("{36, 20, BAND_5GHZ, 0}"));
    WifiMacHelper mac;
    mac.SetType("ns3::AdhocWifiMac");
    WifiHelper wifi;
    wifi.SetStandard(WIFI_STANDARD_80211a);
    wifi.SetRemoteStationManager("ns3::ConstantRateWifiManager",
                                 "NonUnicastMode",
                                 StringValue("OfdmRate6Mbps"));
    const NetDeviceContainer devices = wifi.Install(phy, mac, nodes);
    wifi.AssignStreams(devices, 1000);
    DynamicCast<WifiNetDevice>(devices.Get(1))
        ->GetMac()
        ->TraceConnectWithoutContext("MacRx", MakeBoundCallback(&CountBytes, &received));

    PacketSocketHelper().Install(nodes);
    PacketSocketAddress everyone;
    everyone.SetSingleDevice(devices.Get(0)->GetIfIndex());
    everyone.SetPhysicalAddress(devices.Get(0)->GetBroadcast());
    everyone.SetProtocol(1);
    const auto source = CreateObjectWithAttributes<PacketSocketClient>("PacketSize",
                                                                       UintegerValue(2000),
                                                                       "MaxPackets",
                                                                       UintegerValue(0),
                                                                       "Interval",
                                                                       TimeValue(MilliSeconds(3)));
    source->SetRemote(everyone);
    nodes.Get(0)->AddApplication(source);
}

static void
RunScene(const std::string& name, bool withEne, bool withWifi, uint64_t slots)
{
    const auto spectrum = CreateObject<MultiModelSpectrumChannel>();
    spectrum->AddPropagationLossModel(CreateObject<LogDistancePropagationLossModel>());
    uint64_t wifiBytes = 0;
    if (withWifi)
    {
        AddWifi(spectrum, wifiBytes);
    }

    const NodeContainer stations = MakeNodes({{0, 10, 0}, {20, 0, 0}, {0, -28, 0}});
    ene::EneHelper helper;
    helper.SetSpectrumChannel(spectrum);
    helper.SetChannelBands(
        {{5180e6, 20e6}, {5260e6, 10e6}}); // without Wi-Fi, channel 0 is the better
    helper.SetPolicy("signalling",
                     "MaxStations",
                     UintegerValue(6),
                     "SymbolLength",
                     UintegerValue(16),
                     "Objective",
                     StringValue("fair"));
    helper.InstallDevices(MakeNodes({{0, 0, 0}}).Get(0), stations);
    helper.AssignStreams(0);
    helper.Survey(200);
    helper.Install(withEne ? stations : NodeContainer());
    helper.AssignStreams(0);
    helper.StopAfter(slots);
    const Ptr<ene::Judge> judge = helper.EnableJudge();
    const Time start = Simulator::Now();
    wifiBytes = 0;
    Simulator::Run();

    std::cout << name << ":";
    if (withEne)
    {
        const ene::Figures last = judge->GetFinal();
        std::cout << " allocation";
        for (int32_t channel : last.allocation)
        {
            std::cout << " " << channel;
        }
        const auto link = DynamicCast<ene::TdmaLink>(helper.GetLink());
        std::cout << ", ene " << last.welfare * link->GetTraits().bestThroughput / 1e6 << " Mb/s. "
                  << judge->GetNote();
    }
    if (withWifi)
    {
        std::cout << " Wi-Fi " << 8e-6 * wifiBytes / (Simulator::Now() - start).GetSeconds()
                  << " Mb/s";
    }
    std::cout << "\n";
    Simulator::Destroy();
}

static void
Run(int argc, char** argv)
{
    uint64_t slots = 20000;
    ene::Flags flags("ene-wifi-coexistence", "ene and Wi-Fi interfere on one spectrum channel.");
    flags.Add("slots", "Slots in each of the three runs", slots);
    flags.Parse(argc, argv);
    RunScene("ene alone", true, false, slots);
    RunScene("Wi-Fi alone", false, true, slots);
    RunScene("both", true, true, slots);
}

int
main(int argc, char** argv)
{
    return ene::RunProgram(Run, argc, argv);
}
