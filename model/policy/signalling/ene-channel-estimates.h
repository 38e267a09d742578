// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_CHANNEL_ESTIMATES_H
#define ENE_CHANNEL_ESTIMATES_H

#include "ene-running-mean.h"

#include <optional>
#include <vector>

namespace ns3::ene
{

/// What a station knows about its own reward when alone on each channel, and about its noise.
class ChannelEstimates
{
  public:
    /// Begins with no samples of any of these channels.
    explicit ChannelEstimates(uint32_t channels);

    /// Takes a rough mean, measured with some company. It stands in where history disagrees.
    void AddCoarse(uint32_t channel, const RunningMean& rough);
    /// Takes equally long holds measured alone. They replace history that disagrees with them.
    void AddAlone(uint32_t channel, const std::vector<double>& means, uint64_t slots);
    /// Takes the difference between the means of two equally long holds under the same load.
    void AddNoise(uint32_t channel, double difference, uint64_t slots);
    /// Halves the weight of all samples so far.
    void Age();

    /// @return the estimate, never negative
    double Get(uint32_t channel) const;
    /// @return the estimates, with 0 for each that is within three standard errors of it
    std::vector<double> GetUsable() const;
    /// @return the variance of one slot's reward, weighted towards the channels used to listen
    double GetNoiseVariance() const;
    /// @return a cautious figure for one channel: its own variance, or the above if that is larger
    double GetNoiseVariance(uint32_t channel) const;

    /// @return the standard deviations between a level and the threshold, on one channel
    double GetMargin(uint32_t channel, double slots) const;
    /// @return the same for a sweep of @p slots on every channel
    double GetSweepMargin(double slots) const;

  private:
    struct Channel
    {
        RunningMean alone;
        RunningMean rough;
        RunningMean variance;

        const RunningMean& GetBest() const
        {
            return alone.slots > 0 ? alone : rough;
        }
    };

    /// @param slack the fraction by which the means may differ, besides noise
    bool Disagree(const RunningMean& a, const RunningMean& b, double slack) const;

    std::vector<Channel> m_channels;
};

} // namespace ns3::ene

#endif // ENE_CHANNEL_ESTIMATES_H
