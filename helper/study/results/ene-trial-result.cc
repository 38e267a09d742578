// SPDX-License-Identifier: GPL-2.0-only

#include "ene-trial-result.h"

#include "ene-optimum-sum.h"
#include "ene-run-report.h"

#include "ns3/ene-metrics.h"

#include <numeric>

namespace ns3::ene
{

namespace
{

using Trial = TrialResult;
using Series = SeriesResult;
constexpr const char* PER_SLOT = "reward a slot";

} // namespace

// After the help come the format, the place in summary.csv and the place in comparisons.csv.
const std::vector<Column<TrialResult>> TRIAL_COLUMNS = {
    {"policy", &Trial::policy, "", "The policy as it was written."},
    {"trial", &Trial::trial, "", "The trial's number, from 0."},
    {"slots", &Trial::slots, "slots", "The length of the run."},
    {"welfare_best", &Trial::welfareBest, PER_SLOT, "The best allocation's welfare.", 1, 6},
    {"welfare_worst", &Trial::welfareWorst, PER_SLOT, "The worst allocation's welfare."},
    {"optimum_exact", &Trial::optimumExact, "", "1 if best and worst are proven, 0 if not."},
    {"welfare_mean", &Trial::welfareMean, PER_SLOT, "The welfare of the whole run.", 1, 5},
    {"welfare_final", &Trial::welfareFinal, PER_SLOT, "That of the final span.", 1, 4, 9},
    {"efficiency", &Trial::efficiency, "", "The efficiency of the whole run.", 1, 2, 6},
    {"efficiency_final", &Trial::efficiencyFinal, "", "That of the final span.", 1, 1, 7},
    {"regret", &Trial::regret, "reward", "The regret of the whole run.", 1, 3, 8},
    {"jain_final", &Trial::jainFinal, "", "Jain's index in the final span.", 1, 7},
    {"allocation_final",
     &Trial::allocationFinal,
     "",
     "Each station's most used channel then, or -1."},
    {"frames", &Trial::frames, "", "The TDMA frames that were put on the air."},
    {"welfare_bound", &Trial::welfareBound, PER_SLOT, "A proven bound on the best."},
    {"geomean_final",
     &Trial::geomeanFinal,
     PER_SLOT,
     "The geometric mean in the final span, over the stations that have a usable channel.",
     1,
     8},
    {"geomean_fair",
     &Trial::geomeanFair,
     PER_SLOT,
     "That of the fair optimum, if stations and tables stayed the same in that span.",
     1,
     9},
    {"run", &Trial::run, "", "The trial's RngRun."},
    {"note", &Trial::note, "", "Why a figure is missing, or what else you should know."},
    {"welfare_measured", &Trial::welfareMeasured, PER_SLOT, "The welfare as measured.", 2, 10, 1},
    {"geomean_measured",
     &Trial::geomeanMeasured,
     PER_SLOT,
     "The geometric mean, likewise.",
     2,
     11,
     2},
    {"jain_measured", &Trial::jainMeasured, "", "Jain's index, likewise.", 2, 12, 3},
    {"switch_rate", &Trial::switchRate, "", "Changes of channel per station and slot.", 2, 13, 4},
    {"longest_wait", &Trial::longestWait, "slots", "The longest wait for a turn.", 2, 14, 5},
    {"reference", &Trial::reference, "", "What efficiency and regret are against.", 2},
    {"final_first", &Trial::finalFirst, "", "The final span's first slot.", 3},
    {"final_last", &Trial::finalLast, "", "The final span's last slot.", 3},
    {"offered_mbps",
     &Trial::offeredMbps,
     "Mb/s",
     "The load that all stations offered, if they had traffic.",
     3,
     15},
    {"goodput_mbps", &Trial::goodputMbps, "Mb/s", "What arrived of it.", 3, 16, 10},
    {"loss", &Trial::loss, "", "The share of the offered bytes that were dropped.", 3, 17, 11},
    {"delay_mean_ms",
     &Trial::delayMeanMs,
     "ms",
     "The mean delay of the packets that arrived.",
     3,
     18,
     12},
    {"delay_p95_ms", &Trial::delayP95Ms, "ms", "The 95th percentile of their delays.", 3, 19, 13},
    {"collision_rate",
     &Trial::collisionRate,
     "",
     "The share of the transmissions that collided, with --sharing=collision.",
     3,
     20,
     14}};

const std::vector<Column<SeriesResult>> SERIES_COLUMNS = {
    {"slot", &Series::slot, "", "The slot at which the point stands."},
    {"efficiency", &Series::efficiency, "", "The efficiency since slot 0.", 1, 1},
    {"efficiency_recent", &Series::efficiencyRecent, "", "That since the point before.", 1, 2},
    {"regret", &Series::regret, "reward", "The regret since slot 0.", 1, 3},
    {"welfare_recent", &Series::welfareRecent, PER_SLOT, "Since the point before.", 1, 4},
    {"welfare_measured_recent",
     &Series::welfareMeasuredRecent,
     PER_SLOT,
     "The same, as measured.",
     3,
     5},
    {"throughput_recent_mbps",
     &Series::throughputRecentMbps,
     "Mb/s",
     "The same as a throughput.",
     3,
     6},
    {"goodput_recent_mbps",
     &Series::goodputRecentMbps,
     "Mb/s",
     "The goodput since the point before, if there is traffic.",
     3,
     7},
    {"delay_recent_ms",
     &Series::delayRecentMs,
     "ms",
     "The mean delay of the packets that arrived since then.",
     3,
     8},
    {"jain_measured",
     &Series::jainMeasured,
     "",
     "Jain's index of the stations' rewards so far.",
     3,
     9},
    {"welfare_measured",
     &Series::welfareMeasured,
     "reward a slot",
     "The measured welfare so far.",
     3,
     10},
    {"throughput_mbps", &Series::throughputMbps, "Mb/s", "The same as a throughput.", 3, 11}};

TrialResult
TrialResult::FromJudge(Judge& judge)
{
    const Figures whole = judge.GetWholeRun();
    const Measurement measured = judge.Measure(whole);
    TrialResult r{};
    r.slots = whole.end;
    r.reference = GetName(whole.reference);
    r.welfareBest = whole.best;
    r.welfareWorst = whole.worst;
    r.welfareBound = whole.bound;
    r.welfareMean = whole.welfare;
    r.efficiency = whole.efficiency;
    r.regret = whole.regret;
    r.welfareMeasured = measured.welfare;
    r.geomeanMeasured = measured.geomean;
    r.jainMeasured = measured.jain;
    r.switchRate = measured.switchRate;
    r.collisionRate = measured.collisionRate;
    r.longestWait = measured.longestWait;
    r.offeredMbps = measured.traffic.both.offered / 1e6;
    r.goodputMbps = measured.traffic.both.goodput / 1e6;
    r.loss = measured.traffic.both.loss;
    r.delayMeanMs = 1e3 * measured.traffic.both.delayMean;
    r.delayP95Ms = 1e3 * measured.traffic.both.delayP95;
    r.note = judge.GetNote();
    r.stations = ListStationResults(measured);
    std::vector<double> earned(measured.shares.size());
    std::vector<uint64_t> slotsRun(earned.size());
    double megabits = 0; // a second, summed over the slots
    for (const auto& [recent, efficiency, regret] : judge.GetSeries())
    {
        const Measurement m = judge.Measure(recent);
        megabits += m.throughput / 1e6 * (m.end - m.start);
        for (size_t n = 0; n < earned.size(); ++n)
        {
            earned[n] += m.shares[n] * (m.end - m.start);
            slotsRun[n] += m.slotsRun[n];
        }
        r.series.push_back({m.end,
                            efficiency,
                            recent.efficiency,
                            regret,
                            recent.welfare,
                            m.welfare,
                            m.throughput / 1e6,
                            m.traffic.both.goodput / 1e6,
                            1e3 * m.traffic.both.delayMean,
                            GetJainIndex(PerSlotRun(earned, slotsRun, 1)),
                            std::accumulate(earned.begin(), earned.end(), 0.0) / m.end,
                            megabits / m.end});
    }

    const Figures last = judge.GetFinal();
    const Measurement span = judge.Measure(last);
    r.optimumExact = GetExactness(whole, last);
    r.finalFirst = last.start;
    r.finalLast = last.end - 1;
    r.welfareBestFinal = last.best;
    r.welfareFinal = last.welfare;
    r.efficiencyFinal = last.efficiency;
    r.jainFinal = last.jain;
    r.allocationFinal = last.allocation;
    r.geomeanFinal = r.geomeanFair = NAN;
    const std::vector<uint32_t> ran = ListRunning(span.slotsRun);
    if (const UtilityMatrix all = judge.GetUtilities(last); !all.IsEmpty() && !ran.empty())
    {
        const UtilityMatrix truth = all.Select(ran);
        const uint64_t length = last.end - last.start;
        r.geomeanFinal = GetGeometricMean(truth, PerSlotRun(last.shares, span.slotsRun, length));
        const auto stayed = [&](uint32_t n) { return span.slotsRun[n] == length; };
        if (std::all_of(ran.begin(), ran.end(), stayed) && last.reference != Reference::TRACKING)
        {
            r.geomeanFair = GetGeometricMean(truth, GetShares(truth, FindAllocation(truth, FAIR)));
        }
    }
    return r;
}

template <typename Row>
static void
TransferColumns(Archive& archive, Row& row, const std::vector<Column<Row>>& columns)
{
    for (const Column<Row>& column : columns)
    {
        std::visit([&](auto field) { archive(row.*field); }, column.field);
    }
}

void
Transfer(Archive& archive, StationResult& result)
{
    TransferColumns(archive, result, STATION_COLUMNS);
}

void
Transfer(Archive& archive, EpochResult& result)
{
    TransferColumns(archive, result, EPOCH_COLUMNS);
}

void
Transfer(Archive& archive, TrialResult& result)
{
    TransferColumns(archive, result, TRIAL_COLUMNS);
    archive(result.welfareBestFinal, result.series, result.cells, result.stations, result.epochs);
}

} // namespace ns3::ene
