// SPDX-License-Identifier: GPL-2.0-only

#include "ene-steps.h"
#include "ene-symbols.h"

namespace ns3::ene
{

namespace
{

/// The margin that a station needs to stand in each pass, so that good listeners lead.
constexpr double NEEDED_MARGIN[ELECTION_PASSES] = {4.5, 3.5, 2.5};

/**
 * Chair by chair, a station sweeps once. The first to find itself alone is the leader, and goes
 * on sweeping so that no later one does.
 */
class ElectionStep : public StepRunner
{
  public:
    explicit ElectionStep(StationKnowledge& knowledge)
        : StepRunner(knowledge),
          m_margin(
              m_known.estimates.GetMargin(m_known.round.report->GetBestChannel(), m_epoch.symbol))
    {
    }

    Hold Decide(uint64_t offset) override
    {
        const uint64_t sweep = m_epoch.channels * m_epoch.symbol;
        const Hold sweeping{static_cast<int32_t>(offset % sweep / m_epoch.symbol), m_epoch.symbol};
        if (m_known.round.leader)
        {
            return sweeping;
        }
        for (uint32_t pass = 0; pass < ELECTION_PASSES; ++pass)
        {
            const uint64_t turn = (pass * m_epoch.chairs + *m_known.round.chair) * sweep;
            if (m_margin >= NEEDED_MARGIN[pass] && offset < turn + sweep)
            {
                return offset < turn ? Hold{NO_CHANNEL, turn - offset} : sweeping;
            }
        }
        return SIT_OUT;
    }

    void Observe(const Hold& hold, double meanReward) override
    {
        // Above the usual threshold: a missed turn costs nothing, a second leader costs the epoch.
        constexpr double SURELY_ALONE = 0.85;
        const auto level =
            m_listener.Add(m_known.estimates, m_epoch.channels, hold.channel, meanReward);
        if (level && *level > SURELY_ALONE)
        {
            m_known.round.leader = true;
        }
    }

  private:
    const double m_margin;
    SweepListener m_listener;
};

} // namespace

std::unique_ptr<StepRunner>
MakeElectionStep(StationKnowledge& knowledge)
{
    return knowledge.round.report ? std::make_unique<ElectionStep>(knowledge) : nullptr;
}

} // namespace ns3::ene
