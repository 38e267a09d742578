// SPDX-License-Identifier: GPL-2.0-only

/// @file
/// Every attribute of a scenario, a link or a traffic model must change what a run delivers. A new
/// one fails here until it has an entry. Those of Wi-Fi are in ene-wifi-attributes-test.cc.

#include "ene-traffic-model.h"
#include "test-attributes.h"

using namespace ns3;
using namespace ns3::ene;
using namespace ns3::ene::test;

ENE_SUITE("ene-attributes");

namespace
{

constexpr const char* TINY_RUN = "policy=random slots=300 link=packet";

/// @return the module's own types that derive from this one and can be created
std::vector<TypeId>
ListBuiltIn(TypeId base)
{
    std::vector<TypeId> types;
    for (uint32_t t = 0; t < TypeId::GetRegisteredN(); ++t)
    {
        const TypeId type = TypeId::GetRegistered(t);
        if (type.GetGroupName() == "Ene" && type.IsChildOf(base) && type.HasConstructor())
        {
            types.push_back(type);
        }
    }
    return types;
}

/// One radio on an ExternalLink, which delivers a packet each millisecond after it was tuned.
class SettlingRadioScenario : public Scenario
{
  public:
    static TypeId GetTypeId()
    {
        static TypeId tid = TypeId("EneTestSettlingRadioScenario")
                                .SetParent<Scenario>()
                                .AddConstructor<SettlingRadioScenario>();
        return tid;
    }

    void Build(World& world) override
    {
        m_link = CreateObject<ExternalLink>();
        m_link->Attach(World::MakeNode({}), 2, 1e6, [this](uint32_t, int32_t channel) {
            m_next.Cancel();
            if (channel != NO_CHANNEL)
            {
                SendPacket();
            }
        });
        world.InstallLink(m_link);
    }

  private:
    void SendPacket()
    {
        m_next = Simulator::Schedule(MilliSeconds(1), [this] {
            m_link->Deliver(0, 125);
            SendPacket();
        });
    }

    Ptr<ExternalLink> m_link;
    EventId m_next;
};

} // namespace

ENE_TEST(EveryAttributeOfAScenarioHasAnEffect)
{
    AttributeAudit audit(
        TINY_RUN,
        {{"Scenario::MaxCandidates", "0 2", "traffic=cbr slots=20", "welfare_best"},
         {"GeometryScenario::Nearest", "1 69"},
         {"GeometryScenario::Farthest", "20 70"},
         {"BurstyScenario::OnTime", "1ms 100s"},
         {"BurstyScenario::OffTime", "1ms 100s"},
         {"BurstyScenario::Power", "-20 30", "ns3::ene::BurstyScenario::OffTime=1ms"},
         {"BurstyScenario::Distance", "10 1000", "ns3::ene::BurstyScenario::OffTime=1ms"},
         {"BurstyScenario::HopTime",
          "0s 500us",
          "ns3::ene::BurstyScenario::OnTime=50ms ns3::ene::BurstyScenario::OffTime=50ms"},
         {"CellsScenario::Cells", "1 2", "ns3::ene::Scenario::MaxCandidates=0"},
         {"CellsScenario::Rows", "1 2", "ns3::ene::Scenario::MaxCandidates=0"},
         {"CellsScenario::Spacing", "10 1000", "ns3::ene::Scenario::MaxCandidates=0"},
         {"CellsScenario::Nearest", "0 15", "ns3::ene::Scenario::MaxCandidates=0"},
         {"CellsScenario::Farthest", "5 50", "ns3::ene::Scenario::MaxCandidates=0"},
         {"ChurnScenario::StayTime", "1ms 100s"},
         {"ChurnScenario::AwayTime", "1ms 10000s"},
         {"FadingScenario::NakagamiM", "0.5 100"},
         {"FadingScenario::Doppler", "0 0.01 100"},
         {"NearAndFarScenario::InterfererPower", "0 50"},
         {"WalkingScenario::Speed", "1 500", "ns3::ene::WalkingScenario::Pause=0s"},
         {"WalkingScenario::Pause", "0s 10s", "ns3::ene::WalkingScenario::Speed=500"}});
    for (const TypeId& type : ListBuiltIn(Scenario::GetTypeId()))
    {
        if (!DynamicCast<WlanScenario>(ObjectFactory(type.GetName()).Create()))
        {
            audit.Check(type, "scenario=" + GetShortName(type));
        }
    }
    EXPECT_EQ(audit.GetFaults(), "");
}

ENE_TEST(EveryAttributeOfATrafficModelHasAnEffect)
{
    AttributeAudit audit(std::string(TINY_RUN) + " scenario=geometry",
                         {{"TrafficModel::Rate", "1Mbps 2Mbps", "", "goodput_mbps"},
                          {"TrafficModel::Spread", "0 3", "", "goodput_mbps"},
                          {"TrafficModel::PacketSize", "200 1500", "", "delay_mean_ms"},
                          {"OnOffTraffic::OnTime", "1ms 100s", "", "goodput_mbps"},
                          {"OnOffTraffic::OffTime", "0s 100s", "", "goodput_mbps"}});
    for (const TypeId& type : ListBuiltIn(TrafficModel::GetTypeId()))
    {
        audit.Check(type, "traffic=" + GetShortName(type));
    }
    EXPECT_EQ(audit.GetFaults(), "");
}

