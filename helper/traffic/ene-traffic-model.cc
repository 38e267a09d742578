// SPDX-License-Identifier: GPL-2.0-only

#include "ene-traffic-model.h"

#include "ns3/double.h"
#include "ns3/uinteger.h"

#include <cmath>

namespace ns3::ene
{

NS_OBJECT_ENSURE_REGISTERED(TrafficModel);

TypeId
TrafficModel::GetTypeId()
{
    static TypeId tid =
        TypeId("ns3::ene::TrafficModel")
            .SetParent<Object>()
            .SetGroupName("Ene")
            .AddAttribute(
                "Rate",
                "The load that a station offers, as a mean over time and over the stations.",
                DataRateValue(DataRate("5Mbps")),
                MakeDataRateAccessor(&TrafficModel::m_rate),
                MakeDataRateChecker())
            .AddAttribute("Spread",
                          "Makes the stations' loads unequal. They are log-normal, and this is the "
                          "standard deviation of their natural logarithms.",
                          DoubleValue(0),
                          MakeDoubleAccessor(&TrafficModel::m_spread),
                          MakeDoubleChecker<double>(0, 20))
            .AddAttribute("PacketSize",
                          "The size of each packet, in bytes.",
                          UintegerValue(1000),
                          MakeUintegerAccessor(&TrafficModel::m_packetSize),
                          MakeUintegerChecker<uint32_t>(1, 65535));
    return tid;
}

std::vector<double>
TrafficModel::DrawRates(size_t stations, int64_t stream) const
{
    const auto normal = CreateObject<NormalRandomVariable>();
    normal->SetStream(stream);
    std::vector<double> rates(stations);
    double sum = 0;
    for (double& rate : rates)
    {
        rate = std::exp(m_spread * normal->GetValue(0, 1));
        sum += rate;
    }
    for (double& rate : rates)
    {
        rate *= GetRate() * stations / sum;
    }
    return rates;
}

double
TrafficModel::GetRate() const
{
    return m_rate.GetBitRate();
}

uint32_t
TrafficModel::GetPacketSize() const
{
    return m_packetSize;
}

double
TrafficModel::DrawExponential(double mean, UniformRandomVariable& random)
{
    return -mean * std::log(random.GetValue(0, 1));
}

} // namespace ns3::ene
