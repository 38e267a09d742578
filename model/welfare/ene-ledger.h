// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_LEDGER_H
#define ENE_LEDGER_H

#include "ene-utility-matrix.h"

namespace ns3::ene
{

/**
 * What each station has earned so far if it gets its share of its channel in every slot, by the
 * matrix's sharing rule. A running integral of that share for each channel makes a move cost the
 * same however many stations it affects. Changes come in slot order; a question about an earlier
 * slot is answered for the latest change.
 */
class Ledger
{
  public:
    /// All stations start idle.
    explicit Ledger(const UtilityMatrix& utilities);

    /// Puts the station on this channel, or NO_CHANNEL, from this slot on.
    void Move(uint32_t station, int32_t channel, uint64_t slot);
    /// Takes other utilities from this slot on.
    void SetUtilities(const UtilityMatrix& utilities, uint64_t slot);

    /// @return the station's earnings in the slots before @p slot
    long double GetEarned(uint32_t station, uint64_t slot) const
    {
        const Station& account = m_stations[station];
        if (account.channel == NO_CHANNEL)
        {
            return account.earned;
        }
        return account.earned +
               account.utility * (GetIntegral(account.channel, slot) - account.mark);
    }

    /// @return the sum of its shares of a channel over the station's slots before @p slot
    long double GetTurns(uint32_t station, uint64_t slot) const
    {
        const Station& account = m_stations[station];
        if (account.channel == NO_CHANNEL)
        {
            return account.turns;
        }
        return account.turns + (GetIntegral(account.channel, slot) - account.mark);
    }

    /// @return the present utilities
    const UtilityMatrix& GetUtilities() const
    {
        return m_utilities;
    }

  private:
    // Extended precision: a one-slot difference must survive after 1e12 slots.
    struct Station
    {
        long double earned{0}; //!< Up to its latest move
        long double turns{0};  //!< Likewise
        long double mark{0};   //!< Its channel's integral at that move
        double utility{0};
        int32_t channel{NO_CHANNEL};
    };

    struct Channel
    {
        long double integral{0};
        uint64_t since{0};
        uint32_t load{0};
        double share{0}; //!< What each of its stations gets of it
    };

    long double GetIntegral(int32_t channel, uint64_t slot) const
    {
        const Channel& state = m_channels[channel];
        if (slot <= state.since)
        {
            return state.integral;
        }
        return state.integral + state.share * static_cast<int64_t>(slot - state.since);
    }

    void ChangeLoad(int32_t channel, int32_t change, uint64_t slot);

    UtilityMatrix m_utilities;
    std::vector<Station> m_stations;
    std::vector<Channel> m_channels;
    std::vector<double> m_shares; //!< By load: what each station gets of a channel
};

} // namespace ns3::ene

#endif // ENE_LEDGER_H
