// SPDX-License-Identifier: GPL-2.0-only

#include "ene-shadowing-model.h"

#include "ene-mix.h"
#include "ene-pair-draw.h"
#include "ene-tdma-marks.h"

#include "ns3/double.h"
#include "ns3/log.h"
#include "ns3/node.h"
#include "ns3/spectrum-signal-parameters.h"

#include <cmath>

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneShadowingModel");
NS_OBJECT_ENSURE_REGISTERED(ShadowingModel);

namespace
{

/// With wraparound, the channel makes a copy of the sender's model for each signal.
bool
IsStandIn(const MobilityModel& mobility)
{
    const auto node = mobility.GetObject<Node>();
    return node && PeekPointer(node->GetObject<MobilityModel>()) != &mobility;
}

} // namespace

TypeId
ShadowingModel::GetTypeId()
{
    static TypeId tid =
        TypeId("ns3::ene::ShadowingModel")
            .SetParent<SpectrumPropagationLossModel>()
            .SetGroupName("Ene")
            .AddConstructor<ShadowingModel>()
            .AddAttribute("Sigma",
                          "The standard deviation in dB.",
                          DoubleValue(4),
                          MakeDoubleAccessor(&ShadowingModel::SetSigma, &ShadowingModel::GetSigma),
                          MakeDoubleChecker<double>(0, 100))
            .AddAttribute("BlockWidth",
                          "Frequencies nearest to the same multiple of this, in Hz, share a value.",
                          DoubleValue(20e6),
                          MakeDoubleAccessor(&ShadowingModel::m_blockWidth),
                          MakeDoubleChecker<double>(1));
    return tid;
}

ShadowingModel::ShadowingModel()
    : m_random(CreateObject<UniformRandomVariable>())
{
}

int64_t
ShadowingModel::SetStream(int64_t stream)
{
    return DoAssignStreams(stream);
}

int64_t
ShadowingModel::DoAssignStreams(int64_t stream)
{
    m_random->SetStream(stream);
    return 1;
}

void
ShadowingModel::SetSigma(double db)
{
    m_sigmaDb = db;
    m_gains.clear();
}

double
ShadowingModel::GetSigma() const
{
    return m_sigmaDb;
}

size_t
ShadowingModel::PathHash::operator()(const Path& path) const noexcept
{
    return Mix(reinterpret_cast<uintptr_t>(path.a) + 31 * reinterpret_cast<uintptr_t>(path.b) +
               path.block);
}

double
ShadowingModel::DrawGain(const Path& path) const
{
    if (!m_key)
    {
        m_key = Mix(static_cast<uint64_t>(m_random->GetValue(0, 0x1p53)));
    }
    return std::pow(10, m_sigmaDb * DrawNormalForPair(*m_key, *path.a, *path.b, path.block) / 10);
}

double
ShadowingModel::GetGain(Ptr<const MobilityModel> a, Ptr<const MobilityModel> b, double hertz) const
{
    const Path path{PeekPointer(a), PeekPointer(b), std::llround(hertz / m_blockWidth)};
    if (const auto known = m_gains.find(path); known != m_gains.end())
    {
        return known->second.factor;
    }
    TdmaMarks::sigma.Set();
    TdmaMarks::blockWidth.Set();
    const double factor = DrawGain(path);
    NS_LOG_LOGIC("draws a gain of " << factor << " at " << hertz << " Hz");
    if (!IsStandIn(*a) && !IsStandIn(*b))
    {
        m_gains.emplace(path, Gain{factor, a, b});
    }
    return factor;
}

Ptr<SpectrumValue>
ShadowingModel::DoCalcRxPowerSpectralDensity(Ptr<const SpectrumSignalParameters> params,
                                             Ptr<const MobilityModel> a,
                                             Ptr<const MobilityModel> b) const
{
    const Ptr<SpectrumValue> psd = params->psd->Copy();
    if (!a || !b)
    {
        return psd;
    }
    auto band = psd->ConstBandsBegin();
    for (auto value = psd->ValuesBegin(), end = psd->ValuesEnd(); value != end; ++value, ++band)
    {
        *value *= GetGain(a, b, band->fc);
    }
    return psd;
}

} // namespace ns3::ene
