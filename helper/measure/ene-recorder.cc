// SPDX-License-Identifier: GPL-2.0-only

#include "ene-recorder.h"

#include "ene-ip-probe.h"
#include "ene-timeline.h"
#include "ene-wifi-probe.h"

#include "ns3/log.h"
#include "ns3/simulator.h"

#include <algorithm>
#include <utility>

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneRecorder");

namespace
{

/// @return fewer for a large network, as each mark keeps a record of each station
uint64_t
CountGridMarks(uint32_t stations)
{
    constexpr uint32_t RECORDS = 20000;
    return std::clamp<uint64_t>(RECORDS / stations, 20, 100);
}

} // namespace

Recorder::Recorder(Ptr<Link> link)
    : m_link(link),
      m_hasTurns(link->GetTraits().hasFrames),
      m_gridMarks(CountGridMarks(link->GetNStations())),
      m_stations(link->GetNStations()),
      m_channels(link->GetNChannels()),
      m_uses(m_stations.size() * m_channels.size()),
      m_used(m_uses.size()),
      m_hadTurn(m_uses.size()),
      m_traffic(m_stations.size())
{
    m_open.stations.resize(m_stations.size());
}

Ptr<Recorder>
Recorder::Attach(Ptr<Link> link, std::function<void()> onBegin)
{
    Require(link && link->GetNStations() > 0, "the link has no stations to observe");
    Ptr<Recorder> recorder(new Recorder(link), false);
    Recorder* self = PeekPointer(recorder);
    self->m_onBegin = std::move(onBegin);
    link->TraceConnectWithoutContext("State", MakeCallback(&Recorder::OnState, self));
    link->TraceConnectWithoutContext("Turn", MakeCallback(&Recorder::OnTurn, self));
    link->TraceConnectWithoutContext("Packet", MakeCallback(&Recorder::OnPacket, self));
    Simulator::ScheduleDestroy(&Recorder::Close, recorder); // which keeps it alive until then
    if (link->GetClock().HasStarted() && !Timeline::Get().IsHoldingBack(link->GetClock()))
    {
        self->m_start = link->GetSettledSlots();
        self->m_end = self->m_start;
        self->m_open.start = self->m_start;
        self->Begin();
    }
    else
    {
        Timeline::Get().WhenBegun([self] { self->Begin(); });
    }
    return recorder;
}

void
Recorder::AddListener(Listener* listener)
{
    m_listeners.push_back(listener);
}

void
Recorder::Begin()
{
    if (m_begun)
    {
        return;
    }
    m_begun = true;
    m_open.unit = m_link->GetTraits().bestThroughput;
    m_open.slotSeconds = m_link->GetClock().GetSlotDuration().GetSeconds();
    m_sharingRule = m_link->ApplySharing(m_link->GetTruth()).GetSharingRule();
    m_traffic.Begin();
    AttachWifiProbes(*m_link);
#ifdef ENE_HAVE_INTERNET
    AttachIpProbes(*m_link);
#endif
    if (m_onBegin)
    {
        m_onBegin();
    }
    // A meter alone has no use for marks that would be dropped before the horizon.
    const uint64_t horizon = m_link->GetClock().GetHorizon();
    const uint64_t reach = m_listeners.empty() && horizon != FOREVER ? horizon : m_start;
    while (reach >= 2 * m_gridMarks * m_step)
    {
        m_step *= 2;
    }
    m_due = GetNextMark();
    for (uint32_t n = 0; m_link->GetClock().HasStarted() && n < m_stations.size(); ++n)
    {
        m_open.stations[n].earnedBefore = m_link->GetEarned(n);
        m_stations[n].collisions = m_link->CountCollisions(n);
        OnState(m_start, n, m_link->GetState(n));
    }
}

