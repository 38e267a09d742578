// SPDX-License-Identifier: GPL-2.0-only

#include "ene-meter.h"

#include "ene-recorder.h"
#include "ene-warning.h"

#include "ns3/log.h"

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneMeter");

Meter::Meter(Ptr<Recorder> recorder)
    : m_recorder(recorder)
{
}

Meter::~Meter() = default;

Ptr<Meter>
Meter::Attach(Ptr<Link> link)
{
    return Create<Meter>(Recorder::Attach(link));
}

void
Meter::Mark(uint64_t slot)
{
    m_recorder->Pin(slot);
    m_recorder->KeepDelaysAt(slot);
}

uint64_t
Meter::MarkNow()
{
    m_recorder->Flush();
    const auto& segments = m_recorder->GetSegments();
    const uint64_t now = segments.empty() ? m_recorder->GetStart() : segments.rbegin()->first;
    Mark(now);
    return now;
}

Measurement
Meter::GetSpan(uint64_t start, uint64_t end)
{
    const uint64_t last = m_recorder->Flush();
    Require(start <= end, "a span cannot end at slot ", end, ", before its start at ", start);
    for (uint64_t slot : {start, end})
    {
        Require(m_recorder->HasMark(slot),
                "the meter has no reading at slot ",
                slot,
                slot > last ? ", which has not been reached"
                            : ": call Meter::Mark before it begins");
    }
    for (const std::string& note : m_recorder->GetTraffic().ExplainEmptyFigures())
    {
        Warn(note);
    }
    NS_LOG_LOGIC("measures from slot " << start << " to " << end);
    return MeasureSegments({m_recorder->Sum(start, end)});
}

Measurement
Meter::GetWholeRun()
{
    return GetSpan(m_recorder->GetStart(), m_recorder->Flush());
}

std::vector<Measurement>
Meter::GetSeries()
{
    std::vector<Measurement> series;
    uint64_t start = m_recorder->GetStart();
    for (uint64_t end : m_recorder->GetGrid(m_recorder->Flush()))
    {
        series.push_back(GetSpan(start, end));
        start = end;
    }
    return series;
}

} // namespace ns3::ene
