// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_STUDY_PLAN_H
#define ENE_STUDY_PLAN_H

#include "ns3/ene-study.h"
#include "ns3/ene-utility-matrix.h"
#include "ns3/object-factory.h"

namespace ns3::ene
{

constexpr uint32_t MAX_TRIALS = 1000000;

/// Settings by name, as text, in a fixed order.
using Parameters = std::map<std::string, std::string>;

struct PolicyPlan
{
    std::string name; //!< As the user wrote it
    TypeId type;
    Parameters attributes; //!< Those that the options or the preset set
};

/// A study's options, checked and with every "auto" decided.
struct StudyPlan
{
    /// \param report is told how a file of utilities was read
    StudyPlan(const StudyOptions& options, std::ostream& report);

    /// \return everything that decides the results
    Parameters GetParameters() const;

    std::vector<PolicyPlan> policies;
    bool packetLink{false};
    std::string scenario;    //!< "file" if there is one
    UtilityMatrix utilities; //!< The file's
    uint32_t stations{0};
    uint32_t channels{0};
    double noiseVariance{0};
    uint64_t slots{0};
    uint32_t trials{0};
    uint64_t firstRun{0};
};

} // namespace ns3::ene

#endif // ENE_STUDY_PLAN_H
