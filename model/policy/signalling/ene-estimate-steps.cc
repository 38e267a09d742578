// SPDX-License-Identifier: GPL-2.0-only

/// @file
/// The two steps in which a station measures its channels.

#include "ene-steps.h"
#include "ene-symbols.h"

#include "ns3/log.h"

#include <cmath>

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneEstimateSteps");

namespace
{

/**
 * Short visits to every channel in turn, at random times and so rarely that a station is nearly
 * always alone. A visit is two holds, whose difference shows the noise.
 */
class CoarseStep : public StepRunner
{
  public:
    explicit CoarseStep(StationKnowledge& knowledge)
        : StepRunner(knowledge),
          m_means(m_epoch.channels),
          m_visit(2 * m_epoch.coarsePiece),
          m_rotation(PickAny(m_epoch.channels, m_known.random))
    {
    }

    Hold Decide(uint64_t offset) override
    {
        // Each period has room for 4K visits, and the station makes one on every channel.
        const uint32_t channels = m_epoch.channels;
        const uint32_t places = 4 * m_epoch.chairs / channels;
        if (offset >= m_start + m_visit || m_window == 0)
        {
            // A late starter begins with the next whole window.
            const uint64_t windowSlots = places * m_visit;
            m_window = std::max(m_window, (offset + windowSlots - 1) / windowSlots);
            m_start = (m_window * places + PickAny(places, m_known.random)) * m_visit;
            m_channel = (m_rotation + m_window) % channels;
            ++m_window;
            if (m_window % channels == 0)
            {
                m_rotation = PickAny(channels, m_known.random);
            }
        }
        return offset < m_start ? Hold{NO_CHANNEL, m_start - offset}
                                : Hold{m_channel, m_epoch.coarsePiece};
    }

    void Observe(const Hold& hold, double meanReward) override
    {
        m_means[hold.channel].Add(meanReward, hold.slots);
        if (m_secondHalf)
        {
            m_known.estimates.AddNoise(hold.channel, meanReward - m_firstHalf, hold.slots);
        }
        m_firstHalf = meanReward;
        m_secondHalf = !m_secondHalf;
    }

    void Finish() override
    {
        for (uint32_t m = 0; m < m_means.size(); ++m)
        {
            m_known.estimates.AddCoarse(m, m_means[m]);
        }
    }

  private:
    std::vector<RunningMean> m_means;
    const uint64_t m_visit;
    uint32_t m_rotation;
    uint64_t m_window{0};
    uint64_t m_start{0};
    int32_t m_channel{0};
    double m_firstHalf{0};
    bool m_secondHalf{false};
};

/// One long sweep, alone in the chair. Ends by drawing up the station's report.
class MeasureStep : public StepRunner
{
  public:
    explicit MeasureStep(StationKnowledge& knowledge)
        : StepRunner(knowledge),
          m_pieces(m_epoch.channels)
    {
    }

    Hold Decide(uint64_t offset) override
    {
        Hold hold = SweepInChair(*m_known.round.chair,
                                 m_epoch.chairs,
                                 m_epoch.channels,
                                 MEASURE_PIECES * m_epoch.measurePiece,
                                 offset);
        if (hold.channel != NO_CHANNEL)
        {
            hold.slots = m_epoch.measurePiece;
        }
        return hold;
    }

    void Observe(const Hold& hold, double meanReward) override
    {
        m_pieces[hold.channel].push_back(meanReward);
    }

    void Finish() override
    {
        for (uint32_t m = 0; m < m_pieces.size(); ++m)
        {
            m_known.estimates.AddAlone(m, m_pieces[m], m_epoch.measurePiece);
        }
        Report report =
            *DecodeReport(EncodeReport({m_known.estimates.GetUsable()}), m_epoch.channels);
        const uint32_t best = report.GetBestChannel();
        if (report.utilities[best] > 0)
        {
            constexpr double NEEDED_MARGIN = 2.5;
            const double telling = m_epoch.chip * (GetAnswerChips(m_epoch.channels) + 1) / 2.0;
            report.deaf = m_known.estimates.GetMargin(best, telling) < NEEDED_MARGIN;
            NS_LOG_LOGIC(m_known.logName << " reports"
                                         << (report.deaf ? ", but cannot hear an answer" : ""));
            m_known.round.report = report;
        }
    }

  private:
    std::vector<std::vector<double>> m_pieces;
};

} // namespace

std::unique_ptr<StepRunner>
MakeCoarseStep(StationKnowledge& knowledge)
{
    return knowledge.round.present ? std::make_unique<CoarseStep>(knowledge) : nullptr;
}

std::unique_ptr<StepRunner>
MakeMeasureStep(StationKnowledge& knowledge)
{
    return knowledge.round.chair ? std::make_unique<MeasureStep>(knowledge) : nullptr;
}

} // namespace ns3::ene
