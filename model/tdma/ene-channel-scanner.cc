// SPDX-License-Identifier: GPL-2.0-only

#include "ene-channel-scanner.h"

#include "ene-tdma-marks.h"

#include "ns3/simulator.h"

#include <algorithm>

namespace ns3::ene
{

ChannelScanner::ChannelScanner(Ptr<TdmaPhy> radio, Ptr<const SpectrumModel> band)
    : ReceivePort(radio, band),
      m_owner(PeekPointer(radio)),
      m_thresholdWatts(radio->GetBusyThreshold())
{
}

void
ChannelScanner::StartRx(Ptr<SpectrumSignalParameters> params)
{
    const auto* frame = dynamic_cast<const TdmaSignal*>(PeekPointer(params));
    if (PeekPointer(params->txPhy) == m_owner || (frame && frame->receiver == m_owner))
    {
        return;
    }
    TdmaMarks::SetReceivedPower();
    TdmaMarks::busyThreshold.Set();
    CatchUp();
    const Signal signal{m_countedUpTo + params->duration.GetTimeStep(), Integral(*params->psd)};
    m_signals.insert(
        std::find_if(m_signals.begin(),
                     m_signals.end(),
                     [&signal](const Signal& other) { return other.end < signal.end; }),
        signal);
}

Time
ChannelScanner::GetBusyTime()
{
    CatchUp();
    return TimeStep(m_busy);
}

void
ChannelScanner::CatchUp()
{
    // Since the last call the power has only fallen. So the channel was busy until the end of the
    // signal without which those that last longer stay below the threshold.
    const int64_t now = Simulator::Now().GetTimeStep();
    double watts = 0;
    for (const Signal& signal : m_signals)
    {
        watts += signal.watts;
        if (watts >= m_thresholdWatts)
        {
            m_busy += std::min(signal.end, now) - m_countedUpTo;
            break;
        }
    }
    m_countedUpTo = now;
    while (!m_signals.empty() && m_signals.back().end <= now)
    {
        m_signals.pop_back();
    }
}

} // namespace ns3::ene
