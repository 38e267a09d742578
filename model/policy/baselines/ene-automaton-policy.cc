// SPDX-License-Identifier: GPL-2.0-only

#include "ene-slotwise-policy.h"

#include "ns3/double.h"
#include "ns3/log.h"

#include <algorithm>

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneAutomatonPolicy");

namespace
{

/**
 * Draws from p, and then p += b r (the channel's unit vector - p), with r clipped to [0, 1]. For
 * channels: Xu, Wang, Wu, Anpalagan and Yao, "Opportunistic spectrum access in unknown dynamic
 * environment: a game-theoretic stochastic learning solution", 2012.
 */
class AutomatonPolicy : public SlotwisePolicy
{
  public:
    static TypeId GetTypeId()
    {
        static TypeId tid =
            AddToCatalogue("automaton",
                           "A linear reward-inaction learning automaton",
                           TypeId("ns3::ene::AutomatonPolicy")
                               .SetParent<SlotwisePolicy>()
                               .SetGroupName("Ene")
                               .AddConstructor<AutomatonPolicy>()
                               .AddAttribute("StepSize",
                                             "b: how far a full reward moves the probabilities.",
                                             DoubleValue(0.1),
                                             MakeDoubleAccessor(&AutomatonPolicy::m_step),
                                             MakeDoubleChecker<double>(1e-9, 1)));
        return tid;
    }

    void Reset(uint64_t slot) override
    {
        SlotwisePolicy::Reset(slot);
        m_probabilities.assign(GetNChannels(), 1.0 / GetNChannels());
    }

    Hold Decide(uint64_t slot) override
    {
        NS_LOG_LOGIC(GetLogName() << " has the probabilities " << ShowNumbers(m_probabilities));
        return MakeHold(PickWeighted(m_probabilities, GetRandom()), slot);
    }

    void Observe(const Hold& hold, double reward) override
    {
        constexpr double NEGLIGIBLE = 1e-100; // subnormal numbers are very slow
        const double step = m_step * std::clamp(reward, 0.0, 1.0);
        for (double& p : m_probabilities)
        {
            p = p < NEGLIGIBLE ? 0 : p - step * p;
        }
        m_probabilities[hold.channel] += step;
    }

  private:
    double m_step{0};
    std::vector<double> m_probabilities;
};

} // namespace

NS_OBJECT_ENSURE_REGISTERED(AutomatonPolicy);

} // namespace ns3::ene
