// SPDX-License-Identifier: GPL-2.0-only

/// @file
/// What a TdmaLink does in each slot.

#include "ene-air-monitor.h"
#include "ene-tdma-link-state.h"
#include "ene-tdma-marks.h"

#include "ns3/log.h"
#include "ns3/simulator.h"

#include <algorithm>

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneTdmaLink");

void
TdmaLink::Retune(uint32_t station, int32_t from, int32_t to)
{
    if (from != NO_CHANNEL)
    {
        --m_tuned;
        m_carriers[from].turns->Remove(station);
        m_carriers[from].senders.erase(station);
    }
    if (to != NO_CHANNEL)
    {
        ++m_tuned;
        m_carriers[to].turns->Add(station, *m_placeRandom);
        if (HasCollisions())
        {
            m_carriers[to].senders.insert(station);
        }
    }
}

bool
TdmaLink::IsPadding() const
{
    return m_reward == CAPACITY || GetRunning() == 0;
}

bool
TdmaLink::IsLost(double probability, UniformRandomVariable& random) const
{
    return probability > 0 && GetRunning() > 0 && random.GetValue(0, 1) < probability;
}

double
TdmaLink::GetFrameBytes(double widthHz, uint32_t rate) const
{
    return widthHz * BEST_BITS_PER_HERTZ * rate / N_RATES * m_airtimeSeconds / 8;
}

bool
TdmaLink::BeginSlot()
{
    if (m_airtimeSeconds == 0) // the slot duration is fixed from the first slot on
    {
        m_airtime = GetAirtime();
        m_airtimeSeconds = m_airtime.GetSeconds();
    }
    // All frames are made before any is sent, so that no trace sink can change the table between.
    for (uint32_t m = 0; m < m_carriers.size(); ++m)
    {
        if (HasCollisions())
        {
            SendAll(m);
        }
        else
        {
            GrantTurn(m);
        }
    }
    for (Frame& frame : m_frames)
    {
        Transmit(frame);
    }
    if (!m_downlinks.empty())
    {
        Simulator::Schedule(GetClock().GetSlotDuration() / 2, &TdmaLink::BeginDownlinks, this);
    }
    return m_tuned > 0;
}

std::optional<uint32_t>
TdmaLink::Schedule(uint32_t channel, const std::function<bool(uint32_t)>& wantsTurn)
{
    const std::optional<uint32_t> station = m_carriers[channel].turns->Next(wantsTurn);
    if (station && *station >= m_stations.size())
    {
        throw Error("the scheduler gave a turn to station ", *station, ", which does not exist");
    }
    return station;
}

void
TdmaLink::GrantTurn(uint32_t channel)
{
    const auto station = Schedule(channel, [this, padding = IsPadding()](uint32_t candidate) {
        if (padding)
        {
            return true;
        }
        Station& s = m_stations.at(candidate);
        const bool wants = !s.up->IsEmpty() || !s.down->IsEmpty();
        if (!wants)
        {
            ++s.unfilledTurns;
        }
        return wants;
    });
    if (!station)
    {
        return;
    }
    TdmaMarks::grantLoss.Set();
    if (IsLost(m_grantLoss, *m_uplinkRandom))
    {
        NS_LOG_LOGIC("station " << *station << " misses its grant on channel " << channel);
        return;
    }
    m_frames.push_back(MakeFrame(*station, channel, true));
    if (!m_stations[*station].down->IsEmpty())
    {
        m_downlinks.push_back(MakeFrame(*station, channel, false));
    }
}

void
TdmaLink::SendAll(uint32_t channel)
{
    const size_t first = m_frames.size();
    for (const uint32_t station : m_carriers[channel].senders)
    {
        if (IsPadding() || !m_stations[station].up->IsEmpty())
        {
            m_frames.push_back(MakeFrame(station, channel, true));
        }
        else
        {
            ++m_stations[station].unfilledTurns;
        }
    }
    for (size_t i = first; i < m_frames.size(); ++i)
    {
        m_frames[i].collided = m_frames.size() - first > 1;
    }
    // The gateway alone sends in the second half of the slot, so its downlinks still take turns.
    const auto hasDownlink = [this](uint32_t candidate) {
        return !m_stations.at(candidate).down->IsEmpty();
    };
    if (const auto station = Schedule(channel, hasDownlink))
    {
        m_downlinks.push_back(MakeFrame(*station, channel, false));
    }
}

void
TdmaLink::BeginDownlinks()
{
    for (const Frame& frame : m_downlinks)
    {
        if (!m_alwaysListen)
        {
            m_monitor->Replay(frame.rxPhy->StartListening(), this);
        }
        Transmit(m_frames.emplace_back(frame));
    }
    m_downlinks.clear();
}

TdmaLink::Frame
TdmaLink::MakeFrame(uint32_t station, uint32_t channel, bool uplink)
{
    Station& s = m_stations[station];
    s.phy->Tune(m_carriers[channel].band);
    RateControl* control = &s.rates[2 * channel + (uplink ? 1 : 0)];
    Frame frame{station,
                channel,
                uplink,
                PeekPointer(s.device),
                PeekPointer(m_gateway),
                s.phy,
                m_carriers[channel].phy,
                uplink ? s.up : s.down,
                control};
    if (!uplink)
    {
        std::swap(frame.sender, frame.receiver);
        std::swap(frame.txPhy, frame.rxPhy);
    }
    frame.rate = control->GetRate();
    if (const UtilityMatrix& table = GetUtilities(); !table.IsEmpty())
    {
        frame.control = nullptr;
        frame.rate = N_RATES;
        frame.tableProbability = table.Get(station, channel);
    }
    return frame;
}

