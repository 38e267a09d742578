// SPDX-License-Identifier: GPL-2.0-only

/// @file
/// The columns of trials.csv and of figures.csv.

#include "ene-figure.h"
#include "ene-optimum-sum.h"
#include "ene-released-columns.h"
#include "ene-result-columns.h"
#include "ene-result-tables.h"
#include "ene-text.h"

#include "ns3/ene-metrics.h"

namespace ns3::ene
{

namespace
{

/// @return the figures that users have registered, by name
std::map<std::string, Column<SpanRow>>&
GetUsersFigures()
{
    static std::map<std::string, Column<SpanRow>> figures;
    return figures;
}

/// @return the final utilities of the stations that ran in the final span; empty if there are none
UtilityMatrix
GetFinalUtilities(const Result& result)
{
    const std::vector<uint32_t> ran = ListRunning(result.last.measured.slotsRun);
    const UtilityMatrix& all = result.last.utilities;
    return all.IsEmpty() || ran.empty() ? UtilityMatrix() : all.Select(ran);
}

double
GetFinalGeomean(const SpanRow& row)
{
    const SpanResult& last = row.result.last;
    if (row.result.simulated) // there are no utilities to tell which stations have a usable channel
    {
        return last.measured.geomean;
    }
    const UtilityMatrix utilities = GetFinalUtilities(row.result);
    if (utilities.IsEmpty())
    {
        return NAN;
    }
    const uint64_t length = last.judged.end - last.judged.start;
    return GetGeometricMean(utilities,
                            PerSlotRun(last.judged.shares, last.measured.slotsRun, length));
}

double
GetFairGeomean(const SpanRow& row)
{
    const SpanResult& last = row.result.last;
    const std::vector<uint64_t>& slotsRun = last.measured.slotsRun;
    const bool cameOrWent = std::any_of(slotsRun.begin(), slotsRun.end(), [&last](uint64_t slots) {
        return slots > 0 && slots != last.judged.end - last.judged.start;
    });
    const UtilityMatrix utilities = GetFinalUtilities(row.result);
    if (utilities.IsEmpty() || cameOrWent || last.judged.reference == Reference::TRACKING)
    {
        return NAN;
    }
    return GetGeometricMean(utilities, GetShares(utilities, FindAllocation(utilities, FAIR)));
}

bool
IsFinal(const SpanRow& row)
{
    return &row.span == &row.result.last;
}

/// @return the columns that say which run and which span a row is of
std::vector<Column<SpanRow>>
ListIdentityColumns()
{
    using Row = const SpanRow&;
    return {{"policy", "", "The policy as it was written.", [](Row r) { return r.result.policy; }},
            {"trial", "", "The trial's number, from 0.", [](Row r) { return r.result.trial; }},
            {"run", "", "The trial's RngRun.", [](Row r) { return r.result.run; }},
            {"slots",
             "slots",
             "The length of the run.",
             [](Row r) { return r.result.whole.judged.end; }},
            {"span",
             "",
             "Either whole or final.",
             [](Row r) { return IsFinal(r) ? "final" : "whole"; }},
            {"start", "", "The span's first slot.", [](Row r) { return r.span.judged.start; }},
            {"end", "", "The slot after its last.", [](Row r) { return r.span.judged.end; }},
            {"final_first",
             "",
             "The final span's first slot.",
             [](Row r) { return r.result.last.judged.start; }},
            {"final_last",
             "",
             "The final span's last slot.",
             [](Row r) { return r.result.last.judged.end - 1; }},
            {"note", "", "Why a figure is missing, or what else you should know.", [](Row r) {
                 return JoinList(r.result.notes, "; ");
             }}};
}

/// @return the columns that depend on the reference
std::vector<Column<SpanRow>>
ListJudgedColumns()
{
    using Row = const SpanRow&;
    return {{"reference",
             "",
             "What efficiency and regret are against.",
             [](Row r) { return GetName(r.span.judged.reference); }},
            {"rests_on",
             "",
             "Whether welfare is expected or measured.",
             [](Row r) { return r.span.judged.measured ? "measured" : "expected"; }},
            {"optimum_exact",
             "",
             "1 if best and worst are proven, 0 if not.",
             [](Row r) {
                 return GetExactness(r.span.judged,
                                     r.ofTrial ? r.result.last.judged : r.span.judged);
             }},
            {"welfare_best",
             PER_SLOT,
             "The best allocation's welfare.",
             [](Row r) { return r.span.judged.best; }},
            {"welfare_worst",
             PER_SLOT,
             "The worst allocation's welfare.",
             [](Row r) { return r.span.judged.worst; }},
            {"welfare_bound",
             PER_SLOT,
             "A proven bound on the best.",
             [](Row r) { return r.span.judged.bound; }},
            {"welfare",
             PER_SLOT,
             "The welfare of the span.",
             [](Row r) { return r.span.judged.welfare; }},
            {"welfare_mean",
             PER_SLOT,
             "The welfare of the whole run.",
             [](Row r) { return r.result.whole.judged.welfare; }},
            {"welfare_final",
             PER_SLOT,
             "That of the final span.",
             [](Row r) { return r.result.last.judged.welfare; }},
            {"efficiency",
             "",
             "The efficiency of the whole run.",
             [](Row r) { return r.span.judged.efficiency; }},
            {"efficiency_final",
             "",
             "That of the final span.",
             [](Row r) { return r.result.last.judged.efficiency; }},
            {"efficiency_random",
             "",
             "That of random allocation in the final span.",
             [](Row r) { return IsFinal(r) ? r.result.baselines.random : NAN; }},
            {"efficiency_nash",
             "",
             "That of selfish stations in the final span.",
             [](Row r) { return IsFinal(r) ? r.result.baselines.nash : NAN; }},
            {"regret",
             "reward",
             "The regret of the whole run.",
             [](Row r) { return r.span.judged.regret; }},
            {"jain_final",
             "",
             "Jain's index in the final span.",
             [](Row r) { return r.result.last.judged.jain; }},
            {"allocation_final",
             "",
             "Each station's most used channel then, or -1.",
             [](Row r) { return r.result.last.judged.allocation; }},
            {"geomean_final",
             PER_SLOT,
             "The geometric mean in the final span, over the stations that have a usable channel.",
             &GetFinalGeomean},
            {"geomean_fair",
             PER_SLOT,
             "That of the fair optimum, if stations and tables stayed the same in that span.",
             &GetFairGeomean}};
}

/// @return the columns that need no reference
std::vector<Column<SpanRow>>
ListMeasuredColumns()
{
    using Row = const SpanRow&;
    std::vector<Column<SpanRow>> columns = {
        {"welfare_measured",
         PER_SLOT,
         "The welfare as measured.",
         [](Row r) { return r.span.measured.welfare; }},
        {"throughput_mbps",
         "Mb/s",
         "The same as a throughput.",
         [](Row r) { return r.span.measured.throughput / 1e6; }},
        {"geomean_measured",
         PER_SLOT,
         "The geometric mean, likewise.",
         [](Row r) { return r.span.measured.geomean; }},
        {"jain_measured",
         "",
         "Jain's index, likewise.",
         [](Row r) { return r.span.measured.jain; }},
        {"switch_rate",
         "",
         "Changes of channel per station and slot.",
         [](Row r) { return r.span.measured.switchRate; }},
        {"longest_wait",
         "slots",
         "The longest wait for a turn.",
         [](Row r) { return r.span.measured.longestWait; }},
        {"frames",
         "",
         "The TDMA frames that were put on the air.",
         [](Row r) { return r.result.frames; }},
        {"collision_rate",
         "",
         "The share of the transmissions that collided, with --sharing=collision.",
         [](Row r) { return r.span.measured.collisionRate; }}};
    AddTrafficColumns(columns, "", [](Row r) { return r.span.measured.traffic.both; });
    return columns;
}

} // namespace

void
Figure::Register(const ColumnInfo& column, std::shared_ptr<const Figure> figure)
{
    RequireResultName(column.name);
    for (const Column<SpanRow>& other : ListFigureColumns())
    {
        Require(other.name != column.name, "there is already a figure ", column.name);
    }
    const auto compute = [figure](const SpanRow& row) {
        return figure->Compute(row.span.judged, row.span.measured);
    };
    GetUsersFigures().emplace(column.name,
                              Column<SpanRow>(column.name, column.unit, column.help, compute));
}

std::vector<Column<SpanRow>>
ListFigureColumns()
{
    std::vector<Column<SpanRow>> columns;
    for (const auto& part :
         {ListIdentityColumns(), ListJudgedColumns(), ListMeasuredColumns(), ListWifiColumns()})
    {
        columns.insert(columns.end(), part.begin(), part.end());
    }
    for (const auto& entry : GetUsersFigures())
    {
        columns.push_back(entry.second);
    }
    return columns;
}

} // namespace ns3::ene
