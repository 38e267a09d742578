// SPDX-License-Identifier: GPL-2.0-only

#include "ene-top-channels-policy.h"

#include "ns3/log.h"

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneRhoRandPolicy");

namespace
{

/**
 * Plays the channel that has its rank among the indices, and draws a new rank from 1 to N after
 * each collision. Anandkumar, Michael, Tang and Swami, "Distributed algorithms for learning and
 * cognitive medium access with logarithmic regret", 2011.
 */
class RhoRandPolicy : public TopChannelsPolicy
{
  public:
    static TypeId GetTypeId()
    {
        static TypeId tid =
            AddToCatalogue("rho-rand",
                           "For collisions: takes a random rank among the N best channels",
                           TypeId("ns3::ene::RhoRandPolicy")
                               .SetParent<TopChannelsPolicy>()
                               .SetGroupName("Ene")
                               .AddConstructor<RhoRandPolicy>());
        return tid;
    }

    void Reset(uint64_t slot) override
    {
        TopChannelsPolicy::Reset(slot);
        m_rank = PickAny(m_top, GetRandom());
    }

    Hold Decide(uint64_t slot) override
    {
        if (m_collided)
        {
            m_rank = PickAny(m_top, GetRandom());
            NS_LOG_LOGIC(GetLogName() << " has collided, and takes the rank " << m_rank + 1);
        }
        return MakeHold(Rank(GetIndices())[m_rank], slot);
    }

  private:
    uint32_t m_rank{0}; //!< 0 is the channel with the largest index
};

} // namespace

NS_OBJECT_ENSURE_REGISTERED(RhoRandPolicy);

} // namespace ns3::ene
