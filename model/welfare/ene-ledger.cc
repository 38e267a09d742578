// SPDX-License-Identifier: GPL-2.0-only

#include "ene-ledger.h"

namespace ns3::ene
{

Ledger::Ledger(const UtilityMatrix& utilities)
    : m_stations(utilities.GetNStations()),
      m_channels(utilities.GetNChannels()),
      m_shares(1 + m_stations.size())
{
    SetUtilities(utilities, 0);
}

void
Ledger::Move(uint32_t station, int32_t channel, uint64_t slot)
{
    Station& account = m_stations[station];
    if (account.channel != NO_CHANNEL)
    {
        // Settles what it has earned since it came: its utility times its shares of the channel.
        const long double turns = GetIntegral(account.channel, slot) - account.mark;
        account.earned += account.utility * turns;
        account.turns += turns;
        ChangeLoad(account.channel, -1, slot);
    }
    account.channel = channel;
    if (channel != NO_CHANNEL)
    {
        ChangeLoad(channel, 1, slot);
        account.mark = m_channels[channel].integral;
        account.utility = m_utilities.Get(station, channel);
    }
}

void
Ledger::SetUtilities(const UtilityMatrix& utilities, uint64_t slot)
{
    m_utilities = utilities;
    for (uint32_t load = 1; load < m_shares.size(); ++load)
    {
        m_shares[load] = 1 / utilities.GetSharingRule()(load);
    }
    for (uint32_t n = 0; n < m_stations.size(); ++n)
    {
        Move(n, m_stations[n].channel, slot); // settles the past, and takes the new utility
    }
}

void
Ledger::ChangeLoad(int32_t channel, int32_t change, uint64_t slot)
{
    Channel& state = m_channels[channel];
    state.integral = GetIntegral(channel, slot);
    state.since = slot;
    state.load += change;
    state.share = m_shares[state.load];
}

} // namespace ns3::ene