void
TdmaLink::Transmit(Frame& frame)
{
    const double room = GetFrameBytes(m_carriers[frame.channel].widthHz, frame.rate);
    constexpr double ROUNDING = 1e-6; // or a whole number of bytes might come out one short
    constexpr double MOST_BYTES = 1e9;
    const auto capacity = static_cast<uint32_t>(std::min(room + ROUNDING, MOST_BYTES));
    uint32_t padding = capacity;
    m_payload.clear();
    if (!frame.outbox->IsEmpty())
    {
        // A first frame goes at the lowest rate, which says nothing yet about what can be carried.
        const bool rateIsKnown = !frame.control || frame.control->HasReport();
        padding = frame.outbox->Fill(m_payload, capacity, rateIsKnown);
    }
    const uint32_t used = capacity - padding;
    frame.payload = used - HEADER_BYTES * m_payload.size();
    Time duration = m_airtime;
    if (!IsPadding())
    {
        // A frame without packets is a bare header, from which rate control still learns the SINR.
        padding = used > 0 ? 0 : std::min(HEADER_BYTES, capacity);
        const double filled = std::min(1.0, std::max(1U, used + padding) / room);
        duration = TimeStep(std::ceil(m_airtime.GetTimeStep() * filled));
        if (frame.uplink && !frame.outbox->HasMore())
        {
            ++m_stations[frame.station].unfilledTurns;
        }
    }
    for (const auto& packet : m_payload)
    {
        frame.sender->NotifySent(packet);
    }
    m_monitor->SetSender(this);
    frame.number = frame.txPhy->Transmit(m_payload, padding, duration, *frame.rxPhy);
    m_monitor->SetSender(nullptr);
    ++m_frameCount;
    if (!m_drawWindows.empty())
    {
        Draw(frame, used + padding);
    }
}

void
TdmaLink::EndSlot()
{
    for (const Frame& frame : m_frames)
    {
        Settle(frame);
    }
    m_frames.clear();
}

void
TdmaLink::Settle(const Frame& frame)
{
    const double sinr = frame.rxPhy->GetSinr(frame.number);
    double alone = sinr > 0 ? frame.tableProbability : 0;
    if (frame.control) // no table decides
    {
        TdmaMarks::SetReceivedPower();
        TdmaMarks::noiseFigure.Set();
        alone = GetSuccessProbability(frame.rate, sinr);
    }
    double probability = frame.collided ? 0 : alone;
    if (frame.collided && frame.control)
    {
        TdmaMarks::capture.Set();
        if (m_capture)
        {
            probability =
                GetSuccessProbability(frame.rate, frame.rxPhy->GetSinrInCollision(frame.number));
        }
    }
    UniformRandomVariable& random = frame.uplink ? *m_uplinkRandom : *m_downlinkRandom;
    const double luck = random.GetValue(0, 1);
    const bool success = luck < probability;
    const bool ackLost = IsLost(m_ackLoss, random);
    if (frame.control && !ackLost)
    {
        frame.control->Report(sinr);
    }
    NS_LOG_LOGIC((frame.uplink ? "uplink" : "downlink")
                 << " of station " << frame.station << " on channel " << frame.channel
                 << " at rate " << frame.rate << " and SINR " << sinr
                 << (frame.collided ? " collides and" : "") << (success ? " arrives" : " is lost")
                 << (success && ackLost ? ", but is not acknowledged" : ""));
    if (frame.rxPhy->EndRx(success, frame.number))
    {
        frame.outbox->Deliver(
            [&frame](Ptr<const Packet> packet) { return frame.receiver->Receive(packet); });
    }
    const bool acknowledged = success && !ackLost;
    const uint32_t payload = frame.outbox->Acknowledge(acknowledged);
    if (frame.uplink)
    {
        const bool lostToCollision = !success && luck < alone && !ackLost;
        Credit(frame, {probability, acknowledged, lostToCollision, payload});
    }
    else if (!m_alwaysListen)
    {
        frame.rxPhy->StopListening();
    }
}

void
TdmaLink::Credit(const Frame& frame, const Outcome& outcome)
{
    double worth = m_carriers[frame.channel].widthHz * frame.rate / (m_widestHz * N_RATES);
    double reward = outcome.acknowledged ? worth : 0;
    Station& s = m_stations[frame.station];
    s.capacity += reward;
    if (!IsPadding())
    {
        const double bestFrame = GetFrameBytes(m_widestHz, N_RATES);
        worth = frame.payload / bestFrame;
        reward = outcome.payload / bestFrame;
    }
    s.unmeasured += reward;
    s.earned += reward;
    ++s.turns;
    if (HasCollisions())
    {
        ++s.collisions.sent;
        s.collisions.collided += frame.collided ? 1 : 0;
        s.collisions.lost += outcome.lostToCollision ? worth : 0;
    }
    TdmaMarks::ackLoss.Set();
    NotifyTurn({frame.station,
                frame.channel,
                reward,
                worth * outcome.probability * (1 - m_ackLoss),
                1 - m_grantLoss,
                frame.collided});
}

void
TdmaLink::Draw(const Frame& frame, uint32_t bytes)
{
    const Time now = Simulator::Now() - GetClock().GetTime(0);
    TdmaMarks::maxDrawnFrames.Set();
    const auto isOpen = [&now](const auto& window) {
        return window.first <= now && now < window.second;
    };
    if (m_drawnFrames < m_maxDrawnFrames && GetRunning() > 0 &&
        std::any_of(m_drawWindows.begin(), m_drawWindows.end(), isOpen))
    {
        ++m_drawnFrames;
        // NetAnim moves a frame between its first bit leaving and arriving. The true delay is
        // below the precision of its file, so the picture stretches it to the frame's length.
        m_drawTrace(Create<Packet>(bytes), frame.sender, frame.receiver, m_airtime, m_airtime * 2);
    }
}

} // namespace ns3::ene
