// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_TRAFFIC_MODEL_H
#define ENE_TRAFFIC_MODEL_H

#include "ns3/data-rate.h"
#include "ns3/ene-catalogue.h"
#include "ns3/random-variable-stream.h"

#include <functional>

namespace ns3::ene
{

/**
 * Says when the packets of --traffic arrive. To write one, override MakeArrivals and register a
 * TypeId with a constructor. AddToCatalogue gives it a short name.
 */
class TrafficModel : public Object
{
  public:
    /// @return the type, with its attributes
    static TypeId GetTypeId();

    /// Each call gives the seconds from one packet of a flow to its next, or to its first.
    using Arrivals = std::function<double()>;

    /**
     * @param meanGap the mean seconds between two packets of the flow
     * @param random is for this flow alone
     */
    virtual Arrivals MakeArrivals(double meanGap, Ptr<UniformRandomVariable> random) const = 0;

    /// @return the bit/s of so many stations. Their mean is exactly the attribute Rate
    std::vector<double> DrawRates(size_t stations, int64_t stream) const;
    /// @return the attribute Rate, in bit/s
    double GetRate() const;
    /// @return the attribute PacketSize
    uint32_t GetPacketSize() const;

  protected:
    /// @return an exponential number with this mean
    static double DrawExponential(double mean, UniformRandomVariable& random);

  private:
    DataRate m_rate;
    double m_spread{0};
    uint32_t m_packetSize{0};
};

/// Makes a flow send packets of so many bytes, at these times.
using FlowStarter = std::function<void(uint32_t bytes, const TrafficModel::Arrivals& arrivals)>;

} // namespace ns3::ene

#endif // ENE_TRAFFIC_MODEL_H
