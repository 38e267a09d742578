// SPDX-License-Identifier: GPL-2.0-only

#include "ene-agent-policy.h"

namespace ns3::ene
{

namespace
{

Senses g_agentSenses;

} // namespace

void
AgentPolicy::Register(const Senses& senses)
{
    g_agentSenses = senses;
    AddToCatalogue(
        "agent",
        "An agent of a Python environment",
        TypeId("ns3::ene::AgentPolicy").SetParent<AccessPolicy>().AddConstructor<AgentPolicy>());
}

void
AgentPolicy::Attach(Ptr<Link> link, uint32_t station, uint64_t hold)
{
    m_link = link;
    m_station = station;
    m_hold = hold;
}

void
AgentPolicy::Act(int32_t channel)
{
    m_channel = channel;
    m_actedAt = m_link->GetClock().GetSlot();
    m_reward = 0;
    m_observed = false;
}

void
AgentPolicy::AddReward(uint64_t /* start */, const Hold& hold, double meanReward)
{
    m_reward += meanReward * hold.slots;
}

double
AgentPolicy::GetReward() const
{
    return m_reward;
}

void
AgentPolicy::AppendObservation(std::vector<double>& row, uint64_t slots, uint32_t channels) const
{
    for (int64_t m = 0; m < channels; ++m)
    {
        row.push_back(m == m_channel ? 1 : 0);
    }
    row.push_back(m_reward / slots);
    if (g_agentSenses.turns)
    {
        row.push_back(m_observed ? GetTurns() / slots : 0);
        row.push_back(m_link->GetDemand(m_station).value_or(Demand()).queued);
    }
    if (g_agentSenses.collisions)
    {
        row.push_back(m_observed ? GetCollisions() : 0);
    }
    if (g_agentSenses.sample)
    {
        row.push_back(m_observed ? GetSample() : 0);
    }
    if (g_agentSenses.busyTime)
    {
        for (uint32_t m = 0; m < channels; ++m)
        {
            row.push_back(m_observed && m < GetNChannels() ? GetBusyShares()[m] : 0);
        }
    }
    if (g_agentSenses.stations)
    {
        row.push_back(m_link->GetNStations());
    }
}

Senses
AgentPolicy::GetSenses() const
{
    return g_agentSenses;
}

Hold
AgentPolicy::Decide(uint64_t /* slot */)
{
    // Steps go by the network's count of slots, from which a SlotOffset sets the station's apart.
    const uint64_t now = m_link->GetClock().GetSlot();
    return {m_channel, std::min(m_hold - now % m_hold, GetHorizon() - now)};
}

void
AgentPolicy::Observe(const Hold& /* hold */, double /* meanReward */)
{
    m_observed = true;
}

void
AgentPolicy::Reset(uint64_t /* slot */)
{
    if (m_link->GetClock().GetSlot() != m_actedAt) // It arrives within a step, and has to wait.
    {
        m_channel = NO_CHANNEL;
    }
}

void
AgentPolicy::DoDispose()
{
    m_link = nullptr;
    AccessPolicy::DoDispose();
}

} // namespace ns3::ene
