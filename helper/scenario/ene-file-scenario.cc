// SPDX-License-Identifier: GPL-2.0-only

#include "ene-file-scenario.h"

#include "ns3/log.h"
#include "ns3/simulator.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneFileScenario");

FileScenario::FileScenario(std::shared_ptr<const UtilityTrace> trace)
    : m_trace(std::move(trace))
{
}

void
FileScenario::Build(World& world)
{
    FitToSlots(world.GetSlots());
    Play(world.InstallTable(DrawStations(world)), 0);
}

UtilityMatrix
FileScenario::DrawStations(World& world)
{
    const UtilityMatrix& all = m_trace->first;
    std::vector<uint32_t> drawn;
    std::vector<std::string> stations;
    for (uint32_t n = 0; n < all.GetNStations(); ++n)
    {
        // All sets are equally likely if each has the chance of those wanted over those left.
        const bool taken = PickAny(all.GetNStations() - n, world.GetRandom()) <
                           world.GetNStations() - drawn.size();
        m_places.push_back(taken ? std::optional<uint32_t>(drawn.size()) : std::nullopt);
        if (taken)
        {
            NS_LOG_INFO("draws the station " << all.GetStationLabel(n));
            drawn.push_back(n);
            stations.push_back(all.GetStationLabel(n));
        }
    }
    std::vector<std::string> channels(all.GetNChannels());
    for (uint32_t m = 0; m < channels.size(); ++m)
    {
        channels[m] = all.GetChannelLabel(m);
    }
    UtilityMatrix table = all.Select(drawn);
    table.SetLabels(stations, channels);
    return table;
}

void
FileScenario::FitToSlots(uint64_t slots)
{
    struct History
    {
        uint64_t nearest{0};          // The boundary that is nearest to the last change
        bool crowded{false};          // Some sample lies between two changes with one such boundary
        double utility{0};            // Since the last change
        std::optional<uint64_t> slot; // In which the last change lies
        double mean{0};               // Of that slot
    };

    std::map<std::pair<uint32_t, uint32_t>, History> links;
    for (const UtilityChange& change : m_trace->changes)
    {
        History& link = links[{change.station, change.channel}];
        const uint64_t nearest = std::llround(change.part * slots);
        link.crowded |= nearest == link.nearest || nearest == slots;
        link.nearest = nearest;
        link.utility = m_trace->first.Get(change.station, change.channel);
    }
    m_steps.clear();
    for (const UtilityChange& change : m_trace->changes)
    {
        History& link = links[{change.station, change.channel}];
        const double time = change.part * slots;
        if (!link.crowded)
        {
            m_steps.push_back({static_cast<uint64_t>(std::llround(time)), change});
            continue;
        }
        const auto slot = static_cast<uint64_t>(time);
        link.mean = (link.slot == slot ? link.mean : link.utility) +
                    (change.utility - link.utility) * (slot + 1 - time);
        link.slot = slot;
        link.utility = change.utility;
        m_steps.push_back({slot, change});
        m_steps.back().change.utility = std::clamp(link.mean, 0.0, 1.0);
        m_steps.push_back({slot + 1, change});
    }
    // Of several steps of a station and channel in one slot, the last prevails.
    std::stable_sort(m_steps.begin(), m_steps.end(), [](const Step& a, const Step& b) {
        return a.slot < b.slot;
    });
}

void
FileScenario::Play(Ptr<Link> link, size_t step)
{
    const SlotClock& clock = link->GetClock();
    UtilityMatrix table = link->GetUtilities();
    for (; step < m_steps.size() && m_steps[step].slot <= clock.GetNextSlot(); ++step)
    {
        const UtilityChange& next = m_steps[step].change;
        if (const auto place = m_places[next.station])
        {
            table.Set(*place, next.channel, next.utility);
        }
    }
    link->SetUtilities(table);
    if (step < m_steps.size())
    {
        Simulator::Schedule(clock.GetTime(m_steps[step].slot) - Simulator::Now(),
                            &FileScenario::Play,
                            this,
                            link,
                            step);
    }
}

} // namespace ns3::ene
