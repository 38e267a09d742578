// SPDX-License-Identifier: GPL-2.0-only

#include "ene-segment.h"

#include "ns3/ene-metrics.h"

#include <tuple>

namespace ns3::ene
{

namespace
{

/// Adds up the packets of some stations and directions.
struct TrafficSum
{
    /// Adds one of the segment's lists.
    void Add(const Segment& segment, size_t list)
    {
        seconds = segment.GetLength() * segment.slotSeconds;
        if (!segment.traffic.empty())
        {
            counts.Add(segment.traffic[list]);
        }
        if (!segment.delays.empty())
        {
            delays.Add(segment.delays[list]);
        }
    }

    TrafficFigures GetFigures() const
    {
        const auto divide = [](double a, double b) { return b > 0 ? a / b : NAN; };
        return {divide(8.0 * counts.offeredBytes, seconds),
                counts.missesArrivals ? NAN : divide(8.0 * counts.deliveredBytes, seconds),
                counts.missesDrops ? NAN : divide(counts.droppedBytes, counts.offeredBytes),
                counts.missesArrivals ? NAN : divide(counts.delaySum, counts.deliveredPackets),
                counts.missesArrivals ? NAN : delays.GetQuantile(0.95),
                counts.offeredBytes,
                counts.deliveredBytes,
                counts.droppedBytes,
                counts.deliveredPackets};
    }

    TrafficCounts counts;
    DelayHistogram delays;
    double seconds{0};
};

/// The same for each direction, and for both.
struct TwoWaySum
{
    void Add(const Segment& segment, size_t station)
    {
        uplink.Add(segment, 2 * station);
        downlink.Add(segment, 2 * station + 1);
        both.Add(segment, 2 * station);
        both.Add(segment, 2 * station + 1);
    }

    Traffic GetTraffic() const
    {
        return {both.GetFigures(), uplink.GetFigures(), downlink.GetFigures()};
    }

    TrafficSum both;
    TrafficSum uplink;
    TrafficSum downlink;
};

/// @return the uses of two segments as one list. All three are sorted by station and channel
std::vector<Segment::Use>
JoinUses(const std::vector<Segment::Use>& first, const std::vector<Segment::Use>& second)
{
    const auto getPair = [](const Segment::Use& use) { return std::tie(use.station, use.channel); };
    std::vector<Segment::Use> joined;
    joined.reserve(first.size() + second.size());
    auto earlier = first.begin();
    for (const Segment::Use& use : second)
    {
        for (; earlier != first.end() && getPair(*earlier) <= getPair(use); ++earlier)
        {
            joined.push_back(*earlier);
        }
        if (!joined.empty() && getPair(joined.back()) == getPair(use))
        {
            joined.back().Add(use);
        }
        else
        {
            joined.push_back(use);
        }
    }
    joined.insert(joined.end(), earlier, first.end());
    return joined;
}

void
MeasureTraffic(const std::vector<Segment>& networks, Measurement& m)
{
    TwoWaySum all;
    for (const Segment& network : networks)
    {
        for (size_t n = 0; n < network.stations.size(); ++n)
        {
            TwoWaySum own;
            own.Add(network, n);
            all.Add(network, n);
            m.stationTraffic.push_back(own.GetTraffic());
        }
    }
    m.traffic = all.GetTraffic();
}

} // namespace

bool
Segment::Use::Contradicts(double utility) const
{
    // So many turns may differ freely, as they do while rate control catches up with a change.
    constexpr uint64_t OUTLIERS = 4;
    if (turns <= OUTLIERS)
    {
        return false;
    }
    const double departure = squares - 2 * utility * sum + turns * utility * utility;
    const double farthest = std::max(highest - utility, utility - lowest);
    return departure > turns * std::pow(GetTolerance(utility), 2) + OUTLIERS * farthest * farthest;
}

void
Segment::Append(const Segment& next)
{
    if (GetLength() == 0)
    {
        *this = next;
        return;
    }
    for (size_t n = 0; n < stations.size(); ++n)
    {
        Station& a = stations[n];
        const Station& b = next.stations[n];
        a.earnedAfter = b.earnedAfter;
        a.slotsRun += b.slotsRun;
        a.slotsSwitching += b.slotsSwitching;
        a.switches += b.switches;
        a.longestWait = std::max({a.longestWait, b.longestWait, a.lastWait + b.firstWait});
        if (a.firstWait == GetLength())
        {
            a.firstWait += b.firstWait;
        }
        a.lastWait = b.lastWait + (b.lastWait == next.GetLength() ? a.lastWait : 0);
        a.granted += b.granted;
        a.variance += b.variance;
        a.sent += b.sent;
        a.collided += b.collided;
    }
    const std::vector<Use> joined = JoinUses(uses, next.uses);
    uses = joined; // without the spare room, as segments are kept
    traffic.resize(std::max(traffic.size(), next.traffic.size()));
    for (size_t list = 0; list < next.traffic.size(); ++list)
    {
        traffic[list].Add(next.traffic[list]);
    }
    delays.clear();
    end = next.end;
}

Measurement
MeasureSegments(const std::vector<Segment>& networks)
{
    Measurement m;
    m.start = networks[0].start;
    m.end = networks[0].end;
    double slotsRun = 0;
    double sent = 0;
    double collided = 0;
    for (const Segment& network : networks)
    {
        const size_t first = m.shares.size();
        double welfare = 0;
        for (const Segment::Station& station : network.stations)
        {
            m.shares.push_back(station.GetEarned() / std::max<uint64_t>(1, m.end - m.start));
            m.throughputs.push_back(m.shares.back() * network.unit);
            m.slotsRun.push_back(station.slotsRun);
            welfare += m.shares.back();
            m.switchRate += station.switches;
            m.longestWait = std::max(m.longestWait, station.longestWait);
            slotsRun += station.slotsRun;
            sent += station.sent;
            collided += station.collided;
        }
        m.welfare += welfare;
        m.throughput += welfare * network.unit;
        m.allocation.resize(m.shares.size(), NO_CHANNEL);
        std::vector<uint64_t> longestUse(network.stations.size());
        for (const Segment::Use& use : network.uses)
        {
            if (use.slots > longestUse[use.station])
            {
                longestUse[use.station] = use.slots;
                m.allocation[first + use.station] = use.channel;
            }
        }
    }
    m.switchRate /= std::max(1.0, slotsRun);
    m.collisionRate = sent > 0 ? collided / sent : NAN;
    const std::vector<double> rates = PerSlotRun(m.shares, m.slotsRun, m.end - m.start);
    m.geomean = GetGeometricMean(rates);
    m.jain = GetJainIndex(rates);
    const auto hasTraffic = [](const Segment& network) { return !network.traffic.empty(); };
    if (std::any_of(networks.begin(), networks.end(), hasTraffic))
    {
        MeasureTraffic(networks, m);
    }
    return m;
}

std::vector<double>
PerSlotRun(const std::vector<double>& shares,
           const std::vector<uint64_t>& slotsRun,
           uint64_t length)
{
    std::vector<double> rates;
    for (size_t n = 0; n < shares.size(); ++n)
    {
        if (slotsRun[n] > 0)
        {
            rates.push_back(shares[n] * (static_cast<double>(length) / slotsRun[n]));
        }
    }
    return rates;
}

} // namespace ns3::ene
