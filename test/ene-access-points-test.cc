// SPDX-License-Identifier: GPL-2.0-only

/// @file
/// Tables of positions that name each node's access point.

#include "ene-positions.h"
#include "test-support.h"

using namespace ns3;
using namespace ns3::ene;
using namespace ns3::ene::test;

ENE_SUITE("ene-access-points");

namespace
{

/// @return each node with its x and its access point, or else the refusal
std::string
ReadNetworks(const std::string& table, PositionOptions options = {})
{
    options.wifi = true;
    std::ostringstream text;
    const std::string refusal = GetRefusal([&] {
        const Positions positions = ParsePositions(table, options);
        for (size_t i = 0; i < positions.nodes.size(); ++i)
        {
            text << positions.nodes[i].name << "@" << positions.nodes[i].start.x << ">"
                 << positions.nodes[positions.accessPoints.at(i)].name << " ";
        }
    });
    return text.str().empty() ? refusal : text.str();
}

} // namespace

ENE_TEST(TheColumnApNamesEachNodesAccessPoint)
{
    EXPECT_EQ(ReadNetworks("name,x,y,ap\nc,12,1,b\na,0,0,a\nb,15,5,b\nd,3,4,a\n"),
              "c@12>b a@0>a b@15>b d@3>a ");
    EXPECT_EQ(ReadNetworks("AP;node;x;y\n7;7;1,5;2\n7;8;30;4\n"), "7@1.5>7 8@30>7 ");
    EXPECT_EQ(ReadNetworks("x,y,ap\n1,2,0\n30,4,0\n"), "0@1>0 1@30>0 ");
    PositionOptions options;
    options.columns = "ap=router";
    EXPECT_EQ(ReadNetworks("name,x,y,router\na,0,0,a\nb,15,5,a\n", options), "a@0>a b@15>a ");
}

ENE_TEST(AClientNeedsAnAccessPointAndTheReverse)
{
    const std::string first = "name,x,y,ap\na,0,0,a\nb,15,5,a\n";
    EXPECT_HAS(ReadNetworks(first + "c,1,1,\n"), "line 4: node \"c\" has no access point");
    EXPECT_HAS(ReadNetworks(first + "c,1,1,z\n"), "\"z\", but no row has that name");
    EXPECT_HAS(ReadNetworks(first + "c,1,1,b\n"), "does not name itself");
    EXPECT_HAS(ReadNetworks(first + "c,1,1,c\n"), "\"c\" has no client");
    EXPECT_HAS(ReadNetworks("name,x,y\na,0,0\nb,15,5\n"), "needs the column ap");
    EXPECT_HAS(ReadNetworks("name,lat,lon,ap\na,45,5,a\nb,45.0001,5,a\n"), "not degrees");
    EXPECT_HAS(ReadNetworks("$node_(0) set X_ 1\n$node_(0) set Y_ 1\n"), "movement trace");
    PositionOptions options;
    options.gateway = "a";
    EXPECT_HAS(ReadNetworks(first, options), "no use for --gateway");
}
