// SPDX-License-Identifier: GPL-2.0-only

#include "ene-epoch-observer.h"

#include "ene-diagnosis.h"

#include <algorithm>
#include <utility>

namespace ns3::ene
{

namespace
{

constexpr double SAME_WELFARE = 1e-9; //!< Allocations that differ by less are equally good

/// @return the root mean square of the differences; NaN if there are none
double
GetUtilityError(const std::vector<std::vector<double>>& estimates, const UtilityMatrix& truth)
{
    double squares = 0;
    double count = 0;
    for (uint32_t n = 0; n < truth.GetNStations(); ++n)
    {
        for (uint32_t m = 0; m < estimates[n].size(); ++m)
        {
            squares += std::pow(estimates[n][m] - truth.Get(n, m), 2);
            ++count;
        }
    }
    return count > 0 ? std::sqrt(squares / count) : NAN;
}

} // namespace

EpochObserver::EpochObserver(const Diagnostic::Scene& scene)
    : m_judge(scene.judge),
      m_links(scene.links),
      m_keepsSnapshots(scene.explained)
{
    m_judged = m_links.size() == 1 && m_links[0]->GetTraits().sharesFollowUtilities &&
               !m_links[0]->HasCollisions();
    m_truth = m_judged ? m_links[0]->GetTruth() : UtilityMatrix();
    std::vector<size_t> firsts; // the place in m_stations of each network's first station
    for (uint32_t network = 0; network < m_links.size(); ++network)
    {
        const size_t first = m_stations.size();
        firsts.push_back(first);
        m_running.push_back(0);
        m_loads.emplace_back(m_links[network]->GetNChannels());
        for (uint32_t n = 0; n < m_links[network]->GetNStations(); ++n)
        {
            m_stations.push_back({network, n});
        }
        m_links[network]->TraceConnectWithoutContext(
            "State",
            Callback<void, uint64_t, uint32_t, const StationState&>(
                [this, first](uint64_t slot, uint32_t n, const StationState& state) {
                    OnState(slot, first + n, state);
                }));
    }
    for (const auto& [network, station, policy] : scene.stations)
    {
        Watch(firsts[network] + station, *policy);
    }
}

void
EpochObserver::Watch(size_t station, AccessPolicy& policy)
{
    m_stations[station].runsEne = true;
    policy.TraceConnectWithoutContext(
        "Estimate",
        Callback<void, uint32_t, uint32_t, const std::vector<double>&>(
            [this,
             station](uint32_t epoch, uint32_t stations, const std::vector<double>& utilities) {
                OnEstimate(station, epoch, stations, utilities);
            }));
    policy.TraceConnectWithoutContext(
        "Block",
        Callback<void, uint32_t, uint32_t, bool>(
            [this, station](uint32_t channel, uint32_t load, bool content) {
                OnBlock(station, channel, load, content);
            }));
}

void
EpochObserver::Advance(uint64_t slot)
{
    if (slot > m_slot)
    {
        CountBlock();
        m_slot = slot;
        TakeSnapshot(slot);
    }
}

void
EpochObserver::OnState(uint64_t slot, size_t station, const StationState& state)
{
    Advance(slot);
    CountBlock(); // all holds of a slot end before any station retunes
    Station& s = m_stations[station];
    const StationState before = s.state;
    s.state = state;
    if (state.active != before.active)
    {
        m_running[s.network] += state.active ? 1 : -1;
    }
    m_moved |= before.channel != state.channel;
    if (before.channel != NO_CHANNEL)
    {
        --m_loads[s.network][before.channel];
    }
    if (state.channel != NO_CHANNEL)
    {
        ++m_loads[s.network][state.channel];
    }
    const bool movedOn = state.phase != before.phase || state.epoch != before.epoch;
    if (s.runsEne && state.phase != Phase::NONE && movedOn)
    {
        EnterPhase(slot, station);
    }
}

size_t
EpochObserver::FindEpoch(uint64_t slot, uint32_t network, uint32_t number)
{
    // The schedule begins anew once all stations have left.
    const uint64_t scheduleStart = m_links.size() == 1 ? m_links[network]->GetBusySince() : 0;
    const auto [entry, isNew] = m_places.try_emplace({scheduleStart, number}, m_epochs.size());
    if (isNew)
    {
        if (!m_epochs.empty())
        {
            m_epochs.back().end = slot;
            Mark(slot);
        }
        Epoch& epoch = m_epochs.emplace_back();
        epoch.result.epoch = number;
        epoch.result.firstSlot = slot;
        epoch.earnedBefore = SumEarned();
        epoch.estimates.resize(m_stations.size());
        m_phase = Phase::ESTIMATE;
        m_step = 1;
    }
    return entry->second;
}

void
EpochObserver::EnterPhase(uint64_t slot, size_t station)
{
    Station& s = m_stations[station];
    s.epoch = FindEpoch(slot, s.network, s.state.epoch);
    s.content = false;
    s.misjudged = false;
    EpochResult& result = m_epochs[s.epoch].result;
    auto& start =
        s.state.phase == Phase::NEGOTIATE ? result.negotiationSlot : result.exploitationSlot;
    const bool inLatestEpoch = s.epoch + 1 == m_epochs.size();
    if (s.state.phase != Phase::ESTIMATE && !start && inLatestEpoch)
    {
        start = slot;
        Mark(slot);
        m_phase = s.state.phase;
        m_step = 1;
        m_settled = false;
    }
    if (s.state.phase == Phase::EXPLOIT)
    {
        result.votes.resize(m_stations.size(), NO_CHANNEL);
        result.votes[station] = std::max(s.state.channel, s.state.retuningTo);
    }
}

void
EpochObserver::OnEstimate(size_t station,
                          uint32_t epochNumber,
                          uint32_t stations,
                          const std::vector<double>& utilities)
{
    const uint32_t network = m_stations[station].network;
    const uint64_t slot = m_links[network]->GetClock().GetSlot();
    Advance(slot);
    Epoch& epoch = m_epochs[FindEpoch(slot, network, epochNumber)];
    if (!epoch.estimates[station].empty() || epoch.blocks > 0) // it has missed the estimation
    {
        return;
    }
    // It counts itself, even if it only begins in this slot.
    const uint64_t running = m_running[network] + (m_stations[station].state.active ? 0 : 1);
    epoch.result.stations = running;
    epoch.result.stationsEstimates.resize(m_stations.size(), NO_CHANNEL);
    epoch.result.stationsEstimates[station] = stations;
    epoch.estimates[station] = utilities;
    ++epoch.estimators;
    if (stations == running)
    {
        ++epoch.rightEstimators;
    }
}

void
EpochObserver::OnBlock(size_t station, uint32_t channel, uint32_t load, bool content)
{
    Station& s = m_stations[station];
    Advance(m_links[s.network]->GetClock().GetSlot());
    s.content = content;
    s.misjudged = load != m_loads[s.network][channel];
    m_blockEpoch = s.epoch;
}

void
EpochObserver::CountBlock()
{
    if (!m_blockEpoch)
    {
        return;
    }
    Epoch& epoch = m_epochs[*m_blockEpoch];
    m_blockEpoch.reset();

    bool misjudged = false;
    bool settled = true;
    double welfare = 0;
    for (const Station& s : m_stations)
    {
        if (s.runsEne && s.state.phase == Phase::NEGOTIATE)
        {
            misjudged |= s.misjudged;
            settled &= s.content;
        }
        if (const int32_t m = s.state.channel; m != NO_CHANNEL && !m_truth.IsEmpty())
        {
            welfare += m_truth.Get(s.number, m) / m_truth.GetSharingRule()(m_loads[0][m]);
        }
    }
    ++epoch.blocks;
    if (misjudged)
    {
        ++epoch.misjudged;
    }
    if (settled)
    {
        ++epoch.allContent;
    }
    if (settled && !m_settled)
    {
        ++epoch.settlements;
    }
    if (!settled && m_settled && !m_moved)
    {
        ++epoch.falseAlarms;
    }
    m_settled = settled;
    m_moved = false;
    if (!(welfare <= epoch.topWelfare + SAME_WELFARE))
    {
        epoch.topWelfare = welfare;
        epoch.topBlocks = 0;
    }
    if (welfare >= epoch.topWelfare - SAME_WELFARE)
    {
        ++epoch.topBlocks;
    }
}

double
EpochObserver::SumEarned() const
{
    double sum = 0;
    for (const Station& s : m_stations)
    {
        sum += m_links[s.network]->GetEarned(s.number);
    }
    return sum;
}

void
EpochObserver::TakeSnapshot(uint64_t slot)
{
    if (!m_keepsSnapshots || m_epochs.empty())
    {
        return;
    }
    // The latest is always kept, but one that follows too closely on the one before it is replaced.
    std::vector<Snapshot>& kept = m_epochs.back().snapshots[m_phase];
    if (kept.size() >= 2 && slot - kept[kept.size() - 2].end <= m_step)
    {
        kept.pop_back();
    }
    Snapshot& snapshot = kept.emplace_back(Snapshot{slot, {}, {}, SumEarned()});
    for (const Station& s : m_stations)
    {
        snapshot.channels.push_back(s.state.channel);
        snapshot.discontent.push_back(s.runsEne && !s.content);
    }
    // When there are too many, it doubles the step and thins them out.
    constexpr size_t MOST = 240;
    if (kept.size() > MOST)
    {
        m_step = 2 * std::max(m_step, (slot - kept[0].end) / MOST);
        size_t count = 1;
        for (size_t i = 1; i < kept.size(); ++i)
        {
            if (i + 1 == kept.size() || kept[i + 1].end - kept[count - 1].end > m_step)
            {
                std::swap(kept[count], kept[i]);
                ++count;
            }
        }
        kept.resize(count);
    }
}

void
EpochObserver::Mark(uint64_t slot)
{
    if (m_judged)
    {
        m_judge->GetMeter()->Mark(slot);
    }
}

void
EpochObserver::Close()
{
    if (!m_epochs.empty())
    {
        const uint64_t end = m_judge->GetWholeRun().end;
        m_slot = std::min(m_slot, end - 1); // so that a block which ends with the run is counted
        Advance(end);
        m_epochs.back().end = end;
    }
    m_links.clear();
}

std::optional<Figures>
EpochObserver::JudgeNegotiation(const Epoch& epoch)
{
    const auto start = epoch.result.negotiationSlot;
    const uint64_t end = epoch.result.exploitationSlot.value_or(epoch.end);
    return m_judged && start && *start < end ? std::optional(m_judge->GetSpan(*start, end))
                                             : std::nullopt;
}

std::vector<EpochResult>
EpochObserver::GetResults()
{
    std::vector<EpochResult> results;
    for (const Epoch& epoch : m_epochs)
    {
        EpochResult& r = results.emplace_back(epoch.result);
        r.censusRight = epoch.estimators > 0 ? 1.0 * epoch.rightEstimators / epoch.estimators : NAN;
        const double blocks = epoch.blocks > 0 ? epoch.blocks : NAN;
        if (epoch.blocks > 0)
        {
            r.blocks = epoch.blocks;
            r.settlements = epoch.settlements;
            r.falseAlarms = epoch.falseAlarms;
        }
        r.loadsMisjudged = epoch.misjudged / blocks;
        r.allContent = epoch.allContent / blocks;
        if (const auto negotiation = JudgeNegotiation(epoch))
        {
            const UtilityMatrix truth = m_judge->GetUtilities(*negotiation);
            r.utilityError = GetUtilityError(epoch.estimates, truth);
            if (negotiation->reference == Reference::FIXED && !truth.IsEmpty() && truth == m_truth)
            {
                const bool reachedBest = epoch.topWelfare >= negotiation->best - SAME_WELFARE;
                r.inBest = (reachedBest ? epoch.topBlocks : 0) / blocks;
            }
        }
        if (m_judged && r.exploitationSlot && *r.exploitationSlot < epoch.end)
        {
            r.efficiency = m_judge->GetSpan(*r.exploitationSlot, epoch.end).efficiency;
        }
        r.failure = m_judged ? FindFailure(r) : "";
    }
    return results;
}

const std::vector<EpochObserver::Epoch>&
EpochObserver::GetEpochs() const
{
    return m_epochs;
}

} // namespace ns3::ene
