// SPDX-License-Identifier: GPL-2.0-only

#include "ene-candidates.h"

#include "ene-episode.h"
#include "ene-process.h"
#include "ene-reference-stopwatch.h"

#include "ns3/ene-metrics.h"
#include "ns3/log.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <random>

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneCandidates");

namespace
{

/// What one fixed allocation has delivered.
struct Candidate
{
    Allocation allocation;
    double whole;              //!< The welfare of the whole run
    double last;               //!< That of its last tenth
    double geomean;            //!< Of the stations' rewards
    std::vector<double> parts; //!< The welfare of up to ten equal parts of the run
};

void
Transfer(Archive& archive, Candidate& candidate)
{
    archive(candidate.allocation,
            candidate.whole,
            candidate.last,
            candidate.geomean,
            candidate.parts);
}

Candidate
RunCandidate(const WorldSetup& setup,
             uint32_t trial,
             const UtilityMatrix& survey,
             const Allocation& allocation,
             uint64_t slots)
{
    const ReferenceStopwatch stopwatch;
    GroundTruth unknown;
    unknown.means = survey;
    unknown.simulated.emplace();
    Candidate candidate = RunInChild([&] {
        const Result result =
            Episode(setup, trial, unknown, allocation, Judge::SpaceEvenly(slots, 10)).Finish();
        Candidate own{allocation,
                      result.whole.judged.welfare,
                      result.last.judged.welfare,
                      result.whole.measured.geomean,
                      {}};
        for (const Moment& moment : result.series)
        {
            own.parts.push_back(moment.recent.welfare);
        }
        return own;
    });
    NS_LOG_INFO("the allocation " << CsvCell(allocation).text << " delivers " << candidate.whole);
    return candidate;
}

/// Simulates short samples of fixed allocations, each once.
class CandidateSearch
{
  public:
    /// @param run simulates one allocation. @param seed of the search's own draws
    CandidateSearch(const WorldShape& shape,
                    std::function<Candidate(const Allocation&)> run,
                    uint64_t seed)
        : m_shape(shape),
          m_run(std::move(run)),
          m_seed(seed)
    {
    }

    /// Tries every allocation, with the first station's channel changing fastest.
    void TryAll()
    {
        Allocation allocation(m_shape.choices.size());
        for (size_t n = 0; n < allocation.size();)
        {
            Try(allocation);
            for (n = 0; n < allocation.size(); ++n)
            {
                allocation[n] = (allocation[n] + 1) % m_shape.choices[n];
                if (allocation[n] != 0)
                {
                    break;
                }
            }
        }
    }

    /**
     * Spends a quarter of the budget on the worst, beginning with all stations on one channel. The
     * rest goes to the best, beginning with the channels dealt out in turn, and then at random.
     */
    void TrySome(size_t budget)
    {
        const size_t forWorst = std::max<size_t>(1, budget / 4);
        for (uint32_t m = 0; m < m_shape.channels && tried.size() < forWorst; ++m)
        {
            Try(MakeAllocation([m](size_t) { return m; }));
        }
        Climb(GetWorst().allocation, -1, forWorst);
        Climb(MakeAllocation([](size_t n) { return n; }), 1, budget);
        std::mt19937_64 random(m_seed);
        while (tried.size() < budget)
        {
            Climb(MakeAllocation([&random](size_t) { return random(); }), 1, budget);
        }
    }

    /// @return the first of those tried that has the most of this figure
    const Candidate& GetBest(double Candidate::* figure) const
    {
        return *std::max_element(tried.begin(), tried.end(), [=](const auto& a, const auto& b) {
            return a.*figure < b.*figure;
        });
    }

    const Candidate& GetWorst() const
    {
        return *std::min_element(tried.begin(), tried.end(), [](const auto& a, const auto& b) {
            return a.whole < b.whole;
        });
    }

    std::vector<Candidate> tried;

  private:
    /// @param choose gives a number for a station, which is taken modulo its number of channels
    Allocation MakeAllocation(const std::function<uint64_t(size_t)>& choose) const
    {
        Allocation allocation(m_shape.choices.size());
        for (size_t n = 0; n < allocation.size(); ++n)
        {
            allocation[n] = choose(n) % m_shape.choices[n];
        }
        return allocation;
    }

    /// @return its welfare
    double Try(Allocation allocation)
    {
        for (size_t n = 0; n < allocation.size(); ++n)
        {
            const bool idle = allocation[n] == static_cast<int32_t>(m_shape.channelCounts[n]);
            if (idle)
            {
                allocation[n] = NO_CHANNEL;
            }
        }
        if (m_welfare.count(allocation) == 0)
        {
            tried.push_back(m_run(allocation));
            m_welfare[allocation] = tried.back().whole;
        }
        return m_welfare[allocation];
    }

    /// Moves single stations while that raises @p sign times the welfare,
    /// or until @p budget are tried.
    void Climb(Allocation allocation, int sign, size_t budget)
    {
        double level = sign * Try(allocation);
        for (size_t step = 0, inVain = 0; inVain < allocation.size(); ++step, ++inVain)
        {
            const size_t n = step % allocation.size();
            for (uint32_t m = 0; m < m_shape.choices[n] && tried.size() < budget; ++m)
            {
                Allocation moved = allocation;
                moved[n] = m;
                if (const double other = sign * Try(moved); other > level)
                {
                    allocation = moved;
                    level = other;
                    inVain = 0;
                }
            }
        }
    }

