// SPDX-License-Identifier: GPL-2.0-only

#include "ene-deployment.h"
#include "ene-positions.h"
#include "test-radio.h"
#include "test-study.h"

using namespace ns3;
using namespace ns3::ene;
using namespace ns3::ene::test;

ENE_SUITE("ene-positions");

namespace
{

/// @return each node as "name x y z/", the gateway first, or else the refusal
std::string
ListPlaces(const std::string& bytes,
           const std::optional<std::string>& gateway = std::nullopt,
           const std::optional<std::string>& columns = std::nullopt)
{
    std::ostringstream text;
    const std::string refusal = GetRefusal([&] {
        for (const auto& [name, start] :
             ParsePositions(bytes, {gateway, std::nullopt, columns}).nodes)
        {
            text << name << " " << start.x << " " << start.y << " " << start.z << "/";
        }
    });
    return text.str().empty() ? refusal : text.str();
}

const std::string TWO_WALKERS = "$node_(4) set X_ 10\n"
                                "$node_(4) set Y_ -20\n"
                                "$node_(7) set X_ -3\n"
                                "$node_(7) set Y_ 0\n"
                                "$node_(7) set Z_ 1.5\n";

} // namespace

ENE_TEST(TablesInTheirUsualForms)
{
    for (const char* table :
         {"node,x,y\nmast,1,2\n1.10,-30.5,4\n",
          "mast 1 2 0\n1.10 -30.5 4 0\n",
          "Survey\r\n\r\nY (m);Name;X (m);floor\r\n4;1.10;-30,5;a\r\n2;mast;1;b\r\n",
          "# id\tx\ty\nmast\t1\t2\n1.10\t-3.05e1\t4"})
    {
        const bool headerless = table[0] == 'm';
        const std::string seen = ListPlaces(table, "mast");
        // Without a header, 1.10 could be the x of a table that names no nodes.
        EXPECT_HAS(seen, headerless ? "line 2: " : "mast 1 2 0/1.10 -30.5 4 0/");
    }
    EXPECT_EQ(ListPlaces("3 5 6 7\n4 0 0 0\n"), "4 0 0 0/3 5 6 7/");
    EXPECT_EQ(ListPlaces("x,y\n5,6\n"), "gateway 0 0 0/0 5 6 0/");
}

ENE_TEST(BadLinesAreRefusedByNumber)
{
    EXPECT_HAS(ListPlaces("node,x,y\na,1,2\n\nb,1,north\n"), "line 4: y is");
    EXPECT_HAS(ListPlaces("node,x,y\na,1,2\nb,1\n"), "line 3: y is missing");
    EXPECT_HAS(ListPlaces("node,x,y\na,1,2\nTotal,1,2\n"),
               "line 3: \"Total\" looks like a summary");
    EXPECT_HAS(ListPlaces("node,x,y\na,1,2\na,3,4\n"), "line 3: node");
    EXPECT_HAS(ListPlaces("node,lat,y\na,48.1,11.5\n"), "line 1: a header needs");
    EXPECT_HAS(ListPlaces("node,x (km),y (km)\na,1,2\n"), "in metres");
    EXPECT_HAS(ListPlaces("node;x;y\na;-1.200;35\n"), "or a thousands separator");
    EXPECT_HAS(ListPlaces("node,x,y\na,1,2\n", "b"), "there is no node");
    EXPECT_HAS(ListPlaces(TWO_WALKERS + "$ns_ at 1 \"$node_(4) setdest 1 2\"\n"),
               "line 6: expected");
    EXPECT_HAS(ListPlaces(TWO_WALKERS + "$ns_ at 1 \"$node_(4) setdest 1 2 -3\"\n"), "not a speed");
    EXPECT_HAS(ListPlaces(TWO_WALKERS + "$ns_ at 1 \"$node_(5) setdest 1 2 3\"\n"),
               "line 6: node 5 needs");
}

