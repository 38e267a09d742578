// SPDX-License-Identifier: GPL-2.0-only

#include "ene-negotiator.h"

#include "ene-estimator.h"

#include "ns3/ene-access-policy.h"

#include <cmath>

namespace ns3::ene
{

EneNegotiator::EneNegotiator(std::vector<double> utilities,
                             uint32_t stations,
                             double epsilon,
                             double c)
    : m_utilities(std::move(utilities)),
      m_stations(stations),
      m_epsilon(epsilon),
      m_exploration(std::pow(epsilon, c)),
      m_visits(m_utilities.size())
{
}

uint32_t
EneNegotiator::Choose(UniformRandomVariable& random) const
{
    const uint32_t channels = m_utilities.size();
    if (!m_content)
    {
        return PickAny(channels, random);
    }
    if (channels == 1 || random.GetValue(0, 1) >= m_exploration)
    {
        return m_channel;
    }
    return (m_channel + 1 + PickAny(channels - 1, random)) % channels;
}

uint32_t
EneNegotiator::EstimateLoad(uint32_t channel, double meanReward) const
{
    return EneEstimator::EstimateLoad(meanReward, m_utilities[channel], m_stations);
}

void
EneNegotiator::Update(uint32_t channel, uint32_t load, bool inTail, UniformRandomVariable& random)
{
    if (!m_content || channel != m_channel || load != m_load)
    {
        m_content = random.GetValue(0, 1) < GetContentProbability(channel, load);
    }
    m_channel = channel;
    m_load = load;
    if (inTail)
    {
        ++m_visits[channel];
    }
}

double
EneNegotiator::GetContentProbability(uint32_t channel, uint32_t load)
{
    const uint32_t key = load * m_utilities.size() + channel;
    auto& [cachedKey, probability] = m_probabilities[key % m_probabilities.size()];
    if (cachedKey != key)
    {
        cachedKey = key;
        // Rewards are normalised so that U_max is 1. An estimate above it gives Content for sure.
        probability = std::pow(m_epsilon, 1 - m_utilities[channel] / load);
    }
    return probability;
}

uint32_t
EneNegotiator::Vote(UniformRandomVariable& random) const
{
    return PickBest(m_visits, random);
}

} // namespace ns3::ene
