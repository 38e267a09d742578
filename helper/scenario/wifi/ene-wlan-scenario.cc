// SPDX-License-Identifier: GPL-2.0-only

#include "ene-wlan-scenario.h"

#include "ene-attribute-text.h"

#include "ns3/ene-fast-wifi-helper.h"

namespace ns3::ene
{

std::vector<WlanScenario::Members>
WlanScenario::TakeGivenNetworks(World& world) const
{
    const NodeContainer nodes = world.TakeDeployment();
    std::map<size_t, Members> byAccessPoint;
    for (uint32_t i = 0; i < nodes.GetN(); ++i)
    {
        const size_t accessPoint = m_request.positions->accessPoints.at(i);
        byAccessPoint[accessPoint].accessPoint = nodes.Get(accessPoint);
        if (accessPoint != i)
        {
            byAccessPoint[accessPoint].clients.Add(nodes.Get(i));
        }
    }
    std::vector<Members> networks;
    networks.reserve(byAccessPoint.size());
    for (const auto& [place, members] : byAccessPoint)
    {
        networks.push_back(members);
    }
    return networks;
}

void
WlanScenario::RefuseSlotDefault() const
{
    Require(!IsDefaultSet(Link::GetTypeId(), "SlotDuration"),
            "ns3::ene::Link::SlotDuration does not apply to Wi-Fi: use ",
            GetShortName(GetInstanceTypeId()),
            "[SlotDuration=...]");
}

void
WlanScenario::InstallFast(World& world,
                          FastWifiHelper helper,
                          const std::vector<Members>& networks,
                          bool uplink,
                          Time slot)
{
    for (const auto& [accessPoint, clients] : networks)
    {
        helper.AddBss(accessPoint, clients);
        for (auto client = clients.Begin(); client != clients.End(); ++client)
        {
            const Ptr<Node> from = uplink ? *client : accessPoint;
            const Ptr<Node> to = uplink ? accessPoint : *client;
            if (!m_request.hasTraffic)
            {
                helper.Saturate(from, to);
                continue;
            }
            m_flows.emplace_back(
                accessPoint,
                [helper, from, to](uint32_t bytes, const TrafficModel::Arrivals& arrivals) mutable {
                    helper.AddFlow(from, to, bytes, arrivals);
                });
        }
    }
    helper.AssignStreams(world.TakeStreams(1));
    world.InstallLink(helper.CreateLink(slot));
}

} // namespace ns3::ene
