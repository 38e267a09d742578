// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_TRAFFIC_SOURCE_H
#define ENE_TRAFFIC_SOURCE_H

#include "ene-traffic-model.h"

#include "ns3/net-device.h"

namespace ns3::ene
{

/**
 * Hands the packets of one flow to a device. ns-3's PacketSocketClient has only a fixed interval
 * and cannot pause, and its OnOffApplication needs the internet module. A packet socket would add
 * nothing but a tenth to the time of a run.
 */
class TrafficSource
{
  public:
    /// @param isPresent says whether the station is there. While it is not, it has no packets
    TrafficSource(Ptr<NetDevice> from,
                  Ptr<NetDevice> to,
                  uint32_t packetSize,
                  std::function<bool()> isPresent);

    /// Sends from now on, at these times. It must not be moved afterwards.
    void Start(TrafficModel::Arrivals arrivals);

  private:
    void Send();
    /// @return the time from now to the next packet
    Time DrawDelay();

    Ptr<NetDevice> m_device;
    Address m_destination;
    uint32_t m_packetSize;
    std::function<bool()> m_isPresent;
    TrafficModel::Arrivals m_arrivals;
    double m_fraction{0}; //!< Of a nanosecond, by which the latest packet was sent early
};

} // namespace ns3::ene

#endif // ENE_TRAFFIC_SOURCE_H
