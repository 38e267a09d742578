// SPDX-License-Identifier: GPL-2.0-only

/// @file
/// The actions of Wi-Fi, and the fast model's constants against ns-3's own Wi-Fi.

#include "ene-frame-format.h"
#include "ene-wifi-actions.h"
#include "ene-wifi-rates.h"
#include "test-support.h"

#include "ns3/he-phy.h"
#include "ns3/table-based-error-rate-model.h"
#include "ns3/wifi-phy.h"

using namespace ns3;
using namespace ns3::ene;
using namespace ns3::ene::test;

ENE_SUITE("ene-wifi-rates");

namespace
{

WifiTxVector
MakeHeVector(uint32_t mcs, uint32_t widthMhz)
{
    WifiTxVector vector; // Its guard interval is 800 ns.
    vector.SetMode(HePhy::GetHeMcs(mcs));
    vector.SetPreambleType(WIFI_PREAMBLE_HE_SU);
    vector.SetChannelWidth(widthMhz);
    vector.SetNss(1);
    return vector;
}

} // namespace

ENE_TEST(ChannelsBondInAlignedGroups)
{
    std::ostringstream text;
    for (const Action& action : ListWifiActions(5, {20, 40, 80}, {}))
    {
        text << action.channel << "/" << action.widthMhz << " ";
        EXPECT(std::isnan(action.powerDbm));
    }
    EXPECT_EQ(text.str(), "0/20 1/20 2/20 3/20 4/20 0/40 2/40 0/80 ");
    const std::vector<Action> powered = ListWifiActions(2, {}, {5, 20});
    EXPECT_EQ(powered.size(), 4);
    EXPECT(powered[2].channel == 1 && powered[2].powerDbm == 5 && std::isnan(powered[2].widthMhz));
    // The channels 132 to 144 and 149 to 161 are not adjacent, and so make no 160 MHz.
    EXPECT_EQ(ListWifiActions(25, {20, 160}, {}).size(), 27);

    EXPECT_REFUSED(ListWifiActions(3, {20, 80}, {}),
                   "80 MHz needs 4 channels of 20 MHz, but there are only 3");
    EXPECT_REFUSED(ListWifiActions(3, {40}, {}), "only 2 of the 3 channels");
    EXPECT_REFUSED(ListWifiActions(4, {30}, {}), "20, 40, 80 or 160 MHz wide, not 30");
    EXPECT_REFUSED(ListWifiActions(26, {}, {}), "1 to 25 channels");
    EXPECT_REFUSED(ListWifiActions(4, {20, 20}, {}), "width 20 is listed twice");
    EXPECT_REFUSED(ListWifiActions(4, {}, {100}), "dBm, not 100");
    EXPECT_REFUSED(ListWifiActions(4, {}, {NAN}), "dBm, not");
    EXPECT_REFUSED(ListWifiActions(24, {20, 40}, {1, 2, 3, 4, 5, 6, 7, 8}), "288 actions");
}

ENE_TEST(TheRuleForRatesFollowsTheStandardsSensitivities)
{
    EXPECT_EQ(ChooseMcs(-52, 20), 11);
    EXPECT_EQ(ChooseMcs(-52.01, 20), 10);
    EXPECT_EQ(ChooseMcs(-46, 80), 11);
    EXPECT_EQ(ChooseMcs(-58, 80), 7);
    EXPECT_EQ(ChooseMcs(-76, 40), 1);
    EXPECT_EQ(ChooseMcs(-120, 20), 0);
}

ENE_TEST(FramesLastAsLongAsInNs3)
{
    for (const uint32_t width : {20, 40, 80, 160})
    {
        for (uint32_t mcs = 0; mcs <= HIGHEST_MCS; ++mcs)
        {
            const WifiTxVector vector = MakeHeVector(mcs, width);
            const double rate = vector.GetMode().GetDataRate(vector);
            EXPECT_NEAR(GetHeBitRate(mcs, width, 800) / rate, 1, 1e-3);
            const FrameFormat format(WifiSettings(), mcs, width, 1500);
            const auto getDuration = [&vector](uint32_t packets) {
                return WifiPhy::CalculateTxDuration(1544 * packets, vector, WIFI_PHY_BAND_5GHZ);
            };
            // ns-3 takes 7.2 us for the training field in some releases, and 8 us in others.
            EXPECT_NEAR(format.fullDuration, getDuration(format.mostPackets).GetNanoSeconds(), 800);
            EXPECT_LE(format.fullDuration, 5484000);
            EXPECT(format.mostPackets == 42 ||
                   getDuration(format.mostPackets + 1) > MicroSeconds(5484));
        }
    }
}

ENE_TEST(TheThresholdsAreThoseOfNs3sErrorModel)
{
    const auto model = CreateObject<TableBasedErrorRateModel>();
    for (uint32_t mcs = 0; mcs <= HIGHEST_MCS; ++mcs)
    {
        const WifiTxVector vector = MakeHeVector(mcs, 20);
        const auto getSuccess = [&](double extraDb) {
            const double sinr = std::pow(10, (GetDecodingThresholdDb(mcs) + extraDb) / 10);
            return model->GetChunkSuccessRate(vector.GetMode(), vector, sinr, 8 * 1538);
        };
        EXPECT_LE(getSuccess(-1), 0.1);
        EXPECT_NEAR(getSuccess(0), 0.5, 0.1);
        EXPECT_GE(getSuccess(1), 0.9);
    }
}
