// SPDX-License-Identifier: GPL-2.0-only

#include "ene-normal-stream.h"
#include "test-support.h"

using namespace ns3;
using namespace ns3::ene;
using namespace ns3::ene::test;

ENE_SUITE("ene-statistical-link");

ENE_TEST(UnalignedHoldsMatchASlotBySlotSum)
{
    Config::SetDefault("ns3::ene::StatisticalLink::NoiseVariance", DoubleValue(0));
    constexpr uint32_t SLOTS = 300;
    const auto random = MakeRandom();
    const UtilityMatrix tables[] = {MakeUniform(5, 3, *random), MakeUniform(5, 3, *random)};
    Network network(Network::STATISTICAL, tables[0]);
    network.At(123, [&] { network.helper.GetLink()->SetUtilities(tables[1]); });
    std::vector<std::vector<Hold>> holds(5);
    std::vector<Allocation> bySlot(2 * SLOTS, Allocation(5, NO_CHANNEL));
    std::vector<Ptr<ScriptedPolicy>> policies;
    for (uint32_t n = 0; n < 5; ++n)
    {
        for (uint32_t slot = 0; slot < SLOTS;)
        {
            holds[n].push_back(
                {static_cast<int32_t>(PickAny(4, *random)) - 1, 1 + PickAny(20, *random)});
            for (uint32_t i = 0; i < holds[n].back().slots; ++i)
            {
                bySlot[slot++][n] = holds[n].back().channel;
            }
        }
        policies.push_back(network.Script(n, holds[n]));
    }
    network.Run(2 * SLOTS);
    for (uint32_t n = 0; n < 5; ++n)
    {
        for (uint32_t h = 0, slot = 0; h < holds[n].size(); ++h)
        {
            double sum = 0;
            for (uint32_t i = 0; i < holds[n][h].slots; ++i, ++slot)
            {
                sum += GetShares(tables[slot >= 123], bySlot[slot])[n];
            }
            EXPECT_NEAR(policies[n]->rewards.at(h), sum / holds[n][h].slots, 1e-12);
        }
    }
}

ENE_TEST(OneSlotIsExactAfterALongRun)
{
    Config::SetDefault("ns3::ene::StatisticalLink::NoiseVariance", DoubleValue(0));
    Network network(Network::STATISTICAL, Rows(3, {0.7}));
    const auto policy = network.Script(0, {{0, 6000000000}, {0, 1}});
    network.Script(1, {{0, FOREVER}});
    network.Script(2, {{0, FOREVER}});
    network.Run(6000000001);
    EXPECT_NEAR(policy->rewards.at(1), 0.7 / 3, 1e-6);
    EXPECT_LE(Simulator::GetEventCount(), 20);
}

ENE_TEST(NoiseShrinksWithTheHold)
{
    Network network(Network::STATISTICAL, Rows(1, {0.5}));
    const auto policy = network.Script(0, std::vector<Hold>(10000, {0, 25}));
    network.Run(250000);
    double squares = 0;
    for (double reward : policy->rewards)
    {
        squares += std::pow(reward - 0.5, 2);
    }
    EXPECT_NEAR(squares / 10000 / (0.1 / 25), 1, 4 * std::sqrt(2.0 / 10000));
}

ENE_TEST(BothLinksAgreeOnMeanReward)
{
    constexpr uint64_t SLOTS = 30000;
    const auto utilities = MakeUniform(5, 3, *MakeRandom());
    const Allocation allocation{0, 1, 1, 1, 2};
    std::vector<double> rewards[2];
    for (auto kind : {Network::STATISTICAL, Network::TABLE})
    {
        Network network(kind, utilities);
        std::vector<Ptr<ScriptedPolicy>> policies(5);
        for (uint32_t n = 0; n < 5; ++n)
        {
            policies[n] = network.Script(n, {{allocation[n], SLOTS}});
        }
        network.Run(SLOTS);
        for (const auto& policy : policies)
        {
            rewards[kind].push_back(policy->rewards.at(0));
        }
        Simulator::Destroy();
    }
    for (uint32_t n = 0; n < 5; ++n)
    {
        EXPECT_NEAR(rewards[0][n], rewards[1][n], 4 * std::sqrt((0.1 + 0.25) / SLOTS));
    }
}

ENE_TEST(NoiseIsThatOfTheStockNormalVariable)
{
    for (const bool antithetic : {false, true})
    {
        Config::SetDefault("ns3::RandomVariableStream::Antithetic", BooleanValue(antithetic));
        const auto stream = CreateObject<NormalStream>();
        for (const int64_t number : {3, 4})
        {
            const auto stock = CreateObject<NormalRandomVariable>();
            stock->SetStream(number);
            stream->Restart(number);
            for (uint32_t i = 0; i < 1001; ++i)
            {
                EXPECT_NEAR(stream->GetNormal(), stock->GetValue(), 1e-12);
            }
        }
    }
}

ENE_TEST(QuickGeneratorGoesOnWithTheStockOne)
{
    for (uint32_t run = 0; run < 5; ++run)
    {
        RngStream stock(1 + run, uint64_t{1} << (15 * run), run);
        std::optional<QuickRng> quick = QuickRng::Continue(stock);
        uint32_t same = 0;
        while (quick && same < 100000 && quick->RandU01() == stock.RandU01())
        {
            ++same;
        }
        EXPECT_EQ(same, 100000);
    }
}
