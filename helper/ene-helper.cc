// SPDX-License-Identifier: GPL-2.0-only

#include "ene-helper.h"

#include "ene-choice.h"
#include "ene-late-setters.h"
#include "ene-logger.h"
#include "ene-run-report.h"
#include "ene-timeline.h"
#include "ene-warning.h"

#include "ns3/ene-informed-policy.h"
#include "ns3/ene-shadowing-model.h"
#include "ns3/ene-statistical-link.h"
#include "ns3/log.h"
#include "ns3/multi-model-spectrum-channel.h"
#include "ns3/pointer.h"
#include "ns3/simulator.h"

#include <utility>

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneHelper");

namespace
{

std::vector<ChannelBand>
MakeBands(uint32_t count)
{
    Require(count >= 1 && count <= MAX_CHANNELS,
            "the number of channels must be 1 to ",
            MAX_CHANNELS,
            ", not ",
            count);
    std::vector<ChannelBand> bands;
    for (uint32_t m = 0; m < count; ++m)
    {
        constexpr double FIRST_CENTRE_HZ = 5180e6; // Wi-Fi's channel 36
        constexpr double WIDTH_HZ = 20e6;
        bands.push_back({FIRST_CENTRE_HZ + WIDTH_HZ * m, WIDTH_HZ});
    }
    return bands;
}

/// @return the type and the attributes, as text
std::string
ShowFactory(const ObjectFactory& factory)
{
    std::ostringstream text;
    text << factory;
    return text.str();
}

/// Gives each of these policies, which are of one kind, its station's place.
void
PlaceInformed(const Link& link, const std::map<uint32_t, Ptr<InformedPolicy>>& policies)
{
    const InformedPolicy& any = *policies.begin()->second;
    Require(!link.GetTruth().IsEmpty(),
            GetShortName(any.GetInstanceTypeId()),
            " needs the true utilities: call EneHelper::Survey or SetTruth before Simulator::Run");
    const Allocation places = any.FindPlaces(link.GetTruth(), 1);
    for (const auto& [station, informed] : policies)
    {
        informed->Place(places[station]);
    }
}

/// Places them now if the truth is known, and again when the run begins if it has changed by then.
void
PlaceByLatestTruth(Ptr<Link> link, std::map<uint32_t, Ptr<InformedPolicy>> policies)
{
    if (!link->GetTruth().IsEmpty())
    {
        PlaceInformed(*link, policies);
    }
    const auto getChannels = [policies] {
        std::map<uint32_t, int32_t> channels;
        for (const auto& [station, informed] : policies)
        {
            channels[station] = informed->Decide(0).channel;
        }
        return channels;
    };
    Timeline::Get().WhenBegun([=, truth = link->GetTruth(), placed = getChannels()]() mutable {
        for (const auto& [station, channel] : getChannels())
        {
            if (channel != placed[station]) // the script has given it a channel of its own choice
            {
                policies.erase(station);
            }
        }
        if (!policies.empty() && (truth.IsEmpty() || !(truth == link->GetTruth())))
        {
            PlaceInformed(*link, policies);
        }
    });
}

} // namespace

TypeId
FindPolicy(const std::string& name)
{
    return FindInCatalogue(name, AccessPolicy::GetTypeId(), "policy");
}

EneHelper::EneHelper()
    : m_bands(MakeBands(2)),
      m_tdmaFactory(TdmaLink::GetTypeId().GetName()),
      m_policy(FindPolicy("ene").GetName()),
      m_lateSetters(std::make_shared<LateSetters>())
{
}

void
EneHelper::SetChannels(uint32_t count)
{
    SetBands("SetChannels", MakeBands(count));
    m_userBands = false;
}

void
EneHelper::SetChannelBands(std::vector<ChannelBand> bands)
{
    SetBands("SetChannelBands", std::move(bands));
    m_userBands = true;
}

