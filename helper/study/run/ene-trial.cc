// SPDX-License-Identifier: GPL-2.0-only

#include "ene-trial.h"

#include "ene-episode.h"
#include "ene-process.h"
#include "ene-reference-stopwatch.h"
#include "ene-text.h"
#include "ene-unused-settings.h"
#include "ene-warning.h"

#include "ns3/ene-progress-bar.h"

namespace ns3::ene
{

namespace
{

/// What a child process hands back of one policy's run.
struct PolicyRun
{
    Tables tables;
    uint64_t finalStart;
    double finalBest; //!< The best welfare in its final span
};

void
Transfer(Archive& archive, PolicyRun& run)
{
    archive(run.tables, run.finalStart, run.finalBest);
}

/// @return whether two policies have other final spans, in which the best differs by more than 2%
bool
FinalSpansDiffer(const std::vector<PolicyRun>& runs)
{
    for (const PolicyRun& a : runs)
    {
        for (const PolicyRun& b : runs)
        {
            if (a.finalStart != b.finalStart && a.finalBest > 1.02 * b.finalBest)
            {
                return true;
            }
        }
    }
    return false;
}

std::vector<ColumnInfo>
ListDrawnColumns()
{
    return {{"trial", "", "The trial's number.", ColumnInfo::COUNT},
            {"run", "", "Its RngRun.", ColumnInfo::COUNT},
            {"station", "", "The station's number in the trial.", ColumnInfo::COUNT},
            {"label", "", "Its name in the file.", ColumnInfo::TEXT}};
}

CsvTable
TabulateDrawn(const CsvTable& stations, uint32_t trial, uint64_t run)
{
    CsvTable drawn(ListDrawnColumns());
    for (size_t n = 0; n < stations.GetNRows(); ++n)
    {
        drawn.AddRow({trial, run, n, stations.Get(n, "name")});
    }
    return drawn;
}

} // namespace

RecordLayout
DescribeTrialRecord()
{
    RecordLayout layout = DescribeTrialTables();
    layout[DRAWN_STATIONS] = ListDrawnColumns();
    return layout;
}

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
    std::vector<PolicyRun> runs;
    for (const Choice& policy : plan.policies)
    {
        runs.push_back(RunInChild([&] {
            WarningCollector warnings(plan.warnings);
            Episode episode(world,
                            trial,
                            truth,
                            policy,
                            Judge::SpaceLogarithmically(world.slots, SERIES_POINTS));
            ProgressBar::Follow(episode.GetWorld().GetLinks()[0]->GetClock(),
                                [&onStep](double) { onStep(); });
            Result result = episode.Finish();
            result.notes.insert(result.notes.end(), warnings.Get().begin(), warnings.Get().end());
            AddToList(result.notes, note);
            PolicyRun run{TabulateTrial(result), result.last.judged.start, result.last.judged.best};
            UnusedSettings::Record({}); // what the figures have read
            return run;
        }));
        ReferenceStopwatch::SetAlarm(0, nullptr); // as would the other policies
    }
    const bool spansDiffer = FinalSpansDiffer(runs);
    TrialRecord record;
    for (PolicyRun& run : runs)
    {
        CsvTable& figures = run.tables.at("trials");
        if (spansDiffer)
        {
            const std::string advice =
                "the policies have different final spans (final_first to final_last), and the "
                "world is not the same in them: compare the whole run";
            figures.Set(0, "note", JoinList({figures.Get(0, "note"), advice}, "; "));
        }
        record.push_back(std::move(run.tables));
    }
    // A study with fewer stations than its file draws some of them anew in each trial.
    if (world.trace && world.stations < world.trace->first.GetNStations())
    {
        Tables& last = record.back();
        last[DRAWN_STATIONS] = TabulateDrawn(last.at("stations"), trial, world.firstRun + trial);
    }
    return record;
}

} // namespace ns3::ene
