// SPDX-License-Identifier: GPL-2.0-only

/// \file Reports: one round of the chairs for each bit, while the leader stays on its best channel.

#include "ene-steps.h"
#include "ene-symbols.h"

namespace ns3::ene
{

namespace
{

/// Says 1 by sweeping in its chair and 0 by idling. That needs no sensing, so any station can.
class ReportSender : public StepRunner
{
  public:
    explicit ReportSender(Notebook& notebook)
        : StepRunner(notebook),
          m_bits(EncodeReport(*m_notes.round.report))
    {
    }

    Hold Decide(uint64_t offset) override
    {
        const uint64_t round = m_epoch.chairs * m_epoch.symbol;
        if (!m_bits[offset / round])
        {
            return {NO_CHANNEL, round};
        }
        return SweepInChair(*m_notes.round.chair,
                            m_epoch.chairs,
                            m_epoch.channels,
                            m_epoch.symbol,
                            offset % round);
    }

  private:
    const std::vector<bool> m_bits;
};

/// Every chair passes the leader's channel once a round, and no two at once.
class ReportListener : public StepRunner
{
  public:
    explicit ReportListener(Notebook& notebook)
        : StepRunner(notebook),
          m_channel(m_notes.round.report->GetBestChannel()),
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
        m_bits[m_chair].push_back(meanReward < ALONE_THRESHOLD * m_notes.estimates.Get(m_channel));
    }

    void Finish() override
    {
        for (const auto& bits : m_bits)
        {
            auto report = DecodeReport(bits, m_epoch.channels);
            const bool empty = report && report->utilities[report->GetBestChannel()] == 0;
            m_notes.round.heard.push_back(empty ? std::nullopt : report);
        }
        m_notes.round.heard[*m_notes.round.chair] = m_notes.round.report;
    }

  private:
    const uint32_t m_channel;
    std::vector<std::vector<bool>> m_bits;
    uint32_t m_chair{0};
};

} // namespace

std::unique_ptr<StepRunner>
MakeReportStep(Notebook& notebook)
{
    if (notebook.round.leader)
    {
        return std::make_unique<ReportListener>(notebook);
    }
    return notebook.round.report ? std::make_unique<ReportSender>(notebook) : nullptr;
}

} // namespace ns3::ene
