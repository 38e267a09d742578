// SPDX-License-Identifier: GPL-2.0-only

#include "ene-diagnosis.h"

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

/// @return the cause of this failure, and what to try
std::string
Advise(const EpochResult& e, double epsilon)
{
    std::ostringstream text;
    text << std::setprecision(2);
    if (e.failure == "none")
    {
        text << "No step failed: the vote gave the best allocation, or one as good.";
    }
    else if (e.failure == "census")
    {
        text << "The census failed, and a station that has their number wrong cannot tell the "
                "loads apart. Try KnownStations="
             << e.stations.value_or(0) << ", or with few stations a larger EstimationScale.";
    }
    else if (e.failure == "loads")
    {
        text << "Judging the loads failed: a station that wrongly sees its load change turns "
                "Discontent, and upsets the others. Try Loads=counted or, "
                "to keep to rewards alone, a larger BlockLengthScale and EstimationScale.";
    }
    else if (e.failure == "unsettled")
    {
        text << "The negotiation did not settle: stations turn Content too rarely for all to be so "
                "at once. Try Epsilon="
             << std::sqrt(epsilon) << ", or a larger BlockCountScale.";
    }
    else if (e.failure == "restless")
    {
        text << "The negotiation settled " << e.settlements.value_or(0)
             << " times, but Content stations explore so often that it never lasted. Try a larger "
                "C.";
    }
    else if (e.failure == "stuck")
    {
        text << "The negotiation settled on an allocation that is not the best, and stayed there. "
                "Which one it is depends on chance, and so on RngRun. Choosier stations find "
                "somewhat better ones but need longer: try Epsilon="
             << epsilon / 3
             << " with ten times the BlockCountScale, and a run that is long enough for that.";
    }
    else
    {
        text << "The negotiation settled, but the best allocation is not known here.";
    }
    return text.str();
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

std::string
ExplainEpochs(const std::vector<EpochResult>& epochs, double epsilon, double random)
{
    const auto last = std::find_if(epochs.rbegin(), epochs.rend(), [](const EpochResult& e) {
        return e.exploitationSlot && e.blocks > 0U;
    });
    if (last == epochs.rend())
    {
        return epochs.empty() ? ""
                              : "ENE was still learning when the run ended, and never exploited. "
                                "Run more slots, or try Fit=true.";
    }
    const bool votedWell = last->failure != "none" && last->allContent < SETTLED_SHARE &&
                           last->efficiency > random + SETTLING_GAIN * (1 - random);
    return DescribeEpoch(*last) + Advise(*last, epsilon) +
           (votedWell ? " But here the vote did better than a settled negotiation usually does, so "
                        "that may not raise the efficiency."
                      : "");
}

} // namespace ns3::ene
