// SPDX-License-Identifier: GPL-2.0-only

#include "ene-estimator.h"
#include "ene-schedule.h"
#include "test-support.h"

using namespace ns3;
using namespace ns3::ene;
using namespace ns3::ene::test;

ENE_SUITE("ene-formulas");

ENE_TEST(PaperScheduleHasItsLength)
{
    const EneSchedule schedule{0, 500, 500, 5000, 2.5e6};
    EneEpoch epoch;
    while (epoch.number < 10)
    {
        epoch = schedule.GetNext(epoch, 2);
    }
    EXPECT_EQ(epoch.end, 6077582500);
    EXPECT_EQ(epoch.end - epoch.exploitation, 2560000000);
}

ENE_TEST(DeltaScalesThenRoundsUp)
{
    const EneSchedule schedule{1, 1.1, 10, 3, 1};
    const EneEpoch second = schedule.GetNext(schedule.GetNext({}, 3), 3);
    EXPECT_EQ(second.estimationBlock, 3);   // 2.2
    EXPECT_EQ(second.negotiationBlock, 26); // 10 * 2^(4/3) = 25.2
    EXPECT_EQ(second.negotiationBlocks, 8); // 7.56
    EXPECT_EQ(second.end - second.start, 4 * 3 + 26 * 8 + 4);
    EXPECT_EQ((EneSchedule{0, 1e300, 1e300, 1e300, 1e300}.GetNext({}, 2).end), FOREVER);
}

ENE_TEST(EstimatesInvertTheModel)
{
    for (uint32_t stations = 1; stations <= 12; ++stations)
    {
        EneEstimator estimator(2);
        estimator.AddFullLoad(0, 0.9 / stations, 10);
        estimator.AddFullLoad(1, 0.1 / stations, 10);
        estimator.AddFullLoad(1, 0.4 / stations, 20); // weighted by slots: 0.3
        estimator.AddCensus(0.9 / stations * 2 * (1 - std::exp2(-1.0 * stations)));
        EXPECT_EQ(estimator.EstimateStations(16), stations);
        EXPECT_NEAR(estimator.EstimateUtilities(stations)[0], 0.9, 1e-12);
        EXPECT_NEAR(estimator.EstimateUtilities(stations)[1], 0.3, 1e-12);
    }
}

ENE_TEST(EstimateOfStationsIsClamped)
{
    const auto estimate = [](double full, double census) {
        EneEstimator estimator(1);
        estimator.AddFullLoad(0, full, 1);
        estimator.AddCensus(census);
        return estimator.EstimateStations(16);
    };
    EXPECT_EQ(estimate(0.25, 0.45), 3); // -log2(0.1) = 3.32
    EXPECT_EQ(estimate(0.25, 0.6), 16);
    EXPECT_EQ(estimate(0, 0), 16);
    EXPECT_EQ(estimate(0.25, -0.1), 1);
}

ENE_TEST(LoadIsTheNearest)
{
    const auto random = MakeRandom();
    for (uint32_t i = 0; i < 5000; ++i)
    {
        const double utility = random->GetValue(-0.2, 1.2);
        const double reward = random->GetValue(-0.2, 1) / (1 + i % 7);
        const uint32_t stations = 1 + i % 20;
        uint32_t nearest = 1;
        for (uint32_t load = 2; load <= stations; ++load)
        {
            nearest = std::abs(reward - utility / load) < std::abs(reward - utility / nearest)
                          ? load
                          : nearest;
        }
        EXPECT_EQ(EneEstimator::EstimateLoad(reward, utility, stations), nearest);
    }
}