    const WorldShape& m_shape;
    const std::function<Candidate(const Allocation&)> m_run;
    const uint64_t m_seed;
    std::map<Allocation, double> m_welfare;
};

/// @return the standard deviation by chance of the difference of two runs in one part
double
EstimateChance(const Candidate& a, const Candidate& b)
{
    const auto getGap = [&](size_t i) { return a.parts[i] - b.parts[i]; };
    // Steps from one part to the next leave out a slow change of the world.
    double squares = 0;
    for (size_t i = 1; i < a.parts.size(); ++i)
    {
        squares += std::pow(getGap(i) - getGap(i - 1), 2);
    }
    return std::sqrt(squares / 2 / std::max<size_t>(1, a.parts.size() - 1));
}

SimulatedAllocations::Extremes
MakeExtremes(double best, double worst, double chance)
{
    return {best, std::min(best, worst), best - worst > chance && AreDistinct(best, worst)};
}

/// @return the note on a reference for which so many allocations, or @p all, were simulated
std::string
DescribeSearch(const SimulatedAllocations& simulated, size_t tried, bool all, uint64_t slots)
{
    const std::string count = std::to_string(tried);
    std::string note = "shares do not follow from utilities, so the reference is the best of ";
    note += all ? "all " + count + " fixed allocations"
                : "the " + count + " fixed allocations that MaxCandidates let a search try";
    note += ", each simulated for " + std::to_string(slots) + " slots";
    if (!all)
    {
        note += ", and a better one may exist";
    }
    if (!simulated.last.distinct)
    {
        note += "; best and worst differ by no more than chance or 2%";
        note += simulated.whole.distinct ? " in the final span" : "";
        note += ", so efficiency is welfare / best";
    }
    return note;
}

double
CountCandidates(const WorldShape& shape)
{
    return std::accumulate(shape.choices.begin(), shape.choices.end(), 1.0, std::multiplies<>());
}

} // namespace

bool
CanSimulateCandidates(const WorldSetup& setup, const WorldShape& shape)
{
    return std::min(2.0, CountCandidates(shape)) <= setup.GetMaxCandidates();
}

SimulatedAllocations
SimulateCandidates(const WorldSetup& setup,
                   const WorldShape& shape,
                   uint32_t trial,
                   const UtilityMatrix& survey)
{
    SimulatedAllocations simulated;
    if (!CanSimulateCandidates(setup, shape))
    {
        simulated.note =
            setup.wantsReference
                ? "shares do not follow from utilities, and the scenario's MaxCandidates lets too "
                  "few fixed allocations be simulated, so there is no efficiency"
                : std::string(setup.traffic ? "with traffic" : "on ns-3's Wi-Fi") +
                      " there is no efficiency unless you add the policy oracle or set the "
                      "scenario's MaxCandidates, which simulates fixed allocations and takes long";
        return simulated;
    }
    const Ptr<Scenario> scenario = setup.MakeScenario();
    const uint64_t sample = std::min(setup.slots, scenario->GetSampleSlots());
    const bool all = CountCandidates(shape) <= scenario->GetMaxCandidates();
    const auto runSample = [&](const Allocation& allocation) {
        return RunCandidate(setup, trial, survey, allocation, sample);
    };
    CandidateSearch search(shape, runSample, setup.firstRun + trial);
    if (all)
    {
        search.TryAll();
    }
    else
    {
        search.TrySome(scenario->GetMaxCandidates());
    }

    Candidate best = search.GetBest(&Candidate::whole);
    Candidate worst = search.GetWorst();
    const double sampledBest = best.whole;
    const double sampledWorst = worst.whole;
    if (sample < setup.slots) // the extremes of short samples would be too far apart
    {
        best = RunCandidate(setup, trial, survey, best.allocation, setup.slots);
        worst = RunCandidate(setup, trial, survey, worst.allocation, setup.slots);
    }
    if (worst.whole > best.whole) // where the allocation hardly matters
    {
        std::swap(best, worst);
    }
    simulated.best = best.allocation;
    simulated.fairest = search.GetBest(&Candidate::geomean).allocation;

    // Four standard errors leave room for the luck of being the extremes of many.
    const double chance = EstimateChance(best, worst);
    simulated.whole =
        MakeExtremes(best.whole, worst.whole, 4 * chance / std::sqrt(best.parts.size()));
    simulated.last =
        MakeExtremes(best.last, worst.last, simulated.whole.distinct ? 2 * chance : HUGE_VAL);

    double sum = 0;
    for (const Candidate& candidate : search.tried)
    {
        sum += candidate.whole;
    }
    const double floor = simulated.whole.distinct ? sampledWorst : sampledBest;
    simulated.random = all ? GetEfficiency(sum / search.tried.size(), sampledBest, floor) : NAN;

    simulated.note = DescribeSearch(simulated, search.tried.size(), all, sample);
    return simulated;
}

} // namespace ns3::ene
