// SPDX-License-Identifier: GPL-2.0-only

/// @file
/// What a Judge has to say about its figures. Each note follows from what the run has recorded.

#include "ene-judge.h"
#include "ene-phase-tracker.h"
#include "ene-reference-set.h"
#include "ene-text.h"

namespace ns3::ene
{

namespace
{

/// @return whether the switching delay kept the stations off the air for most of their time
bool
MostlySwitched(const std::vector<Segment>& networks)
{
    uint64_t run = 0;
    uint64_t switching = 0;
    for (const Segment& network : networks)
    {
        for (const Segment::Station& station : network.stations)
        {
            run += station.slotsRun;
            switching += station.slotsSwitching;
        }
    }
    return switching > run / 2;
}

/// @return whether each station ran in some slot of the span
bool
EveryStationRan(const Segment& span)
{
    return std::all_of(span.stations.begin(), span.stations.end(), [](const auto& station) {
        return station.slotsRun > 0;
    });
}

} // namespace

std::vector<std::string>
Judge::ListNotesOn(const JudgedSpan& span) const
{
    const Figures& f = span.figures;
    const Figures& whole = m_whole->figures;
    const bool likeWhole =
        span.nobodyRan == m_whole->nobodyRan && (f.best == 0) == (whole.best == 0);
    const std::string noEfficiency =
        std::string(likeWhole ? "" : " in the final span") + ", so there is no efficiency";
    if (span.nobodyRan)
    {
        return {"no station ran" + noEfficiency};
    }
    std::vector<std::string> notes;
    if (!span.note.empty())
    {
        // What the reference says may hold for only one of the two spans.
        const bool wholeOnly =
            f.reference == Reference::NONE && m_final.figures.reference != Reference::NONE;
        const bool finalOnly =
            f.start != whole.start && m_whole->note.find(span.note) == std::string::npos;
        notes.push_back(span.note + (wholeOnly ? " (for the whole run)" : "") +
                        (finalOnly ? " (for the final span)" : ""));
    }
    const bool followsUtilities = m_references->FollowsUtilities();
    if (m_capture && followsUtilities && f.reference == Reference::HINDSIGHT)
    {
        notes.emplace_back(
            "the reference is the best assignment of one station to each channel, but with "
            "capture, stations whose signals vary may deliver more by sharing a channel");
    }
    if (f.best == 0)
    {
        // A simulated reference knows no links, and the best leaves out absent stations.
        const bool dead = followsUtilities && EveryStationRan(m_recorders[0]->Sum(f.start, f.end));
        notes.push_back(
            (dead ? "every link is dead" : "even the best allocation delivers nothing") +
            noEfficiency);
    }
    if (!f.measured && f.welfare > f.best)
    {
        notes.emplace_back(f.exact ? "welfare exceeds the best because some stations were silent, "
                                     "while the best gives each a channel"
                                   : "welfare exceeds the best found, which is not exact and gives "
                                     "even a silent station a channel");
    }
    return notes;
}

std::vector<std::string>
Judge::ListPhaseNotes(uint64_t end) const
{
    if (!m_phases || !m_phases->HasPhases())
    {
        return {};
    }
    const auto phase = m_phases->GetLatest(end);
    if (!phase)
    {
        return {"the run ended before any exploitation phase that all stations shared, so final "
                "means its last tenth"};
    }
    if (phase->lateStarter)
    {
        return {
            "a station started after the final epoch had begun, and missed some of its learning"};
    }
    return {};
}

std::vector<std::string>
Judge::GetNotes()
{
    Update();
    std::vector<std::string> notes;
    const auto add = [&notes](const std::vector<std::string>& texts) {
        for (const std::string& text : texts)
        {
            const auto hasText = [&text](const std::string& note) {
                return note.find(text) != std::string::npos;
            };
            if (!text.empty() && std::none_of(notes.begin(), notes.end(), hasText))
            {
                notes.push_back(text);
            }
        }
    };
    const uint64_t end = m_whole->figures.end;
    add({m_suspensionNote});
    if (MostlySwitched(Sum(0, end)))
    {
        add({"the stations spent most of their time switching channels, as each move keeps them "
             "off the air for the link's SwitchingDelay"});
    }
    add(ListNotesOn(*m_whole));
    add(ListNotesOn(m_final));
    add(ListPhaseNotes(end));
    if (m_horizon != FOREVER && end < m_horizon)
    {
        add({"only " + std::to_string(end) + " of the " + std::to_string(m_horizon) +
             " slots have run"});
    }
    for (const Ptr<Recorder>& recorder : m_recorders)
    {
        add(recorder->GetTraffic().ExplainEmptyFigures());
        if (recorder->GetTraffic().GoesBeyondLink())
        {
            add({"some packets were routed from or to other networks, and the figures of traffic "
                 "leave out what they lost and waited there"});
        }
    }
    return notes;
}

std::string
Judge::GetNote()
{
    return JoinList(GetNotes(), "; ");
}

} // namespace ns3::ene
