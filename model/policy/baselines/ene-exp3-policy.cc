// SPDX-License-Identifier: GPL-2.0-only

#include "ene-slotwise-policy.h"

#include "ns3/double.h"
#include "ns3/log.h"

#include <algorithm>
#include <cmath>

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneExp3Policy");

namespace
{

/**
 * Plays m with probability p = (1 - g) softmax(g G / M) + g / M, and adds r / p to its G. Auer,
 * Cesa-Bianchi, Freund and Schapire, "The nonstochastic multiarmed bandit problem", 2002.
 */
class Exp3Policy : public SlotwisePolicy
{
  public:
    static TypeId GetTypeId()
    {
        static TypeId tid = AddToCatalogue(
            "exp3",
            "Exponential weights, for rewards that an adversary may pick",
            TypeId("ns3::ene::Exp3Policy")
                .SetParent<SlotwisePolicy>()
                .SetGroupName("Ene")
                .AddConstructor<Exp3Policy>()
                .AddAttribute("Gamma",
                              "g: the share of uniform exploration, and the learning rate.",
                              DoubleValue(0.01),
                              MakeDoubleAccessor(&Exp3Policy::m_gamma),
                              MakeDoubleChecker<double>(1e-9, 1)));
        return tid;
    }

    void Reset(uint64_t slot) override
    {
        SlotwisePolicy::Reset(slot);
        m_gains.assign(GetNChannels(), 0);
        m_probabilities.assign(GetNChannels(), 0);
    }

    Hold Decide(uint64_t slot) override
    {
        const double channels = GetNChannels();
        const double most = *std::max_element(m_gains.begin(), m_gains.end()); // or exp overflows
        double sum = 0;
        for (uint32_t m = 0; m < GetNChannels(); ++m)
        {
            m_probabilities[m] = std::exp(m_gamma * (m_gains[m] - most) / channels);
            sum += m_probabilities[m];
        }
        for (double& p : m_probabilities)
        {
            p = (1 - m_gamma) * p / sum + m_gamma / channels;
        }
        NS_LOG_LOGIC(GetLogName() << " has the probabilities " << ShowNumbers(m_probabilities));
        return MakeHold(PickWeighted(m_probabilities, GetRandom()), slot);
    }

    void Observe(const Hold& hold, double reward) override
    {
        m_gains[hold.channel] += reward / m_probabilities[hold.channel];
    }

  private:
    double m_gamma{0};
    std::vector<double> m_gains; //!< G
    std::vector<double> m_probabilities;
};

} // namespace

NS_OBJECT_ENSURE_REGISTERED(Exp3Policy);

} // namespace ns3::ene
