// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_UCB_INDICES_H
#define ENE_UCB_INDICES_H

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <vector>

namespace ns3::ene
{

/**
 * The upper confidence bound of each channel: its mean + sqrt(2 ln t / n), where n counts its slots
 * and t those of all channels. It is infinite for a channel that has not been tried. Auer,
 * Cesa-Bianchi and Fischer, "Finite-time analysis of the multiarmed bandit problem", 2002.
 */
class UcbIndices
{
  public:
    /// Begins with no channel tried.
    explicit UcbIndices(uint32_t channels = 0)
        : m_channels(channels),
          m_indices(channels)
    {
    }

    /// Adds so many slots with this mean reward.
    void Add(uint32_t channel, double reward, double slots)
    {
        Channel& c = m_channels[channel];
        m_time += slots;
        c.pulls += slots;
        c.sum += reward * slots;
        const double inverse = 1 / c.pulls;
        c.mean = c.sum * inverse;
        c.width = std::sqrt(inverse);
    }

    /**
     * @param width multiplies what is added to the mean
     * @return the indices, good to a few units in their last digit, without a division or a root
     */
    const std::vector<double>& Get(double width = 1)
    {
        const double bonus = width * GetBonus();
        for (size_t m = 0; m < m_channels.size(); ++m)
        {
            m_indices[m] = m_channels[m].mean + bonus * m_channels[m].width;
        }
        return m_indices;
    }

    /// @return the same as the formula rounds them, which decides whether two are tied
    const std::vector<double>& GetExact()
    {
        const double exploration = 2 * std::log(std::max(m_time, 1.0));
        for (size_t m = 0; m < m_channels.size(); ++m)
        {
            const Channel& c = m_channels[m];
            m_indices[m] =
                c.pulls == 0 ? HUGE_VAL : c.sum / c.pulls + std::sqrt(exploration / c.pulls);
        }
        return m_indices;
    }

    /**
     * @return the indices of kl-UCB in their place. Garivier and Cappé, "The KL-UCB algorithm for
     * bounded stochastic bandits and beyond", 2011.
     */
    const std::vector<double>& GetByDivergence()
    {
        const double exploration = std::log(std::max(m_time, 1.0));
        for (size_t m = 0; m < m_channels.size(); ++m)
        {
            const Channel& c = m_channels[m];
            m_indices[m] = c.pulls == 0 ? HUGE_VAL
                                        : InvertDivergence(std::clamp(c.mean, 0.0, 1.0),
                                                           exploration / c.pulls);
        }
        return m_indices;
    }

  private:
    /// @return the largest q whose Bernoulli divergence from @p p is at most @p limit, to 1e-7
    static double InvertDivergence(double p, double limit)
    {
        const auto getTerm = [](double a, double b) { return a > 0 ? a * std::log(a / b) : 0; };
        double low = p;
        double high = std::min(1.0, p + std::sqrt(limit / 2)); // by Pinsker's inequality
        while (high - low > 1e-7)
        {
            const double q = (low + high) / 2;
            if (getTerm(p, q) + getTerm(1 - p, 1 - q) > limit)
            {
                high = q;
            }
            else
            {
                low = q;
            }
        }
        return low;
    }

    struct Channel
    {
        double pulls{0}; //!< n
        double sum{0};
        double mean{HUGE_VAL};
        double width{0}; //!< 1 / sqrt(n)
    };

    /// @return sqrt(2 ln t). Stations mostly ask for the same t one after the other.
    double GetBonus() const
    {
        static double time = 0;
        static double bonus = 0;
        if (time != m_time)
        {
            time = m_time;
            bonus = std::sqrt(2 * std::log(std::max(m_time, 1.0)));
        }
        return bonus;
    }

    std::vector<Channel> m_channels;
    std::vector<double> m_indices;
    double m_time{0};
};

} // namespace ns3::ene

#endif // ENE_UCB_INDICES_H
