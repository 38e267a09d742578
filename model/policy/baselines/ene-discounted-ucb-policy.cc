// SPDX-License-Identifier: GPL-2.0-only

#include "ene-slotwise-policy.h"

#include "ns3/double.h"
#include "ns3/log.h"

#include <cmath>
#include <numeric>

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneDiscountedUcbPolicy");

namespace
{

/**
 * Every n and S shrinks at each decision. It plays a channel with n < 1 first, and else the largest
 * S / n + sqrt(a ln(sum of n) / n).
 * Garivier and Moulines, "On upper-confidence bound policies for switching bandit problems", 2011.
 * Their bonus is 2 sqrt(xi ln(sum of n) / n), so a is 4 xi. The default, xi = 1/8, is SMPyBandits'.
 */
class DiscountedUcbPolicy : public SlotwisePolicy
{
  public:
    static TypeId GetTypeId()
    {
        static TypeId tid = AddToCatalogue(
            "discounted-ucb",
            "UCB whose samples fade",
            TypeId("ns3::ene::DiscountedUcbPolicy")
                .SetParent<SlotwisePolicy>()
                .SetGroupName("Ene")
                .AddConstructor<DiscountedUcbPolicy>()
                .AddAttribute("Discount",
                              "What each decision leaves of the earlier samples.",
                              DoubleValue(0.999),
                              MakeDoubleAccessor(&DiscountedUcbPolicy::m_discount),
                              MakeDoubleChecker<double>(1e-9, 1))
                .AddAttribute("Exploration",
                              "The weight of the confidence bound: four times the xi of the paper.",
                              DoubleValue(0.5),
                              MakeDoubleAccessor(&DiscountedUcbPolicy::m_exploration),
                              MakeDoubleChecker<double>(0, 1e6)));
        return tid;
    }

    void Reset(uint64_t slot) override
    {
        SlotwisePolicy::Reset(slot);
        m_pulls.assign(GetNChannels(), 0);
        m_sums.assign(GetNChannels(), 0);
        m_indices.assign(GetNChannels(), 0);
    }

    Hold Decide(uint64_t slot) override
    {
        const double all = std::accumulate(m_pulls.begin(), m_pulls.end(), 0.0);
        const double spread = m_exploration * std::log(std::max(all, 1.0));
        for (uint32_t m = 0; m < GetNChannels(); ++m)
        {
            m_indices[m] =
                m_pulls[m] < 1 ? HUGE_VAL : m_sums[m] / m_pulls[m] + std::sqrt(spread / m_pulls[m]);
        }
        NS_LOG_LOGIC(GetLogName() << " has the indices " << ShowNumbers(m_indices));
        return MakeHold(PickBest(m_indices, GetRandom()), slot);
    }

    void Observe(const Hold& hold, double reward) override
    {
        for (uint32_t m = 0; m < GetNChannels(); ++m)
        {
            m_pulls[m] *= m_discount;
            m_sums[m] *= m_discount;
        }
        m_pulls[hold.channel] += 1;
        m_sums[hold.channel] += reward;
    }

  private:
    double m_discount{0};
    double m_exploration{0};
    std::vector<double> m_pulls; //!< n
    std::vector<double> m_sums;  //!< S
    std::vector<double> m_indices;
};

} // namespace

NS_OBJECT_ENSURE_REGISTERED(DiscountedUcbPolicy);

} // namespace ns3::ene
