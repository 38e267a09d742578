// SPDX-License-Identifier: GPL-2.0-only

#include "ene-study-plan.h"
#include "test-support.h"

using namespace ns3;
using namespace ns3::ene;
using namespace ns3::ene::test;

ENE_SUITE("ene-catalogue");

namespace
{

/// Describes itself, and asks a study for a hold as long as its bound on the stations.
class PatientPolicy : public RandomPolicy
{
  public:
    static TypeId GetTypeId()
    {
        static TypeId tid = AddToCatalogue("patient",
                                           "Waits for everyone",
                                           TypeId("EneTestPatientPolicy")
                                               .SetParent<RandomPolicy>()
                                               .AddConstructor<PatientPolicy>());
        return tid;
    }

    void PrepareStudy(PolicySetup& setup) const override
    {
        setup.suggested["HoldSlots"] = std::to_string(setup.bound);
    }
};

std::string
GetHoldSlots(const std::string& policy)
{
    StudyOptions options;
    options.policy = policy;
    options.stations = 5;
    std::ostringstream report;
    return StudyPlan::Make(options, report).GetParameters().at(policy + "/HoldSlots");
}

} // namespace

ENE_TEST(UsersPolicyIsListedFoundAndAsked)
{
    const TypeId type = PatientPolicy::GetTypeId();
    EXPECT(FindPolicy("patient") == type && FindPolicy(type.GetName()) == type);
    EXPECT_HAS(ListCatalogue(AccessPolicy::GetTypeId()),
               "    patient         Waits for everyone\n");
    EXPECT_REFUSED(FindPolicy("ns3::ene::SlotwisePolicy"), "patient, q-learning");
    EXPECT_EQ(GetHoldSlots("patient"), "10");
    EXPECT_EQ(GetHoldSlots("patient[HoldSlots=3]"), "3");
    Config::SetDefault("ns3::ene::SlotwisePolicy::HoldSlots", UintegerValue(4));
    EXPECT_EQ(GetHoldSlots("patient"), "4");
}

ENE_TEST(TwoOfOneNameAreNeverMixedUp)
{
    for (const char* name : {"EneTestFirstTwin", "EneTestSecondTwin"})
    {
        AddToCatalogue("twin",
                       "",
                       TypeId(name).SetParent<RandomPolicy>().AddConstructor<RandomPolicy>());
    }
    EXPECT_REFUSED(FindPolicy("twin"), "is the short name of both");
    EXPECT_EQ(FindPolicy("EneTestSecondTwin").GetName(), "EneTestSecondTwin");
}

ENE_TEST(ProgramKeepsANameThatALaterReleaseHasToo)
{
    const TypeId own =
        TypeId("EneTestOwnCfl").SetParent<RandomPolicy>().AddConstructor<RandomPolicy>();
    AddToCatalogue("cfl", "", own);
    EXPECT(FindPolicy("cfl") == own);
    EXPECT_HAS(TakeWarnings(), "the built-in one is ns3::ene::CflPolicy");
    AddToCatalogue("own-cfl", "", own);
    EXPECT_EQ(FindPolicy("cfl").GetName(), "ns3::ene::CflPolicy");
}
