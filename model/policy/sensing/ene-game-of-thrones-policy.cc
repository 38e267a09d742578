// SPDX-License-Identifier: GPL-2.0-only

#include "ene-running-mean.h"

#include "ns3/double.h"
#include "ns3/ene-access-policy.h"
#include "ns3/log.h"
#include "ns3/uinteger.h"

#include <algorithm>
#include <cmath>

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneGameOfThronesPolicy");

namespace
{

/**
 * Runs in epochs k = 1, 2 and so on, each of which has three phases.
 *
 * - Exploration: it plays at random, and averages each channel's rewards without a collision.
 * - The game: it is content or discontent. A content station nearly always plays its baseline
 *   channel, and a discontent one any. After a collision or a change of channel, it becomes content
 *   with a probability that grows steeply with the channel's utility. So all stations are
 *   most often content in the best assignment.
 * - Exploitation: it stays on the channel where it was most often content in the later half of all
 *   games so far.
 *
 * Bistritz and Leshem, "Game of Thrones: fully distributed learning for multiplayer bandits", 2021.
 * The phases appear in traces under the names of ENE's: estimate, negotiate and exploit.
 */
class GameOfThronesPolicy : public AccessPolicy
{
  public:
    static TypeId GetTypeId()
    {
        static TypeId tid = AddToCatalogue(
            "game-of-thrones",
            "For collisions: finds the best assignment, where utilities differ between stations",
            TypeId("ns3::ene::GameOfThronesPolicy")
                .SetParent<AccessPolicy>()
                .SetGroupName("Ene")
                .AddConstructor<GameOfThronesPolicy>()
                .AddAttribute("ExplorationScale",
                              "c1: exploration lasts c1 k^delta slots in epoch k.",
                              UintegerValue(200),
                              MakeUintegerAccessor(&GameOfThronesPolicy::m_c1),
                              MakeUintegerChecker<uint32_t>(1))
                .AddAttribute("GameScale",
                              "c2: the game lasts c2 k^delta slots.",
                              UintegerValue(1000),
                              MakeUintegerAccessor(&GameOfThronesPolicy::m_c2),
                              MakeUintegerChecker<uint32_t>(1))
                .AddAttribute("ExploitationScale",
                              "c3: exploitation lasts c3 2^k slots.",
                              UintegerValue(1000),
                              MakeUintegerAccessor(&GameOfThronesPolicy::m_c3),
                              MakeUintegerChecker<uint32_t>(1))
                .AddAttribute("Delta",
                              "delta: how fast exploration and the game grow with k.",
                              DoubleValue(1),
                              MakeDoubleAccessor(&GameOfThronesPolicy::m_delta),
                              MakeDoubleChecker<double>(0, 4))
                .AddAttribute("Epsilon",
                              "epsilon: the smaller it is, the surer and the slower is the game.",
                              DoubleValue(0.01),
                              MakeDoubleAccessor(&GameOfThronesPolicy::m_epsilon),
                              MakeDoubleChecker<double>(1e-12, 1))
                .AddAttribute(
                    "C",
                    "c: a content station tries another channel with probability epsilon^c.",
                    DoubleValue(1.4),
                    MakeDoubleAccessor(&GameOfThronesPolicy::m_c),
                    MakeDoubleChecker<double>(0, 1e6))
                .AddAttribute("CPerStation",
                              "If above 0, the station is told N, and c is this times N in place "
                              "of C. The paper asks for more than 1.",
                              DoubleValue(0),
                              MakeDoubleAccessor(&GameOfThronesPolicy::m_cPerStation),
                              MakeDoubleChecker<double>(0, 1e6)));
        return tid;
    }

    Senses GetSenses() const override
    {
        return Senses::FromNames(m_cPerStation > 0 ? "collisions stations" : "collisions");
    }

    std::string GetWarning(uint32_t stations,
                           uint32_t /* channels */,
                           uint64_t /* slots */) const override
    {
        if (GetExponent(stations) > stations)
        {
            return "";
        }
        return "the paper of game-of-thrones asks for a c above the number of stations, which this "
               "one lacks: for the paper's, use game-of-thrones[CPerStation=1.2]";
    }

    void Reset(uint64_t /* slot */) override
    {
        m_means.assign(GetNChannels(), {});
        m_games.clear();
        m_phaseEnd = GetFirstSlot(); // so that a late starter shares the schedule of the others
    }

