// SPDX-License-Identifier: GPL-2.0-only

#include "ene-process.h"
#include "ene-study-plan.h"
#include "ene-study-world.h"
#include "ene-truth-search.h"
#include "test-study.h"

using namespace ns3;
using namespace ns3::ene;
using namespace ns3::ene::test;

ENE_SUITE("ene-scenario");

namespace
{

/// Has a size of its own, and draws from a variable that has no stream.
class CarelessScenario : public Scenario
{
  public:
    static TypeId GetTypeId()
    {
        static TypeId tid = TypeId("EneTestCarelessScenario")
                                .SetParent<Scenario>()
                                .AddConstructor<CarelessScenario>()
                                .AddAttribute("Networks",
                                              "100 m apart.",
                                              UintegerValue(1),
                                              MakeUintegerAccessor(&CarelessScenario::m_networks),
                                              MakeUintegerChecker<uint32_t>());
        return tid;
    }

    void Build(World& world) override
    {
        const auto random = CreateObject<UniformRandomVariable>();
        for (uint32_t i = 0; i < m_networks; ++i)
        {
            const double x = 100.0 * i;
            world.InstallRadios(World::MakeNode({x, 0, 0}),
                                MakeNodes({x + random->GetValue(30, 60)}));
        }
    }

  private:
    uint32_t m_networks{0};
};

/// Lets time pass in a world, with a policy and the stations' default start.
std::string
Watch(const StudyOptions& options, const std::function<void(StudyWorld&, std::ostream&)>& listen)
{
    std::ostringstream notes;
    const StudyPlan plan = StudyPlan::Make(options, notes);
    return RunInChild([&] {
        StudyWorld world(plan.world, 0);
        world.InstallPolicy(plan.policies[0], plan.world.slots);
        std::ostringstream seen;
        listen(world, seen);
        Simulator::Run();
        return seen.str();
    });
}

StudyOptions
Choose(const std::string& scenario, const std::string& policy, uint64_t slots)
{
    StudyOptions options;
    options.scenario = scenario;
    options.policy = policy;
    options.link = "packet";
    options.slots = slots;
    return options;
}

/// @return the power of station 0's frames on channel 0 at the gateway, by slot
std::map<uint64_t, double>
WatchFades(const StudyOptions& options)
{
    std::istringstream text(Watch(options, [](StudyWorld& world, std::ostream& seen) {
        const auto link = DynamicCast<TdmaLink>(world.GetNetworks()[0].helper.GetLink());
        Listen<Ptr<SpectrumSignalParameters>>(
            link->GetSpectrumChannel(),
            "TxSigParams",
            [&seen, link](Ptr<SpectrumSignalParameters> signal) {
                if (signal->txPhy->GetDevice() == link->GetDevice(1) &&
                    link->GetState(0).channel == 0)
                {
                    const auto loss = link->GetSpectrumChannel()->GetSpectrumPropagationLossModel();
                    seen << link->GetClock().GetSlot() << " "
                         << (*loss->CalcRxPowerSpectralDensity(
                                signal,
                                signal->txPhy->GetMobility(),
                                link->GetGateway()->GetObject<MobilityModel>()))[0]
                         << "\n";
                }
            });
    }));
    std::map<uint64_t, double> fades;
    for (uint64_t slot = 0; text >> slot;)
    {
        text >> fades[slot];
    }
    return fades;
}

/// @return for every tenth slot, who is present, where station 0 is, and which interferers are on
std::string
WatchEvents(const StudyOptions& options)
{
    return Watch(options, [slots = *options.slots](StudyWorld& world, std::ostream& seen) {
        for (uint64_t slot = 0; slot < slots; slot += 10)
        {
            Simulator::Schedule(MilliSeconds(2 * slot + 1), [&] {
                const Ptr<Link> link = world.GetNetworks()[0].helper.GetLink();
                seen << (link->GetState(0).active ? "here" : "away") << " " << std::fixed
                     << std::setprecision(3)
                     << link->GetStationNode(0)->GetObject<MobilityModel>()->GetPosition();
                for (const auto& interferer : world.GetInterferers())
                {
                    seen << (interferer.isOn() ? " on" : " off");
                }
                seen << "\n";
            });
        }
    });
}

} // namespace

