// SPDX-License-Identifier: GPL-2.0-only

#include "ene-demand-strategy.h"
#include "ene-objective-attribute.h"
#include "ene-welfare-strategy.h"

#include "ns3/uinteger.h"

#include <memory>

namespace ns3::ene
{

namespace
{

/// Learns its utilities and the load apart, by counting its turns. The manual describes it.
class ClaimPolicy : public AccessPolicy
{
  public:
    static TypeId GetTypeId()
    {
        static TypeId tid = AddToCatalogue(
            "claim",
            "Counts its turns, and claims a channel or shares fairly",
            TypeId("ns3::ene::ClaimPolicy")
                .SetParent<AccessPolicy>()
                .SetGroupName("Ene")
                .AddConstructor<ClaimPolicy>()
                .AddAttribute("Objective",
                              "The sum of the shares, or that of their logarithms. All stations "
                              "should agree.",
                              ObjectiveValue(WELFARE),
                              MakeAccessorHelper<ObjectiveValue>(&ClaimPolicy::m_objective),
                              MakeObjectiveChecker())
                .AddAttribute("MaxWait",
                              "Where the reward is goodput: the most slots in a row that a station "
                              "waits for a fuller frame, or pauses for stronger stations. With 0 "
                              "it only chooses its channel.",
                              UintegerValue(100),
                              MakeUintegerAccessor(&ClaimPolicy::m_maxWait),
                              MakeUintegerChecker<uint32_t>()));
        return tid;
    }

    bool CountsTurns() const override
    {
        return true;
    }

    void PrepareStudy(PolicySetup& setup) const override
    {
        if (setup.objective)
        {
            setup.required["Objective"] = *setup.objective;
        }
    }

    Hold Decide(uint64_t slot) override
    {
        if (m_demandStrategy)
        {
            return m_demandStrategy->Decide(slot, GetDemand().value(), m_turns);
        }
        m_slot = slot;
        return GetNChannels() == 1 ? Hold{0, FOREVER} : m_strategy->Decide(slot);
    }

    void Observe(const Hold& hold, double meanReward) override
    {
        m_turns = GetTurns();
        if (!m_demandStrategy)
        {
            m_observer->Observe(hold, meanReward, m_turns, m_slot + hold.slots);
        }
    }

  private:
    void Reset(uint64_t slot) override
    {
        if (GetDemand())
        {
            m_demandStrategy.emplace(DemandStrategy::Setup{GetNChannels(),
                                                           GetSwitchingDelay(),
                                                           m_objective,
                                                           m_maxWait,
                                                           GetLogName()},
                                     GetRandom());
            return;
        }
        // Under fairness, following short bursts costs more than it gains.
        const double shortMemory = m_objective == FAIR ? 1000 : 220;
        m_observer = std::make_unique<TurnObserver>(GetNChannels(),
                                                    GetSwitchingDelay(),
                                                    shortMemory,
                                                    GetLogName());
        if (m_objective == FAIR)
        {
            constexpr double FIRST_BONUS = 0.25;
            const uint32_t home = PickAny(GetNChannels(), GetRandom());
            m_strategy =
                std::make_unique<FairStrategy>(*m_observer, GetRandom(), slot, home, FIRST_BONUS);
        }
        else
        {
            m_strategy = std::make_unique<WelfareStrategy>(*m_observer, GetRandom(), slot);
        }
    }

    Objective m_objective{WELFARE};
    std::unique_ptr<TurnObserver> m_observer;
    std::unique_ptr<ClaimStrategy> m_strategy;
    std::optional<DemandStrategy> m_demandStrategy; //!< In place of those two, under goodput
    uint32_t m_maxWait{0};
    uint64_t m_slot{0};
    double m_turns{0}; //!< In the latest hold
};

} // namespace

NS_OBJECT_ENSURE_REGISTERED(ClaimPolicy);

} // namespace ns3::ene
