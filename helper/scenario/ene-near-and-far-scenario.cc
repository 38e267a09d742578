// SPDX-License-Identifier: GPL-2.0-only

#include "ene-scenario.h"

#include "ns3/double.h"
#include "ns3/multi-model-spectrum-channel.h"
#include "ns3/non-communicating-net-device.h"
#include "ns3/propagation-delay-model.h"
#include "ns3/propagation-loss-model.h"
#include "ns3/waveform-generator-helper.h"
#include "ns3/waveform-generator.h"

#include <cmath>

namespace ns3::ene
{

namespace
{

/// @return a node at this distance and angle from the gateway
Ptr<Node>
PlaceAround(double distance, double angle)
{
    return World::MakeNode({50 + distance * std::cos(angle), 50 + distance * std::sin(angle), 0});
}

/// Always on. It is strongest on channel 1, 2 dB weaker on each further one, and spares channel 0.
void
AddSteadyInterferer(Ptr<Node> node, Ptr<SpectrumChannel> spectrum, uint32_t channels, double watts)
{
    Bands bands;
    for (uint32_t m = 1; m < channels; ++m)
    {
        bands.push_back({5170e6 + 20e6 * m, 5180e6 + 20e6 * m, 5190e6 + 20e6 * m});
    }
    const auto density = Create<SpectrumValue>(Create<SpectrumModel>(bands));
    for (size_t i = 0; i < bands.size(); ++i)
    {
        (*density)[i] = watts / 20e6 * std::pow(10, -0.2 * i);
    }
    WaveformGeneratorHelper helper;
    helper.SetChannel(spectrum);
    helper.SetTxPowerSpectralDensity(density);
    helper.SetPhyAttribute("Period", TimeValue(Seconds(1)));
    helper.SetPhyAttribute("DutyCycle", DoubleValue(1));
    const auto device = DynamicCast<NonCommunicatingNetDevice>(helper.Install(node).Get(0));
    Simulator::ScheduleNow(&WaveformGenerator::Start,
                           DynamicCast<WaveformGenerator>(device->GetPhy()));
}

/// Half of the stations are 10 to 14 m from the gateway, and the others 30 to 46 m.
class NearAndFarScenario : public Scenario
{
  public:
    static TypeId GetTypeId()
    {
        static TypeId tid =
            AddToCatalogue("near-and-far",
                           "Near and far stations, a strong channel and a weak one",
                           TypeId("ns3::ene::NearAndFarScenario")
                               .SetParent<Scenario>()
                               .SetGroupName("Ene")
                               .AddConstructor<NearAndFarScenario>()
                               .AddAttribute("InterfererPower",
                                             "What the interferer sends on channel 1, in mW.",
                                             DoubleValue(50),
                                             MakeDoubleAccessor(&NearAndFarScenario::m_milliwatts),
                                             MakeDoubleChecker<double>(0, 1e9)));
        return tid;
    }

    Defaults GetDefaults() const override
    {
        return {4, 2, 1900000}; // five epochs of ENE's default schedule
    }

    void Build(World& world) override
    {
        const Ptr<Node> gateway = PlaceAround(0, 0);
        NodeContainer stations;
        for (uint32_t n = 0; n < world.GetNStations(); ++n)
        {
            const double part = static_cast<double>(n) / world.GetNStations();
            const double distance = part < 0.5 ? 10 + 8 * part : 14 + 32 * part;
            constexpr double GOLDEN_ANGLE = 2.4; // which spreads any number of stations evenly
            stations.Add(PlaceAround(distance, 1.2 + GOLDEN_ANGLE * n));
        }
        const auto spectrum = CreateObject<MultiModelSpectrumChannel>();
        spectrum->AddPropagationLossModel(CreateObject<LogDistancePropagationLossModel>());
        spectrum->SetPropagationDelayModel(CreateObject<ConstantSpeedPropagationDelayModel>());
        world.GetHelper().SetSpectrumChannel(spectrum);
        world.InstallRadios(gateway, stations);
        if (world.GetNChannels() > 1)
        {
            const Ptr<Node> interferer = PlaceAround(40, 0.6);
            AddSteadyInterferer(interferer, spectrum, world.GetNChannels(), m_milliwatts / 1000);
            world.ShowInterferer(interferer, "interferer", [] { return true; });
        }
    }

    bool HasSteadyRadios() const override
    {
        return true;
    }

  private:
    double m_milliwatts{0};
};

} // namespace

NS_OBJECT_ENSURE_REGISTERED(NearAndFarScenario);

} // namespace ns3::ene