void
Recorder::OnState(uint64_t slot, uint32_t station, const StationState& state)
{
    if (!m_begun)
    {
        Begin();
    }
    if (slot >= m_due)
    {
        MarkUpTo(slot);
    }
    const StationState before = m_stations[station].state;
    Count(station, slot);
    if (state.channel != before.channel || state.retuningTo != NO_CHANNEL)
    {
        Move(slot, station, state);
    }
    Station& s = m_stations[station];
    s.state = state;
    const bool waiting = state.active && (m_hasTurns || state.channel == NO_CHANNEL);
    if (waiting != (s.waitingSince != FOREVER))
    {
        CountWait(station, slot);
        s.waitingSince = waiting ? slot : FOREVER;
    }
    if (state.active && !before.active)
    {
        OnStart();
    }
    else if (before.active && !state.active)
    {
        s.lastChannel = NO_CHANNEL;
        OnStop(slot);
    }
    if (state.active != before.active && !m_listeners.empty())
    {
        m_startsAndStops.emplace_back(slot, station);
    }
    for (Listener* listener : m_listeners)
    {
        listener->OnState(slot, station, before, state);
    }
}

void
Recorder::OnStart()
{
    ++m_running;
    if (m_running > 1)
    {
        return;
    }
    m_link->GetClock().WakeAt(this, m_due);
    if (m_lastStop)
    {
        const uint64_t stop = *m_lastStop;
        m_lastStop.reset();
        Unpin(stop);
    }
}

void
Recorder::OnStop(uint64_t slot)
{
    --m_running;
    if (m_running == 0)
    {
        m_lastStop = slot;
        Pin(slot);
    }
}

inline void
Recorder::Move(uint64_t slot, uint32_t station, const StationState& state)
{
    Station& s = m_stations[station];
    if (s.state.channel != NO_CHANNEL)
    {
        Channel& left = m_channels[s.state.channel];
        --left.load;
        left.order = ++m_orders;
    }
    if (state.channel != NO_CHANNEL)
    {
        Channel& joined = m_channels[state.channel];
        ++joined.load;
        joined.order = ++m_orders;
    }
    if (const int32_t wanted = std::max(state.channel, state.retuningTo); wanted != NO_CHANNEL)
    {
        if (s.lastChannel != NO_CHANNEL && s.lastChannel != wanted)
        {
            ++m_open.stations[station].switches;
            s.lastSwitch = slot;
        }
        s.lastChannel = wanted;
    }
}

void
Recorder::OnTurn(const TurnReport& report)
{
    Station& s = m_stations[report.station];
    if (!s.state.active || (report.collided && report.reward == 0))
    {
        return; // a survey's frame, or one that a collision has kept from being a turn
    }
    const uint64_t next = m_link->GetClock().GetSlot(); // a turn is reported as its slot ends
    CountWait(report.station, next - 1);
    s.waitingSince = next;

    if (m_listeners.empty() || report.collided)
    {
        return; // the rest is for a judge, who learns nothing of a utility from a collision
    }
    const double worth = report.expectedReward;
    Segment::Station& record = m_open.stations[report.station];
    record.granted += worth;
    // While nobody comes or goes, turns go round exactly.
    if (const Channel& channel = m_channels[report.channel]; s.orderSeen != channel.order)
    {
        s.orderSeen = channel.order;
        record.variance += worth * worth * (1 - 1.0 / channel.load);
    }
    record.variance += worth * worth * (1 - report.grantProbability);
    const double utility = worth * report.grantProbability;
    const uint32_t pair = report.station * m_channels.size() + report.channel;
    if (m_hadTurn[pair])
    {
        GetUse(pair).Add(
            {report.station, report.channel, 0, 1, utility, utility * utility, utility, utility});
    }
    m_hadTurn[pair] = 1;
}

void
Recorder::OnPacket(const PacketReport& report)
{
    if (!m_link)
    {
        return;
    }
    if (m_running == 0)
    {
        CatchUp();
    }
    // The frames of the last slot are settled one time step after the horizon.
    const SlotClock& clock = m_link->GetClock();
    const bool isNewPacket = report.event == PacketReport::OFFERED && !report.happenedAt;
    const uint64_t graceSteps = isNewPacket ? 0 : 2;
    const bool hasHorizon = m_begun && clock.GetHorizon() != FOREVER;
    if (!hasHorizon || Simulator::Now() < clock.GetTime(clock.GetHorizon()) + TimeStep(graceSteps))
    {
        m_traffic.Count(report);
    }
}

