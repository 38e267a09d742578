// SPDX-License-Identifier: GPL-2.0-only

#include "ene-signalling-schedule.h"

#include "ene-codes.h"

#include <algorithm>
#include <cmath>

namespace ns3::ene
{

namespace
{

/// Two stations on a channel split an even number of slots exactly.
uint64_t
RoundUpToEven(double slots)
{
    return 2 * static_cast<uint64_t>(std::ceil(slots / 2));
}

} // namespace

Step
SignallingEpoch::GetStep(uint64_t slot) const
{
    const auto next = std::upper_bound(starts.begin(), starts.end(), slot);
    return static_cast<Step>(next - starts.begin() - 1);
}

uint64_t
SignallingEpoch::GetLastEntry() const
{
    const uint64_t period = 8 * chairs * coarsePiece; // in which each channel is visited once
    return GetEnd(Step::COARSE) - std::min(2 * period, GetEnd(Step::COARSE) - starts[0]);
}

SignallingEpoch
SignallingSchedule::GetNext(const SignallingEpoch& previous) const
{
    const bool capped =
        maxEpochLength > 0 && previous.starts.back() - previous.starts.front() == maxEpochLength;
    SignallingEpoch epoch;
    epoch.number = previous.number + 1;
    epoch.level = capped ? previous.level : previous.level + 1;
    epoch.channels = channels;
    epoch.chairs = (maxStations + channels - 1) / channels * channels;
    epoch.chairRounds = 6 + CountBits(epoch.chairs);
    epoch.symbol = RoundUpToEven(symbolLength * (3 + epoch.level) / 4.0);
    epoch.coarsePiece = RoundUpToEven(epoch.symbol / 16.0);
    epoch.measurePiece = RoundUpToEven(10.0 * symbolLength * epoch.level / MEASURE_PIECES);
    const uint32_t chips = GetAnswerChips(channels);
    epoch.chip = RoundUpToEven(24.0 * epoch.symbol / chips);

    // The slots that each step before EXPLOIT takes for one chair, in the order of Step.
    const uint64_t perChair[] = {8 * epoch.symbol,
                                 epoch.chairRounds * epoch.symbol,
                                 MEASURE_PIECES * epoch.measurePiece,
                                 ELECTION_PASSES * channels * epoch.symbol,
                                 (OPENING_ROUNDS + GetReportBits(channels)) * epoch.symbol,
                                 chips * epoch.chip};
    epoch.starts[0] = previous.starts.back();
    for (uint32_t i = 0; i + 1 < N_STEPS; ++i)
    {
        epoch.starts[i + 1] = epoch.starts[i] + epoch.chairs * perChair[i];
    }
    const uint64_t signalling = epoch.GetStart(Step::EXPLOIT) - epoch.starts[0];
    const double length = signalling * (1 + 4 * std::pow(8.0, epoch.level - 1));
    epoch.starts.back() =
        epoch.starts[0] + (length < FOREVER ? static_cast<uint64_t>(length) : FOREVER);
    if (maxEpochLength > 0)
    {
        Require(epoch.level > 1 || maxEpochLength >= 2 * signalling,
                "SignallingPolicy::MaxEpochLength must be at least ",
                2 * signalling,
                " slots, twice the signalling of an epoch, not ",
                maxEpochLength);
        epoch.starts.back() = std::min(epoch.starts.back(), epoch.starts[0] + maxEpochLength);
    }
    return epoch;
}

} // namespace ns3::ene
