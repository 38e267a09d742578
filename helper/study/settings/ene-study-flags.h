// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_STUDY_FLAGS_H
#define ENE_STUDY_FLAGS_H

#include "ene-study-plan.h"

#include <variant>

namespace ns3::ene
{

/**
 * The one declaration of a built-in flag. Its help, the check of its value, its place in run.json
 * and its row in the manual all follow from this.
 */
struct StudyFlag
{
    /// The programs that have it. Each scope also has the flags of those before it.
    enum Scope
    {
        INPUT, //!< All that read a file of utilities
        RUN,   //!< Single runs
        STUDY  //!< Studies
    };

    /// What it decides, and so where run.json records it.
    enum Role
    {
        UTILITY_FILE,  //!< How a file of utilities is read. It stands under "source"
        POSITION_FILE, //!< How a file of positions is read. Likewise
        EITHER_FILE,   //!< How either is read. Likewise
        PRESET,        //!< Many other settings. Likewise
        PARAMETER,     //!< The value that the plan gives it stands under "parameters"
        OTHERS,        //!< It stands there through the attributes or the parameters that it sets
        NO_RESULT      //!< It decides no result, so it is not recorded and cannot be swept
    };

    /// Gives the value of a PARAMETER, with its "auto" decided. If that is empty, it is left out.
    using Resolver = std::string (*)(const StudyPlan& plan);

    /// Lets it be one of the words in this comma list only. @return this flag
    StudyFlag& OneOf(const char* words);
    /// Lets it be a number in this range only. @return this flag
    StudyFlag& Within(double lowest, double highest);
    /// Makes it a PARAMETER. @param as its key, if that is not its name @return this flag
    StudyFlag& Records(Resolver resolver, const char* as = nullptr);

    /// @return its value as text; empty for "auto" and for false
    std::string Show(const StudyOptions& options) const;
    /// Refuses a value that is not among its words or within its range.
    void Check(const StudyOptions& options) const;

    std::string name; //!< Without its dashes
    /// Where its value goes
    std::variant<bool StudyOptions::*,
                 uint32_t StudyOptions::*,
                 std::string StudyOptions::*,
                 std::optional<std::string> StudyOptions::*,
                 std::optional<uint32_t> StudyOptions::*,
                 std::optional<uint64_t> StudyOptions::*,
                 std::optional<double> StudyOptions::*>
        field;
    Scope scope;                                      //!< The programs that have it
    Role role;                                        //!< What it decides
    std::string help;                                 //!< For --PrintHelp and the manual
    std::string choices{};                            //!< As OneOf has set them
    std::optional<std::pair<double, double>> range{}; //!< As Within has set it
    Resolver resolve{nullptr};                        //!< As Records has set it
    std::string key{};                                //!< Its name among the parameters
};

/// @return all built-in flags, in the order of the help
const std::vector<StudyFlag>& GetStudyFlags();

/// @return the flags that stand under "source" in run.json; those that are not given are empty
Parameters DescribeSource(const StudyOptions& options);

} // namespace ns3::ene

#endif // ENE_STUDY_FLAGS_H
