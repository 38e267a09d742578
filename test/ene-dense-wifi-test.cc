// SPDX-License-Identifier: GPL-2.0-only

/// @file
/// The scenarios of dense Wi-Fi. What holds for Wi-Fi as such is checked on both links.

#include "ene-study-streams.h"
#include "plain-wifi.h"
#include "test-attributes.h"
#include "test-study.h"

#include <numeric>

using namespace ns3;
using namespace ns3::ene;
using namespace ns3::ene::test;

ENE_SUITE("ene-dense-wifi");

namespace
{

constexpr const char* WIFI_LINKS[] = {"statistical", "packet"};

/// @return the Mb/s of a lone network at MCS 11, by the timing of its frames of 42 packets
double
PredictLoneMbps(int widthMhz)
{
    const std::map<int, double> bitsPerSymbol{{20, 1950}, {40, 3900}, {80, 8166}};
    const double symbols = std::ceil((22 + 8 * 42 * 1544) / bitsPerSymbol.at(widthMhz));
    // The preamble, the symbols, SIFS, the Block Ack, AIFS and the mean backoff, in microseconds.
    return 42 * 12000 / (44 + 13.6 * symbols + 16 + 32 + 43 + 7.5 * 9);
}

/**
 * Runs access points at these places along x, each with a client 1 m away, and without shadowing.
 * @param path for their positions. @return the Mb/s of each network
 */
std::vector<double>
RunFlats(const std::string& path, const std::vector<double>& places, const std::string& flags)
{
    std::vector<PlainNetwork> networks;
    networks.reserve(places.size());
    for (const double x : places)
    {
        networks.push_back({{x, 5, 1}, {x, 6, 1}, 0, 0, 0});
    }
    WriteFileAtomically(path, FormatPlainPositions(networks));
    const CsvTable stations =
        RunOneTrial("scenario=residential[Shadowing=0] reference=none slots=10 positions=" + path +
                    " " + flags)
            .at("stations");
    std::vector<double> rates;
    for (size_t n = 0; n < stations.GetNRows(); ++n)
    {
        rates.push_back(stations.GetNumber(n, "throughput_mbps"));
    }
    return rates;
}

} // namespace

ENE_TEST(ALoneNetworkHasItsFrameTimingsRateAndGainsNothingByHopping)
{
    for (const std::string link : WIFI_LINKS)
    {
        const auto run = [&](const std::string& flags) {
            return RunFlats(GetPath("flats.csv"), {5}, "link=" + link + " " + flags).at(0);
        };
        for (const int width : {20, 40, 80})
        {
            const std::string flags = "powers=10,20 widths=" + std::to_string(width);
            const double staying = run(flags + " policy=fixed[Channel=0]");
            EXPECT_NEAR(staying / PredictLoneMbps(width), 1, 0.03);
            const double hopping = run(flags + " policy=random");
            EXPECT_NEAR(hopping / staying, 0.99, 0.02);
        }
    }
}

ENE_TEST(ALowerPowerPutsNeighboursOutOfEachOthersHearing)
{
    // The loss between the two is 91.5 dB, so they hear -71.5 dBm at full power and -91.5 at 0 dBm.
    for (const std::string link : WIFI_LINKS)
    {
        const std::string flags = "channels=1 powers=0,20 link=" + link + " policy=fixed[Channel=";
        const std::vector<double> loud = RunFlats(GetPath("flats.csv"), {5, 25}, flags + "1]");
        EXPECT_NEAR((loud[0] + loud[1]) / PredictLoneMbps(20), 1.05, 0.08);
        for (const double rate : RunFlats(GetPath("flats.csv"), {5, 25}, flags + "0]"))
        {
            EXPECT_NEAR(rate / PredictLoneMbps(20), 1, 0.03);
        }
    }
}

ENE_TEST(AWideNetworkSharesWithANarrowOneOnEitherHalf)
{
    for (const std::string link : WIFI_LINKS)
    {
        // The actions 0 to 3 have 20 MHz, and 4 has the channels 0 and 1.
        const auto run = [&](const std::string& plan) {
            Config::SetDefault("ns3::ene::FixedPolicy::Plan", StringValue(plan));
            return RunFlats(GetPath("flats.csv"),
                            {5, 8},
                            "widths=20,40 slots=20 policy=fixed link=" + link);
        };
        // On its primary channel they take turns, and the wide one's frames are half as long.
        const std::vector<double> primary = run("4 0");
        EXPECT_NEAR(primary[0] / PredictLoneMbps(40) + primary[1] / PredictLoneMbps(20),
                    0.95,
                    0.07);
        EXPECT_NEAR(primary[0] / primary[1], 1, 0.3);
        // On its secondary channel, it mostly has to make do with the other half.
        const std::vector<double> secondary = run("4 1");
        EXPECT_LE(secondary[0], 0.6 * PredictLoneMbps(40));
        EXPECT_NEAR((secondary[0] + secondary[1]) / PredictLoneMbps(20), 2, 0.1);
        const std::vector<double> apart = run("4 2");
        EXPECT_NEAR(apart[0] / PredictLoneMbps(40), 1, 0.03);
        EXPECT_NEAR(apart[1] / PredictLoneMbps(20), 1, 0.03);
    }
}