ENE_TEST(EveryPolicyMeetsTheSameFades)
{
    for (const char* scenario : {"fading", "fading[Doppler=10]"})
    {
        const auto steady = WatchFades(Choose(scenario, "oracle[Channel=0]", 2000));
        std::set<double> shared;
        for (const auto& [slot, power] : WatchFades(Choose(scenario, "random", 2000)))
        {
            if (steady.count(slot) > 0)
            {
                EXPECT_EQ(power, steady.at(slot));
                shared.insert(power);
            }
        }
        EXPECT_GE(shared.size(), 50);
    }
}

ENE_TEST(FadesHaveTheirModelsMoments)
{
    // Power under Nakagami fading has a relative variance of 1 / m. Under Jakes' it is Rayleigh's,
    // and its correlation is the square of J0(2 pi f t).
    for (const auto& [scenario, variance, correlation] :
         {std::tuple{"fading[NakagamiM=4]", 0.25, 0.0}, {"fading[Doppler=80]", 1.0, 0.582}})
    {
        StudyOptions options = Choose(scenario, "oracle[Channel=0]", 20000);
        options.stations = 1;
        const auto fades = WatchFades(options);
        double sums[3] = {};
        for (uint64_t slot = 1; slot < 20000; ++slot)
        {
            sums[0] += fades.at(slot) / 19999;
            sums[1] += fades.at(slot) * fades.at(slot) / 19999;
            sums[2] += fades.at(slot) * fades.at(slot - 1) / 19999;
        }
        const double square = sums[0] * sums[0];
        EXPECT_NEAR(sums[1] / square - 1, variance, 0.2 * variance);
        EXPECT_NEAR((sums[2] - square) / (sums[1] - square), correlation, 0.1);
    }
}

ENE_TEST(EveryPolicyMeetsTheSameBurstsArrivalsAndPaths)
{
    std::map<std::string, std::string> seen;
    for (const auto& [name, attributes] : {std::pair{"bursty", "[OnTime=20ms|OffTime=60ms]"},
                                           {"churn", "[StayTime=60ms|AwayTime=20ms]"},
                                           {"walking", "[Speed=20|Pause=0s]"}})
    {
        const std::string scenario = std::string(name) + attributes;
        seen[name] = WatchEvents(Choose(scenario, "ucb", 20000));
        EXPECT(seen[name] == WatchEvents(Choose(scenario, "signalling", 20000)));
    }
    // Four standard errors of 2000 samples that are about a mean time apart.
    EXPECT_NEAR(Count(seen["bursty"], " on") / 4000.0, 0.25, 0.04);
    EXPECT_NEAR(Count(seen["churn"], "here") / 2000.0, 0.75, 0.05);
    std::istringstream walk(seen["walking"]);
    double metres = 0;
    std::optional<Vector> last;
    Vector position;
    for (std::string word; walk >> word >> position; last = position)
    {
        metres += last ? CalculateDistance(*last, position) : 0;
        EXPECT_LE(position.GetLength(), 70.001);
    }
    EXPECT_NEAR(metres, 20 * 40, 5);
}