void
EneHelper::SetBands(const std::string& setter, std::vector<ChannelBand> bands)
{
    const auto isSame = [](const ChannelBand& a, const ChannelBand& b) {
        return a.centreHz == b.centreHz && a.widthHz == b.widthHz;
    };
    if (!std::equal(bands.begin(), bands.end(), m_bands.begin(), m_bands.end(), isSame))
    {
        m_lateSetters->AddRadioSetter(setter);
    }
    m_bands = std::move(bands);
}

void
EneHelper::SetSpectrumChannel(Ptr<SpectrumChannel> channel)
{
    // A script may offer the last network's channel to a next one, which need not come.
    const Ptr<TdmaLink> last = m_lateSetters->GetRadios();
    const bool ofLastNetwork = last && last->GetSpectrumChannel() == channel;
    if (channel != m_userSpectrum && !ofLastNetwork)
    {
        m_lateSetters->AddRadioSetter("SetSpectrumChannel");
    }
    m_userSpectrum = channel;
}

void
EneHelper::SetSharing(Link::Sharing sharing)
{
    if (m_sharing != sharing)
    {
        m_sharing = sharing;
        m_lateSetters->AddRadioSetter("SetSharing");
    }
}

void
EneHelper::ApplySharing(Link& link) const
{
    link.SetSharing(m_sharing.value_or(link.GetSharing()));
}

ObjectFactory
EneHelper::MakePolicyFactory(const std::string& text)
{
    return Choice(text, AccessPolicy::GetTypeId(), "policy").MakeFactory();
}

void
EneHelper::SetPolicyFactory(const ObjectFactory& policy)
{
    const std::set<std::string> unused = m_lateSetters->TakePolicySetters();
    if (unused.count("SetPolicyAttribute") > 0 && ShowFactory(policy) != ShowFactory(m_policy))
    {
        const std::string text = "EneHelper::SetPolicyAttribute has no effect, because a later "
                                 "SetPolicy replaces the policy: move it after SetPolicy";
        Require(policy.GetTypeId() != m_policy.GetTypeId(), text);
        Warn(text);
    }
    if (!unused.empty() || ShowFactory(policy) != ShowFactory(m_policy))
    {
        m_lateSetters->AddPolicySetter("SetPolicy");
    }
    m_policy = policy;
}

void
EneHelper::SetPolicyAttribute(const std::string& name, const AttributeValue& value)
{
    m_policy.Set(name, value);
    m_lateSetters->AddPolicySetter("SetPolicyAttribute");
}

void
EneHelper::SetLinkAttribute(const std::string& name, const AttributeValue& value)
{
    SetRadioAttribute("SetLinkAttribute", m_tdmaFactory, name, value);
}

void
EneHelper::SetPhyAttribute(const std::string& name, const AttributeValue& value)
{
    SetRadioAttribute("SetPhyAttribute", m_factories.phy, name, value);
}

void
EneHelper::SetDeviceAttribute(const std::string& name, const AttributeValue& value)
{
    SetRadioAttribute("SetDeviceAttribute", m_factories.device, name, value);
}

void
EneHelper::SetQueueAttribute(const std::string& name, const AttributeValue& value)
{
    SetRadioAttribute("SetQueueAttribute", m_factories.queue, name, value);
}

void
EneHelper::SetRadioAttribute(const std::string& setter,
                             ObjectFactory& factory,
                             const std::string& name,
                             const AttributeValue& value)
{
    factory.Set(name, value);
    m_lateSetters->AddRadioSetter(setter);
}

