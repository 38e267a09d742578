// SPDX-License-Identifier: GPL-2.0-only

#include "ene-logger.h"

#include "ene-station-policies.h"

#include "ns3/ene-output.h"
#include "ns3/log.h"
#include "ns3/simulator.h"

#include <algorithm>
#include <filesystem>
#include <utility>

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneLogger");

namespace
{

/// The folders that the present simulation logs to.
std::set<std::string> g_openFolders;

} // namespace

Logger::Logger(Ptr<Link> link, const std::string& folder, uint64_t slotsPerRow)
    : m_link(link),
      m_folder(folder),
      m_slotsPerRow(slotsPerRow),
      m_stations(link->GetNStations()),
      m_throughput(folder + "/throughput.csv", std::ios::app),
      m_estimates(folder + "/estimates.csv", std::ios::app)
{
    for (uint32_t n = 0; n < m_stations.size(); ++n)
    {
        m_stations[n].slotsOn.resize(link->GetNChannels());
        m_nodeIds.push_back(link->GetStationNode(n)->GetId());
    }
    RequireWritten();
}

void
Logger::BeginFiles()
{
    if (m_begun)
    {
        return;
    }
    m_begun = true;
    m_onBegin();
    m_throughput = std::ofstream(m_folder + "/throughput.csv");
    m_estimates = std::ofstream(m_folder + "/estimates.csv");
    m_throughput << "station,node,label,slot,time_s,slots,epoch,phase,channel,channel_share,reward,"
                    "throughput_mbps\n";
    m_estimates << "station,node,label,slot,epoch,stations_estimate,channel,utility_estimate\n";
    m_throughput.flush();
    m_estimates.flush();
    RequireWritten();
}

void
Logger::Attach(Ptr<Link> link,
               const std::string& folder,
               uint64_t slotsPerRow,
               uint64_t leastRows,
               std::function<void()> onBegin)
{
    Require(!link->GetClock().HasStarted(),
            "a station has started: enable logging or the report before Simulator::Run");
    MakeFolder(folder);
    const std::string path = std::filesystem::canonical(folder);
    Require(g_openFolders.count(path) == 0,
            "another network already logs to ",
            folder,
            ": give each its own folder");
    const Ptr<Logger> logger(new Logger(link, path, slotsPerRow), false);
    logger->m_leastRows = leastRows;
    logger->m_onBegin = std::move(onBegin);
    g_openFolders.insert(path);
    NS_LOG_INFO("logs to " << path);
    link->TraceConnectWithoutContext("State", MakeCallback(&Logger::OnState, PeekPointer(logger)));
    Simulator::ScheduleDestroy(&Logger::Close, logger); // which keeps it alive until then
}

void
Logger::OnState(uint64_t slot, uint32_t station, const StationState& state)
{
    Station& s = m_stations[station];
    Count(slot, station);
    const bool newPhase = state.active != s.state.active || state.epoch != s.state.epoch ||
                          state.phase != s.state.phase;
    if (newPhase || slot - s.rowStart >= m_slotsPerRow)
    {
        EndRow(slot, station);
    }
    if (state.active && !s.state.active)
    {
        FollowPolicies(station);
        ++m_running;
        if (m_running == 1 && BeginHold(slot) != FOREVER)
        {
            m_link->GetClock().WakeAt(this, BeginHold(slot));
        }
    }
    else if (s.state.active && !state.active)
    {
        --m_running;
    }
    s.state = state;
}

void
Logger::EndHold(uint64_t slot)
{
    for (uint32_t n = 0; n < m_stations.size(); ++n)
    {
        Count(slot, n);
        EndRow(slot, n);
    }
}

uint64_t
Logger::BeginHold(uint64_t slot)
{
    const uint64_t horizon = m_link->GetClock().GetHorizon();
    if (m_running == 0 || horizon >= m_leastRows * m_slotsPerRow)
    {
        return FOREVER;
    }
    const uint64_t step = std::max<uint64_t>(1, horizon / m_leastRows);
    return (slot / step + 1) * step;
}

void
Logger::FollowPolicies(uint32_t station)
{
    for (const Ptr<AccessPolicy>& policy : ListStationPolicies(*m_link, station))
    {
        if (m_followed.insert(policy).second)
        {
            policy->TraceConnectWithoutContext(
                "Estimate",
                MakeBoundCallback(&Logger::OnEstimate, this, station));
        }
    }
}

void
Logger::OnEstimate(Logger* logger,
                   uint32_t station,
                   uint32_t epoch,
                   uint32_t stations,
                   const std::vector<double>& utilities)
{
    logger->BeginFiles();
    for (size_t m = 0; m < utilities.size(); ++m)
    {
        logger->m_estimates << logger->Identify(station) << ","
                            << logger->m_link->GetClock().GetSlot() << "," << epoch << ","
                            << (stations > 0 ? std::to_string(stations) : "") << "," << m << ","
                            << FormatCsvNumber(utilities[m]) << "\n";
    }
}

void
Logger::Count(uint64_t slot, uint32_t station)
{
    Station& s = m_stations[station];
    if (s.state.channel != NO_CHANNEL)
    {
        s.slotsOn[s.state.channel] += slot - s.since;
    }
    s.since = slot;
}

void
Logger::EndRow(uint64_t slot, uint32_t station)
{
    Station& s = m_stations[station];
    const double earned = m_link->GetEarned(station);
    if (s.state.active && slot > s.rowStart)
    {
        const uint64_t slots = slot - s.rowStart;
        const double reward = (earned - s.earnedAtStart) / slots;
        const auto most = std::max_element(s.slotsOn.begin(), s.slotsOn.end());
        BeginFiles();
        m_throughput << Identify(station) << "," << s.rowStart << ","
                     << FormatCsvNumber(m_link->GetClock().GetTime(s.rowStart).GetSeconds()) << ","
                     << slots << "," << s.state.epoch << "," << GetName(s.state.phase) << ","
                     << (*most > 0 ? most - s.slotsOn.begin() : NO_CHANNEL) << ","
                     << FormatCsvNumber(static_cast<double>(*most) / slots) << ","
                     << FormatCsvNumber(reward) << ","
                     << FormatCsvNumber(reward * m_link->GetTraits().bestThroughput / 1e6) << "\n";
        RequireWritten();
    }
    s.rowStart = slot;
    s.earnedAtStart = earned;
    std::fill(s.slotsOn.begin(), s.slotsOn.end(), 0);
}

std::string
Logger::Identify(uint32_t station) const
{
    return std::to_string(station) + "," + std::to_string(m_nodeIds[station]) + "," +
           FormatCsvText(m_link->GetStationLabel(station));
}

void
Logger::RequireWritten()
{
    Require(m_throughput && m_estimates, "cannot write the logs in ", m_folder);
}

void
Logger::Close()
{
    g_openFolders.erase(m_folder);
    BeginFiles();
    EndHold(m_link->GetSettledSlots());
    m_throughput.close();
    m_estimates.close();
    RequireWritten();
}

} // namespace ns3::ene
