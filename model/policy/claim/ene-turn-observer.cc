// SPDX-License-Identifier: GPL-2.0-only

#include "ene-turn-observer.h"

#include <cmath>

namespace ns3::ene
{

TurnObserver::TurnObserver(uint32_t channels,
                           uint32_t switchingDelay,
                           double shortMemory,
                           std::string name)
    : logName(std::move(name)),
      m_channels(channels),
      m_estimates(channels, shortMemory),
      m_switchingDelay(switchingDelay)
{
}

uint32_t
TurnObserver::GetDelay(uint32_t channel) const
{
    const bool retunes = m_channel != NO_CHANNEL && m_channel != static_cast<int32_t>(channel);
    return retunes ? m_switchingDelay : 0;
}

Hold
TurnObserver::Use(uint32_t channel, uint64_t slots)
{
    const uint32_t delay = GetDelay(channel);
    if (m_channel != static_cast<int32_t>(channel))
    {
        m_channel = channel;
        Recount();
    }
    m_retuning = delay > 0;
    return {m_channel, m_retuning ? delay : slots};
}

void
TurnObserver::Recount()
{
    m_dwell = {};
}

void
TurnObserver::Observe(const Hold& hold, double meanReward, double turns, uint64_t slot)
{
    constexpr double ROUNDING = 1e-6; // of the statistical link's fractions of turns
    if (m_retuning)
    {
        return;
    }
    if (turns > ROUNDING)
    {
        m_estimates.Add(hold.channel, meanReward * hold.slots, turns, slot);
    }
    const double before = std::floor(m_dwell.turns + ROUNDING);
    m_dwell.slots += hold.slots;
    m_dwell.turns += turns;
    m_dwell.missed = turns + ROUNDING < hold.slots;
    if (m_dwell.turns + ROUNDING >= before + 1)
    {
        m_dwell.load = m_dwell.lastTurn > 0 ? m_dwell.slots - m_dwell.lastTurn : 0;
        m_dwell.lastTurn = m_dwell.slots;
        if (m_dwell.firstTurn == 0)
        {
            m_dwell.firstTurn = m_dwell.slots;
        }
    }
}

} // namespace ns3::ene
