// SPDX-License-Identifier: GPL-2.0-only

#include "ene-world-traffic.h"

#include "ns3/log.h"

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneWorldTraffic");

WorldTraffic::WorldTraffic(Ptr<const TrafficModel> model, std::function<bool(Ptr<Node>)> isPresent)
    : m_model(model),
      m_isPresent(std::move(isPresent))
{
    Require(model->GetRate() > 0,
            "--traffic: with a Rate of 0 no station would have a packet: give one such as 5Mbps");
}

void
WorldTraffic::AddFlow(Ptr<Node> station, Ptr<NetDevice> from, Ptr<NetDevice> to)
{
    const auto isPresent = [this, station] { return m_isPresent(station); };
    TrafficSource& source = m_sources.emplace_back(from, to, m_model->GetPacketSize(), isPresent);
    AddFlow(station, [&source](uint32_t /* bytes */, const TrafficModel::Arrivals& arrivals) {
        source.Start(arrivals);
    });
}

void
WorldTraffic::AddFlow(Ptr<Node> station, const FlowStarter& start)
{
    m_flows[station->GetId()].push_back(start);
}

void
WorldTraffic::AddUplinks(Link& link)
{
    uint32_t station = 0;
    for (const auto& [from, to] : link.OpenUplinks(m_model->GetPacketSize()))
    {
        AddFlow(link.GetStationNode(station), from, to);
        ++station;
    }
}

bool
WorldTraffic::HasFlow(Ptr<Node> station) const
{
    return m_flows.count(station->GetId()) > 0;
}

void
WorldTraffic::Start(int64_t firstStream)
{
    int64_t stream = firstStream;
    const std::vector<double> rates = m_model->DrawRates(m_flows.size(), stream++);
    auto rate = rates.begin();
    for (const auto& [node, flows] : m_flows)
    {
        NS_LOG_INFO("node " << node << " offers " << *rate << " bit/s");
        const double meanGap = 8.0 * m_model->GetPacketSize() * flows.size() / *rate;
        ++rate;
        for (const FlowStarter& start : flows)
        {
            const auto random = CreateObject<UniformRandomVariable>();
            random->SetStream(stream++);
            constexpr double DAY = 86400;
            if (meanGap < DAY) // a slower flow is silent
            {
                start(m_model->GetPacketSize(), m_model->MakeArrivals(meanGap, random));
            }
        }
    }
}

} // namespace ns3::ene
