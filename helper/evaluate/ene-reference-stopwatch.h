// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_REFERENCE_STOPWATCH_H
#define ENE_REFERENCE_STOPWATCH_H

#include <chrono>
#include <functional>

namespace ns3::ene
{

/// While one lives, the time counts as spent on a reference. A study warns if that is most of it.
class ReferenceStopwatch
{
  public:
    ReferenceStopwatch();
    ~ReferenceStopwatch();
    ReferenceStopwatch(const ReferenceStopwatch&) = delete;
    ReferenceStopwatch& operator=(const ReferenceStopwatch&) = delete;

    /**
     * Calls @p alarm once, as soon as references have taken so many seconds from now on, and more
     * than half of all the time since now. A null alarm cancels an earlier one.
     */
    static void SetAlarm(double seconds, std::function<void()> alarm);

  private:
    std::chrono::steady_clock::time_point m_start;
};

} // namespace ns3::ene

#endif // ENE_REFERENCE_STOPWATCH_H
