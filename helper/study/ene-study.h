// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_STUDY_H
#define ENE_STUDY_H

#include "ns3/ene-flags.h"
#include "ns3/ene-plot.h"
#include "ns3/ene-senses.h"
#include "ns3/ene-utility-file.h"

#include <map>

namespace ns3::ene
{

/// @addtogroup ene-studies
/// @{

/// What ene-study's flags set; the manual describes each. An empty optional is "auto".
struct StudyOptions
{
    std::optional<std::string> policy;      //!< A comma list of policies
    std::string link{"auto"};               //!< statistical, packet or auto
    std::optional<std::string> scenario;    //!< The world
    std::optional<std::string> utilities;   //!< A file of utilities, in place of a scenario
    std::optional<std::string> gateway;     //!< The receiver, in a file that has several
    std::optional<std::string> k7Channels;  //!< The channels to take from a K7 trace
    std::optional<uint32_t> stations;       //!< How many stations there are
    std::optional<uint32_t> channels;       //!< How many channels there are
    std::optional<double> noiseVariance;    //!< Of a slot's reward on the statistical link
    std::optional<uint64_t> slots;          //!< The length of a run
    uint32_t trials{10};                    //!< How many worlds each policy meets
    std::optional<uint32_t> jobs;           //!< How many trials run at once
    std::string preset{"none"};             //!< none, or paper for the published settings
    std::optional<double> epsilon;          //!< ENE's attribute Epsilon
    std::optional<uint32_t> maxStations;    //!< The bound on N that policies are told
    std::optional<std::string> objective;   //!< welfare or fair
    std::optional<std::string> out;         //!< The result folder
    bool resume{false};                     //!< Run only the trials that the folder lacks
    bool overwrite{false};                  //!< Replace the results in the folder
    std::optional<std::string> slice;       //!< I/K runs every Kth trial from trial I
    bool merge{false};                      //!< Run nothing, and summarise the folder
    std::optional<std::string> sweep;       //!< Flags or attributes, each with several values
    bool replay{false};                     //!< Play the file's changes over the run
    std::optional<std::string> k7Bursts{};  //!< true if a K7 trace's missing rows are losses
    std::optional<std::string> columns{};   //!< Which columns of a long table have which role
    bool zeroMissing{false};                //!< What a long table lacks has utility 0
    bool decibels{false};                   //!< The file's values are SNRs in dB
    std::optional<double> noiseFloor{};     //!< In dBm, if the file's values are powers
    bool matrix{false};                     //!< The file is a matrix, whatever it looks like
    std::string traffic{"saturated"};       //!< The load that the stations offer
    std::optional<std::string> positions{}; //!< A file that says where the nodes are
    std::string plots{"png"};               //!< A comma list of png, pdf and svg
    bool verbose{false};                    //!< Print all tables and notes, as report.txt has them
    std::optional<std::string> sharing{};   //!< even or collision; if empty, Link::Sharing decides
    std::optional<std::string> pipes{};     //!< Set by the Python package, to talk to the program
    std::optional<std::string> quantity{};  //!< What the file's values are, such as loss or snr-db
    std::optional<std::string> encoding{};  //!< Of the file's text, such as CP1251
    std::string reference{"auto"};          //!< With none, the best allocation is not looked for
    std::optional<std::string> missing{};   //!< The numbers that stand for no sample, or "none"
    std::optional<std::string> presence{};  //!< always, or trace for as long as a node has moves
    std::optional<std::string> widths{};    //!< A comma list of the widths of Wi-Fi, in MHz
    std::optional<std::string> powers{};    //!< A comma list of its powers, in dBm

    /// Lets @p flags set these options, with the present values as defaults.
    void AddTo(Flags& flags);
    /// The same for those that a single run has: its world, its policy and its folder.
    void AddRunTo(Flags& flags);
    /// The same for those that say which file to read, and how.
    void AddInputTo(Flags& flags);
    /// @return what these say, for ReadUtilities
    InputOptions GetInputOptions() const;
};

/// A mean over trials, with its 95% interval by Student's t. NaN for one trial.
struct MeanInterval
{
    double mean; //!< The mean
    double low;  //!< The lower end of the interval
    double high; //!< The upper end of the interval
};

/// How one policy did over all trials of a study.
struct PolicyResult
{
    std::string policy;                          //!< As it was written in the options
    bool exact{true};                            //!< The optimum was exact in every trial
    std::map<std::string, MeanInterval> figures; //!< By column of trials.csv
    std::vector<PlotPoint> efficiency;           //!< Of the run so far, against the slot
    std::vector<PlotPoint> regret;               //!< Of the run so far, against the slot
    std::map<std::string, std::string> point{};  //!< In a sweep, the value of each swept name
    bool countsTurns{false};                     //!< Whether it counts its turns
    Senses senses{};                             //!< All that it is told beyond its reward
};

/**
 * Compares policies over many trials, each in a process of its own, and writes a result folder.
 * Call it outside any simulation. If the Python package has started the program for an environment,
 * this serves that in place of a study, and then exits.
 *
 * @param report gets the notes and the summary table
 * @return the results in the order of the policies, point by point in a sweep; nothing for a slice
 */
std::vector<PolicyResult> RunStudy(const StudyOptions& options, std::ostream& report);

/// How ShowRun differs from the first trial of a study.
struct ShowOptions
{
    std::string name{"run"}; //!< Of the folder under results/, if the options have none
    bool animation{true};    //!< Whether to write animation.xml
    int64_t firstStream{1};  //!< Of the network
    uint64_t slots{2000000}; //!< Unless the options or the scenario say
};

/**
 * Runs one policy once, in the world of a study's first trial: on frames, or for Wi-Fi on the link
 * of the options. It prints and writes a report, in a building a floor plan and, if ns-3 has its
 * netanim module, animation.xml. Call it outside any simulation.
 */
void ShowRun(const StudyOptions& options, const ShowOptions& show);

/// @}

} // namespace ns3::ene

#endif // ENE_STUDY_H
