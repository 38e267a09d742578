// SPDX-License-Identifier: GPL-2.0-only

#include "ene-slotwise-policy.h"

#include "ns3/double.h"
#include "ns3/log.h"
#include "ns3/uinteger.h"

#include <cmath>
#include <deque>

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneWindowUcbPolicy");

namespace
{

/**
 * With n and S over the last W decisions: an absent channel first, and else the largest
 * S / n + sqrt(a ln min(t, W) / n).
 * Garivier and Moulines, "On upper-confidence bound policies for switching bandit problems", 2011.
 */
class WindowUcbPolicy : public SlotwisePolicy
{
  public:
    static TypeId GetTypeId()
    {
        static TypeId tid =
            AddToCatalogue("window-ucb",
                           "UCB over a sliding window of decisions",
                           TypeId("ns3::ene::WindowUcbPolicy")
                               .SetParent<SlotwisePolicy>()
                               .SetGroupName("Ene")
                               .AddConstructor<WindowUcbPolicy>()
                               .AddAttribute("Window",
                                             "W: the decisions that it remembers.",
                                             UintegerValue(1000),
                                             MakeUintegerAccessor(&WindowUcbPolicy::m_length),
                                             MakeUintegerChecker<uint32_t>(1, 100000000))
                               .AddAttribute("Exploration",
                                             "a: the weight of the confidence bound.",
                                             DoubleValue(1),
                                             MakeDoubleAccessor(&WindowUcbPolicy::m_exploration),
                                             MakeDoubleChecker<double>(0, 1e6)));
        return tid;
    }

    void Reset(uint64_t slot) override
    {
        SlotwisePolicy::Reset(slot);
        m_window.clear();
        m_pulls.assign(GetNChannels(), 0);
        m_sums.assign(GetNChannels(), 0);
        m_indices.assign(GetNChannels(), 0);
    }

    Hold Decide(uint64_t slot) override
    {
        const double spread = m_exploration * std::log(std::max<size_t>(m_window.size(), 1));
        for (uint32_t m = 0; m < GetNChannels(); ++m)
        {
            m_indices[m] = m_pulls[m] == 0
                               ? HUGE_VAL
                               : m_sums[m] / m_pulls[m] + std::sqrt(spread / m_pulls[m]);
        }
        NS_LOG_LOGIC(GetLogName() << " has the indices " << ShowNumbers(m_indices));
        return MakeHold(PickBest(m_indices, GetRandom()), slot);
    }

    void Observe(const Hold& hold, double reward) override
    {
        m_window.emplace_back(hold.channel, reward);
        m_pulls[hold.channel] += 1;
        m_sums[hold.channel] += reward;
        while (m_window.size() > m_length)
        {
            const auto [channel, old] = m_window.front();
            m_pulls[channel] -= 1;
            m_sums[channel] -= old;
            m_window.pop_front();
        }
    }

  private:
    uint32_t m_length{0};
    double m_exploration{0};
    std::deque<std::pair<int32_t, double>> m_window; //!< Channels and rewards
    std::vector<double> m_pulls;                     //!< n
    std::vector<double> m_sums;                      //!< S
    std::vector<double> m_indices;
};

} // namespace

NS_OBJECT_ENSURE_REGISTERED(WindowUcbPolicy);

} // namespace ns3::ene
