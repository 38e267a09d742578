// SPDX-License-Identifier: GPL-2.0-only

/// @file
/// Dense Wi-Fi: the fast model against the packet link, and that against a plain ns-3 script.

#include "ene-study-streams.h"
#include "harness.h"
#include "plain-wifi.h"

#include "ns3/ene-output.h"

namespace ns3::ene::benchmark
{

namespace
{

/// @param flags of ene-study. A slot lasts 50 ms
Job
DenseStudy(const std::string& scenario, double seconds, const std::string& flags = "")
{
    return Study("--policy=ucb --powers=10,20 --reference=none --scenario=" + scenario +
                 " --slots=" + std::to_string(std::lround(20 * seconds)) + " " + flags);
}

void
MeasureFastModel()
{
    constexpr double LONG_SECONDS = 600;
    constexpr double PACKET_SECONDS = 2;
    const auto fast = Measure({DenseStudy("residential", LONG_SECONDS),
                               DenseStudy("residential[Floors=5]", LONG_SECONDS),
                               DenseStudy("residential", 10 * LONG_SECONDS)},
                              std::min(g_repeats, 3U));
    const Cost packet = Measure({DenseStudy("residential", PACKET_SECONDS, "--link=packet")}, 1)[0];
    const double fastSpeed = LONG_SECONDS / fast[0].processorSeconds;
    const double packetSpeed = PACKET_SECONDS / packet.processorSeconds;
    std::printf("simulated seconds a second on 20 flats: fast model %.0f, packet link %.3f\n",
                fastSpeed,
                packetSpeed);
    Report("speed on 20 flats, fast model / packet link", fastSpeed / packetSpeed, ">=", 1000);
    // A tenth of the long run has only a tenth of what a study spends on starting and on its plots.
    Report("cost of five floors / one",
           fast[1].processorSeconds / (fast[2].processorSeconds / 10),
           "<=",
           10);
    Report("memory, ten times the slots (to within page noise)",
           fast[2].megabytes / fast[0].megabytes,
           "<=",
           1.02);
    const Job layouts =
        DenseStudy("residential", LONG_SECONDS, "--widths=20,40,80 --trials=20 --jobs=2");
    Report("seconds for 20 layouts of 10 minutes, two jobs",
           Measure({layouts}, 1)[0].seconds,
           "<=",
           60);
}

void
MeasurePlainScript()
{
    // The actions of --channels=4 --widths=20,40, as the standard numbers them.
    const std::pair<int, int> bands[] =
        {{36, 20}, {40, 20}, {44, 20}, {48, 20}, {38, 40}, {46, 40}};
    RngStream random(1, 0, 0);
    std::vector<test::PlainNetwork> networks;
    std::string plan;
    for (int row = 0; row < 2; ++row)
    {
        for (int column = 0; column < 10; ++column)
        {
            const auto place = [&] {
                const double x = 10 * (column + random.RandU01());
                return Vector(x, 10 * (row + random.RandU01()), 1.5);
            };
            const auto action = static_cast<int>(12 * random.RandU01());
            const auto [number, width] = bands[action / 2];
            networks.push_back({place(), place(), number, width, action % 2 == 0 ? 10.0 : 20.0});
            plan += std::to_string(action) + " ";
        }
    }
    const std::string positions = g_folder + "/flats.csv";
    const std::string total = g_folder + "/plain.txt";
    WriteFileAtomically(positions, test::FormatPlainPositions(networks));
    constexpr double SECONDS = 2;
    const Job plain = [&] {
        const double mbps = test::RunPlainWifi(networks, FIRST_WORLD_STREAM, Seconds(SECONDS));
        WriteFileAtomically(total, std::to_string(mbps));
    };
    const Job study = [&] {
        Config::SetDefault("ns3::ene::FixedPolicy::Plan", StringValue(plan));
        Study("--scenario=residential --link=packet --policy=fixed --widths=20,40 --powers=10,20 "
              "--slots=40 --positions=" +
              positions)();
    };
    const auto costs = Measure({study, plain}, 1);
    double plainMbps = NAN;
    std::ifstream(total) >> plainMbps;
    Report("packet link against a plain script, difference of the totals in %",
           100 * std::abs(ReadFigure("total_mbps") / plainMbps - 1),
           "<=",
           5);
    Report("  its time / the script's",
           costs[0].processorSeconds / costs[1].processorSeconds,
           "<=",
           2);
}

} // namespace

void
MeasureWifi()
{
    MeasureFastModel();
    MeasurePlainScript();
}

} // namespace ns3::ene::benchmark
