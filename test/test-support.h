// SPDX-License-Identifier: GPL-2.0-only

#ifndef TEST_SUPPORT_H
#define TEST_SUPPORT_H

#include "ene-warning.h"

#include "ns3/core-module.h"
#include "ns3/ene-module.h"
#include "ns3/mobility-module.h"
#include "ns3/network-module.h"

#include <filesystem>
#include <fstream>
#include <sys/wait.h>
#include <unistd.h>

/// The file's suite. A unity build defines ENE_FILE anew for each file that it joins.
#define ENE_THIS_SUITE ENE_JOIN(g_suite, ENE_FILE)
#define ENE_JOIN(a, b) ENE_JOIN_EXPANDED(a, b)
#define ENE_JOIN_EXPANDED(a, b) a##b

/// Declares the file's suite, before its first ENE_TEST.
#define ENE_SUITE(name) static ns3::ene::test::Suite ENE_THIS_SUITE(name)

/// Defines a test case of the file's suite; the body follows.
#define ENE_TEST(Name)                                                                             \
    namespace                                                                                      \
    {                                                                                              \
    struct Name : ns3::ene::test::Case                                                             \
    {                                                                                              \
        Name()                                                                                     \
            : Case(#Name)                                                                          \
        {                                                                                          \
        }                                                                                          \
        void DoRun() override;                                                                     \
    };                                                                                             \
    [[maybe_unused]] const bool g_added##Name = ENE_THIS_SUITE.Add(new (Name));                    \
    }                                                                                              \
    void Name::DoRun()

#define EXPECT(condition) NS_TEST_EXPECT_MSG_EQ(static_cast<bool>(condition), true, "")

/// ns-3's own macros evaluate their arguments twice on failure, and let a NaN pass as near.
#define EXPECT_RELATION(actual, expected, holds)                                                   \
    do                                                                                             \
    {                                                                                              \
        const auto got = (actual);                                                                 \
        const auto want = (expected);                                                              \
        NS_TEST_EXPECT_MSG_EQ((holds),                                                             \
                              true,                                                                \
                              #actual " is " << std::setprecision(12) << got << "; compare "       \
                                             << want);                                             \
    } while (false)

#define EXPECT_EQ(actual, expected) EXPECT_RELATION(actual, expected, got == decltype(got)(want))
#define EXPECT_GE(actual, least) EXPECT_RELATION(actual, least, double(got) >= double(want))
#define EXPECT_LE(actual, most) EXPECT_RELATION(actual, most, double(got) <= double(want))
#define EXPECT_NEAR(actual, expected, tolerance)                                                   \
    EXPECT_RELATION(actual, expected, std::abs(double(got) - double(want)) <= (tolerance))
#define EXPECT_HAS(text, part)                                                                     \
    EXPECT_RELATION(std::string(text), std::string(part), got.find(want) != std::string::npos)
/// The expression throws an Error whose message has @p part in it.
#define EXPECT_REFUSED(expression, part)                                                           \
    EXPECT_HAS(ns3::ene::test::GetRefusal([&] { expression; }), part)

namespace ns3::ene::test
{

using Rows = std::vector<std::vector<double>>;

inline std::string
GetRefusal(const std::function<void()>& action)
{
    try
    {
        action();
    }
    catch (const Error& error)
    {
        return error.what();
    }
    return "(not refused)";
}

inline std::string
ReadText(const std::string& path)
{
    std::ifstream file(path, std::ios::binary);
    Require(file.good(), "there is no ", path);
    std::ostringstream text;
    text << file.rdbuf();
    return text.str();
}

class Suite : public TestSuite
{
  public:
    explicit Suite(const std::string& name)
        : TestSuite(name)
    {
    }

    bool Add(TestCase* testCase)
    {
        AddTestCase(testCase);
        return true;
    }
};

/// A case with a folder of its own, which leaves the simulator and the defaults as it found them.
class Case : public TestCase
{
  protected:
    using TestCase::TestCase;

    std::string GetPath(const std::string& name) const
    {
        return m_folder + "/" + name;
    }

    /// @return the warnings since the last call, a line each. They may then be given again.
    std::string TakeWarnings()
    {
        SetWarningSink([this](const std::string& text) { m_warnings += text + "\n"; });
        return std::exchange(m_warnings, "");
    }

    /// An Error that leaves Simulator::Run ends the simulation for good, so this runs it in a
    /// child.
    std::string GetRefusalOfRun() const
    {
        const pid_t child = fork();
        if (child == 0)
        {
            Simulator::Stop(Seconds(1));
            WriteFileAtomically(GetPath("refusal"), GetRefusal(&Simulator::Run));
            _exit(0);
        }
        int status = -1;
        waitpid(child, &status, 0);
        Require(status == 0, "the run has crashed, with the status ", status);
        return ReadText(GetPath("refusal"));
    }

  private:
    void DoSetup() override
    {
        m_folder = std::filesystem::temp_directory_path() / "ene-test-XXXXXX";
        Require(mkdtemp(m_folder.data()) != nullptr, "cannot create ", m_folder);
        RngSeedManager::SetRun(1);
        TakeWarnings();
    }

    void DoTeardown() override
    {
        Simulator::Destroy();
        Config::Reset();
        SetWarningSink(nullptr);
        std::filesystem::remove_all(m_folder);
    }

    std::string m_folder;
    std::string m_warnings;
};

inline size_t
Count(const std::string& text, const std::string& part)
{
    size_t count = 0;
    for (size_t at = text.find(part); at != std::string::npos; at = text.find(part, at + 1))
    {
        ++count;
    }
    return count;
}

inline Ptr<UniformRandomVariable>
MakeRandom(int64_t stream = 9000)
{
    const auto random = CreateObject<UniformRandomVariable>();
    random->SetStream(stream);
    return random;
}

/// @param levels if not 0, values are multiples of 1 / (levels - 1), which makes ties and zeros
inline UtilityMatrix
MakeUniform(uint32_t stations,
            uint32_t channels,
            UniformRandomVariable& random,
            uint32_t levels = 0)
{
    UtilityMatrix utilities(stations, channels);
    for (uint32_t i = 0; i < stations * channels; ++i)
    {
        utilities.Set(i / channels,
                      i % channels,
                      levels > 0 ? PickAny(levels, random) / (levels - 1.0) : random.GetValue());
    }
    return utilities;
}

inline void
ForEachAllocation(const UtilityMatrix& u, const std::function<void(const Allocation&)>& visit)
{
    for (uint32_t code = 0; code < std::pow(u.GetNChannels(), u.GetNStations()); ++code)
    {
        Allocation allocation;
        for (uint32_t rest = code; allocation.size() < u.GetNStations(); rest /= u.GetNChannels())
        {
            allocation.push_back(rest % u.GetNChannels());
        }
        visit(allocation);
    }
}

/// Nodes on the x axis.
inline NodeContainer
MakeNodes(const std::vector<double>& positions)
{
    NodeContainer nodes;
    for (double x : positions)
    {
        const auto node = CreateObject<Node>();
        node->AggregateObject(CreateObject<ConstantVelocityMobilityModel>());
        node->GetObject<MobilityModel>()->SetPosition({x, 0, 0});
        nodes.Add(node);
    }
    return nodes;
}

/// Connects a lambda to a trace source with these argument types.
template <typename... Arguments, typename Sink>
void
Listen(Ptr<Object> source, const std::string& name, Sink sink)
{
    Require(source->TraceConnectWithoutContext(name, Callback<void, Arguments...>(sink)),
            "no trace source ",
            name);
}

/// Plays the holds it is given, and then idles.
class ScriptedPolicy : public AccessPolicy
{
  public:
    explicit ScriptedPolicy(std::vector<Hold> holds)
        : m_holds(std::move(holds))
    {
    }

    void Reset(uint64_t /* slot */) override
    {
        m_next = 0;
    }

    Hold Decide(uint64_t /* slot */) override
    {
        return m_next < m_holds.size() ? m_holds[m_next++] : Hold{NO_CHANNEL, FOREVER};
    }

    void Observe(const Hold& /* hold */, double meanReward) override
    {
        rewards.push_back(meanReward);
    }

    std::vector<double> rewards;

  private:
    std::vector<Hold> m_holds;
    size_t m_next{0};
};

/// Stays until it has had its turn, and then moves to the next channel.
class HoppingPolicy : public AccessPolicy
{
  public:
    static TypeId GetTypeId()
    {
        static TypeId tid = TypeId("EneTestHoppingPolicy")
                                .SetParent<AccessPolicy>()
                                .AddConstructor<HoppingPolicy>();
        return tid;
    }

    void Reset(uint64_t /* slot */) override
    {
    }

    Hold Decide(uint64_t /* slot */) override
    {
        return {m_channel, 1};
    }

    void Observe(const Hold& /* hold */, double meanReward) override
    {
        m_channel = (m_channel + (meanReward > 0)) % GetNChannels();
    }

  private:
    int32_t m_channel{0};
};

/// @return what all stations of the link have earned, per slot
inline double
GetEarnedPerSlot(const Link& link, uint64_t slots)
{
    double sum = 0;
    for (uint32_t n = 0; n < link.GetNStations(); ++n)
    {
        sum += link.GetEarned(n);
    }
    return sum / slots;
}

/// A network under test.
struct Network
{
    enum Kind
    {
        STATISTICAL,
        TABLE
    };

    Network(Kind kind, const UtilityMatrix& utilities)
        : stations(utilities.GetNStations())
    {
        if (kind == TABLE)
        {
            devices = helper.InstallDevices(CreateObject<Node>(), stations, utilities);
        }
        else
        {
            helper.InstallStatisticalLink(stations, utilities);
        }
        helper.AssignStreams(0);
    }

    Network(Kind kind, const Rows& rows)
        : Network(kind, UtilityMatrix(rows))
    {
    }

    /// Stations at these distances, by default with log-distance loss and no shadowing.
    explicit Network(const std::vector<double>& distances,
                     const std::vector<ChannelBand>& bands = {{5180e6, 20e6}, {5200e6, 20e6}},
                     Ptr<SpectrumChannel> spectrum = nullptr)
        : stations(MakeNodes(distances))
    {
        helper.SetSpectrumChannel(spectrum);
        Config::SetDefault("ns3::ene::ShadowingModel::Sigma", DoubleValue(0));
        helper.SetChannelBands(bands);
        devices = helper.InstallDevices(MakeNodes({0}).Get(0), stations);
        helper.AssignStreams(0);
    }

    Ptr<TdmaLink> GetTdma() const
    {
        return DynamicCast<TdmaLink>(helper.GetLink());
    }

    Ptr<ScriptedPolicy> Script(uint32_t station, std::vector<Hold> holds) const
    {
        const auto policy = CreateObject<ScriptedPolicy>(std::move(holds));
        stations.Get(station)->AddApplication(
            CreateObjectWithAttributes<ChannelAccessApplication>("Policy", PointerValue(policy)));
        return policy;
    }

    /// Installs the helper's policy on all stations.
    void Install()
    {
        applications = helper.Install(stations);
        helper.AssignStreams(0);
    }

    Ptr<ChannelAccessApplication> GetApplication(uint32_t station) const
    {
        return DynamicCast<ChannelAccessApplication>(applications.Get(station));
    }

    /// Schedules an action for the start of a slot.
    void At(uint64_t slot, const std::function<void()>& action) const
    {
        Simulator::Schedule(helper.GetLink()->GetClock().GetTime(slot) - Simulator::Now(), action);
    }

    void Run(uint64_t slots)
    {
        helper.StopAfter(slots);
        Simulator::Run();
    }

    /// Runs to the end, and destroys the simulation.
    Ptr<Judge> RunJudged(uint64_t slots, uint32_t points = 10)
    {
        helper.StopAfter(slots);
        const Ptr<Judge> judge = helper.EnableJudge(points);
        Simulator::Run();
        Simulator::Destroy();
        return judge;
    }

    EneHelper helper;
    NodeContainer stations;
    NetDeviceContainer devices;
    ApplicationContainer applications;
};

} // namespace ns3::ene::test

#endif // TEST_SUPPORT_H
