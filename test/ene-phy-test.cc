// SPDX-License-Identifier: GPL-2.0-only

#include "test-support.h"

#include "ns3/spectrum-module.h"

using namespace ns3;
using namespace ns3::ene;
using namespace ns3::ene::test;

ENE_SUITE("ene-phy");

namespace
{

/// From the manual: log-distance loss with exponent 3, and 16 dBm.
double
GetReceivedMilliwatts(double distance)
{
    return std::pow(10, (16 - 46.6777 - 30 * std::log10(distance)) / 10);
}

const double NOISE_MILLIWATTS = 20e6 * std::pow(10, (-174 + 7) / 10.0);

/// From the manual: the best over the rates of rate times success probability.
double
GetUtility(double sinr)
{
    double best = 0;
    for (int rate = 1; rate <= 8; ++rate)
    {
        best =
            std::max(best, rate / 8.0 / (1 + std::pow(2 * (std::exp2(0.75 * rate) - 1) / sinr, 8)));
    }
    return best;
}

/// Sends 16 dBm on channel 0 from \p x, for the first \p duty of each \p period.
void
AddJammer(const Network& network, double x, Time period, double duty, Time start = Time(0))
{
    const auto density =
        Create<SpectrumValue>(Create<SpectrumModel>(Bands{{5170e6, 5180e6, 5190e6}}));
    *density = std::pow(10, -1.4) / 20e6;
    WaveformGeneratorHelper helper;
    helper.SetChannel(network.GetTdma()->GetSpectrumChannel());
    helper.SetTxPowerSpectralDensity(density);
    helper.SetPhyAttribute("Period", TimeValue(period));
    helper.SetPhyAttribute("DutyCycle", DoubleValue(duty));
    const auto device =
        DynamicCast<NonCommunicatingNetDevice>(helper.Install(MakeNodes({x})).Get(0));
    Simulator::Schedule(start,
                        &WaveformGenerator::Start,
                        DynamicCast<WaveformGenerator>(device->GetPhy()));
}

} // namespace

ENE_TEST(SurveyMatchesTheLinkBudget)
{
    const std::vector<double> distances{5, 24, 33, 50, 90, 120, 400};
    Network network(distances);
    AddJammer(network, -60, Seconds(1), 1);
    const UtilityMatrix u = network.helper.Survey(3);
    for (uint32_t n = 0; n < distances.size(); ++n)
    {
        const double signal = GetReceivedMilliwatts(distances[n]);
        EXPECT_NEAR(u.Get(n, 0),
                    GetUtility(signal / (NOISE_MILLIWATTS + GetReceivedMilliwatts(60))),
                    1e-6);
        EXPECT_NEAR(u.Get(n, 1), GetUtility(signal / NOISE_MILLIWATTS), 1e-6);
    }
    EXPECT_EQ(u.Get(6, 1), 0);
}

ENE_TEST(LossFollowsTheSurvey)
{
    Network network(std::vector<double>{120});
    const double utility = network.helper.Survey(1).Get(0, 0);
    const auto policy = network.Script(0, {{0, 10000}});
    network.Run(10000);
    EXPECT_LE(utility, 0.07); // of 0.125: many frames are lost
    EXPECT_NEAR(policy->rewards.at(0), utility, 4 * 0.125 * 0.5 / 100);
}

ENE_TEST(OnlyOverlappingInterferenceCounts)
{
    // Each burst takes a tenth of a slot. Two in the uplink add up only if they coincide.
    const double jammer = GetReceivedMilliwatts(40);
    for (const auto& [first, second, interference] :
         {std::tuple{1100, 1500, 0.0}, {100, 500, jammer}, {100, 200, 2 * jammer}})
    {
        Network network(std::vector<double>{15});
        AddJammer(network, -40, MilliSeconds(2), 0.1, MicroSeconds(first));
        AddJammer(network, 40, MilliSeconds(2), 0.1, MicroSeconds(second));
        EXPECT_NEAR(network.helper.Survey(3).Get(0, 0),
                    GetUtility(GetReceivedMilliwatts(15) / (NOISE_MILLIWATTS + interference)),
                    1e-6);
        Simulator::Destroy();
    }
}

