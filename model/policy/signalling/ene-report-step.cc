// SPDX-License-Identifier: GPL-2.0-only

/// @file
/// Reports: one round of the chairs for each bit, while the leader stays on its best channel.

#include "ene-steps.h"
#include "ene-symbols.h"

#include "ns3/log.h"

#include <cmath>

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneReportStep");

namespace
{

/**
 * Says 1 by sweeping in its chair and 0 by not. That needs no sensing, so any station can. In the
 * opening rounds it sweeps to find a channel that the leader is surely not on, and uses that one
 * whenever it would otherwise be idle.
 */
class ReportSender : public StepRunner
{
  public:
    explicit ReportSender(StationKnowledge& knowledge)
        : StepRunner(knowledge),
          m_bits(EncodeReport(*m_known.round.report)),
          m_opening(m_epoch.channels)
    {
        m_bits.insert(m_bits.begin(), OPENING_ROUNDS, true);
    }

    Hold Decide(uint64_t offset) override
    {
        const uint64_t round = m_epoch.chairs * m_epoch.symbol;
        if (offset == OPENING_ROUNDS * round)
        {
            m_spare = FindSpareChannel();
            NS_LOG_LOGIC(m_known.logName << " idles on the spare channel " << m_spare);
        }
        Hold hold{NO_CHANNEL, round};
        if (m_bits[offset / round])
        {
            hold = SweepInChair(*m_known.round.chair,
                                m_epoch.chairs,
                                m_epoch.channels,
                                m_epoch.symbol,
                                offset % round);
        }
        if (hold.channel == NO_CHANNEL)
        {
            hold.channel = m_spare;
        }
        return hold;
    }

    void Observe(const Hold& hold, double meanReward) override
    {
        m_opening[hold.channel].Add(meanReward, hold.slots);
    }

  private:
    /// @return the channel it last exploited if that is safe, or else the best that is
    int32_t FindSpareChannel() const
    {
        // A mistake here would spoil every report, so the level must be far above a half.
        constexpr double DEVIATIONS = 4.5;
        const ChannelEstimates& estimates = m_known.estimates;
        int32_t spare = NO_CHANNEL;
        double best = 0;
        for (uint32_t m = 0; m < m_epoch.channels; ++m)
        {
            const double utility = estimates.Get(m);
            const double error = std::sqrt(estimates.GetNoiseVariance(m) / m_opening[m].slots);
            const double worth =
                static_cast<int32_t>(m) == m_known.lastChannel ? HUGE_VAL : utility;
            const double safeLevel =
                std::max(ALONE_THRESHOLD * utility, utility / 2 + DEVIATIONS * error);
            if (worth > best && m_opening[m].Get() > safeLevel)
            {
                spare = m;
                best = worth;
            }
        }
        return spare;
    }

    std::vector<bool> m_bits;           //!< One for each round
    std::vector<RunningMean> m_opening; //!< Each channel's reward; read when the opening ends
    int32_t m_spare{NO_CHANNEL};
};

/// Every chair passes the leader's channel once a round, and no two at once.
class ReportListener : public StepRunner
{
  public:
    explicit ReportListener(StationKnowledge& knowledge)
        : StepRunner(knowledge),
          m_channel(m_known.round.report->GetBestChannel()),
          m_bits(m_epoch.chairs)
    {
    }

    Hold Decide(uint64_t offset) override
    {
        m_chair = GetChairOn(m_channel,
                             m_epoch.channels,
                             m_epoch.symbol,
                             offset % (m_epoch.chairs * m_epoch.symbol));
        return {static_cast<int32_t>(m_channel), m_epoch.symbol};
    }

    void Observe(const Hold& /* hold */, double meanReward) override
    {
        m_bits[m_chair].push_back(meanReward < ALONE_THRESHOLD * m_known.estimates.Get(m_channel));
    }

    void Finish() override
    {
        for (const auto& bits : m_bits)
        {
            auto report =
                DecodeReport({bits.begin() + OPENING_ROUNDS, bits.end()}, m_epoch.channels);
            const bool empty = report && report->utilities[report->GetBestChannel()] == 0;
            m_known.round.heard.push_back(empty ? std::nullopt : report);
        }
        m_known.round.heard[*m_known.round.chair] = m_known.round.report;
    }

  private:
    const uint32_t m_channel;
    std::vector<std::vector<bool>> m_bits;
    uint32_t m_chair{0};
};

} // namespace

std::unique_ptr<StepRunner>
MakeReportStep(StationKnowledge& knowledge)
{
    if (knowledge.round.leader)
    {
        return std::make_unique<ReportListener>(knowledge);
    }
    return knowledge.round.report ? std::make_unique<ReportSender>(knowledge) : nullptr;
}

} // namespace ns3::ene
