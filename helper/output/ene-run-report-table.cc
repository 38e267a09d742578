// SPDX-License-Identifier: GPL-2.0-only

/// @file
/// The printed part of a report.

#include "ene-run-report.h"
#include "ene-station-result.h"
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

} // namespace

void
RunReport::PrintTraffic(std::ostream& out,
                        const char* name,
                        TrafficFigures Traffic::* direction) const
{
    const TrafficFigures& all = m_wholeMeasured.traffic.*direction;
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
    for (uint32_t n = 0; n < m_wholeMeasured.stationTraffic.size(); ++n)
    {
        printRow(MakePrintable(m_stationLabels[n]), m_wholeMeasured.stationTraffic[n]);
    }
    printRow("all", m_wholeMeasured.traffic);
    if (const double queued = GetQueuedShare(all.offered, all.goodput, all.loss);
        queued > NOTABLE_QUEUED_SHARE)
    {
        out << Show(100 * queued, 0)
            << "% of the offered bytes were still queued at the end, and do not count as lost.\n";
    }
    out << "\n";
}

void
RunReport::PrintStations(std::ostream& out) const
{
    const uint32_t columns = m_finalUtilities.IsEmpty() ? 0 : m_channels;
    const int decimals = m_hasUnit ? 2 : 3;
    out << std::left << std::setw(10) << "" << std::setw(10 * columns)
        << (columns > 1 ? " utility alone on" : "") << "  channel          " << NameThroughput()
        << "\n"
        << std::setw(10) << "station" << std::right;
    for (uint32_t m = 0; m < columns; ++m)
    {
        out << " " << std::setw(9) << MakePrintable(m_labels.GetChannelLabel(m));
    }
    out << "  most used  best    final  whole run\n";
    for (uint32_t n = 0; n < m_baselines.best.size(); ++n)
    {
        out << std::left << std::setw(10) << MakePrintable(m_stationLabels[n]) << std::right;
        for (uint32_t m = 0; m < columns; ++m)
        {
            out << std::setw(10) << Show(m_finalUtilities.Get(n, m), 3);
        }
        out << std::setw(11) << ShowChannel(m_final.allocation[n]) << std::setw(6)
            << ShowChannel(m_baselines.best[n]) << std::setw(9)
            << ShowRate(m_scale * m_finalMeasured.shares[n], decimals) << std::setw(11)
            << ShowRate(m_scale * m_wholeMeasured.shares[n], decimals) << "\n";
    }
    out << "all" << std::setw(33 + 10 * columns)
        << ShowRate(m_scale * m_finalMeasured.welfare, decimals) << std::setw(11)
        << ShowRate(m_scale * m_wholeMeasured.welfare, decimals) << "\n";
    if (m_finalMeasured.switchRate > RESTLESS_SWITCH_RATE)
    {
        out << "The stations have not settled: in the final span, they changed channel in "
            << Show(100 * m_finalMeasured.switchRate, 0) << "% of their slots.\n";
    }
    if (m_padded)
    {
        out << "Capacity is what the acknowledged uplink frames can hold, padding included.\n"
            << (m_wholeMeasured.stationTraffic.empty()
                    ? ""
                    : "Policies learn from capacity, and the figures below judge it. To have them "
                      "learn from your\npackets, set ns3::ene::TdmaLink::Reward to goodput.\n");
    }
}

std::string
RunReport::NameThroughput() const
{
    if (!m_hasUnit)
    {
        return "reward a slot";
    }
    return std::string(m_padded ? "capacity, " : "delivered, ") + m_unit.name;
}

void
RunReport::Print(std::ostream& out) const
{
    std::ostringstream text; // leaves the format of the user's stream alone
    text << MakePrintable(m_policies) << (m_policies.empty() ? "" : "\n");
    PrintTraffic(text, "uplink", &Traffic::uplink);
    PrintTraffic(text, "downlink", &Traffic::downlink);
    PrintStations(text);
    const Measurement& m = m_wholeMeasured;
    text << "\nmeasured over " << m.end << " slots: welfare" << ShowRate(m.welfare, 3)
         << ", geometric mean" << ShowRate(m.geomean, 3) << ", Jain " << Show(m.jain, 3)
         << ", switch rate " << Show(m.switchRate, 4) << ", longest wait " << m.longestWait
         << (std::isnan(m.collisionRate) ? "" : ", collision rate " + Show(m.collisionRate, 4))
         << "\n";
    if (m_whole.reference != Reference::NONE || m_final.reference != Reference::NONE)
    {
        text << "welfare: final " << Show(m_final.welfare, 3) << ", best " << Show(m_final.best, 3)
             << ", worst " << Show(m_final.worst, 3)
             << (GetExactness(m_whole, m_final) != 0U
                     ? ""
                     : " (best and worst are not exact, so neither is efficiency or regret)")
             << "\nfinal efficiency " << Show(m_final.efficiency, 3) << "; whole run "
             << Show(m_whole.efficiency, 3) << "; regret " << Show(m_whole.regret, 0)
             << "\nfor comparison: random allocation " << Show(m_baselines.random, 3)
             << ", Nash equilibrium of selfish stations " << Show(m_baselines.nash, 3)
             << ", best 1\n";
    }
    text << "reference: " << GetName(m_whole.reference);
    if (m_final.reference != m_whole.reference)
    {
        text << ", and for the final span " << GetName(m_final.reference);
    }
    text << "; final is from slot " << m_final.start << " to " << m_final.end << "\n";
    if (!m_note.empty())
    {
        text << "note: " << MakePrintable(m_note) << "\n";
    }
    out << text.str();
}

} // namespace ns3::ene
