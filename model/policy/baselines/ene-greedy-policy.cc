// SPDX-License-Identifier: GPL-2.0-only

#include "ene-exploring-policy.h"

namespace ns3::ene
{

namespace
{

/**
 * Values a channel at its mean reward. Wilhelmi and others, "Collaborative spatial reuse in
 * wireless networks via selfish multi-armed bandits", 2019.
 */
class GreedyPolicy : public ExploringPolicy
{
  public:
    static TypeId GetTypeId()
    {
        static TypeId tid = AddToCatalogue("greedy",
                                           "Epsilon-greedy on mean rewards",
                                           TypeId("ns3::ene::GreedyPolicy")
                                               .SetParent<ExploringPolicy>()
                                               .SetGroupName("Ene")
                                               .AddConstructor<GreedyPolicy>());
        return tid;
    }

    void Reset(uint64_t slot) override
    {
        ExploringPolicy::Reset(slot);
        m_pulls.assign(GetNChannels(), 0);
    }

    void Observe(const Hold& hold, double reward) override
    {
        m_pulls[hold.channel] += 1;
        m_values[hold.channel] += (reward - m_values[hold.channel]) / m_pulls[hold.channel];
    }

  private:
    std::vector<double> m_pulls;
};

} // namespace

NS_OBJECT_ENSURE_REGISTERED(GreedyPolicy);

} // namespace ns3::ene
