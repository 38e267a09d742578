// SPDX-License-Identifier: GPL-2.0-only

#include "ene-negotiator.h"
#include "test-support.h"

using namespace ns3;
using namespace ns3::ene;
using namespace ns3::ene::test;

ENE_SUITE("ene-mood");

namespace
{

constexpr double DRAWS = 20000;
constexpr double TOLERANCE = 0.015; // over four standard errors of any frequency

template <typename Event>
double
GetFrequency(Event event)
{
    double count = 0;
    for (int i = 0; i < DRAWS; ++i)
    {
        count += event();
    }
    return count / DRAWS;
}

/// Epsilon is 0.25 and c is 1. A reward of 1 on channel 0 makes it Content for sure.
EneNegotiator
MakeNegotiator(bool content, UniformRandomVariable& random)
{
    EneNegotiator negotiator({1, 0.5, 1.5}, 4, 0.25, 1);
    if (content)
    {
        negotiator.Update(0, negotiator.EstimateLoad(0, 1), false, random);
    }
    return negotiator;
}

} // namespace

ENE_TEST(MoodsHaveTheStatedFrequencies)
{
    const auto random = MakeRandom();
    const auto contentAfter = [&](bool content, uint32_t channel, double reward) {
        return GetFrequency([&] {
            EneNegotiator negotiator = MakeNegotiator(content, *random);
            negotiator.Update(channel, negotiator.EstimateLoad(channel, reward), true, *random);
            return negotiator.IsContent();
        });
    };
    EXPECT_NEAR(contentAfter(false, 0, 0.52), 0.5, TOLERANCE); // load 2: 0.25^(1 - 1/2)
    EXPECT_NEAR(contentAfter(false, 0, 0.24), std::pow(0.25, 0.75), TOLERANCE);
    EXPECT_EQ(contentAfter(false, 2, 1.5), 1);               // an estimate above U_max
    EXPECT_NEAR(contentAfter(true, 0, 0.5), 0.5, TOLERANCE); // the load changed
    EXPECT_NEAR(contentAfter(true, 1, 0.5), 0.5, TOLERANCE); // the channel changed
}

ENE_TEST(ContentStaysWhileNothingChanges)
{
    const auto random = MakeRandom();
    EneNegotiator negotiator = MakeNegotiator(false, *random);
    while (!negotiator.IsContent())
    {
        negotiator.Update(0, negotiator.EstimateLoad(0, 0.25), true, *random);
    }
    EXPECT_EQ(GetFrequency([&] {
                  negotiator.Update(0,
                                    negotiator.EstimateLoad(0, random->GetValue(0.2, 0.28)),
                                    true,
                                    *random);
                  return negotiator.IsContent();
              }),
              1);
}

ENE_TEST(ChoicesHaveTheStatedFrequencies)
{
    const auto random = MakeRandom();
    const EneNegotiator discontent = MakeNegotiator(false, *random);
    const EneNegotiator content = MakeNegotiator(true, *random);
    for (uint32_t m = 0; m < 3; ++m)
    {
        EXPECT_NEAR(GetFrequency([&] { return discontent.Choose(*random) == m; }),
                    1.0 / 3,
                    TOLERANCE);
        EXPECT_NEAR(GetFrequency([&] { return content.Choose(*random) == m; }),
                    m == 0 ? 0.75 : 0.125,
                    TOLERANCE);
    }
}

ENE_TEST(OnlyTheTailVotes)
{
    Config::SetDefault("ns3::ene::EnePolicy::BlockCountScale", DoubleValue(20));
    Config::SetDefault("ns3::ene::EnePolicy::EstimationScale", DoubleValue(1));
    for (int64_t stream = 0; stream < 200; ++stream)
    {
        const auto policy = CreateObjectWithAttributes<EnePolicy>("Alpha",
                                                                  DoubleValue(0.2),
                                                                  "Epsilon",
                                                                  DoubleValue(1e-9));
        policy->AssignStreams(stream);
        policy->Start(2, 0);
        std::vector<int32_t> blocks;
        Hold hold{NO_CHANNEL, 0};
        for (uint64_t slot = 0; policy->GetPhase() != Phase::EXPLOIT; slot += hold.slots)
        {
            hold = policy->Decide(slot);
            policy->Observe(hold, 0);
            if (policy->GetPhase() == Phase::NEGOTIATE)
            {
                blocks.push_back(hold.channel);
            }
        }
        EXPECT_EQ(blocks.size(), 20);
        EXPECT_GE(std::count(blocks.end() - 5, blocks.end(), hold.channel), 3); // blocks 16 to 20
    }
}
