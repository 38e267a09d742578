// SPDX-License-Identifier: GPL-2.0-only

#include "ene-slot-clock.h"

#include "ns3/log.h"
#include "ns3/simulator.h"

#include <algorithm>

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneSlotClock");

namespace
{

void
RequireLongEnough(const Time& duration)
{
    Require(duration.GetTimeStep() >= 100,
            "SlotDuration must be at least 100 time steps, not ",
            duration);
}

} // namespace

void
SlotClock::SetMedium(Medium* medium)
{
    m_medium = medium;
}

void
SlotClock::SetSlotDuration(Time duration)
{
    RequireLongEnough(duration);
    Require(!m_started || duration == m_duration,
            "SlotDuration cannot change once a station has started: set it before Simulator::Run");
    m_duration = duration;
}

Time
SlotClock::GetSlotDuration() const
{
    return m_duration;
}

uint64_t
SlotClock::GetLastSlot() const
{
    return (Time::Max().GetTimeStep() - m_origin.GetTimeStep()) / m_duration.GetTimeStep() - 1;
}

int64_t
SlotClock::GetStepsSinceOrigin() const
{
    return Simulator::Now().GetTimeStep() - m_origin.GetTimeStep();
}

void
SlotClock::SetHorizon(uint64_t slots)
{
    Require(slots >= 1, "the number of slots must be at least 1");
    Require(slots <= GetLastSlot(),
            "a run of ",
            slots,
            " slots overflows ns-3's clock: at this SlotDuration the most is ",
            GetLastSlot());
    Require(!m_started,
            "the length of the run must be set before any station starts: set it before "
            "Simulator::Run");
    NS_LOG_INFO("the run will end at slot " << slots);
    m_horizon = slots;
}

void
SlotClock::ClearHorizon()
{
    m_horizon = FOREVER;
}

uint64_t
SlotClock::GetHorizon() const
{
    return m_horizon;
}

Time
SlotClock::GetTime(uint64_t slot) const
{
    Require(slot <= GetLastSlot(), "slot ", slot, " overflows ns-3's clock");
    return m_origin + TimeStep(slot * m_duration.GetTimeStep());
}

uint64_t
SlotClock::GetElapsedSlots() const
{
    if (m_deciding) // Stations ask then, and this spares them a division.
    {
        return m_slot;
    }
    return std::min<uint64_t>(GetStepsSinceOrigin() / m_duration.GetTimeStep(), m_horizon);
}

uint64_t
SlotClock::GetComingSlot() const
{
    return (GetStepsSinceOrigin() + m_duration.GetTimeStep() - 1) / m_duration.GetTimeStep();
}

uint64_t
SlotClock::GetNextSlot() const
{
    return m_deciding ? m_slot : std::min(GetComingSlot(), m_scheduled);
}

bool
SlotClock::HasStarted() const
{
    return m_started;
}

void
SlotClock::Wake(Client* client, uint32_t order)
{
    RequireLongEnough(m_duration); // the resolution may have changed
    m_started = true;
    const uint64_t slot = GetComingSlot();
    if (slot < client->m_due)
    {
        SetAlarm({slot, order, client});
        ScheduleTick(slot);
    }
}

void
SlotClock::WakeAt(Client* observer, uint64_t slot)
{
    if (slot < observer->m_due)
    {
        SetAlarm({slot, UINT32_MAX, observer});
        ScheduleTick(slot);
    }
}

void
SlotClock::Forget(Client* client)
{
    for (std::vector<Alarm>* alarms : {&m_alarms, &m_due})
    {
        alarms->erase(
            std::remove_if(alarms->begin(),
                           alarms->end(),
                           [client](const Alarm& alarm) { return alarm.client == client; }),
            alarms->end());
    }
    std::make_heap(m_alarms.begin(), m_alarms.end(), std::greater<>());
    client->m_due = FOREVER;
}

void
SlotClock::Restart()
{
    Restart(Simulator::Now());
}

