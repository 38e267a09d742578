// SPDX-License-Identifier: GPL-2.0-only

#include "test-study.h"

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

/// States its traits as links did up to release 1.2.
class ReleasedStyleLink : public StatisticalLink
{
    bool SharesEvenly() const override
    {
        return false;
    }

    bool CanScan() const override
    {
        return true;
    }

    double GetBestThroughput() const override
    {
        return 5e6;
    }
};

/// Its two actions are one channel at two powers.
class PowerLink : public StatisticalLink
{
  public:
    static TypeId GetTypeId()
    {
        static TypeId tid =
            TypeId("EneTestPowerLink").SetParent<StatisticalLink>().AddConstructor<PowerLink>();
        return tid;
    }

    void BuildOnTable(const NodeContainer& stations, const UtilityMatrix& utilities) override
    {
        StatisticalLink::BuildOnTable(stations, utilities);
        SetActions({{0, NAN, 5}, {0, NAN, 20}});
    }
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

ENE_TEST(StandInLinkIsJudgedByItsOwnSharingRule)
{
    const auto getBest = [this](const std::string& flags) {
        RunWithFlags(GetPath("out"), "scenario=geometry policy=random " + flags);
        return GetNumber(ParseCsv(ReadText(GetPath("out") + "/trials.csv"))[0], "welfare_best");
    };
    const double withCollisions = getBest("sharing=collision");
    EXPECT(withCollisions != getBest("sharing=even"));
    EXPECT_EQ(getBest("link=statistical[Sharing=collision]"), withCollisions);
}

ENE_TEST(DeprecatedMethodsStillStateAndTellTraits)
{
    const LinkTraits traits = CreateObject<ReleasedStyleLink>()->GetTraits();
    EXPECT(!traits.sharesFollowUtilities && !traits.hasUtilities && traits.sensesBusyTime);
    EXPECT_EQ(traits.bestThroughput, 5e6);

    const Network network(Network::TABLE, Rows{{1}});
    const Ptr<Link> link = network.helper.GetLink();
    EXPECT(link->SharesEvenly() && link->HasTurns() && link->CanScan() && !link->HasCapture());
    EXPECT_NEAR(link->GetBestThroughput(), 120e6 * 0.49, 1e-3);
}

ENE_TEST(LinkSaysWhatItsActionsMean)
{
    RunWithFlags(GetPath("plain"), "policy=ucb");
    EXPECT(!std::filesystem::exists(GetPath("plain/actions.csv")));
    PowerLink::GetTypeId();
    RunWithFlags(GetPath("powers"), "policy=ucb link=EneTestPowerLink[NoiseVariance=0.3]");
    EXPECT_EQ(ReadText(GetPath("powers/actions.csv")),
              "action,channel,width_mhz,power_dbm\n0,0,,5\n1,0,,20\n");
    EXPECT_HAS(ReadText(GetPath("powers/run.json")), "\"noiseVariance\": 0.3");

    const auto link = CreateObject<PowerLink>();
    link->BuildOnTable(NodeContainer(1), UtilityMatrix(1, 2));
    EXPECT_EQ(link->GetActionLabel(1), "ch0 20dBm");
    EXPECT_REFUSED(link->GetAction(2), "no action 2");
}
