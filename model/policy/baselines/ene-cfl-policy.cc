// SPDX-License-Identifier: GPL-2.0-only

#include "ene-slotwise-policy.h"

#include "ns3/double.h"
#include "ns3/log.h"

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneCflPolicy");

namespace
{

/**
 * Draws from p. Success puts all of p on the channel. Failure multiplies p by 1 - b, and shares b
 * among the other channels. Leith and Clifford, "A self-managed distributed channel selection
 * algorithm for WLANs", 2006.
 */
class CflPolicy : public SlotwisePolicy
{
  public:
    static TypeId GetTypeId()
    {
        static TypeId tid = AddToCatalogue(
            "cfl",
            "Communication-free learning; settles only where all can be alone",
            TypeId("ns3::ene::CflPolicy")
                .SetParent<SlotwisePolicy>()
                .SetGroupName("Ene")
                .AddConstructor<CflPolicy>()
                .AddAttribute("Threshold",
                              "A reward above this is a success. Put it between those alone and "
                              "with one other.",
                              DoubleValue(0.75),
                              MakeDoubleAccessor(&CflPolicy::m_threshold),
                              MakeDoubleChecker<double>(-1e6, 1e6))
                .AddAttribute("StepSize",
                              "b: the probability that a failure moves to the other channels.",
                              DoubleValue(0.1),
                              MakeDoubleAccessor(&CflPolicy::m_step),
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
        const bool success = reward > m_threshold || GetNChannels() == 1;
        for (uint32_t m = 0; m < GetNChannels(); ++m)
        {
            const bool played = static_cast<int32_t>(m) == hold.channel;
            double& p = m_probabilities[m];
            if (success)
            {
                p = played ? 1 : 0;
            }
            else
            {
                const double gain = played ? 0 : m_step / (GetNChannels() - 1);
                p = (1 - m_step) * p + gain;
            }
        }
    }

  private:
    double m_threshold{0};
    double m_step{0};
    std::vector<double> m_probabilities;
};

} // namespace

NS_OBJECT_ENSURE_REGISTERED(CflPolicy);

} // namespace ns3::ene
