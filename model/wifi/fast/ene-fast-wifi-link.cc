// SPDX-License-Identifier: GPL-2.0-only

#include "ene-fast-wifi-link.h"

#include "ene-mix.h"
#include "ene-warning.h"
#include "ene-wifi-actions.h"
#include "ene-wifi-rates.h"

#include "ns3/mobility-model.h"
#include "ns3/node-list.h"
#include "ns3/wifi-net-device.h"

#include <utility>

namespace ns3::ene
{

NS_OBJECT_ENSURE_REGISTERED(FastWifiLink);

namespace
{

constexpr const char* USE_PACKETS = ": use --link=packet, or BssHelper in a script";

/// Users would take it that these defaults apply.
void
RefuseWifiDefaults()
{
    for (uint32_t t = 0; t < TypeId::GetRegisteredN(); ++t)
    {
        const TypeId type = TypeId::GetRegistered(t);
        const bool ofRadios = type.GetGroupName() == "Wifi" || type.GetGroupName() == "Spectrum";
        for (size_t i = 0; ofRadios && i < type.GetAttributeN(); ++i)
        {
            const TypeId::AttributeInformation info = type.GetAttribute(i);
            if (info.initialValue != info.originalInitialValue)
            {
                Require(info.initialValue->SerializeToString(info.checker) ==
                            info.originalInitialValue->SerializeToString(info.checker),
                        "the fast model of Wi-Fi cannot honour ",
                        type.GetAttributeFullName(i),
                        USE_PACKETS);
            }
        }
    }
}

void
WarnOfWifiDevices()
{
    for (auto node = NodeList::Begin(); node != NodeList::End(); ++node)
    {
        for (uint32_t i = 0; i < (*node)->GetNDevices(); ++i)
        {
            if (DynamicCast<WifiNetDevice>((*node)->GetDevice(i)))
            {
                Warn("the fast model of Wi-Fi and ns-3's Wi-Fi devices never hear each other: if "
                     "they should, use BssHelper");
                return;
            }
        }
    }
}

[[noreturn]] void
RefuseMove(Ptr<const MobilityModel> /* mobility */)
{
    throw Error("the nodes of the fast model of Wi-Fi cannot move", USE_PACKETS);
}

} // namespace

TypeId
FastWifiLink::GetTypeId()
{
    static TypeId tid =
        TypeId("ns3::ene::FastWifiLink").SetParent<ExternalLink>().SetGroupName("Ene");
    return tid;
}

FastWifiLink::FastWifiLink(uint32_t channels,
                           std::vector<Action> actions,
                           Ptr<PropagationLossModel> loss,
                           const WifiSettings& settings)
    : m_channelCount(channels),
      m_choices(std::move(actions)),
      m_settings(settings),
      m_loss(loss),
      m_random(CreateObject<UniformRandomVariable>())
{
    Require(loss != nullptr, "the fast model of Wi-Fi needs a PropagationLossModel");
    Require(settings.mcs.value_or(0) <= HIGHEST_MCS, "the highest MCS is ", HIGHEST_MCS);
    RequireGuardInterval(settings.guardIntervalNs);
    RequireWifiPower(settings.accessPointPowerDbm);
    RequireWifiPower(settings.clientPowerDbm);
}

void
FastWifiLink::AddBss(Ptr<Node> accessPoint, const NodeContainer& clients)
{
    Require(GetNStations() == 0, "add every BSS before CreateLink");
    Require(accessPoint != nullptr, "a BSS needs an access point");
    Require(clients.GetN() <= wifi::QUEUE_PACKETS,
            "a BSS of the fast model can have at most ",
            wifi::QUEUE_PACKETS,
            " clients");
    const NodeContainer nodes(accessPoint, clients);
    Require(m_members.size() + nodes.GetN() <= EventTree::MOST_RADIOS,
            "the fast model of Wi-Fi can have at most ",
            EventTree::MOST_RADIOS,
            " nodes");
    for (uint32_t i = 0; i < nodes.GetN(); ++i)
    {
        const Member member{static_cast<uint32_t>(m_members.size()),
                            static_cast<uint32_t>(m_bsses.size()),
                            i == 0};
        const uint32_t id = nodes.Get(i)->GetId();
        Require(m_members.emplace(id, member).second, "node ", id, " is already in a BSS");
    }
    m_bsses.push_back(nodes);
}

void
FastWifiLink::AddFlow(Ptr<Node> from,
                      Ptr<Node> to,
                      uint32_t packetBytes,
                      std::function<double()> drawGap)
{
    Require(!m_model, "add every flow of the fast model of Wi-Fi before a station starts");
    const auto find = [this](const Ptr<Node>& node) {
        Require(node && m_members.count(node->GetId()) > 0,
                "both ends of a flow must be in a BSS: call AddBss first");
        return m_members.at(node->GetId());
    };
    const Member sender = find(from);
    const Member receiver = find(to);
    Require(sender.station == receiver.station && sender.isAccessPoint != receiver.isAccessPoint,
            "a flow must be between an access point and one of its own clients");
    Require(packetBytes >= 1 && packetBytes <= wifi::LARGEST_PACKET,
            "a Wi-Fi packet must have 1 to ",
            wifi::LARGEST_PACKET,
            " bytes, not ",
            packetBytes);
    Flow flow{receiver.radio, packetBytes, std::move(drawGap)};
    flow.report =
        [this, sender, packetBytes](PacketReport::Event event, int64_t offeredAt, int64_t now) {
            if (HasPacketListeners())
            {
                NotifyPacket({event,
                              sender.station,
                              sender.isAccessPoint,
                              packetBytes,
                              m_origin + NanoSeconds(offeredAt),
                              m_origin + NanoSeconds(now)});
            }
        };
    m_flows.emplace_back(sender.radio, std::move(flow));
}

void
FastWifiLink::Complete(Time slotDuration)
{
    Require(!m_bsses.empty(), "add a BSS before CreateLink");
    Require(GetNStations() == 0, "these BSSs already have their link");
    NodeContainer accessPoints;
    for (const NodeContainer& bss : m_bsses)
    {
        accessPoints.Add(bss.Get(0));
    }
    GetClock().SetSlotDuration(slotDuration);
    GetClock().SetMedium(this);
    const double bestThroughput = GetHeBitRate(m_settings.mcs.value_or(HIGHEST_MCS),
                                               GetLargestWidthMhz(m_choices),
                                               m_settings.guardIntervalNs);
    Attach(accessPoints, m_choices, bestThroughput, [this](uint32_t station, int32_t action) {
        GetModel().Tune(station,
                        action == NO_CHANNEL ? std::nullopt : std::optional(m_choices[action]));
    });
    SetBusyTimeSource(
        [this](uint32_t station, uint32_t action) { return MeasureBusyTime(station, action); });
    for (uint32_t station = 0; station < m_bsses.size(); ++station)
    {
        for (uint32_t i = 1; i < m_bsses[station].GetN(); ++i)
        {
            AddFollowers(station, m_bsses[station].Get(i));
        }
        AddAirtime(station, Time(0));
    }
}

void
FastWifiLink::SetStream(int64_t stream)
{
    m_random->SetStream(stream);
}

void
FastWifiLink::Validate() const
{
    ExternalLink::Validate();
    if (!m_checkedDefaults)
    {
        RefuseWifiDefaults();
        m_checkedDefaults = true;
    }
}

std::vector<float>
FastWifiLink::ReadGains() const
{
    std::vector<Ptr<MobilityModel>> places;
    for (const NodeContainer& bss : m_bsses)
    {
        for (auto node = bss.Begin(); node != bss.End(); ++node)
        {
            const auto place = (*node)->GetObject<MobilityModel>();
            Require(place != nullptr, "node ", (*node)->GetId(), " has no mobility model");
            if (place->GetVelocity().GetLength() > 0)
            {
                RefuseMove(place);
            }
            place->TraceConnectWithoutContext("CourseChange", MakeCallback(&RefuseMove));
            places.push_back(place);
        }
    }
    const size_t count = places.size();
    std::vector<float> gains(count * count);
    for (size_t from = 0; from < count; ++from)
    {
        for (size_t to = 0; to < count; ++to)
        {
            if (from == to)
            {
                continue;
            }
            const double gainDb = m_loss->CalcRxPower(0, places[from], places[to]);
            Require(to != from + 1 || gainDb == m_loss->CalcRxPower(0, places[from], places[to]),
                    "the fast model of Wi-Fi cannot follow a loss model that fades",
                    USE_PACKETS);
            gains[from * count + to] =
                static_cast<float>(wifi::FromDecibels(std::min(gainDb, 0.0)));
        }
    }
    return gains;
}

CsmaModel&
FastWifiLink::GetModel()
{
    if (m_model)
    {
        return *m_model;
    }
    Require(!m_flows.empty(),
            "no network of the fast model of Wi-Fi has anything to send: call Saturate or AddFlow "
            "of the FastWifiHelper");
    WarnOfWifiDevices();
    std::vector<uint32_t> sizes;
    sizes.reserve(m_bsses.size());
    for (const NodeContainer& bss : m_bsses)
    {
        sizes.push_back(bss.GetN());
    }
    const uint64_t seed = Mix(static_cast<uint64_t>(m_random->GetValue(0, 0x1p53)));
    m_model = std::make_unique<CsmaModel>(m_settings, m_channelCount, sizes, ReadGains(), seed);
    m_origin = GetClock().GetTime(0);
    for (auto& [sender, flow] : std::exchange(m_flows, {}))
    {
        m_model->AddFlow(sender, std::move(flow));
    }
    return *m_model;
}

Time
FastWifiLink::MeasureBusyTime(uint32_t station, uint32_t action)
{
    const Action& choice = GetAction(action);
    const uint32_t bonded = GetWidthMhz(choice) / CHANNEL_MHZ;
    double sum = 0;
    for (uint32_t channel = choice.channel; channel < choice.channel + bonded; ++channel)
    {
        sum += GetModel().GetBusyTime(station, channel);
    }
    return NanoSeconds(static_cast<uint64_t>(sum / bonded));
}

uint64_t
FastWifiLink::GetSettledSlots() const
{
    const uint64_t elapsed = ExternalLink::GetSettledSlots();
    return std::min(elapsed, m_openSlot.value_or(elapsed));
}

void
FastWifiLink::EndSlot()
{
    if (!GetClock().HasStarted())
    {
        return;
    }
    CsmaModel& model = GetModel();
    model.RunUntil((GetClock().GetTime(GetClock().GetSlot()) - m_origin).GetNanoSeconds());
    for (uint32_t station = 0; station < GetNStations(); ++station)
    {
        const CsmaModel::Totals totals = model.TakeTotals(station);
        Deliver(station, totals.bytes);
        AddAirtime(station, NanoSeconds(totals.airtime));
    }
    m_openSlot.reset();
}

bool
FastWifiLink::BeginSlot()
{
    if (GetRunning() > 0)
    {
        m_openSlot = GetClock().GetSlot();
    }
    return GetRunning() > 0;
}

void
FastWifiLink::DoDispose()
{
    GetClock().SetMedium(nullptr);
    m_model.reset();
    m_flows.clear();
    m_bsses.clear();
    m_loss = nullptr;
    ExternalLink::DoDispose();
}

} // namespace ns3::ene
