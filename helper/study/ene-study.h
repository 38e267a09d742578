// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_STUDY_H
#define ENE_STUDY_H

#include "ns3/ene-flags.h"
#include "ns3/ene-plot.h"

#include <map>

namespace ns3::ene
{

/// What ene-study's flags set; the manual describes each. An empty optional is "auto".
struct StudyOptions
{
    std::optional<std::string> policy;
    std::string link{"statistical"};
    std::optional<std::string> scenario;
    std::optional<std::string> utilities;
    std::optional<std::string> gateway;
    std::optional<std::string> k7Channels;
    std::optional<uint32_t> stations;
    std::optional<uint32_t> channels;
    std::optional<double> noiseVariance;
    std::optional<uint64_t> slots;
    uint32_t trials{10};
    std::optional<uint32_t> jobs;
    std::string preset{"none"};
    std::optional<double> epsilon;
    std::optional<uint32_t> maxStations;
    std::optional<std::string> objective;
    std::optional<std::string> out;
    bool resume{false};
    bool overwrite{false};
    std::optional<std::string> slice;
    bool merge{false};

    /// Lets \p flags set these options, with the present values as defaults.
    void AddTo(Flags& flags);
};

/// A mean over trials, with its 95% interval by Student's t. NaN for one trial.
struct MeanInterval
{
    double mean;
    double low;
    double high;
};

struct PolicyResult
{
    std::string policy;
    bool exact{true};                            //!< The optimum was exact in every trial
    std::map<std::string, MeanInterval> figures; //!< By column of trials.csv
    std::vector<PlotPoint> efficiency;           //!< Of the run so far, against the slot
    std::vector<PlotPoint> regret;
};

/**
 * Compares policies over many trials, each in a process of its own, and writes a result folder.
 * Call it outside any simulation.
 *
 * \param report gets the notes and the summary table
 * \return the results in the order of the policies; nothing for a slice
 */
std::vector<PolicyResult> RunStudy(const StudyOptions& options, std::ostream& report);

} // namespace ns3::ene

#endif // ENE_STUDY_H
