// SPDX-License-Identifier: GPL-2.0-only

#include "ene-deployment.h"
#include "ene-positions.h"
#include "ene-text.h"
#include "test-study.h"

using namespace ns3;
using namespace ns3::ene;
using namespace ns3::ene::test;

ENE_SUITE("ene-movement");

namespace
{

/// @return the lines that put a node on the x axis
std::string
PlaceOnAxis(int node, int x)
{
    const std::string set = "$node_(" + std::to_string(node) + ") set ";
    return set + "X_ " + std::to_string(x) + "\n" + set + "Y_ 0\n";
}

std::string
FormatSetdest(const Positions::Move& move)
{
    return "$ns_ at " + FormatExactly(move.time) + " \"$node_(" + std::to_string(move.node) +
           ") setdest " + FormatExactly(move.x) + " " + FormatExactly(move.y) + " " +
           FormatExactly(move.speed) + "\"\n";
}

/// @return where a node is at this time, if it walks towards each destination until the next
Vector
InterpolateMoves(Vector place, const std::vector<Positions::Move>& moves, double seconds)
{
    for (size_t i = 0; i < moves.size() && moves[i].time < seconds; ++i)
    {
        const double until = i + 1 < moves.size() ? std::min(moves[i + 1].time, seconds) : seconds;
        const double reach = moves[i].speed * (until - moves[i].time);
        const double distance = std::hypot(moves[i].x - place.x, moves[i].y - place.y);
        const double part = reach >= distance ? 1 : reach / distance;
        place.x += part * (moves[i].x - place.x);
        place.y += part * (moves[i].y - place.y);
    }
    return place;
}

/// Two vehicles beside the gateway, as SUMO writes them: from 0 to 3 s, and from 2 to 4 s.
std::string
MakeTwoVehicles()
{
    return PlaceOnAxis(0, 5) + FormatSetdest({0, 0, 5, 0, 0}) + PlaceOnAxis(1, -5) +
           FormatSetdest({2, 1, -5, 0, 0}) + FormatSetdest({3, 0, 6, 0, 1}) +
           FormatSetdest({4, 1, -6, 0, 1});
}

} // namespace

ENE_TEST(NodesAreWhereAPlainInterpolationPutsThem)
{
    // Whole seconds and metres make moves that coincide, end on time or lead nowhere.
    constexpr double SPEEDS[] = {0, 1e-6, 1, 2, 10, 37.7, 1e8};
    constexpr size_t NODES = 200;
    const auto random = MakeRandom();
    std::vector<std::vector<Positions::Move>> moves(NODES);
    std::string trace;
    for (size_t node = 0; node < NODES; ++node)
    {
        double time = 0;
        for (int i = 0; i < 12; ++i)
        {
            time += random->GetInteger(0, 3);
            Vector goal(10.0 * random->GetInteger(0, 3), 10.0 * random->GetInteger(0, 1), 0);
            const uint32_t kind = random->GetInteger(0, 5);
            if (kind <= 1)
            {
                goal = InterpolateMoves(Vector(10, 0, 0), moves[node], time);
            }
            else if (kind == 2)
            {
                goal.x = -20000;
            }
            moves[node].push_back({time, node, goal.x, goal.y, SPEEDS[random->GetInteger(0, 6)]});
            trace += FormatSetdest(moves[node].back());
        }
        trace += PlaceOnAxis(node, 10) + "$node_(" + std::to_string(node) + ") set Z_ 1.5\n";
    }
    const NodeContainer nodes = CreateNodes(ParsePositions(trace, {}));
    double worst = 0;
    for (int step = 0; step < 100; ++step)
    {
        const double seconds = 0.25 + 0.5 * step;
        Simulator::Stop(Seconds(seconds) - Simulator::Now());
        Simulator::Run();
        for (size_t node = 0; node < NODES; ++node)
        {
            const Vector actual = nodes.Get(node + 1)->GetObject<MobilityModel>()->GetPosition();
            const Vector expected = InterpolateMoves(Vector(10, 0, 1.5), moves[node], seconds);
            worst = std::max(worst, CalculateDistance(actual, expected));
        }
    }
    EXPECT_LE(worst, 1e-5);
}

ENE_TEST(BadTimesAndUnitsAreNamed)
{
    const std::string start = PlaceOnAxis(0, 5);
    EXPECT_REFUSED(ParsePositions(start + FormatSetdest({1700000000, 0, 9, 0, 1}), {}),
                   "are Unix times");
    EXPECT_REFUSED(ParsePositions(start + FormatSetdest({-1, 0, 9, 0, 1}), {}),
                   "line 3: \"-1\" is not a time in seconds");
    EXPECT_REFUSED(ParsePositions(start + "$node_(0) set Z_ 2m\n", {}), "without a unit");
    EXPECT_REFUSED(ParsePositions("$node_(0) set X_ 13.4012\n$node_(0) set Y_ 52.5201\n" +
                                      FormatSetdest({1, 0, 13.4019, 52.5207, 9}),
                                  {}),
                   "look like degrees");
}

ENE_TEST(TraceOfVehiclesAsksForPresence)
{
    const auto warns = [](const std::string& trace, const std::optional<std::string>& presence) {
        PositionOptions options;
        options.presence = presence;
        return StartsWith(ParsePositions(trace, options).notes.back(), "warning");
    };
    EXPECT(warns(MakeTwoVehicles(), std::nullopt));
    EXPECT(!warns(MakeTwoVehicles(), "always"));
    EXPECT(!warns(MakeTwoVehicles(), "trace"));
    EXPECT(!warns(PlaceOnAxis(0, 5) + FormatSetdest({7, 0, 50, 0, 1}), std::nullopt));
    EXPECT_REFUSED(warns(MakeTwoVehicles(), "sumo"), "must be always or trace");
    EXPECT_REFUSED(warns("x,y\n5,5\n", "trace"), "needs a movement trace");
}

ENE_TEST(StationIsPresentFromItsFirstMoveToItsLast)
{
    Config::SetDefault("ns3::ene::ShadowingModel::Sigma", DoubleValue(0));
    StudyOptions options = MakeOptions(GetPath("study"));
    options.positions = GetPath("road.tcl");
    WriteFileAtomically(*options.positions, MakeTwoVehicles());
    options.presence = "trace";
    options.policy = "random";
    options.channels = 1;
    options.slots = 2500;
    options.trials = 1;
    // Some vehicle is there for 4 s of 5, and the two share one of those.
    EXPECT_NEAR(GetNumber(ParseCsv(RunAndRead(options))[0], "welfare_measured"), 0.8, 0.002);
    const auto stations = ParseCsv(ReadText(GetPath("study/stations.csv")));
    EXPECT_EQ(GetNumber(stations.at(0), "slots_run"), 1500);
    EXPECT_EQ(GetNumber(stations.at(1), "slots_run"), 1000);
    EXPECT_NEAR(GetNumber(stations.at(1), "reward"), 1.5 / 5, 0.002);
    EXPECT_HAS(ReadText(GetPath("study/run.json")), R"("presence": "trace")");

    options.resume = true;
    options.scenario = "churn";
    EXPECT_REFUSED(RunAndRead(options), "cannot go with the scenario churn");
    options.scenario.reset();
    options.presence.reset();
    EXPECT_REFUSED(RunAndRead(options), "presence was \"trace\"");
}