ENE_TEST(DownlinkSuffersASignalThatBeganEarlier)
{
    for (double jammerAt : {31.0, 3000.0})
    {
        Network network(std::vector<double>{30});
        AddJammer(network, jammerAt, Seconds(100), 1);
        network.Script(0, {{0, FOREVER}});
        int received = 0;
        Listen<Ptr<const Packet>>(network.devices.Get(1), "MacRx", [&received](Ptr<const Packet>) {
            ++received;
        });
        network.At(10, [&] {
            network.devices.Get(0)->Send(Create<Packet>(100),
                                         network.devices.Get(1)->GetAddress(),
                                         1);
        });
        network.Run(50);
        EXPECT_EQ(received, jammerAt > 100 ? 1 : 0);
        Simulator::Destroy();
    }
}

ENE_TEST(MovingStationStaysRight)
{
    Network network(std::vector<double>{5});
    network.stations.Get(0)->GetObject<ConstantVelocityMobilityModel>()->SetVelocity({5, 0, 0});
    network.Script(0, {{0, FOREVER}});
    double worstError = 0;
    Listen<const TurnReport&>(network.GetTdma(), "Turn", [&worstError](const TurnReport& turn) {
        const double now = Simulator::Now().GetSeconds();
        const double error =
            turn.expectedReward - GetUtility(GetReceivedMilliwatts(5 + 5 * now) / NOISE_MILLIWATTS);
        worstError = std::max(worstError, now > 0.01 ? std::abs(error) : 0);
    });
    network.Run(15000);
    EXPECT_LE(worstError, 0.02); // rate control lags a little
}

ENE_TEST(NarrowChannelIsWorthLess)
{
    Network network({5}, {{5180e6, 20e6}, {5200e6, 5e6}});
    EXPECT_NEAR(network.helper.Survey(1).Get(0, 1), 0.25, 1e-12);
    EXPECT_NEAR(network.GetTdma()->GetBestThroughput(), 120e6 * 0.49, 1);
}

ENE_TEST(ShadowingIsLogNormalFixedAndReciprocal)
{
    const auto model = CreateObjectWithAttributes<ShadowingModel>("Sigma", DoubleValue(6));
    model->SetStream(1);
    const auto signal = Create<SpectrumSignalParameters>();
    signal->psd = Create<SpectrumValue>(Create<SpectrumModel>(std::vector<double>{5180e6, 5200e6}));
    *signal->psd = 1;
    const NodeContainer nodes = MakeNodes(std::vector<double>(2001));
    const auto hub = nodes.Get(2000)->GetObject<MobilityModel>();
    double sum = 0;
    double squares = 0;
    double products = 0;
    for (uint32_t n = 0; n < 2000; ++n)
    {
        const auto other = nodes.Get(n)->GetObject<MobilityModel>();
        const SpectrumValue db = 10 * Log10(*model->CalcRxPowerSpectralDensity(signal, hub, other));
        EXPECT_EQ(10 * std::log10((*model->CalcRxPowerSpectralDensity(signal, other, hub))[0]),
                  db[0]);
        sum += db[0];
        squares += db[0] * db[0];
        products += db[0] * db[1];
    }
    EXPECT_NEAR(sum / 2000, 0, 0.55);
    EXPECT_NEAR(std::sqrt(squares / 2000), 6, 0.4);
    EXPECT_NEAR(products / squares, 0, 0.09);
}

ENE_TEST(BadChannelsAreRefused)
{
    EneHelper helper;
    EXPECT_REFUSED(helper.SetChannels(0), "number of channels");
    EXPECT_REFUSED(Network({5}, {{5180e6, 20e6}, {5190e6, 20e6}}), "channels 0 and 1 overlap");
    helper.SetSpectrumChannel(CreateObject<SingleModelSpectrumChannel>());
    EXPECT_REFUSED(helper.InstallDevices(CreateObject<Node>(), NodeContainer(1)),
                   "MultiModelSpectrumChannel");
}
