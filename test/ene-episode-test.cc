// SPDX-License-Identifier: GPL-2.0-only

#include "ene-episode.h"
#include "ene-process.h"
#include "ene-result-tables.h"
#include "ene-study-plan.h"
#include "test-study.h"

using namespace ns3;
using namespace ns3::ene;
using namespace ns3::ene::test;

ENE_SUITE("ene-episode");

namespace
{

constexpr uint64_t EPISODE_SLOTS = 3000;

/// Runs trial 0 in a child process. @return what @p use makes of its episode
std::string
UseEpisode(const std::string& scenario,
           const std::string& link,
           const std::string& policy,
           const std::function<std::string(Episode&)>& use)
{
    StudyOptions options;
    options.scenario = scenario;
    options.link = link;
    options.policy = policy;
    options.slots = EPISODE_SLOTS;
    std::ostringstream notes;
    const StudyPlan plan = StudyPlan::Make(options, notes);
    const GroundTruth truth = FindGroundTruth(plan.world, plan.shape, 0, "");
    return RunInChild([&] {
        Episode episode(plan.world,
                        0,
                        truth,
                        plan.policies[0],
                        Judge::SpaceEvenly(EPISODE_SLOTS, 5));
        return use(episode);
    });
}

std::string
FormatTrial(const Result& result)
{
    return TabulateTrial(result).at("trials").GetText();
}

} // namespace

ENE_TEST(StepsChangeNoResult)
{
    for (const auto& [scenario, link, policy] :
         {std::tuple{"uniform", "statistical", "ucb"},
          {"uniform", "statistical", "ene"},
          {"bursty", "packet", "claim"},
          {"churn[StayTime=1s|AwayTime=1s]", "packet", "oracle"},
          {"cells[Cells=3]", "packet", "greedy"}})
    {
        const std::string whole = UseEpisode(scenario, link, policy, [](Episode& episode) {
            return FormatTrial(episode.Finish());
        });
        EXPECT_GE(GetNumber(ParseCsv(whole)[0], "welfare_measured"), 0.1);
        for (const uint64_t step : {1, 37})
        {
            const std::string stepped =
                UseEpisode(scenario, link, policy, [step](Episode& episode) {
                    for (uint64_t slot = 0; slot <= EPISODE_SLOTS + step; slot += step)
                    {
                        episode.RunUntil(slot);
                    }
                    return FormatTrial(episode.Finish());
                });
            EXPECT_HAS(stepped, whole);
        }
    }
}

ENE_TEST(StepEndsBetweenObservingAndDeciding)
{
    // Each station has seen the rewards of 10 slots, and a channel that is chosen now is for the
    // next.
    const std::string seen =
        UseEpisode("cells[Cells=3]", "packet", "oracle[Channel=0]", [](Episode& episode) {
            std::ostringstream text;
            episode.RunUntil(9);
            for (auto& network : episode.GetWorld().GetNetworks())
            {
                Listen<uint64_t, const Hold&, double>(network.applications[0],
                                                      "Reward",
                                                      [&text](uint64_t, const Hold& hold, double) {
                                                          text << "held " << hold.slots << "; ";
                                                      });
                Listen<uint64_t, int32_t>(network.applications[0],
                                          "Channel",
                                          [&text](uint64_t slot, int32_t channel) {
                                              text << channel << " at " << slot << "; ";
                                          });
                Simulator::Schedule(MilliSeconds(1),
                                    &ChannelAccessApplication::Interrupt,
                                    network.applications[0]);
            }
            episode.RunUntil(10);
            text << "paused; ";
            DynamicCast<InformedPolicy>(
                episode.GetWorld().GetNetworks()[0].applications[0]->GetPolicy())
                ->Place(1);
            episode.RunUntil(11);
            return text.str();
        });
    EXPECT_EQ(seen, "held 10; held 10; held 10; paused; 1 at 10; ");
}

ENE_TEST(JudgeCanBeAskedBetweenSteps)
{
    EXPECT_EQ(UseEpisode("paper-example",
                         "statistical",
                         "fixed[Channel=1]",
                         [](Episode& episode) {
                             episode.RunUntil(100);
                             const Figures soFar = episode.GetJudge()->GetWholeRun();
                             return std::to_string(soFar.end) + " slots of " +
                                    FormatCsvNumber(soFar.welfare);
                         }),
              "100 slots of 0.24");
}
