// SPDX-License-Identifier: GPL-2.0-only

#include "ene-choice.h"
#include "test-support.h"

using namespace ns3;
using namespace ns3::ene;
using namespace ns3::ene::test;

ENE_SUITE("ene-learners");

namespace
{

const char* const LEARNERS[] = {"thompson",
                                "greedy",
                                "exp3",
                                "window-ucb",
                                "discounted-ucb",
                                "q-learning",
                                "automaton",
                                "cfl"};

Ptr<AccessPolicy>
Make(const std::string& text, uint32_t channels, int64_t stream = 0)
{
    auto policy =
        Choice(text, AccessPolicy::GetTypeId(), "policy").MakeFactory().Create<AccessPolicy>();
    policy->AssignStreams(stream);
    policy->Start(channels, 0);
    return policy;
}

/// @return how often each channel was played in so many decisions, with a fixed reward for each
std::vector<double>
Play(AccessPolicy& policy, const std::vector<double>& rewards, uint32_t decisions)
{
    std::vector<double> shares(rewards.size());
    for (uint32_t t = 0; t < decisions; ++t)
    {
        const Hold hold = policy.Decide(t);
        shares.at(hold.channel) += 1.0 / decisions;
        policy.Observe(hold, rewards[hold.channel]);
    }
    return shares;
}

/// @return the probability, within 0.015, that it plays channel 0 after these channels and rewards
double
GetChanceOfFirst(const std::string& text,
                 uint32_t channels,
                 const std::vector<std::pair<int32_t, double>>& history)
{
    const auto policy = Make(text, channels);
    double count = 0;
    for (int i = 0; i < 20000; ++i)
    {
        policy->Start(channels, 0);
        for (const auto& [channel, reward] : history)
        {
            policy->Decide(0);
            policy->Observe({channel, 1}, reward);
        }
        count += policy->Decide(0).channel == 0;
    }
    return count / 20000;
}

} // namespace

ENE_TEST(EachFollowsItsFormula)
{
    // The draws differ by a normal of mean 2/3 and variance 1/3 + 1.
    EXPECT_NEAR(GetChanceOfFirst("thompson", 2, {{0, 1}, {0, 1}}),
                0.5 * std::erfc(-2.0 / 3 / std::sqrt(8.0 / 3)),
                0.015);
    // The fourth decision explores half of the time. Means decide, and not sums.
    EXPECT_NEAR(GetChanceOfFirst("greedy", 2, {{0, 0.5}, {1, 0.4}, {1, 0.4}}), 0.75, 0.015);
    EXPECT_NEAR(GetChanceOfFirst("greedy[Epsilon=0.2|Decay=0]", 2, {{0, 0.5}}), 0.9, 0.015);
    // G is 1 / 0.5.
    EXPECT_NEAR(GetChanceOfFirst("exp3[Gamma=0.5]", 2, {{0, 1}}),
                0.5 / (1 + std::exp(-0.5)) + 0.25,
                0.015);
    // Channel 1 gets r + 0.95 Q0, which is more than Q0 from r = 0.05 on.
    EXPECT_EQ(GetChanceOfFirst("q-learning[Epsilon=0]", 2, {{0, 1}, {1, 0.04}}), 1);
    EXPECT_EQ(GetChanceOfFirst("q-learning[Epsilon=0]", 2, {{0, 1}, {1, 0.06}}), 0);
    EXPECT_NEAR(GetChanceOfFirst("automaton[StepSize=0.5]", 2, {{0, 7}, {1, -3}, {1, 0.4}}),
                0.75 * 0.8,
                0.015);
    EXPECT_EQ(GetChanceOfFirst("cfl", 3, {{0, 1}}), 1);
    EXPECT_NEAR(GetChanceOfFirst("cfl[StepSize=0.4]", 3, {{1, 1}, {1, 0.5}, {0, 0.5}}),
                0.2 * 0.6,
                0.015);
}

