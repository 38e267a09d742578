// SPDX-License-Identifier: GPL-2.0-only

/**
 * @file
 * Shows the theorem of Boyarski, Leshem and Krishnamurthy, that with the right epsilon ENE's regret
 * grows like the cube of log T. It finds the schedule that a small network needs for that, and
 * plots its regret beside that of ENE's default schedule and of selfish UCB.
 */

#include "ns3/core-module.h"
#include "ns3/ene-module.h"

#include <algorithm>
#include <cstdio>
#include <filesystem>
#include <iomanip>
#include <iostream>
#include <memory>

using namespace ns3;

/// UCB decides in every slot unless its holds grow, and could then not run for so long.
static const char* const RIVALS = "ene,ucb[HoldGrowth=0.0001]";
/// With the default of 2 ms, ns-3's clock would overflow after 4.6e12 slots.
static const char* const SLOT_DURATION = "1us";
/// The length of the run if there is no schedule to show.
static constexpr uint64_t USUAL_SLOTS = 1000000000000;

/// @return the text as one word of a shell command
static std::string
Quote(const std::string& text)
{
    std::string quoted = "'";
    for (const char letter : text)
    {
        quoted += letter == '\'' ? std::string("'\\''") : std::string(1, letter);
    }
    return quoted + "'";
}

/// Refuses the flags of a study that the analysis or the plot cannot follow.
static void
RequirePlainStudy(const ene::StudyOptions& options)
{
    ene::Require((options.link == "auto" || options.link == "statistical") &&
                     options.traffic == "saturated" && !options.replay &&
                     options.sharing.value_or("even") == "even",
                 "the theorem is for fixed utilities that are shared evenly on the statistical "
                 "link: leave out --link, --traffic, --replay and --sharing");
    ene::Require(!options.sweep && !options.slice && !options.merge && !options.pipes,
                 "ene-regret runs one whole study: use ene-study for --sweep, --slice and --merge");
    ene::Require(options.reference != "none",
                 "regret is measured against the best allocation: leave out --reference");
    ene::Require(!options.maxStations,
                 "the analysis is for ENE's own bound on N: leave out --maxStations");
}

static ene::UtilityMatrix
ReadMatrix(const std::string& path)
{
    ene::InputOptions options;
    options.matrix = true;
    return ene::ReadUtilities(path, options).utilities;
}

/// @return the utilities with which the first trial of this study begins
static ene::UtilityMatrix
FindUtilities(const ene::StudyOptions& options)
{
    if (!options.scenario && !options.utilities && !options.positions && !options.stations &&
        !options.channels)
    {
        // Station 0 should have channel 0 to itself, but a selfish station gains by joining it.
        return ene::UtilityMatrix({{1, 0.2}, {0.6, 0.5}, {0.6, 0.5}});
    }
    std::string folder = std::filesystem::temp_directory_path() / "ene-regret-XXXXXX";
    ene::Require(mkdtemp(folder.data()) != nullptr, "cannot create the folder ", folder);
    const std::shared_ptr<void> remover(nullptr, [folder](void* /* nothing */) {
        std::error_code ignored;
        std::filesystem::remove_all(folder, ignored);
    });

    ene::StudyOptions probe = options;
    probe.policy = "random";
    probe.epsilon.reset();
    probe.link = "statistical";
    probe.slots = 1;
    probe.trials = 1;
    probe.out = folder;
    probe.resume = false;
    std::ostringstream report;
    ene::RunStudy(probe, report);
    // Of that report, only how a file was read is of interest.
    std::istringstream lines(report.str());
    for (std::string line; options.utilities && std::getline(lines, line);)
    {
        std::cout << (line.rfind(*options.utilities + ": ", 0) == 0 ? line + "\n" : "");
    }
    return ReadMatrix(folder + "/true-utilities.csv");
}

static void
PrintUtilities(const ene::UtilityMatrix& utilities)
{
    std::printf("Every trial has these utilities, and they do not change:\n");
    for (uint32_t n = 0; n < utilities.GetNStations(); ++n)
    {
        std::printf("  station %u:", n);
        for (uint32_t m = 0; m < utilities.GetNChannels(); ++m)
        {
            std::printf(" %.3f", utilities.Get(n, m));
        }
        std::printf("\n");
    }
    std::printf("\n");
}

