// SPDX-License-Identifier: GPL-2.0-only

#include "ene-scanning-policy.h"

#include "ns3/double.h"
#include "ns3/log.h"
#include "ns3/uinteger.h"

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneLeastCongestedPolicy");

namespace
{

/**
 * The usual practice of Wi-Fi access points, which ignores the reward. It starts on any channel,
 * and after each scan moves to the one that was least busy. Its scans have random lengths, or all
 * stations would rush to the same free channel together.
 */
class LeastCongestedPolicy : public ScanningPolicy
{
  public:
    static TypeId GetTypeId()
    {
        static TypeId tid = AddToCatalogue(
            "least-congested",
            "Moves to the channel that others keep least busy, as Wi-Fi access points do",
            TypeId("ns3::ene::LeastCongestedPolicy")
                .SetParent<ScanningPolicy>()
                .SetGroupName("Ene")
                .AddConstructor<LeastCongestedPolicy>()
                .AddAttribute("ScanSlots",
                              "The mean length of a scan, in slots. It decides after each.",
                              UintegerValue(5),
                              MakeUintegerAccessor(&LeastCongestedPolicy::m_scanSlots),
                              MakeUintegerChecker<uint32_t>(1))
                .AddAttribute("Margin",
                              "It moves only to a channel whose busy share is lower than that of "
                              "its own by more than this.",
                              DoubleValue(0.05),
                              MakeDoubleAccessor(&LeastCongestedPolicy::m_margin),
                              MakeDoubleChecker<double>(0, 1)));
        return tid;
    }

    Senses GetSenses() const override
    {
        return Senses::FromNames("busy-time");
    }

    void Reset(uint64_t /* slot */) override
    {
        m_candidates = ListCandidates();
        m_channel = m_candidates[PickAny(m_candidates.size(), GetRandom())];
    }

    Hold Decide(uint64_t /* slot */) override
    {
        return {m_channel, static_cast<uint64_t>(GetRandom().GetValue(1, 2.0 * m_scanSlots))};
    }

    void Observe(const Hold& /* hold */, double /* meanReward */) override
    {
        const std::vector<double>& busy = GetBusyShares();
        NS_LOG_LOGIC(GetLogName() << " finds the busy shares " << ShowNumbers(busy));
        std::vector<double> quiet;
        quiet.reserve(m_candidates.size());
        for (const uint32_t action : m_candidates)
        {
            quiet.push_back(-busy[action]);
        }
        const uint32_t least = m_candidates[PickBest(quiet, GetRandom())];
        if (busy[least] < busy[m_channel] - m_margin)
        {
            m_channel = least;
        }
    }

  private:
    uint32_t m_scanSlots{0};
    double m_margin{0};
    std::vector<uint32_t> m_candidates;
    int32_t m_channel{0};
};

} // namespace

NS_OBJECT_ENSURE_REGISTERED(LeastCongestedPolicy);

} // namespace ns3::ene
