// SPDX-License-Identifier: GPL-2.0-only

#include "ene-floor-plan.h"
#include "test-support.h"

using namespace ns3;
using namespace ns3::ene;
using namespace ns3::ene::test;

ENE_SUITE("ene-floor-plan");

ENE_TEST(ANetworkDefersToWhatItDetectsOnItsPrimaryChannel)
{
    FloorPlan plan;
    plan.networks = {{{{1, 1, 1}, {-3, 25, 1}}, {0, -100}}, {{{12, 1, 1}}, {-100, 0}}};
    plan.roomSide = 10;
    plan.fullPowerDbm = 20;
    plan.busyDbm = -82;
    EXPECT(plan.Defers(0, {1}, 1, {1}));
    EXPECT(!plan.Defers(0, {1}, 1, {0}));
    EXPECT(!plan.Defers(0, {1}, 1, {1, 20, 17}));
    EXPECT(!plan.Defers(0, {1}, 1, {0, 40, 20})); // which has 17 dBm in each half
    EXPECT(plan.Defers(0, {1}, 1, {0, 40, 22}));
    EXPECT(!plan.Defers(0, {0, 40, 20}, 1, {1, 20, 20}));
    const FloorPlan::Extent extent = plan.GetExtent();
    EXPECT(extent.firstColumn == -1 && extent.columns == 3 && extent.firstRow == 0 &&
           extent.rows == 3);
}

ENE_TEST(ASingleRunDrawsItsBuilding)
{
    // The access point c is out of the others' hearing, and a name is only ever text.
    WriteFileAtomically(
        GetPath("flats.csv"),
        "name,x,y,ap\n`a`,5,5,`a`\n1,5,6,`a`\nb,15,5,b\n2,15,6,b\nc,95,5,c\n3,95,6,c\n");
    StudyOptions options;
    options.scenario = "residential[Shadowing=0]";
    options.positions = GetPath("flats.csv");
    options.widths = "20,40";
    options.policy = "fixed[Plan=4 1 1]";
    options.reference = "none";
    options.slots = 100;
    options.out = GetPath("a&b");
    ShowRun(options, {});
    std::filesystem::rename(*options.out, GetPath("run"));
    const std::string script = ReadText(GetPath("run/floor-plan.plt"));
    EXPECT_HAS(script, "''.'`a`: ch 0-1'");
    EXPECT_HAS(script, "40 MHz, 20 dBm");
    EXPECT_HAS(script, "''.'131.");
    EXPECT_EQ(Count(script, " head filled"), 1);
    EXPECT_HAS(script, "set arrow from 15, 5 to 5.8, 5 head");
    EXPECT_HAS(ReadText(GetPath("run/floor-plan.png")), "PNG");
    EXPECT_HAS(ReadText(GetPath("run/actions.csv")), "4,0,40,");
    const std::string animation = ReadText(GetPath("run/animation.xml"));
    EXPECT_HAS(animation, "a&amp;b/walls.png");
    EXPECT_HAS(animation, "0 40MHz");
}
