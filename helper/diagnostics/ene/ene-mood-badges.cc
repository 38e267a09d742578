// SPDX-License-Identifier: GPL-2.0-only

#include "ene-mood-badges.h"

namespace ns3::ene
{

MoodBadges::MoodBadges(const Diagnostic::Scene& scene, const Diagnostic::Repaint& repaint)
    : m_stations(scene.links[0]->GetNStations())
{
    for (const Diagnostic::Watched& watched : scene.stations)
    {
        Station* station = &m_stations[watched.station];
        watched.policy->TraceConnectWithoutContext(
            "Estimate",
            Callback<void, uint32_t, uint32_t, const std::vector<double>&>(
                [station, repaint](uint32_t, uint32_t stations, const std::vector<double>&) {
                    *station = {false, stations};
                    repaint(true);
                }));
        watched.policy->TraceConnectWithoutContext(
            "Block",
            Callback<void, uint32_t, uint32_t, bool>(
                [station, repaint](uint32_t, uint32_t, bool content) {
                    const bool staysContent = content && station->content == true;
                    station->content = content;
                    if (!staysContent)
                    {
                        repaint(false);
                    }
                }));
    }
}

StationBadges::Badge
MoodBadges::GetBadge(uint32_t station, const StationState& state) const
{
    const auto& [content, estimate] = m_stations[station];
    Badge badge;
    if (state.phase == Phase::NEGOTIATE && content.has_value())
    {
        badge.phase = *content ? "Content" : "Discontent";
        badge.pale = !*content;
    }
    if (estimate > 0 && state.phase != Phase::ESTIMATE && state.active)
    {
        badge.remark = "N=" + std::to_string(estimate);
    }
    return badge;
}

} // namespace ns3::ene
