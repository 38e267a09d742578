// SPDX-License-Identifier: GPL-2.0-only

#include "ene-traffic-model.h"

#include <utility>

namespace ns3::ene
{

namespace
{

/// The packets of a flow are evenly spaced.
/// Its first comes at a random time, to keep flows out of step.
class CbrTraffic : public TrafficModel
{
  public:
    static TypeId GetTypeId()
    {
        static TypeId tid = AddToCatalogue("cbr",
                                           "A constant bit rate",
                                           TypeId("ns3::ene::CbrTraffic")
                                               .SetParent<TrafficModel>()
                                               .SetGroupName("Ene")
                                               .AddConstructor<CbrTraffic>());
        return tid;
    }

    Arrivals MakeArrivals(double meanGap, Ptr<UniformRandomVariable> random) const override
    {
        return [meanGap, gap = random->GetValue(0, meanGap)]() mutable {
            return std::exchange(gap, meanGap);
        };
    }
};

} // namespace

NS_OBJECT_ENSURE_REGISTERED(CbrTraffic);

} // namespace ns3::ene
