// SPDX-License-Identifier: GPL-2.0-only

#include "test-support.h"

using namespace ns3;
using namespace ns3::ene;
using namespace ns3::ene::test;

ENE_SUITE("ene-tgax-loss");

namespace
{

Ptr<MobilityModel>
StandAt(const Vector& place)
{
    return World::MakeNode(place)->GetObject<MobilityModel>();
}

} // namespace

ENE_TEST(TgaxLossHasDistanceWallsAndFloors)
{
    // Each figure is worked out by hand. At 5 GHz, the loss over the first metre is 46.425 dB.
    const auto model = CreateObjectWithAttributes<TgaxLossModel>("Sigma", DoubleValue(0));
    const auto getLoss = [&model](const Vector& a, const Vector& b) {
        return 20 - model->CalcRxPower(20, StandAt(a), StandAt(b));
    };
    EXPECT_NEAR(getLoss({1, 1, 1}, {1, 1, 1}), 46.425, 0.001);
    EXPECT_NEAR(getLoss({1, 1, 1}, {5, 1, 1}), 46.425 + 12.041, 0.002);
    EXPECT_NEAR(getLoss({5, 5, 1}, {15, 5, 1}), 46.425 + 13.979 + 10.536 + 5, 0.002);
    EXPECT_NEAR(getLoss({9, 9, 1}, {12, 13, 1}), 46.425 + 13.979 + 10, 0.002);
    EXPECT_NEAR(getLoss({-1, 5, 1}, {1, 5, 1}), 46.425 + 6.021 + 5, 0.002);
    EXPECT_NEAR(getLoss({5, 5, 1.5}, {5, 5, 4.5}), 46.425 + 9.542 + 18.3, 0.002);
    EXPECT_NEAR(getLoss({5, 5, 1.5}, {5, 5, 7.5}), 46.425 + 13.979 + 2.771 + 33.524, 0.003);

    model->SetAttribute("Frequency", DoubleValue(2.4e9));
    model->SetAttribute("Breakpoint", DoubleValue(10));
    model->SetAttribute("WallLoss", DoubleValue(7));
    model->SetAttribute("RoomSide", DoubleValue(20));
    model->SetAttribute("FloorHeight", DoubleValue(4));
    EXPECT_NEAR(getLoss({5, 5, 3.5}, {25, 5, 3.5}), 40.05 + 20 + 10.536 + 7, 0.002);
    EXPECT_NEAR(getLoss({5, 5, 1.5}, {5, 5, 3.5}), 40.05 + 6.021, 0.002);
}

ENE_TEST(TgaxShadowingIsNormalAndBelongsToThePair)
{
    std::vector<Ptr<MobilityModel>> nodes(80);
    std::generate(nodes.begin(), nodes.end(), [] { return StandAt({1, 1, 1}); });
    const auto model = CreateObject<TgaxLossModel>();
    const auto twin = CreateObject<TgaxLossModel>();
    const auto other = CreateObject<TgaxLossModel>();
    model->AssignStreams(7);
    twin->AssignStreams(7);
    other->AssignStreams(8);
    twin->CalcRxPower(0, nodes[9], nodes[3]); // it is asked in another order
    double pairs = 0;
    double sum = 0;
    double squares = 0;
    for (size_t a = 0; a < nodes.size(); ++a)
    {
        for (size_t b = 0; b < a; ++b)
        {
            const double gain = model->CalcRxPower(0, nodes[a], nodes[b]);
            EXPECT_EQ(twin->CalcRxPower(0, nodes[b], nodes[a]), gain);
            EXPECT(other->CalcRxPower(0, nodes[a], nodes[b]) != gain);
            ++pairs;
            sum += gain + 46.425;
            squares += std::pow(gain + 46.425, 2);
        }
    }
    // These are four standard errors for 3160 pairs.
    EXPECT_NEAR(sum / pairs, 0, 0.36);
    EXPECT_NEAR(std::sqrt(squares / pairs), 5, 0.25);
}
