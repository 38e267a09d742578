// SPDX-License-Identifier: GPL-2.0-only

#include "ene-geometry-scenario.h"

#include "ene-read-mark.h"

#include "ns3/double.h"

#include <algorithm>

namespace ns3::ene
{

NS_OBJECT_ENSURE_REGISTERED(GeometryScenario);

static ReadMark g_nearestRead("ns3::ene::GeometryScenario::Nearest");
static ReadMark g_farthestRead("ns3::ene::GeometryScenario::Farthest");

TypeId
GeometryScenario::GetTypeId()
{
    static TypeId tid = AddToCatalogue(
        "geometry",
        "Stations around a gateway, with log-distance loss and shadowing",
        TypeId("ns3::ene::GeometryScenario")
            .SetParent<Scenario>()
            .SetGroupName("Ene")
            .AddConstructor<GeometryScenario>()
            .AddAttribute("Nearest",
                          "The least distance of a station from the gateway, in metres.",
                          DoubleValue(10),
                          MakeDoubleAccessor(&GeometryScenario::m_nearest),
                          MakeDoubleChecker<double>(0, 1e5))
            .AddAttribute("Farthest",
                          "The greatest distance of a station from the gateway, in metres.",
                          DoubleValue(70),
                          MakeDoubleAccessor(&GeometryScenario::m_farthest),
                          MakeDoubleChecker<double>(1, 1e5)));
    return tid;
}

void
GeometryScenario::Build(World& world)
{
    InstallCell(world);
}

bool
GeometryScenario::HasSteadyRadios() const
{
    return true;
}

double
GeometryScenario::GetNearest() const
{
    g_nearestRead.Set();
    return m_nearest;
}

double
GeometryScenario::GetFarthest() const
{
    g_farthestRead.Set();
    return m_farthest;
}

Ptr<TdmaLink>
GeometryScenario::InstallCell(World& world) const
{
    if (const NodeContainer nodes = world.TakeDeployment(); nodes.GetN() > 0)
    {
        NodeContainer stations;
        std::for_each(nodes.Begin() + 1, nodes.End(), [&stations](Ptr<Node> node) {
            stations.Add(node);
        });
        return world.InstallRadios(nodes.Get(0), stations);
    }
    const NodeContainer stations = world.ScatterStations(GetNearest(), GetFarthest());
    return world.InstallRadios(World::MakeNode({0, 0, 0}), stations);
}

} // namespace ns3::ene
