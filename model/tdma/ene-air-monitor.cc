// SPDX-License-Identifier: GPL-2.0-only

#include "ene-air-monitor.h"

#include "ene-wifi-filter-guard.h"

#include "ns3/antenna-model.h"
#include "ns3/double.h"
#include "ns3/log.h"
#include "ns3/net-device.h"
#include "ns3/node.h"
#include "ns3/simulator.h"

#if ENE_NS3_MINOR >= 39
#include "ns3/spectrum-transmit-filter.h"
#endif
#if ENE_NS3_MINOR >= 46
#include "ns3/wraparound-model.h"
#endif

#include <algorithm>
#include <cmath>

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneAirMonitor");

AirMonitor::AirMonitor(Ptr<SpectrumChannel> channel)
    : m_channel(channel)
{
    channel->TraceConnectWithoutContext("TxSigParams", MakeCallback(&AirMonitor::Record, this));
}

Ptr<const SpectrumModel>
AirMonitor::GetBand(double centreHz, double widthHz)
{
    auto& band = m_bands[{centreHz, widthHz}];
    if (!band)
    {
        band = Create<SpectrumModel>(
            Bands{{centreHz - widthHz / 2, centreHz, centreHz + widthHz / 2}});
    }
    return band;
}

void
AirMonitor::Record(Ptr<SpectrumSignalParameters> params)
{
    if (!m_sender || m_networks > 1)
    {
        GuardAgainstWifiFilter(m_channel);
        DropEnded();
        m_signals.push_back({params, Simulator::Now() + params->duration, m_sender});
    }
}

void
AirMonitor::DropEnded()
{
    const Time now = Simulator::Now();
    m_signals.erase(std::remove_if(m_signals.begin(),
                                   m_signals.end(),
                                   [&now](const Signal& signal) { return signal.end <= now; }),
                    m_signals.end());
}

void
AirMonitor::Replay(Ptr<SpectrumPhy> phy, const TdmaLink* network)
{
    for (const Ptr<SpectrumSignalParameters>& rest : ListRests(phy, network))
    {
        NS_LOG_LOGIC("replays the last " << rest->duration.As(Time::US) << " of a signal");
        phy->StartRx(rest);
    }
}

std::vector<Ptr<SpectrumSignalParameters>>
AirMonitor::ListRests(Ptr<SpectrumPhy> phy, const TdmaLink* network)
{
    DropEnded();
    std::vector<Ptr<SpectrumSignalParameters>> rests;
    const Ptr<const SpectrumModel> band = phy->GetRxSpectrumModel();
    for (const Signal& signal : m_signals)
    {
        const Ptr<const SpectrumModel> model = signal.params->psd->GetSpectrumModel();
        const bool ofOwnNetwork = network && signal.sender == network;
        if (ofOwnNetwork || model->IsOrthogonal(*band))
        {
            continue;
        }
        // The channel, too, leaves out other radios of the receiver's node.
        const Ptr<NetDevice> sender = signal.params->txPhy->GetDevice();
        if (sender && sender->GetNode() == phy->GetDevice()->GetNode())
        {
            continue;
        }
#if ENE_NS3_MINOR >= 39
        if (const auto filter = m_channel->GetSpectrumTransmitFilter();
            filter && ConstCast<SpectrumTransmitFilter>(filter)->Filter(signal.params, phy))
        {
            continue;
        }
#endif
        const Ptr<SpectrumSignalParameters> rest = signal.params->Copy();
        rest->duration = signal.end - Simulator::Now();
        const std::pair models{model->GetUid(), band->GetUid()};
        rest->psd = m_converters.try_emplace(models, model, band).first->second.Convert(rest->psd);
        if (Propagate(rest, phy))
        {
            rests.push_back(rest);
        }
    }
    return rests;
}

bool
AirMonitor::Propagate(Ptr<SpectrumSignalParameters> params, Ptr<SpectrumPhy> phy) const
{
    Ptr<MobilityModel> from = params->txPhy->GetMobility();
    const Ptr<MobilityModel> to = phy->GetMobility();
    if (!from || !to)
    {
        return true;
    }
#if ENE_NS3_MINOR >= 46
    if (const auto wraparound = m_channel->GetObject<WraparoundModel>())
    {
        from = wraparound->GetVirtualMobilityModel(from, to);
    }
    params->txMobility = from;
#endif
    double gainDb = 0;
    if (params->txAntenna)
    {
        gainDb += params->txAntenna->GetGainDb(Angles(to->GetPosition(), from->GetPosition()));
    }
    if (const auto antenna = DynamicCast<AntennaModel>(phy->GetAntenna()))
    {
        gainDb += antenna->GetGainDb(Angles(from->GetPosition(), to->GetPosition()));
    }
    // From ns-3.43 on, there is no loss between two radios in the same place.
    const bool hasPathLoss =
        ENE_NS3_MINOR < 43 || CalculateDistance(from->GetPosition(), to->GetPosition()) > 0;
    if (const auto loss = m_channel->GetPropagationLossModel(); loss && hasPathLoss)
    {
        gainDb += loss->CalcRxPower(0, from, to);
    }
    DoubleValue maxLossDb;
    m_channel->GetAttribute("MaxLossDb", maxLossDb);
    if (-gainDb > maxLossDb.Get())
    {
        return false;
    }
    *params->psd *= std::pow(10, gainDb / 10);
    if (const auto loss = m_channel->GetSpectrumPropagationLossModel())
    {
        params->psd = loss->CalcRxPowerSpectralDensity(params, from, to);
    }
    return true;
}

} // namespace ns3::ene