ENE_TEST(ANetworkThatArrivesOnAChannelDefersToWhatIsOnTheAir)
{
    // Two that hop between two channels meet half of the time. If a radio that has just been tuned
    // missed the frames under way, they would destroy each other's.
    for (const std::string link : WIFI_LINKS)
    {
        WriteFileAtomically(GetPath("flats.csv"),
                            "name,x,y,ap\na,5,5,a\nb,5,6,a\nc,6,5,c\nd,6,6,c\n");
        const CsvTable trial = RunOneTrial("scenario=residential[Shadowing=0|SlotDuration=5ms] "
                                           "channels=2 slots=400 policy=random "
                                           "reference=none positions=" +
                                           GetPath("flats.csv") + " link=" + link)
                                   .at("trials");
        const double perAirtime =
            trial.GetNumber(0, "total_mbps") / trial.GetNumber(0, "airtime") / 2;
        // Backoffs end together in one of 16 contests, and then two frames are lost.
        EXPECT_GE(perAirtime, 0.93 * PredictLoneMbps(20) / 0.967);
    }
}

ENE_TEST(TheScenarioAgreesWithAPlainScript)
{
    const std::vector<PlainNetwork> networks{{{2, 3, 1.5}, {8, 9, 1.5}, 36, 20, 20},
                                             {{15, 2, 1.5}, {12, 7, 1.5}, 38, 40, 10},
                                             {{28, 8, 1.5}, {22, 1, 1.5}, 40, 20, 20},
                                             {{35, 15, 1.5}, {31, 12, 1.5}, 36, 20, 10}};
    WriteFileAtomically(GetPath("flats.csv"), FormatPlainPositions(networks));
    Config::SetDefault("ns3::ene::FixedPolicy::Plan", StringValue("1 4 3 0"));
    const CsvTable trial =
        RunOneTrial(
            "scenario=residential link=packet channels=2 widths=20,40 powers=10,20 slots=30 "
            "policy=fixed positions=" +
            GetPath("flats.csv"))
            .at("trials");
    const double plain = RunPlainWifi(networks, FIRST_WORLD_STREAM, Seconds(1.5));
    EXPECT_NEAR(trial.GetNumber(0, "total_mbps") / plain, 1, 0.05);
}

ENE_TEST(BothLinksHaveTheSameWorldPlanAndTraffic)
{
    std::map<std::string, Tables> runs;
    for (const std::string link : WIFI_LINKS)
    {
        runs[link] = RunOneTrial("scenario=residential[Columns=2|Clients=2|Uplink=true] "
                                 "powers=-5,0 slots=10 reference=none "
                                 "traffic=poisson[Rate=30Mbps] policy=random link=" +
                                 link);
    }
    const CsvTable& fast = runs["statistical"].at("stations");
    const CsvTable& packet = runs["packet"].at("stations");
    EXPECT_EQ(runs["statistical"].at("trials").Get(0, "allocation_final"),
              runs["packet"].at("trials").Get(0, "allocation_final"));
    EXPECT_EQ(fast.GetNRows(), 4);
    for (size_t n = 0; n < fast.GetNRows(); ++n)
    {
        EXPECT_EQ(fast.GetNumber(n, "offered_mbps"), packet.GetNumber(n, "offered_mbps"));
        // At these powers the rates, and so the airtimes, depend much on the places and the
        // shadowing.
        EXPECT_NEAR(fast.GetNumber(n, "airtime") / packet.GetNumber(n, "airtime"), 1, 0.15);
    }
}

ENE_TEST(TodaysPracticeSpreadsOutAtFullPowerAndOneWidth)
{
    for (const std::string link : WIFI_LINKS)
    {
        WriteFileAtomically(GetPath("flats.csv"),
                            "name,x,y,ap\na,5,5,a\nb,5,6,a\nc,8,5,c\nd,8,6,c\n");
        const auto choose = [&](const std::string& policy) {
            return RunOneTrial("scenario=residential widths=20,40 powers=5,20 slots=12 "
                               "reference=none positions=" +
                               GetPath("flats.csv") + " link=" + link + " policy=" + policy)
                .at("trials")
                .Get(0, "allocation_final");
        };
        // The odd actions have 20 dBm. From 8 on they have 40 MHz.
        EXPECT_EQ(choose("acs[ScanSlots=2]"), "1 3");
        EXPECT_EQ(choose("acs[ScanSlots=2|Width=40]"), "9 11");
        const std::string moved = choose("least-congested[ScanSlots=2|Width=40]");
        EXPECT(moved == "9 11" || moved == "11 9");
        EXPECT_REFUSED(choose("acs[Width=80]"), "a Width of 80 MHz, but no action has that");
    }
}