ENE_TEST(ForgettingUcbsFollowTheirIndices)
{
    // The bonuses differ by sqrt(ln 3) (1 - 1/sqrt(2)) = 0.307.
    EXPECT_EQ(GetChanceOfFirst("window-ucb[Window=3]", 2, {{0, 9}, {1, 0.5}, {1, 0.5}, {0, 0.2}}),
              1);
    EXPECT_EQ(GetChanceOfFirst("window-ucb[Window=3]", 2, {{0, 9}, {1, 0.5}, {1, 0.5}, {0, 0.19}}),
              0);
    EXPECT_EQ(GetChanceOfFirst("window-ucb[Window=2]", 2, {{0, 0}, {1, 1}, {1, 1}}), 1);
    // n is 1 and 1.71, so they differ by sqrt(ln(2.71) / 2) (1 - 1/sqrt(1.71)) = 0.166.
    EXPECT_EQ(GetChanceOfFirst("discounted-ucb[Discount=0.9]", 2, {{1, 0.5}, {1, 0.5}, {0, 0.34}}),
              1);
    EXPECT_EQ(GetChanceOfFirst("discounted-ucb[Discount=0.9]", 2, {{1, 0.5}, {1, 0.5}, {0, 0.33}}),
              0);
    EXPECT_EQ(GetChanceOfFirst("discounted-ucb", 2, {{0, 0}, {1, 1}}), 1);
}

ENE_TEST(CflColoursACliqueInItsKnownTime)
{
    // An independent model took 5.7 +- 0.2 and 13.0 +- 0.5 rounds.
    for (const auto& [size, rounds, error] : {std::tuple{4U, 5.7, 0.2}, {8U, 13.0, 0.5}})
    {
        std::vector<Ptr<AccessPolicy>> policies(size);
        for (uint32_t n = 0; n < size; ++n)
        {
            policies[n] = Make("cfl", size, n);
        }
        double sum = 0;
        for (int trial = 0; trial < 4000; ++trial)
        {
            for (const auto& policy : policies)
            {
                policy->Start(size, 0);
            }
            for (Allocation chosen; std::set<int32_t>(chosen.begin(), chosen.end()).size() < size;
                 ++sum)
            {
                chosen.clear();
                for (const auto& policy : policies)
                {
                    chosen.push_back(policy->Decide(0).channel);
                }
                for (uint32_t n = 0; n < size; ++n)
                {
                    policies[n]->Observe({chosen[n], 1},
                                         1.0 / std::count(chosen.begin(), chosen.end(), chosen[n]));
                }
            }
        }
        EXPECT_NEAR(sum / 4000, rounds, 2 * error);
    }
}

ENE_TEST(EachFindsTheBetterChannelAndForgetsItAtARestart)
{
    for (const char* name : LEARNERS)
    {
        const auto policy = Make(name, 3);
        for (const std::vector<double>& rewards : {std::vector{0.0, 1.0, 0.0}, {1.0, 0.0, 0.0}})
        {
            policy->Start(3, 0);
            Play(*policy, rewards, 5000);
            EXPECT_GE(Play(*policy, rewards, 2000)[rewards[1] > 0], 0.9);
        }
        // A restart leaves nothing but the place in its stream.
        policy->AssignStreams(0);
        policy->Start(3, 0);
        EXPECT(Play(*policy, {0.2, 0.5, 0.8}, 200) == Play(*Make(name, 3), {0.2, 0.5, 0.8}, 200));
    }
}

ENE_TEST(EachCopesWithOddRewards)
{
    for (const std::string name : LEARNERS)
    {
        // A NaN among its numbers would leave it on channel 0, so it must still learn the last one.
        for (const double odd : {0.0, -1.0})
        {
            const auto policy = Make(name, 2);
            EXPECT_NEAR(Play(*policy, {odd, odd}, 4000)[1], 0.5, 0.15);
            Play(*policy, {odd, 1}, 8000);
            EXPECT_GE(Play(*policy, {odd, 1}, 2000)[1], 0.9);
        }
        // The automaton clips rewards at 0, and for cfl both fail, so those two see no difference.
        const double share = Play(*Make(name, 2), {-1, -0.1}, 4000)[1];
        if (name == "automaton" || name == "cfl")
        {
            EXPECT_NEAR(share, 0.5, 0.03);
        }
        else
        {
            EXPECT_GE(share, 0.7);
        }
        EXPECT_GE(Play(*Make(name, 2), {0, 1e6}, 4000)[1], 0.9);
    }
}

ENE_TEST(EachCanDecideEveryFewSlots)
{
    for (const char* name : LEARNERS)
    {
        Network network(Network::TABLE, Rows{{1, 0.2}, {0.3, 1}, {0, 0}});
        network.helper.SetPolicy(name, "HoldSlots", UintegerValue(7));
        network.Install();
        int holds = 0;
        Listen<uint64_t, const Hold&, double>(
            network.GetApplication(0),
            "Reward",
            [&holds](uint64_t, const Hold& hold, double) { holds += hold.slots == 7; });
        const auto judge = network.RunJudged(700);
        EXPECT_EQ(holds, 100);
        EXPECT(std::isfinite(judge->GetWholeRun().efficiency));
    }
}
