// SPDX-License-Identifier: GPL-2.0-only

#include "ene-theorem-plan.h"

#include <algorithm>
#include <cmath>

namespace ns3::ene
{

namespace
{

/// The chance of a bad estimate in the trusted epoch, and also that of a misjudged load. Both fall
/// by more than half with each further epoch.
constexpr double THEOREM_MISHAP = 1e-3;

/// @return the standard deviations by which a normal variable misses its mean with this chance
double
CountDeviations(double chance)
{
    double deviations = 0;
    while (std::erfc(deviations / std::sqrt(2.0)) > chance)
    {
        deviations += 0.01;
    }
    return deviations;
}

/// @return the place of a number's second digit, or 1 for a number below 100
double
GetSecondPlace(double value)
{
    return std::pow(10, std::max(0.0, std::floor(std::log10(value)) - 1));
}

/// @return a whole number of two significant digits that is no smaller, and at least 1
double
RoundScaleUp(double value)
{
    if (!std::isfinite(value))
    {
        return INFINITY;
    }
    const double place = GetSecondPlace(value);
    return std::max(1.0, std::ceil(value / place) * place);
}

/// @return the sum of j over the first epochs: their estimation blocks and block counts grow so
double
SumEpochs(double epochs)
{
    return epochs * (epochs + 1) / 2;
}

/// @return the sum of j * j over the first epochs: the slots of their negotiations grow so
double
SumSquaredEpochs(double epochs)
{
    return SumEpochs(epochs) * (2 * epochs + 1) / 3;
}

double
GetEvenWelfare(const NegotiationChain::Beliefs& utilities, const Allocation& allocation)
{
    double welfare = 0;
    for (size_t n = 0; n < allocation.size(); ++n)
    {
        if (allocation[n] != NO_CHANNEL)
        {
            welfare += utilities[n][allocation[n]] /
                       std::count(allocation.begin(), allocation.end(), allocation[n]);
        }
    }
    return welfare;
}

} // namespace

TheoremPlanner::TheoremPlanner(const UtilityMatrix& utilities, double noiseVariance)
    : m_stations(utilities.GetNStations()),
      m_channels(utilities.GetNChannels()),
      m_noiseVariance(noiseVariance),
      m_utilities(m_stations)
{
    std::vector<Allocation> allocations = NegotiationChain::ListAllocations(m_stations, m_channels);
    for (uint32_t n = 0; n < m_stations; ++n)
    {
        for (uint32_t m = 0; m < m_channels; ++m)
        {
            m_utilities[n].push_back(utilities.Get(n, m));
            m_leastUtility = std::min(m_leastUtility, utilities.Get(n, m));
        }
    }

    std::stable_sort(allocations.begin(), allocations.end(), [this](const auto& a, const auto& b) {
        return GetEvenWelfare(m_utilities, a) > GetEvenWelfare(m_utilities, b);
    });
    m_best = allocations[0];
    m_bestWelfare = GetEvenWelfare(m_utilities, m_best);
    m_gap = GetRegret(allocations[1]);
    m_range = GetRegret(allocations.back());

    for (uint32_t n = 0; n < m_stations; ++n)
    {
        for (int32_t rival = 0; rival < static_cast<int32_t>(m_channels); ++rival)
        {
            if (rival != m_best[n])
            {
                m_contests.push_back({n, m_best[n], rival});
            }
        }
    }
}

const Allocation&
TheoremPlanner::GetBest() const
{
    return m_best;
}

double
TheoremPlanner::GetGap() const
{
    return m_gap;
}

std::vector<EpsilonOutlook>
TheoremPlanner::ScanEpsilons() const
{
    // If stations explore more rarely than this, no negotiation can be simulated for long enough,
    // and rounding begins to show in the chain.
    constexpr double LEAST_EXPLORATION = 5e-10;
    std::vector<EpsilonOutlook> outlooks;
    for (const double epsilon :
         {0.5, 0.4, 0.3, 0.2, 0.15, 0.1, 0.07, 0.05, 0.03, 0.02, 0.01, 0.003, 0.001})
    {
        if (std::pow(epsilon, m_stations) < LEAST_EXPLORATION)
        {
            break;
        }
        const NegotiationChain chain = MakeChain(m_utilities, epsilon);
        const std::vector<double> rates = chain.GuessRates(m_contests);
        const double rate = *std::min_element(rates.begin(), rates.end());
        outlooks.push_back({epsilon,
                            chain.GetSettledShare(m_best),
                            chain.GetVotes(),
                            rate > 0 ? RoundScaleUp(std::log(2.0) / rate) : INFINITY});
    }
    return outlooks;
}

TheoremPlan
TheoremPlanner::Plan(double epsilon) const
{
    constexpr double TRUSTED = TheoremPlan::TRUSTED_EPOCH;
    constexpr double EPOCHS = TheoremPlan::EPOCHS;
    const NegotiationChain chain = MakeChain(m_utilities, epsilon);
    const Gradients gradients = FindGradients(chain, epsilon);
    TheoremPlan plan{};

    // The estimates are means over all epochs so far.
    const double samples = CountSamples(FindTolerance(chain, gradients));
    plan.estimationScale = RoundScaleUp(samples / SumEpochs(TRUSTED));
    const double error = GetError(plan.estimationScale * SumEpochs(TRUSTED));

    // Each exploitation is twice as long as the last, so a wrong vote must be half as likely.
    const auto risks = BoundRisks(gradients, epsilon, error);
    for (const NegotiationChain::Risk& risk : risks)
    {
        const double blocks = RoundScaleUp(risk.rate > 0 ? std::log(2.0) / risk.rate : INFINITY);
        plan.blockCountScale = std::max(plan.blockCountScale, blocks);
    }
    plan.blockLengthScale =
        RoundScaleUp(FindBlockLength(plan.blockCountScale * TRUSTED, error) / TRUSTED);

    // With this scale, a thousandth of the run ends within the trusted epoch's exploitation.
    const auto countLearningSlots = [&](double epochs) {
        return plan.estimationScale * (m_channels + 1) * SumEpochs(epochs) +
               plan.blockCountScale * plan.blockLengthScale * SumSquaredEpochs(epochs);
    };
    plan.exploitationScale = RoundScaleUp(countLearningSlots(TRUSTED) / std::exp2(TRUSTED - 1));
    const double end =
        countLearningSlots(EPOCHS) + plan.exploitationScale * (std::exp2(EPOCHS + 1) - 2);
    plan.slots =
        std::isfinite(end) ? std::floor(end / GetSecondPlace(end)) * GetSecondPlace(end) : INFINITY;
    plan.blocks = plan.blockCountScale * SumEpochs(EPOCHS);
    plan.censusSlots = plan.estimationScale * SumEpochs(EPOCHS);
    Forecast(plan, chain, risks);
    return plan;
}

NegotiationChain
TheoremPlanner::MakeChain(const NegotiationChain::Beliefs& beliefs, double epsilon) const
{
    return {beliefs, epsilon, static_cast<double>(m_stations)};
}

double
TheoremPlanner::GetRegret(const Allocation& allocation) const
{
    return m_bestWelfare - GetEvenWelfare(m_utilities, allocation);
}

TheoremPlanner::Gradients
TheoremPlanner::FindGradients(const NegotiationChain& chain, double epsilon) const
{
    constexpr double STEP = 1e-3;
    Gradients gradients(m_contests.size(), m_utilities);
    for (uint32_t n = 0; n < m_stations; ++n)
    {
        for (uint32_t m = 0; m < m_channels; ++m)
        {
            NegotiationChain::Beliefs beliefs = m_utilities;
            beliefs[n][m] -= STEP;
            const NegotiationChain lower = MakeChain(beliefs, epsilon);
            for (size_t i = 0; i < m_contests.size(); ++i)
            {
                gradients[i][n][m] =
                    (chain.GetLead(m_contests[i]) - lower.GetLead(m_contests[i])) / STEP;
            }
        }
    }
    return gradients;
}

double
TheoremPlanner::FindTolerance(const NegotiationChain& chain, const Gradients& gradients) const
{
    // An error of U / (2 N - 1) would make a station take a load of N for one of N - 1.
    double tolerance = m_leastUtility / (2 * m_stations - 1) / 2;
    constexpr double LOST_LEAD = 0.1;
    for (size_t i = 0; i < m_contests.size(); ++i)
    {
        double sensitivity = 0;
        for (const std::vector<double>& row : gradients[i])
        {
            for (const double gradient : row)
            {
                sensitivity += std::abs(gradient);
            }
        }
        tolerance = std::min(tolerance, LOST_LEAD * chain.GetLead(m_contests[i]) / sensitivity);
    }
    return tolerance;
}

double
TheoremPlanner::CountSamples(double tolerance) const
{
    double samples = std::pow(GetError(1) / tolerance, 2);

    // A station has N right unless S - 2 k R[0] changes its sign, where S is the mean of its
    // census, and k = 1 - 2^-(N + 1/2) is the nearer edge of what rounds to N.
    const double stations = m_stations;
    const double deviations = CountDeviations(THEOREM_MISHAP / (stations * (m_channels + 1)));
    for (const std::vector<double>& row : m_utilities)
    {
        const double margin = 2 * row[0] / stations * std::exp2(-stations) * (1 - std::sqrt(0.5));
        const double loadVariance = std::pow(row[0] * (1 - 1 / stations) / 2, 2); // at most
        // The station is on the air in half of the census.
        const double variance = 2 * (m_noiseVariance + loadVariance) + 4 * m_noiseVariance;
        samples = std::max(samples, variance * std::pow(deviations / margin, 2));
    }
    return samples;
}

double
TheoremPlanner::GetError(double samples) const
{
    // Each station estimates M utilities and N. A utility is N times a mean reward.
    const double deviations = CountDeviations(THEOREM_MISHAP / (m_stations * (m_channels + 1)));
    return deviations * m_stations * std::sqrt(m_noiseVariance / samples);
}

std::vector<NegotiationChain::Risk>
TheoremPlanner::BoundRisks(const Gradients& gradients, double epsilon, double error) const
{
    std::vector<NegotiationChain::Risk> risks;
    for (size_t i = 0; i < m_contests.size(); ++i)
    {
        NegotiationChain::Beliefs beliefs = m_utilities;
        for (uint32_t n = 0; n < m_stations; ++n)
        {
            for (uint32_t m = 0; m < m_channels; ++m)
            {
                beliefs[n][m] -= std::copysign(error, gradients[i][n][m]);
            }
        }
        risks.push_back(MakeChain(beliefs, epsilon).BoundRisk(m_contests[i]));
    }
    return risks;
}

double
TheoremPlanner::FindBlockLength(double blocks, double error) const
{
    // The nearest rewards are the least utility's, at loads of N and N - 1. A station draws the
    // line between them by its estimate of that utility.
    const double stations = m_stations;
    const double margin =
        (m_leastUtility - (2 * stations - 1) * error) / (2 * stations * (stations - 1));
    // With fewer deviations, the chance would not halve from one epoch to the next.
    constexpr double LEAST_DEVIATIONS = 5;
    const double deviations =
        std::max(LEAST_DEVIATIONS, CountDeviations(THEOREM_MISHAP / (stations * blocks)));
    return m_noiseVariance * std::pow(deviations / margin, 2);
}

void
TheoremPlanner::Forecast(TheoremPlan& plan,
                         const NegotiationChain& chain,
                         const std::vector<NegotiationChain::Risk>& risks) const
{
    double ofNegotiation = 0; // the regret of one slot
    for (size_t state = 0; state < chain.GetShares().size(); ++state)
    {
        ofNegotiation += chain.GetShares()[state] * GetRegret(chain.GetAllocation(state));
    }
    double ofEstimation = 0; // that of one slot of each of the M + 1 blocks
    for (uint32_t m = 0; m < m_channels; ++m)
    {
        ofEstimation += GetRegret(Allocation(m_stations, m));
    }
    const uint32_t subsets = 1U << m_stations;
    for (uint32_t subset = 0; subset < subsets; ++subset)
    {
        Allocation census(m_stations);
        for (uint32_t n = 0; n < m_stations; ++n)
        {
            census[n] = (subset >> n & 1) != 0 ? 0 : NO_CHANNEL;
        }
        ofEstimation += GetRegret(census) / subsets;
    }
    const auto getLearningRegret = [&](double epochs) {
        return ofEstimation * plan.estimationScale * SumEpochs(epochs) +
               ofNegotiation * plan.blockCountScale * plan.blockLengthScale *
                   SumSquaredEpochs(epochs);
    };
    plan.regret = getLearningRegret(TheoremPlan::EPOCHS);

    // Wrong votes before the trusted epoch add as much to both ends, and so only lower the slope.
    double ofWrongVotes = 0;
    double mishap = 2 * THEOREM_MISHAP;
    for (uint32_t j = TheoremPlan::TRUSTED_EPOCH; j <= TheoremPlan::EPOCHS; ++j)
    {
        double chance = mishap;
        for (const NegotiationChain::Risk& risk : risks)
        {
            chance += risk.factor * std::exp(-risk.rate * plan.blockCountScale * j);
        }
        ofWrongVotes += chance * m_range * plan.exploitationScale * std::exp2(j);
        mishap /= 2;
    }
    const double growth =
        (plan.regret + ofWrongVotes) / getLearningRegret(TheoremPlan::TRUSTED_EPOCH);
    plan.slope = std::log10(growth) / 3;
}

} // namespace ns3::ene
