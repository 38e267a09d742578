// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_STUDY_PLAN_H
#define ENE_STUDY_PLAN_H

#include "ene-world-setup.h"

#include "ns3/ene-study.h"

#include <set>

namespace ns3::ene
{

constexpr uint32_t MAX_TRIALS = 1000000; //!< In one study or sweep

/// Settings by name, as text, in a fixed order.
using Parameters = std::map<std::string, std::string>;

/// The files that plans have read, so that a sweep reads each once.
using FileCache = std::map<Parameters, std::shared_ptr<const UtilityTrace>>;

/// @return the value that the attribute will have; "none" if the type has no such attribute
std::string DescribeAttribute(const Choice& choice, const std::string& name);

/// A study's options, checked and with every "auto" decided.
struct StudyPlan
{
    /**
     * Builds the scenario once, in a child process, to learn its size and what it refuses.
     * @param report is told how a file of utilities was read
     * @param leastBound on the number of stations, which policies are otherwise told is 2N
     * @param usualSlots unless the options or the scenario say
     */
    static StudyPlan Make(const StudyOptions& options,
                          std::ostream& report,
                          FileCache* cache = nullptr,
                          uint32_t leastBound = 0,
                          uint64_t usualSlots = 2000000);

    /// @return the policies as a comma list
    std::string ListPolicies() const;
    /// @return everything that decides the results, as run.json records it
    Parameters GetParameters() const;
    /// @return how the file of utilities or positions was read, a line each; nothing without one
    std::vector<std::string> GetReading() const;

    WorldSetup world;                  //!< What the scenario is asked for
    WorldShape shape;                  //!< What it builds
    uint32_t trials{0};                //!< How many worlds each policy meets
    std::vector<Choice> policies;      //!< With the attributes that they and the flags ask for
    std::vector<Senses> senses;        //!< What each of them is told beyond its reward
    std::string remarks;               //!< What they want printed below a report, a line each
    std::set<std::string> unusedFlags; //!< A warning for each flag that no policy takes
    std::set<std::string> warnings;    //!< Others that are known before any trial runs
};

} // namespace ns3::ene

#endif // ENE_STUDY_PLAN_H
