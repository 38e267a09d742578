// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_RUN_REPORT_H
#define ENE_RUN_REPORT_H

#include "ene-result-collector.h"

namespace ns3::ene
{

/// The report of one run: a printed table, CSV files and plots, beside the logs of its networks.
class RunReport
{
  public:
    static constexpr uint32_t SERIES_POINTS = 400; //!< How many the judge should be given

    /// @return all files that it may write, the logs included
    static std::vector<std::string> ListFiles();

    /// Logs a network without a report. An earlier run's report goes when its logs are replaced.
    static void AttachLogs(Ptr<Link> link, const std::string& folder, uint64_t slotsPerRow);

    /**
     * Before the run: logs the networks into the folder or, if they are several, into network-0 and
     * so on within it.
     * @param plots a comma list of their formats
     */
    RunReport(const std::vector<Ptr<Link>>& links, const std::string& folder, std::string plots);

    /// Turns advice into lines that can be pasted.
    using AdviceFormatter =
        std::function<std::vector<std::string>(const Diagnostic::Advice& advice)>;
    /// @return the statements with which a script follows this advice
    static std::vector<std::string> AdviseScript(const Diagnostic::Advice& advice);
    /// @return the command that repeats a single run with this advice, if its own command is known
    static std::vector<std::string> AdviseCommand(const Diagnostic::Advice& advice);

    /// Prints the result, and writes its files.
    void Publish(const Result& result, const AdviceFormatter& format = &AdviseScript) const;

  private:
    std::string m_folder; //!< As the user named it
    std::string m_path;   //!< Its full path, as the script may change its working directory
    std::string m_plots;
};

/// Prints the tables of a report.
void PrintRun(const Result& result, std::ostream& out);
/// @return the panels of throughput, efficiency and channels over time
std::vector<PlotPanel> PlotRun(const Result& result);

} // namespace ns3::ene

#endif // ENE_RUN_REPORT_H
