// SPDX-License-Identifier: GPL-2.0-only

#include "ene-theorem.h"

#include "ene-theorem-plan.h"

#include "ns3/ene-link.h"
#include "ns3/ene-policy.h"

#include <algorithm>
#include <cmath>
#include <iomanip>
#include <sstream>

namespace ns3::ene
{

namespace
{

/// ns-3's clock holds so many slots of a microsecond, and a double counts them exactly.
constexpr double THEOREM_MAX_SLOTS = 9e15;
/// The cube of log T has a slope of 0.23 over the planned epochs, and linear regret has 1.
constexpr double THEOREM_MAX_SLOPE = 0.3;

/// Refuses a changed default of an attribute that the analysis relies on and does not set.
void
RequireTheoremDefaults(const TypeId& type, const std::vector<std::string>& names)
{
    for (const std::string& name : names)
    {
        TypeId::AttributeInformation info;
        type.LookupAttributeByName(name, &info);
        const std::string original = info.originalInitialValue->SerializeToString(info.checker);
        Require(info.initialValue->SerializeToString(info.checker) == original,
                "the analysis of ENE's theorem holds only if ",
                type.GetName(),
                "::",
                name,
                " is ",
                original,
                ": leave that attribute as it is");
    }
}

std::string
ShowTheoremChannels(const Allocation& allocation)
{
    std::string text;
    for (const int32_t channel : allocation)
    {
        text += (text.empty() ? "" : " ") + std::to_string(channel);
    }
    return text;
}

/// @return two significant digits, as in 0.23, 4500 or 1.2e9, which a flag reads as a number
std::string
ShowTheoremNumber(double value)
{
    std::ostringstream text;
    text << std::setprecision(2) << value;
    const size_t mark = text.str().find("e+");
    if (mark == std::string::npos)
    {
        return text.str();
    }
    const int exponent = std::stoi(text.str().substr(mark + 2));
    return exponent < 6 ? std::to_string(std::llround(std::stod(text.str())))
                        : text.str().substr(0, mark + 1) + std::to_string(exponent);
}

void
PrintOutlooks(const std::vector<EpsilonOutlook>& outlooks, std::ostream& report)
{
    report << "epsilon   settled in the best   the votes   blocks that halve the chance of a wrong "
              "vote\n";
    for (const EpsilonOutlook& outlook : outlooks)
    {
        std::ostringstream row;
        row << std::left << std::setw(10) << outlook.epsilon << std::fixed << std::setprecision(3)
            << std::setw(22) << outlook.settled << std::setw(12)
            << ShowTheoremChannels(outlook.votes)
            << (std::isfinite(outlook.blocks) ? ShowTheoremNumber(outlook.blocks) : "none do");
        report << row.str() << "\n";
    }
}

/// @return why the theorem says nothing of this network; or else nothing
std::string
FindBrokenAssumption(const UtilityMatrix& utilities, const TheoremPlanner& planner)
{
    if (planner.GetGap() < 1e-9)
    {
        return "The theorem assumes one best allocation, but here several are equally good.";
    }
    for (uint32_t n = 0; n < utilities.GetNStations(); ++n)
    {
        for (uint32_t m = 0; m < utilities.GetNChannels(); ++m)
        {
            if (utilities.Get(n, m) == 0)
            {
                return "Station " + std::to_string(n) + " has a utility of 0 on channel " +
                       std::to_string(m) + ", so its reward there does not tell it the load.";
            }
        }
    }
    return "";
}

std::string
DescribeTheoremPolicy(const TheoremPlan& plan, double epsilon, uint32_t stations)
{
    return "ene[Epsilon=" + ShowTheoremNumber(epsilon) + "|C=" + std::to_string(stations) +
           "|EstimationScale=" + ShowTheoremNumber(plan.estimationScale) +
           "|BlockLengthScale=" + ShowTheoremNumber(plan.blockLengthScale) +
           "|BlockCountScale=" + ShowTheoremNumber(plan.blockCountScale) +
           "|ExploitationScale=" + ShowTheoremNumber(plan.exploitationScale) + "]";
}

/// Plans a schedule, and reports what it takes and whether it is within reach.
TheoremAnalysis
JudgeTheoremPlan(const TheoremPlanner& planner,
                 double epsilon,
                 double maxSteps,
                 std::ostream& report)
{
    const TheoremPlan plan = planner.Plan(epsilon);
    report << "Epsilon " << epsilon << " leads the votes to the best allocation in the fewest "
           << "blocks.\n";
    if (std::isfinite(plan.slots))
    {
        report << "Under this noise, epoch j needs " << ShowTheoremNumber(plan.blockCountScale)
               << " j blocks of " << ShowTheoremNumber(plan.blockLengthScale)
               << " j slots, and estimates of " << ShowTheoremNumber(plan.estimationScale)
               << " j slots.\nA run of " << TheoremPlan::EPOCHS << " epochs has "
               << ShowTheoremNumber(plan.slots) << " slots. Its steps are "
               << ShowTheoremNumber(plan.blocks) << " blocks and "
               << ShowTheoremNumber(plan.censusSlots) << " slots of census.\n";
    }
    if (plan.slots > THEOREM_MAX_SLOTS)
    {
        report << "No promise: a run of more than " << ShowTheoremNumber(THEOREM_MAX_SLOTS)
               << " slots is beyond the reach of a simulation.\n";
        return {};
    }
    if (plan.slope >= THEOREM_MAX_SLOPE)
    {
        report << "No promise: wrong votes may cost so much in that run that they hide the "
               << "growth.\n";
        return {};
    }

    TheoremAnalysis analysis;
    analysis.policy = DescribeTheoremPolicy(plan, epsilon, planner.GetBest().size());
    analysis.slots = static_cast<uint64_t>(plan.slots);
    analysis.steps = plan.blocks + plan.censusSlots;
    analysis.regret = plan.regret;
    analysis.slope = plan.slope;
    analysis.promised = analysis.steps <= maxSteps;
    if (analysis.promised)
    {
        report << "The promise: the regret grows like log^3 T. It ends near "
               << ShowTheoremNumber(plan.regret) << ", and over the last three decades\nthe slope "
               << "of log regret against log T is expected to be at most "
               << ShowTheoremNumber(std::ceil(plan.slope * 100) / 100) << ".\n";
    }
    else
    {
        report << "No promise: more than " << ShowTheoremNumber(maxSteps)
               << " steps are beyond the reach of a simulation.\n";
    }
    return analysis;
}

} // namespace

TheoremAnalysis
AnalyseTheorem(const UtilityMatrix& utilities, double noiseVariance, double maxSteps)
{
    Require(noiseVariance >= 0 && std::isfinite(noiseVariance),
            "the variance of the noise must be 0 or more, not ",
            noiseVariance);
    Require(maxSteps > 0, "maxSteps must be positive, not ", maxSteps);
    Require(utilities.GetSharingRule() == &ShareEvenly,
            "ENE's theorem assumes that stations share a channel evenly: use that sharing rule");
    RequireTheoremDefaults(Link::GetTypeId(), {"Sharing", "SwitchingDelay"});
    RequireTheoremDefaults(EnePolicy::GetTypeId(),
                           {"Alpha", "Delta", "Fit", "KnownStations", "Loads", "MaxStations"});
    const TheoremPlanner planner(utilities, noiseVariance);

    std::ostringstream report;
    report << "This is the analyst's knowledge: it follows from the true utilities, which no "
           << "station has.\nThe best allocation puts the stations on channels "
           << ShowTheoremChannels(planner.GetBest()) << ".\n";
    TheoremAnalysis analysis;
    const std::string broken = FindBrokenAssumption(utilities, planner);
    if (!broken.empty())
    {
        analysis.report = report.str() + "No promise. " + broken + "\n";
        return analysis;
    }

    const std::vector<EpsilonOutlook> outlooks = planner.ScanEpsilons();
    report << "The next best has a welfare that is " << ShowTheoremNumber(planner.GetGap())
           << " lower. A long negotiation with C = " << utilities.GetNStations() << " gives:\n\n";
    PrintOutlooks(outlooks, report);
    report << "\n";
    const EpsilonOutlook& quickest =
        *std::min_element(outlooks.begin(), outlooks.end(), [](const auto& a, const auto& b) {
            return a.blocks < b.blocks;
        });
    if (std::isfinite(quickest.blocks))
    {
        analysis = JudgeTheoremPlan(planner, quickest.epsilon, maxSteps, report);
    }
    else
    {
        report << "No promise: none of these epsilons leads the votes to the best allocation, and "
               << "a smaller one\nis beyond the reach of a simulation.\n";
    }
    analysis.report = report.str();
    return analysis;
}

} // namespace ns3::ene
