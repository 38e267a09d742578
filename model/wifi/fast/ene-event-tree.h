// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_EVENT_TREE_H
#define ENE_EVENT_TREE_H

#include <algorithm>
#include <cstdint>
#include <vector>

namespace ns3::ene
{

/// One pending time for each radio, in a binary tree whose root is the earliest.
class EventTree
{
  public:
    static constexpr int RADIO_BITS = 12;                      //!< Of a key; the rest is the time
    static constexpr uint32_t MOST_RADIOS = 1U << RADIO_BITS;  //!< That a tree can have
    static constexpr int64_t NEVER = UINT64_MAX >> RADIO_BITS; //!< In nanoseconds: 52 days

    /// None of so many radios has an event.
    explicit EventTree(uint32_t radios)
    {
        while (m_leaves < radios)
        {
            m_leaves *= 2;
        }
        m_keys.assign(2 * m_leaves, UINT64_MAX);
    }

    /// Replaces the radio's event. @param time at most NEVER
    void Set(uint32_t radio, int64_t time)
    {
        uint64_t key = static_cast<uint64_t>(time) << RADIO_BITS | radio;
        for (size_t place = m_leaves + radio; place > 0; place /= 2)
        {
            m_keys[place] = key;
            key = std::min(key, m_keys[place ^ 1]);
        }
    }

    /// @return the time of the earliest event
    int64_t GetTime() const
    {
        return static_cast<int64_t>(m_keys[1] >> RADIO_BITS);
    }

    /// @return whose it is; of several, the one with the lowest number
    uint32_t GetRadio() const
    {
        return m_keys[1] % MOST_RADIOS;
    }

  private:
    size_t m_leaves{1};
    std::vector<uint64_t> m_keys; //!< The children of place p are at 2p and 2p + 1
};

} // namespace ns3::ene

#endif // ENE_EVENT_TREE_H
