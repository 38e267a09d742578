// SPDX-License-Identifier: GPL-2.0-only

#include "ene-epoch-columns.h"

namespace ns3::ene
{

const std::vector<Column<EpochResult>> EPOCH_COLUMNS = {
    {"epoch",
     &EpochResult::epoch,
     "",
     "Its number, from 1. It begins anew once all stations have left."},
    {"first_slot", &EpochResult::firstSlot, "", "The slot in which its estimation began."},
    {"negotiation_slot",
     &EpochResult::negotiationSlot,
     "",
     "The slot in which its negotiation began."},
    {"exploitation_slot",
     &EpochResult::exploitationSlot,
     "",
     "The slot in which its exploitation began."},
    {"stations",
     &EpochResult::stations,
     "",
     "N: how many stations were running in the network when the estimation ended."},
    {"stations_estimates",
     &EpochResult::stationsEstimates,
     "",
     "What each station took N to be; -1 if it made no estimate."},
    {"census_right",
     &EpochResult::censusRight,
     "",
     "The share of those stations that had N right."},
    {"utility_error",
     &EpochResult::utilityError,
     "reward a slot",
     "The root mean square error of their estimates of the utilities."},
    {"blocks", &EpochResult::blocks, "", "How many blocks of the negotiation have ended."},
    {"loads_misjudged",
     &EpochResult::loadsMisjudged,
     "",
     "The share of those in which some station had its load wrong."},
    {"all_content",
     &EpochResult::allContent,
     "",
     "The share after which all stations were Content."},
    {"in_best",
     &EpochResult::inBest,
     "",
     "The share spent in a best allocation. It needs utilities that are known before the run, and "
     "a world that stands still."},
    {"settlements", &EpochResult::settlements, "", "How often all stations became Content."},
    {"false_alarms",
     &EpochResult::falseAlarms,
     "",
     "How often a station then turned Discontent though none had moved."},
    {"votes", &EpochResult::votes, "", "The channel that each station exploited; -1 if none."},
    {"efficiency", &EpochResult::efficiency, "", "That of the exploitation."},
    {"failure",
     &EpochResult::failure,
     "",
     "The step that failed: census, loads, unsettled, restless, stuck or none."}};

} // namespace ns3::ene