ENE_TEST(EveryAttributeOfALinkHasAnEffect)
{
    AttributeAudit audit(
        TINY_RUN,
        {{"Link::SlotDuration", "2ms 20ms"},
         {"Link::SwitchingDelay", "0 1", "", "welfare_measured"},
         {"Link::Sharing", "even collision", "", "welfare_measured"},
         {"StatisticalLink::NoiseVariance", "0 100", "policy=ucb", "welfare_measured"},
         {"StatisticalLink::SlotDuration", "2ms 2s", "scenario=churn", "welfare_measured"},
         {"TdmaLink::SlotDuration", "2ms 20ms", "traffic=cbr", "delay_mean_ms"},
         {"TdmaLink::Reward", "capacity goodput"},
         {"TdmaLink::GrantLoss", "0 0.5"},
         {"TdmaLink::AckLoss", "0 0.5"},
         {"TdmaLink::Capture", "true false", "sharing=collision scenario=near-and-far"},
         {"TdmaNetDevice::MaxRetries", "0 7", "traffic=cbr ns3::ene::TdmaLink::AckLoss=0.5"},
         {"TdmaNetDevice::ReceiveErrorModel",
          "unset ns3::RateErrorModel[ErrorRate=0.0001]",
          "traffic=cbr",
          "goodput_mbps"},
         {"TdmaPhy::TxPower", "10 16"},
         {"TdmaPhy::NoiseFigure", "7 13"},
         {"TdmaPhy::BusyThreshold", "-120 0", "policy=least-congested channels=4"},
         {"TdmaPhy::Antenna", "unset ns3::CosineAntennaModel"},
         {"ShadowingModel::Sigma", "0 10"},
         {"ShadowingModel::BlockWidth", "20e6 1e9"}},
        {{"ExternalLink::Sharing", "it refuses collision, as the radios' own MAC decides"},
         {"TdmaLink::AlwaysListen", "it must change nothing, which ene-always-listen tests"},
         {"TdmaLink::MaxDrawnFrames", "it is for the animation, which ene-animation tests"},
         {"TdmaLink::Shadowing", "it can only be read"},
         {"TdmaNetDevice::Mtu", "a study refuses larger packets, and ene-device tests their drop"},
         {"TdmaNetDevice::Phys", "it can only be read"},
         {"TdmaNetDevice::TxQueues", "it can only be read"}});
    const std::map<TypeId, std::string> links{
        {StatisticalLink::GetTypeId(), "scenario=uniform link=statistical"},
        {TdmaLink::GetTypeId(), "scenario=geometry"},
        {ExternalLink::GetTypeId(),
         "ns3::ene::Scenario::MaxCandidates=0 stations=1 scenario=" +
             SettlingRadioScenario::GetTypeId().GetName()}};
    for (const TypeId& type : ListBuiltIn(Link::GetTypeId()))
    {
        EXPECT_EQ(links.count(type), 1);
    }
    for (const auto& [type, flags] : links)
    {
        audit.Check(type, flags);
    }
    for (const TypeId& part :
         {TdmaNetDevice::GetTypeId(), TdmaPhy::GetTypeId(), ShadowingModel::GetTypeId()})
    {
        audit.Check(part, "scenario=geometry");
    }
    EXPECT_EQ(audit.GetFaults(), "");
}

ENE_TEST(AuditFindsWhatHasNoEffectOrNoEntry)
{
    AttributeAudit audit(TINY_RUN,
                         {{"ShadowingModel::Sigma", "0 10"}, {"ShadowingModel::Gone", "0 1"}});
    audit.Check(ShadowingModel::GetTypeId(), "scenario=uniform"); // a table has no shadowing
    EXPECT_HAS(audit.GetFaults(), "ShadowingModel::Sigma gives");
    EXPECT_HAS(audit.GetFaults(), "ShadowingModel::BlockWidth needs an entry");
    EXPECT_HAS(audit.GetFaults(), "no type has ShadowingModel::Gone");
}

ENE_TEST(AttributeThatAnotherDefeatsGetsAWarning)
{
    const std::pair<std::string, std::string> CASES[] = {
        {"cells[MaxCandidates=0|Cells=4|Rows=3]", "4 cells fill only 2 of the 3 Rows"},
        {"cells[MaxCandidates=0|Cells=5|Rows=3]", ""},
        {"fading[Doppler=5|NakagamiM=4]", "NakagamiM has no effect"},
        {"fading[Doppler=5]", ""}};
    for (const auto& [scenario, warning] : CASES)
    {
        const std::string note =
            RunOneTrial("policy=random slots=10 scenario=" + scenario).at("trials").Get(0, "note");
        EXPECT_HAS(note, warning);
        EXPECT_EQ(Count(note, "Rows") + Count(note, "NakagamiM") > 0, !warning.empty());
    }
}
