// SPDX-License-Identifier: GPL-2.0-only

#include "ene-truth-history.h"

#include "ns3/log.h"

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneTruthHistory");

namespace
{

/// A station may move by this fraction of its distance from the gateway: 0.13 dB at a path loss
/// exponent of 3.
constexpr double MOVE_TOLERANCE = 0.01;

/// @return whether the declaration held in a part of the time in which it was in force
bool
HoldsIn(const TruthHistory::Declaration& declared, const Segment& part)
{
    if (declared.table)
    {
        return true;
    }
    if (declared.truth.IsEmpty())
    {
        return false;
    }
    for (uint32_t n = 0; n < part.stations.size(); ++n)
    {
        if (part.stations[n].slotsRun > 0 && declared.movedAt[n] < part.end)
        {
            return false;
        }
    }
    return std::none_of(part.uses.begin(), part.uses.end(), [&](const Segment::Use& use) {
        return use.Contradicts(declared.truth.Get(use.station, use.channel));
    });
}

} // namespace

TruthHistory::TruthHistory(const Link& link, Ptr<Recorder> recorder)
    : m_recorder(recorder),
      m_stations(link.GetNStations())
{
    recorder->AddListener(this);
    if (!link.GetGateway())
    {
        return;
    }
    for (uint32_t n = 0; n <= m_stations; ++n)
    {
        const Ptr<Node> node = n < m_stations ? link.GetStationNode(n) : link.GetGateway();
        m_mobility.push_back(node->GetObject<MobilityModel>());
        if (!m_mobility.back())
        {
            m_mobility.clear();
            break;
        }
    }
}

void
TruthHistory::Declare(uint64_t slot, const UtilityMatrix& truth, bool table)
{
    if (table && !m_declarations.empty() && m_declarations.rbegin()->second.table)
    {
        return; // nothing to hold the turns against, and tables may change in every slot
    }
    m_recorder->Pin(slot);
    m_declarations[slot] = {truth, table, {}, std::vector<uint64_t>(m_stations, FOREVER)};
    if (!table)
    {
        for (const auto& mobility : m_mobility)
        {
            m_declarations[slot].positions.push_back(mobility->GetPosition());
        }
    }
}

void
TruthHistory::ForgetNodes()
{
    m_mobility.clear();
}

void
TruthHistory::OnMark(const Segment& ended)
{
    Declaration& declared = m_declarations.rbegin()->second;
    if (declared.table || m_mobility.empty())
    {
        return;
    }
    const Vector& gateway = declared.positions.back();
    const double gatewayMove = CalculateDistance(m_mobility.back()->GetPosition(), gateway);
    for (uint32_t n = 0; n < m_stations; ++n)
    {
        if (declared.movedAt[n] != FOREVER)
        {
            continue;
        }
        const Vector& place = declared.positions[n];
        const double move = gatewayMove + CalculateDistance(m_mobility[n]->GetPosition(), place);
        if (move > MOVE_TOLERANCE * CalculateDistance(place, gateway))
        {
            NS_LOG_INFO("station " << n << " has moved since slot " << ended.start);
            declared.movedAt[n] = ended.start;
        }
    }
}

const TruthHistory::Declaration&
TruthHistory::Find(uint64_t slot) const
{
    return std::prev(m_declarations.upper_bound(slot))->second;
}

bool
TruthHistory::IsUnchanged() const
{
    const std::vector<uint64_t>& movedAt = Find(0).movedAt;
    return m_declarations.size() == 1 &&
           *std::min_element(movedAt.begin(), movedAt.end()) == FOREVER;
}

bool
TruthHistory::WasDeclared(const Segment& span) const
{
    return std::none_of(std::prev(m_declarations.upper_bound(span.start)),
                        m_declarations.lower_bound(span.end),
                        [](const auto& entry) { return entry.second.truth.IsEmpty(); });
}

bool
TruthHistory::Holds(const Segment& span) const
{
    uint64_t start = span.start;
    while (start < span.end)
    {
        const auto next = m_declarations.upper_bound(start);
        const uint64_t end =
            next == m_declarations.end() ? span.end : std::min(span.end, next->first);
        const bool whole = end - start == span.GetLength();
        if (!HoldsIn(Find(start), whole ? span : m_recorder->Sum(start, end)))
        {
            return false;
        }
        start = end;
    }
    return true;
}

} // namespace ns3::ene
