// SPDX-License-Identifier: GPL-2.0-only

#include "ene-arena.h"

#include "ene-csv-table.h"
#include "ene-gnuplot.h"
#include "ene-heat-map.h"
#include "ene-study-host.h"
#include "ene-study-runner.h"
#include "ene-text.h"
#include "ene-unused-settings.h"
#include "ene-warning.h"

#include "ns3/ene-output.h"
#include "ns3/simulator.h"

#include <algorithm>
#include <iomanip>

namespace ns3::ene
{

namespace
{

/// A scenario, and the size at which the arena runs it.
struct ArenaWorld
{
    const char* name;
    const char* scenario;
    uint32_t stations;
    uint32_t channels;
    bool collisions{false};

    /// @return whether the link can tell the policy what it senses, and shares as it assumes
    bool Suits(const std::string& text) const
    {
        const auto policy =
            Choice(text, AccessPolicy::GetTypeId(), "policy").MakeFactory().Create<AccessPolicy>();
        const Senses senses = policy->GetSenses();
        return collisions ? !senses.turns && !policy->AssumesEvenShares()
                          : !senses.collisions && !senses.sample;
    }
};

constexpr ArenaWorld WORLDS[] = {{"paper-random", "paper-random", 4, 2},
                                 {"uniform", "uniform", 16, 4},
                                 {"geometry", "geometry", 8, 3},
                                 {"fading", "fading", 8, 3},
                                 {"bursty", "bursty", 8, 3},
                                 {"churn", "churn", 8, 3},
                                 {"walking", "walking", 8, 3},
                                 {"collisions", "uniform", 4, 6, true}};

/// A column of trials.csv that is shown, as a share of what this policy has.
struct Score
{
    const char* figure;
    const char* title;
    const char* reference;
    const char* referenceTitle;
};

constexpr Score SCORES[] = {
    {"welfare_measured", "Welfare", "oracle", "oracle"},
    {"geomean_measured", "Geom. mean", "oracle[Objective=fair]", "fair oracle"}};

/// The study of one world at one horizon.
struct ArenaStudy
{
    std::string name; //!< Of its folder
    const ArenaWorld* world;
    StudyOptions options{};
    std::vector<PolicyResult> results{};

    /// @return null if the policy does not suit this world
    const PolicyResult* Find(const std::string& policy) const
    {
        const auto found = std::find_if(results.begin(), results.end(), [&policy](const auto& r) {
            return r.policy == policy;
        });
        return found != results.end() ? &*found : nullptr;
    }

