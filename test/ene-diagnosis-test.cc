// SPDX-License-Identifier: GPL-2.0-only

#include "ene-diagnosis.h"
#include "test-epochs.h"

#include <set>

using namespace ns3;
using namespace ns3::ene;
using namespace ns3::ene::test;

ENE_SUITE("ene-diagnosis");

ENE_TEST(CasesBuiltToFailGetTheirCauseAndTheAdviceHelps)
{
    struct Case
    {
        const char* cause;
        const char* faulty;  //!< The attribute that breaks it
        const char* advised; //!< In its place, as the report advises
        double noise;
        Rows rows;
    };

    // Stations that do not settle vote for their own best channels. That is a failure only where
    // those are the same.
    const Rows alike(4, {1, 0.24});
    const Rows unlike{{1, 0.1}, {0.9, 0.1}, {0.8, 0.1}, {0.1, 1}};
    for (const Case& c :
         {Case{"census", "KnownStations=1", "KnownStations=4", 0, unlike},
          {"loads",
           "KnownStations=4|BlockLengthScale=2",
           "KnownStations=4|BlockLengthScale=2|Loads=counted",
           0.1,
           alike},
          {"unsettled", "KnownStations=4|Epsilon=0.02", "KnownStations=4|Epsilon=0.14", 0, alike},
          {"restless",
           "KnownStations=4|BlockCountScale=4000|C=2",
           "KnownStations=4|BlockCountScale=4000|C=8",
           0,
           alike},
          {"stuck",
           "KnownStations=4|Epsilon=0.6|C=30",
           "KnownStations=4|Epsilon=0.2|C=30|BlockCountScale=4000",
           0,
           unlike}})
    {
        StudyOptions options = MakeEpochOptions(GetPath("study"), "", c.rows);
        options.policy = std::string("ene[") + c.faulty + "],ene[" + c.advised + "]";
        options.noiseVariance = c.noise;
        options.slots = 124000;
        options.trials = 60;
        std::map<std::string, int> causes;
        double efficiencies[2] = {};
        for (const CsvRow& row : RunForEpochs(options))
        {
            const bool advised = row.at("policy").find(c.advised) != std::string::npos;
            if (row.at("epoch") == "1")
            {
                causes[row.at("failure")] += !advised;
                efficiencies[advised] += GetNumber(row, "efficiency") / options.trials;
            }
        }
        const int failed = options.trials - causes["none"];
        NS_TEST_EXPECT_MSG_GT(failed, 15, c.cause);
        NS_TEST_EXPECT_MSG_GT(causes[c.cause], 0.9 * failed, c.cause);
        NS_TEST_EXPECT_MSG_GT(efficiencies[1], efficiencies[0] + 0.02, c.cause);
    }
}

ENE_TEST(CensusThatDidNoHarmIsNotBlamed)
{
    // Without noise, four times the true number scales utilities and loads alike.
    StudyOptions options = MakeEpochOptions(GetPath("study"),
                                            "ene[KnownStations=4|Epsilon=0.3],"
                                            "ene[KnownStations=16|Epsilon=0.3]",
                                            {{1, 0.1}, {0.9, 0.1}, {0.8, 0.1}, {0.1, 1}});
    options.slots = 55000;
    options.trials = 5;
    std::map<std::string, std::set<std::string>> outcomes;
    for (const CsvRow& row : RunForEpochs(options))
    {
        outcomes[row.at("trial")].insert(row.at("votes") + ": " + row.at("failure"));
    }
    EXPECT_EQ(outcomes.size(), 5);
    for (const auto& [trial, different] : outcomes)
    {
        EXPECT_EQ(different.size(), 1);
    }
}

ENE_TEST(ExplanationSaysWhenSettlingMayNotPay)
{
    EpochResult epoch;
    epoch.epoch = 3;
    epoch.exploitationSlot = 9000;
    epoch.blocks = 100;
    epoch.stations = 2;
    epoch.stationsEstimates = {2, 2};
    epoch.censusRight = 1;
    epoch.loadsMisjudged = 0;
    epoch.allContent = 0.1;
    epoch.efficiency = 0.8;
    epoch.failure = FindFailure(epoch);
    const auto policy = CreateObjectWithAttributes<EnePolicy>("Epsilon",
                                                              DoubleValue(0.04),
                                                              "Alpha",
                                                              DoubleValue(0.75));
    const Diagnostic::Explanation explanation = ExplainEpochs({epoch}, *policy, 20000, 0.5);
    EXPECT_HAS(explanation.text, "epoch 3, 2 of 2 stations");
    EXPECT_EQ(explanation.advice.value().policy, "ene[Alpha=0.75|Epsilon=0.2]");
    EXPECT_EQ(Count(explanation.text, "may not raise"), 1);
    EXPECT_EQ(Count(ExplainEpochs({epoch}, *policy, 20000, 0.86).text, "may not raise"), 0);
}
