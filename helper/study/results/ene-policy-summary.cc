// SPDX-License-Identifier: GPL-2.0-only

#include "ene-policy-summary.h"

#include "ene-released-columns.h"
#include "ene-text.h"

#include <boost/math/distributions/students_t.hpp>
#include <utility>

namespace ns3::ene
{

void
SampleMean::Add(double value)
{
    if (std::isnan(value))
    {
        return;
    }
    const double difference = value - m_mean;
    ++m_count;
    m_mean += difference / m_count;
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

PolicySummary::PolicySummary(std::string text, const RecordLayout& layout)
    : policy(std::move(text))
{
    for (const auto& [name, columns] : layout)
    {
        tables.emplace(name, columns);
    }
}

void
PolicySummary::Add(const Tables& trial)
{
    const uint32_t number = GetTrials().GetNRows();
    const OptionalCount own = ParseCount(trial.at("trials").Get(0, "optimum_exact"));
    if (own && exact != 0U)
    {
        exact = own;
    }
    for (const auto& [name, table] : trial)
    {
        if (name != "series")
        {
            tables.at(name).AddRows(table);
            trialOfRow[name].resize(tables.at(name).GetNRows(), number);
            continue;
        }
        for (size_t row = 0; row < table.GetNRows(); ++row)
        {
            auto& means = series[ParseCount(table.Get(row, "slot")).value()];
            for (const ColumnInfo& column : tables.at(name).GetColumns())
            {
                means[column.name].Add(table.GetNumber(row, column.name));
            }
        }
    }
}

const CsvTable&
PolicySummary::GetTrials() const
{
    return tables.at("trials");
}

bool
PolicySummary::HasTraffic() const
{
    return GetMean("goodput_mbps").GetCount() > 0;
}

SampleMean
PolicySummary::GetMean(const std::string& figure) const
{
    const CsvTable& trials = GetTrials();
    SampleMean mean;
    for (size_t i = 0; i < trials.GetNRows(); ++i)
    {
        mean.Add(trials.GetNumber(i, figure));
    }
    return mean;
}

SampleMean
PolicySummary::GetDifference(const std::string& figure, const PolicySummary& against) const
{
    const CsvTable& trials = GetTrials();
    SampleMean mean;
    for (size_t i = 0; i < trials.GetNRows(); ++i)
    {
        mean.Add(trials.GetNumber(i, figure) - against.GetTrials().GetNumber(i, figure));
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
    const MeanGroups groups("summary", "trials", GetTrials().GetColumns());
    for (const auto& group : {groups.ofFormat2, groups.ofFormat3, groups.later})
    {
        for (const std::string& figure : group)
        {
            result.figures[figure] = GetMean(figure).Get();
        }
    }
    return result;
}

MeanGroups::MeanGroups(const std::string& file,
                       const std::string& table,
                       const std::vector<ColumnInfo>& columns)
    : ofFormat2(ListReleasedColumns(file, 2)),
      ofFormat3(ListReleasedColumns(file, 3))
{
    ofFormat3.erase(ofFormat3.begin(), ofFormat3.begin() + ofFormat2.size());
    ofFormat2.erase(std::remove(ofFormat2.begin(), ofFormat2.end(), "slot"), ofFormat2.end());
    for (const ColumnInfo& column : columns)
    {
        const bool isNumber = column.type == ColumnInfo::NUMBER || column.type == ColumnInfo::COUNT;
        if (isNumber && !IsReleasedColumn(table, column.name))
        {
            later.push_back(column.name);
        }
    }
}

void
AddMeans(CsvTable& table, const std::vector<std::string>& figures, const GetMeanOfRow& getMean)
{
    for (const std::string& figure : figures)
    {
        std::vector<MeanInterval> means; // as an interval takes long to compute
        table.Add(figure, [&](size_t i) {
            means.push_back(getMean(i, figure).Get());
            return means.back().mean;
        });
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
    table.Add("trials", [&](size_t i) { return summaries[i].GetTrials().GetNRows(); });
    table.Add("optimum_exact", [&](size_t i) { return summaries[i].exact; });
    const MeanGroups groups("summary", "trials", summaries.at(0).GetTrials().GetColumns());
    const auto getMean = [&](size_t i, const std::string& figure) {
        return summaries[i].GetMean(figure);
    };
    AddMeans(table, groups.ofFormat2, getMean);
    table.Add("counts_turns", [&](size_t i) { return summaries[i].senses.turns ? 1 : 0; });
    AddMeans(table, groups.ofFormat3, getMean);
    table.Add("senses", [&](size_t i) { return summaries[i].senses.GetNames(); });
    AddMeans(table, groups.later, getMean);
}

} // namespace ns3::ene
