// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_POLICY_SUMMARY_H
#define ENE_POLICY_SUMMARY_H

#include "ene-trial-result.h"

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
    /// Takes the next trial.
    void Add(TrialResult result);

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

    std::string policy;              //!< As the user wrote it
    Senses senses;                   //!< What it is told beyond its reward
    bool isReference{false};         //!< It is told the utilities, and so is no contestant
    OptionalCount exact;             //!< 0 if any trial's optimum is not exact, or else 1 if any is
    std::vector<TrialResult> trials; //!< In their order, without their time series
    std::map<uint64_t, std::map<std::string, SampleMean>> series; //!< By slot, and then by figure
};

/**
 * Adds the columns of some means to a table: each mean with the ends of its interval, and then how
 * many trials each has.
 * @param getMean gives the mean of a figure for a row of the table
 */
void AddMeans(CsvTable& table,
              const std::vector<std::string>& figures,
              const std::function<SampleMean(size_t row, const std::string& figure)>& getMean);

/// Adds the columns of summary.csv to a table with a row for each of these.
void AddSummaries(CsvTable& table, const std::vector<PolicySummary>& summaries);

/// The first result format whose files of means are still written as they were. Later ones add to
/// it.
constexpr int FIRST_FORMAT_OF_MEANS = 2;

/**
 * @param place the field that says which columns are averaged, and in which order
 * @return the names of those that came with this format
 */
template <typename Row>
std::vector<std::string>
ListFigures(const std::vector<Column<Row>>& columns, int Column<Row>::* place, int format)
{
    std::multimap<int, std::string> byPlace;
    for (const Column<Row>& column : columns)
    {
        if (std::max(column.format, FIRST_FORMAT_OF_MEANS) == format && column.*place > 0)
        {
            byPlace.emplace(column.*place, column.name);
        }
    }
    std::vector<std::string> names;
    for (const auto& entry : byPlace)
    {
        names.push_back(entry.second);
    }
    return names;
}

} // namespace ns3::ene

#endif // ENE_POLICY_SUMMARY_H
