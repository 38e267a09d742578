// SPDX-License-Identifier: GPL-2.0-only

#include "ene-geometry-scenario.h"

#include "ns3/double.h"
#include "ns3/pointer.h"
#include "ns3/random-waypoint-mobility-model.h"

namespace ns3::ene
{

namespace
{

PointerValue
MakeConstant(double value)
{
    return PointerValue(
        CreateObjectWithAttributes<ConstantRandomVariable>("Constant", DoubleValue(value)));
}

/// Waypoints lie anywhere within Farthest of the gateway. A station keeps its shadowing on the way.
class WalkingScenario : public GeometryScenario
{
  public:
    static TypeId GetTypeId()
    {
        static TypeId tid =
            AddToCatalogue("walking",
                           "Geometry, with stations that walk between random waypoints",
                           TypeId("ns3::ene::WalkingScenario")
                               .SetParent<GeometryScenario>()
                               .SetGroupName("Ene")
                               .AddConstructor<WalkingScenario>()
                               .AddAttribute("Speed",
                                             "In m/s.",
                                             DoubleValue(1.4),
                                             MakeDoubleAccessor(&WalkingScenario::m_speed),
                                             MakeDoubleChecker<double>(0.001, 1000))
                               .AddAttribute("Pause",
                                             "The time at each waypoint.",
                                             TimeValue(Seconds(2)),
                                             MakeTimeAccessor(&WalkingScenario::m_pause),
                                             MakeTimeChecker(Time(0))));
        return tid;
    }

    void Build(World& world) override
    {
        const NodeContainer stations(world.GetNStations());
        for (uint32_t n = 0; n < stations.GetN(); ++n)
        {
            const auto waypoints = CreateObject<UniformDiscPositionAllocator>();
            waypoints->SetRho(GetFarthest());
            const auto walk = CreateObjectWithAttributes<RandomWaypointMobilityModel>(
                "Speed",
                MakeConstant(m_speed),
                "Pause",
                MakeConstant(m_pause.GetSeconds()),
                "PositionAllocator",
                PointerValue(waypoints));
            walk->SetPosition(world.DrawPosition(GetNearest(), GetFarthest()));
            walk->AssignStreams(world.TakeStreams(3));
            stations.Get(n)->AggregateObject(walk);
        }
        world.InstallRadios(World::MakeNode({0, 0, 0}), stations);
    }

    bool HasSteadyRadios() const override
    {
        return false;
    }

  private:
    double m_speed{0};
    Time m_pause;
};

} // namespace

NS_OBJECT_ENSURE_REGISTERED(WalkingScenario);

} // namespace ns3::ene
