// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_SUMMARY_H
#define ENE_SUMMARY_H

#include "ene-campaign.h"

namespace ns3::ene
{

/// The mean of a sample that arrives one value at a time, and its 95% interval.
class SampleMean
{
  public:
    void Add(double value);
    MeanInterval Get() const;

  private:
    double m_count{0};
    double m_mean{0};
    double m_squares{0}; //!< About the mean, as in Welford's method
};

/**
 * Writes trials.csv, summary.csv, series.csv and the plots from the finished trials, and prints
 * the table. If a trial is missing it writes nothing, and the Error names it.
 */
std::vector<PolicyResult> Summarise(const Campaign& campaign, std::ostream& report);

} // namespace ns3::ene

#endif // ENE_SUMMARY_H