ENE_TEST(CellWithAUnitIsShown)
{
    for (const char* table : {"node,x,y\na,10 m,5 m\n",
                              "node;x;y\na;10 m;5 m\n",
                              "Survey\nnode,x,y\n1,10 m,5\n",
                              "node,x,y\na,10 m,5 m\nb,1,2\n"})
    {
        EXPECT_HAS(ListPlaces(table), R"(x is "10 m", which is not a number)");
    }
}

ENE_TEST(ColumnsAreReadOrNamed)
{
    for (const std::string header : {"node,x,y,height",
                                     "mote,x_loc,y_loc,Altitude (m)",
                                     "id,x,y,elevation",
                                     "node,pos x,pos y,alt"})
    {
        EXPECT_EQ(ListPlaces(header + "\na,10,20,30\n"), "gateway 0 0 0/a 10 20 30/");
    }
    EXPECT_EQ(ListPlaces("node x (m) y (m) z (m)\na 10 20 30\n"), "gateway 0 0 0/a 10 20 30/");
    EXPECT_EQ(ListPlaces("height,x_error,x,y,z\n1,2,10,20,30\n"), "gateway 0 0 0/0 10 20 30/");
    EXPECT_HAS(ListPlaces("node,x,y,height,alt\na,1,2,3,4\n"), "could be z; choose with");
    EXPECT_HAS(ListPlaces("node,x,y,height (ft)\na,1,2,3\n"), "may not be z in metres");

    const std::string foreign = "ost,nord,ort,hoehe\n10,20,a,30\n";
    EXPECT_HAS(ListPlaces(foreign), R"(the columns are "ost", "nord", "ort", "hoehe")");
    EXPECT_EQ(ListPlaces(foreign, std::nullopt, "x=ost,y=2,z=hoehe,station=ort"),
              "gateway 0 0 0/a 10 20 30/");
    EXPECT_EQ(ListPlaces("10.5,20,a\n", std::nullopt, "x=1,y=2,station=3"),
              "gateway 0 0 0/a 10.5 20 0/");
    EXPECT_HAS(ListPlaces(foreign, std::nullopt, "x=ost,y=nord,z=up"), R"(asks for "up")");
    const auto notes = ParsePositions("node,x,y,room,mast\na,10,20,hall,30\n", {}).notes;
    EXPECT_HAS(notes.at(1), R"(unused = "room", "mast")");
    EXPECT_HAS(notes.at(2), R"(warning: all nodes are at the height 0, and the numbers in "mast")");
}

ENE_TEST(GatewayIsGivenByItsCoordinates)
{
    EXPECT_EQ(ListPlaces("node,x,y\na,10,20\n", "3,-4.5"), "gateway 3 -4.5 0/a 10 20 0/");
    EXPECT_EQ(ListPlaces("node,x,y,z\na,10,20,2\n", "3,4,5"), "gateway 3 4 5/a 10 20 2/");
    EXPECT_HAS(ListPlaces("node,x,y,z\na,10,20,2\n", "3,4"), "as a third number");
    EXPECT_HAS(ParsePositions("x,y\n691000,5335000\n", {}).notes.back(), "5380 km from");
}

ENE_TEST(DegreesAreProjectedOrRefused)
{
    // At 45 degrees, the tables of WGS 84 give 111,132 m for a degree north and 78,847 m east.
    const std::string rows = "\nmast,45,-70\nnorth,45.001,-70\neast,45,-69.999\n";
    for (const PositionOptions& options : {PositionOptions{"mast"}, PositionOptions{"45,-70"}})
    {
        const auto nodes = ParsePositions("name,Latitude (deg),lng" + rows, options).nodes;
        EXPECT_LE(CalculateDistance(nodes.at(nodes.size() - 2).start, {0, 111.132, 0}), 0.002);
        EXPECT_LE(CalculateDistance(nodes.back().start, {78.847, 0, 0}), 0.002);
    }
    EXPECT_HAS(ListPlaces("n,lat,lon\na,0,179.9995\nb,0,-179.9995\n", "a"), "/b 111.319 0 0/");
    EXPECT_HAS(ListPlaces("name,lat,lon" + rows), "need a gateway");
    EXPECT_HAS(ListPlaces("name,lat,lon" + rows + "lost,0,0\n", "mast"), "\"lost\" is ");
    EXPECT_HAS(ListPlaces("name,lat,lon\na,135,35\n", "a"), "but the limit is 90 degrees");
    EXPECT_HAS(ListPlaces("name,y,x" + rows, "mast"), "look like degrees");
    EXPECT_HAS(ListPlaces(rows), "look like degrees");
    EXPECT_HAS(ListPlaces("name,y,x" + rows, "mast", "lat=y,lon=x"), "/east 78.84");
    EXPECT_HAS(ListPlaces("name,y_m,x_m" + rows, "mast"), "/east -69.999 45 0/");
}

