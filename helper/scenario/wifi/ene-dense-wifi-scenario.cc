// SPDX-License-Identifier: GPL-2.0-only

#include "ene-dense-wifi-scenario.h"

#include "ene-attribute-text.h"
#include "ene-read-mark.h"
#include "ene-signal-rate-manager.h"
#include "ene-steered-device.h"
#include "ene-wifi-actions.h"
#include "ene-wifi-rates.h"

#include "ns3/boolean.h"
#include "ns3/double.h"
#include "ns3/ene-bss-helper.h"
#include "ns3/ene-fast-wifi-helper.h"
#include "ns3/he-configuration.h"
#include "ns3/multi-model-spectrum-channel.h"
#include "ns3/propagation-delay-model.h"
#include "ns3/spectrum-wifi-helper.h"
#include "ns3/spectrum-wifi-phy.h"
#include "ns3/string.h"
#include "ns3/uinteger.h"

namespace ns3::ene
{

NS_OBJECT_ENSURE_REGISTERED(DenseWifiScenario);

namespace
{

ReadMark g_denseClientsRead("ns3::ene::DenseWifiScenario::Clients");

constexpr size_t MOST_DENSE_NODES = 4096;

/// @return a helper for radios on a new channel with this loss
SpectrumWifiPhyHelper
MakeDensePhyHelper(Ptr<PropagationLossModel> loss)
{
    const auto channel = CreateObject<MultiModelSpectrumChannel>();
    channel->AddPropagationLossModel(loss);
    channel->SetPropagationDelayModel(CreateObject<ConstantSpeedPropagationDelayModel>());
    SpectrumWifiPhyHelper phy;
    phy.SetChannel(channel);
    const auto setUnlessGiven = [&phy](const char* attribute, double value) {
        if (!IsDefaultSet(SpectrumWifiPhy::GetTypeId(), attribute))
        {
            phy.Set(attribute, DoubleValue(value));
        }
    };
    // Signals stay within their own channels, as in the fast model.
    constexpr double SILENT_DBR = -200;
    setUnlessGiven("TxMaskInnerBandMinimumRejection", SILENT_DBR);
    setUnlessGiven("TxMaskOuterBandMinimumRejection", SILENT_DBR);
    setUnlessGiven("TxMaskOuterBandMaximumRejection", SILENT_DBR);
    // A frame below RxSensitivity makes a wide radio of ns-3 forget that its primary channel is
    // busy, so wide networks would win contests that they should not. No frame is below this.
    constexpr double NO_POWER_DBM = -10000;
    setUnlessGiven("RxSensitivity", NO_POWER_DBM);
    return phy;
}

void
SetPowerOfRadios(Ptr<NetDevice> device, double dbm)
{
    for (const Ptr<BssRadio>& radio : StaticCast<SteeredDevice>(device)->GetRadios())
    {
        radio->GetDevice()->GetPhy()->SetTxPowerStart(dbm);
        radio->GetDevice()->GetPhy()->SetTxPowerEnd(dbm);
    }
}

/// Gives each client a flow. @param devices the access point's, then the clients'
void
AddDenseFlows(World& world, const NetDeviceContainer& devices, bool uplink)
{
    std::map<Ptr<SteeredDevice>, std::vector<Mac48Address>> saturated;
    for (uint32_t i = 1; i < devices.GetN(); ++i)
    {
        const Ptr<NetDevice> from = devices.Get(uplink ? i : 0);
        const Ptr<NetDevice> to = devices.Get(uplink ? 0 : i);
        if (!world.AddFlow(devices.Get(0)->GetNode(), from, to))
        {
            saturated[StaticCast<SteeredDevice>(from)].push_back(
                Mac48Address::ConvertFrom(to->GetAddress()));
        }
    }
    for (const auto& [sender, receivers] : saturated)
    {
        sender->Saturate(receivers);
    }
}

} // namespace

TypeId
DenseWifiScenario::GetTypeId()
{
    static TypeId tid =
        TypeId("ns3::ene::DenseWifiScenario")
            .SetParent<Scenario>()
            .SetGroupName("Ene")
            .AddAttribute("Clients",
                          "Of each access point.",
                          UintegerValue(1),
                          MakeUintegerAccessor(&DenseWifiScenario::m_clients),
                          MakeUintegerChecker<uint32_t>(1, 100))
            .AddAttribute("Uplink",
                          "Whether the clients send, and not the access point.",
                          BooleanValue(false),
                          MakeBooleanAccessor(&DenseWifiScenario::m_uplink),
                          MakeBooleanChecker())
            .AddAttribute("Shadowing",
                          "The standard deviation of the shadowing in dB.",
                          DoubleValue(5),
                          MakeDoubleAccessor(&DenseWifiScenario::m_shadowingDb),
                          MakeDoubleChecker<double>(0, 100))
            .AddAttribute("ClientPower",
                          "The power of a client in dBm, unless its network's action has less.",
                          DoubleValue(WifiSettings().clientPowerDbm),
                          MakeDoubleAccessor(&DenseWifiScenario::m_clientPowerDbm),
                          MakeDoubleChecker<double>(-30, 36))
            .AddAttribute("RateManager",
                          "With signal, each link has the rate that its signal allows. The packet "
                          "link also takes one of ns-3's managers, such as ns3::IdealWifiManager.",
                          StringValue("signal"),
                          MakeStringAccessor(&DenseWifiScenario::m_rateManager),
                          MakeStringChecker())
            .AddAttribute("SlotDuration",
                          "In place of the link's, which is too short for Wi-Fi.",
                          TimeValue(MilliSeconds(50)),
                          MakeTimeAccessor(&DenseWifiScenario::m_slot),
                          MakeTimeChecker(MilliSeconds(1)));
    return tid;
}

std::pair<size_t, size_t>
DenseWifiScenario::CountNetworksAndNodes() const
{
    if (const auto& positions = GetRequest().positions)
    {
        return {positions->CountStations(), positions->nodes.size()};
    }
    return {CountPlots(), size_t{CountPlots()} * (1 + m_clients)};
}

Scenario::Defaults
DenseWifiScenario::GetDefaults() const
{
    constexpr double SECONDS = 60;
    return {CountPlots(), 4, std::ceil(SECONDS / m_slot.GetSeconds())};
}

uint64_t
DenseWifiScenario::GetSampleSlots() const
{
    return std::ceil(1 / m_slot.GetSeconds());
}

bool
DenseWifiScenario::IsDense() const
{
    return true;
}

double
DenseWifiScenario::EstimateSlotCost(uint32_t channels) const
{
    // Each frame costs an event at every node, and wide frames are both shorter and dearer.
    constexpr double SECONDS_PER_PAIR = 0.014; // measured on ten flats
    const auto [networks, nodes] = CountNetworksAndNodes();
    const std::vector<Action> actions =
        ListWifiActions(channels, GetRequest().widthsMhz, GetRequest().powersDbm);
    const double bonded = static_cast<double>(GetLargestWidthMhz(actions)) / CHANNEL_MHZ;
    return SECONDS_PER_PAIR * networks * nodes * bonded * m_slot.GetSeconds();
}

void
DenseWifiScenario::PlaceNetworks(World& world)
{
    m_networks = TakeGivenNetworks(world);
    if (!m_networks.empty())
    {
        return;
    }
    g_denseClientsRead.Set();
    constexpr double ABOVE_FLOOR = 1.5;
    for (uint32_t n = 0; n < CountPlots(); ++n)
    {
        const Plot plot = GetPlot(n);
        const auto place = [&](bool centred) {
            const double x = centred ? plot.side / 2 : world.GetRandom().GetValue(0, plot.side);
            const double y = centred ? plot.side / 2 : world.GetRandom().GetValue(0, plot.side);
            return World::MakeNode(
                {plot.x + x, plot.y + y, plot.floor * FLOOR_HEIGHT + ABOVE_FLOOR});
        };
        Members& members = m_networks.emplace_back();
        members.accessPoint = place(plot.centred);
        for (uint32_t i = 0; i < m_clients; ++i)
        {
            members.clients.Add(place(false));
        }
    }
}

void
DenseWifiScenario::Build(World& world)
{
    RefuseSlotDefault();
    const size_t nodes = CountNetworksAndNodes().second;
    Require(nodes <= MOST_DENSE_NODES,
            "the building has ",
            nodes,
            " access points and clients, but the limit is ",
            MOST_DENSE_NODES);
    PlaceNetworks(world);
    const Building building = GetBuilding();
    m_loss = CreateObject<TgaxLossModel>();
    const auto setLoss = [this](const char* name, double value) {
        Require(!IsDefaultSet(TgaxLossModel::GetTypeId(), name),
                "ns3::ene::TgaxLossModel::",
                name,
                " does not apply to this scenario, which sets it itself");
        m_loss->SetAttribute(name, DoubleValue(value));
    };
    setLoss("RoomSide", building.roomSide);
    setLoss("FloorHeight", FLOOR_HEIGHT);
    setLoss("Sigma", m_shadowingDb);
    for (const auto& [name, value] :
         {std::pair{"Breakpoint", building.breakpoint}, {"WallLoss", building.wallLossDb}})
    {
        if (!IsDefaultSet(TgaxLossModel::GetTypeId(), name))
        {
            setLoss(name, value);
        }
    }
    m_loss->AssignStreams(world.TakeStreams(1));

    const WlanRequest& request = GetRequest();
    if (!request.fast)
    {
        InstallPackets(world);
        return;
    }
    Require(m_rateManager == "signal",
            "the fast model of Wi-Fi has no RateManager but signal: use --link=packet");
    WifiSettings settings;
    settings.clientPowerDbm = m_clientPowerDbm;
    InstallFast(world,
                {world.GetNChannels(), request.widthsMhz, request.powersDbm, m_loss, settings},
                m_networks,
                m_uplink,
                m_slot);
}

void
DenseWifiScenario::InstallPackets(World& world) const
{
    const WlanRequest& request = GetRequest();
    const WifiSettings settings;
    TypeId manager = SignalRateManager::GetTypeId();
    Require(m_rateManager == "signal" || (TypeId::LookupByNameFailSafe(m_rateManager, &manager) &&
                                          manager.HasConstructor() &&
                                          manager.IsChildOf(WifiRemoteStationManager::GetTypeId())),
            "the RateManager must be signal or one of ns-3's, such as ns3::IdealWifiManager");
    for (const char* name : {"TxPowerStart", "TxPowerEnd"})
    {
        Require(!IsDefaultSet(WifiPhy::GetTypeId(), name),
                "ns3::WifiPhy::",
                name,
                " does not apply to this scenario: use --powers, and its attribute ClientPower");
    }
    WifiHelper wifi;
    wifi.SetStandard(WIFI_STANDARD_80211ax);
    wifi.SetRemoteStationManager(manager.GetName());
    if (!IsDefaultSet(HeConfiguration::GetTypeId(), "GuardInterval"))
    {
        wifi.ConfigHeOptions("GuardInterval", TimeValue(NanoSeconds(settings.guardIntervalNs)));
    }
    SpectrumWifiPhyHelper phy = MakeDensePhyHelper(m_loss);
    WifiMacHelper accessPointMac;
    accessPointMac.SetType("ns3::ApWifiMac");
    WifiMacHelper clientMac;
    clientMac.SetType("ns3::StaWifiMac");

    BssHelper bsses(world.GetNChannels(), request.widthsMhz, request.powersDbm);
    const std::vector<double>& powers = request.powersDbm;
    const double fullDbm = powers.empty() ? settings.accessPointPowerDbm
                                          : *std::max_element(powers.begin(), powers.end());
    std::vector<NetDeviceContainer> networks;
    for (const auto& [accessPoint, clients] : m_networks)
    {
        const NetDeviceContainer& devices = networks.emplace_back(
            bsses.AddBss(wifi, phy, accessPointMac, accessPoint, clientMac, clients));
        for (uint32_t i = 0; i < devices.GetN(); ++i)
        {
            SetPowerOfRadios(devices.Get(i), i == 0 ? fullDbm : m_clientPowerDbm);
        }
    }
    constexpr int64_t STREAMS_OF_A_RADIO = 64;
    wifi.AssignStreams(bsses.GetRadios(),
                       world.TakeStreams(STREAMS_OF_A_RADIO * bsses.GetRadios().GetN()));
    const uint32_t widest =
        GetLargestWidthMhz(ListWifiActions(world.GetNChannels(), request.widthsMhz, powers));
    world.InstallLink(
        bsses.CreateLink(GetHeBitRate(HIGHEST_MCS, widest, settings.guardIntervalNs), m_slot));
    if (request.willRun)
    {
        bsses.WaitForAssociation();
    }
    for (const NetDeviceContainer& devices : networks)
    {
        AddDenseFlows(world, devices, m_uplink);
    }
}

std::optional<FloorPlan>
DenseWifiScenario::MakeFloorPlan() const
{
    const auto getSenders = [this](const Members& members) {
        return m_uplink ? members.clients : NodeContainer(members.accessPoint);
    };
    const auto getGainDb = [this](const NodeContainer& senders, const NodeContainer& listeners) {
        double gainDb = -HUGE_VAL;
        for (auto from = senders.Begin(); from != senders.End(); ++from)
        {
            for (auto to = listeners.Begin(); to != listeners.End(); ++to)
            {
                gainDb = std::max(gainDb,
                                  m_loss->CalcRxPower(0,
                                                      (*from)->GetObject<MobilityModel>(),
                                                      (*to)->GetObject<MobilityModel>()));
            }
        }
        return gainDb;
    };
    FloorPlan plan;
    plan.roomSide = GetBuilding().roomSide;
    plan.floorHeight = FLOOR_HEIGHT;
    plan.fullPowerDbm = m_uplink ? m_clientPowerDbm : WifiSettings().accessPointPowerDbm;
    plan.mostPowerDbm = m_uplink ? m_clientPowerDbm : HUGE_VAL;
    plan.busyDbm =
        DynamicCast<const DoubleValue>(GetDefault(WifiPhy::GetTypeId(), "CcaSensitivity"))->Get();
    for (const Members& members : m_networks)
    {
        FloorPlan::Network& network = plan.networks.emplace_back();
        const NodeContainer nodes(members.accessPoint, members.clients);
        for (auto node = nodes.Begin(); node != nodes.End(); ++node)
        {
            network.places.push_back((*node)->GetObject<MobilityModel>()->GetPosition());
        }
        for (const Members& other : m_networks)
        {
            network.heardDb.push_back(getGainDb(getSenders(other), getSenders(members)));
        }
    }
    return plan;
}

} // namespace ns3::ene
