// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_RESULT_STORE_H
#define ENE_RESULT_STORE_H

#include "ene-trial.h"

namespace ns3::ene
{

/// The version of result folders.
/// From 4 on, run.json lists the columns, so a new column needs no new version.
constexpr int RESULT_FORMAT = 4;

/**
 * A result folder: run.json, which says what is being run, and a file for each finished trial.
 * Those files are the one place where the results of trials become text and are read back.
 */
class ResultStore
{
  public:
    /**
     * Starts a folder as the options say, or goes on with one that has the same parameters.
     * @param build as GetBuildChecksum gives it
     * @param reading how the input file was read. It is kept, but not compared
     * @param folders within it that are results too: those of a sweep's points
     */
    static ResultStore Begin(const StudyOptions& options,
                             const Parameters& parameters,
                             const std::string& build,
                             const std::vector<std::string>& reading,
                             const std::vector<std::string>& folders = {});
    /// Reads an existing folder's run.json.
    static ResultStore Open(const std::string& folder);

    /// @return its path
    const std::string& GetFolder() const;
    /// @return a parameter of run.json, which must have it
    const std::string& GetParameter(const std::string& name) const;
    /// @return whether run.json has this parameter
    bool HasParameter(const std::string& name) const;
    /// @return how many trials the study has when it is finished
    uint32_t GetNTrials() const;
    /// @return whether it holds no trials, but a folder for each point of its parameter "sweep"
    bool IsSweep() const;

    /// @return the columns of the tables that Load gives, and those that have been declared since
    RecordLayout GetLayout() const;

    /// @return a note for the trials that are run now; empty unless another build began the folder
    std::string GetBuildWarning() const;

    /// Writes the file of a finished trial, atomically.
    void Store(uint32_t trial, const TrialRecord& record) const;
    /// @return nothing if the trial is missing, damaged or from another study
    std::optional<TrialRecord> Load(uint32_t trial) const;

  private:
    ResultStore(std::string folder, Parameters parameters, Parameters versions);
    void RequireSame(const Parameters& parameters, const Parameters& versions) const;
    void MakeTrialFolder() const;
    void WriteDescription(const StudyOptions& options,
                          const std::vector<std::string>& reading) const;
    std::string GetTrialPath(uint32_t trial) const;
    /// @return the last line of a trial's file: a checksum of the rest
    std::string GetSeal(uint32_t trial, const std::string& body) const;

    std::string m_folder;
    Parameters m_parameters;
    Parameters m_versions;
    RecordLayout m_layout;    //!< The columns that its trials have stored
    bool m_sealsLayout{true}; //!< Whether the checksum of a trial covers those too
    bool m_otherBuild{false}; //!< Another build of the program began the folder
};

} // namespace ns3::ene

#endif // ENE_RESULT_STORE_H
