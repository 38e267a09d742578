// SPDX-License-Identifier: GPL-2.0-only

#include "ene-wifi-medium.h"

#include "ene-warning.h"
#include "ene-wifi-band.h"

#include "ns3/node-list.h"
#include "ns3/node.h"
#include "ns3/single-model-spectrum-channel.h"
#include "ns3/wifi-net-device.h"
#include "ns3/yans-wifi-channel.h"

#include <set>
#include <tuple>

namespace ns3::ene
{

namespace
{

/// All that decides which other radios a radio hears.
struct WifiTuning
{
    Ptr<Channel> medium;
    uint32_t number;
    WifiBand band;

    auto GetKey() const
    {
        return std::tuple(medium->GetId(), number, band.centreMhz, band.widthMhz);
    }

    bool operator<(const WifiTuning& other) const
    {
        return GetKey() < other.GetKey();
    }
};

std::ostream&
operator<<(std::ostream& text, const WifiTuning& tuning)
{
    return text << tuning.number << " (" << tuning.band.GetLowMhz() << " to "
                << tuning.band.GetHighMhz() << " MHz)";
}

/// Adds the tunings of this device's radios, if it is one of Wi-Fi.
void
AddWifiTunings(Ptr<NetDevice> device, std::set<WifiTuning>& tunings)
{
    if (const auto wifi = DynamicCast<WifiNetDevice>(device))
    {
        for (const Ptr<WifiPhy>& radio : wifi->GetPhys())
        {
            if (const Ptr<Channel> medium = radio->GetChannel())
            {
                tunings.insert({medium, radio->GetChannelNumber(), WifiBand::Of(*radio)});
            }
        }
    }
}

void
CheckSharedMedium(const WifiTuning& a, const WifiTuning& b)
{
    const bool overlap = a.band.Overlaps(b.band);
    if (DynamicCast<YansWifiChannel>(a.medium))
    {
        Require(overlap == (a.number == b.number),
                "the Wi-Fi channels ",
                a,
                " and ",
                b,
                overlap ? " overlap, but would not interfere"
                        : " do not overlap, but would interfere",
                ", as a YansWifiChannel looks only at their numbers: use SpectrumWifiPhyHelper "
                "with a MultiModelSpectrumChannel");
    }
    else if (DynamicCast<SingleModelSpectrumChannel>(a.medium))
    {
        Require(a.GetKey() == b.GetKey(),
                "a SingleModelSpectrumChannel cannot tell the Wi-Fi channels ",
                a,
                " and ",
                b,
                " apart: use a MultiModelSpectrumChannel");
    }
}

} // namespace

void
CheckWifiMedium(const NetDeviceContainer& radios)
{
    std::set<WifiTuning> own;
    for (auto radio = radios.Begin(); radio != radios.End(); ++radio)
    {
        AddWifiTunings(*radio, own);
    }
    std::set<WifiTuning> all;
    for (auto node = NodeList::Begin(); node != NodeList::End(); ++node)
    {
        for (uint32_t i = 0; i < (*node)->GetNDevices(); ++i)
        {
            AddWifiTunings((*node)->GetDevice(i), all);
        }
    }
    for (const WifiTuning& a : own)
    {
        for (const WifiTuning& b : all)
        {
            if (a.medium == b.medium)
            {
                CheckSharedMedium(a, b);
            }
            else if (own.count(b) > 0 && a.band.Overlaps(b.band))
            {
                Warn("some Wi-Fi networks never interfere, as their radios are on different "
                     "channel objects: unless you mean that, give every AddBss the same one");
            }
        }
    }
}

} // namespace ns3::ene
