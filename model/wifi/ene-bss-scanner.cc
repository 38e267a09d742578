// SPDX-License-Identifier: GPL-2.0-only

#include "ene-bss-scanner.h"

#include "ene-steered-device.h"

#include "ns3/simulator.h"

#include <algorithm>

namespace ns3::ene
{

BssScanner::BssScanner(const Bss& bss, const AirMonitors& monitors)
{
    for (size_t i = 0; i < bss.GetNDevices(); ++i)
    {
        const auto radios = DynamicCast<SteeredDevice>(bss.GetDevice(i))->GetRadios();
        m_channels.resize(radios.size());
        for (size_t m = 0; m < radios.size(); ++m)
        {
            m_channels[m].radios.push_back(radios[m]->GetDevice()->GetPhy());
        }
    }
    std::map<std::pair<double, double>, Ptr<BandListener>>
        listeners; // shared by channels that bond
    for (ScannedChannel& channel : m_channels)
    {
        channel.countedUpTo = Simulator::Now();
        const WifiBand whole = WifiBand::Of(*channel.radios[0]);
        const auto radio = DynamicCast<SpectrumWifiPhy>(channel.radios[0]);
        if (!radio)
        {
            channel.parts.push_back({whole, nullptr});
            continue;
        }
        constexpr double PART_MHZ = 20;
        const int count = std::max(1, static_cast<int>(whole.widthMhz / PART_MHZ));
        const double widthMhz = whole.widthMhz / count;
        for (int i = 0; i < count; ++i)
        {
            const WifiBand band{whole.GetLowMhz() + (i + 0.5) * widthMhz, widthMhz};
            Ptr<BandListener>& listener = listeners[{band.centreMhz, band.widthMhz}];
            if (!listener)
            {
                listener =
                    BandListener::Attach(bss, radio, band, *monitors.at(radio->GetChannel()));
            }
            channel.parts.push_back({band, listener});
        }
    }
    Sample();
}

Time
BssScanner::GetBusyTime(uint32_t channel)
{
    EndScan(m_channels.at(channel));
    return m_channels[channel].busyTime;
}

void
BssScanner::EndScan(ScannedChannel& scanned)
{
    double sum = 0;
    for (Part& part : scanned.parts)
    {
        if (part.samples > 0)
        {
            part.share = static_cast<double>(part.busySamples) / part.samples;
        }
        part.samples = 0;
        part.busySamples = 0;
        sum += part.share;
    }
    const Time elapsed = Simulator::Now() - scanned.countedUpTo;
    scanned.countedUpTo = Simulator::Now();
    scanned.busyTime += Seconds(elapsed.GetSeconds() * sum / scanned.parts.size());
}

void
BssScanner::Sample()
{
    const Time longestScan = MilliSeconds(40); // several of the longest frames
    m_sending.clear();
    const auto isSending = [](const auto& radio) { return radio->IsStateTx(); };
    for (const ScannedChannel& channel : m_channels)
    {
        if (std::any_of(channel.radios.begin(), channel.radios.end(), isSending))
        {
            m_sending.push_back(WifiBand::Of(*channel.radios[0]));
        }
    }
    for (ScannedChannel& channel : m_channels)
    {
        if (Simulator::Now() - channel.countedUpTo >= longestScan)
        {
            EndScan(channel);
        }
        const Ptr<WifiPhy>& radio = channel.radios[0];
        for (Part& part : channel.parts)
        {
            const auto overlaps = [&part](const WifiBand& band) {
                return band.Overlaps(part.band);
            };
            if (std::any_of(m_sending.begin(), m_sending.end(), overlaps))
            {
                continue;
            }
            const bool busy = part.listener ? part.listener->IsBusy()
                                            : radio->IsStateRx() || radio->IsStateCcaBusy();
            ++part.samples;
            if (busy)
            {
                ++part.busySamples;
            }
        }
    }
    const Time interval = MicroSeconds(97); // a prime, so that it keeps step with no timer of Wi-Fi
    Simulator::Schedule(interval, &BssScanner::Sample, Ptr<BssScanner>(this));
}

} // namespace ns3::ene