void
SlotClock::Restart(Time origin)
{
    m_alarms.clear();
    m_due.clear();
    m_origin = origin;
    m_slot = 0;
    m_scheduled = FOREVER;
    ++m_ticket;
    m_started = false;
}

void
SlotClock::SetAlarm(Alarm alarm)
{
    alarm.client->m_due = alarm.slot;
    m_alarms.push_back(alarm);
    std::push_heap(m_alarms.begin(), m_alarms.end(), std::greater<>());
}

void
SlotClock::ScheduleTick(uint64_t slot)
{
    if (slot >= m_scheduled || slot > m_horizon)
    {
        return;
    }
    if (m_horizon == FOREVER && slot > GetLastSlot()) // ns-3's clock would overflow
    {
        return;
    }
    m_scheduled = slot;
    ++m_ticket;
    const int64_t delay = slot * m_duration.GetTimeStep() + 1 - GetStepsSinceOrigin();
    Simulator::ScheduleWithContext(Simulator::NO_CONTEXT,
                                   TimeStep(delay),
                                   &SlotClock::Tick,
                                   this,
                                   m_ticket);
}

void
SlotClock::CollectDue()
{
    for (const Alarm& alarm : m_due)
    {
        alarm.client->m_due = FOREVER;
    }
    const size_t waiting = m_due.size();
    while (!m_alarms.empty() && m_alarms.front().slot <= m_slot)
    {
        std::pop_heap(m_alarms.begin(), m_alarms.end(), std::greater<>());
        const Alarm alarm = m_alarms.back();
        m_alarms.pop_back();
        if (alarm.client->m_due == alarm.slot) // or else its hold was cut short
        {
            alarm.client->m_due = FOREVER;
            m_due.push_back(alarm);
        }
    }
    if (waiting > 0 && waiting < m_due.size())
    {
        std::inplace_merge(m_due.begin(),
                           m_due.begin() + waiting,
                           m_due.end(),
                           [](const Alarm& a, const Alarm& b) { return a.order < b.order; });
    }
}

void
SlotClock::Tick(uint64_t ticket)
{
    if (ticket != m_ticket)
    {
        return;
    }
    m_slot = m_scheduled;
    m_scheduled = FOREVER;
    m_deciding = true;
    if (m_medium)
    {
        m_medium->EndSlot();
    }

    CollectDue();
    for (const Alarm& alarm : m_due)
    {
        alarm.client->EndHold(m_slot);
    }
    if (m_slot == m_horizon)
    {
        m_due.clear();
        m_deciding = false;
        return;
    }
    if (m_slot == m_pause)
    {
        Simulator::Stop();
    }
    else
    {
        BeginHolds();
    }
}

void
SlotClock::PauseAt(uint64_t slot)
{
    m_pause = slot;
    if (m_deciding) // it is paused, and the holds of this slot have yet to begin
    {
        BeginHolds();
    }
    else
    {
        ScheduleTick(slot);
    }
}

void
SlotClock::BeginHolds()
{
    auto kept = m_due.begin();
    for (const Alarm& alarm : m_due)
    {
        const uint64_t end = std::min(alarm.client->BeginHold(m_slot), m_horizon);
        if (end >= alarm.client->m_due)
        {
            continue;
        }
        if (end == m_slot + 1)
        {
            alarm.client->m_due = end;
            *kept = alarm;
            ++kept;
        }
        else
        {
            SetAlarm({end, alarm.order, alarm.client});
        }
    }
    m_due.erase(kept, m_due.end());

    m_deciding = false;
    const bool mediumNeedsTick = m_medium && m_medium->BeginSlot();
    if (mediumNeedsTick || !m_due.empty())
    {
        ScheduleTick(m_slot + 1);
    }
    else
    {
        const uint64_t nextAlarm = m_alarms.empty() ? FOREVER : m_alarms.front().slot;
        ScheduleTick(std::min(m_pause, nextAlarm));
    }
}

} // namespace ns3::ene
