// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_EPISODE_H
#define ENE_EPISODE_H

#include "ene-result-collector.h"
#include "ene-study-world.h"
#include "ene-truth-search.h"

#include <variant>

namespace ns3::ene
{

constexpr uint32_t SERIES_POINTS = 120; //!< In the time series of a trial

/**
 * One policy in the world of one trial, with its judge. A single run, a trial of a study and the
 * simulation of a fixed allocation are all episodes. It runs whole, or step by step.
 *
 * A process has room for one episode, so studies run each in a child process.
 */
class Episode
{
  public:
    /**
     * Builds the world and installs the stations. @p setup and @p truth must outlive the episode.
     * @param stations the policy that all run, or the channel that each stays on
     * @param points the slots, rising, at which the time series has a point; the last ends the run
     * @param substitute one station that runs another policy
     */
    Episode(const WorldSetup& setup,
            uint32_t trial,
            const GroundTruth& truth,
            const std::variant<Choice, Allocation>& stations,
            const std::vector<uint64_t>& points,
            const std::optional<Substitute>& substitute = {});

    /// Has the result hold what the report of a single run needs. Call it before the first step.
    void PrepareReport();

    /// @return the world, for trace sinks and the animation
    StudyWorld& GetWorld();
    /// @return the judge, which can be asked between steps too
    Ptr<Judge> GetJudge() const;

    /**
     * Runs up to the start of this slot, or to the end. The policies whose holds end there have
     * then observed their rewards, and have not yet decided. Steps do not change any result.
     */
    void RunUntil(uint64_t slot);
    /// Runs the rest, and destroys the simulation. @return the result
    Result Finish();

  private:
    void InstallPolicy(const Choice& policy);

    const GroundTruth& m_truth;
    const uint32_t m_trial;
    const uint64_t m_slots;
    StudyWorld m_world;
    Ptr<Judge> m_judge;
    Ptr<ResultCollector> m_collector; //!< It is attached at the first step
    bool m_forReport{false};
    Ptr<const Object> m_sample;    //!< An object of the policy, which no station may need to run
    std::string m_policy{"fixed"}; //!< As the user wrote it
    uint64_t m_nextStep{0};        //!< The first slot that RunUntil can still stop at
};

} // namespace ns3::ene

#endif // ENE_EPISODE_H