ENE_TEST(NodesFollowAMovementTrace)
{
    // The moves are out of order, and the second of node 4 interrupts its first.
    const NodeContainer nodes =
        CreateNodes(ParsePositions(TWO_WALKERS + "$ns_ at 3.0 \"$node_(4) setdest 0 -50 10\"\n"
                                                 "$ns_ at 1.0 \"$node_(4) setdest -90 -20 5\"\n",
                                   {"7"}));
    for (const auto& [seconds, x, y] :
         {std::tuple{0.5, 10, -20}, {2.0, 5, -20}, {4.0, 0, -30}, {9.0, 0, -50}})
    {
        Simulator::Stop(Seconds(seconds) - Simulator::Now());
        Simulator::Run();
        const Vector station = nodes.Get(1)->GetObject<MobilityModel>()->GetPosition();
        EXPECT_LE(CalculateDistance(station, Vector(x, y, 0)), 1e-6);
        EXPECT(nodes.Get(0)->GetObject<MobilityModel>()->GetPosition() == Vector(-3, 0, 1.5));
    }
}

ENE_TEST(UtilitiesFollowFromTheDistanceToTheGateway)
{
    Config::SetDefault("ns3::ene::ShadowingModel::Sigma", DoubleValue(0));
    StudyOptions options = MakeOptions(GetPath("study"));
    options.positions = GetPath("site.csv");
    options.gateway = "mast";
    WriteFileAtomically(*options.positions,
                        "node,x,y\nshed,-130,-60\nmast,-100,-100\nlab,-100,-20\n");
    options.trials = 1;
    RunAndRead(options);
    const auto rows = ParseCsv(ReadText(GetPath("study/true-utilities.csv")));
    EXPECT_EQ(rows.size(), 2);
    for (const auto& [row, name, distance] : {std::tuple{0, "shed", 50}, {1, "lab", 80}})
    {
        EXPECT_EQ(rows.at(row).at("station"), name);
        EXPECT_NEAR(GetNumber(rows.at(row), "channel 0"),
                    GetUtility(GetReceivedMilliwatts(distance) / NOISE_MILLIWATTS),
                    1e-3);
    }

    options.resume = true;
    WriteFileAtomically(*options.positions,
                        "node,x,y\nshed,-131,-60\nmast,-100,-100\nlab,-100,-20\n");
    EXPECT_REFUSED(RunAndRead(options), "positionsChecksum");
    options.scenario = "uniform";
    EXPECT_REFUSED(RunAndRead(options), "places its own nodes");
}

ENE_TEST(StationThatWalksAwayIsJudgedInHindsight)
{
    Config::SetDefault("ns3::ene::ShadowingModel::Sigma", DoubleValue(0));
    StudyOptions options = MakeOptions(GetPath("study"));
    options.positions = GetPath("walk.tcl");
    WriteFileAtomically(*options.positions,
                        "$node_(0) set X_ 5\n$node_(0) set Y_ 0\n"
                        "$ns_ at 1 \"$node_(0) setdest 5000 0 1e6\"\n");
    options.policy = "random";
    options.trials = 1;
    const CsvRow row = ParseCsv(RunAndRead(options))[0];
    EXPECT_EQ(row.at("reference"), "hindsight");
    EXPECT_NEAR(GetNumber(row, "welfare_measured"), 0.25, 0.002); // in range for 1 s of 4
}
