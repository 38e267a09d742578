// SPDX-License-Identifier: GPL-2.0-only

#include "ene-judge.h"

#include "ene-phase-tracker.h"
#include "ene-reference-set.h"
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
    : m_references(std::make_unique<ReferenceSet>())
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
    Ptr<Judge> judge = ReferenceSet::AttachJudge({link}, std::move(points), {});
    // A table of delivery probabilities stands for the utilities that it gives.
    const bool table = link->ApplySharing(truth) == link->GetUtilities();
    if (!truth.IsEmpty())
    {
        judge->SetTruth(table ? link->GetTruth() : truth);
    }
    GroundTruth& known = judge->m_references->known;
    known.optimum = known.means == truth ? optimum : std::nullopt;
    return judge;
}

Ptr<Judge>
Judge::AttachWithReference(const std::vector<Ptr<Link>>& links,
                           std::vector<uint64_t> points,
                           std::unique_ptr<ReferenceModel> reference)
{
    Require(reference != nullptr, "there is no reference to judge against");
    GroundTruth known;
    known.given = std::move(reference);
    return ReferenceSet::AttachJudge(links, std::move(points), std::move(known));
}

void
Judge::Begin()
{
    m_begun = true;
    m_horizon = m_link->GetClock().GetHorizon();
    m_capture = m_link->GetTraits().hasCapture;
    m_references->Begin(*m_link, m_recorders[0]);
    if (!m_references->IsFromOutside())
    {
        m_phases = std::make_unique<PhaseTracker>(m_recorders[0]);
    }
    if (m_evenPoints && m_horizon != FOREVER)
    {
        m_points = SpaceEvenly(m_horizon, *m_evenPoints);
        m_evenPoints.reset();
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
    m_references->Close();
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
    m_references->SetTruth(*m_link, slot, truth);
}

void
Judge::SetHindsight(const UtilityRecord& record, double scale)
{
    Require(m_link && !m_begun, "move SetHindsight before Simulator::Run");
    m_link->RequireShape(record.GetMeans(0, 1));
    Require(m_link->GetTraits().sharesFollowUtilities,
            "these stations need not get utility / load, so utilities cannot judge them");
    Require(scale >= 0 && std::isfinite(scale), "the scale of a reference cannot be ", scale);
    m_references->known.hindsight = record;
    m_references->known.scale = scale;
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

Judge::JudgedSpan
Judge::JudgeSpan(const std::vector<Segment>& span, SpanRole role)
{
    const Measurement measured = MeasureSegments(span);
    const uint64_t slots = measured.end - measured.start;
    Figures f{measured.start, measured.end, NAN, NAN, NAN, NAN, false, NAN, NAN, NAN, {}, {}};
    f.allocation = measured.allocation;
    const auto overlaps = [&f](const auto& gap) {
        return std::max(gap.first, f.start) < std::min(gap.second, f.end);
    };
    if (slots == 0 || std::any_of(m_suspended.begin(), m_suspended.end(), overlaps))
    {
        f.shares.assign(measured.shares.size(), NAN);
        return {f, "", slots == 0};
    }

    const WelfareRange range = m_references->Choose(span[0]).GetRange(span[0], role);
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
    const bool upToDate = m_whole && m_whole->figures.end == end &&
                          m_final.figures.start == finalStart && m_final.figures.end == finalEnd;
    if (upToDate)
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
    return m_references->Choose(span).GetUtilities(span);
}

Baselines
Judge::GetBaselines()
{
    const Figures last = GetFinal();
    const Segment span = m_recorders[0]->Sum(last.start, last.end);
    return last.reference == Reference::NONE ? Baselines()
                                             : m_references->Choose(span).GetBaselines(span);
}

} // namespace ns3::ene
