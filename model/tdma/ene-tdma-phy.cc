// SPDX-License-Identifier: GPL-2.0-only

#include "ene-tdma-phy.h"

#include "ene-receive-port.h"

#include "ns3/double.h"
#include "ns3/log.h"
#include "ns3/net-device.h"
#include "ns3/node.h"
#include "ns3/pointer.h"
#include "ns3/simulator.h"

#include <algorithm>
#include <cmath>

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneTdmaPhy");
NS_OBJECT_ENSURE_REGISTERED(TdmaPhy);

namespace
{

void
Fire(const TracedCallback<Ptr<const Packet>>& trace, const TdmaSignal& signal)
{
    if (trace.IsEmpty())
    {
        return;
    }
    for (const auto& packet : signal.packets)
    {
        trace(packet);
    }
    if (signal.paddingBytes > 0)
    {
        trace(Create<Packet>(signal.paddingBytes));
    }
}

double
DbmToWatts(double dbm)
{
    return std::pow(10, (dbm - 30) / 10);
}

} // namespace

Ptr<SpectrumSignalParameters>
TdmaSignal::Copy() const
{
    return Ptr<SpectrumSignalParameters>(new TdmaSignal(*this), false);
}

TypeId
TdmaPhy::GetTypeId()
{
    static TypeId tid =
        TypeId("ns3::ene::TdmaPhy")
            .SetParent<SpectrumPhy>()
            .SetGroupName("Ene")
            .AddConstructor<TdmaPhy>()
            .AddAttribute("TxPower",
                          "Transmit power in dBm.",
                          DoubleValue(16),
                          MakeDoubleAccessor(&TdmaPhy::SetTxPower, &TdmaPhy::GetTxPower),
                          MakeDoubleChecker<double>(-200, 200))
            .AddAttribute("NoiseFigure",
                          "Receiver noise in dB above -174 dBm/Hz.",
                          DoubleValue(7),
                          MakeDoubleAccessor(&TdmaPhy::SetNoiseFigure, &TdmaPhy::GetNoiseFigure),
                          MakeDoubleChecker<double>(0, 200))
            .AddAttribute("BusyThreshold",
                          "For a policy that senses busy time, a channel is busy while the signals "
                          "of others in it add up to at least this power, in dBm.",
                          DoubleValue(-82),
                          MakeDoubleAccessor(&TdmaPhy::m_busyThresholdDbm),
                          MakeDoubleChecker<double>(-200, 200))
            .AddAttribute("Antenna",
                          "The antenna; isotropic if not set.",
                          PointerValue(),
                          MakePointerAccessor(&TdmaPhy::m_antenna),
                          MakePointerChecker<AntennaModel>())
            .AddTraceSource("PhyTxBegin",
                            "A packet's frame went on the air.",
                            MakeTraceSourceAccessor(&TdmaPhy::m_txBeginTrace),
                            "ns3::Packet::TracedCallback")
            .AddTraceSource("PhyTxEnd",
                            "A packet's frame has been sent.",
                            MakeTraceSourceAccessor(&TdmaPhy::m_txEndTrace),
                            "ns3::Packet::TracedCallback")
            .AddTraceSource("PhyRxBegin",
                            "A packet's frame began to arrive.",
                            MakeTraceSourceAccessor(&TdmaPhy::m_rxBeginTrace),
                            "ns3::Packet::TracedCallback")
            .AddTraceSource("PhyRxEnd",
                            "A packet's frame was decoded, at the end of its slot.",
                            MakeTraceSourceAccessor(&TdmaPhy::m_rxEndTrace),
                            "ns3::Packet::TracedCallback")
            .AddTraceSource("PhyRxDrop",
                            "A packet's frame arrived but was lost.",
                            MakeTraceSourceAccessor(&TdmaPhy::m_rxDropTrace),
                            "ns3::Packet::TracedCallback");
    return tid;
}

void
TdmaPhy::SetDevice(Ptr<NetDevice> device)
{
    m_device = device;
}

Ptr<NetDevice>
TdmaPhy::GetDevice() const
{
    return m_device;
}

void
TdmaPhy::SetMobility(Ptr<MobilityModel> mobility)
{
    m_mobility = mobility;
}

Ptr<MobilityModel>
TdmaPhy::GetMobility() const
{
    if (!m_mobility && m_device)
    {
        m_mobility = m_device->GetNode()->GetObject<MobilityModel>();
    }
    return m_mobility;
}

void
TdmaPhy::SetChannel(Ptr<SpectrumChannel> channel)
{
    m_channel = channel;
}

Ptr<const SpectrumModel>
TdmaPhy::GetRxSpectrumModel() const
{
    return m_band;
}

Ptr<Object>
TdmaPhy::GetAntenna() const
{
    return m_antenna;
}

void
TdmaPhy::SetTxPower(double dbm)
{
    m_txPowerDbm = dbm;
    m_outgoing = nullptr;
}

double
TdmaPhy::GetTxPower() const
{
    return m_txPowerDbm;
}

void
TdmaPhy::SetNoiseFigure(double db)
{
    m_noiseFigureDb = db;
    constexpr double THERMAL_NOISE = -174; // in dBm/Hz
    m_noiseDensity = DbmToWatts(THERMAL_NOISE + db);
}

double
TdmaPhy::GetNoiseFigure() const
{
    return m_noiseFigureDb;
}

double
TdmaPhy::GetBusyThreshold() const
{
    return DbmToWatts(m_busyThresholdDbm);
}

void
TdmaPhy::Tune(const Ptr<const SpectrumModel>& band)
{
    if (band != m_band)
    {
        m_band = band;
        m_outgoing = nullptr;
    }
}

