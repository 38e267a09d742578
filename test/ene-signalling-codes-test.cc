// SPDX-License-Identifier: GPL-2.0-only

#include "ene-codes.h"
#include "ene-signalling-schedule.h"
#include "ene-symbols.h"
#include "test-support.h"

using namespace ns3;
using namespace ns3::ene;
using namespace ns3::ene::test;

ENE_SUITE("ene-signalling-codes");

ENE_TEST(ReportsSurviveOrAreRejected)
{
    const auto bits = EncodeReport({{0, 0.013, 0.5, 1.2}, true});
    const Report report = DecodeReport(bits, 4).value();
    EXPECT(report.deaf && report.utilities[0] == 0 && report.utilities[3] == 1);
    EXPECT_NEAR(report.utilities[1], 0.013, 0.0005);
    EXPECT_NEAR(report.utilities[2], 0.5, 0.003);
    for (size_t i = 0; i < bits.size(); ++i)
    {
        for (size_t j = 0; j <= i; ++j)
        {
            auto damaged = bits;
            damaged[i] = !bits[i];
            damaged[j] = !bits[j];
            EXPECT(!DecodeReport(damaged, 4));
        }
    }
    for (uint32_t channels = 1; channels <= MAX_CHANNELS; ++channels)
    {
        EXPECT(!DecodeReport(std::vector<bool>(GetReportBits(channels)), channels));
    }
}

ENE_TEST(AnswersDecodeUnlessAmbiguous)
{
    for (uint32_t channels : {1, 2, 3, 4, 8, 16})
    {
        const auto hear = [channels](const std::vector<uint32_t>& answers) {
            std::vector<double> levels;
            for (uint32_t chip = 0; chip < GetAnswerChips(channels); ++chip)
            {
                levels.push_back(
                    1.0 / (1 + std::count_if(answers.begin(), answers.end(), [chip](uint32_t m) {
                               return GetAnswerChip(m, chip);
                           })));
            }
            return DecodeAnswer(levels, channels);
        };
        EXPECT(!hear({}));
        for (uint32_t m = 0; m < channels; ++m)
        {
            EXPECT(hear({m}) == m && hear({m, m}) == m);
            EXPECT(m == 0 || !hear({0, m})); // two leaders disagree
        }
    }
}

ENE_TEST(ChairsNeverMeet)
{
    for (uint64_t offset = 0; offset < 12 * 5; ++offset)
    {
        for (int32_t channel = 0; channel < 4; ++channel)
        {
            for (uint32_t chair = 0; chair < 12; ++chair)
            {
                EXPECT_EQ(SweepInChair(chair, 12, 4, 5, offset).channel == channel,
                          GetChairOn(channel, 4, 5, offset) == chair);
            }
        }
    }
}

ENE_TEST(CostIsTheManualsFormula)
{
    // K L (53 + 11 M + log2 K) + 10 K L j, with L = 64 and no rounding when M = 3.
    const SignallingEpoch first = SignallingSchedule{3, 6, 64, 0}.GetNext({});
    EXPECT_EQ(first.GetStart(Step::EXPLOIT), 6 * 64 * (53 + 33 + 3 + 10));
    EXPECT_EQ(first.GetEnd(Step::EXPLOIT), 5 * first.GetStart(Step::EXPLOIT));
}

ENE_TEST(CapStopsTheGrowth)
{
    const SignallingSchedule schedule{2, 8, 40, 200000};
    SignallingEpoch epoch;
    while (epoch.number < 50)
    {
        epoch = schedule.GetNext(epoch);
        EXPECT_LE(epoch.starts.back() - epoch.starts.front(), 200000);
    }
    EXPECT_EQ(epoch.symbol, 50);
    EXPECT_REFUSED((SignallingSchedule{2, 8, 40, 1000}.GetNext({})),
                   "MaxEpochLength must be at least");
}
