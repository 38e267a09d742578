// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_TOP_CHANNELS_POLICY_H
#define ENE_TOP_CHANNELS_POLICY_H

#include "ene-ucb-indices.h"

#include "ns3/ene-slotwise-policy.h"

namespace ns3::ene
{

/**
 * What rho-RAND and MCTopM have in common. The N stations know their number, rank the channels by
 * upper confidence bounds, and try to spread over the best N. A station is told when it collides,
 * and learns from a sample of its channel even then. Both assume that a channel is equally good for
 * all stations.
 */
class TopChannelsPolicy : public SlotwisePolicy
{
  public:
    /// @return the type
    static TypeId GetTypeId();
    Senses GetSenses() const override;
    void Observe(const Hold& hold, double meanReward) override;

  protected:
    void Reset(uint64_t slot) override;
    /// @return each channel's index, of the kind that the attribute Index names
    const std::vector<double>& GetIndices();
    /// @return the channels from the largest of these indices to the smallest; ties in random order
    const std::vector<uint32_t>& Rank(const std::vector<double>& indices);

    uint32_t m_top{0};      //!< N, but at most the number of channels
    bool m_collided{false}; //!< In the last hold

  private:
    /// The values of the attribute Index.
    enum Index
    {
        UCB1,
        UCB,
        KL_UCB
    };

    Index m_index{UCB1};
    UcbIndices m_indices;
    std::vector<uint32_t> m_ranking;
};

} // namespace ns3::ene

#endif // ENE_TOP_CHANNELS_POLICY_H