void
TdmaPhy::ListenAlways()
{
    m_channel->AddRx(this);
}

Ptr<SpectrumPhy>
TdmaPhy::StartListening()
{
    auto port = std::find_if(m_ports.begin(), m_ports.end(), [this](const auto& candidate) {
        return candidate->GetRxSpectrumModel() == m_band;
    });
    if (port == m_ports.end())
    {
        port = m_ports.insert(port, CreateObject<ReceivePort>(this, m_band));
    }
    m_interferers.clear();
    m_listening = *port;
    m_channel->AddRx(m_listening);
    return m_listening;
}

void
TdmaPhy::StopListening()
{
    m_channel->RemoveRx(m_listening);
    m_listening = nullptr;
}

uint32_t
TdmaPhy::Transmit(const std::vector<Ptr<const Packet>>& packets,
                  uint32_t paddingBytes,
                  const Time& duration,
                  TdmaPhy& receiver)
{
    if (!m_outgoing)
    {
        m_outgoing = Create<TdmaSignal>();
        m_outgoing->txPhy = this;
        m_outgoing->psd = Create<SpectrumValue>(m_band);
        (*m_outgoing->psd)[0] =
            DbmToWatts(m_txPowerDbm) / (m_band->Begin()->fh - m_band->Begin()->fl);
    }
    const Ptr<TdmaSignal> signal = m_outgoing;
    signal->txAntenna = m_antenna;
    signal->duration = duration;
    signal->packets = packets;
    signal->paddingBytes = paddingBytes;
    signal->receiver = &receiver;
    receiver.m_awaited.push_back({this});
    Fire(m_txBeginTrace, *signal);
    if (!m_txEndTrace.IsEmpty())
    {
        Simulator::Schedule(duration, &TdmaPhy::EndTx, this, signal);
    }
    m_channel->StartTx(signal);
    return receiver.m_awaited.size() - 1;
}

void
TdmaPhy::EndTx(Ptr<const TdmaSignal> signal)
{
    Fire(m_txEndTrace, *signal);
}

void
TdmaPhy::StartRx(Ptr<SpectrumSignalParameters> params)
{
    const int64_t now = Simulator::Now().GetTimeStep();
    const Interferer signal{now,
                            now + params->duration.GetTimeStep(),
                            *params->psd->ConstValuesBegin(),
                            params->psd->GetSpectrumModelUid()};
    int64_t relevant = now; // what ended before this cannot harm any frame
    for (Awaited& awaited : m_awaited)
    {
        if (awaited.frame)
        {
            relevant = std::min(relevant, awaited.signal.start);
        }
        else if (PeekPointer(params->txPhy) == awaited.sender && signal.band == m_band->GetUid())
        {
            const auto* frame = static_cast<const TdmaSignal*>(PeekPointer(params));
            if (frame->receiver == this)
            {
                awaited.frame = frame;
                awaited.signal = signal;
                Fire(m_rxBeginTrace, *frame);
                return;
            }
        }
    }
    m_interferers.erase(
        std::remove_if(m_interferers.begin(),
                       m_interferers.end(),
                       [relevant](const Interferer& i) { return i.end <= relevant; }),
        m_interferers.end());
    NS_LOG_LOGIC("hears interference of " << signal.density << " W/Hz");
    m_interferers.push_back(signal);
}

double
TdmaPhy::GetInterference(const Interferer& wanted) const
{
    // Interference peaks when the frame begins or when an interferer does.
    double peak = 0;
    for (const Interferer& onset : m_interferers)
    {
        const int64_t instant = std::max(onset.start, wanted.start);
        if (instant >= std::min(onset.end, wanted.end))
        {
            continue;
        }
        double sum = 0;
        for (const Interferer& other : m_interferers)
        {
            const bool heard =
                other.band == wanted.band && other.start <= instant && instant < other.end;
            sum += heard ? other.density : 0;
        }
        peak = std::max(peak, sum);
    }
    return peak;
}

double
TdmaPhy::GetSinr(uint32_t number) const
{
    if (number >= m_awaited.size() || !m_awaited[number].frame)
    {
        return 0;
    }
    const Interferer& wanted = m_awaited[number].signal;
    return wanted.density / (m_noiseDensity + GetInterference(wanted));
}

double
TdmaPhy::GetSinrInCollision(uint32_t number) const
{
    // The frames of a slot begin together. One that has not arrived has a density of 0.
    const Interferer& wanted = m_awaited.at(number).signal;
    double rivals = 0;
    for (const Awaited& other : m_awaited)
    {
        if (&other.signal != &wanted)
        {
            if (other.signal.density >= wanted.density)
            {
                return 0;
            }
            rivals += other.signal.density;
        }
    }
    return wanted.density / (m_noiseDensity + GetInterference(wanted) + rivals);
}

Ptr<const TdmaSignal>
TdmaPhy::EndRx(bool success, uint32_t number)
{
    const Ptr<const TdmaSignal> frame =
        number < m_awaited.size() ? m_awaited[number].frame : nullptr;
    ++m_ended;
    if (m_ended >= m_awaited.size())
    {
        m_awaited.clear();
        m_ended = 0;
    }
    if (frame)
    {
        Fire(success ? m_rxEndTrace : m_rxDropTrace, *frame);
    }
    return success ? frame : nullptr;
}

void
TdmaPhy::DoDispose()
{
    m_device = nullptr;
    m_mobility = nullptr;
    m_channel = nullptr;
    m_antenna = nullptr;
    m_ports.clear();
    m_listening = nullptr;
    m_outgoing = nullptr;
    m_awaited.clear();
    SpectrumPhy::DoDispose();
}

} // namespace ns3::ene
