// SPDX-License-Identifier: GPL-2.0-only

#include "ene-phase-tracker.h"

#include "ns3/log.h"

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EnePhaseTracker");

PhaseTracker::PhaseTracker(Ptr<Recorder> recorder)
    : m_recorder(recorder)
{
    recorder->AddListener(this);
}

void
PhaseTracker::OnState(uint64_t slot,
                      uint32_t /* station */,
                      const StationState& before,
                      const StationState& after)
{
    if (after.active == before.active && after.phase == before.phase && after.epoch == before.epoch)
    {
        return;
    }
    Count(slot, before, after);
    const bool exploiting = m_phased > 0 && m_exploiting == m_phased;
    const bool open = !m_spans.empty() && m_spans.back().end == FOREVER;
    if (exploiting && !open)
    {
        OpenSpan(slot);
    }
    else if (!exploiting && open)
    {
        CloseSpan(slot);
    }
    if (exploiting)
    {
        // The first fiftieth of an epoch's learning can be missed without harm.
        Span& span = m_spans.back();
        const uint64_t learning = std::max(span.start, m_epochStart) - m_epochStart;
        span.lateStarter = m_lastJoin > m_epochStart + learning / 50;
    }
    if (m_spans.size() > 2)
    {
        m_recorder->Unpin(m_spans[0].start);
        m_recorder->Unpin(m_spans[0].end);
        m_spans.erase(m_spans.begin());
    }
}

void
PhaseTracker::Count(uint64_t slot, const StationState& before, const StationState& after)
{
    if (after.phase != Phase::NONE)
    {
        if (m_phased == 0 || after.epoch > m_epoch)
        {
            m_epoch = after.epoch;
            m_epochStart = slot;
        }
        if (!before.active)
        {
            m_lastJoin = slot;
        }
        ++m_phased;
    }
    if (before.phase != Phase::NONE)
    {
        --m_phased;
    }
    if (after.phase == Phase::EXPLOIT)
    {
        ++m_exploiting;
    }
    if (before.phase == Phase::EXPLOIT)
    {
        --m_exploiting;
    }
}

void
PhaseTracker::OpenSpan(uint64_t slot)
{
    if (!m_spans.empty() && m_spans.back().end == slot) // it has not ended after all
    {
        m_spans.back().end = FOREVER;
        m_recorder->Unpin(slot);
        return;
    }
    NS_LOG_INFO("all stations are exploiting from slot " << slot);
    m_spans.push_back({slot, FOREVER});
    m_recorder->Pin(slot);
}

void
PhaseTracker::CloseSpan(uint64_t slot)
{
    if (m_spans.back().start == slot) // it has turned out empty
    {
        m_spans.pop_back();
        m_recorder->Unpin(slot);
        return;
    }
    m_spans.back().end = slot;
    m_recorder->Pin(slot);
}

std::optional<PhaseTracker::Span>
PhaseTracker::GetLatest(uint64_t end) const
{
    for (auto span = m_spans.rbegin(); span != m_spans.rend(); ++span)
    {
        if (span->start < end)
        {
            return Span{span->start, std::min(span->end, end), span->lateStarter};
        }
    }
    return std::nullopt;
}

} // namespace ns3::ene
