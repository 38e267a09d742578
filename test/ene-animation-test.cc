// SPDX-License-Identifier: GPL-2.0-only

#include "test-support.h"

#include "ns3/netanim-module.h"

using namespace ns3;
using namespace ns3::ene;
using namespace ns3::ene::test;

ENE_SUITE("ene-animation");

ENE_TEST(AnimationLeavesTheLogsAlone)
{
    std::string logs[2];
    for (bool animate : {false, true})
    {
        Network network(std::vector<double>{20, 60, 110});
        network.Install();
        network.helper.StopAfter(5000);
        network.helper.EnableLogging(GetPath("logs"), 1);
        if (animate)
        {
            Animation(network.helper.GetLink(), GetPath("a.xml")).DrawFrames(100, 10);
        }
        Simulator::Run();
        Simulator::Destroy();
        logs[animate] =
            ReadText(GetPath("logs/throughput.csv")) + ReadText(GetPath("logs/estimates.csv"));
    }
    EXPECT(logs[0] == logs[1]);
    const std::string xml = ReadText(GetPath("a.xml"));
    EXPECT_EQ(Count(xml, "<p "), 10);
    EXPECT_HAS(xml, "<p fId=\"");
    EXPECT_HAS(xml, "fbTx=\"0.200000001\"");
    EXPECT_HAS(xml, "descr=\"2: channel 1, estimate\"");
    EXPECT_HAS(xml, "Throughput (Mb/s)");
    EXPECT_HAS(xml, "</anim>");
}

ENE_TEST(ColoursOutlastTheFrameLimitInTheUsersFile)
{
    {
        UtilityMatrix table(Rows(2, {1, 1}));
        table.SetLabels({"<a&\"b>", "c"}, {});
        const NodeContainer nodes = MakeNodes({0, 1, 2});
        EneHelper helper;
        helper.InstallDevices(nodes.Get(0), NodeContainer(nodes.Get(1), nodes.Get(2)), table);
        helper.SetPolicy("random");
        helper.Install(NodeContainer(nodes.Get(1), nodes.Get(2)));
        helper.AssignStreams(0);
        helper.StopAfter(80000); // 120,000 frames, more than NetAnim takes
        AnimationInterface netAnim(GetPath("a.xml"));
        Animation(helper.GetLink(), netAnim).DrawFrames(0, FOREVER);
        Simulator::Run();
    }
    const std::string xml = ReadText(GetPath("a.xml"));
    EXPECT_EQ(Count(xml, "<p "), 20000);
    EXPECT_HAS(xml, "<nu p=\"c\" t=\"159.");
    EXPECT_HAS(xml, "descr=\"&lt;a&amp;&quot;b&gt;: channel 0\"");
}

ENE_TEST(InterfaceMadeTooEarlyIsExplained)
{
    AnimationInterface netAnim(GetPath("a.xml"));
    Network network(std::vector<double>{5});
    network.helper.StopAfter(10);
    EXPECT_REFUSED(Animation(network.helper.GetLink(), netAnim).DrawFrames(0, 5),
                   "after InstallDevices");
    EXPECT_REFUSED(Animation(network.helper.GetLink(), GetPath("none/a.xml")), "cannot write");
}
