// SPDX-License-Identifier: GPL-2.0-only

#include "ene-traffic-model.h"

#include "ns3/nstime.h"

namespace ns3::ene
{

namespace
{

/// Bursts and pauses have exponential lengths. The rate in a burst is such that the mean is Rate.
class OnOffTraffic : public TrafficModel
{
  public:
    static TypeId GetTypeId()
    {
        static TypeId tid = AddToCatalogue("onoff",
                                           "Bursts at a constant rate, with pauses between them",
                                           TypeId("ns3::ene::OnOffTraffic")
                                               .SetParent<TrafficModel>()
                                               .SetGroupName("Ene")
                                               .AddConstructor<OnOffTraffic>()
                                               .AddAttribute("OnTime",
                                                             "The mean length of a burst.",
                                                             TimeValue(Seconds(1)),
                                                             MakeTimeAccessor(&OnOffTraffic::m_on),
                                                             MakeTimeChecker(MicroSeconds(100)))
                                               .AddAttribute("OffTime",
                                                             "The mean length of a pause.",
                                                             TimeValue(Seconds(1)),
                                                             MakeTimeAccessor(&OnOffTraffic::m_off),
                                                             MakeTimeChecker(Time(0))));
        return tid;
    }

    Arrivals MakeArrivals(double meanGap, Ptr<UniformRandomVariable> random) const override
    {
        const double on = m_on.GetSeconds();
        const double off = m_off.GetSeconds();
        const double gapInBurst = meanGap * on / (on + off);
        // The flow begins as it would be found at any later moment.
        double pause = random->GetValue(0, on + off) < off ? DrawExponential(off, *random) : 0;
        double leftOfBurst = DrawExponential(on, *random);
        double next = random->GetValue(0, gapInBurst);
        return [=]() mutable {
            const double sending = next;
            next = gapInBurst;
            leftOfBurst -= sending;
            while (leftOfBurst < 0)
            {
                pause += DrawExponential(off, *random);
                leftOfBurst += DrawExponential(on, *random);
            }
            const double gap = sending + pause;
            pause = 0;
            return gap;
        };
    }

  private:
    Time m_on;
    Time m_off;
};

} // namespace

NS_OBJECT_ENSURE_REGISTERED(OnOffTraffic);

} // namespace ns3::ene
