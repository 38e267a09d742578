// SPDX-License-Identifier: GPL-2.0-only

#include "ene-result-collector.h"

#include "ene-diagnostic-registry.h"
#include "ene-rate-unit.h"
#include "ene-segment.h"
#include "ene-station-policies.h"
#include "ene-text.h"
#include "ene-timeline.h"

#include "ns3/ene-metrics.h"
#include "ns3/rng-seed-manager.h"

#include <numeric>
#include <set>

namespace ns3::ene
{

namespace
{

/// @return the policies on the stations of this network, as a heading
std::string
NamePolicies(const Ptr<Link>& link)
{
    std::set<std::string> names;
    for (uint32_t n = 0; n < link->GetNStations(); ++n)
    {
        for (const Ptr<AccessPolicy>& policy : ListStationPolicies(*link, n))
        {
            names.insert(GetShortName(policy->GetInstanceTypeId()) +
                         policy->GetSenses().GetLabel());
        }
    }
    std::string text;
    for (const std::string& name : names)
    {
        AddToList(text, ", ", name);
    }
    return text.empty() ? "" : "Policy " + text;
}

std::vector<Moment>
CollectSeries(Judge& judge, size_t stations)
{
    std::vector<Moment> series;
    std::vector<double> earned(stations);
    std::vector<uint64_t> slotsRun(stations);
    double mbps = 0; // the throughputs of all slots so far, summed
    for (const auto& [recent, efficiency, regret] : judge.GetSeries())
    {
        const Measurement measured = judge.Measure(recent);
        const uint64_t slots = measured.end - measured.start;
        mbps += measured.throughput / 1e6 * slots;
        for (size_t n = 0; n < stations; ++n)
        {
            earned[n] += measured.shares[n] * slots;
            slotsRun[n] += measured.slotsRun[n];
        }
        series.push_back({recent,
                          efficiency,
                          regret,
                          measured.welfare,
                          measured.throughput,
                          measured.traffic.both,
                          std::accumulate(earned.begin(), earned.end(), 0.0) / measured.end,
                          mbps / measured.end,
                          GetJainIndex(PerSlotRun(earned, slotsRun, 1))});
    }
    return series;
}

} // namespace

Ptr<ResultCollector>
ResultCollector::Attach(Ptr<Judge> judge, const std::vector<Ptr<Link>>& links, bool forReport)
{
    Ptr<ResultCollector> collector(new ResultCollector(), false);
    collector->m_judge = judge;
    collector->m_links = links;
    collector->m_forReport = forReport;
    Timeline::Get().WhenBegun([self = PeekPointer(collector)] { self->Begin(); });
    return collector;
}

void
ResultCollector::Begin()
{
    m_policies = NamePolicies(m_links[0]);
    for (const auto& [table, kind] : GetDiagnostics())
    {
        Diagnostic::Scene scene = kind.FindScene(m_links);
        if (!scene.stations.empty())
        {
            scene.judge = m_judge;
            scene.explained = m_forReport;
            m_diagnostics[table] = kind.create();
            m_diagnostics[table]->Begin(scene);
        }
    }
}

void
ResultCollector::DescribeNetworks(Result& result) const
{
    Diagnostic::Legend& legend = result.legend;
    const double bestThroughput = m_links[0]->GetTraits().bestThroughput;
    for (const Ptr<Link>& link : m_links)
    {
        const LinkTraits traits = link->GetTraits();
        result.networkSizes.push_back(link->GetNStations());
        result.frames += link->GetFrameCount();
        result.hasUnit &= traits.bestThroughput == bestThroughput; // not if it is NaN
        result.padded &= traits.padsFrames;
        for (uint32_t n = 0; n < link->GetNStations(); ++n)
        {
            legend.stations.push_back(link->GetStationLabel(n));
            const std::optional<Time> airtime = link->GetAirtime(n);
            const double seconds =
                link->GetClock().GetSlotDuration().GetSeconds() * result.whole.measured.end;
            result.airtimes.push_back(airtime ? airtime->GetSeconds() / seconds : NAN);
        }
        for (uint32_t m = legend.actions.size(); m < link->GetNChannels(); ++m)
        {
            legend.actions.push_back(link->GetActionLabel(m));
        }
    }
    result.actions = m_links[0]->GetActions();
    legend.throughput = "reward a slot";
    legend.scale = 1;
    if (result.hasUnit)
    {
        const RateUnit unit = RateUnit::Fit(result.whole.measured.throughput / 1e6);
        legend.throughput = std::string(result.padded ? "capacity, " : "delivered, ") + unit.name;
        legend.scale = bestThroughput / 1e6 * unit.perMbps;
    }
}

Result
ResultCollector::Collect()
{
    Result result;
    result.policy = m_policies;
    result.run = RngSeedManager::GetRun();
    result.whole.judged = m_judge->GetWholeRun();
    result.whole.measured = m_judge->Measure(result.whole.judged);
    result.last.judged = m_judge->GetFinal();
    result.last.measured = m_judge->Measure(result.last.judged);
    result.last.utilities = m_judge->GetUtilities(result.last.judged);
    result.notes = m_judge->GetNotes();
    const size_t stations = result.whole.measured.shares.size();
    result.series = CollectSeries(*m_judge, stations);
    if (m_forReport) // these take searches that a study has no use for
    {
        result.whole.utilities = m_judge->GetUtilities(result.whole.judged);
        result.baselines = m_judge->GetBaselines();
    }
    result.baselines.best.resize(stations, NO_CHANNEL);
    DescribeNetworks(result);
    if (result.padded && !result.whole.measured.stationTraffic.empty())
    {
        result.remarks.push_back({{},
                                  "Policies learn from capacity, and the efficiency judges it. To "
                                  "have them learn from your packets:",
                                  {{"", 0, {{"ns3::ene::TdmaLink::Reward", "goodput"}}}}});
    }
    result.legend.randomEfficiency = result.baselines.random;
    for (const auto& [name, diagnostic] : m_diagnostics)
    {
        CsvTable table(diagnostic->GetColumns());
        for (const std::vector<CsvCell>& row : diagnostic->Finish())
        {
            table.AddRow(row);
        }
        if (table.GetNRows() > 0)
        {
            result.findings[name] = {table,
                                     m_forReport ? diagnostic->Explain(result.legend)
                                                 : Diagnostic::Explanation()};
        }
    }
    return result;
}

} // namespace ns3::ene