/// @return a study like that of the flags, in which every trial has the matrix in the folder
static ene::StudyOptions
MakeStudy(const ene::StudyOptions& flags,
          const ene::TheoremAnalysis& analysis,
          const std::string& out)
{
    ene::StudyOptions study;
    study.policy = (analysis.promised ? analysis.policy + "," : "") + flags.policy.value_or(RIVALS);
    study.slots = flags.slots.value_or(analysis.promised ? analysis.slots : USUAL_SLOTS);
    study.utilities = out + "/analysed-utilities.csv";
    study.matrix = true;
    study.link = "statistical";
    study.out = out;
    study.noiseVariance = flags.noiseVariance;
    study.trials = flags.trials;
    study.jobs = flags.jobs;
    study.preset = flags.preset;
    study.epsilon = flags.epsilon;
    study.objective = flags.objective;
    study.resume = flags.resume;
    study.overwrite = flags.overwrite;
    study.plots = flags.plots;
    study.verbose = flags.verbose;
    return study;
}

/// Writes the study's matrix. It replaces another only with --overwrite.
static void
KeepUtilities(const ene::UtilityMatrix& utilities, const ene::StudyOptions& study)
{
    const std::string& path = *study.utilities;
    ene::Require(study.overwrite || !std::filesystem::exists(path) || ReadMatrix(path) == utilities,
                 path,
                 " holds other utilities: pass --overwrite to replace them, or another --out");
    ene::WriteUtilities(path, utilities);
}

static void
PrintAdvice(const ene::TheoremAnalysis& analysis, const ene::StudyOptions& study)
{
    std::ostringstream world;
    world << std::setprecision(15) << " --utilities=" << Quote(*study.utilities)
          << " --matrix --noiseVariance=" << *study.noiseVariance << " --trials=" << study.trials
          << " --RngRun=" << RngSeedManager::GetRun();
    if (analysis.promised)
    {
        std::cout << "To run that schedule in a study of your own:\n  utils/run ene-study"
                  << world.str() << " --ns3::ene::Link::SlotDuration=" << SLOT_DURATION
                  << " --slots=" << analysis.slots
                  << " --policy=" << Quote(analysis.policy + "," + RIVALS) << "\n";
    }
    else if (!analysis.policy.empty())
    {
        std::cout << "To run it all the same, at up to a second for a million steps of each "
                  << "trial:\n  utils/run ene-regret" << world.str()
                  << " --maxSteps=" << std::llround(analysis.steps) << "\n";
    }
    else
    {
        std::cout << "To try a policy that needs no epsilon:\n  utils/run ene-study" << world.str()
                  << " --slots=1e9 --policy=" << Quote(std::string("signalling,") + RIVALS) << "\n";
    }
    std::cout << std::endl;
}

/// @return the slope of log regret against log T over the last three decades, or NaN
static double
MeasureSlope(const std::vector<ene::PlotPoint>& regret)
{
    const ene::PlotPoint& last = regret.back();
    const auto first = std::find_if(regret.rbegin(), regret.rend(), [&](const auto& point) {
        return point.x <= last.x / 1000;
    });
    if (first == regret.rend() || first->y <= 0)
    {
        return NAN;
    }
    return std::log(last.y / first->y) / std::log(last.x / first->x);
}

/// @return the T from which the first regret stays below the second, or NaN if it ends above
static double
FindBreakEven(const std::vector<ene::PlotPoint>& own, const std::vector<ene::PlotPoint>& rival)
{
    double from = NAN;
    for (size_t i = own.size(); i-- > 0 && own[i].y < rival[i].y;)
    {
        from = own[i].x;
    }
    return from;
}

static void
PrintResults(const std::vector<ene::PolicyResult>& results,
             const std::vector<std::string>& names,
             bool hasSchedule)
{
    std::printf("Measured at T = %.2g:\n%-28s %-11s %s\n",
                results[0].regret.back().x,
                "policy",
                "mean regret",
                "  slope over the last three decades");
    for (size_t i = 0; i < results.size(); ++i)
    {
        const double slope = MeasureSlope(results[i].regret);
        std::printf("%-28s %-13.2g ", names[i].c_str(), results[i].regret.back().y);
        if (std::isnan(slope))
        {
            std::printf("none\n");
        }
        else
        {
            std::printf("%.2f\n", slope);
        }
    }
    for (size_t i = 1; hasSchedule && i < results.size(); ++i)
    {
        const double from = FindBreakEven(results[0].regret, results[i].regret);
        if (std::isnan(from))
        {
            std::printf("The schedule ends with no less regret than %s.\n", names[i].c_str());
        }
        else
        {
            std::printf("From T = %.2g on, the schedule has less regret than %s.\n",
                        from,
                        names[i].c_str());
        }
    }
}

