// SPDX-License-Identifier: GPL-2.0-only

/// @file
/// The built-in flags of single runs and studies. Each is declared here, and nowhere else.

#include "ene-study-flags.h"
#include "ene-text.h"

namespace ns3::ene
{

namespace
{

/// Adds flags of one scope to the list.
struct FlagAdder
{
    StudyFlag& operator()(const char* name,
                          decltype(StudyFlag::field) field,
                          StudyFlag::Role role,
                          const char* help) const
    {
        return flags.emplace_back(StudyFlag{name, field, scope, role, help});
    }

    std::vector<StudyFlag>& flags;
    StudyFlag::Scope scope;
};

template <typename Number>
std::string
JoinNumbers(const std::vector<Number>& numbers)
{
    std::string list;
    for (const Number number : numbers)
    {
        AddToList(list, ",", FormatExactly(number));
    }
    return list;
}

void
DeclareWorldFlags(std::vector<StudyFlag>& flags)
{
    const FlagAdder add{flags, StudyFlag::RUN};
    add("policy",
        &StudyOptions::policy,
        StudyFlag::PARAMETER,
        "A policy of those that --help lists. A study takes a comma list")
        .Records([](const StudyPlan& plan) -> std::string { return plan.ListPolicies(); });
    add("scenario",
        &StudyOptions::scenario,
        StudyFlag::PARAMETER,
        "A scenario of those that --help lists. In a study, auto is paper-random")
        .Records([](const StudyPlan& plan) -> std::string { return plan.world.scenario.text; });
    add("traffic",
        &StudyOptions::traffic,
        StudyFlag::PARAMETER,
        "A traffic model of those that --help lists. With saturated, stations fill every frame "
        "with padding")
        .Records([](const StudyPlan& plan) -> std::string {
            return plan.world.traffic ? plan.world.traffic->text : "";
        });
    add("sharing",
        &StudyOptions::sharing,
        StudyFlag::PARAMETER,
        "With even (auto), the stations on a channel take turns. With collision, they all "
        "send at once")
        .OneOf("even, collision")
        .Records(
            [](const StudyPlan& plan) -> std::string {
                return plan.shape.hasCollisions ? "collision" : "even";
            },
            "ns3::ene::Link::Sharing");
    add("positions",
        &StudyOptions::positions,
        StudyFlag::POSITION_FILE,
        "A table of nodes with x and y or lat and lon, or an ns-2 movement trace. On Wi-Fi, "
        "the table's column ap names each node's access point. With auto, the scenario places the "
        "nodes");
    add("presence",
        &StudyOptions::presence,
        StudyFlag::POSITION_FILE,
        "With trace, a station of a movement trace is present only from its first setdest to "
        "its last. With always (auto), for the whole run");
}

void
DeclareInputFlags(std::vector<StudyFlag>& flags)
{
    const FlagAdder add{flags, StudyFlag::INPUT};
    add("utilities",
        &StudyOptions::utilities,
        StudyFlag::UTILITY_FILE,
        "A matrix file, long table or K7 trace, in place of a scenario");
    add("replay",
        &StudyOptions::replay,
        StudyFlag::UTILITY_FILE,
        "Play the file's changes over the run, in place of its means");
    add("gateway",
        &StudyOptions::gateway,
        StudyFlag::EITHER_FILE,
        "The receiver in a file of utilities or positions, or its coordinates as in 10,-5");
    add("columns",
        &StudyOptions::columns,
        StudyFlag::EITHER_FILE,
        "Of a long table or a table of positions, by name or number, as in "
        "station=node,value=3; auto goes by its header");
    add("zeroMissing",
        &StudyOptions::zeroMissing,
        StudyFlag::UTILITY_FILE,
        "A link that a long table lacks is dead");
    add("missing",
        &StudyOptions::missing,
        StudyFlag::UTILITY_FILE,
        "The numbers that stand for no sample in a long table, as in 0,-1, or none; auto "
        "refuses those that look like it");
    add("quantity",
        &StudyOptions::quantity,
        StudyFlag::UTILITY_FILE,
        "What the file's values are: utility, percent, loss, snr-db, snr-linear or "
        "power-dbm; auto goes by their name and range");
    add("decibels",
        &StudyOptions::decibels,
        StudyFlag::UTILITY_FILE,
        "The file's values are SNRs in dB");
    add("noiseFloor",
        &StudyOptions::noiseFloor,
        StudyFlag::UTILITY_FILE,
        "In dBm, if the file's values are received powers; auto is none");
    add("matrix",
        &StudyOptions::matrix,
        StudyFlag::UTILITY_FILE,
        "The file is a matrix, whatever speaks against that");
    add("encoding",
        &StudyOptions::encoding,
        StudyFlag::EITHER_FILE,
        "Of a file of utilities or positions, such as CP1251 or GBK; auto is UTF-8, UTF-16 "
        "or Latin-1");
    add("k7Channels",
        &StudyOptions::k7Channels,
        StudyFlag::UTILITY_FILE,
        "A K7 trace's channels, as in 11-14,26; auto is all");
    add("k7Bursts",
        &StudyOptions::k7Bursts,
        StudyFlag::UTILITY_FILE,
        "true if a row that a receiver lacks in a K7 trace is a loss, or false; auto goes by "
        "the times");
}

void
DeclareRunFlags(std::vector<StudyFlag>& flags)
{
    const FlagAdder add{flags, StudyFlag::RUN};
    add("stations",
        &StudyOptions::stations,
        StudyFlag::PARAMETER,
        "The number of stations, N. With auto it is 4, unless the scenario or the file has its own")
        .Within(1, MAX_STATIONS)
        .Records([](const StudyPlan& plan) -> std::string {
            return std::to_string(plan.shape.stations);
        });
    add("channels",
        &StudyOptions::channels,
        StudyFlag::PARAMETER,
        "The number of channels, M. With auto it is 2, unless the scenario or the file has its own")
        .Within(1, MAX_CHANNELS)
        .Records([](const StudyPlan& plan) -> std::string {
            return std::to_string(plan.shape.CountPlainChannels());
        });
    add("widths",
        &StudyOptions::widths,
        StudyFlag::PARAMETER,
        "In dense Wi-Fi, the widths in MHz that an action may have, as in 20,40,80. With auto, all "
        "have 20")
        .Records([](const StudyPlan& plan) { return JoinNumbers(plan.world.widthsMhz); });
    add("powers",
        &StudyOptions::powers,
        StudyFlag::PARAMETER,
        "In dense Wi-Fi, the powers in dBm that an action may have, as in 5,20. With auto, access "
        "points have 20")
        .Records([](const StudyPlan& plan) { return JoinNumbers(plan.world.powersDbm); });
    add("slots",
        &StudyOptions::slots,
        StudyFlag::PARAMETER,
        "The length of a run. In a study, auto is 2e6, or 1e5 with traffic, unless the "
        "scenario or the preset has its own")
        .Records(
            [](const StudyPlan& plan) -> std::string { return std::to_string(plan.world.slots); });
    add("objective",
        &StudyOptions::objective,
        StudyFlag::OTHERS,
        "What claim, signalling and oracle aim for: welfare (auto) or fair")
        .OneOf("welfare, fair");
    add("reference",
        &StudyOptions::reference,
        StudyFlag::PARAMETER,
        "With none, there is no search for the best allocation, and so no efficiency or regret")
        .OneOf("auto, none")
        .Records(
            [](const StudyPlan& plan) -> std::string { return plan.world.judged ? "" : "none"; });
    add("out",
        &StudyOptions::out,
        StudyFlag::NO_RESULT,
        "The result folder. With auto, it is a new one under results/");
    add("plots",
        &StudyOptions::plots,
        StudyFlag::NO_RESULT,
        "The formats of the plots: a comma list of png, pdf and svg");
    add("overwrite",
        &StudyOptions::overwrite,
        StudyFlag::NO_RESULT,
        "Replace the results in the folder");
}

void
DeclareStudyFlags(std::vector<StudyFlag>& flags)
{
    const FlagAdder add{flags, StudyFlag::STUDY};
    add("link",
        &StudyOptions::link,
        StudyFlag::PARAMETER,
        "A link of those that --help lists. With auto it is statistical, if the scenario allows "
        "that. On Wi-Fi, packet is ns-3's Wi-Fi and statistical the fast model")
        .Records([](const StudyPlan& plan) -> std::string { return plan.world.link.text; });
    add("noiseVariance",
        &StudyOptions::noiseVariance,
        StudyFlag::PARAMETER,
        "The variance of one slot's reward on the statistical link. With auto it is 0.1")
        .Within(0, 1e6)
        .Records([](const StudyPlan& plan) -> std::string {
            return plan.world.MakeWlanScenario()
                       ? "none"
                       : DescribeAttribute(plan.world.link, "NoiseVariance");
        });
    add("trials",
        &StudyOptions::trials,
        StudyFlag::PARAMETER,
        "How many worlds each policy meets. Trial i has the run number RngRun + i")
        .Within(1, MAX_TRIALS)
        .Records([](const StudyPlan& plan) -> std::string { return std::to_string(plan.trials); });
    add("jobs",
        &StudyOptions::jobs,
        StudyFlag::NO_RESULT,
        "How many trials run at once. With auto, there is one for each core");
    add("preset",
        &StudyOptions::preset,
        StudyFlag::PRESET,
        "none, or paper for the paper's schedule, parameters and length of run")
        .OneOf("none, paper");
    add("epsilon",
        &StudyOptions::epsilon,
        StudyFlag::OTHERS,
        "ENE's attribute Epsilon. With auto it is 0.1, unless the preset has its own");
    add("maxStations",
        &StudyOptions::maxStations,
        StudyFlag::OTHERS,
        "The bound on N that policies are told. With auto it is 2N for signalling, and 16 for ENE")
        .Within(1, 2 * MAX_STATIONS);
    add("sweep",
        &StudyOptions::sweep,
        StudyFlag::NO_RESULT,
        "Repeat the study for several values of flags or attributes, as in "
        "'stations=4,8;slots=1e5,1e6'");
    add("verbose",
        &StudyOptions::verbose,
        StudyFlag::NO_RESULT,
        "Print all tables and notes, as report.txt has them");
    add("resume",
        &StudyOptions::resume,
        StudyFlag::NO_RESULT,
        "Run only the trials that the folder lacks");
    add("slice",
        &StudyOptions::slice,
        StudyFlag::NO_RESULT,
        "With I/K, run every Kth trial from trial I on, as one job of a job array");
    add("merge",
        &StudyOptions::merge,
        StudyFlag::NO_RESULT,
        "Run nothing, and summarise the trials in the folder");
    add("pipes",
        &StudyOptions::pipes,
        StudyFlag::NO_RESULT,
        "For the Python package, which sets it itself");
}

} // namespace

const std::vector<StudyFlag>&
GetStudyFlags()
{
    static std::vector<StudyFlag> flags;
    if (flags.empty())
    {
        DeclareWorldFlags(flags);
        DeclareInputFlags(flags);
        DeclareRunFlags(flags);
        DeclareStudyFlags(flags);
    }
    return flags;
}

} // namespace ns3::ene
