// SPDX-License-Identifier: GPL-2.0-only

#include "ene-judge.h"

#include "ene-observed-reference.h"
#include "ene-phase-tracker.h"
#include "ene-text.h"

#include "ns3/ene-metrics.h"
#include "ns3/log.h"
#include "ns3/simulator.h"

#include <numeric>
#include <utility>

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneJudge");

namespace
{

/// @return the first slot of the last tenth of a run that ends at @p end
uint64_t
GetLastTenth(uint64_t end)
{
    return end - (end + 9) / 10;
}

void
RequireRising(const std::vector<uint64_t>& points)
{
    Require(std::adjacent_find(points.begin(), points.end(), std::greater_equal<>()) ==
                    points.end() &&
                (points.empty() || points[0] > 0),
            "the points of a time series must be rising, and above 0");
}

/// @return up to @p count rising slots that end at @p slots, at the @p position of even fractions
template <typename Position>
std::vector<uint64_t>
Space(uint64_t slots, uint32_t count, Position position)
{
    std::vector<uint64_t> points;
    for (uint32_t i = 1; i < count; ++i)
    {
        points.push_back(
            std::clamp<uint64_t>(std::llround(position(static_cast<double>(i) / count)), 1, slots));
    }
    points.push_back(slots);
    points.erase(std::unique(points.begin(), points.end()), points.end());
    return points;
}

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

std::vector<uint64_t>
Judge::SpaceEvenly(uint64_t slots, uint32_t count)
{
    return Space(slots, count, [slots](double part) { return slots * part; });
}

std::vector<uint64_t>
Judge::SpaceLogarithmically(uint64_t slots, uint32_t count)
{
    return Space(slots, count, [slots](double part) { return std::pow(slots, part); });
}

const char*
GetName(Reference reference)
{
    constexpr const char* NAMES[] = {"none", "fixed", "tracking", "hindsight"};
    return NAMES[static_cast<int>(reference)];
}

Judge::Judge(const std::vector<Ptr<Link>>& links)
{
    Require(!links.empty(), "there is no link to judge");
    for (const Ptr<Link>& link : links)
    {
        Require(link && link->GetNStations() > 0, "the link has no stations to judge");
        Require(!link->GetClock().HasStarted(),
                "a station has started: attach the judge or the report before Simulator::Run");
    }
    m_link = links[0];
    // Before the recorders' own, as nodes may be gone by then and must not be asked where they are.
    Simulator::ScheduleDestroy(&Judge::Close, Ptr<Judge>(this));
    m_recorders.push_back(Recorder::Attach(m_link, [this] { Begin(); }));
    for (size_t i = 1; i < links.size(); ++i)
    {
        m_recorders.push_back(Recorder::Attach(links[i]));
    }
    m_meter = Create<Meter>(m_recorders[0]);
    m_link->TraceConnectWithoutContext(
        "Utilities",
        Callback<void, uint64_t, const UtilityMatrix&>(
            [this](uint64_t, const UtilityMatrix&) { SetTruth(m_link->GetTruth()); }));
}

Judge::~Judge() = default;

Ptr<Judge>
Judge::Attach(Ptr<Link> link, uint32_t points)
{
    Ptr<Judge> judge(new Judge({link}), false);
    judge->m_evenPoints = points;
    return judge;
}

Ptr<Judge>
Judge::Attach(Ptr<Link> link,
              const UtilityMatrix& truth,
              std::vector<uint64_t> points,
              const std::optional<Optimum>& optimum)
{
    RequireRising(points);
    Ptr<Judge> judge(new Judge({link}), false);
    // A table of delivery probabilities stands for the utilities that it gives.
    const bool table = link->ApplySharing(truth) == link->GetUtilities();
    if (!truth.IsEmpty())
    {
        judge->SetTruth(table ? link->GetTruth() : truth);
    }
    judge->m_optimum = judge->m_truth == truth ? optimum : std::nullopt;
    judge->m_points = std::move(points);
    return judge;
}

Ptr<Judge>
Judge::AttachWithReference(const std::vector<Ptr<Link>>& links,
                           std::vector<uint64_t> points,
                           std::unique_ptr<ReferenceModel> reference)
{
    Require(reference != nullptr, "there is no reference to judge against");
    RequireRising(points);
    Ptr<Judge> judge(new Judge(links), false);
    judge->m_points = std::move(points);
    judge->m_references.push_back(std::move(reference));
    judge->m_choosesReference = false;
    return judge;
}

void
Judge::Begin()
{
    m_begun = true;
    m_horizon = m_link->GetClock().GetHorizon();
    const Ptr<Recorder> recorder = m_recorders[0];
    const UtilityMatrix truth =
        m_link->ApplySharing(m_truth.IsEmpty() ? m_link->GetTruth() : m_truth);
    m_optimum =
        truth == m_truth ? m_optimum : std::nullopt; // it was found for another sharing rule
    m_capture = m_link->HasCapture();
    if (truth.GetFingerprint() != 0)
    {
        m_link->Validate();
        m_link->RequireSameWorld(truth);
    }
    if (m_choosesReference && m_link->SharesEvenly())
    {
        m_history = std::make_unique<TruthHistory>(*m_link, recorder);
        auto table =
            std::make_unique<TableReference>(*m_link, recorder, *m_history, truth, m_optimum);
        m_table = table.get();
        m_history->Declare(0, truth, !m_link->GetUtilities().IsEmpty());
        m_references.push_back(std::move(table));
        m_references.push_back(std::make_unique<ObservedReference>(recorder, *m_history, *m_table));
    }
    m_references.push_back(
        std::make_unique<NoReference>("these stations need not get utility / load, so there is no "
                                      "efficiency: a study can simulate the "
                                      "fixed allocations for one"));
    m_phases = m_choosesReference ? std::make_unique<PhaseTracker>(recorder) : nullptr;
    if (m_evenPoints && m_horizon != FOREVER)
    {
        m_points = SpaceEvenly(m_horizon, *std::exchange(m_evenPoints, std::nullopt));
    }
    for (const Ptr<Recorder>& each : m_recorders)
    {
        const uint64_t lastTenth = m_horizon != FOREVER ? GetLastTenth(m_horizon) : 0;
        each->Pin(lastTenth);
        each->KeepDelaysAt(lastTenth);
        for (const uint64_t point : m_points)
        {
            each->Pin(point);
        }
    }
}

void
Judge::Close()
{
    m_link = nullptr;
    if (m_history)
    {
        m_history->ForgetNodes();
    }
    m_recorders[0]->Close(); // the only one that calls back
}

uint64_t
Judge::GetNextSlot() const
{
    Require(m_link != nullptr, "the simulation is over");
    return m_begun ? std::min(m_link->GetClock().GetNextSlot(), m_horizon) : 0;
}

void
Judge::SetTruth(const UtilityMatrix& truth)
{
    const uint64_t slot = GetNextSlot();
    m_link->RequireShape(truth);
    if (!m_suspended.empty())
    {
        m_suspended.back().second = std::min(m_suspended.back().second, slot);
    }
    if (!m_table)
    {
        m_truth = truth;
        m_optimum.reset();
        return;
    }
    m_history->Declare(slot, truth, !m_link->GetUtilities().IsEmpty());
    // The table's ledger cannot look back from the slot of a change to the one that is under way.
    slot > m_link->GetSettledSlots() ? void(Flush()) : m_recorders[0]->CatchUp();
    m_table->SetTruth(*m_link, slot, m_link->ApplySharing(truth));
}

void
Judge::SetHindsight(const UtilityRecord& record, double scale)
{
    Require(m_link && !m_begun, "move SetHindsight before Simulator::Run");
    m_link->RequireShape(record.GetMeans(0, 1));
    Require(m_link->SharesEvenly(),
            "these stations need not get utility / load, so utilities cannot judge them");
    Require(scale >= 0 && std::isfinite(scale), "the scale of a reference cannot be ", scale);
    m_references.insert(m_references.begin(),
                        std::make_unique<SurveyReference>(m_recorders[0], record, scale));
}

void
Judge::SuspendTruth(const std::string& reason)
{
    const uint64_t slot = GetNextSlot();
    if (m_suspended.empty() || m_suspended.back().second != FOREVER)
    {
        m_suspended.emplace_back(slot, FOREVER);
        m_suspensionNote +=
            (m_suspensionNote.empty() ? "not reported from slot " : "; from slot ") +
            std::to_string(slot) + ": " + reason;
    }
}

uint64_t
Judge::Flush()
{
    uint64_t end = FOREVER;
    for (const Ptr<Recorder>& recorder : m_recorders)
    {
        end = std::min(end, recorder->Flush());
    }
    return end;
}

std::vector<Segment>
Judge::Sum(uint64_t start, uint64_t end) const
{
    std::vector<Segment> networks(m_recorders.size());
    for (size_t i = 0; i < networks.size(); ++i)
    {
        networks[i] = m_recorders[i]->Sum(start, end);
    }
    return networks;
}

ReferenceModel&
Judge::ChooseReference(const Segment& span) const
{
    return **std::find_if(m_references.begin(), m_references.end(), [&span](const auto& reference) {
        return reference->Covers(span);
    });
}

Judge::JudgedSpan
Judge::JudgeSpan(const std::vector<Segment>& span, SpanRole role)
{
    const Measurement measured = MeasureSegments(span);
    const uint64_t slots = measured.end - measured.start;
    Figures f{measured.start, measured.end, NAN, NAN, NAN, NAN, false, NAN, NAN, NAN, {}, {}};
    f.allocation = measured.allocation;
    if (slots == 0 || std::any_of(m_suspended.begin(), m_suspended.end(), [&f](const auto& gap) {
            return std::max(gap.first, f.start) < std::min(gap.second, f.end);
        }))
    {
        f.shares.assign(measured.shares.size(), NAN);
        return {f, "", slots == 0};
    }

    const WelfareRange range = ChooseReference(span[0]).GetRange(span[0], role);
    f.reference = range.kind;
    f.best = range.best;
    f.worst = range.worst;
    f.bound = range.sampled ? NAN : range.bound; // the optimum of samples proves nothing
    f.exact = range.proven && !range.sampled;
    f.measured = range.expectedShares.empty();
    f.shares = f.measured ? measured.shares : range.expectedShares;
    f.welfare =
        f.measured ? measured.welfare : std::accumulate(f.shares.begin(), f.shares.end(), 0.0);
    const std::vector<double> rates = PerSlotRun(f.shares, measured.slotsRun, slots);
    f.jain = f.welfare > 0 ? GetJainIndex(rates) : NAN;
    if (std::abs(f.welfare - f.best) <= range.rounding * f.best)
    {
        f.welfare = f.best;
    }
    f.efficiency = GetEfficiency(f.welfare, f.best, range.distinct ? f.worst : f.best);
    f.regret = slots * (f.best - f.welfare);
    if (range.proven && range.kind != Reference::HINDSIGHT)
    {
        f.regret = std::max(0.0, f.regret);
    }
    std::string note = range.note;
    if (range.distinct && f.best > 0 && !AreDistinct(f.best, f.worst))
    {
        AddToList(note,
                  "; ",
                  "best and worst differ by no more than 2%, so efficiency is welfare / best");
    }
    return {f, note, rates.empty()};
}

void
Judge::Update()
{
    const uint64_t end = Flush();
    const auto phase = m_phases ? m_phases->GetLatest(end) : std::nullopt;
    const uint64_t finalStart =
        phase ? phase->start : m_recorders[0]->FindMark(GetLastTenth(end), end);
    const uint64_t finalEnd = phase ? phase->end : end;
    if (m_whole && m_whole->figures.end == end && m_final.figures.start == finalStart &&
        m_final.figures.end == finalEnd)
    {
        return;
    }
    m_whole = JudgeSpan(Sum(0, end), SpanRole::WHOLE_RUN);
    m_final = JudgeSpan(Sum(finalStart, finalEnd), SpanRole::FINAL);
    NS_LOG_INFO("judges " << end << " slots against the reference "
                          << GetName(m_whole->figures.reference));
}

Ptr<Meter>
Judge::GetMeter() const
{
    return m_meter;
}

Figures
Judge::GetWholeRun()
{
    Update();
    return m_whole->figures;
}

Figures
Judge::GetFinal()
{
    Update();
    return m_final.figures;
}

Figures
Judge::GetSpan(uint64_t start, uint64_t end)
{
    Flush();
    Require(m_recorders.size() == 1 && start <= end && m_recorders[0]->HasMark(start) &&
                m_recorders[0]->HasMark(end),
            "the judge has no span from slot ",
            start,
            " to ",
            end,
            ": mark both with its meter before they pass");
    return JudgeSpan(Sum(start, end), SpanRole::FINAL).figures;
}

std::vector<SeriesPoint>
Judge::GetSeries()
{
    const Figures whole = GetWholeRun();
    std::vector<SeriesPoint> series;
    std::vector<Segment> soFar(m_recorders.size());
    for (uint64_t point : m_evenPoints ? m_recorders[0]->GetGrid(whole.end) : m_points)
    {
        if (point > whole.end)
        {
            break;
        }
        const std::vector<Segment> recent = Sum(soFar[0].end, point);
        for (size_t i = 0; i < recent.size(); ++i)
        {
            soFar[i].Append(recent[i]);
        }
        const Figures total =
            point == whole.end ? whole : JudgeSpan(soFar, SpanRole::SERIES).figures;
        series.push_back(
            {JudgeSpan(recent, SpanRole::SERIES).figures, total.efficiency, total.regret});
    }
    return series;
}

void
Judge::RequireSpan(const Figures& figures)
{
    Flush();
    Require(figures.start <= figures.end && m_recorders[0]->HasMark(figures.start) &&
                m_recorders[0]->HasMark(figures.end),
            "these figures are not this judge's latest");
}

Measurement
Judge::Measure(const Figures& figures)
{
    RequireSpan(figures);
    return MeasureSegments(Sum(figures.start, figures.end));
}

UtilityMatrix
Judge::GetUtilities(const Figures& figures)
{
    if (figures.reference == Reference::NONE)
    {
        return {};
    }
    RequireSpan(figures);
    const Segment span = m_recorders[0]->Sum(figures.start, figures.end);
    return ChooseReference(span).GetUtilities(span);
}

Baselines
Judge::GetBaselines()
{
    const Figures last = GetFinal();
    const Segment span = m_recorders[0]->Sum(last.start, last.end);
    return last.reference == Reference::NONE ? Baselines()
                                             : ChooseReference(span).GetBaselines(span);
}

std::string
Judge::GetNote()
{
    Update();
    std::string note = m_suspensionNote;
    const auto addIf = [&note](bool condition, const std::string& text) {
        AddToList(note, "; ", condition && note.find(text) == std::string::npos ? text : "");
    };
    const Figures& whole = m_whole->figures;
    addIf(MostlySwitched(Sum(0, whole.end)),
          "the stations spent most of their time switching channels, as each move keeps them off "
          "the air for the link's SwitchingDelay");
    for (const auto& [f, remark, nobodyRan] : {*m_whole, m_final})
    {
        const bool likeWhole =
            nobodyRan == m_whole->nobodyRan && (f.best == 0) == (whole.best == 0);
        const std::string where = likeWhole ? "" : " in the final span";
        addIf(nobodyRan, "no station ran" + where + ", so there is no efficiency");
        // A remark may hold for only one of the two spans.
        const bool wholeOnly =
            f.reference == Reference::NONE && m_final.figures.reference != Reference::NONE;
        const bool finalOnly = note.find(remark) == std::string::npos && f.start != whole.start;
        addIf(!nobodyRan && !remark.empty(),
              remark + (wholeOnly ? " (for the whole run)" : "") +
                  (finalOnly ? " (for the final span)" : ""));
        addIf(m_capture && m_table && f.reference == Reference::HINDSIGHT,
              "the reference is the best assignment of one station to each channel, but with "
              "capture, stations whose signals vary may deliver more by sharing a channel");
        if (!nobodyRan && f.best == 0)
        {
            // A simulated reference knows no links, and the best leaves out absent stations.
            const bool dead = m_table && EveryStationRan(m_recorders[0]->Sum(f.start, f.end));
            addIf(true,
                  (dead ? "every link is dead" : "even the best allocation delivers nothing") +
                      where + ", so there is no efficiency");
        }
        addIf(!f.measured && f.welfare > f.best,
              f.exact ? "welfare exceeds the best because some stations were silent, while the "
                        "best gives each a channel"
                      : "welfare exceeds the best found, which is not exact and gives even a "
                        "silent station a channel");
    }
    const auto phase = m_phases ? m_phases->GetLatest(whole.end) : std::nullopt;
    addIf(m_phases && m_phases->HasPhases() && !phase,
          "the run ended before any exploitation phase that all stations shared, so final means "
          "its last tenth");
    addIf(phase && phase->lateStarter,
          "a station started after the final epoch had begun, and missed some of its learning");
    addIf(m_horizon != FOREVER && whole.end < m_horizon,
          "only " + std::to_string(whole.end) + " of the " + std::to_string(m_horizon) +
              " slots have run");
    for (const Ptr<Recorder>& recorder : m_recorders)
    {
        for (const std::string& text : recorder->GetTraffic().ExplainEmptyFigures())
        {
            addIf(true, text);
        }
        addIf(recorder->GetTraffic().GoesBeyondLink(),
              "some packets were routed from or to other networks, and the figures of traffic "
              "leave out what they lost and waited there");
    }
    return note;
}

} // namespace ns3::ene
