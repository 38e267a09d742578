// SPDX-License-Identifier: GPL-2.0-only

#include "ene-surveyor.h"

#include "ene-timeline.h"

#include "ns3/log.h"
#include "ns3/simulator.h"

#include <numeric>

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneSurveyor");

namespace
{
/// Long enough for rate control, which remembers about eight frames, to work as it does in a run.
constexpr uint64_t VISIT_TURNS = 20;
} // namespace

Surveyor::Surveyor(Link& link, uint32_t turns, Retune retune)
    : m_link(link),
      m_retune(std::move(retune)),
      m_turns(turns),
      m_passes((turns + VISIT_TURNS - 1) / VISIT_TURNS),
      m_rotations(std::max(link.GetNStations(), link.GetNChannels())),
      m_shuffler(Simulator::Now().GetTimeStep()),
      m_sums(link.GetNStations(), std::vector<double>(link.GetNChannels()))
{
    std::iota(m_rotations.begin(), m_rotations.end(), 0);
}

UtilityMatrix
Surveyor::Run()
{
    Require(!m_link.GetClock().HasStarted(),
            "a station of this network has started: move Survey before Simulator::Run");
    NS_LOG_INFO("surveys " << m_turns << " turns of each station on each channel");
    const auto record = MakeCallback(&Surveyor::Record, this);
    m_link.TraceConnectWithoutContext("Turn", record);
    Timeline::Get().RunSurvey(m_link.GetClock(), *this);
    m_link.TraceDisconnectWithoutContext("Turn", record);
    Require(m_finished,
            "the simulation was stopped before the survey had finished: move Simulator::Stop after "
            "Survey, or use EneHelper::StopAfter");
    for (auto& row : m_sums)
    {
        for (double& sum : row)
        {
            sum = std::min(1.0, sum / m_turns);
        }
    }
    return UtilityMatrix(m_sums);
}

void
Surveyor::Record(const TurnReport& report)
{
    // Expected rewards leave out the noise of the loss draws, so a utility that does not vary is
    // measured exactly.
    if (m_link.GetClock().GetSlot() > m_countFrom)
    {
        m_sums[report.station][report.channel] += report.expectedReward * report.grantProbability;
    }
}

void
Surveyor::EndHold(uint64_t /* slot */)
{
    for (const auto& [station, channel] : m_tuned)
    {
        m_retune(station, channel, NO_CHANNEL);
    }
    m_tuned.clear();
}

uint64_t
Surveyor::GetPart(uint64_t total) const
{
    return total / m_passes + (m_pass < total % m_passes ? 1 : 0);
}

uint64_t
Surveyor::BeginHold(uint64_t slot)
{
    const uint32_t steps = m_rotations.size();
    if (m_step == steps)
    {
        m_step = 0;
        ++m_pass;
        if (m_pass == m_passes)
        {
            m_finished = true;
            Simulator::Stop();
            return FOREVER;
        }
    }
    if (m_step == 0)
    {
        for (uint32_t i = 1; i < steps; ++i) // std::shuffle differs between libraries
        {
            std::swap(m_rotations[i], m_rotations[m_shuffler() % (i + 1)]);
        }
    }
    for (uint32_t m = 0; m < m_link.GetNChannels(); ++m)
    {
        const uint32_t station = (m + m_rotations[m_step]) % steps;
        if (station < m_link.GetNStations())
        {
            m_retune(station, NO_CHANNEL, m);
            m_tuned.emplace_back(station, m);
        }
    }
    ++m_step;
    const uint64_t settlingTurns = 1 + m_turns / 10;
    m_countFrom = slot + GetPart(settlingTurns);
    return m_countFrom + GetPart(m_turns);
}

} // namespace ns3::ene