inline void
Recorder::Count(uint32_t station, uint64_t slot)
{
    Station& s = m_stations[station];
    const uint64_t slots = slot - s.since;
    s.since = slot;
    if (s.state.active)
    {
        m_open.stations[station].slotsRun += slots;
        m_open.stations[station].slotsSwitching += s.state.retuningTo != NO_CHANNEL ? slots : 0;
    }
    if (s.state.channel != NO_CHANNEL && slots > 0)
    {
        GetUse(station * m_channels.size() + s.state.channel).slots += slots;
    }
}

inline uint64_t
Recorder::CountWait(uint32_t station, uint64_t slot)
{
    const uint64_t from = std::max(m_stations[station].waitingSince, m_open.start);
    if (slot <= from)
    {
        return 0;
    }
    Segment::Station& record = m_open.stations[station];
    record.longestWait = std::max(record.longestWait, slot - from);
    if (from == m_open.start)
    {
        record.firstWait = slot - from;
    }
    return slot - from;
}

void
Recorder::EndHold(uint64_t slot)
{
    MarkUpTo(slot);
}

uint64_t
Recorder::BeginHold(uint64_t /* slot */)
{
    return m_running > 0 ? m_due : FOREVER;
}

uint64_t
Recorder::GetNextMark() const
{
    const auto pin = m_pins.upper_bound(m_open.start);
    return std::min((m_open.start / m_step + 1) * m_step, pin != m_pins.end() ? *pin : FOREVER);
}

void
Recorder::MarkUpTo(uint64_t slot)
{
    while (m_due <= slot)
    {
        Cut(m_due);
    }
}

void
Recorder::Cut(uint64_t slot)
{
    if (slot <= m_open.start)
    {
        return;
    }
    Segment next = MakeSegment(slot);
    for (uint32_t n = 0; n < m_stations.size(); ++n)
    {
        Count(n, slot);
        Segment::Station& record = m_open.stations[n];
        record.lastWait = CountWait(n, slot);
        record.earnedAfter = m_link->GetEarned(n);
        next.stations[n].earnedBefore = record.earnedAfter;
        const CollisionCounts before = m_stations[n].collisions;
        const CollisionCounts now = m_link->CountCollisions(n);
        m_stations[n].collisions = now;
        record.sent = now.sent - before.sent;
        record.collided = now.collided - before.collided;
        if (m_stations[n].lastSwitch == slot) // it belongs to the slot that begins here
        {
            --record.switches;
            ++next.stations[n].switches;
        }
    }
    m_open.uses.reserve(std::count(m_used.begin(), m_used.end(), 1));
    for (uint32_t pair = 0; pair < m_used.size(); ++pair)
    {
        if (m_used[pair])
        {
            Segment::Use& use = m_open.uses.emplace_back(m_uses[pair]);
            m_uses[pair] = {};
            m_used[pair] = 0;
            use.station = pair / GetNChannels();
            use.channel = pair % GetNChannels();
        }
    }
    m_open.end = slot;
    m_open.traffic = m_traffic.Cut(slot);
    Segment& ended = m_segments[slot];
    ended = std::move(m_open);
    m_open = std::move(next);
    for (Listener* listener : m_listeners)
    {
        listener->OnMark(ended);
    }
    DropIfUnwanted(ended.start);
    if (slot >= 2 * m_gridMarks * m_step)
    {
        m_step *= 2;
        NS_LOG_LOGIC("keeps a mark every " << m_step << " slots from slot " << slot);
        for (uint64_t old = m_step / 2; old < slot; old += m_step)
        {
            DropIfUnwanted(old);
        }
    }
    m_due = GetNextMark();
}

void
Recorder::DropIfUnwanted(uint64_t slot)
{
    const auto before = m_segments.find(slot);
    const bool wanted = slot == m_open.start || slot % m_step == 0 || m_pins.count(slot) > 0;
    if (before == m_segments.end() || wanted)
    {
        return;
    }
    Segment& after = std::next(before)->second;
    before->second.Append(after);
    after = std::move(before->second);
    m_segments.erase(before);
    for (Listener* listener : m_listeners)
    {
        listener->OnUnmark(slot);
    }
}

