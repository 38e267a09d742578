// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_POLICY_SUMMARY_H
#define ENE_POLICY_SUMMARY_H

#include "ene-result-tables.h"

#include "ns3/ene-study.h"

#include <algorithm>

namespace ns3::ene
{

/// The mean of a sample that arrives one value at a time, and its 95% interval.
class SampleMean
{
  public:
    /// A NaN, which means "not reported", is left out.
    void Add(double value);
    /// @return the mean and its interval. @param risk that the interval misses the true mean
    MeanInterval Get(double risk = 0.05) const;

    /// @return how many values it has
    uint32_t GetCount() const
    {
        return m_count;
    }

  private:
    double m_count{0};
    double m_mean{0};
    double m_squares{0}; //!< About the mean, as in Welford's method
};

/// All trials of one policy in a study. Figures go by their names in trials.csv and series.csv.
struct PolicySummary
{
    /// Begins without trials. @param layout the columns of their tables
    PolicySummary(std::string text, const RecordLayout& layout);

    /// Takes the tables of the next trial.
    void Add(const Tables& trial);

    /// @return its rows of trials.csv
    const CsvTable& GetTrials() const;
    /// @return whether any trial had packets to measure
    bool HasTraffic() const;
    /// @return the mean of a figure over the trials that have it
    SampleMean GetMean(const std::string& figure) const;
    /// @return the mean of its difference from another policy's, trial by trial
    SampleMean GetDifference(const std::string& figure, const PolicySummary& against) const;
    /// @return the mean of a figure of the time series, against the slot
    std::vector<PlotPoint> GetCurve(const std::string& figure) const;
    /// @return all this as RunStudy returns it
    PolicyResult GetResult() const;

    std::string policy;      //!< As the user wrote it
    Senses senses;           //!< What it is told beyond its reward
    bool isReference{false}; //!< It is told the utilities, and so is no contestant
    OptionalCount exact;     //!< 0 if any trial's optimum is not exact, or else 1 if any is
    Tables tables;           //!< Those of all trials together, but for their time series
    std::map<std::string, std::vector<uint32_t>>
        trialOfRow; //!< For each row of each of those tables
    std::map<uint64_t, std::map<std::string, SampleMean>> series; //!< By slot, and then by figure
};

/// Gives the mean of a figure for a row of a table.
using GetMeanOfRow = std::function<SampleMean(size_t row, const std::string& figure)>;

/// Adds each figure's mean with the ends of its interval, and then how many trials each has.
void AddMeans(CsvTable& table,
              const std::vector<std::string>& figures,
              const GetMeanOfRow& getMean);

/// The figures that a file of means has.
/// It keeps each group's columns together, as it was released.
struct MeanGroups
{
    /**
     * @param file the name of that file
     * @param table, columns the name and the columns of the table that it averages
     */
    MeanGroups(const std::string& file,
               const std::string& table,
               const std::vector<ColumnInfo>& columns);

    std::vector<std::string> ofFormat2; //!< Those that format 2 of result folders had
    std::vector<std::string> ofFormat3; //!< Those that came with format 3
    std::vector<std::string> later;     //!< All numbers that have been declared since
};

/// Adds the columns of summary.csv to a table with a row for each of these.
void AddSummaries(CsvTable& table, const std::vector<PolicySummary>& summaries);

} // namespace ns3::ene

#endif // ENE_POLICY_SUMMARY_H
