// SPDX-License-Identifier: GPL-2.0-only

/// @file
/// Answers: chair by chair, the leader visits each station on that station's best channel.

#include "ene-steps.h"

#include "ns3/log.h"

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneAnswerStep");

namespace
{

class AnswerSender : public StepRunner
{
  public:
    explicit AnswerSender(StationKnowledge& knowledge)
        : StepRunner(knowledge),
          m_answers(m_epoch.chairs, NO_CHANNEL)
    {
        std::vector<uint32_t> chairs;
        std::vector<std::vector<double>> rows;
        Allocation pinned;
        for (uint32_t chair = 0; chair < m_epoch.chairs && rows.size() < MAX_STATIONS; ++chair)
        {
            if (const auto& report = m_known.round.heard[chair])
            {
                chairs.push_back(chair);
                rows.push_back(report->utilities);
                pinned.push_back(report->deaf ? static_cast<int32_t>(report->GetBestChannel())
                                              : NO_CHANNEL);
            }
        }
        NS_LOG_INFO(m_known.logName << " has the reports of " << rows.size() << " stations");
        const Allocation allocation =
            FindAllocation(UtilityMatrix(rows), m_known.objective, pinned);
        for (size_t i = 0; i < chairs.size(); ++i)
        {
            m_answers[chairs[i]] = allocation[i];
        }
        const uint32_t ownChair = *m_known.round.chair;
        m_known.round.answer = m_answers[ownChair];
        m_answers[ownChair] = NO_CHANNEL; // the leader need not tell itself
    }

    Hold Decide(uint64_t offset) override
    {
        const uint32_t chips = GetAnswerChips(m_epoch.channels);
        const uint32_t chair = offset / m_epoch.chip / chips;
        if (m_answers[chair] == NO_CHANNEL)
        {
            return {NO_CHANNEL, chips * m_epoch.chip};
        }
        const auto there = static_cast<int32_t>(m_known.round.heard[chair]->GetBestChannel());
        const bool sends = GetAnswerChip(m_answers[chair], offset / m_epoch.chip % chips);
        return {sends ? there : NO_CHANNEL, m_epoch.chip};
    }

  private:
    Allocation m_answers; //!< By chair
};

class AnswerListener : public StepRunner
{
  public:
    using StepRunner::StepRunner;

    Hold Decide(uint64_t offset) override
    {
        const uint64_t length = GetAnswerChips(m_epoch.channels) * m_epoch.chip;
        const uint64_t turn = *m_known.round.chair * length;
        if (offset < turn)
        {
            return {NO_CHANNEL, turn - offset};
        }
        const auto best = static_cast<int32_t>(m_known.round.report->GetBestChannel());
        return offset < turn + length ? Hold{best, m_epoch.chip} : SIT_OUT;
    }

    void Observe(const Hold& hold, double meanReward) override
    {
        m_levels.push_back(meanReward / m_known.estimates.Get(hold.channel));
    }

    void Finish() override
    {
        const Report& report = *m_known.round.report;
        m_known.round.answer =
            report.deaf ? report.GetBestChannel() : DecodeAnswer(m_levels, m_epoch.channels);
    }

  private:
    std::vector<double> m_levels;
};

} // namespace

std::unique_ptr<StepRunner>
MakeAnswerStep(StationKnowledge& knowledge)
{
    if (knowledge.round.leader)
    {
        return std::make_unique<AnswerSender>(knowledge);
    }
    return knowledge.round.report ? std::make_unique<AnswerListener>(knowledge) : nullptr;
}

} // namespace ns3::ene
