// SPDX-License-Identifier: GPL-2.0-only

#include "ene-episode.h"

#include "ene-reference-set.h"
#include "ene-unused-settings.h"
#include "ene-warning.h"

#include "ns3/global-value.h"
#include "ns3/log.h"
#include "ns3/simulator.h"

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneEpisode");

Episode::Episode(const WorldSetup& setup,
                 uint32_t trial,
                 const GroundTruth& truth,
                 const std::variant<Choice, Allocation>& stations,
                 const std::vector<uint64_t>& points,
                 const std::optional<Substitute>& substitute)
    : m_truth(truth),
      m_trial(trial),
      m_slots(points.back()),
      m_world(setup, trial, truth.means)
{
    if (!truth.warning.empty())
    {
        Warn(truth.warning);
    }
    StringValue scheduler;
    GlobalValue::GetValueByName("SchedulerType", scheduler);
    if (!setup.SendsFrames() && scheduler.Get() == "ns3::MapScheduler")
    {
        // It runs events in the same order as ns-3's default, and allocates no memory for each.
        Simulator::SetScheduler(ObjectFactory("ns3::PriorityQueueScheduler"));
    }
    m_world.SetSubstitute(substitute);
    if (const Choice* policy = std::get_if<Choice>(&stations))
    {
        InstallPolicy(*policy);
    }
    else
    {
        m_world.InstallAllocation(std::get<Allocation>(stations), m_slots);
    }
    const std::vector<Ptr<Link>> links = m_world.GetLinks();
    GroundTruth known = truth;
    known.means = links[0]->GetTruth(); // which it has taken from the survey, or from its table
    if (!(known.means == truth.means))  // as when the link has another sharing rule than the twin
    {
        known.optimum.reset();
    }
    m_judge = ReferenceSet::AttachJudge(links, points, std::move(known));
}

void
Episode::PrepareReport()
{
    m_forReport = true;
}

void
Episode::InstallPolicy(const Choice& policy)
{
    m_policy = policy.text;
    const auto sample = policy.MakeFactory().Create<AccessPolicy>();
    m_sample = sample;
    const auto informed = InformedPolicy::FindUnplaced(sample);
    const uint32_t stations = m_world.CountStations();
    if (sample->FollowPlan(0, stations)) // a plan runs through all networks
    {
        Allocation plan(stations);
        for (uint32_t n = 0; n < stations; ++n)
        {
            plan[n] = sample->FollowPlan(n, stations).value();
        }
        m_world.InstallAllocation(plan, m_slots);
    }
    else if (informed && m_truth.simulated)
    {
        const SimulatedAllocations& simulated = *m_truth.simulated;
        m_world.InstallAllocation(informed->GetAim() == FAIR ? simulated.fairest : simulated.best,
                                  m_slots);
    }
    else
    {
        m_world.InstallPolicy(policy, m_slots);
    }
}

StudyWorld&
Episode::GetWorld()
{
    return m_world;
}

Ptr<Judge>
Episode::GetJudge() const
{
    return m_judge;
}

void
Episode::RunUntil(uint64_t slot)
{
    slot = std::min(slot, m_slots);
    if (slot < m_nextStep)
    {
        return;
    }
    NS_LOG_INFO("runs " << m_policy << " in trial " << m_trial << " until slot " << slot);
    m_nextStep = slot + 1;
    const std::vector<Ptr<Link>> links = m_world.GetLinks();
    if (!m_collector)
    {
        m_collector = ResultCollector::Attach(m_judge, links, m_forReport);
    }
    for (const Ptr<Link>& link : links)
    {
        link->GetClock().PauseAt(slot < m_slots ? slot : FOREVER);
    }
    // Each network's clock stops the simulator when it pauses; at the end, one stop serves all.
    for (size_t stops = slot < m_slots ? links.size() : 1; stops > 0; --stops)
    {
        Simulator::Run();
    }
}

Result
Episode::Finish()
{
    RunUntil(m_slots);
    for (const Ptr<Link>& link : m_world.GetLinks())
    {
        Require(link->GetSettledSlots() == m_slots,
                "policy ",
                m_policy,
                " or the scenario stopped the simulation at slot ",
                link->GetSettledSlots());
    }
    std::vector<Ptr<const Object>> objects = m_world.ListObjects();
    if (m_sample)
    {
        objects.push_back(m_sample);
    }
    Simulator::Destroy();
    Result result = m_collector->Collect();
    if (!m_forReport)
    {
        result.policy = m_policy;
    }
    result.trial = m_trial;
    result.simulated = m_truth.simulated.has_value();
    UnusedSettings::Record(objects);
    return result;
}

} // namespace ns3::ene