ENE_TEST(RoughWorldsGiveEveryPolicyItsFigures)
{
    for (const auto& [scenario, reference] : {std::pair{"fading", "hindsight"},
                                              {"fading[Doppler=5]", "hindsight"},
                                              {"bursty[OnTime=200ms|OffTime=200ms]", "hindsight"},
                                              {"churn[StayTime=3s|AwayTime=1s]", "tracking"},
                                              {"walking", "hindsight"}})
    {
        StudyOptions options = MakeOptions(GetPath("a"));
        options.scenario = scenario;
        options.policy = "oracle,ucb,ene,signalling";
        options.slots = 10000;
        options.trials = 1;
        options.overwrite = true;
        const auto rows = ParseCsv(RunAndRead(options));
        for (const CsvRow& row : rows)
        {
            EXPECT_EQ(row.at("reference"), reference);
            EXPECT_EQ(row.at("welfare_best"), rows[0].at("welfare_best"));
            EXPECT_NEAR(GetNumber(row, "welfare_mean") / GetNumber(row, "welfare_measured"),
                        1,
                        1e-9);
            EXPECT(
                std::isfinite(GetNumber(row, "efficiency") + GetNumber(row, "efficiency_final")));
        }
        EXPECT_NEAR(GetNumber(rows[0], "efficiency"),
                    1,
                    reference == std::string("tracking") ? 1e-9 : 0.03);
    }
}

ENE_TEST(SurveyOfTheTwinPredictsWhatIsDelivered)
{
    // Where rate control has nothing to lag behind, U / load holds without a correction.
    for (const char* scenario : {"fading", "walking", "bursty[OnTime=5s|OffTime=5s]"})
    {
        std::ostringstream notes;
        const StudyPlan plan = StudyPlan::Make(Choose(scenario, "ucb", 30000), notes);
        const GroundTruth truth = FindGroundTruth(plan.world, plan.shape, 0, "");
        EXPECT(truth.hindsight.has_value() && truth.scale != 1);
        EXPECT_NEAR(truth.scale, 1, 0.03);
    }
}

ENE_TEST(RoughRadiosNeedFrames)
{
    StudyOptions options = MakeOptions(GetPath("a"));
    options.scenario = "fading";
    options.link = "statistical";
    EXPECT_REFUSED(RunAndRead(options), "the scenario fading needs the packet link");
}

ENE_TEST(UsersScenarioIsTheSameWorldWithoutStreams)
{
    StudyOptions options = MakeOptions(GetPath("a"));
    options.scenario = CarelessScenario::GetTypeId().GetName();
    options.policy = "random,oracle";
    options.trials = 2;
    const auto rows = ParseCsv(RunAndRead(options));
    EXPECT(rows[0].at("welfare_best") != rows[1].at("welfare_best"));
    for (const CsvRow& row : {rows.at(2), rows.at(3)})
    {
        // The judge would notice a twin that differs from the run.
        EXPECT(row.at("reference") == "fixed" && row.at("note").empty() &&
               row.at("efficiency") == "1");
    }
    options.policy = "oracle";
    options.overwrite = true;
    EXPECT(ParseCsv(RunAndRead(options)).at(1) == rows.at(3));
    options.stations = 4;
    EXPECT_REFUSED(RunAndRead(options), "--stations differs from that of the scenario");
}

ENE_TEST(SeveralNetworksAreMeasuredTogether)
{
    StudyOptions options = MakeOptions(GetPath("a"));
    options.scenario = CarelessScenario::GetTypeId().GetName() + "[Networks=0]";
    EXPECT_REFUSED(RunAndRead(options), "built no network");
    options.scenario = CarelessScenario::GetTypeId().GetName() + "[Networks=2]";
    options.policy = "nash";
    EXPECT_REFUSED(RunAndRead(options), "needs the true utilities");
    options.policy = "oracle[Channel=0],ucb";
    const auto rows = ParseCsv(RunAndRead(options));
    double gain = 0;
    for (size_t trial = 0; trial < 5; ++trial)
    {
        EXPECT(rows[trial].at("allocation_final") == "0 0" && rows[trial].at("frames") == "4000");
        EXPECT_EQ(rows[trial].at("reference"), "hindsight");
        EXPECT_HAS(rows[trial].at("note"),
                   "all 4 fixed allocations, each simulated for 2000 slots");
        gain += GetNumber(rows.at(5 + trial), "welfare_measured") -
                GetNumber(rows[trial], "welfare_measured");
    }
    EXPECT_GE(gain / 5, 0.1); // they interfere, and UCB parts them
}
