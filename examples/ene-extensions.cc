// SPDX-License-Identifier: GPL-2.0-only

/// @file
/// A study with a link, a setting, a figure and a diagnostic of its own. Try:
///
///     ene-extensions --link=aloha --sweep=sendProbability=0.2,0.5,0.8

#include "ns3/ene-module.h"

#include <algorithm>
#include <iostream>

using namespace ns3;

/// A setting: the flag --sendProbability.
static const ene::Setting g_sendProbability("sendProbability",
                                            "How often an Aloha station sends",
                                            0.5);

/// A link: slotted Aloha, where a station earns its utility in a slot in which only it sends.
class AlohaLink : public ene::Link
{
  public:
    static TypeId GetTypeId()
    {
        static TypeId tid = ene::AddToCatalogue(
            "aloha",
            "Stations send at random, and their frames may collide",
            TypeId("AlohaLink").SetParent<ene::Link>().AddConstructor<AlohaLink>());
        return tid;
    }

    void SetUtilities(const ene::UtilityMatrix& utilities) override
    {
        Settle();
        ene::Link::SetUtilities(utilities);
    }

    double GetEarned(uint32_t station) const override
    {
        return m_earned[station] + GetRate(station) * (GetSettledSlots() - m_since);
    }

    double Measure(uint32_t station, uint64_t slots) override
    {
        const double before = m_measured[station];
        m_measured[station] = GetEarned(station);
        return (m_measured[station] - before) / slots;
    }

  private:
    ene::LinkTraits DeclareTraits() const override
    {
        ene::LinkTraits traits;
        traits.sharesFollowUtilities = false; // so a study simulates the fixed allocations
        return traits;
    }

    void Retune(uint32_t /* station */, int32_t from, int32_t to) override
    {
        Settle();
        --m_loads[from];
        ++m_loads[to];
    }

    /// @return the station's expected reward in a slot
    double GetRate(uint32_t station) const
    {
        const int32_t channel = GetState(station).channel;
        if (channel == ene::NO_CHANNEL)
        {
            return 0;
        }
        const double alone = m_probability * std::pow(1 - m_probability, m_loads.at(channel) - 1);
        return alone * GetUtilities().Get(station, channel);
    }

    /// Books what was earned so far. Call it before the rates change.
    void Settle()
    {
        m_earned.resize(GetNStations());
        m_measured.resize(GetNStations());
        for (uint32_t station = 0; station < GetNStations(); ++station)
        {
            m_earned[station] = GetEarned(station);
        }
        m_since = GetSettledSlots();
    }

    double m_probability{g_sendProbability.Get()};
    std::map<int32_t, int> m_loads;
    std::vector<double> m_earned;   //!< Up to the slot m_since
    std::vector<double> m_measured; //!< Up to each station's last Measure
    uint64_t m_since{0};
};

NS_OBJECT_ENSURE_REGISTERED(AlohaLink);

/// A figure: the reward of the worst-off station.
class LeastShare : public ene::Figure
{
    double Compute(const ene::Figures& /* judged */,
                   const ene::Measurement& measured) const override
    {
        return *std::min_element(measured.shares.begin(), measured.shares.end());
    }
};

static const ene::AddFigure<LeastShare> g_leastShare("share_least",
                                                     "reward a slot",
                                                     "The reward of the worst-off station.");

/// A diagnostic: the slot in which each station that runs UCB last changed its channel.
class LastMoves : public ene::Diagnostic
{
    std::vector<ene::ColumnInfo> GetColumns() const override
    {
        return {{"network"}, {"station"}, {"last_move"}};
    }

    void Begin(const Scene& scene) override
    {
        for (const Watched& watched : scene.stations)
        {
            const auto onState =
                [this, watched, row = m_rows.size()](uint64_t slot,
                                                     uint32_t station,
                                                     const ene::StationState& state) {
                    if (station == watched.station && state.active)
                    {
                        m_rows[row].back() = slot;
                    }
                };
            scene.links[watched.network]->TraceConnectWithoutContext(
                "State",
                Callback<void, uint64_t, uint32_t, const ene::StationState&>(onState));
            m_rows.push_back({watched.network, watched.station, 0});
        }
    }

    std::vector<std::vector<ene::CsvCell>> Finish() override
    {
        return m_rows;
    }

    std::vector<std::vector<ene::CsvCell>> m_rows;
};

static const ene::AddDiagnostic<LastMoves> g_lastMoves("moves", ene::UcbPolicy::GetTypeId());

static void
Run(int argc, char** argv)
{
    ene::StudyOptions options;
    options.policy = "ucb,random";
    options.link = "aloha";
    options.slots = 10000;
    ene::Flags flags("ene-extensions",
                     "A study with a link, a setting, a figure and a diagnostic of its own.");
    options.AddTo(flags);
    flags.Parse(argc, argv);
    ene::RunStudy(options, std::cout);
}

int
main(int argc, char** argv)
{
    return ene::RunProgram(&Run, argc, argv);
}
