// SPDX-License-Identifier: GPL-2.0-only

#include "ene-epoch-picture.h"

#include "ene-optimum-sum.h"

#include "ns3/ene-metrics.h"

#include <algorithm>

namespace ns3::ene
{

namespace
{

/// A phase, and the part of its epoch's width that it gets.
struct PhaseBand
{
    Phase phase;
    double from;
    double to;
    uint32_t shade;
};

constexpr PhaseBand PHASE_BANDS[] = {{Phase::ESTIMATE, 0, 0.15, 0xcccccc},
                                     {Phase::NEGOTIATE, 0.15, 0.8, 0xffffff},
                                     {Phase::EXPLOIT, 0.8, 1, 0xececec}};
constexpr size_t MOST_EPOCHS = 12;   //!< Of a longer run, the picture has the last ones
constexpr size_t MOST_STATIONS = 16; //!< Of a larger network, it has the first ones

/// Adds a horizontal piece that is not joined to the next.
void
AddLevel(PlotCurve& curve, double from, double to, double y)
{
    curve.points.insert(curve.points.end(), {{from, y}, {to, y}, {to, NAN}});
}

/// Collects the four panels, epoch by epoch. Each epoch has a width of 1, and begins at x.
class EpochPicture
{
  public:
    explicit EpochPicture(const Diagnostic::Legend& setup)
        : m_scale(setup.scale),
          m_stations(std::min(setup.stations.size(), MOST_STATIONS))
    {
        m_choice.rows.assign(setup.stations.begin(), setup.stations.begin() + m_stations);
        for (uint32_t m = 0; m < setup.actions.size(); ++m)
        {
            m_choice.curves.push_back({setup.actions[m], {}, PlotCurve::LINE, GetPlotColour(m)});
            m_choice.curves.push_back({"", {}, PlotCurve::THIN_BARS, GetPlotColour(m)});
            m_utilities.curves.push_back({setup.actions[m], {}, PlotCurve::MARKS});
        }
        m_utilities.curves.push_back({"truth", {}, PlotCurve::LEVEL});
        m_throughput.yLabel = setup.throughput;
        m_census.yRange = {0, NAN};
        m_utilities.yRange = {0, NAN};
        m_throughput.yRange = {0, NAN};
    }

    /// Adds the channels, the moods and the throughput.
    void AddPhases(double x, const EpochObserver::Epoch& epoch)
    {
        double earned = epoch.earnedBefore;
        uint64_t slot = epoch.result.firstSlot.value_or(0);
        for (const PhaseBand& band : PHASE_BANDS)
        {
            if (epoch.snapshots.count(band.phase) == 0)
            {
                continue;
            }
            const auto& snapshots = epoch.snapshots.at(band.phase);
            const double width = (band.to - band.from) / (snapshots.back().end - slot);
            const auto place = [&, first = slot](uint64_t at) {
                return x + band.from + width * (at - first);
            };
            uint64_t stepStart = slot;
            for (const EpochObserver::Snapshot& snapshot : snapshots)
            {
                AddBars(place(slot), place(snapshot.end), snapshot, band.phase);
                slot = snapshot.end;
                // Shorter steps would show little but noise.
                constexpr double LEAST_STEP = 0.03;
                if (place(slot) - place(stepStart) > LEAST_STEP || slot == snapshots.back().end)
                {
                    const double y = m_scale * (snapshot.earned - earned) / (slot - stepStart);
                    m_throughput.curves[0].points.push_back({place(stepStart), y});
                    m_throughput.curves[0].points.push_back({place(slot), y});
                    earned = snapshot.earned;
                    stepStart = slot;
                }
            }
        }
    }

    /// Adds the estimates, with the stations side by side. @param truth may be empty
    void AddEstimates(double x, const EpochObserver::Epoch& epoch, const UtilityMatrix& truth)
    {
        const PhaseBand& band = PHASE_BANDS[1];
        const double width = (band.to - band.from) / m_stations;
        for (uint32_t n = 0; n < m_stations; ++n)
        {
            const double left = x + band.from + n * width;
            for (uint32_t m = 0; m < epoch.estimates[n].size(); ++m)
            {
                m_utilities.curves[m].points.push_back({left + width / 2, epoch.estimates[n][m]});
                AddLevel(m_utilities.curves.back(),
                         left,
                         left + width,
                         truth.IsEmpty() ? NAN : truth.Get(n, m));
            }
            if (!epoch.estimates[n].empty())
            {
                m_census.curves[0].points.push_back(
                    {left + width / 2, 1.0 * epoch.result.stationsEstimates[n]});
            }
        }
        AddLevel(m_census.curves[1],
                 x,
                 x + 1,
                 epoch.result.stations ? 1.0 * *epoch.result.stations : NAN);
    }

