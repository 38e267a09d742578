// SPDX-License-Identifier: GPL-2.0-only

#include "ene-fading-model.h"

#include "ene-mix.h"

#include "ns3/constant-position-mobility-model.h"
#include "ns3/double.h"
#include "ns3/jakes-propagation-loss-model.h"
#include "ns3/simulator.h"

#include <cmath>

namespace ns3::ene
{

FadingModel::FadingModel(const TdmaLink& link, int64_t stream)
    : m_stream(stream),
      m_slot(link.GetClock().GetSlotDuration()),
      m_shadowing(CreateObject<ShadowingModel>()),
      m_gateway(PeekPointer(link.GetGateway()->GetObject<MobilityModel>()))
{
    m_shadowing->SetStream(stream);
    for (uint32_t n = 0; n < link.GetNStations(); ++n)
    {
        m_stations[PeekPointer(link.GetStationNode(n)->GetObject<MobilityModel>())] = n;
    }
    const auto gateway = DynamicCast<TdmaNetDevice>(link.GetDevice(0));
    for (uint32_t m = 0; m < link.GetNChannels(); ++m)
    {
        m_channels[gateway->GetPhy(m)->GetRxSpectrumModel()->GetUid()] = m;
    }
}

void
FadingModel::UseNakagami(double m)
{
    const auto model =
        CreateObjectWithAttributes<NakagamiPropagationLossModel>("m0", DoubleValue(m));
    model->AssignStreams(m_stream + 1);
    const auto here = CreateObject<ConstantPositionMobilityModel>();
    m_fades.resize(1 << 16);
    for (double& fade : m_fades)
    {
        fade = std::pow(10, model->CalcRxPower(0, here, here) / 10);
    }
}

void
FadingModel::UseJakes(double dopplerHz)
{
    const auto model = CreateObject<JakesPropagationLossModel>();
    model->AssignStreams(m_stream + 1);
    m_processes.resize(m_stations.size() * m_channels.size());
    for (auto& process : m_processes)
    {
        process =
            CreateObjectWithAttributes<JakesProcess>("DopplerFrequencyHz", DoubleValue(dopplerHz));
        process->SetPropagationLossModel(model);
    }
}

double
FadingModel::GetFade(uint32_t pair) const
{
    if (!m_processes.empty())
    {
        return std::norm(m_processes[pair]->GetComplexGain()) / 2;
    }
    const uint64_t slot = Simulator::Now().GetTimeStep() / m_slot.GetTimeStep();
    return m_fades[Mix(Mix(pair) + slot) % m_fades.size()];
}

Ptr<SpectrumValue>
FadingModel::DoCalcRxPowerSpectralDensity(Ptr<const SpectrumSignalParameters> params,
                                          Ptr<const MobilityModel> a,
                                          Ptr<const MobilityModel> b) const
{
    Ptr<SpectrumValue> psd = m_shadowing->CalcRxPowerSpectralDensity(params, a, b);
    const auto station = m_stations.find(PeekPointer(PeekPointer(a) == m_gateway ? b : a));
    const auto channel = m_channels.find(psd->GetSpectrumModelUid());
    if (station != m_stations.end() && channel != m_channels.end())
    {
        *psd *= GetFade(station->second * m_channels.size() + channel->second);
    }
    return psd;
}

int64_t
FadingModel::DoAssignStreams(int64_t /* stream */)
{
    return 0;
}

} // namespace ns3::ene
