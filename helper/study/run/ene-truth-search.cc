// SPDX-License-Identifier: GPL-2.0-only

#include "ene-truth-search.h"

#include "ene-candidates.h"
#include "ene-episode.h"
#include "ene-process.h"
#include "ene-reference-stopwatch.h"
#include "ene-segment.h"
#include "ene-unused-settings.h"

#include "ns3/log.h"
#include "ns3/simulator.h"

#include <iostream>

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneGroundTruth");

namespace
{

/// What the survey of a twin has shown.
struct TwinSurvey
{
    std::vector<uint64_t> ends;       //!< The slot at which each block of the run ends
    std::vector<UtilityMatrix> means; //!< The mean utilities in each block
    bool tableChanged{false};         //!< A table decides the rewards, and it was replaced
    bool wronglySteady{false};        //!< The scenario calls its radios steady, but they vary
};

void
Transfer(Archive& archive, TwinSurvey& survey)
{
    archive(survey.ends, survey.means, survey.tableChanged, survey.wronglySteady);
}

/// Surveys again and again until the run's time is over.
UtilityRecord
SurveyRadios(Link& link, uint64_t slots, bool steady)
{
    constexpr uint64_t MOST_BLOCKS = 1000;
    constexpr uint64_t VISIT = 20; // the turns that a survey spends on a channel at a time
    const uint64_t pass = VISIT * std::max(link.GetNStations(), link.GetNChannels());
    const uint64_t turns =
        steady ? 1 : VISIT * std::min(1 + slots / pass / MOST_BLOCKS, 1000000 * VISIT);
    UtilityRecord record;
    for (uint64_t end = 0; end < slots;)
    {
        const UtilityMatrix means = link.Survey(turns);
        end = steady ? slots
                     : Simulator::Now().GetTimeStep() /
                           link.GetClock().GetSlotDuration().GetTimeStep();
        record.Append(end, means);
    }
    return record;
}

/// Surveys at scattered times of the run. @return whether any survey contradicts the first one
bool
SpotChange(Link& link, uint64_t slots, const UtilityMatrix& first)
{
    // The checks cost a small part of what a run does.
    const uint64_t survey = 2 * std::max(link.GetNStations(), link.GetNChannels());
    const uint64_t checks =
        std::clamp<uint64_t>(std::min<uint64_t>(slots / 20, 5000) / survey, 2, 64);
    const Time slot = link.GetClock().GetSlotDuration();
    for (uint64_t i = 0; i < checks; ++i)
    {
        // Uneven steps do not fall in with something periodic.
        constexpr double GOLDEN_SECTION = 0.6180339887;
        const double part = (i + std::fmod((i + 1) * GOLDEN_SECTION, 1)) / checks;
        const uint64_t at = part * (slots - std::min(slots, survey));
        Simulator::Stop(Max(slot * static_cast<int64_t>(at) - Simulator::Now(), Time(0)));
        Simulator::Run();
        const UtilityMatrix now = link.Survey(1);
        for (uint32_t n = 0; n < link.GetNStations(); ++n)
        {
            for (uint32_t m = 0; m < link.GetNChannels(); ++m)
            {
                if (std::abs(now.Get(n, m) - first.Get(n, m)) > GetTolerance(first.Get(n, m)))
                {
                    return true;
                }
            }
        }
    }
    return false;
}

/// Runs the scenario's events. @return the means of its table, as one block
/// @param changed is set if the table is ever replaced by another
UtilityRecord
FollowTable(Link& link, uint64_t slots, bool& changed)
{
    UtilityRecord past;
    UtilityMatrix table = link.GetTruth();
    uint64_t since = 0;
    const auto foldUpTo = [&](uint64_t slot) {
        if (slot > since)
        {
            past.Append(slot, table);
            changed |= !(table == past.GetBlocks()[0].second);
            const UtilityMatrix means = past.GetMeans(0, slot);
            past = {};
            past.Append(slot, means);
            since = slot;
        }
    };
    link.TraceConnectWithoutContext(
        "Utilities",
        Callback<void, uint64_t, const UtilityMatrix&>([&](uint64_t slot, const UtilityMatrix&) {
            foldUpTo(std::min(slot, slots));
            table = link.GetTruth();
        }));
    Simulator::Stop(link.GetClock().GetTime(slots));
    Simulator::Run();
    foldUpTo(slots);
    return past;
}

/// Builds the twin in this process, and surveys it. @param path as for FindGroundTruth
TwinSurvey
SurveyTwin(const WorldSetup& setup, uint32_t trial, const std::string& path)
{
    StudyWorld world(setup, trial);
    Link& link = *world.GetLinks()[0];
    TwinSurvey survey;
    const bool radios = link.GetUtilities().IsEmpty();
    const UtilityRecord record = radios ? SurveyRadios(link, setup.slots, world.HasSteadyRadios())
                                        : FollowTable(link, setup.slots, survey.tableChanged);
    if (!path.empty())
    {
        UtilityMatrix means = record.GetMeans(0, setup.slots);
        if (setup.positions)
        {
            std::vector<std::string> labels(link.GetNStations());
            for (uint32_t n = 0; n < labels.size(); ++n)
            {
                labels[n] = link.GetStationLabel(n);
            }
            means.SetLabels(labels, {});
        }
        WriteUtilities(path, means);
    }
    for (const auto& [end, means] : record.GetBlocks())
    {
        survey.ends.push_back(end);
        survey.means.push_back(means);
    }
    survey.wronglySteady =
        radios && world.HasSteadyRadios() && SpotChange(link, setup.slots, survey.means[0]);
    UnusedSettings::Record(world.ListObjects());
    return survey;
}

/// Runs the best fixed allocation in this process. @return GroundTruth::scale
double
Calibrate(const WorldSetup& setup, uint32_t trial, const GroundTruth& truth)
{
    const Choice oracle("oracle[Channel=-1|Objective=welfare]",
                        AccessPolicy::GetTypeId(),
                        "policy");
    Episode episode(setup, trial, truth, oracle, {setup.slots});
    double granted = 0; // free of the luck of which frames are lost
    episode.GetWorld().GetLinks()[0]->TraceConnectWithoutContext(
        "Turn",
        Callback<void, const TurnReport&>(
            [&granted](const TurnReport& turn) { granted += turn.expectedReward; }));
    episode.RunUntil(setup.slots);
    const Figures whole = episode.GetJudge()->GetWholeRun();
    return whole.best > 0 ? granted / whole.end / whole.best : 1;
}

/// Adds what a survey of the twin shows to the truth. @param path as for FindGroundTruth
void
SurveyWorld(const WorldSetup& setup,
            const WorldShape& shape,
            uint32_t trial,
            const std::string& path,
            GroundTruth& truth)
{
    const TwinSurvey survey = RunInChild([&] { return SurveyTwin(setup, trial, path); });
    UtilityRecord record;
    for (size_t i = 0; i < survey.ends.size(); ++i)
    {
        record.Append(survey.ends[i], survey.means[i]);
    }
    truth.means = record.GetMeans(0, setup.slots);
    if (survey.wronglySteady)
    {
        truth.warning = "the scenario " + setup.scenario.text +
                        " says that it has steady radios, but their utilities change during the "
                        "run: have its HasSteadyRadios return false";
        Require(setup.SendsFrames(), truth.warning); // on another link they would stand still
    }
    if (!setup.judged || !shape.sharesFollowUtilities)
    {
        return;
    }
    if (record.Varies())
    {
        truth.hindsight = std::move(record);
        truth.scale = RunInChild([&] { return Calibrate(setup, trial, truth); });
        NS_LOG_INFO("the utilities vary, and the reference is scaled by " << truth.scale);
    }
    else if (!survey.tableChanged)
    {
        truth.optimum = FindOptimum(truth.means);
    }
}

} // namespace

void
WarnOfSlowReference()
{
    // It is no note of the trial, as results must not depend on the speed of the machine.
    constexpr double PATIENCE_SECONDS = 3;
    ReferenceStopwatch::SetAlarm(PATIENCE_SECONDS, [] {
        std::cerr << "warning: most of the time so far has gone into the search for the best "
                     "allocation. With --reference=none you get the measured figures without it, "
                     "but no efficiency or regret"
                  << std::endl;
    });
}

GroundTruth
FindGroundTruth(const WorldSetup& setup,
                const WorldShape& shape,
                uint32_t trial,
                const std::string& path)
{
    GroundTruth truth;
    truth.unwanted = !setup.judged;
    const bool standsIn = shape.hasRadios && !setup.SendsFrames();
    if (shape.sharesFollowUtilities || standsIn)
    {
        SurveyWorld(setup, shape, trial, path, truth);
    }
    if (!shape.sharesFollowUtilities)
    {
        truth.simulated = setup.judged ? SimulateCandidates(setup, shape, trial, truth.means)
                                       : SimulatedAllocations();
    }
    return truth;
}

} // namespace ns3::ene