    /// Adds the levels of the best and of random allocation.
    void AddLevels(double x, double best, double random)
    {
        AddLevel(m_throughput.curves[1], x, x + 1, m_scale * best);
        AddLevel(m_throughput.curves[2], x, x + 1, m_scale * random);
    }

    /// @param numbers those of the epochs that were added
    std::vector<PlotPanel> Finish(const std::vector<uint64_t>& numbers) const
    {
        std::vector<PlotPanel> panels =
            DropEmptyPanels({m_choice, m_census, m_utilities, m_throughput});
        for (PlotPanel& panel : panels)
        {
            panel.xLabel = "epoch (the phases are not to scale)";
            for (const PhaseBand& band : PHASE_BANDS)
            {
                PlotCurve shade{&panel == &panels[0] ? GetName(band.phase) : "",
                                {},
                                PlotCurve::SHADE,
                                band.shade};
                for (size_t i = 0; i < numbers.size(); ++i)
                {
                    shade.points.push_back({i + band.from, 0, i + band.from, i + band.to});
                }
                panel.curves.push_back(shade);
            }
            for (size_t i = 0; i < numbers.size(); ++i)
            {
                panel.xTics.emplace_back(i + 0.5, std::to_string(numbers[i]));
            }
        }
        return panels;
    }

  private:
    void AddBars(double from, double to, const EpochObserver::Snapshot& snapshot, Phase phase)
    {
        for (uint32_t n = 0; n < m_stations; ++n)
        {
            if (const int32_t m = snapshot.channels[n]; m != NO_CHANNEL)
            {
                const bool thin = phase == Phase::NEGOTIATE && snapshot.discontent[n];
                m_choice.curves[2 * m + (thin ? 1 : 0)].points.push_back({to, 1.0 * n, from, to});
            }
        }
    }

    const double m_scale;
    const size_t m_stations;
    PlotPanel m_choice{"Each station's channel; a thin bar is Discontent", "", "station"};
    PlotPanel m_census{"Each station's census, side by side",
                       "",
                       "number of stations",
                       {{"estimate", {}, PlotCurve::MARKS, 0}, {"truth", {}, PlotCurve::LEVEL}}};
    PlotPanel m_utilities{"Each station's estimates, side by side", "", "utility"};
    PlotPanel m_throughput{"",
                           "",
                           "",
                           {{"ENE", {}, PlotCurve::PLAIN_LINE},
                            {"best", {}, PlotCurve::LEVEL},
                            {"random", {}, PlotCurve::LEVEL}}};
};

} // namespace

std::vector<PlotPanel>
PlotEpochs(EpochObserver& observer, Judge& judge, const Diagnostic::Legend& setup)
{
    const auto& epochs = observer.GetEpochs();
    EpochPicture picture(setup);
    std::vector<uint64_t> numbers;
    for (size_t i = epochs.size() - std::min(epochs.size(), MOST_EPOCHS); i < epochs.size(); ++i)
    {
        const double x = numbers.size();
        numbers.push_back(epochs[i].result.epoch.value_or(0));
        picture.AddPhases(x, epochs[i]);
        const auto figures = observer.JudgeNegotiation(epochs[i]);
        const UtilityMatrix truth = figures ? judge.GetUtilities(*figures) : UtilityMatrix();
        picture.AddEstimates(x, epochs[i], truth);
        if (figures && !truth.IsEmpty())
        {
            const auto ran = ListRunning(judge.Measure(*figures).slotsRun);
            picture.AddLevels(x,
                              figures->best,
                              ran.empty() ? NAN : GetRandomWelfare(truth.Select(ran)));
        }
    }
    return picture.Finish(numbers);
}

} // namespace ns3::ene
