// SPDX-License-Identifier: GPL-2.0-only

#include "ene-delay-histogram.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace ns3::ene
{

namespace
{

constexpr double SHORTEST_DELAY = 1e-6; //!< In seconds; shorter ones count as this
constexpr int BINS_PER_OCTAVE = 128;    //!< Equally wide ones between a delay and its double

} // namespace

void
DelayHistogram::Add(double seconds)
{
    int octave = 0;
    const double fraction = std::frexp(std::max(1.0, seconds / SHORTEST_DELAY), &octave);
    const size_t bin =
        (octave - 1) * BINS_PER_OCTAVE + static_cast<int>((2 * fraction - 1) * BINS_PER_OCTAVE);
    m_counts.resize(std::max(m_counts.size(), bin + 1));
    ++m_counts[bin];
}

void
DelayHistogram::Add(const DelayHistogram& other, int sign)
{
    m_counts.resize(std::max(m_counts.size(), other.m_counts.size()));
    for (size_t bin = 0; bin < other.m_counts.size(); ++bin)
    {
        m_counts[bin] += sign * other.m_counts[bin];
    }
}

double
DelayHistogram::GetQuantile(double share) const
{
    double left = share * std::accumulate(m_counts.begin(), m_counts.end(), 0.0);
    for (size_t bin = 0; bin < m_counts.size(); ++bin)
    {
        if (m_counts[bin] <= 0)
        {
            continue;
        }
        left -= m_counts[bin];
        if (left <= 0)
        {
            const double middle = 1 + (bin % BINS_PER_OCTAVE + 0.5) / BINS_PER_OCTAVE;
            return std::ldexp(SHORTEST_DELAY * middle, bin / BINS_PER_OCTAVE);
        }
    }
    return NAN;
}

} // namespace ns3::ene