    /// @return what a policy has, over what the reference has; NaN if it has not run
    double GetShare(const std::string& policy, const Score& score) const
    {
        const PolicyResult* result = Find(policy);
        return result ? result->figures.at(score.figure).mean /
                            Find(score.reference)->figures.at(score.figure).mean
                      : NAN;
    }
};

/// @return all policies, and once more with another aim or schedule those that have one
std::vector<std::string>
ListAllPolicies()
{
    std::vector<std::string> names;
    for (const TypeId& type : GetCatalogue(AccessPolicy::GetTypeId()))
    {
        if (HasAttribute(type, "Plan")) // which would have to be made for each world
        {
            continue;
        }
        names.push_back(GetShortName(type));
        if (HasAttribute(type, "Objective"))
        {
            names.push_back(GetShortName(type) + "[Objective=fair]");
        }
        if (HasAttribute(type, "Fit")) // a schedule that is otherwise far longer than these runs
        {
            names.push_back(GetShortName(type) + "[Fit=true]");
        }
    }
    return names;
}

/// @return the policies asked for, or else all; and the references
std::vector<std::string>
ListPolicies(const ArenaOptions& options)
{
    std::vector<std::string> names =
        options.policy ? SplitOutsideBrackets(*options.policy, ',') : ListAllPolicies();
    for (const Score& score : SCORES)
    {
        names.erase(std::remove(names.begin(), names.end(), score.reference), names.end());
        names.emplace_back(score.reference);
    }
    for (const std::string& name : names)
    {
        Require(std::any_of(std::begin(WORLDS),
                            std::end(WORLDS),
                            [&name](const ArenaWorld& world) { return world.Suits(name); }),
                "the policy ",
                name,
                " suits no world of the arena, as it needs both turns and collisions");
    }
    return names;
}

/// @return the options of the study of one world, with those of the policies that suit it
StudyOptions
MakeArenaOptions(const ArenaOptions& arena,
                 const std::vector<std::string>& policies,
                 const ArenaWorld& world,
                 uint64_t slots)
{
    StudyOptions options;
    options.policy.emplace();
    for (const std::string& policy : policies)
    {
        if (world.Suits(policy))
        {
            AddToList(*options.policy, ",", policy);
        }
    }
    options.sharing = world.collisions ? "collision" : "even";
    options.link = "packet";
    options.scenario = world.scenario;
    options.stations = world.stations;
    options.channels = world.channels;
    options.slots = slots;
    options.trials = arena.trials;
    options.jobs = arena.jobs;
    options.resume = arena.resume;
    options.plots = arena.plots;
    return options;
}

/// Refuses whatever any of them would. @return horizon by horizon, one for each world
std::vector<ArenaStudy>
PlanStudies(const ArenaOptions& options,
            const std::vector<std::string>& policies,
            UnusedSettings& unused)
{
    std::vector<ArenaStudy> studies;
    std::map<std::string, std::string> warnedStudies; // by the warning
    for (const std::string& horizon : SplitList(options.slots, ','))
    {
        const auto slots = ParseCount(horizon);
        Require(slots && *slots > 0, "--slots: ", Quote(horizon), " is not a number of slots");
        for (const ArenaWorld& world : WORLDS)
        {
            ArenaStudy study{world.name + ("-" + std::to_string(*slots)), &world};
            Require(std::none_of(studies.begin(),
                                 studies.end(),
                                 [&study](const ArenaStudy& b) { return b.name == study.name; }),
                    "--slots has ",
                    *slots,
                    " twice");
            study.options = MakeArenaOptions(options, policies, world, *slots);
            std::ostringstream notes;
            const StudyPlan plan = StudyPlan::Make(study.options, notes);
            unused.Watch(plan);
            for (const std::string& warning : plan.warnings)
            {
                AddToList(warnedStudies[warning], ", ", study.name);
            }
            studies.push_back(study);
        }
    }
    unused.WarnOfFlags();
    for (const auto& [warning, names] : warnedStudies)
    {
        Warn("in ", names, ": ", warning);
    }
    return studies;
}

/// Writes a row for each study and policy.
void
WriteArena(const std::string& path, const std::vector<ArenaStudy>& studies)
{
    std::vector<std::pair<const ArenaStudy*, const PolicyResult*>> rows;
    for (const ArenaStudy& study : studies)
    {
        for (const PolicyResult& result : study.results)
        {
            rows.emplace_back(&study, &result);
        }
    }
    const auto study = [&](size_t i) -> const ArenaStudy& { return *rows[i].first; };
    const auto result = [&](size_t i) -> const PolicyResult& { return *rows[i].second; };
    CsvTable table(rows.size());
    table.Add("scenario", [&](size_t i) { return study(i).world->name; });
    table.Add("stations", [&](size_t i) { return *study(i).options.stations; });
    table.Add("channels", [&](size_t i) { return *study(i).options.channels; });
    table.Add("slots", [&](size_t i) { return *study(i).options.slots; });
    table.Add("trials", [&](size_t i) { return study(i).options.trials; });
    table.Add("policy", [&](size_t i) { return result(i).policy; });
    table.Add("counts_turns", [&](size_t i) { return result(i).countsTurns ? 1 : 0; });
    table.Add("welfare_share",
              [&](size_t i) { return study(i).GetShare(result(i).policy, SCORES[0]); });
    table.Add("geomean_share",
              [&](size_t i) { return study(i).GetShare(result(i).policy, SCORES[1]); });
    for (const std::string figure : {"welfare_measured", "geomean_measured", "jain_measured"})
    {
        table.Add(figure, [&](size_t i) { return result(i).figures.at(figure).mean; });
        table.Add(figure + "_low", [&](size_t i) { return result(i).figures.at(figure).low; });
        table.Add(figure + "_high", [&](size_t i) { return result(i).figures.at(figure).high; });
    }
    table.Add("senses", [&](size_t i) { return result(i).senses.GetNames(); });
    table.Write(path);
}

/// @return what the policy is told. A bound on N has its number only if that is the same everywhere
std::string
LabelSenses(const std::vector<ArenaStudy>& studies, const std::string& policy)
{
    Senses senses;
    std::set<uint32_t> bounds;
    for (const ArenaStudy& study : studies)
    {
        if (const PolicyResult* result = study.Find(policy))
        {
            senses = result->senses;
            bounds.insert(senses.bound);
        }
    }
    std::string label = senses.GetLabel();
    if (const size_t at = label.find("N <= "); bounds.size() > 1 && at != std::string::npos)
    {
        label = label.substr(0, at) + "a bound on N)";
    }
    return label;
}

HeatMap
MapArena(const std::vector<ArenaStudy>& studies, const std::vector<std::string>& policies)
{
    HeatMap map;
    for (const std::string& policy : policies)
    {
        map.rows.push_back(MakePrintable(policy) + LabelSenses(studies, policy));
    }
    for (const ArenaWorld& world : WORLDS)
    {
        map.columns.emplace_back(world.name);
    }
    for (size_t first = 0; first < studies.size(); first += std::size(WORLDS))
    {
        for (const Score& score : SCORES)
        {
            HeatMap::Panel panel{score.title +
                                     (", " + std::to_string(*studies[first].options.slots)) +
                                     " slots (" + score.referenceTitle + " = 1)",
                                 {}};
            for (const std::string& policy : policies)
            {
                auto& cells = panel.cells.emplace_back();
                for (size_t i = first; i < first + std::size(WORLDS); ++i)
                {
                    cells.push_back(studies[i].GetShare(policy, score));
                }
            }
            map.panels.push_back(panel);
        }
    }
    return map;
}

void
PrintArena(const HeatMap& map, std::ostream& report)
{
    size_t width = 0;
    for (const std::string& row : map.rows)
    {
        width = std::max(width, row.size());
    }
    std::ostringstream out; // leaves the format of the user's stream alone
    out << std::fixed << std::setprecision(3);
    for (const auto& [title, cells] : map.panels)
    {
        out << "\n" << title << "\n" << std::string(width, ' ');
        for (const std::string& column : map.columns)
        {
            out << "  " << column;
        }
        for (size_t row = 0; row < cells.size(); ++row)
        {
            out << "\n" << map.rows[row] << std::string(width - map.rows[row].size(), ' ');
            for (size_t column = 0; column < map.columns.size(); ++column)
            {
                out << std::setw(2 + map.columns[column].size());
                if (std::isnan(cells[row][column]))
                {
                    out << "-";
                }
                else
                {
                    out << cells[row][column];
                }
            }
        }
        out << "\n";
    }
    report << out.str();
}

} // namespace

void
ArenaOptions::AddTo(Flags& flags)
{
    flags.AddUsage("Policies:\n" + ListCatalogue(AccessPolicy::GetTypeId()));
    flags.Add("policy",
              "A comma list of policies, as in a study. With auto, all take part",
              policy);
    flags.Add("slots", "The lengths of the runs, as a comma list", slots);
    flags.Add("trials",
              "How many trials each scenario has. Trial i has the run number RngRun + i",
              trials);
    flags.Add("jobs", "How many trials run at once. With auto, there is one for each core", jobs);
    flags.Add("out", "The result folder. With auto, it is a new one under results/", out);
    flags.Add("plots", "A comma list of png, pdf and svg", plots);
    flags.Add("resume", "Run only the trials that the folder lacks", resume);
    flags.Add("overwrite", "Replace the results in the folder", overwrite);
    flags.Add("pipes", "For the Python package, which sets it itself", pipes);
}

void
RunArena(const ArenaOptions& options, std::ostream& report)
{
    Require(!options.resume || (options.out && !options.overwrite),
            "--resume needs --out, and cannot go with --overwrite");
    StudyHost* host = StudyHost::Connect(options.pipes);
    Require(!host || !host->WantsEnvironment(),
            "an environment needs a program with the flags of ene-study, and not the arena");
    ReadPlotFormats(options.plots);
    Require(options.jobs != 0U, "--jobs must be at least 1");
    Simulator::Destroy(); // or child processes would inherit what is left of an earlier simulation
    const std::vector<std::string> policies = ListPolicies(options);
    UnusedSettings unused;
    std::vector<ArenaStudy> studies = PlanStudies(options, policies, unused);
    std::vector<std::string> results = AddPlotFiles({"arena.csv"}, {"arena"});
    for (const ArenaStudy& study : studies)
    {
        results.push_back(study.name);
    }
    const std::string folder =
        MakeResultFolder(options.out,
                         "arena",
                         options.resume ? std::vector<std::string>() : results,
                         options.overwrite);
    for (size_t i = 0; i < studies.size(); ++i)
    {
        report << "study " << i + 1 << " of " << studies.size() << ": " << studies[i].name
               << std::endl;
        studies[i].options.out = folder + "/" + studies[i].name;
        std::ostringstream text;
        studies[i].results = RunStudyWithoutWarnings(studies[i].options, text);
    }
    if (!options.resume) // or some runs have not been seen
    {
        unused.WarnOfAttributes();
    }
    WriteArena(folder + "/arena.csv", studies);
    const HeatMap map = MapArena(studies, policies);
    WriteHeatMap(folder + "/arena", map, options.plots);
    PrintArena(map, report);
    if (host)
    {
        host->NameFolder(folder);
    }
    report << "\nresults in " << MakePrintable(folder) << "\n";
}

} // namespace ns3::ene
