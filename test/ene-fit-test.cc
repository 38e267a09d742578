// SPDX-License-Identifier: GPL-2.0-only

#include "ene-schedule.h"
#include "test-study.h"

using namespace ns3;
using namespace ns3::ene;
using namespace ns3::ene::test;

ENE_SUITE("ene-fit");

ENE_TEST(WholeEpochsFillAnyRun)
{
    const auto random = MakeRandom();
    for (int round = 0; round < 200; ++round)
    {
        const EneSchedule published{random->GetValue(0, 1), 1000, 30, 400, 2e4};
        const auto slots = static_cast<uint64_t>(std::pow(10, random->GetValue(4, 12)));
        const uint32_t channels = 1 + PickAny(8, *random);
        const EneSchedule fitted = published.FitTo(slots, channels);
        EneEpoch last;
        while (last.end < slots)
        {
            last = fitted.GetNext(last, channels);
        }
        EXPECT_GE(last.number, 4);
        EXPECT_EQ(last.end, FOREVER);
        // The run ends when the last exploitation would, but for the rounding of the block count.
        const double exploitation = fitted.exploitationScale * std::exp2(last.number);
        EXPECT_GE(slots - last.exploitation, exploitation * (1 - 1e-12));
        EXPECT_LE(slots - last.exploitation,
                  exploitation + 2.0 * last.number * (last.negotiationBlock + channels));
        EXPECT_NEAR(fitted.estimationScale / fitted.blockCountScale, 2.5, 1e-9);
        EXPECT_EQ(fitted.blockLengthScale, 30);
    }
}

ENE_TEST(FittedRunEndsInItsFourthExploitationWhenEverItBegins)
{
    Network network(Network::STATISTICAL, Rows(2, {1, 0.5}));
    network.helper.SetPolicy("ene", "Fit", BooleanValue(true));
    network.Install();
    network.applications.Start(Seconds(100)); // slot 50,000
    const Ptr<AccessPolicy> policy = network.GetApplication(0)->GetPolicy();
    const Figures last = network.RunJudged(70000)->GetFinal();
    EXPECT(policy->GetEpoch() == 4 && policy->GetPhase() == Phase::EXPLOIT);
    EXPECT_EQ(last.end, 70000);
    // Unscaled, the fourth exploitation has 320,000 of 990,000 slots.
    EXPECT_NEAR(last.end - last.start, 20000 * 0.32 / 0.99, 300);
    EXPECT_EQ(TakeWarnings(), "");
}

ENE_TEST(RunShorterThanOneEpochGetsAWarning)
{
    for (const auto& [fit, slots, warnings] :
         {std::tuple{false, 54999, 1}, {false, 55000, 0}, {true, 100, 0}, {true, 30, 1}})
    {
        Network network(Network::STATISTICAL, Rows(1, {1, 0.5}));
        network.helper.SetPolicy("ene", "Fit", BooleanValue(fit));
        network.Install();
        network.RunJudged(slots);
        EXPECT_EQ(Count(TakeWarnings(), "run more slots"), warnings);
    }
}

ENE_TEST(FitNeedsTheLengthOfTheRun)
{
    Network network(Network::STATISTICAL, Rows(1, {1}));
    network.helper.SetPolicy("ene", "Fit", BooleanValue(true));
    network.Install();
    EXPECT_HAS(GetRefusalOfRun(), "StopAfter");
}
