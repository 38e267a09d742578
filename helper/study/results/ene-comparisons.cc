// SPDX-License-Identifier: GPL-2.0-only

#include "ene-comparisons.h"

#include "ene-rate-unit.h"
#include "ene-text.h"

#include <algorithm>
#include <iomanip>

namespace ns3::ene
{

CsvTable
ComparePolicies(const std::vector<PolicySummary>& summaries)
{
    std::vector<std::pair<const PolicySummary*, const PolicySummary*>> pairs;
    for (size_t i = 0; i < summaries.size(); ++i)
    {
        for (size_t j = i + 1; j < summaries.size(); ++j)
        {
            pairs.emplace_back(&summaries[i], &summaries[j]);
        }
    }
    CsvTable table(pairs.size());
    table.Add("policy", [&](size_t i) { return pairs[i].first->policy; });
    table.Add("against", [&](size_t i) { return pairs[i].second->policy; });
    table.Add("trials", [&](size_t i) { return pairs[i].first->GetTrials().GetNRows(); });
    const MeanGroups groups("comparisons", "trials", summaries.at(0).GetTrials().GetColumns());
    for (const auto& group : {groups.ofFormat2, groups.ofFormat3, groups.later})
    {
        AddMeans(table, group, [&](size_t i, const std::string& figure) {
            return pairs[i].first->GetDifference(figure, *pairs[i].second);
        });
    }
    return table;
}

std::string
NameWinner(const std::vector<PolicySummary>& summaries)
{
    const bool traffic = summaries.at(0).HasTraffic();
    const bool wifi = summaries[0].GetMean("airtime").GetCount() > 0;
    const char* const delivered = wifi ? "total_mbps" : "welfare_measured";
    const std::string figure = traffic ? "goodput_mbps" : delivered;
    const bool isRate = traffic || wifi;
    std::vector<const PolicySummary*> ranking;
    for (const PolicySummary& summary : summaries)
    {
        if (!summary.isReference)
        {
            ranking.push_back(&summary);
        }
    }
    if (ranking.size() < 2 || ranking[0]->GetMean(figure).GetCount() == 0)
    {
        return "";
    }
    // Any policy could have come first, so Bonferroni's correction is for all pairs.
    const size_t pairs = ranking.size() * (ranking.size() - 1) / 2;
    const double risk = 0.05 / pairs;
    std::stable_sort(ranking.begin(),
                     ranking.end(),
                     [&figure](const PolicySummary* a, const PolicySummary* b) {
                         return a->GetMean(figure).Get().mean > b->GetMean(figure).Get().mean;
                     });
    std::string unbeaten;
    for (size_t i = 1; i < ranking.size(); ++i)
    {
        if (!(ranking[0]->GetDifference(figure, *ranking[i]).Get(risk).low > 0))
        {
            AddToList(unbeaten, ", ", ranking[i]->policy);
        }
    }
    const MeanInterval lead = ranking[0]->GetDifference(figure, *ranking[1]).Get(risk);
    const RateUnit unit = RateUnit::Fit(isRate ? ranking[0]->GetMean(figure).Get().mean : 1);
    const std::string more = (isRate ? std::string(" ") + unit.name : "") + " more than ";
    std::ostringstream line;
    line << std::fixed
         << std::setprecision(CountRateDecimals(unit.perMbps * lead.mean, wifi ? 1 : 4))
         << ranking[0]->policy << " delivered most"
         << (ranking.size() < summaries.size() ? " apart from the references, " : ", ")
         << unit.perMbps * lead.mean;
    if (std::isnan(lead.low))
    {
        line << more << ranking[1]->policy
             << "; one trial cannot tell whether that is significant\n";
    }
    else
    {
        line << " +- " << unit.perMbps * (lead.high - lead.mean) << more << ranking[1]->policy
             << ": "
             << (unbeaten.empty() ? "significant against all"
                                  : "not significant against " + unbeaten)
             << " (paired, 95%"
             << (pairs > 1 ? " for all " + std::to_string(pairs) + " pairs together" : "") << ")\n";
    }
    return line.str();
}

} // namespace ns3::ene
