// SPDX-License-Identifier: GPL-2.0-only

#include "ene-policy-summary.h"

#include <boost/math/distributions/students_t.hpp>
#include <utility>

namespace ns3::ene
{

namespace
{

/// @return the column of trials.csv with this name
const Column<TrialResult>&
FindFigure(const std::string& name)
{
    const auto found = std::find_if(TRIAL_COLUMNS.begin(), TRIAL_COLUMNS.end(), [&](const auto& c) {
        return c.name == name;
    });
    Require(found != TRIAL_COLUMNS.end(), "there is no figure ", name);
    return *found;
}

} // namespace

void
SampleMean::Add(double value)
{
    if (std::isnan(value))
    {
        return;
    }
    const double difference = value - m_mean;
    m_mean += difference / ++m_count;
    m_squares += difference * (value - m_mean);
}

MeanInterval
SampleMean::Get(double risk) const
{
    if (m_count < 2)
    {
        return {m_count > 0 ? m_mean : NAN, NAN, NAN};
    }
    const double t = boost::math::quantile(boost::math::students_t(m_count - 1), 1 - risk / 2);
    const double half = t * std::sqrt(m_squares / (m_count - 1) / m_count);
    return {m_mean, m_mean - half, m_mean + half};
}

void
PolicySummary::Add(TrialResult result)
{
    exact = exact == 0U || !result.optimumExact ? exact : result.optimumExact;
    for (const SeriesResult& point : std::exchange(result.series, {}))
    {
        auto& means = series[point.slot.value()];
        for (const Column<SeriesResult>& column : SERIES_COLUMNS)
        {
            means[column.name].Add(column.GetNumber(point));
        }
    }
    trials.push_back(std::move(result));
}

bool
PolicySummary::HasTraffic() const
{
    return GetMean("goodput_mbps").GetCount() > 0;
}

SampleMean
PolicySummary::GetMean(const std::string& figure) const
{
    const Column<TrialResult>& column = FindFigure(figure);
    SampleMean mean;
    for (const TrialResult& trial : trials)
    {
        mean.Add(column.GetNumber(trial));
    }
    return mean;
}

SampleMean
PolicySummary::GetDifference(const std::string& figure, const PolicySummary& against) const
{
    const Column<TrialResult>& column = FindFigure(figure);
    SampleMean mean;
    for (size_t i = 0; i < trials.size(); ++i)
    {
        mean.Add(column.GetNumber(trials[i]) - column.GetNumber(against.trials[i]));
    }
    return mean;
}

std::vector<PlotPoint>
PolicySummary::GetCurve(const std::string& figure) const
{
    std::vector<PlotPoint> curve;
    for (const auto& [slot, means] : series)
    {
        const MeanInterval value = means.at(figure).Get();
        curve.push_back({static_cast<double>(slot), value.mean, value.low, value.high});
    }
    return curve;
}

PolicyResult
PolicySummary::GetResult() const
{
    PolicyResult result{policy, exact == 1U, {}, GetCurve("efficiency"), GetCurve("regret")};
    result.countsTurns = senses.turns;
    result.senses = senses;
    for (const Column<TrialResult>& column : TRIAL_COLUMNS)
    {
        if (column.summary > 0)
        {
            result.figures[column.name] = GetMean(column.name).Get();
        }
    }
    return result;
}

void
AddMeans(CsvTable& table,
         const std::vector<std::string>& figures,
         const std::function<SampleMean(size_t, const std::string&)>& getMean)
{
    for (const std::string& figure : figures)
    {
        std::vector<MeanInterval> means; // as an interval takes long to compute
        table.Add(figure,
                  [&](size_t i) { return means.emplace_back(getMean(i, figure).Get()).mean; });
        table.Add(figure + "_low", [&](size_t i) { return means[i].low; });
        table.Add(figure + "_high", [&](size_t i) { return means[i].high; });
    }
    for (const std::string& figure : figures)
    {
        table.Add(figure + "_trials", [&](size_t i) { return getMean(i, figure).GetCount(); });
    }
}

void
AddSummaries(CsvTable& table, const std::vector<PolicySummary>& summaries)
{
    table.Add("policy", [&](size_t i) { return summaries[i].policy; });
    table.Add("trials", [&](size_t i) { return summaries[i].trials.size(); });
    table.Add("optimum_exact", [&](size_t i) { return summaries[i].exact; });
    for (int format = FIRST_FORMAT_OF_MEANS; format <= RESULT_FORMAT; ++format)
    {
        AddMeans(table,
                 ListFigures(TRIAL_COLUMNS, &Column<TrialResult>::summary, format),
                 [&](size_t i, const std::string& figure) { return summaries[i].GetMean(figure); });
        if (format == FIRST_FORMAT_OF_MEANS)
        {
            table.Add("counts_turns", [&](size_t i) { return summaries[i].senses.turns ? 1 : 0; });
        }
    }
    table.Add("senses", [&](size_t i) { return summaries[i].senses.GetNames(); });
}

} // namespace ns3::ene
