// SPDX-License-Identifier: GPL-2.0-only

#include "ene-timeline.h"

#include "ene-link.h"

#include "ns3/channel-list.h"
#include "ns3/log.h"
#include "ns3/simulation-singleton.h"
#include "ns3/simulator.h"

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneTimeline");

namespace
{

std::vector<SlotClock*>
FindUnstartedClocks()
{
    std::vector<SlotClock*> clocks;
    for (auto channel = ChannelList::Begin(); channel != ChannelList::End(); ++channel)
    {
        if (const auto link = DynamicCast<Link>(*channel); link && !link->GetClock().HasStarted())
        {
            clocks.push_back(&link->GetClock());
        }
    }
    return clocks;
}

} // namespace

Timeline&
Timeline::Get()
{
    return *SimulationSingleton<Timeline>::Get();
}

Time
Timeline::GetOrigin() const
{
    return m_origin;
}

void
Timeline::RunSurvey(SlotClock& clock, SlotClock::Client& surveyor)
{
    Require(!m_surveyed, "a survey is under way: call Survey from the script, not from an event");
    const uint64_t horizon = clock.GetHorizon();
    clock.ClearHorizon();
    clock.Wake(&surveyor, 0);
    m_surveyed = &clock;
    Simulator::Run();
    m_surveyed = nullptr;

    m_origin = Simulator::Now();
    NS_LOG_INFO("slot 0 now begins at " << m_origin.As(Time::S));
    clock.Restart();
    for (SlotClock* waiting : FindUnstartedClocks())
    {
        waiting->Restart();
    }
    if (horizon != FOREVER)
    {
        clock.SetHorizon(horizon);
    }
    const auto postponed = std::exchange(m_waiting, {});
    for (const auto& [context, action] : postponed)
    {
        Simulator::ScheduleWithContext(context, Time(0), &Timeline::Begin, this, action);
    }
}

bool
Timeline::IsSurveying() const
{
    return m_surveyed != nullptr;
}

bool
Timeline::IsHoldingBack(const SlotClock& clock) const
{
    return m_surveyed && (&clock == m_surveyed || !clock.HasStarted());
}

void
Timeline::WhenBegun(std::function<void()> action)
{
    Simulator::ScheduleNow(&Timeline::Begin, this, std::move(action));
}

void
Timeline::Begin(const std::function<void()>& action)
{
    if (m_surveyed)
    {
        m_waiting.push_back({Simulator::GetContext(), action});
        return;
    }
    ShareHorizon();
    action();
}

void
Timeline::StopAtHorizon(const SlotClock& clock)
{
    Require(clock.GetTime(clock.GetHorizon()) >= Simulator::Now(),
            "slot ",
            clock.GetHorizon(),
            " has passed: all networks of a simulation count from the same slot 0");
    m_stoppers.push_back(&clock);
    WhenBegun([this] { StopIfDue(); });
}

Time
Timeline::GetEnd() const
{
    Time end;
    for (const SlotClock* clock : m_stoppers)
    {
        end = Max(end, clock->GetTime(clock->GetHorizon()));
    }
    return end;
}

void
Timeline::ShareHorizon()
{
    if (m_stoppers.empty())
    {
        return;
    }
    const Time end = GetEnd();
    for (SlotClock* clock : FindUnstartedClocks())
    {
        const int64_t slots =
            (end - clock->GetTime(0)).GetTimeStep() / clock->GetSlotDuration().GetTimeStep();
        if (clock->GetHorizon() == FOREVER && slots > 0)
        {
            clock->SetHorizon(slots);
        }
    }
}

void
Timeline::StopIfDue()
{
    if (m_stoppers.empty())
    {
        return; // the end has been and gone
    }
    Simulator::Remove(m_stop);
    // After the boundary event that ends the last holds.
    const Time left = GetEnd() + TimeStep(2) - Simulator::Now();
    if (left.IsStrictlyPositive())
    {
        m_stop = Simulator::Schedule(left, [this] { Begin([this] { StopIfDue(); }); });
        return;
    }
    NS_LOG_INFO("stops the simulator at the horizon");
    m_stoppers.clear();
    Simulator::Stop();
}

} // namespace ns3::ene