void
EneHelper::BeginNetwork(Ptr<Link> link, Ptr<TdmaLink> radios)
{
    NS_LOG_INFO("installs a " << link->GetInstanceTypeId().GetName() << " with "
                              << link->GetNStations() << " stations");
    m_link = link;
    m_applications = {};
    m_shadowing = nullptr;
    m_radios = radios;
    m_lateSetters->SetNetwork(link, radios);
    for (const std::string& setter : m_lateSetters->TakeRadioSetters())
    {
        if (setter == "SetChannels" && link->GetNChannels() != m_bands.size())
        {
            Warn("EneHelper::SetChannels has no effect, because the table or link that was given "
                 "has another number of channels");
        }
        else if (setter != "SetChannels" && setter != "SetSharing" && !radios)
        {
            Warn("EneHelper::",
                 setter,
                 " has no effect, because only InstallDevices builds radios");
        }
    }
}

NetDeviceContainer
EneHelper::InstallDevices(Ptr<Node> gateway, const NodeContainer& stations)
{
    const auto link = m_tdmaFactory.Create<TdmaLink>();
    ApplySharing(*link);
    Ptr<SpectrumChannel> spectrum = m_userSpectrum;
    Ptr<ShadowingModel> shadowing;
    if (!spectrum)
    {
        spectrum = CreateObject<MultiModelSpectrumChannel>();
        spectrum->AddPropagationLossModel(CreateObject<LogDistancePropagationLossModel>());
        shadowing = CreateObject<ShadowingModel>();
        spectrum->AddSpectrumPropagationLossModel(shadowing);
        spectrum->SetPropagationDelayModel(CreateObject<ConstantSpeedPropagationDelayModel>());
    }
    NetDeviceContainer devices = link->Attach(gateway, stations, m_bands, spectrum, m_factories);
    BeginNetwork(link, link);
    m_shadowing = shadowing;
    return devices;
}

NetDeviceContainer
EneHelper::InstallDevices(Ptr<Node> gateway,
                          const NodeContainer& stations,
                          const UtilityMatrix& delivery)
{
    Require(!m_userBands || m_bands.size() == delivery.GetNChannels(),
            "the delivery table has ",
            delivery.GetNChannels(),
            " channels, but SetChannelBands gave ",
            m_bands.size());
    const auto link = m_tdmaFactory.Create<TdmaLink>();
    ApplySharing(*link);
    const Ptr<SpectrumChannel> spectrum =
        m_userSpectrum ? m_userSpectrum
                       : Ptr<SpectrumChannel>(CreateObject<MultiModelSpectrumChannel>());
    const auto bands =
        m_bands.size() == delivery.GetNChannels() ? m_bands : MakeBands(delivery.GetNChannels());
    NetDeviceContainer devices = link->Attach(gateway, stations, bands, spectrum, m_factories);
    link->SetUtilities(delivery);
    BeginNetwork(link, link);
    return devices;
}

void
EneHelper::InstallStatisticalLink(const NodeContainer& stations, const UtilityMatrix& utilities)
{
    InstallLink(ObjectFactory(StatisticalLink::GetTypeId().GetName()), stations, utilities);
}

void
EneHelper::InstallLink(const ObjectFactory& factory,
                       const NodeContainer& stations,
                       const UtilityMatrix& utilities)
{
    Require(factory.GetTypeId().IsChildOf(Link::GetTypeId()),
            factory.GetTypeId().GetName(),
            " is not a link");
    const auto link = factory.Create<Link>();
    ApplySharing(*link);
    link->BuildOnTable(stations, utilities);
    BeginNetwork(link, nullptr);
}

void
EneHelper::UseLink(Ptr<Link> link)
{
    Require(link && link->GetNStations() > 0, "attach the stations to the link before UseLink");
    ApplySharing(*link);
    BeginNetwork(link, nullptr);
}

Ptr<Link>
EneHelper::GetLink() const
{
    Require(m_link != nullptr,
            "there is no ene device yet: call EneHelper::InstallDevices or InstallStatisticalLink "
            "first, and move this call after it");
    return m_link;
}

Ptr<TdmaLink>
EneHelper::GetTdmaLink() const
{
    return m_radios;
}

UtilityMatrix
EneHelper::Survey(uint32_t turns)
{
    return GetLink()->Survey(turns);
}

