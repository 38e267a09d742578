// SPDX-License-Identifier: GPL-2.0-only

#include "ene-reference-stopwatch.h"

#include <utility>

namespace ns3::ene
{

namespace
{

struct ReferenceAlarm
{
    std::chrono::steady_clock::time_point setAt;
    std::chrono::duration<double> limit;
    std::chrono::duration<double> spent;
    std::function<void()> ring;
};

ReferenceAlarm g_referenceAlarm;

} // namespace

ReferenceStopwatch::ReferenceStopwatch()
    : m_start(std::chrono::steady_clock::now())
{
}

ReferenceStopwatch::~ReferenceStopwatch()
{
    ReferenceAlarm& alarm = g_referenceAlarm;
    const auto now = std::chrono::steady_clock::now();
    alarm.spent += now - m_start;
    if (alarm.ring && alarm.spent >= alarm.limit && 2 * alarm.spent > now - alarm.setAt)
    {
        const std::function<void()> ring = alarm.ring;
        alarm.ring = nullptr;
        ring();
    }
}

void
ReferenceStopwatch::SetAlarm(double seconds, std::function<void()> alarm)
{
    g_referenceAlarm = {std::chrono::steady_clock::now(),
                        std::chrono::duration<double>(seconds),
                        {},
                        std::move(alarm)};
}

} // namespace ns3::ene
