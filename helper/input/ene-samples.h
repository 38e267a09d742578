// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_SAMPLES_H
#define ENE_SAMPLES_H

#include "ene-table.h"
#include "ene-utility-file.h"

#include <map>

namespace ns3::ene
{

/// A station's utility on one channel, as it was measured at some time.
struct TimedSample
{
    double seconds;   //!< When it was measured
    double utility;   //!< What was measured
    double weight{1}; //!< In a mean: the packets behind it, if the file counts them
};

/// For each station and channel, station by station, the samples in any order.
using Samples = std::vector<std::vector<TimedSample>>;

/// @return whether the text is a date, year first, or a time of day
bool IsDateOrClock(const std::string& text);
/// @return the seconds since midnight of a time of day such as 14:05, 14:05:00.5 or 2:05 PM
std::optional<double> ParseClock(const std::string& text);
/// @return the number, or the seconds since 1970 of a date and time as in ISO 8601
std::optional<double> ParseTime(const Cell& cell);
/// @return as ParseTime, but an Error in place of nothing
double ReadTime(const Cell& time);

/// Reads a column of times, which may all be times of one day without its date.
class TimeColumn
{
  public:
    /// @return the seconds. @param link any number that tells its station and channel from others
    double Read(const Cell& time, uint64_t link);

  private:
    std::optional<Cell> m_first;
    bool m_hasClocks{false};
    std::map<uint64_t, double> m_latest; //!< Each link's time of day in its last row
};

/// @param means the same file's, whose value a link keeps if its samples never differ
UtilityTrace MakeTrace(const UtilityFile& means, Samples samples);

} // namespace ns3::ene

#endif // ENE_SAMPLES_H
