// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_WORLD_TRAFFIC_H
#define ENE_WORLD_TRAFFIC_H

#include "ene-traffic-source.h"

#include "ns3/ene-link.h"

#include <deque>

namespace ns3::ene
{

/// The flows that --traffic gives the stations of one world.
class WorldTraffic
{
  public:
    /// @param isPresent says whether a station is there at the moment
    WorldTraffic(Ptr<const TrafficModel> model, std::function<bool(Ptr<Node>)> isPresent);

    /// Adds a flow. A station's load is split evenly between its flows.
    void AddFlow(Ptr<Node> station, Ptr<NetDevice> from, Ptr<NetDevice> to);
    /// Adds a flow that has no devices, and makes its packets by itself.
    void AddFlow(Ptr<Node> station, const FlowStarter& start);
    /// Adds one from each station to the gateway, if the link has one.
    void AddUplinks(Link& link);
    /// @return whether the station has any flow
    bool HasFlow(Ptr<Node> station) const;
    /// Starts all flows. Their arrivals depend on nothing but the run number and these streams.
    void Start(int64_t firstStream);

  private:
    Ptr<const TrafficModel> m_model;
    std::function<bool(Ptr<Node>)> m_isPresent;
    std::deque<TrafficSource> m_sources;
    std::map<uint32_t, std::vector<FlowStarter>> m_flows; //!< By the node id of their station
};

} // namespace ns3::ene

#endif // ENE_WORLD_TRAFFIC_H
