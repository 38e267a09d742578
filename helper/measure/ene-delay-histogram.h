// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_DELAY_HISTOGRAM_H
#define ENE_DELAY_HISTOGRAM_H

#include <cstdint>
#include <vector>

namespace ns3::ene
{

/// Counts delays in bins that are at most 0.8% wide, so that many take no more room than few.
class DelayHistogram
{
  public:
    /// Counts one delay.
    void Add(double seconds);
    /// Adds all delays of another histogram or, with a @p sign of -1, takes them away.
    void Add(const DelayHistogram& other, int sign = 1);
    /// @return the delay in seconds that this @p share of them do not exceed; NaN if there are none
    double GetQuantile(double share) const;

  private:
    std::vector<int64_t> m_counts; //!< For each bin, up to the last that is in use
};

} // namespace ns3::ene

#endif // ENE_DELAY_HISTOGRAM_H
