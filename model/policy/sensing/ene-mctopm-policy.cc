// SPDX-License-Identifier: GPL-2.0-only

#include "ene-top-channels-policy.h"

#include "ns3/log.h"

#include <algorithm>

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneMctopmPolicy");

namespace
{

/**
 * Stays on its channel for as long as that is among the best N. A station that has once been there
 * without a collision is seated, and leaves it to newcomers to move on. Besson and Kaufmann,
 * "Multi-player bandits revisited", 2018.
 */
class MctopmPolicy : public TopChannelsPolicy
{
  public:
    static TypeId GetTypeId()
    {
        static TypeId tid =
            AddToCatalogue("mctopm",
                           "For collisions: keeps its seat among the N best channels",
                           TypeId("ns3::ene::MctopmPolicy")
                               .SetParent<TopChannelsPolicy>()
                               .SetGroupName("Ene")
                               .AddConstructor<MctopmPolicy>());
        return tid;
    }

    void Reset(uint64_t slot) override
    {
        TopChannelsPolicy::Reset(slot);
        m_channel = PickAny(GetNChannels(), GetRandom());
        m_seated = false;
        m_lastIndices.clear();
    }

    Hold Decide(uint64_t slot) override
    {
        const std::vector<double>& indices = GetIndices();
        if (!m_lastIndices.empty())
        {
            Move(indices);
        }
        m_lastIndices = indices;
        return MakeHold(m_channel, slot);
    }

  private:
    void Move(const std::vector<double>& indices)
    {
        const auto isBetter = [own = indices[m_channel]](double index) { return index > own; };
        const uint32_t better = std::count_if(indices.begin(), indices.end(), isBetter);
        if (better >= m_top)
        {
            // Its channel has dropped out of the best N, so one that was no better has entered.
            const std::vector<uint32_t>& ranking = Rank(indices);
            const auto wasNoBetter = [this](uint32_t m) {
                return m_lastIndices[m] <= m_lastIndices[m_channel];
            };
            m_entrants.clear();
            std::copy_if(ranking.begin(),
                         ranking.begin() + m_top,
                         std::back_inserter(m_entrants),
                         wasNoBetter);
            m_channel = m_entrants.at(PickAny(m_entrants.size(), GetRandom()));
            m_seated = false;
            NS_LOG_LOGIC(GetLogName() << " follows the best channels to " << m_channel);
        }
        else if (m_collided && !m_seated)
        {
            m_channel = Rank(indices)[PickAny(m_top, GetRandom())];
            NS_LOG_LOGIC(GetLogName() << " has collided, and tries channel " << m_channel);
        }
        else
        {
            m_seated = true;
        }
    }

    uint32_t m_channel{0};
    bool m_seated{false};
    std::vector<double> m_lastIndices; //!< Those of its previous decision
    std::vector<uint32_t> m_entrants;  //!< Kept to save allocations
};

} // namespace

NS_OBJECT_ENSURE_REGISTERED(MctopmPolicy);

} // namespace ns3::ene
