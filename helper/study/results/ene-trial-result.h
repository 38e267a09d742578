// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_TRIAL_RESULT_H
#define ENE_TRIAL_RESULT_H

#include "ene-archive.h"
#include "ene-cell-result.h"
#include "ene-epoch-columns.h"
#include "ene-station-result.h"

namespace ns3::ene
{

/// The version of result folders. Raise it when a column is added, and give that column the new
/// one.
constexpr int RESULT_FORMAT = 4;

/// One point of a trial's time series. SERIES_COLUMNS describes each field.
struct SeriesResult
{
    OptionalCount slot;
    double efficiency;
    double efficiencyRecent;
    double regret;
    double welfareRecent;
    double welfareMeasuredRecent;
    double throughputRecentMbps;
    double goodputRecentMbps;
    double delayRecentMs;
    double jainMeasured;
    double welfareMeasured;
    double throughputMbps;
};

/**
 * How one policy did in one trial: a row of trials.csv, and its time series. TRIAL_COLUMNS
 * describes each field. A figure that cannot be given is NaN or missing.
 */
struct TrialResult
{
    /// @return the figures that this judge has found, after the run
    static TrialResult FromJudge(Judge& judge);

    std::string policy;
    OptionalCount trial;
    OptionalCount slots;
    double welfareBest;
    double welfareWorst;
    OptionalCount optimumExact;
    double welfareMean;
    double welfareFinal;
    double efficiency;
    double efficiencyFinal;
    double regret;
    double jainFinal;
    Allocation allocationFinal;
    OptionalCount frames;
    double welfareBound;
    double geomeanFinal;
    double geomeanFair;
    OptionalCount run;
    std::string note;
    double welfareMeasured;
    double geomeanMeasured;
    double jainMeasured;
    double switchRate;
    OptionalCount longestWait;
    std::string reference;
    OptionalCount finalFirst;
    OptionalCount finalLast;
    double offeredMbps{NAN};
    double goodputMbps{NAN};
    double loss{NAN};
    double delayMeanMs{NAN};
    double delayP95Ms{NAN};
    double collisionRate{NAN};

    double welfareBestFinal;             //!< The best welfare in the final span; it is not stored
    std::vector<SeriesResult> series;    //!< In the order of time
    std::vector<CellResult> cells;       //!< Empty unless the reference is simulated
    std::vector<StationResult> stations; //!< In their order
    std::vector<EpochResult> epochs;     //!< Empty unless the policy is ENE
};

extern const std::vector<Column<TrialResult>> TRIAL_COLUMNS;   //!< Those of trials.csv
extern const std::vector<Column<SeriesResult>> SERIES_COLUMNS; //!< Averaged in series.csv

/// Lets a child process hand an epoch to its parent.
void Transfer(Archive& archive, EpochResult& result);
/// The same for a station.
void Transfer(Archive& archive, StationResult& result);
/// The same for a whole result.
void Transfer(Archive& archive, TrialResult& result);

} // namespace ns3::ene

#endif // ENE_TRIAL_RESULT_H
