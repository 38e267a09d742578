// SPDX-License-Identifier: GPL-2.0-only

#ifndef PLAIN_WIFI_H
#define PLAIN_WIFI_H

/// @file
/// An ordinary ns-3 script of saturated 802.11ax networks, which uses no part of this module but
/// the loss model. Tests and the benchmark compare the dense scenarios with it.

#include "ns3/core-module.h"
#include "ns3/ene-tgax-loss-model.h"
#include "ns3/mobility-module.h"
#include "ns3/multi-model-spectrum-channel.h"
#include "ns3/network-module.h"
#include "ns3/propagation-delay-model.h"
#include "ns3/spectrum-wifi-helper.h"
#include "ns3/ssid.h"

#include <iomanip>

namespace ns3::ene::test
{

/// A network of the plain script, in which the access point sends.
struct PlainNetwork
{
    Vector accessPoint;
    Vector client;
    int channelNumber; //!< As the standard counts them
    int widthMhz;
    double powerDbm;
};

/// @return a table for --positions with these networks, in the order of the script's nodes
inline std::string
FormatPlainPositions(const std::vector<PlainNetwork>& networks)
{
    std::ostringstream table;
    table << std::setprecision(17) << "name,x,y,z,ap\n";
    for (size_t n = 0; n < networks.size(); ++n)
    {
        for (const auto& [name, at] :
             {std::pair{"ap", networks[n].accessPoint}, {"sta", networks[n].client}})
        {
            table << name << n << "," << at.x << "," << at.y << "," << at.z << ",ap" << n << "\n";
        }
    }
    return table.str();
}

/// @return the highest MCS whose minimum sensitivity, by the standard's table, this power reaches
inline int
FindPlainMcs(double dbm, int widthMhz)
{
    const std::vector<double> needed{-79, -77, -74, -70, -66, -65, -64, -59, -57, -54, -52};
    const double perChannel = dbm - 3 * std::log2(widthMhz / 20);
    return std::upper_bound(needed.begin(), needed.end(), perChannel) - needed.begin();
}

/// Has one device send packets of 1500 bytes to the other, from @p start on. Counts what arrives.
inline void
FloodPlain(const NetDeviceContainer& devices, double bitRate, Time start, double& bytes)
{
    PacketSocketAddress address;
    address.SetSingleDevice(devices.Get(0)->GetIfIndex());
    address.SetPhysicalAddress(devices.Get(1)->GetAddress());
    address.SetProtocol(1);
    const auto source = CreateObject<PacketSocketClient>();
    source->SetAttribute("PacketSize", UintegerValue(1500));
    source->SetAttribute("MaxPackets", UintegerValue(0));
    source->SetAttribute("Interval", TimeValue(Seconds(12000 / bitRate)));
    source->SetRemote(address);
    source->SetStartTime(start);
    devices.Get(0)->GetNode()->AddApplication(source);
    const auto sink = CreateObject<PacketSocketServer>();
    sink->SetLocal(address);
    sink->TraceConnectWithoutContext(
        "Rx",
        Callback<void, Ptr<const Packet>, const Address&>(
            [&bytes](Ptr<const Packet> packet, const Address&) { bytes += packet->GetSize(); }));
    devices.Get(1)->GetNode()->AddApplication(sink);
}

/// @param lossStream of the shadowing. @return the total goodput in Mb/s
inline double
RunPlainWifi(const std::vector<PlainNetwork>& networks, int64_t lossStream, Time duration)
{
    const auto loss = CreateObject<TgaxLossModel>();
    loss->AssignStreams(lossStream);
    const auto channel = CreateObject<MultiModelSpectrumChannel>();
    channel->AddPropagationLossModel(loss);
    channel->SetPropagationDelayModel(CreateObject<ConstantSpeedPropagationDelayModel>());
    SpectrumWifiPhyHelper phy;
    phy.SetChannel(channel);
    phy.Set("TxMaskInnerBandMinimumRejection", DoubleValue(-200));
    phy.Set("TxMaskOuterBandMinimumRejection", DoubleValue(-200));
    phy.Set("TxMaskOuterBandMaximumRejection", DoubleValue(-200));
    phy.Set("RxSensitivity", DoubleValue(-10000));
    const Time start = Seconds(1); // by when all have associated
    double bytes = 0;
    for (size_t n = 0; n < networks.size(); ++n)
    {
        const PlainNetwork& network = networks[n];
        const NodeContainer nodes(2);
        MobilityHelper().Install(nodes);
        const auto from = nodes.Get(0)->GetObject<MobilityModel>();
        const auto to = nodes.Get(1)->GetObject<MobilityModel>();
        from->SetPosition(network.accessPoint);
        to->SetPosition(network.client);
        const int mcs =
            FindPlainMcs(loss->CalcRxPower(network.powerDbm, from, to), network.widthMhz);
        WifiHelper wifi;
        wifi.SetStandard(WIFI_STANDARD_80211ax);
        wifi.ConfigHeOptions("GuardInterval", TimeValue(NanoSeconds(800)));
        wifi.SetRemoteStationManager("ns3::ConstantRateWifiManager",
                                     "DataMode",
                                     StringValue("HeMcs" + std::to_string(mcs)));
        phy.Set("ChannelSettings",
                StringValue("{" + std::to_string(network.channelNumber) + ", " +
                            std::to_string(network.widthMhz) + ", BAND_5GHZ, 0}"));
        const SsidValue ssid(Ssid("flat-" + std::to_string(n)));
        NetDeviceContainer devices;
        for (const bool isClient : {false, true})
        {
            WifiMacHelper mac;
            if (isClient)
            {
                mac.SetType("ns3::StaWifiMac",
                            "Ssid",
                            ssid,
                            "MaxMissedBeacons",
                            UintegerValue(1000));
            }
            else
            {
                mac.SetType("ns3::ApWifiMac", "Ssid", ssid);
            }
            const DoubleValue power(isClient ? std::min(15.0, network.powerDbm) : network.powerDbm);
            phy.Set("TxPowerStart", power);
            phy.Set("TxPowerEnd", power);
            devices.Add(wifi.Install(phy, mac, nodes.Get(isClient ? 1 : 0)));
        }
        wifi.AssignStreams(devices, 1000 * (n + 1));
        PacketSocketHelper().Install(nodes);
        FloodPlain(devices, 7e6 * network.widthMhz, start, bytes);
    }
    Simulator::Stop(start + duration);
    Simulator::Run();
    Simulator::Destroy();
    return 8e-6 * bytes / duration.GetSeconds();
}

} // namespace ns3::ene::test

#endif // PLAIN_WIFI_H