ENE_TEST(TheFieldsFiguresFollowFromTheNetworks)
{
    const std::string report =
        RunWithFlags(GetPath("study"),
                     "scenario=residential[Floors=2] channels=2 widths=20,40 "
                     "policy=fixed[Channel=2] slots=100 reference=none");
    EXPECT_HAS(report, "statistical link");
    EXPECT_HAS(report, "worst 5%, Mb/s");
    EXPECT_EQ(ReadText(GetPath("study/actions.csv")),
              "action,channel,width_mhz,power_dbm\n0,0,20,\n1,1,20,\n2,0,40,\n");
    EXPECT_HAS(ReadText(GetPath("study/run.json")), "\"channels\": 2,");
    std::vector<double> rates;
    double airtime = 0;
    for (const CsvRow& row : ParseCsv(ReadText(GetPath("study/stations.csv"))))
    {
        rates.push_back(GetNumber(row, "throughput_mbps"));
        airtime += GetNumber(row, "airtime") / 40;
    }
    std::sort(rates.begin(), rates.end());
    const double total = std::accumulate(rates.begin(), rates.end(), 0.0);
    const double starved =
        std::upper_bound(rates.begin(), rates.end(), total / 400) - rates.begin();
    const CsvRow trial = ParseCsv(ReadText(GetPath("study/trials.csv")))[0];
    EXPECT_EQ(rates.size(), 40);
    EXPECT_GE(starved, 1);
    EXPECT_NEAR(GetNumber(trial, "total_mbps"), total, 1e-6);
    EXPECT_NEAR(GetNumber(trial, "worst5_mbps"), (rates[0] + rates[1]) / 2, 1e-6);
    EXPECT_NEAR(GetNumber(trial, "starved_share"), starved / 40, 1e-9);
    EXPECT_NEAR(GetNumber(trial, "airtime"), airtime, 1e-9);
    // A reward of 1 is MCS 11 at 40 MHz.
    EXPECT_NEAR(total / GetNumber(trial, "welfare_measured"), 3900 / 13.6, 1e-6);
}

ENE_TEST(TheFastModelSearchesForItsReference)
{
    const std::string flags =
        "scenario=residential[Columns=2|Rows=1] channels=2 powers=5,20 slots=40 policy=oracle";
    const CsvTable trial = RunOneTrial(flags).at("trials");
    EXPECT_HAS(trial.Get(0, "note"), "the best of all 16 fixed allocations");
    EXPECT_NEAR(trial.GetNumber(0, "efficiency"), 1, 1e-9);
    RunWithFlags(GetPath("study"), flags);
    EXPECT_HAS(ReadText(GetPath("study/run.json")), "\"scenario/MaxCandidates\": 2000");
}

ENE_TEST(TheSwitchingDelayCostsTheSameOnBothLinks)
{
    for (const std::string link : WIFI_LINKS)
    {
        const CsvTable trial =
            RunOneTrial("scenario=residential[Columns=1|Rows=1|Shadowing=0] slots=10 policy=random "
                        "reference=none link=" +
                        link + "[SwitchingDelay=1]")
                .at("trials");
        // A change takes the whole of its hold of one slot, and the first tuning is free.
        EXPECT_GE(trial.GetNumber(0, "switch_rate"), 0.1);
        EXPECT_NEAR(trial.GetNumber(0, "airtime"),
                    0.97 * (1 - trial.GetNumber(0, "switch_rate")),
                    0.03);
        EXPECT_EQ(trial.Get(0, "note"), "with --reference=none there is no efficiency");
    }
}

ENE_TEST(DenseWifiRefusesWhatCannotWork)
{
    for (const auto& [flags, refusal] :
         {std::pair{"scenario=geometry widths=20,40",
                    "need the scenario residential or enterprise"},
          {"scenario=residential widths=160", "160 MHz needs 8 channels"},
          {"scenario=residential widths=20,", "--widths=20,: "},
          {"scenario=residential powers=5dBm", "--powers=5dBm: "},
          {"scenario=residential stations=7", "--stations differs"},
          {"scenario=residential[Columns=1000|Rows=1000|Floors=100]", "100000000"},
          {"scenario=residential[Columns=100|Rows=30]", "the limit is 4096"},
          {"scenario=residential[RateManager=ns3::IdealWifiManager]", "use --link=packet"},
          {"scenario=residential[RateManager=best] link=packet", "must be signal or one of ns-3's"},
          {"scenario=residential ns3::WifiMacQueue::MaxDelay=1s",
           "cannot honour ns3::WifiMacQueue::MaxDelay"},
          {"scenario=residential link=statistical[NoiseVariance=1]", "has no NoiseVariance"},
          {"scenario=residential policy=claim", "counts its turns"},
          {"scenario=wifi[ChannelWidth=40] link=statistical", "use --link=packet"}})
    {
        const std::string words = flags;
        EXPECT_REFUSED(RunOneTrial(words), refusal);
        Config::Reset();
    }
}

ENE_TEST(ALongRunOnThePacketLinkSaysSoBeforeItStarts)
{
    StudyOptions options;
    options.scenario = "residential[Columns=2]";
    options.slots = 1e6;
    for (const std::string link : WIFI_LINKS)
    {
        options.link = link;
        std::ostringstream report;
        StudyPlan::Make(options, report);
        EXPECT_EQ(Count(report.str(), "days of processor time"), link == "packet" ? 1 : 0);
    }
}
