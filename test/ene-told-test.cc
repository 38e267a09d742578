// SPDX-License-Identifier: GPL-2.0-only

#include "test-study.h"

using namespace ns3;
using namespace ns3::ene;
using namespace ns3::ene::test;

ENE_SUITE("ene-told");

namespace
{

/// Declares nothing, but has the study write one of its facts into an attribute.
class PryingPolicy : public RandomPolicy
{
  public:
    static TypeId GetTypeId()
    {
        static TypeId tid = TypeId("EneTestPryingPolicy")
                                .SetParent<RandomPolicy>()
                                .AddConstructor<PryingPolicy>()
                                .AddAttribute("Fact",
                                              "",
                                              StringValue(""),
                                              MakeStringAccessor(&PryingPolicy::m_fact),
                                              MakeStringChecker());
        return tid;
    }

    void PrepareStudy(PolicySetup& setup) const override
    {
        const std::map<std::string, uint64_t> facts{{"N", setup.stations},
                                                    {"bound", setup.bound},
                                                    {"slots", setup.slots},
                                                    {"none", 1}};
        setup.required["HoldSlots"] = std::to_string(facts.at(m_fact));
    }

  private:
    std::string m_fact;
};

} // namespace

ENE_TEST(WhateverAPolicyIsToldStandsBesideItsResults)
{
    PryingPolicy::GetTypeId();
    const std::pair<std::string, std::string> CASES[] = {
        {"policy=ucb", ""},
        {"policy=signalling", "bound=6"},
        {"policy=signalling maxStations=20", "bound=20"},
        {"policy=signalling[MaxStations=9]", "bound=9"},
        {"policy=ene", "bound=16"},
        {"policy=ene preset=paper", "stations bound=16"},
        {"policy=ene[Fit=true|KnownStations=3]", "stations horizon"},
        {"policy=nash", "utilities"},
        {"policy=oracle[Channel=1]", ""},
        {"policy=game-of-thrones[CPerStation=1.2] sharing=collision", "collisions stations"},
        {"policy=EneTestPryingPolicy[Fact=none]", ""},
        {"policy=EneTestPryingPolicy[Fact=N]", "stations"},
        {"policy=EneTestPryingPolicy[Fact=bound]", "bound=6"},
        {"policy=EneTestPryingPolicy[Fact=slots]", "horizon"}};
    for (const auto& [flags, senses] : CASES)
    {
        const std::string report =
            RunWithFlags(GetPath("a"), "scenario=uniform stations=3 " + flags);
        EXPECT_EQ(ParseCsv(ReadText(GetPath("a/summary.csv"))).at(0).at("senses"), senses);
        EXPECT_EQ(Count(report, " (told "), senses.empty() ? 0 : 1);
    }
    EXPECT_EQ(Senses::FromNames("stations bound=6").GetLabel(), " (told N, N <= 6)");
    EXPECT_REFUSED(Senses::FromNames("bound=6x"), "cannot sense");
}
