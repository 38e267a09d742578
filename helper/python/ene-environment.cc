// SPDX-License-Identifier: GPL-2.0-only

#include "ene-environment.h"

#include "ene-agent-policy.h"
#include "ene-episode.h"
#include "ene-process.h"
#include "ene-result-tables.h"
#include "ene-text.h"
#include "ene-unused-settings.h"
#include "ene-warning.h"

#include "ns3/simulator.h"

namespace ns3::ene
{

namespace
{

/// An episode that Python steps through.
class SteppedEpisode
{
  public:
    SteppedEpisode(const StudyPlan& plan,
                   const GroundTruth& truth,
                   const EnvironmentRequest& request,
                   UnusedSettings& unused)
        : m_plan(plan),
          m_unused(unused),
          m_hold(request.hold),
          m_episode(plan.world,
                    0,
                    truth,
                    plan.policies.back(),
                    Judge::SpaceLogarithmically(plan.world.slots, SERIES_POINTS),
                    request.learner ? std::optional(Substitute{*request.learner, plan.policies[0]})
                                    : std::nullopt),
          m_links(m_episode.GetWorld().GetLinks())
    {
        for (const StudyWorld::Network& network : m_episode.GetWorld().GetNetworks())
        {
            const Ptr<Link> link = network.helper.GetLink();
            Require(link->GetClock().GetSlotDuration() == m_links[0]->GetClock().GetSlotDuration(),
                    "an environment needs the same SlotDuration in all networks");
            for (const auto& application : network.applications)
            {
                if (const auto policy = DynamicCast<AgentPolicy>(application->GetPolicy()))
                {
                    const Ptr<Node> node = application->GetNode();
                    policy->Attach(link, link->RequireStation(node), m_hold);
                    application->TraceConnectWithoutContext(
                        "Reward",
                        MakeCallback(&AgentPolicy::AddReward, PeekPointer(policy)));
                    m_agents.push_back({policy, node});
                }
            }
        }
    }

    /// @return the state in which the first agents are present
    PipeMessage Begin()
    {
        m_episode.RunUntil(0);
        return Report(1, 0);
    }

    /// @return the state after one step with these actions
    PipeMessage Step(const PipeMessage& actions)
    {
        Require(m_slot < m_plan.world.slots, "the episode has ended");
        const std::vector<int64_t> channels = ReadActions(actions, m_agents.size());
        for (size_t i = 0; i < m_agents.size(); ++i)
        {
            m_agents[i].policy->Act(static_cast<int32_t>(channels[i]));
        }
        const double before = GetEarned();
        const uint64_t slots = Advance();
        return Report(slots, (GetEarned() - before) / slots);
    }

  private:
    struct Agent
    {
        Ptr<AgentPolicy> policy;
        Ptr<Node> node;
    };

    /// Runs one step. @return its slots, which are fewer than usual if the run ends
    uint64_t Advance()
    {
        const uint64_t slots = std::min(m_hold, m_plan.world.slots - m_slot);
        m_episode.RunUntil(m_slot += slots);
        return slots;
    }

    /// @return what all stations have earned so far, agents or not
    double GetEarned() const
    {
        double earned = 0;
        for (const Ptr<Link>& link : m_links)
        {
            for (uint32_t n = 0; n < link->GetNStations(); ++n)
            {
                earned += link->GetEarned(n);
            }
        }
        return earned;
    }

    /// Runs on for as long as no agent is present. @return the state, after a step of @p slots
    PipeMessage Report(uint64_t slots, double welfare)
    {
        const StudyWorld& world = m_episode.GetWorld();
        const auto isPresent = [&world](const Agent& agent) {
            return world.GetVisit(agent.node).has_value();
        };
        while (m_slot < m_plan.world.slots &&
               std::none_of(m_agents.begin(), m_agents.end(), isPresent))
        {
            Advance();
        }
        PipeMessage state{PipeMessage::STATE, {m_slot + 0.0, welfare}};
        for (const auto& [policy, node] : m_agents)
        {
            const auto visit = world.GetVisit(node);
            state.numbers.insert(state.numbers.end(),
                                 {visit ? *visit : -1.0, policy->GetReward() / slots});
            policy->AppendObservation(state.numbers, slots, m_plan.shape.channels);
        }
        if (m_slot == m_plan.world.slots)
        {
            state.words = Finish();
        }
        return state;
    }

