// SPDX-License-Identifier: GPL-2.0-only

#include "ene-rate-control.h"

#include "ns3/log.h"

#include <algorithm>
#include <cmath>

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneRateControl");

namespace
{

const std::array<double, N_RATES> THRESHOLDS = [] {
    constexpr double SHANNON_GAP = 2;
    std::array<double, N_RATES> thresholds{};
    for (uint32_t i = 0; i < N_RATES; ++i)
    {
        thresholds[i] = SHANNON_GAP * (std::exp2(BEST_BITS_PER_HERTZ * (i + 1) / N_RATES) - 1);
    }
    return thresholds;
}();

} // namespace

double
GetSuccessProbability(uint32_t rate, double sinr)
{
    // Beyond this factor (7.8 dB) the probability is within 1e-6 of 0 or 1, and is taken as that,
    // so that a dead channel has a utility of exactly 0.
    constexpr double CERTAIN = 6;
    const double threshold = THRESHOLDS[rate - 1];
    if (sinr * CERTAIN <= threshold || sinr >= threshold * CERTAIN)
    {
        return sinr > threshold ? 1 : 0;
    }
    const double square = (threshold / sinr) * (threshold / sinr);
    return 1 / (1 + square * square * square * square);
}

double
GetSteadyUtility(double sinr)
{
    double best = 0;
    for (uint32_t rate = 1; rate <= N_RATES; ++rate)
    {
        best = std::max(best, rate * GetSuccessProbability(rate, sinr) / N_RATES);
    }
    return best;
}

void
RateControl::Report(double sinr)
{
    if (sinr == m_steadySinr)
    {
        return;
    }
    constexpr double NEWEST_WEIGHT = 0.125; // so it remembers about eight frames
    constexpr double FADED = 1e-9;
    const double weight = m_reported ? NEWEST_WEIGHT : 1;
    for (uint32_t i = 0; i < N_RATES; ++i)
    {
        m_goodput[i] += weight * ((i + 1) * GetSuccessProbability(i + 1, sinr) - m_goodput[i]);
        // A memory that has faded must not keep a rate that no longer works.
        m_goodput[i] = m_goodput[i] < FADED ? 0 : m_goodput[i];
    }
    m_rate = 1 + (std::max_element(m_goodput.begin(), m_goodput.end()) - m_goodput.begin());
    NS_LOG_LOGIC("chooses rate " << m_rate << " after an SINR of " << sinr);
    m_steadySinr = m_reported ? -1 : sinr;
    m_reported = true;
}

} // namespace ns3::ene
