// SPDX-License-Identifier: GPL-2.0-only

#include "ene-fading-model.h"
#include "ene-geometry-scenario.h"
#include "ene-warning.h"

#include "ns3/double.h"
#include "ns3/multi-model-spectrum-channel.h"

namespace ns3::ene
{

namespace
{

/// Each station fades on each channel on its own.
class FadingScenario : public GeometryScenario
{
  public:
    static TypeId GetTypeId()
    {
        static TypeId tid =
            AddToCatalogue("fading",
                           "Geometry, with Nakagami fading or, given a Doppler frequency, Jakes",
                           TypeId("ns3::ene::FadingScenario")
                               .SetParent<GeometryScenario>()
                               .SetGroupName("Ene")
                               .AddConstructor<FadingScenario>()
                               .AddAttribute("NakagamiM",
                                             "The shape of the fading, drawn anew in each slot. 1 "
                                             "is Rayleigh; more is milder.",
                                             DoubleValue(DEFAULT_SHAPE),
                                             MakeDoubleAccessor(&FadingScenario::m_shape),
                                             MakeDoubleChecker<double>(0.5, 1000))
                               .AddAttribute("Doppler",
                                             "In Hz. Above 0, Rayleigh fading by Jakes' model "
                                             "takes the place of Nakagami's.",
                                             DoubleValue(0),
                                             MakeDoubleAccessor(&FadingScenario::m_dopplerHz),
                                             MakeDoubleChecker<double>(0, 1e4)));
        return tid;
    }

    void Build(World& world) override
    {
        if (m_dopplerHz > 0 && m_shape != DEFAULT_SHAPE)
        {
            Warn("the scenario's NakagamiM has no effect with a Doppler frequency, as Jakes' model "
                 "is Rayleigh fading");
        }
        const auto spectrum = CreateObject<MultiModelSpectrumChannel>();
        spectrum->AddPropagationLossModel(CreateObject<LogDistancePropagationLossModel>());
        spectrum->SetPropagationDelayModel(CreateObject<ConstantSpeedPropagationDelayModel>());
        world.GetHelper().SetSpectrumChannel(spectrum);
        const Ptr<TdmaLink> link = InstallCell(world);
        const auto fading = CreateObject<FadingModel>(*link, world.TakeStreams(3));
        if (m_dopplerHz > 0)
        {
            fading->UseJakes(m_dopplerHz);
        }
        else
        {
            fading->UseNakagami(m_shape);
        }
        spectrum->AddSpectrumPropagationLossModel(fading);
    }

    bool HasSteadyRadios() const override
    {
        return false;
    }

  private:
    static constexpr double DEFAULT_SHAPE = 1.5;

    double m_shape{0};
    double m_dopplerHz{0};
};

} // namespace

NS_OBJECT_ENSURE_REGISTERED(FadingScenario);

} // namespace ns3::ene
