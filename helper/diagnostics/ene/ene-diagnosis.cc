// SPDX-License-Identifier: GPL-2.0-only

#include "ene-diagnosis.h"

#include "ene-choice.h"
#include "ene-text.h"

#include "ns3/boolean.h"
#include "ns3/double.h"

#include <algorithm>
#include <iomanip>
#include <sstream>

namespace ns3::ene
{

namespace
{

constexpr double GOOD_EFFICIENCY = 0.99; //!< Allocations this near the best are as good as it
constexpr double SETTLED_SHARE = 0.5; //!< Of the blocks; with less, the vote is decided by chance
constexpr double HARMFUL_MISJUDGING = 0.02; //!< Of the blocks; more keeps stations from settling
constexpr uint64_t MANY_SETTLEMENTS = 5;    //!< So many show that settling is not what is hard
/// On average, settling closes about so much of the gap from random allocation to the best.
constexpr double SETTLING_GAIN = 1.0 / 3;

std::string
ShowPercent(double share)
{
    return std::to_string(std::lround(100 * share)) + "%";
}

/// @return what the figures of this epoch are, in words
std::string
DescribeEpoch(const EpochResult& e)
{
    const uint64_t stations =
        e.stationsEstimates.size() -
        std::count(e.stationsEstimates.begin(), e.stationsEstimates.end(), NO_CHANNEL);
    std::ostringstream text;
    text << "In ENE's epoch " << e.epoch.value_or(0) << ", "
         << std::lround(e.censusRight * stations) << " of " << stations
         << " stations had the number of stations right. Some station misjudged its load in "
         << ShowPercent(e.loadsMisjudged) << " of the negotiation blocks, and all were Content in "
         << ShowPercent(e.allContent) << ". ";
    return text.str();
}

/// @return the value of one of the policy's attributes
double
GetReal(const AccessPolicy& policy, const std::string& attribute)
{
    DoubleValue value;
    policy.GetAttribute(attribute, value);
    return value.Get();
}

std::string
ShowTwoDigits(double number)
{
    std::ostringstream text;
    text << std::setprecision(2) << number;
    return text.str();
}

/// Why an epoch has failed, and what to change.
struct EpochRemedy
{
    std::string cause;                               //!< In whole sentences
    std::string proposal{};                          //!< The sentence that leads to the command
    std::map<std::string, std::string> attributes{}; //!< The policy's new ones
    uint64_t negotiationGrowth{1}; //!< By what factor they make the negotiations longer
};

EpochRemedy
FindRemedy(const EpochResult& e, const AccessPolicy& policy)
{
    const double epsilon = GetReal(policy, "Epsilon");
    if (e.failure == "none")
    {
        return {"No step failed: the vote gave the best allocation, or one as good."};
    }
    if (e.failure == "census")
    {
        return {"The census failed, and a station that has their number wrong cannot tell the "
                "loads apart.",
                "To tell the stations their number:",
                {{"KnownStations", std::to_string(e.stations.value_or(0))}}};
    }
    if (e.failure == "loads")
    {
        return {"Judging the loads failed: a station that wrongly sees its load change turns "
                "Discontent, and upsets the others.",
                "To let the stations count their turns, which the paper does not allow:",
                {{"Loads", "counted"}}};
    }
    if (e.failure == "unsettled")
    {
        return {"The negotiation did not settle: stations turn Content too rarely for all to be so "
                "at once.",
                "To make them less choosy:",
                {{"Epsilon", ShowTwoDigits(std::min(0.9, std::sqrt(epsilon)))}}};
    }
    if (e.failure == "restless")
    {
        return {"The negotiation settled " + std::to_string(e.settlements.value_or(0)) +
                    " times, but Content stations explore so often that it never lasted.",
                "To have them explore less:",
                {{"C", FormatExactly(4 * GetReal(policy, "C"))}}};
    }
    if (e.failure == "stuck")
    {
        constexpr uint64_t MORE_BLOCKS = 10;
        return {
            "The negotiation settled on an allocation that is not the best, and stayed there. "
            "Which one it is depends on chance, and so on RngRun.",
            "Choosier stations find somewhat better ones, but need longer:",
            {{"Epsilon", ShowTwoDigits(epsilon / 3)},
             {"BlockCountScale", FormatExactly(MORE_BLOCKS * GetReal(policy, "BlockCountScale"))}},
            MORE_BLOCKS};
    }
    return {"The negotiation settled, but the best allocation is not known here."};
}

/// @return how many slots the negotiations that have ended took
uint64_t
CountNegotiationSlots(const std::vector<EpochResult>& epochs)
{
    uint64_t slots = 0;
    for (const EpochResult& e : epochs)
    {
        slots +=
            e.negotiationSlot && e.exploitationSlot ? *e.exploitationSlot - *e.negotiationSlot : 0;
    }
    return slots;
}

Diagnostic::Explanation
ExplainShortRun(const AccessPolicy& policy, uint64_t slots)
{
    const std::string cause = "ENE was still learning when the run ended, and never exploited. ";
    BooleanValue fit;
    policy.GetAttribute("Fit", fit);
    if (fit.Get())
    {
        return {{}, cause + "To give it more time:", {{"", 100 * slots}}};
    }
    return {{},
            cause + "To fit its phases to the run:",
            {{DescribeObject(policy, {{"Fit", "true"}})}}};
}

} // namespace

std::string
FindFailure(const EpochResult& e)
{
    if (!e.exploitationSlot || e.blocks.value_or(0) == 0)
    {
        return "";
    }
    if (e.efficiency >= GOOD_EFFICIENCY)
    {
        return "none";
    }
    // A wrong number of stations does harm through the loads that are then misjudged. If it is too
    // high, loads and utilities are too high alike, which matters only if it prevents settling.
    const bool settled = e.allContent >= SETTLED_SHARE;
    const bool tooFew =
        std::any_of(e.stationsEstimates.begin(), e.stationsEstimates.end(), [&e](int32_t estimate) {
            return estimate != NO_CHANNEL && static_cast<uint64_t>(estimate) < e.stations;
        });
    const bool settledOnWrongLoads = settled && tooFew && e.loadsMisjudged > SETTLED_SHARE;
    const bool keptFromSettling =
        !settled && e.censusRight < 1 && e.loadsMisjudged > HARMFUL_MISJUDGING;
    if (settledOnWrongLoads || keptFromSettling)
    {
        return "census";
    }
    if (settled)
    {
        return std::isnan(e.efficiency) ? "" : "stuck";
    }
    if (const uint64_t settlements = e.settlements.value_or(0); settlements >= MANY_SETTLEMENTS)
    {
        return 2 * e.falseAlarms.value_or(0) >= settlements ? "loads" : "restless";
    }
    return e.loadsMisjudged > HARMFUL_MISJUDGING ? "loads" : "unsettled";
}

Diagnostic::Explanation
ExplainEpochs(const std::vector<EpochResult>& epochs,
              const AccessPolicy& policy,
              uint64_t slots,
              double random)
{
    const auto last = std::find_if(epochs.rbegin(), epochs.rend(), [](const EpochResult& e) {
        return e.exploitationSlot && e.blocks > 0U;
    });
    if (last == epochs.rend())
    {
        return ExplainShortRun(policy, slots);
    }
    const bool votedWell = last->failure != "none" && last->allContent < SETTLED_SHARE &&
                           last->efficiency > random + SETTLING_GAIN * (1 - random);
    const EpochRemedy remedy = FindRemedy(*last, policy);
    const char* doubt = votedWell ? "But here the vote did better than a settled negotiation "
                                    "usually does, so settling may not raise the efficiency."
                                  : "";
    Diagnostic::Explanation explanation{{},
                                        DescribeEpoch(*last) +
                                            JoinList({remedy.cause, doubt, remedy.proposal}, " ")};
    if (!remedy.attributes.empty())
    {
        const uint64_t more = (remedy.negotiationGrowth - 1) * CountNegotiationSlots(epochs);
        explanation.advice = {DescribeObject(policy, remedy.attributes),
                              more > 0 ? slots + more : 0};
    }
    return explanation;
}

} // namespace ns3::ene
