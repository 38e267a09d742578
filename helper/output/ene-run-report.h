// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_RUN_REPORT_H
#define ENE_RUN_REPORT_H

#include "ene-csv-table.h"
#include "ene-epoch-observer.h"
#include "ene-rate-unit.h"

#include "ns3/ene-reference-model.h"

namespace ns3::ene
{

/// @return the cell optimum_exact of a run with these spans: 1, 0, or nothing without a reference
OptionalCount GetExactness(const Figures& whole, const Figures& last);

/**
 * The report of one run: a printed table, CSV files and a plot. ene-run-report-table.cc prints it,
 * and ene-run-report-files.cc writes it.
 */
class RunReport
{
  public:
    static constexpr uint32_t SERIES_POINTS = 400; //!< How many the judge should be given

    /// @return all files that it may write, the logs included
    static std::vector<std::string> ListFiles();

    /// Logs a network without a report. An earlier run's report goes when its logs are replaced.
    static void AttachLogs(Ptr<Link> link, const std::string& folder, uint64_t slotsPerRow);

    /**
     * Logs the networks into @p folder or, if they are several, into network-0 and so on within it.
     * In Simulator::Destroy it prints and writes what their @p judge has found.
     * @param cells whether to write cells.csv too
     * @param plots a comma list of their formats
     */
    static void Attach(Ptr<Judge> judge,
                       const std::vector<Ptr<Link>>& links,
                       const std::string& folder,
                       bool cells,
                       const std::string& plots);

  private:
    /// Collects the results, after the run. @param policies their names, as a heading
    RunReport(Judge& judge,
              EpochObserver& observer,
              const std::vector<Ptr<Link>>& links,
              std::string policies);

    void Print(std::ostream& out) const;
    /// Prints nothing if no packet was offered in this @p direction.
    void PrintTraffic(std::ostream& out,
                      const char* name,
                      TrafficFigures Traffic::* direction) const;
    void PrintStations(std::ostream& out) const;
    void Write(const std::string& folder, const std::string& plots) const;
    void WriteFigures(const std::string& path) const;
    void WriteStations(const std::string& path) const;
    void WriteSeries(const std::string& path) const;
    /// @return the panels of throughput, efficiency and channels over time
    std::vector<PlotPanel> PlotRun() const;
    /// @return the panels of goodput and delay
    std::vector<PlotPanel> PlotTraffic() const;
    /// @return what rewards stand for, with their unit: capacity if frames are padded
    std::string NameThroughput() const;

    std::string m_policies;
    UtilityMatrix m_labels;                   //!< Names the channels
    std::vector<std::string> m_stationLabels; //!< Through all networks
    Figures m_whole;                          //!< Of the whole run
    Figures m_final;                          //!< Of the final span
    Measurement m_wholeMeasured;
    Measurement m_finalMeasured;
    UtilityMatrix m_wholeUtilities; //!< Empty if the reference has none
    UtilityMatrix m_finalUtilities; //!< Likewise
    std::vector<SeriesPoint> m_series;
    std::vector<double> m_seriesWelfare;         //!< As measured, for each point
    std::vector<TrafficFigures> m_seriesTraffic; //!< Likewise, of all stations
    Baselines m_baselines;                       //!< For the final span
    bool m_padded{true};                         //!< Whether rewards count the padding of frames
    std::string m_note;
    std::vector<EpochResult> m_epochs;    //!< Empty unless some station runs ENE
    std::vector<PlotPanel> m_epochPanels; //!< Their picture
    std::string m_explanation;            //!< What they show, in words
    uint32_t m_channels{0};               //!< The most that any network has
    bool m_hasUnit{true}; //!< Whether a reward of 1 is the same throughput in all networks
    RateUnit m_unit{RateUnit::Fit(0)}; //!< In which rewards are shown, if they have a unit
    double m_scale{1};                 //!< Turns a reward into that unit
};

} // namespace ns3::ene

#endif // ENE_RUN_REPORT_H
