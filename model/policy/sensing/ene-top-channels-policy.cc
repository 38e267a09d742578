// SPDX-License-Identifier: GPL-2.0-only

#include "ene-top-channels-policy.h"

#include "ene-warning.h"

#include "ns3/enum.h"

#include <algorithm>
#include <numeric>

namespace ns3::ene
{

NS_OBJECT_ENSURE_REGISTERED(TopChannelsPolicy);

TypeId
TopChannelsPolicy::GetTypeId()
{
    using IndexValue = decltype(EnumValue(UCB1)); // a template from ns-3.41 on
    static TypeId tid =
        TypeId("ns3::ene::TopChannelsPolicy")
            .SetParent<SlotwisePolicy>()
            .SetGroupName("Ene")
            .AddAttribute("Index",
                          "What ranks a channel with n of the t samples: ucb1 adds sqrt(2 ln t / "
                          "n) to their mean, and ucb adds sqrt(ln t / 2n). kl-ucb is the largest "
                          "mean whose Bernoulli divergence from theirs is at most ln t / n.",
                          IndexValue(UCB1),
                          MakeAccessorHelper<IndexValue>(&TopChannelsPolicy::m_index),
                          MakeEnumChecker(UCB1, "ucb1", UCB, "ucb", KL_UCB, "kl-ucb"));
    return tid;
}

Senses
TopChannelsPolicy::GetSenses() const
{
    return Senses::FromNames("collisions sample stations");
}

void
TopChannelsPolicy::Reset(uint64_t slot)
{
    SlotwisePolicy::Reset(slot);
    if (GetStationCount() > GetNChannels())
    {
        Warn("the policy ",
             GetShortName(GetInstanceTypeId()),
             " assumes that there are no more stations than channels: the extra ones never stop "
             "colliding");
    }
    m_indices = UcbIndices(GetNChannels());
    m_top = std::min(GetStationCount(), GetNChannels());
    m_collided = false;
    m_ranking.resize(GetNChannels());
    std::iota(m_ranking.begin(), m_ranking.end(), 0);
}

void
TopChannelsPolicy::Observe(const Hold& hold, double /* meanReward */)
{
    m_indices.Add(hold.channel, GetSample(), hold.slots);
    m_collided = GetCollisions() > 0;
}

const std::vector<double>&
TopChannelsPolicy::GetIndices()
{
    if (m_index == KL_UCB)
    {
        return m_indices.GetByDivergence();
    }
    return m_indices.Get(m_index == UCB ? 0.5 : 1);
}

const std::vector<uint32_t>&
TopChannelsPolicy::Rank(const std::vector<double>& indices)
{
    std::sort(m_ranking.begin(), m_ranking.end(), [&indices](uint32_t a, uint32_t b) {
        return indices[a] != indices[b] ? indices[a] > indices[b] : a < b;
    });
    // Shuffles each run of equal indices.
    uint32_t first = 0;
    for (uint32_t i = 1; i < m_ranking.size(); ++i)
    {
        if (indices[m_ranking[i]] != indices[m_ranking[first]])
        {
            first = i;
            continue;
        }
        std::swap(m_ranking[i], m_ranking[first + PickAny(i - first + 1, GetRandom())]);
    }
    return m_ranking;
}

} // namespace ns3::ene
