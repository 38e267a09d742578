// SPDX-License-Identifier: GPL-2.0-only

#include "ene-scenario.h"

#include "ene-read-mark.h"

#include "ns3/constant-position-mobility-model.h"
#include "ns3/log.h"
#include "ns3/non-communicating-net-device.h"
#include "ns3/simulator.h"
#include "ns3/uinteger.h"
#include "ns3/waveform-generator-helper.h"
#include "ns3/waveform-generator.h"

#include <cmath>

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneScenario");
NS_OBJECT_ENSURE_REGISTERED(Scenario);

namespace
{

ReadMark g_maxCandidatesRead("ns3::ene::Scenario::MaxCandidates");

struct Alternation
{
    Time meanOn;
    Time meanOff;
    Ptr<UniformRandomVariable> random;
    std::function<void(bool, Time)> set;
};

void
Enter(const Alternation& alternation, bool on)
{
    const double left = (Time::Max() - Simulator::Now()).GetSeconds();
    const Time& mean = on ? alternation.meanOn : alternation.meanOff;
    const Time& otherMean = on ? alternation.meanOff : alternation.meanOn;
    const double drawn = -mean.GetSeconds() * std::log(alternation.random->GetValue());
    const bool lasting = drawn > left / 2 || otherMean.IsZero();
    const Time length = lasting ? Seconds(left / 2) : Max(Seconds(drawn), TimeStep(2));
    NS_LOG_LOGIC("switches " << (on ? "on" : "off") << " for " << length.As(Time::S));
    alternation.set(on, length);
    if (!lasting)
    {
        Simulator::Schedule(length, &Enter, alternation, !on);
    }
}

/// A generator, and the channels that it hops through.
struct Hopper
{
    Ptr<WaveformGenerator> generator;
    std::vector<Ptr<SpectrumValue>> densities; //!< Its signal on each of those channels
    Time dwell;
    bool sending{false};
};

/// Sends a burst of this length, as one wave for each channel that it visits.
void
SendBurst(const std::shared_ptr<Hopper>& hopper, Time length)
{
    const int64_t hops = Simulator::Now().GetTimeStep() / hopper->dwell.GetTimeStep();
    const Time wave = Min(length, hopper->dwell * (hops + 1) - Simulator::Now());
    hopper->generator->SetTxPowerSpectralDensity(
        hopper->densities[hops % hopper->densities.size()]);
    hopper->generator->SetPeriod(wave);
    hopper->generator->Start();
    Simulator::Schedule(TimeStep(1), &WaveformGenerator::Stop, hopper->generator);
    if (wave < length)
    {
        Simulator::Schedule(wave, &SendBurst, hopper, length - wave);
    }
}

} // namespace

TypeId
Scenario::GetTypeId()
{
    static TypeId tid =
        TypeId("ns3::ene::Scenario")
            .SetParent<Object>()
            .SetGroupName("Ene")
            .AddAttribute(
                "MaxCandidates",
                "Where shares do not follow from utilities: the most fixed allocations that are "
                "simulated to find the best. If there are more, a local search chooses "
                "which. With 0 there is no reference, nor with --traffic unless you set "
                "this or run the oracle.",
                UintegerValue(64),
                MakeUintegerAccessor(&Scenario::m_maxCandidates),
                MakeUintegerChecker<uint32_t>());
    return tid;
}

Scenario::Defaults
Scenario::GetDefaults() const
{
    return {};
}

uint64_t
Scenario::GetSampleSlots() const
{
    return FOREVER;
}

uint32_t
Scenario::GetMaxCandidates() const
{
    g_maxCandidatesRead.Set();
    return m_maxCandidates;
}

bool
Scenario::HasSteadyRadios() const
{
    return false;
}

NodeContainer
World::TakeDeployment()
{
    return {};
}

bool
World::AddFlow(Ptr<Node> /* station */, Ptr<NetDevice> /* from */, Ptr<NetDevice> /* to */)
{
    return false;
}

Ptr<Node>
World::MakeNode(const Vector& position)
{
    const auto mobility = CreateObject<ConstantPositionMobilityModel>();
    mobility->SetPosition(position);
    auto node = CreateObject<Node>();
    node->AggregateObject(mobility);
    return node;
}

NodeContainer
World::ScatterStations(double nearest, double farthest)
{
    NodeContainer stations;
    for (uint32_t n = 0; n < GetNStations(); ++n)
    {
        stations.Add(MakeNode(DrawPosition(nearest, farthest)));
    }
    return stations;
}

Vector
World::DrawPosition(double nearest, double farthest)
{
    Require(nearest >= 0 && nearest <= farthest,
            "no place is between ",
            nearest,
            " and ",
            farthest,
            " m away");
    const double radius = std::sqrt(GetRandom().GetValue(nearest * nearest, farthest * farthest));
    const double angle = GetRandom().GetValue(0, 2 * M_PI);
    return {radius * std::cos(angle), radius * std::sin(angle), 0};
}

void
World::Alternate(Time on, Time off, const std::function<void(bool, Time)>& set)
{
    Require(on.IsPositive() && off.IsPositive() && (on + off).IsStrictlyPositive(),
            "mean times on and off cannot be negative, or both 0");
    const auto random = CreateObject<UniformRandomVariable>();
    random->SetStream(TakeStreams(1));
    const bool beginsOn = random->GetValue(0, (on + off).GetSeconds()) < on.GetSeconds();
    Enter({on, off, random, set}, beginsOn);
}

void
World::AddInterferer(Ptr<TdmaLink> link,
                     uint32_t channel,
                     const Vector& position,
                     double dbm,
                     Time on,
                     Time off)
{
    AddInterferer(link, {channel}, Time::Max(), position, dbm, on, off);
}

void
World::AddInterferer(Ptr<TdmaLink> link,
                     const std::vector<uint32_t>& channels,
                     Time dwell,
                     const Vector& position,
                     double dbm,
                     Time on,
                     Time off)
{
    Require(!channels.empty() && dwell >= MicroSeconds(1),
            "an interferer needs a channel, and at least a microsecond on each");
    const auto hopper = std::make_shared<Hopper>(Hopper{nullptr, {}, dwell});
    for (const uint32_t channel : channels)
    {
        Require(channel < link->GetNChannels(),
                "there is no channel ",
                channel,
                " to interfere with");
        const auto band =
            DynamicCast<TdmaNetDevice>(link->GetDevice(0))->GetPhy(channel)->GetRxSpectrumModel();
        hopper->densities.push_back(Create<SpectrumValue>(band));
        *hopper->densities.back() =
            std::pow(10, (dbm - 30) / 10) / (band->Begin()->fh - band->Begin()->fl);
    }
    WaveformGeneratorHelper helper;
    helper.SetChannel(link->GetSpectrumChannel());
    helper.SetTxPowerSpectralDensity(hopper->densities[0]);
    const Ptr<Node> node = MakeNode(position);
    hopper->generator = DynamicCast<WaveformGenerator>(
        DynamicCast<NonCommunicatingNetDevice>(helper.Install(node).Get(0))->GetPhy());
    hopper->generator->SetDutyCycle(1);
    ShowInterferer(node,
                   channels.size() == 1 ? "interferer " + std::to_string(channels[0])
                                        : "hopping interferer",
                   [hopper] { return hopper->sending; });
    Alternate(on, off, [hopper](bool sending, Time length) {
        hopper->sending = sending;
        if (sending)
        {
            SendBurst(hopper, length);
        }
    });
}

} // namespace ns3::ene
