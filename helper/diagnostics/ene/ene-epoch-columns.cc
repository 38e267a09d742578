// SPDX-License-Identifier: GPL-2.0-only

#include "ene-epoch-columns.h"

namespace ns3::ene
{

std::vector<Column<EpochResult>>
ListEpochColumns()
{
    return {
        {"epoch",
         "",
         "Its number, from 1. It begins anew once all stations have left.",
         &EpochResult::epoch},
        {"first_slot", "", "The slot in which its estimation began.", &EpochResult::firstSlot},
        {"negotiation_slot",
         "",
         "The slot in which its negotiation began.",
         &EpochResult::negotiationSlot},
        {"exploitation_slot",
         "",
         "The slot in which its exploitation began.",
         &EpochResult::exploitationSlot},
        {"stations",
         "",
         "N: how many stations were running in the network when the estimation ended.",
         &EpochResult::stations},
        {"stations_estimates",
         "",
         "What each station took N to be; -1 if it made no estimate.",
         &EpochResult::stationsEstimates},
        {"census_right",
         "",
         "The share of those stations that had N right.",
         &EpochResult::censusRight},
        {"utility_error",
         "reward a slot",
         "The root mean square error of their estimates of the utilities.",
         &EpochResult::utilityError},
        {"blocks", "", "How many blocks of the negotiation have ended.", &EpochResult::blocks},
        {"loads_misjudged",
         "",
         "The share of those in which some station had its load wrong.",
         &EpochResult::loadsMisjudged},
        {"all_content",
         "",
         "The share after which all stations were Content.",
         &EpochResult::allContent},
        {"in_best",
         "",
         "The share spent in a best allocation. It needs utilities that are known before the run, "
         "and "
         "a world that stands still.",
         &EpochResult::inBest},
        {"settlements", "", "How often all stations became Content.", &EpochResult::settlements},
        {"false_alarms",
         "",
         "How often a station then turned Discontent though none had moved.",
         &EpochResult::falseAlarms},
        {"votes", "", "The channel that each station exploited; -1 if none.", &EpochResult::votes},
        {"efficiency", "", "That of the exploitation.", &EpochResult::efficiency},
        {"failure",
         "",
         "The step that failed: census, loads, unsettled, restless, stuck or none.",
         &EpochResult::failure}};
}

} // namespace ns3::ene
