// SPDX-License-Identifier: GPL-2.0-only

#include "ene-process.h"
#include "test-attributes.h"
#include "test-study.h"

using namespace ns3;
using namespace ns3::ene;
using namespace ns3::ene::test;

ENE_SUITE("ene-unused-settings");

ENE_TEST(SettingWithoutEffectGetsAWarning)
{
    const std::pair<std::string, std::string> CASES[] = {
        {"policy=greedy epsilon=0.01", "--policy='greedy[Epsilon=0.01]'"},
        {"policy=ene,q-learning epsilon=0.01", "--policy='q-learning[Epsilon=0.01]'"},
        {"policy=ucb objective=fair", "the attribute Objective of claim, oracle, signalling"},
        {"policy=ucb maxStations=9", "the attribute MaxStations of ene, signalling"},
        {"policy=ene[Epsilon=0.2] epsilon=0.1", "--epsilon has no effect"},
        {"policy=claim preset=paper", "--preset has no effect"},
        {"policy=ucb ns3::ene::EnePolicy::Alpha=0.7", "EnePolicy::Alpha has no effect"},
        {"policy=ene epsilon=0.2 ns3::ene::EnePolicy::Epsilon=0.3", "EnePolicy::Epsilon has no"},
        {"ns3::ene::BurstyScenario::Power=3", "BurstyScenario::Power has no effect"},
        {"ns3::ene::Scenario::MaxCandidates=3", "MaxCandidates has no effect"},
        {"link=packet ns3::ene::TdmaPhy::TxPower=3", "TxPower has no effect"},
        {"link=packet ns3::ene::StatisticalLink::NoiseVariance=3", "NoiseVariance has no effect"},
        {"link=packet[Capture=false]", "the link's Capture has no effect"},
        {"sharing=even ns3::ene::Link::Sharing=collision", "Link::Sharing has no effect"},
        {"ns3::ene::TdmaNetDevice::Mtu=900", "Mtu has no effect"},
        {"overwrite=false merge=true policy=exp3", "--policy has no effect with --merge"}};
    for (const auto& [flags, warning] : CASES)
    {
        RunWithFlags(GetPath("out"), flags);
        const std::string warnings = TakeWarnings();
        EXPECT_HAS(warnings, warning);
        EXPECT_EQ(Count(warnings, "\n") - Count(warnings, "ENE's first epoch"), 1);
    }
}

ENE_TEST(SettingThatSomethingUsesGetsNone)
{
    for (const char* flags : {"policy=ene,ucb epsilon=0.01 maxStations=8 preset=paper",
                              "policy=signalling,ucb maxStations=8 objective=fair",
                              "policy=ucb,ene ns3::ene::SlotwisePolicy::HoldSlots=2",
                              "policy=ucb scenario=churn ns3::ene::GeometryScenario::Nearest=5",
                              "policy=ucb scenario=churn ns3::ene::TdmaPhy::TxPower=3",
                              "policy=fixed ns3::ene::FixedPolicy::Channel=1",
                              "policy=ucb link=packet[GrantLoss=0.5]",
                              "sweep=policy=ucb,ene epsilon=0.01 ns3::ene::EnePolicy::Alpha=0.7"})
    {
        RunWithFlags(GetPath("out"), flags);
        const std::string warnings = TakeWarnings(); // these runs are too short for ENE
        EXPECT_EQ(Count(warnings, "\n"), Count(warnings, "ENE's first epoch"));
    }
}

ENE_TEST(SettingThatOnlyAFigureReadsGetsNone)
{
    struct PriceFigure : Figure
    {
        double Compute(const Figures& /* judged */,
                       const Measurement& /* measured */) const override
        {
            return price.Get();
        }

        Setting price{"price", "The figure reads it.", 1};
        Setting idle{"idle", "Nothing reads it.", 1};
    };

    // Figures and settings cannot be taken back, so other tests must not have them.
    const std::string warnings = RunInChild([] {
        std::string given;
        SetWarningSink([&given](const std::string& text) { given += text + "\n"; });
        Figure::Register({"cost", "", "The price."}, std::make_shared<PriceFigure>());
        RunOneTrial("policy=ucb slots=10 price=2 idle=2");
        return given;
    });
    EXPECT_HAS(warnings, "--idle has no effect");
    EXPECT_EQ(Count(warnings, "--price"), 0);
}

ENE_TEST(WrongSeparatorIsNamed)
{
    for (const std::string policy :
         {"ene[Epsilon=0.1,C=4]", "ene[Epsilon=0.1;C=4]", "fixed[Plan=0,Channel=1]"})
    {
        EXPECT_REFUSED(RunWithFlags(GetPath("out"), "policy=" + policy),
                       "separate attributes with |");
    }
    EXPECT_REFUSED(RunWithFlags(GetPath("out"), "sweep=stations=2,3,slots=5"),
                   "separate names with ;");
}

ENE_TEST(WarningAndEffectAgree)
{
    // Each value is far enough from its default to change a run that reads it.
    const std::string SETTINGS[] = {
        "TdmaLink::GrantLoss=0.5",
        "TdmaLink::AckLoss=0.5",
        "TdmaLink::Capture=false",
        "TdmaLink::MaxDrawnFrames=1",
        "TdmaPhy::TxPower=-25",
        "TdmaPhy::NoiseFigure=40",
        "TdmaPhy::BusyThreshold=0",
        "TdmaPhy::Antenna=ns3::IsotropicAntennaModel[Gain=-20]",
        "TdmaNetDevice::Mtu=100",
        "TdmaNetDevice::MaxRetries=0",
        "TdmaNetDevice::ReceiveErrorModel=ns3::RateErrorModel[ErrorRate=0.5]",
        "ShadowingModel::Sigma=30",
        "ShadowingModel::BlockWidth=1e9",
        "StatisticalLink::NoiseVariance=9",
        "GeometryScenario::Farthest=150",
        "Scenario::MaxCandidates=2",
        "TrafficModel::Rate=1Mbps",
        "SlotwisePolicy::HoldSlots=7",
        "EnePolicy::Alpha=0.5"};
    const std::string WORLDS[] = {
        "scenario=uniform link=statistical",
        "scenario=uniform link=packet",
        "scenario=geometry link=statistical",
        "scenario=near-and-far link=packet",
        "scenario=geometry link=packet sharing=collision",
        "scenario=geometry traffic=cbr[Rate=30Mbps]",
        "scenario=geometry link=packet policy=least-congested[ScanSlots=5]"};
    // It gives the figures of one trial or its refusal, and whether that warns of a setting.
    const auto run = [this](const std::string& flags) {
        std::string figures;
        const std::string refusal = GetRefusal(
            [&] { figures = RunOneTrial("policy=ucb slots=200 " + flags).at("trials").GetText(); });
        Config::Reset();
        return std::pair{figures + refusal, Count(TakeWarnings(), "has no effect") > 0};
    };
    for (const std::string& world : WORLDS)
    {
        const std::string usual = run(world).first;
        EXPECT_HAS(usual, "(not refused)");
        for (const std::string& setting : SETTINGS)
        {
            const std::string flags = world + " ns3::ene::" + setting;
            const auto [figures, warned] = run(flags);
            EXPECT_EQ(flags + (warned ? " changes nothing" : " has an effect"),
                      flags + (figures == usual ? " changes nothing" : " has an effect"));
        }
    }
}