static ene::PlotPanel
MakePanel(const std::vector<ene::PolicyResult>& results, const std::vector<std::string>& names)
{
    constexpr double FIRST_SLOT = 1000;
    const ene::PlotPoint last = results[0].regret.back();
    const auto isEarly = [&](const ene::PlotPoint& point) {
        return point.x < std::min(FIRST_SLOT, last.x / 10);
    };
    ene::PlotPanel panel{"", "slots, T", "mean regret", {}, true, true};
    for (size_t i = 0; i < results.size(); ++i)
    {
        ene::PlotCurve curve{names[i], {}};
        for (const ene::PlotPoint& point : results[i].regret)
        {
            // The interval of so few trials often reaches below 0, which this axis cannot show.
            if (!isEarly(point))
            {
                curve.points.push_back({point.x, point.y});
            }
        }
        panel.curves.push_back(curve);
    }

    ene::PlotCurve cube{"log³ T, times a constant", {}, ene::PlotCurve::LEVEL};
    for (const ene::PlotPoint& point : panel.curves[0].points)
    {
        cube.points.push_back(
            {point.x, last.y * std::pow(std::log(point.x) / std::log(last.x), 3)});
    }
    panel.curves.push_back(cube);
    return panel;
}

static void
Run(int argc, char** argv)
{
    Config::SetDefault("ns3::ene::Link::SlotDuration", StringValue(SLOT_DURATION));
    ene::StudyOptions options;
    options.trials = 4;
    double maxSteps = 1e8;
    ene::Flags flags(
        "ene-regret",
        "Finds the schedule with which ENE's regret grows as its theorem says, and "
        "plots that regret.\nEvery trial has the utilities of the study's first, or "
        "by default those of a 3 x 2 example.\nThe flag --policy names what the schedule is "
        "compared with, and --slots is by default what the analysis asks for.");
    options.AddTo(flags);
    flags.Add("maxSteps",
              "The most negotiation blocks and slots of census that a trial may have",
              maxSteps);
    flags.Parse(argc, argv);
    RequirePlainStudy(options);

    const ene::UtilityMatrix utilities = FindUtilities(options);
    DoubleValue usualNoise;
    CreateObject<ene::StatisticalLink>()->GetAttribute("NoiseVariance", usualNoise);
    options.noiseVariance = options.noiseVariance.value_or(usualNoise.Get());
    const ene::TheoremAnalysis analysis =
        ene::AnalyseTheorem(utilities, *options.noiseVariance, maxSteps);

    // The study looks after the other files of the folder.
    const std::string out =
        ene::MakeResultFolder(options.out,
                              "regret",
                              {"theorem.png", "theorem.pdf", "theorem.svg", "theorem.plt"},
                              options.overwrite || options.resume);
    const ene::StudyOptions study = MakeStudy(options, analysis, out);
    KeepUtilities(utilities, study);
    PrintUtilities(utilities);
    std::cout << analysis.report;
    PrintAdvice(analysis, study);
    if (options.policy && !options.slots)
    {
        std::cout << "note: a policy that decides in every slot will never finish " << *study.slots
                  << " slots: give it the attribute HoldGrowth, or give --slots" << std::endl;
    }

    std::ostringstream quiet;
    const auto results = ene::RunStudy(study, options.verbose ? std::cout : quiet);
    std::vector<std::string> names;
    names.reserve(results.size());
    for (const ene::PolicyResult& result : results)
    {
        names.push_back(result.policy == analysis.policy ? "ene, as planned" : result.policy);
    }
    PrintResults(results, names, analysis.promised);
    if (analysis.promised && *study.slots < analysis.slots)
    {
        std::printf("This run is shorter than the one that the promise is for.\n");
    }
    ene::WritePlot(out + "/theorem", {MakePanel(results, names)}, options.plots);
    std::printf("The plot is %s/theorem.*, and its numbers are in series.csv.\n", out.c_str());
}

int
main(int argc, char** argv)
{
    return ene::RunProgram(Run, argc, argv);
}