    /// @return trials.csv for this episode, and the types of its columns
    std::vector<std::string> Finish()
    {
        Result result = m_episode.Finish();
        result.policy = m_plan.policies[0].text;
        result.notes.insert(result.notes.end(), m_warnings.Get().begin(), m_warnings.Get().end());
        SetWarningSink(nullptr); // these are for the user, and no note of the episode
        const CsvTable table = TabulateTrial(result).at("trials");
        m_unused.WarnOfAttributes();
        return {table.GetText(), FormatLayout({{"trials", table.GetColumns()}})};
    }

    const StudyPlan& m_plan;
    UnusedSettings& m_unused;
    const uint64_t m_hold;
    WarningCollector m_warnings{m_plan.warnings};
    Episode m_episode;
    const std::vector<Ptr<Link>> m_links;
    std::vector<Agent> m_agents;
    uint64_t m_slot{0};
};

/// Serves one episode. @return the run number of the next, or nothing if Python has closed the pipe
std::optional<uint64_t>
ServeEpisode(const StudyPlan& plan,
             const GroundTruth& truth,
             const PythonPeer& peer,
             UnusedSettings& unused)
{
    SteppedEpisode episode(plan, truth, *peer.GetEnvironment(), unused);
    peer.Send(episode.Begin());
    std::optional<PipeMessage> message;
    while ((message = peer.Receive()) && message->kind != PipeMessage::RESET)
    {
        peer.Send(episode.Step(*message));
    }
    return message ? std::optional(ReadRunNumber(*message)) : std::nullopt;
}

/// @return a plan whose first policy is the agents', and whose last is that of all other stations
StudyPlan
PlanEnvironment(StudyOptions options, const EnvironmentRequest& request, std::ostream& report)
{
    Require(!options.sweep && !options.slice && !options.resume && !options.merge,
            "an environment has no use for sweep, slice, resume or merge");
    AgentPolicy::Register(request.senses);
    options.trials = 1;
    options.policy = request.learner ? "agent," + options.policy.value_or("ucb") : "agent";
    StudyPlan plan = StudyPlan::Make(options, report);
    Require(plan.policies.size() <= 2, "the other stations need one policy, and not a list");
    Require(request.learner.value_or(0) < plan.shape.choices.size(),
            "there is no station ",
            request.learner.value_or(0),
            ": the world has ",
            plan.shape.choices.size(),
            ", counted from 0");
    std::for_each(plan.warnings.begin(), plan.warnings.end(), GiveWarning);
    report.flush();
    return plan;
}

} // namespace

void
ServeEnvironment(StudyOptions options, const PythonPeer& peer, std::ostream& report)
{
    Simulator::Destroy(); // or child processes would inherit what is left of an earlier simulation
    const EnvironmentRequest& request = *peer.GetEnvironment();
    UnusedSettings unused; // first, as a policy may read a setting while it is planned
    StudyPlan plan = PlanEnvironment(std::move(options), request, report);
    unused.Watch(plan);
    unused.WarnOfFlags();
    PipeMessage world{PipeMessage::WORLD, {plan.world.slots + 0.0, plan.shape.channels + 0.0}};
    for (uint32_t n = 0; n < plan.shape.channelCounts.size(); ++n)
    {
        if (request.learner.value_or(n) == n)
        {
            world.numbers.push_back(plan.shape.channelCounts[n]);
        }
    }
    peer.Send(world);
    const std::optional<PipeMessage> first = peer.Receive();
    for (auto run = first ? std::optional(ReadRunNumber(*first)) : std::nullopt; run;)
    {
        plan.world.firstRun = *run;
        const GroundTruth truth = FindGroundTruth(plan.world, plan.shape, 0, "");
        run = RunInChild([&] { return ServeEpisode(plan, truth, peer, unused); });
    }
}

} // namespace ns3::ene
