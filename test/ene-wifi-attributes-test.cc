// SPDX-License-Identifier: GPL-2.0-only

#include "test-attributes.h"

using namespace ns3;
using namespace ns3::ene;
using namespace ns3::ene::test;

ENE_SUITE("ene-wifi-attributes");

ENE_TEST(EveryAttributeOfTheWifiScenarioHasAnEffect)
{
    AttributeAudit audit(
        "scenario=wifi ns3::ene::Scenario::MaxCandidates=0 policy=fixed stations=1 channels=1 "
        "slots=10",
        {{"Scenario::MaxCandidates", "0 1", "", "welfare_best"},
         {"WifiScenario::Spacing", "10 1000", "stations=2"},
         {"WifiScenario::Clients", "1 8", "ns3::ene::WifiScenario::Uplink=true"},
         {"WifiScenario::Distance", "6 30", "slots=2 ns3::ene::WifiScenario::Mcs=11"},
         {"WifiScenario::Uplink", "false true", "ns3::ene::WifiScenario::Clients=8"},
         {"WifiScenario::Mcs",
          "0 1 2 3 4 5 6 7 8 9 10 11",
          "slots=3 ns3::ene::WifiScenario::Distance=1"},
         {"WifiScenario::ChannelWidth", "20 40 80 160", "slots=3"},
         {"WifiScenario::GuardInterval", "800ns 1600ns 3200ns"},
         {"WifiScenario::SlotDuration", "2ms 40ms"}});
    audit.Check(TypeId::LookupByName("ns3::ene::WifiScenario"), "");
    EXPECT_EQ(audit.GetFaults(), "");
}

ENE_TEST(EveryAttributeOfTheDenseScenariosHasAnEffect)
{
    AttributeAudit audit(
        "ns3::ene::Scenario::MaxCandidates=0 policy=fixed[Channel=0] channels=1 slots=10",
        {{"Scenario::MaxCandidates", "0 1", "", "welfare_best"},
         {"DenseWifiScenario::Clients", "1 8", "ns3::ene::DenseWifiScenario::Uplink=true"},
         {"DenseWifiScenario::Uplink", "false true"},
         {"DenseWifiScenario::Shadowing", "0 10"},
         {"DenseWifiScenario::ClientPower", "-5 15", "ns3::ene::DenseWifiScenario::Uplink=true"},
         {"DenseWifiScenario::SlotDuration", "1ms 50ms"},
         {"ResidentialScenario::RateManager",
          "signal ns3::ConstantRateWifiManager",
          "link=packet slots=1 ns3::ene::ResidentialScenario::Columns=1"},
         {"ResidentialScenario::Columns", "1 10"},
         {"ResidentialScenario::Rows", "1 8"},
         {"ResidentialScenario::Floors", "1 5"},
         {"EnterpriseScenario::Columns", "1 8"},
         {"EnterpriseScenario::Rows", "1 8"}},
        {{"EnterpriseScenario::RateManager", "residential shows it, with the same code"}});
    audit.Check(TypeId::LookupByName("ns3::ene::ResidentialScenario"), "scenario=residential");
    audit.Check(TypeId::LookupByName("ns3::ene::EnterpriseScenario"), "scenario=enterprise");
    EXPECT_EQ(audit.GetFaults(), "");
}
