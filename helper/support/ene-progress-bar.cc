// SPDX-License-Identifier: GPL-2.0-only

#include "ene-progress-bar.h"

#include "ene-timeline.h"

#include "ns3/simulator.h"

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <unistd.h>

namespace ns3::ene
{

namespace
{

void
ReportPercent(const SlotClock* clock, std::function<void(double)> step, uint32_t percent)
{
    if (percent > 0)
    {
        step(percent / 100.0);
    }
    if (percent < 100)
    {
        const Time next = clock->GetTime(clock->GetHorizon() * (percent + 1) / 100);
        Simulator::Schedule(Max(next - Simulator::Now(), Time(0)),
                            &ReportPercent,
                            clock,
                            step,
                            percent + 1);
    }
}

} // namespace

ProgressBar::ProgressBar(std::string label)
    : m_label(std::move(label)),
      m_terminal(isatty(STDERR_FILENO) == 1),
      m_start(Clock::now())
{
}

ProgressBar::~ProgressBar()
{
    if (m_terminal)
    {
        std::fputs("\r\033[K", stderr);
    }
}

void
ProgressBar::Show(double fraction)
{
    const auto now = Clock::now();
    if (!m_terminal || fraction <= 0 || now - m_shown < std::chrono::milliseconds(100))
    {
        return;
    }
    m_shown = now;
    fraction = std::min(fraction, 1.0);
    constexpr int WIDTH = 30;
    const std::string bar(static_cast<size_t>(WIDTH * fraction), '#');
    const auto left = std::lround(std::chrono::duration<double>(now - m_start).count() *
                                  (1 - fraction) / fraction);
    std::fprintf(stderr,
                 "\r%s [%-*s] %3.0f%%  %ld:%02ld remaining\033[K",
                 m_label.c_str(),
                 WIDTH,
                 bar.c_str(),
                 100 * fraction,
                 left / 60,
                 left % 60);
}

void
ProgressBar::Follow(const SlotClock& clock, const std::function<void(double)>& step)
{
    Timeline::Get().WhenBegun([&clock, step] {
        Require(clock.GetHorizon() != FOREVER,
                "a progress bar needs the length of the run: call EneHelper::StopAfter");
        ReportPercent(&clock, step, 0);
    });
}

} // namespace ns3::ene
