// SPDX-License-Identifier: GPL-2.0-only

#include "ene-trial.h"

#include "ene-episode.h"
#include "ene-process.h"
#include "ene-reference-stopwatch.h"
#include "ene-text.h"
#include "ene-warning.h"

#include "ns3/ene-progress-bar.h"

namespace ns3::ene
{

const std::vector<Column<DrawnStation>> DRAWN_COLUMNS = {{"trial", &DrawnStation::trial},
                                                         {"run", &DrawnStation::run},
                                                         {"station", &DrawnStation::station},
                                                         {"label", &DrawnStation::label}};

namespace
{

/// @return whether two policies have other final spans, in which the best differs by more than 2%
bool
FinalSpansDiffer(const std::vector<TrialResult>& results)
{
    for (const TrialResult& a : results)
    {
        for (const TrialResult& b : results)
        {
            if (a.finalFirst != b.finalFirst && a.welfareBestFinal > 1.02 * b.welfareBestFinal)
            {
                return true;
            }
        }
    }
    return false;
}

} // namespace

TrialRecord
RunTrial(const StudyPlan& plan,
         uint32_t trial,
         const std::string& truthPath,
         const std::string& note,
         const std::function<void()>& onStep)
{
    const WorldSetup& world = plan.world;
    if (trial == 0) // the others would repeat it
    {
        WarnOfSlowReference();
    }
    const GroundTruth truth = FindGroundTruth(world, plan.shape, trial, truthPath);
    TrialRecord record;
    for (const Choice& policy : plan.policies)
    {
        record.results.push_back(RunInChild([&] {
            WarningCollector warnings(plan.warnings);
            Episode episode(world,
                            trial,
                            truth,
                            policy,
                            Judge::SpaceLogarithmically(world.slots, SERIES_POINTS));
            ProgressBar::Follow(episode.GetWorld().GetLinks()[0]->GetClock(),
                                [&onStep](double) { onStep(); });
            TrialResult result = episode.Finish();
            AddToList(result.note, "; ", warnings.GetText());
            AddToList(result.note, "; ", note);
            return result;
        }));
        ReferenceStopwatch::SetAlarm(0, nullptr); // as would the other policies
    }
    // A study with fewer stations than its file draws some of them anew in each trial.
    const bool draws = world.trace && world.stations < world.trace->first.GetNStations();
    for (uint32_t n = 0; draws && n < world.stations; ++n)
    {
        record.drawn.push_back(
            {trial, world.firstRun + trial, n, record.results[0].stations[n].name});
    }
    if (FinalSpansDiffer(record.results))
    {
        for (TrialResult& result : record.results)
        {
            AddToList(result.note,
                      "; ",
                      "the policies have different final spans (final_first to final_last), and "
                      "the world is not the same in them: compare the whole run");
        }
    }
    return record;
}

} // namespace ns3::ene
