// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_RESULT_H
#define ENE_RESULT_H

#include "ene-csv-table.h"

#include "ns3/ene-diagnostic.h"
#include "ns3/ene-reference-model.h"

namespace ns3::ene
{

/// How the stations did in one span of slots.
struct SpanResult
{
    Figures judged;          //!< Against the reference
    Measurement measured;    //!< As the meter has it
    UtilityMatrix utilities; //!< Those behind the judged figures; empty if there are none
};

/// One point of the time series.
struct Moment
{
    Figures recent;          //!< As judged since the point before
    double efficiency;       //!< Since slot 0
    double regret;           //!< Likewise
    double welfareRecent;    //!< As measured since the point before
    double throughputRecent; //!< The same in bit/s
    TrafficFigures traffic;  //!< Of all stations since then
    double welfare;          //!< As measured since slot 0
    double throughputMbps;   //!< The same in Mb/s
    double jain;             //!< Jain's index since slot 0
};

/// What a policy's diagnostic has found.
struct Finding
{
    CsvTable table;                      //!< It has at least one row
    Diagnostic::Explanation explanation; //!< Empty unless the result is for a report
};

/**
 * All that is known of one run after it has ended. The report of a single run, a trial of a study
 * and an episode in Python are all made from one of these.
 */
struct Result
{
    std::string policy; //!< As the user wrote it, or in a report as a heading
    uint32_t trial{0};  //!< The number of its trial
    uint64_t run{0};    //!< Its RngRun

    SpanResult whole;               //!< Of the whole run
    SpanResult last;                //!< Of the final span
    std::vector<Moment> series;     //!< In the order of time
    Baselines baselines;            //!< For the final span, if the result is for a report
    std::vector<std::string> notes; //!< Why a figure is missing, and the like
    std::vector<Diagnostic::Explanation> remarks; //!< What else a report is to explain
    std::map<std::string, Finding> findings;      //!< By the names of their tables

    /// For each station, the share of the run in which it was sending; NaN if its link cannot say.
    std::vector<double> airtimes;
    std::vector<Action> actions;        //!< Those of the first network
    std::vector<uint32_t> networkSizes; //!< The number of stations in each network
    Diagnostic::Legend legend{};        //!< How to name and scale things
    uint64_t frames{0};                 //!< Those put on the air, in all networks
    bool hasUnit{true};                 //!< A reward of 1 is the same throughput in all networks
    bool padded{true};                  //!< Rewards count the padding of frames
    bool simulated{false};              //!< A study finds its reference by simulating allocations
};

/// If more of the offered bytes are still queued when a run ends, reports say so.
constexpr double NOTABLE_QUEUED_SHARE = 0.01;

/// @return the share of the offered bytes that has been neither delivered nor dropped
inline double
GetQueuedShare(double offered, double goodput, double loss)
{
    return 1 - goodput / offered - loss;
}

} // namespace ns3::ene

#endif // ENE_RESULT_H
