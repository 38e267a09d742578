// SPDX-License-Identifier: GPL-2.0-only

#include "ene-utility-matrix.h"

#include <cmath>

namespace ns3::ene
{

double
ShareEvenly(uint32_t load)
{
    return load;
}

double
Collide(uint32_t load)
{
    return load <= 1 ? 1 : HUGE_VAL;
}

UtilityMatrix::UtilityMatrix(uint32_t stations, uint32_t channels)
    : m_stations(stations),
      m_channels(channels)
{
    Require(stations >= 1 && stations <= MAX_STATIONS,
            "the number of stations must be 1 to ",
            MAX_STATIONS,
            ", not ",
            stations);
    Require(channels >= 1 && channels <= MAX_CHANNELS,
            "the number of channels must be 1 to ",
            MAX_CHANNELS,
            ", not ",
            channels);
    m_values.resize(size_t{stations} * channels);
}

UtilityMatrix::UtilityMatrix(const std::vector<std::vector<double>>& rows)
    : UtilityMatrix(rows.size(), rows.empty() ? 0 : rows[0].size())
{
    for (uint32_t n = 0; n < m_stations; ++n)
    {
        Require(rows[n].size() == m_channels,
                "station ",
                n,
                " has ",
                rows[n].size(),
                " utilities but station 0 has ",
                m_channels);
        for (uint32_t m = 0; m < m_channels; ++m)
        {
            Set(n, m, rows[n][m]);
        }
    }
}

void
UtilityMatrix::Set(uint32_t station, uint32_t channel, double utility)
{
    Require(station < m_stations && channel < m_channels,
            "the utility matrix has no station ",
            station,
            " on channel ",
            channel);
    Require(utility >= 0 && utility <= 1,
            "the utility of station ",
            station,
            " on channel ",
            channel,
            " must be in [0, 1], not ",
            utility);
    m_values[station * m_channels + channel] = utility + 0.0; // turns -0 into 0
    m_fingerprint = 0;
}

void
UtilityMatrix::SetSharingRule(SharingRule rule)
{
    const auto getCost = [rule](uint32_t load) {
        return load > 0 ? load * std::log(rule(load)) : 0;
    };
    Require(rule(1) == 1, "a sharing rule must give a lone station its whole utility");
    for (uint32_t load = 2; load <= m_stations && rule != &Collide; ++load)
    {
        const double bend = getCost(load) - 2 * getCost(load - 1) + getCost(load - 2);
        const bool grows = rule(load) >= load && rule(load) >= rule(load - 1);
        const bool convex = std::isfinite(bend) && bend >= 0;
        Require(grows && convex,
                "the optimum cannot be found for this sharing rule, because of its value at load ",
                load);
    }
    m_sharingRule = rule;
}

UtilityMatrix
UtilityMatrix::Select(const std::vector<uint32_t>& stations) const
{
    UtilityMatrix selection(stations.size(), m_channels);
    selection.m_sharingRule = m_sharingRule;
    for (uint32_t n = 0; n < stations.size(); ++n)
    {
        Require(stations[n] < m_stations, "the utility matrix has no station ", stations[n]);
        for (uint32_t m = 0; m < m_channels; ++m)
        {
            selection.Set(n, m, Get(stations[n], m));
        }
    }
    return selection;
}

std::string
UtilityMatrix::GetStationLabel(uint32_t station) const
{
    return m_stationLabels.empty() ? std::to_string(station) : m_stationLabels.at(station);
}

std::string
UtilityMatrix::GetChannelLabel(uint32_t channel) const
{
    return m_channelLabels.empty() ? "channel " + std::to_string(channel)
                                   : m_channelLabels.at(channel);
}

void
UtilityMatrix::SetLabels(std::vector<std::string> stations, std::vector<std::string> channels)
{
    Require(stations.empty() || stations.size() == m_stations,
            stations.size(),
            " labels for ",
            m_stations,
            " stations");
    Require(channels.empty() || channels.size() == m_channels,
            channels.size(),
            " labels for ",
            m_channels,
            " channels");
    m_stationLabels = std::move(stations);
    m_channelLabels = std::move(channels);
}

} // namespace ns3::ene
