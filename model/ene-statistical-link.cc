// SPDX-License-Identifier: GPL-2.0-only

#include "ene-statistical-link.h"

#include "ene-catalogue.h"
#include "ene-collision-ledger.h"
#include "ene-normal-stream.h"
#include "welfare/ene-ledger.h"

#include "ns3/double.h"
#include "ns3/log.h"

#include <cmath>

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneStatisticalLink");
NS_OBJECT_ENSURE_REGISTERED(StatisticalLink);

TypeId
StatisticalLink::GetTypeId()
{
    static TypeId tid =
        AddToCatalogue("statistical",
                       "Computes the rewards from the utilities, without frames",
                       TypeId("ns3::ene::StatisticalLink")
                           .SetParent<Link>()
                           .SetGroupName("Ene")
                           .AddConstructor<StatisticalLink>()
                           .AddAttribute("NoiseVariance",
                                         "The variance of the noise on the reward of one slot.",
                                         DoubleValue(0.1),
                                         MakeDoubleAccessor(&StatisticalLink::m_noiseVariance),
                                         MakeDoubleChecker<double>(0, 1e6)));
    return tid;
}

StatisticalLink::StatisticalLink()
    : m_noise(CreateObject<NormalStream>())
{
}

StatisticalLink::~StatisticalLink() = default;

void
StatisticalLink::Attach(const NodeContainer& stations, const UtilityMatrix& utilities)
{
    SetStations(stations, utilities.GetNChannels());
    Link::SetUtilities(utilities);
    m_ledger = std::make_unique<Ledger>(GetUtilities());
    m_collisions = std::make_unique<CollisionLedger>(GetNStations(), GetNChannels());
    NS_LOG_INFO("has " << stations.GetN() << " stations, and noise of variance "
                       << m_noiseVariance);
    m_measured.resize(stations.GetN());
}

void
StatisticalLink::BuildOnTable(const NodeContainer& stations, const UtilityMatrix& utilities)
{
    Attach(stations, utilities);
}

void
StatisticalLink::SetUtilities(const UtilityMatrix& utilities)
{
    RequireShape(utilities);
    const SlotClock& clock = GetClock();
    m_tableSlot = clock.HasStarted() ? std::min(clock.GetNextSlot(), clock.GetHorizon()) : 0;
    m_ledger->SetUtilities(ApplySharing(utilities), m_tableSlot);
    for (uint32_t n = 0; n < GetNStations(); ++n)
    {
        TrackCollisions(n, GetState(n).channel, m_tableSlot);
    }
    Link::SetUtilities(utilities);
}

void
StatisticalLink::Retune(uint32_t station, int32_t /* from */, int32_t to)
{
    m_ledger->Move(station, to, GetClock().GetSlot());
    TrackCollisions(station, to, GetClock().GetSlot());
}

void
StatisticalLink::TrackCollisions(uint32_t station, int32_t channel, uint64_t slot)
{
    if (HasCollisions())
    {
        const UtilityMatrix& table = m_ledger->GetUtilities();
        m_collisions->Move(station,
                           channel,
                           channel != NO_CHANNEL ? table.Get(station, channel) : 0,
                           slot);
    }
}

double
StatisticalLink::Measure(uint32_t station, uint64_t slots)
{
    if (GetState(station).channel == NO_CHANNEL)
    {
        return 0;
    }
    const long double earned = m_ledger->GetEarned(station, GetClock().GetSlot());
    const auto sum = static_cast<double>(earned - m_measured[station]);
    m_measured[station] = earned;
    const double noise = m_noise->GetNormal();
    return slots == 1 ? sum + noise * std::sqrt(m_noiseVariance) // the same, without two divisions
                      : sum / slots + noise * std::sqrt(m_noiseVariance / slots);
}

double
StatisticalLink::GetEarned(uint32_t station) const
{
    Require(station < GetNStations(), "there is no station ", station);
    return m_ledger->GetEarned(station, GetSettledSlots());
}

std::optional<long double>
StatisticalLink::CountTurns(uint32_t station) const
{
    Require(station < GetNStations(), "there is no station ", station);
    return HasCollisions() ? std::nullopt
                           : std::optional(m_ledger->GetTurns(station, GetSettledSlots()));
}

CollisionCounts
StatisticalLink::CountCollisions(uint32_t station) const
{
    Require(station < GetNStations(), "there is no station ", station);
    return m_collisions->Count(station, GetSettledSlots());
}

uint64_t
StatisticalLink::GetSettledSlots() const
{
    // A table that is replaced within a slot settles that slot early.
    return std::max(Link::GetSettledSlots(), m_tableSlot);
}

int64_t
StatisticalLink::AssignStreams(int64_t stream)
{
    m_noise->Restart(stream);
    return 1;
}

} // namespace ns3::ene
