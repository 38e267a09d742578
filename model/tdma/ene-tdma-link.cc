// SPDX-License-Identifier: GPL-2.0-only

/// @file
/// Setting a TdmaLink up. Its slots and its measurements have files of their own.

#include "ene-tdma-link.h"

#include "ene-air-monitor.h"
#include "ene-tdma-link-state.h"
#include "ene-warning.h"

#include "ns3/boolean.h"
#include "ns3/channel-list.h"
#include "ns3/double.h"
#include "ns3/ene-catalogue.h"
#include "ns3/enum.h"
#include "ns3/multi-model-spectrum-channel.h"
#include "ns3/pointer.h"
#include "ns3/simulator.h"
#include "ns3/uinteger.h"

#include <cmath>

namespace ns3::ene
{

NS_OBJECT_ENSURE_REGISTERED(TdmaLink);

namespace
{

void
CheckBands(const std::vector<ChannelBand>& bands)
{
    for (size_t m = 0; m < bands.size(); ++m)
    {
        const auto [centre, width] = bands[m];
        Require(width > 0 && centre >= width / 2 && std::isfinite(centre),
                "channel ",
                m,
                " cannot be ",
                width,
                " Hz wide at ",
                centre,
                " Hz");
        if (centre < 1e5)
        {
            Warn("a channel lies below 100 kHz: SetChannelBands takes Hz, as in {5180e6, 20e6}");
        }
        for (size_t other = 0; other < m; ++other)
        {
            Require(std::abs(centre - bands[other].centreHz) >= (width + bands[other].widthHz) / 2,
                    "channels ",
                    other,
                    " and ",
                    m,
                    " overlap");
        }
    }
}

} // namespace

template <double TdmaLink::* Loss>
void
TdmaLink::SetLoss(double probability)
{
    const bool changed = this->*Loss != probability;
    this->*Loss = probability;
    if (changed && !GetUtilities().IsEmpty())
    {
        SetUtilities(UtilityMatrix(GetUtilities()));
    }
}

template <double TdmaLink::* Loss>
double
TdmaLink::GetLoss() const
{
    return this->*Loss;
}

TypeId
TdmaLink::GetTypeId()
{
    using RewardValue = decltype(EnumValue(CAPACITY)); // a template from ns-3.41 on
    static TypeId tid = AddToCatalogue(
        "packet",
        "Sends frames: those of TDMA, or those of the scenario's own radios",
        TypeId("ns3::ene::TdmaLink")
            .SetParent<Link>()
            .SetGroupName("Ene")
            .AddConstructor<TdmaLink>()
            .AddAttribute(
                "Reward",
                "With capacity, frames are padded and a station earns what they can hold. With "
                "goodput, it earns the bytes of its own packets, and is skipped while it has none.",
                RewardValue(CAPACITY),
                MakeAccessorHelper<RewardValue>(&TdmaLink::SetReward, &TdmaLink::GetReward),
                MakeEnumChecker(CAPACITY, "capacity", GOODPUT, "goodput"))
            .AddAttribute(
                "GrantLoss",
                "The probability that a station misses the grant of its turn. The slot then "
                "stays empty, and the station does not know that it was its own.",
                DoubleValue(0),
                MakeDoubleAccessor(&TdmaLink::SetLoss<&TdmaLink::m_grantLoss>,
                                   &TdmaLink::GetLoss<&TdmaLink::m_grantLoss>),
                MakeDoubleChecker<double>(0, 1))
            .AddAttribute(
                "AckLoss",
                "The probability that an acknowledgement is lost. The frame then earns nothing, "
                "and its packets are sent again, but they are delivered only once.",
                DoubleValue(0),
                MakeDoubleAccessor(&TdmaLink::SetLoss<&TdmaLink::m_ackLoss>,
                                   &TdmaLink::GetLoss<&TdmaLink::m_ackLoss>),
                MakeDoubleChecker<double>(0, 1))
            .AddAttribute("Capture",
                          "Whether the strongest frame of a collision arrives if its SINR "
                          "suffices. Otherwise all frames of a collision are lost.",
                          BooleanValue(true),
                          MakeBooleanAccessor(&TdmaLink::m_capture),
                          MakeBooleanChecker())
            .AddAttribute(
                "MaxDrawnFrames",
                "The most frames shown to NetAnim, which by default closes its file at 100,000.",
                UintegerValue(20000),
                MakeUintegerAccessor(&TdmaLink::m_maxDrawnFrames),
                MakeUintegerChecker<uint32_t>())
            .AddAttribute("AlwaysListen",
                          "Keeps every radio attached to the spectrum channel, which is slow. "
                          "Results should not change: try it to check a new release of ns-3.",
                          TypeId::ATTR_GET | TypeId::ATTR_CONSTRUCT,
                          BooleanValue(false),
                          MakeBooleanAccessor(&TdmaLink::m_alwaysListen),
                          MakeBooleanChecker())
            .AddAttribute("Shadowing",
                          "The spectrum channel's latest frequency-dependent loss model, if it is "
                          "a ShadowingModel.",
                          TypeId::ATTR_GET,
                          PointerValue(),
                          MakePointerAccessor(&TdmaLink::GetShadowing),
                          MakePointerChecker<ShadowingModel>())
            .AddTraceSource("TxRxPointToPoint",
                            "A frame to draw. AnimationInterface looks for a source of this name.",
                            MakeTraceSourceAccessor(&TdmaLink::m_drawTrace),
                            "ns3::ene::TdmaLink::TxRxCallback"));
    return tid;
}

TdmaLink::Factories::Factories()
{
    device.SetTypeId(TdmaNetDevice::GetTypeId());
    phy.SetTypeId(TdmaPhy::GetTypeId());
    queue.SetTypeId("ns3::DropTailQueue<Packet>");
}

TdmaLink::TdmaLink()
    : m_placeRandom(CreateObject<UniformRandomVariable>()),
      m_uplinkRandom(CreateObject<UniformRandomVariable>()),
      m_downlinkRandom(CreateObject<UniformRandomVariable>())
{
    GetClock().SetMedium(this);
}

TdmaLink::~TdmaLink() = default;

std::shared_ptr<AirMonitor>
TdmaLink::FindMonitor(Ptr<SpectrumChannel> spectrum)
{
    for (auto other = ChannelList::Begin(); other != ChannelList::End(); ++other)
    {
        const auto link = DynamicCast<TdmaLink>(*other);
        if (link && link->m_spectrum == spectrum && link->m_monitor)
        {
            return link->m_monitor;
        }
    }
    return std::make_shared<AirMonitor>(spectrum);
}

NetDeviceContainer
TdmaLink::Attach(Ptr<Node> gateway,
                 const NodeContainer& stations,
                 const std::vector<ChannelBand>& bands,
                 Ptr<SpectrumChannel> spectrum,
                 const Factories& factories)
{
    Require(gateway != nullptr, "the network needs a gateway node");
    Require(DynamicCast<MultiModelSpectrumChannel>(spectrum) != nullptr,
            "ene needs a MultiModelSpectrumChannel: each of its channels has a spectrum model");
    SetStations(stations, bands.size());
    Require(!FindStation(gateway), "node ", gateway->GetId(), " is both gateway and station");
    CheckBands(bands);
    m_spectrum = spectrum;
    RequireNoPhasedArray();
    m_monitor = FindMonitor(spectrum);
    m_monitor->AddNetwork();

    NetDeviceContainer devices;
    const auto install = [&](Ptr<Node> node, size_t radios) {
        const auto device = factories.device.Create<TdmaNetDevice>();
        node->AddDevice(device);
        std::vector<Ptr<TdmaPhy>> phys(radios);
        for (auto& phy : phys)
        {
            phy = factories.phy.Create<TdmaPhy>();
            phy->SetChannel(spectrum);
        }
        device->Attach(this, m_gateway, phys, factories.queue);
        devices.Add(device);
        return device;
    };
    m_gateway = install(gateway, bands.size());
    for (const auto& [centre, width] : bands)
    {
        const Ptr<TdmaPhy> phy = m_gateway->GetPhy(m_carriers.size());
        m_carriers.push_back({m_monitor->GetBand(centre, width), width, PeekPointer(phy)});
        m_widestHz = std::max(m_widestHz, width);
        phy->Tune(m_carriers.back().band);
        phy->ListenAlways();
    }
    for (uint32_t n = 0; n < stations.GetN(); ++n)
    {
        const auto device = install(stations.Get(n), 1);
        Station& station = m_stations.emplace_back(Station{device,
                                                           PeekPointer(device->GetPhy()),
                                                           &device->GetOutbox(0),
                                                           &m_gateway->GetOutbox(n)});
        station.queues = {device->GetQueues()[0], m_gateway->GetQueues()[n]};
        station.rates.resize(2 * bands.size());
        if (m_alwaysListen)
        {
            for (const Carrier& carrier : m_carriers)
            {
                station.phy->Tune(carrier.band);
                station.phy->StartListening();
            }
        }
        station.phy->Tune(m_carriers[0].band);
    }
    // Again when the simulator starts, before any signal can reach these radios.
    Simulator::ScheduleNow(&TdmaLink::RequireNoPhasedArray, this);
    return devices;
}

void
TdmaLink::SetScheduler(const std::function<std::unique_ptr<TurnScheduler>()>& create)
{
    Require(m_gateway && !GetClock().HasStarted(),
            "call SetScheduler after Attach and before the run");
    for (Carrier& carrier : m_carriers)
    {
        carrier.turns = create();
    }
}

void
TdmaLink::SetReward(Reward reward)
{
    Require(reward == m_reward || !GetClock().HasStarted(),
            "a station has started: set the link's Reward before Simulator::Run");
    m_reward = reward;
}

TdmaLink::Reward
TdmaLink::GetReward() const
{
    return m_reward;
}

LinkTraits
TdmaLink::DeclareTraits() const
{
    const bool evenTurns = m_carriers.empty() || m_carriers[0].turns->SharesEvenly();
    LinkTraits traits;
    traits.sharesFollowUtilities = m_reward == CAPACITY && (HasCollisions() || evenTurns);
    traits.hasFrames = true;
    traits.padsFrames = m_reward == CAPACITY;
    traits.hasCapture = HasCollisions() && GetUtilities().IsEmpty() && m_capture;
    traits.sensesBusyTime = true;
    traits.bestThroughput = BEST_BITS_PER_HERTZ * m_widestHz * GetAirtime().GetSeconds() /
                            GetClock().GetSlotDuration().GetSeconds();
    return traits;
}

void
TdmaLink::BuildOnTable(const NodeContainer& /* stations */, const UtilityMatrix& /* utilities */)
{
    throw Error(
        GetInstanceTypeId().GetName(),
        " needs a gateway and radios: build it with Attach, or with EneHelper::InstallDevices");
}

void
TdmaLink::RequireNoPhasedArray() const
{
    // The channel ignores such a model if it has an ordinary one too.
    Require(!m_spectrum->GetPhasedArraySpectrumPropagationLossModel() ||
                m_spectrum->GetSpectrumPropagationLossModel(),
            "the spectrum channel has a phased-array loss model, but ene's radios have no phased "
            "arrays: use a PropagationLossModel or a SpectrumPropagationLossModel");
}

void
TdmaLink::Validate() const
{
    Link::Validate();
    Require(!HasCollisions() || m_grantLoss == 0,
            "with collisions there are no grants, so GrantLoss must be 0");
    Require(HasCollisions() || GetTruth().GetSharingRule() == &ShareEvenly,
            "on the packet link the turns decide how stations share a channel: use the statistical "
            "link for another sharing rule");
    RequireNoPhasedArray();
    for (size_t m = 0; m < m_carriers.size(); ++m)
    {
        const double width = m_carriers[m].widthHz;
        Require(BEST_BITS_PER_HERTZ * width * GetAirtime().GetSeconds() >= 8,
                "a frame on channel ",
                m,
                " cannot carry one byte, as the channel is ",
                width,
                " Hz wide and a slot lasts ",
                GetClock().GetSlotDuration().GetSeconds(),
                " s: SetChannelBands takes Hz, as in {5180e6, 20e6}");
    }
    const bool positionsMatter =
        GetUtilities().IsEmpty() || m_spectrum->GetSpectrumPropagationLossModel();
    for (size_t i = 0; positionsMatter && i < GetNDevices(); ++i)
    {
        const auto device = DynamicCast<TdmaNetDevice>(GetDevice(i));
        Require(device->GetPhy()->GetMobility() != nullptr,
                i == 0 ? "the gateway" : "station " + std::to_string(i - 1),
                " (node ",
                device->GetNode()->GetId(),
                ") has no mobility model: give it a position with MobilityHelper::Install");
    }
}

Ptr<Node>
TdmaLink::GetGateway() const
{
    return m_gateway ? m_gateway->GetNode() : nullptr;
}

Ptr<SpectrumChannel>
TdmaLink::GetSpectrumChannel() const
{
    return m_spectrum;
}

Ptr<ShadowingModel>
TdmaLink::GetShadowing() const
{
    return m_spectrum ? DynamicCast<ShadowingModel>(m_spectrum->GetSpectrumPropagationLossModel())
                      : nullptr;
}

Time
TdmaLink::GetAirtime() const
{
    // Half a slot, less a guard time of 1% of the slot for propagation.
    const int64_t slot = GetClock().GetSlotDuration().GetTimeStep();
    return TimeStep(slot / 2 - slot / 100);
}

std::vector<Link::Uplink>
TdmaLink::OpenUplinks(uint32_t packetBytes)
{
    const double slotSeconds = GetClock().GetSlotDuration().GetSeconds();
    const auto frameBytes =
        static_cast<uint64_t>(GetTraits().bestThroughput * slotSeconds / 8 + 1e-6);
    Require(packetBytes + HEADER_BYTES <= frameBytes,
            "--traffic: a PacketSize of ",
            packetBytes,
            " bytes and its header of ",
            HEADER_BYTES,
            " fit no frame, as even the best holds only ",
            frameBytes,
            " bytes: use a smaller PacketSize or a longer SlotDuration");
    // Packets kept until a station's return would make its absence look like delay.
    TraceConnectWithoutContext("State",
                               Callback<void, uint64_t, uint32_t, const StationState&>(
                                   [this](uint64_t, uint32_t station, const StationState& state) {
                                       if (!state.active)
                                       {
                                           m_stations[station].up->Clear();
                                       }
                                   }));
    std::vector<Uplink> uplinks;
    uplinks.reserve(m_stations.size());
    for (const Station& station : m_stations)
    {
        uplinks.push_back({station.device, m_gateway});
    }
    return uplinks;
}

void
TdmaLink::DrawFrames(Time start, Time stop)
{
    Require(start < stop, "a window of frames to draw must end after it starts");
    Require(!m_drawTrace.IsEmpty(),
            "nothing would draw these frames: create the AnimationInterface after InstallDevices, "
            "and before DrawFrames");
    m_drawWindows.emplace_back(start - GetClock().GetTime(0), stop - GetClock().GetTime(0));
}

int64_t
TdmaLink::AssignStreams(int64_t stream)
{
    m_placeRandom->SetStream(stream);
    m_uplinkRandom->SetStream(stream + 1);
    m_downlinkRandom->SetStream(stream + 2);
    return 3;
}

std::size_t
TdmaLink::GetNDevices() const
{
    return m_gateway ? m_stations.size() + 1 : 0;
}

Ptr<NetDevice>
TdmaLink::GetDevice(std::size_t i) const
{
    Require(i < GetNDevices(), "the link has no device ", i);
    return i == 0 ? m_gateway : m_stations[i - 1].device;
}

void
TdmaLink::DoDispose()
{
    bool skipped = false;
    uint64_t packets = 0;
    for (Station& station : m_stations)
    {
        skipped |= station.unfilledTurns > 0;
        for (const auto& queue : station.queues)
        {
            packets += queue->GetTotalReceivedPackets() + queue->GetTotalDroppedPackets();
        }
        station.queues.clear();
    }
    if (skipped && packets == 0)
    {
        Warn("the link's Reward is goodput, but no station had a packet to send, so every reward "
             "was 0: give the stations traffic, or more of it");
    }
    // What stations earned stays, for logs that are closed later in Simulator::Destroy.
    for (Station& station : m_stations)
    {
        station.device = nullptr;
        station.scanners.clear();
    }
    m_gateway = nullptr;
    m_spectrum = nullptr;
    m_monitor.reset();
    m_drawTrace = {};
    Link::DoDispose();
}

} // namespace ns3::ene