    Hold Decide(uint64_t slot) override
    {
        while (slot >= m_phaseEnd)
        {
            BeginNextPhase();
        }
        if (GetPhase() == Phase::EXPLOIT)
        {
            return {FindThrone(), m_phaseEnd - slot};
        }
        const uint32_t channels = GetNChannels();
        uint32_t channel = m_baseline;
        if (GetPhase() == Phase::ESTIMATE || !m_content)
        {
            channel = PickAny(channels, GetRandom());
        }
        else if (channels > 1 && GetRandom().GetValue(0, 1) < m_experimentRate)
        {
            channel = (m_baseline + 1 + PickAny(channels - 1, GetRandom())) % channels;
        }
        return {static_cast<int32_t>(channel), 1};
    }

    void Observe(const Hold& hold, double reward) override
    {
        const bool collided = GetCollisions() > 0;
        if (GetPhase() == Phase::ESTIMATE && !collided)
        {
            m_means[hold.channel].Add(reward, 1);
        }
        else if (GetPhase() == Phase::NEGOTIATE)
        {
            PlayGame(hold.channel, collided ? 0 : m_utilities[hold.channel]);
        }
    }

  private:
    /// What a station remembers of one epoch's game.
    struct Game
    {
        std::vector<double> contentSlots; //!< On each channel
        uint32_t lastChannel;
    };

    /// @return c, in a network of so many stations
    double GetExponent(uint32_t stations) const
    {
        return m_cPerStation > 0 ? m_cPerStation * stations : m_c;
    }

    void BeginNextPhase()
    {
        const uint32_t k = GetEpoch();
        double slots = 0;
        if (GetPhase() == Phase::ESTIMATE)
        {
            BeginGame();
            SetPhase(k, Phase::NEGOTIATE);
            slots = m_c2 * std::pow(k, m_delta);
        }
        else if (GetPhase() == Phase::NEGOTIATE)
        {
            SetPhase(k, Phase::EXPLOIT);
            slots = std::ldexp(m_c3, k);
        }
        else
        {
            SetPhase(k + 1, Phase::ESTIMATE);
            slots = m_c1 * std::pow(k + 1, m_delta);
        }
        m_phaseEnd += static_cast<uint64_t>(std::min<double>(std::ceil(slots), FOREVER));
    }

    void BeginGame()
    {
        m_utilities.clear();
        for (const RunningMean& mean : m_means)
        {
            m_utilities.push_back(std::max(0.0, mean.Get()));
        }
        NotifyEstimate(0, m_utilities);
        m_highestUtility = *std::max_element(m_utilities.begin(), m_utilities.end());
        m_experimentRate =
            std::pow(m_epsilon, GetExponent(m_cPerStation > 0 ? GetStationCount() : 0));

        // It goes on from the last game that no longer counts, if there is one.
        const uint32_t k = GetEpoch();
        m_baseline =
            k > 2 ? m_games[k - k / 2 - 2].lastChannel : PickAny(GetNChannels(), GetRandom());
        m_content = true;
        m_games.push_back({std::vector<double>(GetNChannels()), m_baseline});
    }

    double GetContentProbability(double utility) const
    {
        return utility / m_highestUtility * std::pow(m_epsilon, m_highestUtility - utility);
    }

    void PlayGame(uint32_t channel, double utility)
    {
        if (!m_content || channel != m_baseline || utility == 0)
        {
            m_baseline = channel;
            m_content = utility > 0 && GetRandom().GetValue(0, 1) < GetContentProbability(utility);
            NS_LOG_LOGIC(GetLogName() << " is " << (m_content ? "content" : "discontent")
                                      << " on channel " << channel);
        }
        if (m_content)
        {
            ++m_games.back().contentSlots[channel];
        }
        m_games.back().lastChannel = channel;
    }

    /// @return the channel on which it was most often content in games k - k / 2 to k
    int32_t FindThrone()
    {
        std::vector<double> slots(GetNChannels());
        for (auto game = m_games.end() - GetEpoch() / 2 - 1; game != m_games.end(); ++game)
        {
            for (uint32_t m = 0; m < slots.size(); ++m)
            {
                slots[m] += game->contentSlots[m];
            }
        }
        NS_LOG_INFO(GetLogName() << " was content for " << ShowNumbers(slots) << " slots");
        return PickBest(slots, GetRandom());
    }

    uint32_t m_c1{0};
    uint32_t m_c2{0};
    uint32_t m_c3{0};
    double m_delta{0};
    double m_epsilon{0};
    double m_c{0};
    double m_cPerStation{0};

    uint64_t m_phaseEnd{0};
    std::vector<RunningMean> m_means; //!< Of each channel's rewards in all explorations
    std::vector<double> m_utilities;  //!< Those means, as the present game uses them
    double m_highestUtility{0};
    double m_experimentRate{0};
    std::vector<Game> m_games;
    uint32_t m_baseline{0};
    bool m_content{true};
};

} // namespace

NS_OBJECT_ENSURE_REGISTERED(GameOfThronesPolicy);

} // namespace ns3::ene
