// SPDX-License-Identifier: GPL-2.0-only

#include "ene-diagnosis.h"
#include "ene-epoch-columns.h"
#include "ene-epoch-picture.h"
#include "ene-mood-badges.h"

#include "ns3/ene-policy.h"

namespace ns3::ene
{

namespace
{

/// ENE's diagnostic: how each epoch went, and why.
class EpochDiagnostic : public Diagnostic
{
  public:
    std::vector<ColumnInfo> GetColumns() const override
    {
        return DescribeColumns(ListEpochColumns());
    }

    void Begin(const Scene& scene) override
    {
        m_judge = scene.judge;
        m_policy = scene.stations.back().policy;
        m_observer = std::make_unique<EpochObserver>(scene);
    }

    std::vector<std::vector<CsvCell>> Finish() override
    {
        m_observer->Close();
        m_epochs = m_observer->GetResults();
        std::vector<std::vector<CsvCell>> rows(m_epochs.size());
        for (const Column<EpochResult>& column : ListEpochColumns())
        {
            for (size_t i = 0; i < rows.size(); ++i)
            {
                rows[i].push_back(column.getCell(m_epochs[i]));
            }
        }
        return rows;
    }

    Explanation Explain(const Legend& legend) override
    {
        Explanation explanation{
            {},
            "ENE assumes that each of l stations on a channel gets 1 / l of what it gets alone, "
            "which need not hold here. Its estimates then mean little. UCB assumes no such thing:",
            {{"ucb"}}};
        if (m_observer->MeetsAssumptions())
        {
            explanation = ExplainEpochs(m_epochs,
                                        *m_policy,
                                        m_judge->GetWholeRun().end,
                                        legend.randomEfficiency);
        }
        explanation.picture = PlotEpochs(*m_observer, *m_judge, legend);
        return explanation;
    }

    std::unique_ptr<StationBadges> MakeBadges(const Scene& scene, Repaint repaint) override
    {
        return std::make_unique<MoodBadges>(scene, repaint);
    }

  private:
    Ptr<Judge> m_judge;
    Ptr<AccessPolicy> m_policy; //!< That of one station, which the advice starts from
    std::unique_ptr<EpochObserver> m_observer;
    std::vector<EpochResult> m_epochs;
};

const AddDiagnostic<EpochDiagnostic> g_epochDiagnostic("epochs", EnePolicy::GetTypeId());

} // namespace

} // namespace ns3::ene
