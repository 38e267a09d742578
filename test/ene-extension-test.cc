// SPDX-License-Identifier: GPL-2.0-only

#include "test-support.h"

using namespace ns3;
using namespace ns3::ene;
using namespace ns3::ene::test;

ENE_SUITE("ene-extension");

namespace
{

/// A whole reference: every channel could carry a reward of 1, and the worst is nothing.
class CapacityReference : public ReferenceModel
{
    WelfareRange GetRange(const Segment& /* span */, SpanRole /* role */) override
    {
        WelfareRange range;
        range.kind = Reference::FIXED;
        range.best = 2;
        range.worst = 0;
        range.note = "against capacity";
        return range;
    }
};

/// A whole scheduler: every other slot goes to the station with the lowest number.
class SkippingScheduler : public TurnScheduler
{
    void Add(uint32_t station, UniformRandomVariable& /* random */) override
    {
        m_stations.insert(station);
    }

    void Remove(uint32_t station) override
    {
        m_stations.erase(station);
    }

    std::optional<uint32_t> Next(const std::function<bool(uint32_t)>& /* wantsTurn */) override
    {
        m_skip = !m_skip;
        return m_skip || m_stations.empty() ? std::nullopt : std::optional(*m_stations.begin());
    }

    bool SharesEvenly() const override
    {
        return false;
    }

    std::set<uint32_t> m_stations;
    bool m_skip{false};
};

} // namespace

ENE_TEST(JudgeTakesAnyReference)
{
    Network network(Network::STATISTICAL, Rows(2, {1, 0.5}));
    network.Script(0, {{0, FOREVER}});
    network.Script(1, {{1, FOREVER}});
    const auto judge = Judge::AttachWithReference({network.helper.GetLink()},
                                                  {100},
                                                  std::make_unique<CapacityReference>());
    network.Run(100);
    EXPECT_NEAR(judge->GetWholeRun().efficiency, 0.75, 1e-12);
    EXPECT_NEAR(judge->GetFinal().regret, 10 * 0.5, 1e-12);
    EXPECT_EQ(judge->GetNote(), "against capacity");
}

ENE_TEST(LinkTakesAnySchedulerAndThenHasNoFormula)
{
    Network network(std::vector<double>{5, 5});
    network.GetTdma()->SetScheduler([] { return std::make_unique<SkippingScheduler>(); });
    network.Script(0, {{0, FOREVER}});
    network.Script(1, {{0, FOREVER}});
    const Figures whole = network.RunJudged(1000)->GetWholeRun();
    EXPECT_NEAR(whole.shares[0], 0.5, 0.001); // its first frame goes at the lowest rate
    EXPECT_EQ(whole.shares[1], 0);
    EXPECT(whole.reference == Reference::NONE);
}
