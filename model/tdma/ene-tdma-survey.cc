// SPDX-License-Identifier: GPL-2.0-only

/// \file The survey of a TdmaLink's true utilities.

#include "ene-tdma-link-state.h"

#include "ns3/simulator.h"

namespace ns3::ene
{

/// Rotates the stations over the channels, so that each is alone on each for one step.
class TdmaLink::Surveyor : public SlotClock::Client
{
  public:
    Surveyor(TdmaLink& link, uint32_t turns)
        : m_link(link),
          m_turns(turns),
          m_warmUp(1 + turns / 10),
          m_steps(std::max(link.GetNStations(), link.GetNChannels())),
          m_sums(link.GetNStations(), std::vector<double>(link.GetNChannels()))
    {
    }

    void Record(const TurnReport& report)
    {
        // Rate control gets some turns to settle. Averaging expected rewards leaves out the noise
        // of the loss draws, so a link that does not vary is measured exactly.
        if (m_link.GetClock().GetSlot() - m_stepStart > m_warmUp)
        {
            m_sums[report.station][report.channel] += report.expectedReward;
        }
    }

    void EndHold(uint64_t /* slot */) override
    {
        for (const auto& [station, channel] : m_tuned)
        {
            m_link.Retune(station, channel, NO_CHANNEL);
        }
        m_tuned.clear();
    }

    uint64_t BeginHold(uint64_t slot) override
    {
        if (m_step == m_steps)
        {
            m_finished = true;
            Simulator::Stop();
            return FOREVER;
        }
        for (uint32_t m = 0; m < m_link.GetNChannels(); ++m)
        {
            if (const uint32_t station = (m + m_step) % m_steps; station < m_link.GetNStations())
            {
                m_link.Retune(station, NO_CHANNEL, m);
                m_tuned.emplace_back(station, m);
            }
        }
        ++m_step;
        m_stepStart = slot;
        return slot + m_warmUp + m_turns;
    }

    UtilityMatrix GetResult()
    {
        Require(m_finished, "the simulation was stopped before the survey had finished");
        for (auto& row : m_sums)
        {
            for (double& sum : row)
            {
                sum = std::min(1.0, sum / m_turns);
            }
        }
        return UtilityMatrix(m_sums);
    }

  private:
    TdmaLink& m_link;
    const uint64_t m_turns;
    const uint64_t m_warmUp;
    const uint32_t m_steps;
    uint32_t m_step{0};
    uint64_t m_stepStart{0};
    bool m_finished{false};
    std::vector<std::pair<uint32_t, int32_t>> m_tuned;
    std::vector<std::vector<double>> m_sums;
};

UtilityMatrix
TdmaLink::Survey(uint32_t turns)
{
    Require(turns >= 1, "a survey needs at least one turn for each station and channel");
    Require(!GetClock().HasStarted() && GetClock().GetHorizon() == FOREVER,
            "survey before the horizon is set and before any station starts");
    Validate();
    Surveyor surveyor(*this, turns);
    const auto record = MakeCallback(&Surveyor::Record, &surveyor);
    m_turnTrace.ConnectWithoutContext(record);
    GetClock().Wake(&surveyor, 0);
    Simulator::Run();
    m_turnTrace.DisconnectWithoutContext(record);

    GetClock().Restart();
    m_frameCount = 0;
    m_airtimeSeconds = 0;
    for (Station& station : m_stations)
    {
        station.unmeasured = station.earned = 0;
    }
    return surveyor.GetResult();
}

} // namespace ns3::ene
