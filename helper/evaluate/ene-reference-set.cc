// SPDX-License-Identifier: GPL-2.0-only

#include "ene-reference-set.h"

#include "ene-observed-reference.h"

namespace ns3::ene
{

Ptr<Judge>
ReferenceSet::AttachJudge(const std::vector<Ptr<Link>>& links,
                          std::vector<uint64_t> points,
                          GroundTruth known)
{
    const bool rising =
        std::adjacent_find(points.begin(), points.end(), std::greater_equal<>()) == points.end();
    Require(rising && (points.empty() || points[0] > 0),
            "the points of a time series must be rising, and above 0");
    Ptr<Judge> judge(new Judge(links), false);
    judge->m_points = std::move(points);
    judge->m_references->known = std::move(known);
    return judge;
}

void
ReferenceSet::Begin(const Link& link, Ptr<Recorder> recorder)
{
    m_recorder = recorder;
    const UtilityMatrix truth =
        link.ApplySharing(known.means.IsEmpty() ? link.GetTruth() : known.means);
    if (truth.GetFingerprint() != 0)
    {
        link.Validate();
        link.RequireSameWorld(truth);
    }
    if (known.hindsight)
    {
        m_references.push_back(
            std::make_shared<SurveyReference>(recorder, *known.hindsight, known.scale));
    }
    if (known.unwanted)
    {
        m_references.push_back(
            std::make_shared<NoReference>("with --reference=none there is no efficiency"));
    }
    else if (known.given)
    {
        m_references.push_back(known.given);
    }
    else if (known.simulated)
    {
        m_references.push_back(std::make_shared<SimulatedReference>(*known.simulated));
    }
    else if (link.GetTraits().sharesFollowUtilities)
    {
        // The optimum may have been found for another sharing rule.
        const auto optimum = truth == known.means ? known.optimum : std::nullopt;
        m_history = std::make_unique<TruthHistory>(link, recorder);
        m_table = std::make_shared<TableReference>(link, recorder, *m_history, truth, optimum);
        m_history->Declare(0, truth, !link.GetUtilities().IsEmpty());
        m_references.push_back(m_table);
        m_references.push_back(std::make_shared<ObservedReference>(recorder, *m_history, *m_table));
    }
    m_references.push_back(std::make_shared<NoReference>(
        "these stations need not get utility / load, so there is no efficiency: a study can "
        "simulate the fixed allocations for one"));
}

void
ReferenceSet::SetTruth(const Link& link, uint64_t slot, const UtilityMatrix& truth)
{
    if (!m_table)
    {
        known.means = truth;
        known.optimum.reset();
        return;
    }
    m_history->Declare(slot, truth, !link.GetUtilities().IsEmpty());
    // The table's ledger cannot look back from the slot of a change to the one that is under way.
    if (slot > link.GetSettledSlots())
    {
        m_recorder->Flush();
    }
    else
    {
        m_recorder->CatchUp();
    }
    m_table->SetTruth(link, slot, link.ApplySharing(truth));
}

void
ReferenceSet::Close()
{
    if (m_history)
    {
        m_history->ForgetNodes();
    }
}

ReferenceModel&
ReferenceSet::Choose(const Segment& span) const
{
    return **std::find_if(m_references.begin(), m_references.end(), [&span](const auto& reference) {
        return reference->Covers(span);
    });
}

bool
ReferenceSet::FollowsUtilities() const
{
    return m_table != nullptr;
}

bool
ReferenceSet::IsFromOutside() const
{
    return known.given || known.simulated;
}

} // namespace ns3::ene
