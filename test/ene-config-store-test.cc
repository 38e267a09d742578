// SPDX-License-Identifier: GPL-2.0-only

#include "test-support.h"

#include "ns3/config-store.h"

using namespace ns3;
using namespace ns3::ene;
using namespace ns3::ene::test;

ENE_SUITE("ene-config-store");

namespace
{

/// Builds at least one object of each of the module's types.
void
BuildEverything()
{
    Network radio(std::vector<double>(19, 5));
    radio.helper.Survey(1);
    uint32_t station = 0;
    for (const char* policy : {"ene",
                               "signalling",
                               "ucb",
                               "random",
                               "oracle",
                               "nash",
                               "thompson",
                               "greedy",
                               "exp3",
                               "window-ucb",
                               "discounted-ucb",
                               "q-learning",
                               "automaton",
                               "cfl",
                               "claim",
                               "patience",
                               "fixed",
                               "least-congested",
                               "acs"})
    {
        radio.helper.SetPolicy(policy);
        radio.helper.Install(radio.stations.Get(station++));
    }
    Network statistical(Network::STATISTICAL, Rows(4, {1, 1, 1, 1}));
    statistical.helper.GetLink()->SetSharing(Link::COLLISION);
    station = 0;
    for (const char* policy : {"musical-chairs", "rho-rand", "mctopm", "game-of-thrones"})
    {
        statistical.helper.SetPolicy(policy);
        statistical.helper.Install(statistical.stations.Get(station++));
    }
    CreateObject<ExternalLink>()->Attach(NodeContainer(1), 1, 1, [](uint32_t, int32_t) {});
}

void
UseStore(const std::string& mode, const std::string& path)
{
    Config::SetDefault("ns3::ConfigStore::Filename", StringValue(path));
    Config::SetDefault("ns3::ConfigStore::Mode", StringValue(mode));
    ConfigStore().ConfigureAttributes();
}

} // namespace

ENE_TEST(PathsReachEveryTypeAndAttribute)
{
    BuildEverything();
    const std::string application =
        "/NodeList/*/ApplicationList/*/$ns3::ene::ChannelAccessApplication";
    const std::string device = "/NodeList/*/DeviceList/*/$ns3::ene::TdmaNetDevice";
    UseStore("Save", GetPath("saved.txt"));
    const std::string saved = ReadText(GetPath("saved.txt"));
    uint32_t types = 0;
    for (uint32_t t = 0; t < TypeId::GetRegisteredN(); ++t)
    {
        const TypeId type = TypeId::GetRegistered(t);
        // Scenarios and traffic models build a simulation, and are no part of it. A tag is no
        // object. The last five need Wi-Fi or IP.
        const auto isA = [type](TypeId base) { return type == base || type.IsChildOf(base); };
        if (type.GetGroupName() != "Ene" || isA(Scenario::GetTypeId()) ||
            isA(TypeId::LookupByName("ns3::ene::TrafficModel")) || isA(Tag::GetTypeId()) ||
            type.GetName() == "ns3::ene::Bss" || type.GetName() == "ns3::ene::SteeredDevice" ||
            type.GetName() == "ns3::ene::BssIsolation" ||
            type.GetName() == "ns3::ene::FastWifiLink" || type.GetName() == "ns3::ene::IpProbeMark")
        {
            continue;
        }
        ++types;
        Ptr<Object> found;
        for (const std::string& root :
             {std::string("/NodeList/*/ApplicationList/*"),
              application + "/Policy",
              std::string("/NodeList/*/DeviceList/*"),
              device + "/Phys/*",
              std::string("/ChannelList/*"),
              std::string("/ChannelList/*/$ns3::ene::TdmaLink/Shadowing")})
        {
            const auto matches = Config::LookupMatches(root + "/$" + type.GetName());
            found = matches.GetN() > 0 ? matches.Get(0) : found;
        }
        NS_TEST_ASSERT_MSG_EQ((found != nullptr), true, "no path leads to " << type.GetName());
        for (size_t i = 0; i < type.GetAttributeN(); ++i)
        {
            const auto info = type.GetAttribute(i);
            const auto value = info.checker->Create();
            EXPECT(found->GetAttributeFailSafe(info.name, *value));
            if (!DynamicCast<PointerValue>(value) && !DynamicCast<ObjectPtrContainerValue>(value))
            {
                EXPECT(Config::SetDefaultFailSafe(type.GetAttributeFullName(i), *value));
                if (!(info.flags & TypeId::ATTR_SET)) // it can only be given at construction
                {
                    continue;
                }
                EXPECT(found->SetAttributeFailSafe(info.name, *value));
                EXPECT_EQ(Count(saved, "/" + info.name + " \"") > 0 ? info.name : "not saved",
                          info.name);
            }
        }
    }
    EXPECT_EQ(types, 37);
}

ENE_TEST(StoredValuesLoad)
{
    const std::string path =
        "/NodeList/0/ApplicationList/0/$ns3::ene::ChannelAccessApplication/Policy";
    BuildEverything();
    Config::Set(path + "/$ns3::ene::EnePolicy/Epsilon", DoubleValue(0.25));
    UseStore("Save", GetPath("saved.txt"));
    Simulator::Destroy();

    BuildEverything();
    std::istringstream saved(ReadText(GetPath("saved.txt")));
    std::ofstream ours(GetPath("ours.txt"));
    for (std::string line; std::getline(saved, line);)
    {
        ours << (Count(line, "ns3::ene::") > 0 && Count(line, "/MaxSize") == 0 ? line + "\n" : "");
    }
    ours.close();
    UseStore("Load", GetPath("ours.txt"));
    DoubleValue epsilon;
    Config::LookupMatches(path).Get(0)->GetAttribute("Epsilon", epsilon);
    EXPECT_EQ(epsilon.Get(), 0.25);
}

ENE_TEST(ConnectByPathHearsTheMood)
{
    Config::SetDefault("ns3::ene::EnePolicy::Epsilon", DoubleValue(0.9));
    Network network(Network::STATISTICAL, Rows(2, {1, 1}));
    network.Install();
    int changes = 0;
    Config::ConnectWithoutContext(
        "/NodeList/*/ApplicationList/*/$ns3::ene::ChannelAccessApplication/Policy/"
        "$ns3::ene::EnePolicy/Content",
        Callback<void, bool, bool>([&changes](bool, bool content) { changes += content; }));
    network.Run(10000);
    EXPECT_GE(changes, 2);
}
