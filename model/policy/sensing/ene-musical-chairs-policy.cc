// SPDX-License-Identifier: GPL-2.0-only

#include "ene-running-mean.h"

#include "ns3/ene-slotwise-policy.h"
#include "ns3/log.h"
#include "ns3/uinteger.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneMusicalChairsPolicy");

namespace
{

/**
 * First plays at random, and so learns the channels' means and, from how often it collides, the
 * number of stations N. Then it tries the best N channels at random, and stays for good on the
 * first where it does not collide. Rosenski, Shamir and Szlak, "Multi-player bandits - a musical
 * chairs approach", 2016.
 */
class MusicalChairsPolicy : public SlotwisePolicy
{
  public:
    static TypeId GetTypeId()
    {
        static TypeId tid = AddToCatalogue(
            "musical-chairs",
            "For collisions: explores, estimates N, and sits down on one of the N best channels",
            TypeId("ns3::ene::MusicalChairsPolicy")
                .SetParent<SlotwisePolicy>()
                .SetGroupName("Ene")
                .AddConstructor<MusicalChairsPolicy>()
                .AddAttribute("ExplorationSlots",
                              "T0: for how many slots it plays at random.",
                              UintegerValue(1000),
                              MakeUintegerAccessor(&MusicalChairsPolicy::m_explorationSlots),
                              MakeUintegerChecker<uint32_t>(1)));
        return tid;
    }

    Senses GetSenses() const override
    {
        return Senses::FromNames("collisions");
    }

    void Reset(uint64_t slot) override
    {
        SlotwisePolicy::Reset(slot);
        m_means.assign(GetNChannels(), {});
        m_collisions = {};
        m_chairs.clear();
        m_seat.reset();
    }

    Hold Decide(uint64_t slot) override
    {
        if (m_seat)
        {
            return {*m_seat, FOREVER};
        }
        if (m_chairs.empty())
        {
            return MakeHold(PickAny(GetNChannels(), GetRandom()), slot);
        }
        return MakeHold(m_chairs[PickAny(m_chairs.size(), GetRandom())], slot);
    }

    void Observe(const Hold& hold, double reward) override
    {
        const bool collided = GetCollisions() > 0;
        if (m_chairs.empty())
        {
            m_collisions.Add(GetCollisions(), hold.slots);
            m_means[hold.channel].Add(reward, collided ? 0 : hold.slots);
            if (m_collisions.slots >= m_explorationSlots)
            {
                SetOutChairs();
            }
        }
        else if (!collided)
        {
            NS_LOG_INFO(GetLogName() << " sits down on channel " << hold.channel);
            m_seat = hold.channel;
        }
    }

  private:
    void SetOutChairs()
    {
        // A station is alone with probability (1 - 1 / M) ^ (N - 1).
        const double channels = GetNChannels();
        const double alone = 1 - m_collisions.Get();
        const double others = alone > 0 ? std::log(alone) / std::log(1 - 1 / channels) : channels;
        const auto stations = static_cast<uint32_t>(std::min(channels, std::round(others + 1)));

        std::vector<double> means(m_means.size());
        std::transform(m_means.begin(), m_means.end(), means.begin(), [](const RunningMean& mean) {
            return mean.Get();
        });
        NotifyEstimate(stations, means);
        NS_LOG_INFO(GetLogName() << " estimates " << stations << " stations");
        while (m_chairs.size() < stations)
        {
            m_chairs.push_back(PickBest(means, GetRandom()));
            means[m_chairs.back()] = -HUGE_VAL;
        }
    }

    uint32_t m_explorationSlots{0};
    std::vector<RunningMean> m_means; //!< Of each channel's rewards without a collision
    RunningMean m_collisions;         //!< Their share of the slots that it has explored
    std::vector<uint32_t> m_chairs;   //!< The best N channels; empty while it explores
    std::optional<int32_t> m_seat;
};

} // namespace

NS_OBJECT_ENSURE_REGISTERED(MusicalChairsPolicy);

} // namespace ns3::ene
