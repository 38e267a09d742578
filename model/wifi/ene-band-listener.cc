// SPDX-License-Identifier: GPL-2.0-only

#include "ene-band-listener.h"

#include "ns3/antenna-model.h"
#include "ns3/simulator.h"
#include "ns3/wifi-net-device.h"
#include "ns3/wifi-ppdu.h"
#include "ns3/wifi-spectrum-signal-parameters.h"
#include "ns3/wifi-utils.h"

#include <algorithm>

namespace ns3::ene
{

namespace
{

/// A SingleModelSpectrumChannel hands on the whole signal, and not only the receiver's band.
double
GetWattsInBand(const SpectrumValue& density, const WifiBand& band)
{
    double watts = 0;
    auto value = density.ConstValuesBegin();
    for (auto bin = density.ConstBandsBegin(); bin != density.ConstBandsEnd(); ++bin, ++value)
    {
        const double low = std::max(bin->fl, 1e6 * band.GetLowMhz());
        const double high = std::min(bin->fh, 1e6 * band.GetHighMhz());
        watts += *value * std::max(0.0, high - low);
    }
    return watts;
}

} // namespace

bool
IsDetected(const SpectrumSignalParameters& signal, const WifiPhy& radio, const WifiBand& band)
{
    const auto* frame = dynamic_cast<const WifiSpectrumSignalParameters*>(&signal);
    return frame &&
           frame->ppdu->DoesOverlapChannel(static_cast<WifiMhz>(band.GetLowMhz()),
                                           static_cast<WifiMhz>(band.GetHighMhz())) &&
           GetWattsInBand(*signal.psd, band) * DbToRatio(radio.GetRxGain()) >=
               DbmToW(radio.GetCcaSensitivityThreshold());
}

Ptr<BandListener>
BandListener::Attach(const Bss& bss, Ptr<SpectrumWifiPhy> radio, WifiBand band, AirMonitor& monitor)
{
    auto listener = CreateObject<BandListener>();
    listener->m_bss = &bss;
    listener->m_radio = radio;
    listener->m_band = band;
    listener->m_model = monitor.GetBand(1e6 * band.centreMhz, 1e6 * band.widthMhz);
    DynamicCast<SpectrumChannel>(radio->GetChannel())->AddRx(listener);
    monitor.Replay(listener, nullptr);
    return listener;
}

bool
BandListener::IsBusy() const
{
    const Time now = Simulator::Now();
    double watts = 0;
    for (const Signal& signal : m_signals)
    {
        if (signal.end > now)
        {
            if (signal.detected)
            {
                return true;
            }
            watts += signal.watts;
        }
    }
    return watts >= DbmToW(m_radio->GetCcaEdThreshold());
}

void
BandListener::StartRx(Ptr<SpectrumSignalParameters> params)
{
    const auto frame = DynamicCast<WifiSpectrumSignalParameters>(params);
    if (frame &&
        m_bss->HasRadio(Mac48Address::ConvertFrom(frame->txPhy->GetDevice()->GetAddress())))
    {
        return;
    }
    const Time now = Simulator::Now();
    m_signals.erase(std::remove_if(m_signals.begin(),
                                   m_signals.end(),
                                   [&now](const Signal& signal) { return signal.end <= now; }),
                    m_signals.end());
    const double watts = GetWattsInBand(*params->psd, m_band) * DbToRatio(m_radio->GetRxGain());
    m_signals.push_back({now + params->duration, watts, IsDetected(*params, *m_radio, m_band)});
}

Ptr<const SpectrumModel>
BandListener::GetRxSpectrumModel() const
{
    return m_model;
}

Ptr<NetDevice>
BandListener::GetDevice() const
{
    return m_radio->GetDevice();
}

Ptr<MobilityModel>
BandListener::GetMobility() const
{
    return m_radio->GetMobility();
}

Ptr<Object>
BandListener::GetAntenna() const
{
    return m_radio->GetAntenna();
}

void
BandListener::SetDevice(Ptr<NetDevice> /* device */)
{
}

void
BandListener::SetMobility(Ptr<MobilityModel> /* mobility */)
{
}

void
BandListener::SetChannel(Ptr<SpectrumChannel> /* channel */)
{
}

} // namespace ns3::ene
