// SPDX-License-Identifier: GPL-2.0-only

#include "test-study.h"

using namespace ns3;
using namespace ns3::ene;
using namespace ns3::ene::test;

ENE_SUITE("ene-arena");

namespace
{

/// Stands in for a user's policy.
class LastChannelPolicy : public AccessPolicy
{
  public:
    static TypeId GetTypeId()
    {
        static TypeId tid = TypeId("EneTestLastChannelPolicy")
                                .SetParent<AccessPolicy>()
                                .AddConstructor<LastChannelPolicy>();
        return tid;
    }

    void Reset(uint64_t /* slot */) override
    {
    }

    Hold Decide(uint64_t /* slot */) override
    {
        return {static_cast<int32_t>(GetNChannels() - 1), FOREVER};
    }

    void Observe(const Hold& /* hold */, double /* meanReward */) override
    {
    }
};

} // namespace

ENE_TEST(ArenaIsItsStudiesSideBySide)
{
    ArenaOptions options;
    options.policy = "claim," + LastChannelPolicy::GetTypeId().GetName();
    options.slots = "300";
    options.trials = 1;
    options.out = GetPath("arena");
    std::ostringstream report;
    RunArena(options, report);
    EXPECT_HAS(report.str(), "claim (counts turns)");
    const std::string csv = ReadText(GetPath("arena/arena.csv"));
    const auto rows = ParseCsv(csv);
    EXPECT_EQ(rows.size(), 7 * 4 + 3); // claim does not suit the world with collisions

    StudyOptions study = MakeOptions(GetPath("study"));
    study.policy = *options.policy + ",oracle,oracle[Objective=fair]";
    study.link = "packet";
    study.scenario = "uniform";
    study.stations = 16;
    study.channels = 4;
    study.slots = 300;
    study.trials = 1;
    const auto alone = ParseCsv(RunAndRead(study));
    for (size_t i = 0; i < 4; ++i)
    {
        const CsvRow& row = rows.at(4 + i);
        EXPECT_EQ(row.at("scenario") + row.at("policy"), "uniform" + alone[i].at("policy"));
        EXPECT_EQ(row.at("counts_turns"), i == 0 ? "1" : "0");
        EXPECT_NEAR(GetNumber(row, "welfare_share"),
                    GetNumber(alone[i], "welfare_measured") /
                        GetNumber(alone[2], "welfare_measured"),
                    1e-8);
        EXPECT_NEAR(GetNumber(row, "geomean_share"),
                    GetNumber(alone[i], "geomean_measured") /
                        GetNumber(alone[3], "geomean_measured"),
                    1e-8);
    }
    EXPECT_HAS(ReadText(GetPath("arena/arena.png")), "PNG");
    EXPECT_REFUSED(RunArena(options, report), "--overwrite");
    EXPECT(ReadText(GetPath("arena/arena.csv")) == csv);
}

ENE_TEST(ArenaRefusesBeforeItWrites)
{
    std::ostringstream report;
    ArenaOptions options;
    options.out = GetPath("arena");
    options.policy = "ucb";
    options.slots = "100,1e2";
    EXPECT_REFUSED(RunArena(options, report), "--slots has 100 twice");
    options.slots = "100,many";
    EXPECT_REFUSED(RunArena(options, report), "\"many\" is not a number of slots");
    options.policy = "ucbb";
    EXPECT_REFUSED(RunArena(options, report), "there is no policy \"ucbb\"");
    EXPECT(!std::filesystem::exists(GetPath("arena")));
}

ENE_TEST(ArenaWarnsOfRunsThatAreTooShort)
{
    std::ostringstream report;
    ArenaOptions options;
    options.out = GetPath("arena");
    options.policy = "ene,signalling";
    options.slots = "10";
    options.trials = 1;
    RunArena(options, report);
    const std::string warnings = TakeWarnings();
    EXPECT_HAS(warnings, "in paper-random-10: the run ends before");
    EXPECT_HAS(warnings, "ENE's first epoch");
    // Signalling is told twice the number of stations, which differs between the worlds.
    EXPECT_HAS(report.str(), "ene (told N <= 16)");
    EXPECT_HAS(report.str(), "signalling (told a bound on N)");
}
