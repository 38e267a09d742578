// SPDX-License-Identifier: GPL-2.0-only

#include "ene-slotwise-policy.h"

#include "ns3/double.h"
#include "ns3/log.h"
#include "ns3/object-factory.h"

#include <cmath>

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneThompsonSamplingPolicy");

namespace
{

/**
 * Draws a normal with mean S / (n + 1) and variance 1 / (n + 1) for each channel, and plays the
 * largest. Agrawal and Goyal, "Further optimal regret bounds for Thompson sampling", 2013.
 */
class ThompsonSamplingPolicy : public SlotwisePolicy
{
  public:
    static TypeId GetTypeId()
    {
        static TypeId tid = AddToCatalogue("thompson",
                                           "Thompson sampling with normal priors",
                                           TypeId("ns3::ene::ThompsonSamplingPolicy")
                                               .SetParent<SlotwisePolicy>()
                                               .SetGroupName("Ene")
                                               .AddConstructor<ThompsonSamplingPolicy>());
        return tid;
    }

    void Reset(uint64_t slot) override
    {
        SlotwisePolicy::Reset(slot);
        m_pulls.assign(GetNChannels(), 0);
        m_sums.assign(GetNChannels(), 0);
        m_draws.assign(GetNChannels(), 0);
    }

    Hold Decide(uint64_t slot) override
    {
        for (uint32_t m = 0; m < GetNChannels(); ++m)
        {
            m_draws[m] =
                m_sums[m] / (m_pulls[m] + 1) + m_normal->GetValue() / std::sqrt(m_pulls[m] + 1);
        }
        NS_LOG_LOGIC(GetLogName() << " has the draws " << ShowNumbers(m_draws));
        return MakeHold(PickBest(m_draws, GetRandom()), slot);
    }

    void Observe(const Hold& hold, double reward) override
    {
        m_pulls[hold.channel] += 1;
        m_sums[hold.channel] += reward;
    }

    int64_t AssignStreams(int64_t stream) override
    {
        m_normal->SetStream(stream);
        return 1 + SlotwisePolicy::AssignStreams(stream + 1);
    }

  private:
    std::vector<double> m_pulls; //!< n
    std::vector<double> m_sums;  //!< S
    std::vector<double> m_draws;
    Ptr<NormalRandomVariable> m_normal{
        CreateObjectWithAttributes<NormalRandomVariable>("Mean",
                                                         DoubleValue(0),
                                                         "Variance",
                                                         DoubleValue(1))};
};

} // namespace

NS_OBJECT_ENSURE_REGISTERED(ThompsonSamplingPolicy);

} // namespace ns3::ene
