// SPDX-License-Identifier: GPL-2.0-only

#include "ene-radio-parking.h"

#include "ene-band-listener.h"
#include "ene-wifi-rates.h"

#include "ns3/channel-access-manager.h"
#include "ns3/wifi-mac.h"

#include <utility>

namespace ns3::ene
{

RadioParking::RadioParking(Ptr<SpectrumChannel> channel, std::shared_ptr<AirMonitor> monitor)
    : m_channel(channel),
      m_monitor(std::move(monitor))
{
    m_channel->TraceConnectWithoutContext("TxSigParams",
                                          MakeCallback(&RadioParking::NoteSender, this));
}

RadioParking::~RadioParking()
{
    m_channel->TraceDisconnectWithoutContext("TxSigParams",
                                             MakeCallback(&RadioParking::NoteSender, this));
}

void
RadioParking::NoteSender(Ptr<SpectrumSignalParameters> params)
{
    m_receivers.try_emplace(PeekPointer(params->txPhy->GetDevice()), Receiver{params->txPhy});
}

void
RadioParking::Park(const WifiNetDevice& radio)
{
    const auto found = m_receivers.find(&radio);
    if (found != m_receivers.end() && !found->second.parked)
    {
        found->second.parked = true;
        m_channel->RemoveRx(found->second.phy);
    }
}

void
RadioParking::Unpark(const WifiNetDevice& radio)
{
    const auto found = m_receivers.find(&radio);
    if (found == m_receivers.end() || !found->second.parked)
    {
        return;
    }
    found->second.parked = false;
    const Ptr<SpectrumPhy> receiver = found->second.phy;
    m_channel->AddRx(receiver);

    const WifiPhy& phy = *radio.GetPhy();
    const WifiBand primary{WifiBand::Of(phy).GetLowMhz() + CHANNEL_MHZ / 2.0, CHANNEL_MHZ};
    for (const Ptr<SpectrumSignalParameters>& rest : m_monitor->ListRests(receiver, nullptr))
    {
        // It has missed the preamble, so it takes the rest as a signal that is not Wi-Fi.
        receiver->StartRx(Create<SpectrumSignalParameters>(*rest));
        if (IsDetected(*rest, phy, primary))
        {
            const Time answer = phy.GetSifs() + MicroSeconds(32); // a Block Ack at 24 Mb/s
            radio.GetMac()->GetChannelAccessManager()->NotifyNavStartNow(rest->duration + answer);
        }
    }
}

} // namespace ns3::ene
