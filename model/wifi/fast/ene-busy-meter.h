// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_BUSY_METER_H
#define ENE_BUSY_METER_H

#include <cstdint>

namespace ns3::ene
{

/**
 * How busy others keep one channel of 20 MHz at one access point of the fast model. As BssScanner
 * does on ns-3's Wi-Fi, it leaves out the time in which the access point's own network sends there.
 */
class BusyMeter
{
  public:
    /// A frame that the access point detects has begun (+1) or ended (-1).
    void Count(int64_t now, bool own, int change)
    {
        Advance(now);
        (own ? m_ownFrames : m_otherFrames) += change;
    }

    /// Adds a scan to the busy time. If the network was sending throughout, the share before
    /// stands.
    void EndScan(int64_t now, int64_t length)
    {
        Advance(now);
        if (m_listened > 0)
        {
            m_share = static_cast<double>(m_busy) / m_listened;
        }
        m_listened = 0;
        m_busy = 0;
        m_busyTime += m_share * length;
    }

    /// @return the sum of each scan's length times its busy share, in nanoseconds
    double GetBusyTime() const
    {
        return m_busyTime;
    }

  private:
    void Advance(int64_t now)
    {
        if (m_ownFrames == 0)
        {
            m_listened += now - m_since;
            m_busy += m_otherFrames > 0 ? now - m_since : 0;
        }
        m_since = now;
    }

    int m_ownFrames{0};
    int m_otherFrames{0};
    int64_t m_since{0};
    int64_t m_listened{0}; //!< In this scan
    int64_t m_busy{0};     //!< Likewise
    double m_share{0};
    double m_busyTime{0};
};

} // namespace ns3::ene

#endif // ENE_BUSY_METER_H
