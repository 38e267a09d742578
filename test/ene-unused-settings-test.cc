// SPDX-License-Identifier: GPL-2.0-only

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
                              "sweep=policy=ucb,ene epsilon=0.01 ns3::ene::EnePolicy::Alpha=0.7"})
    {
        RunWithFlags(GetPath("out"), flags);
        const std::string warnings = TakeWarnings(); // these runs are too short for ENE
        EXPECT_EQ(Count(warnings, "\n"), Count(warnings, "ENE's first epoch"));
    }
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