void
EneHelper::SetTruth(const UtilityMatrix& truth)
{
    GetLink()->RequireShape(truth);
    m_link->SetTruth(truth);
    const UtilityMatrix given = m_link->ApplySharing(truth);
    const bool isTaken = given == m_link->GetTruth() || given == m_link->GetUtilities();
    if (!isTaken)
    {
        Warn("EneHelper::SetTruth has no effect, because a table decides this network's rewards "
             "and is its truth: call Link::SetUtilities to change it");
    }
    else if (m_link->GetClock().HasStarted() && m_link->GetUtilities().IsEmpty())
    {
        Warn("EneHelper::SetTruth does not reach a judge or an oracle that is already running: "
             "call Judge::SetTruth during the run");
    }
}

ApplicationContainer
EneHelper::Install(const NodeContainer& stations)
{
    ApplicationContainer applications;
    std::map<uint32_t, Ptr<InformedPolicy>> unplaced;
    for (auto node = stations.Begin(); node != stations.End(); ++node)
    {
        const auto policy = m_policy.Create<AccessPolicy>();
        const auto application =
            CreateObjectWithAttributes<ChannelAccessApplication>("Policy",
                                                                 PointerValue(policy),
                                                                 "Link",
                                                                 PointerValue(GetLink()));
        const uint32_t station = m_link->RequireStation(*node);
        m_link->RequireSuits(*policy);
        policy->FollowPlan(station, m_link->GetNStations());
        if (const auto informed = InformedPolicy::FindUnplaced(policy))
        {
            Require(m_link->GetTraits().sharesFollowUtilities,
                    "the policy ",
                    GetShortName(policy->GetInstanceTypeId()),
                    " needs the true utilities, which say nothing of goodput or of radios of your "
                    "own: the policy fixed takes a plan of yours");
            unplaced[station] = informed;
        }
        else
        {
            policy->Validate(m_link->GetNChannels());
        }
        (*node)->AddApplication(application);
        applications.Add(application);
    }
    if (!unplaced.empty())
    {
        PlaceByLatestTruth(m_link, unplaced);
    }
    NS_LOG_INFO("installs " << m_policy << " on " << stations.GetN() << " stations");
    m_lateSetters->TakePolicySetters();
    m_applications.Add(applications);
    return applications;
}

int64_t
EneHelper::AssignStreams(int64_t stream)
{
    int64_t next = stream + GetLink()->AssignStreams(stream);
    if (m_shadowing)
    {
        next += m_shadowing->SetStream(next);
    }
    for (auto application = m_applications.Begin(); application != m_applications.End();
         ++application)
    {
        next += DynamicCast<ChannelAccessApplication>(*application)->AssignStreams(next);
    }
    return next - stream;
}

void
EneHelper::StopAfter(uint64_t slots)
{
    SlotClock& clock = GetLink()->GetClock();
    clock.SetHorizon(slots);
    Timeline::Get().StopAtHorizon(clock);
}

void
EneHelper::EnableLogging(const std::string& folder, uint64_t slotsPerRow)
{
    RunReport::AttachLogs(GetLink(), folder, slotsPerRow);
}

Ptr<Meter>
EneHelper::EnableMeter()
{
    return Meter::Attach(GetLink());
}

Ptr<Judge>
EneHelper::EnableJudge(uint32_t points)
{
    return Judge::Attach(GetLink(), points);
}

Ptr<Judge>
EneHelper::EnableReport(const std::string& folder, const std::string& plots)
{
    Ptr<Judge> judge = EnableJudge(RunReport::SERIES_POINTS);
    const RunReport report({GetLink()}, folder, plots);
    const Ptr<ResultCollector> collector = ResultCollector::Attach(judge, {GetLink()}, true);
    Simulator::ScheduleDestroy([report, collector] { report.Publish(collector->Collect()); });
    return judge;
}

} // namespace ns3::ene