bool
Recorder::HasMark(uint64_t slot) const
{
    return slot == m_start || m_segments.count(slot) > 0;
}

void
Recorder::Pin(uint64_t slot)
{
    m_pins.insert(slot);
    if (!m_begun || HasMark(slot))
    {
        return;
    }
    Require(m_link && slot >= m_link->GetSettledSlots(),
            "slot ",
            slot,
            " has passed: mark it before it begins");
    m_due = GetNextMark();
    CatchUp();
    if (m_running > 0)
    {
        m_link->GetClock().WakeAt(this, m_due);
    }
}

void
Recorder::KeepDelaysAt(uint64_t slot)
{
    // Between an earlier mark and now, packets may have arrived.
    const bool reached =
        m_link && m_begun && slot == m_open.start && slot == m_link->GetSettledSlots();
    m_traffic.KeepDelaysAt(slot, reached);
}

void
Recorder::Unpin(uint64_t slot)
{
    m_pins.erase(m_pins.find(slot));
    DropIfUnwanted(slot);
}

void
Recorder::CatchUp()
{
    if (m_link && m_begun)
    {
        MarkUpTo(m_link->GetSettledSlots());
    }
}

uint64_t
Recorder::Flush()
{
    if (m_link && m_begun)
    {
        CatchUp();
        Cut(m_link->GetSettledSlots());
        m_traffic.UpdateBlindSpots(*m_link);
        // Without a horizon, the simulator may well go on for long after the network.
        const bool over = m_lastStop && m_link->GetClock().GetHorizon() == FOREVER;
        m_end = over ? *m_lastStop : m_open.start;
    }
    return m_end;
}

void
Recorder::Close()
{
    Flush();
    m_link = nullptr;
    m_listeners.clear();
}

Segment
Recorder::MakeSegment(uint64_t slot) const
{
    return {slot,
            slot,
            m_open.unit,
            std::vector<Segment::Station>(m_stations.size()),
            {},
            m_open.slotSeconds};
}

Segment
Recorder::Sum(uint64_t start, uint64_t end) const
{
    Segment sum = MakeSegment(start);
    for (auto s = m_segments.upper_bound(start); s != m_segments.end() && s->first <= end; ++s)
    {
        sum.Append(s->second);
    }
    if (sum.traffic.empty()) // a span before the first packet
    {
        sum.traffic = m_traffic.MakeZeros();
    }
    m_traffic.FlagBlindSpots(sum.traffic);
    sum.delays = m_traffic.GetDelays(start == m_start ? std::nullopt : std::optional(start),
                                     end >= m_end ? std::nullopt : std::optional(end));
    return sum;
}

std::vector<uint64_t>
Recorder::GetGrid(uint64_t end) const
{
    std::vector<uint64_t> grid;
    for (uint64_t slot = (m_start / m_step + 1) * m_step; slot < end; slot += m_step)
    {
        grid.push_back(slot);
    }
    if (end > m_start)
    {
        grid.push_back(end);
    }
    return grid;
}

uint64_t
Recorder::FindMark(uint64_t slot, uint64_t end) const
{
    const auto around = m_segments.upper_bound(slot);
    if (around == m_segments.end())
    {
        return m_start;
    }
    const Segment& s = around->second;
    return s.end < end && s.end - slot < slot - s.start ? s.end : s.start;
}

std::map<RunningSet, uint64_t>
Recorder::GetRunningSets(uint64_t start, uint64_t end) const
{
    std::map<RunningSet, uint64_t> sets;
    RunningSet running(m_stations.size());
    for (const auto& [slot, station] : m_startsAndStops)
    {
        if (slot >= end)
        {
            break;
        }
        if (slot > start)
        {
            sets[running] += slot - start;
            start = slot;
        }
        running[station].flip();
    }
    sets[running] += end - start;
    return sets;
}

} // namespace ns3::ene
