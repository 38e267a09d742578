// SPDX-License-Identifier: GPL-2.0-only

#include "ene-released-columns.h"

#include <array>
#include <map>
#include <set>
#include <sstream>

namespace ns3::ene
{

namespace
{

/// The columns that came with the formats 1, 2 and 3, separated by spaces.
using ColumnsByFormat = std::array<const char*, LAST_LISTED_FORMAT>;

const std::map<std::string, ColumnsByFormat>&
GetReleasedFiles()
{
    static const std::map<std::string, ColumnsByFormat> files = {
        // What the trials of a study store.
        {"trials",
         {"policy trial slots welfare_best welfare_worst optimum_exact welfare_mean welfare_final "
          "efficiency efficiency_final regret jain_final allocation_final frames welfare_bound "
          "geomean_final geomean_fair run note",
          "welfare_measured geomean_measured jain_measured switch_rate longest_wait reference",
          "final_first final_last offered_mbps goodput_mbps loss delay_mean_ms delay_p95_ms "
          "collision_rate"}},
        {"series",
         {"slot efficiency efficiency_recent regret welfare_recent",
          "",
          "welfare_measured_recent throughput_recent_mbps goodput_recent_mbps delay_recent_ms "
          "jain_measured welfare_measured throughput_mbps"}},
        {"cells",
         {"",
          "cell stations welfare_measured throughput_mbps geomean_measured jain_measured "
          "welfare_final",
          ""}},
        {"stations",
         {"",
          "",
          "station slots_run reward throughput_mbps offered_mbps goodput_mbps loss delay_mean_ms "
          "delay_p95_ms"}},
        {"epochs",
         {"",
          "",
          "epoch first_slot negotiation_slot exploitation_slot stations stations_estimates "
          "census_right utility_error blocks loads_misjudged all_content in_best settlements "
          "false_alarms votes efficiency failure"}},
        {"drawn-stations", {"trial run station label", "", ""}},
        // The figures of trials.csv that these two files average.
        {"summary",
         {"efficiency_final efficiency regret welfare_final welfare_mean welfare_best jain_final "
          "geomean_final geomean_fair",
          "welfare_measured geomean_measured jain_measured switch_rate longest_wait",
          "offered_mbps goodput_mbps loss delay_mean_ms delay_p95_ms collision_rate"}},
        {"comparisons",
         {"",
          "welfare_measured geomean_measured jain_measured switch_rate longest_wait efficiency "
          "efficiency_final regret welfare_final",
          "goodput_mbps loss delay_mean_ms delay_p95_ms collision_rate"}},
        // The report of a single run, as it was at the time of format 3.
        {"figures",
         {"",
          "",
          "span start end reference rests_on optimum_exact welfare welfare_best welfare_worst "
          "efficiency regret throughput_mbps welfare_measured geomean_measured jain_measured "
          "switch_rate longest_wait efficiency_random efficiency_nash note offered_mbps "
          "goodput_mbps loss delay_mean_ms delay_p95_ms collision_rate"}},
        {"efficiency",
         {"",
          "",
          "slot optimum_exact welfare_recent efficiency_recent efficiency regret "
          "welfare_measured_recent goodput_recent_mbps delay_recent_ms"}},
        {"stations of a report",
         {"",
          "",
          "station label slots_run channel_final channel_best reward reward_final throughput_mbps "
          "throughput_final_mbps offered_mbps goodput_mbps loss delay_mean_ms delay_p95_ms "
          "uplink_offered_mbps uplink_goodput_mbps uplink_loss uplink_delay_mean_ms "
          "uplink_delay_p95_ms downlink_offered_mbps downlink_goodput_mbps downlink_loss "
          "downlink_delay_mean_ms downlink_delay_p95_ms"}}};
    return files;
}

} // namespace

std::vector<std::string>
ListReleasedColumns(const std::string& file, int format)
{
    std::vector<std::string> names;
    const auto found = GetReleasedFiles().find(file);
    if (found == GetReleasedFiles().end())
    {
        return names;
    }
    for (int i = 0; i < format; ++i)
    {
        std::istringstream words(found->second.at(i));
        for (std::string word; words >> word;)
        {
            names.push_back(word);
        }
    }
    return names;
}

bool
IsReleasedColumn(const std::string& file, const std::string& column)
{
    const std::vector<std::string> names = ListReleasedColumns(file);
    return std::find(names.begin(), names.end(), column) != names.end();
}

bool
IsBuiltInFile(const std::string& file)
{
    const std::set<std::string> names{"actions",
                                      "arena",
                                      "cells",
                                      "comparisons",
                                      "efficiency",
                                      "estimates",
                                      "fairness",
                                      "figures",
                                      "regret",
                                      "series",
                                      "stations",
                                      "summary",
                                      "sweep",
                                      "throughput",
                                      "trials"};
    return names.count(file) > 0;
}

void
RequireResultName(const std::string& name)
{
    Require(!name.empty() && name.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789_") ==
                                 std::string::npos,
            "\"",
            name,
            "\" cannot name a table or a column: use lower-case letters, digits and underscores");
}

} // namespace ns3::ene
