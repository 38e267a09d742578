// SPDX-License-Identifier: GPL-2.0-only

#include "ene-study-points.h"

#include "ene-build-checksum.h"
#include "ene-result-columns.h"
#include "ene-text.h"

#include "ns3/ene-output.h"

#include <cmath>
#include <set>
#include <sstream>

namespace ns3::ene
{

namespace
{

/// @return the folders of this sweep's points, and of those that --overwrite is to remove
std::vector<std::string>
ListFolders(const Sweep& sweep, const StudyOptions& options)
{
    std::vector<std::string> folders = sweep.GetFolders();
    try
    {
        if (options.overwrite && options.out)
        {
            const auto old =
                Sweep(ResultStore::Open(*options.out).GetParameter("sweep")).GetFolders();
            folders.insert(folders.end(), old.begin(), old.end());
        }
    }
    catch (const Error&)
    {
        // The folder holds no sweep.
    }
    return folders;
}

/// Begins the folder of one point. @param folders as for ResultStore::Begin
void
BeginStore(StudyPoint& point, const std::vector<std::string>& folders)
{
    point.store = ResultStore::Begin(point.options,
                                     point.parameters,
                                     GetBuildChecksum(point.plan),
                                     point.plan.GetReading(),
                                     folders);
    if (const std::optional<CsvTable> actions = TabulateActions(point.plan.shape.actions))
    {
        actions->Write(point.store->GetFolder() + "/actions.csv");
    }
}

} // namespace

std::vector<StudyPoint>
PlanPoints(const Sweep& sweep,
           const StudyOptions& options,
           UnusedSettings* unused,
           std::ostream& report)
{
    std::vector<Parameters> parameters;
    std::vector<StudyPoint> points;
    FileCache files;
    std::set<std::string> said;
    double trials = 0;
    for (size_t i = 0; i < sweep.GetNPoints(); ++i)
    {
        const StudyOptions own = sweep.Apply(i, options);
        std::ostringstream notes;
        try
        {
            points.push_back({own, StudyPlan::Make(own, notes, &files)});
        }
        catch (const Error& error)
        {
            throw Error(options.sweep ? "--sweep at " + sweep.Describe(i) + ": " : "",
                        error.what());
        }
        const bool isNew = said.insert(notes.str()).second;
        if (isNew)
        {
            report << notes.str();
        }
        StudyPoint& point = points.back();
        point.parameters = point.plan.GetParameters();
        parameters.push_back(point.parameters);
        if (unused)
        {
            unused->Watch(point.plan);
        }
        trials += own.trials;
    }
    Require(trials <= MAX_TRIALS,
            "--sweep has ",
            FormatExactly(trials),
            " trials in all; the limit is ",
            MAX_TRIALS);
    sweep.RequireEffect(parameters);
    return points;
}

ResultStore
BeginStores(const Sweep& sweep, const StudyOptions& options, std::vector<StudyPoint>& points)
{
    const auto folders = ListFolders(sweep, options);
    if (!options.sweep)
    {
        BeginStore(points[0], folders);
        return *points[0].store;
    }
    uint32_t trials = 0;
    for (const StudyPoint& point : points)
    {
        trials += point.plan.trials;
    }
    ResultStore whole =
        ResultStore::Begin(options,
                           {{"sweep", *options.sweep}, {"trials", std::to_string(trials)}},
                           GetBuildChecksum(points[0].plan),
                           points[0].plan.GetReading(),
                           folders);
    for (size_t i = 0; i < points.size(); ++i)
    {
        points[i].options.out = whole.GetFolder() + "/" + folders[i];
        BeginStore(points[i], {});
    }
    return whole;
}

} // namespace ns3::ene
