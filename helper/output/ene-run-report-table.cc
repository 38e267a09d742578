// SPDX-License-Identifier: GPL-2.0-only

/// @file
/// The printed part of a report.

#include "ene-rate-unit.h"
#include "ene-result-columns.h"
#include "ene-result-tables.h"
#include "ene-run-report.h"
#include "ene-text.h"

#include <cmath>
#include <iomanip>

namespace ns3::ene
{

namespace
{

/// Above this, the channel that a station used most says little about what it does.
constexpr double RESTLESS_SWITCH_RATE = 0.05;

/// @return the number with so many decimals, or a dash for NaN
std::string
Show(double value, int decimals)
{
    std::ostringstream text;
    text << std::fixed << std::setprecision(decimals) << value;
    return std::isnan(value) ? "-" : text.str();
}

/// @return a space and a rate, with more than so many decimals if it is too small for them
std::string
ShowRate(double rate, int decimals)
{
    return " " + Show(rate, CountRateDecimals(rate, decimals));
}

std::string
ShowChannel(int32_t channel)
{
    return channel == NO_CHANNEL ? "-" : std::to_string(channel);
}

/// Prints nothing if no packet was offered in this @p direction.
void
PrintTraffic(const Result& result,
             std::ostream& out,
             const char* name,
             TrafficFigures Traffic::* direction)
{
    const TrafficFigures& all = result.whole.measured.traffic.*direction;
    if (all.offeredBytes == 0)
    {
        return;
    }
    const RateUnit unit = RateUnit::Fit(all.offered / 1e6);
    const auto printRow = [&](const std::string& label, const Traffic& traffic) {
        const TrafficFigures& f = traffic.*direction;
        out << std::left << std::setw(10) << label << std::right << std::setw(9)
            << ShowRate(f.offered / 1e6 * unit.perMbps, 3) << std::setw(9)
            << ShowRate(f.goodput / 1e6 * unit.perMbps, 3) << std::setw(9) << Show(f.loss, 4)
            << std::setw(10) << Show(1e3 * f.delayMean, 2) << std::setw(10)
            << Show(1e3 * f.delayP95, 2) << "\n";
    };
    out << std::left << std::setw(10) << name << "   traffic, " << std::setw(22) << unit.name
        << "delay, ms\n"
        << "station     offered  goodput     loss      mean       95%\n";
    for (uint32_t n = 0; n < result.whole.measured.stationTraffic.size(); ++n)
    {
        printRow(MakePrintable(result.legend.stations[n]), result.whole.measured.stationTraffic[n]);
    }
    printRow("all", result.whole.measured.traffic);
    if (const double queued = GetQueuedShare(all.offered, all.goodput, all.loss);
        queued > NOTABLE_QUEUED_SHARE)
    {
        out << Show(100 * queued, 0)
            << "% of the offered bytes were still queued at the end, and do not count as lost.\n";
    }
    out << "\n";
}

void
PrintStations(const Result& result, std::ostream& out)
{
    const uint32_t columns = result.last.utilities.IsEmpty() ? 0 : result.legend.actions.size();
    const int decimals = result.hasUnit ? 2 : 3;
    out << std::left << std::setw(10) << "" << std::setw(10 * columns)
        << (columns > 1 ? " utility alone on" : "") << "  channel          "
        << result.legend.throughput << "\n"
        << std::setw(10) << "station" << std::right;
    for (uint32_t m = 0; m < columns; ++m)
    {
        out << " " << std::setw(9) << MakePrintable(result.legend.actions[m]);
    }
    out << "  most used  best    final  whole run\n";
    for (uint32_t n = 0; n < result.baselines.best.size(); ++n)
    {
        out << std::left << std::setw(10) << MakePrintable(result.legend.stations[n]) << std::right;
        for (uint32_t m = 0; m < columns; ++m)
        {
            out << std::setw(10) << Show(result.last.utilities.Get(n, m), 3);
        }
        out << std::setw(11) << ShowChannel(result.last.judged.allocation[n]) << std::setw(6)
            << ShowChannel(result.baselines.best[n]) << std::setw(9)
            << ShowRate(result.legend.scale * result.last.measured.shares[n], decimals)
            << std::setw(11)
            << ShowRate(result.legend.scale * result.whole.measured.shares[n], decimals) << "\n";
    }
    out << "all" << std::setw(33 + 10 * columns)
        << ShowRate(result.legend.scale * result.last.measured.welfare, decimals) << std::setw(11)
        << ShowRate(result.legend.scale * result.whole.measured.welfare, decimals) << "\n";
    if (result.last.measured.switchRate > RESTLESS_SWITCH_RATE)
    {
        out << "The stations have not settled: in the final span, they changed channel in "
            << Show(100 * result.last.measured.switchRate, 0) << "% of their slots.\n";
    }
    if (result.padded)
    {
        out << "Capacity is what the acknowledged uplink frames can hold, padding included.\n";
    }
}

/// Prints nothing on a link that keeps no airtime.
void
PrintWifiFigures(const Result& result, std::ostream& out)
{
    const CsvTable figures(ListWifiColumns(), {{result, result.whole, false}});
    if (std::isnan(figures.GetNumber(0, "airtime")))
    {
        return;
    }
    out << "goodput" << ShowRate(figures.GetNumber(0, "total_mbps"), 2) << " Mb/s, worst 5%"
        << ShowRate(figures.GetNumber(0, "worst5_mbps"), 2) << " Mb/s, starved share "
        << Show(figures.GetNumber(0, "starved_share"), 2) << ", airtime "
        << Show(figures.GetNumber(0, "airtime"), 3) << "\n";
}

} // namespace

void
PrintRun(const Result& result, std::ostream& out)
{
    const Figures& whole = result.whole.judged;
    const Figures& last = result.last.judged;
    std::ostringstream text; // leaves the format of the user's stream alone
    text << MakePrintable(result.policy) << (result.policy.empty() ? "" : "\n");
    PrintTraffic(result, text, "uplink", &Traffic::uplink);
    PrintTraffic(result, text, "downlink", &Traffic::downlink);
    PrintStations(result, text);
    const Measurement& m = result.whole.measured;
    text << "\nmeasured over " << m.end << " slots: welfare" << ShowRate(m.welfare, 3)
         << ", geometric mean" << ShowRate(m.geomean, 3) << ", Jain " << Show(m.jain, 3)
         << ", switch rate " << Show(m.switchRate, 4) << ", longest wait " << m.longestWait
         << (std::isnan(m.collisionRate) ? "" : ", collision rate " + Show(m.collisionRate, 4))
         << "\n";
    PrintWifiFigures(result, text);
    if (whole.reference != Reference::NONE || last.reference != Reference::NONE)
    {
        text << "welfare: final " << Show(last.welfare, 3) << ", best " << Show(last.best, 3)
             << ", worst " << Show(last.worst, 3)
             << (GetExactness(whole, last) != 0U
                     ? ""
                     : " (best and worst are not exact, so neither is efficiency or regret)")
             << "\nfinal efficiency " << Show(last.efficiency, 3) << "; whole run "
             << Show(whole.efficiency, 3) << "; regret " << Show(whole.regret, 0)
             << "\nfor comparison: random allocation " << Show(result.baselines.random, 3)
             << ", Nash equilibrium of selfish stations " << Show(result.baselines.nash, 3)
             << ", best 1\n";
    }
    text << "reference: " << GetName(whole.reference);
    if (last.reference != whole.reference)
    {
        text << ", and for the final span " << GetName(last.reference);
    }
    text << "; final is from slot " << last.start << " to " << last.end << "\n";
    if (!result.notes.empty())
    {
        text << "note: " << MakePrintable(JoinList(result.notes, "; ")) << "\n";
    }
    out << text.str();
}

} // namespace ns3::ene
