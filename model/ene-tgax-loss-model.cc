// SPDX-License-Identifier: GPL-2.0-only

#include "ene-tgax-loss-model.h"

#include "ene-mix.h"
#include "ene-pair-draw.h"

#include "ns3/double.h"

#include <algorithm>
#include <cmath>

namespace ns3::ene
{

NS_OBJECT_ENSURE_REGISTERED(TgaxLossModel);

namespace
{

/// @return how many multiples of @p step lie between two coordinates
double
CountPartitions(double a, double b, double step)
{
    return std::abs(std::floor(a / step) - std::floor(b / step));
}

} // namespace

TypeId
TgaxLossModel::GetTypeId()
{
    static TypeId tid =
        TypeId("ns3::ene::TgaxLossModel")
            .SetParent<PropagationLossModel>()
            .SetGroupName("Propagation")
            .AddConstructor<TgaxLossModel>()
            .AddAttribute("Frequency",
                          "The carrier frequency in Hz.",
                          DoubleValue(5e9),
                          MakeDoubleAccessor(&TgaxLossModel::m_frequency),
                          MakeDoubleChecker<double>(1e8, 1e11))
            .AddAttribute("Breakpoint",
                          "The distance in metres from which the loss grows with the exponent 3.5.",
                          DoubleValue(5),
                          MakeDoubleAccessor(&TgaxLossModel::m_breakpoint),
                          MakeDoubleChecker<double>(1, 1e6))
            .AddAttribute("WallLoss",
                          "The loss of each wall in dB.",
                          DoubleValue(5),
                          MakeDoubleAccessor(&TgaxLossModel::m_wallLossDb),
                          MakeDoubleChecker<double>(0, 1000))
            .AddAttribute("RoomSide",
                          "The distance between two walls in metres, along both x and y.",
                          DoubleValue(10),
                          MakeDoubleAccessor(&TgaxLossModel::m_roomSide),
                          MakeDoubleChecker<double>(1, 1e9))
            .AddAttribute("FloorHeight",
                          "The distance between two floors in metres.",
                          DoubleValue(3),
                          MakeDoubleAccessor(&TgaxLossModel::m_floorHeight),
                          MakeDoubleChecker<double>(1, 1e9))
            .AddAttribute("Sigma",
                          "The standard deviation of the shadowing in dB.",
                          DoubleValue(5),
                          MakeDoubleAccessor(&TgaxLossModel::m_sigmaDb),
                          MakeDoubleChecker<double>(0, 100));
    return tid;
}

TgaxLossModel::TgaxLossModel()
    : m_random(CreateObject<UniformRandomVariable>())
{
}

double
TgaxLossModel::DoCalcRxPower(double txPowerDbm, Ptr<MobilityModel> a, Ptr<MobilityModel> b) const
{
    const Vector from = a->GetPosition();
    const Vector to = b->GetPosition();
    const double distance = std::max(1.0, CalculateDistance(from, to));
    const double walls =
        CountPartitions(from.x, to.x, m_roomSide) + CountPartitions(from.y, to.y, m_roomSide);
    const double floors = CountPartitions(from.z, to.z, m_floorHeight);

    const double nearDb =
        40.05 + 20 * std::log10(m_frequency / 2.4e9 * std::min(distance, m_breakpoint));
    const double farDb = 35 * std::log10(std::max(distance / m_breakpoint, 1.0));
    const double floorsDb = 18.3 * std::pow(floors, (floors + 2) / (floors + 1) - 0.46);
    if (!m_key)
    {
        m_key = Mix(static_cast<uint64_t>(m_random->GetValue(0, 0x1p53)));
    }
    const double shadowingDb = m_sigmaDb * DrawNormalForPair(*m_key, *a, *b, 0);
    return txPowerDbm - (nearDb + farDb + m_wallLossDb * walls + floorsDb + shadowingDb);
}

int64_t
TgaxLossModel::DoAssignStreams(int64_t stream)
{
    m_random->SetStream(stream);
    m_key.reset();
    return 1;
}

} // namespace ns3::ene
