// SPDX-License-Identifier: GPL-2.0-only

#include "ene-schedule.h"

#include <algorithm>
#include <cmath>

namespace ns3::ene
{

namespace
{

/// Rounds up, but not for the error in a product such as 1.1 * 10.
uint64_t
RoundUp(double value)
{
    constexpr double RELATIVE_ERROR = 4e-16;
    return value >= FOREVER ? FOREVER : std::max(1.0, std::ceil(value * (1 - RELATIVE_ERROR)));
}

uint64_t
Advance(uint64_t slot, uint64_t blocks, uint64_t length)
{
    return length > (FOREVER - slot) / blocks ? FOREVER : slot + blocks * length;
}

} // namespace

EneEpoch
EneSchedule::GetNext(const EneEpoch& previous, uint32_t channels) const
{
    EneEpoch epoch;
    epoch.number = previous.number + 1;
    const double j = epoch.number;
    const double growth = std::pow(j, 1 + delta / 3);
    epoch.estimationBlock = RoundUp(estimationScale * j);
    epoch.negotiationBlock = RoundUp(blockLengthScale * growth);
    epoch.negotiationBlocks = RoundUp(blockCountScale * growth);
    epoch.start = previous.end;
    epoch.census = Advance(epoch.start, channels, epoch.estimationBlock);
    epoch.negotiation = Advance(epoch.census, 1, epoch.estimationBlock);
    epoch.exploitation =
        Advance(epoch.negotiation, epoch.negotiationBlocks, epoch.negotiationBlock);
    epoch.end = epoch.number == lastEpoch
                    ? FOREVER
                    : Advance(epoch.exploitation, 1, RoundUp(exploitationScale * std::exp2(j)));
    return epoch;
}

EneSchedule
EneSchedule::FitTo(uint64_t slots, uint32_t channels) const
{
    const auto scale = [this](double factor) {
        return EneSchedule{delta,
                           estimationScale * factor,
                           blockLengthScale,
                           blockCountScale * factor,
                           exploitationScale * factor};
    };
    const auto getEnd = [&](double factor, uint32_t epochs) {
        EneEpoch epoch;
        while (epoch.number < epochs)
        {
            epoch = scale(factor).GetNext(epoch, channels);
        }
        return epoch.end;
    };
    constexpr uint32_t LEAST_EPOCHS = 4;
    uint32_t epochs = LEAST_EPOCHS;
    while (getEnd(1, epochs) < slots)
    {
        ++epochs;
    }
    while (epochs > 1 && getEnd(0, epochs) > slots) // every length is at least 1
    {
        --epochs;
    }
    constexpr int BISECTIONS = 60;
    double low = 0;
    double high = 1;
    for (int step = 0; step < BISECTIONS; ++step)
    {
        const double middle = (low + high) / 2;
        if (getEnd(middle, epochs) <= slots)
        {
            low = middle;
        }
        else
        {
            high = middle;
        }
    }
    EneSchedule fitted = scale(getEnd(1, epochs) == slots ? 1 : low);
    fitted.lastEpoch = epochs; // which takes the slots that rounding leaves over
    return fitted;
}

} // namespace ns3::ene
