// SPDX-License-Identifier: GPL-2.0-only

#include "ene-animation.h"

#include "ene-diagnostic-registry.h"
#include "ene-plot.h"
#include "ene-text.h"
#include "ene-timeline.h"

#include "ns3/animation-interface.h"
#include "ns3/ene-output.h"
#include "ns3/log.h"
#include "ns3/mobility-model.h"
#include "ns3/simulator.h"

#include <algorithm>
#include <iostream>
#include <utility>

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneAnimation");

namespace
{

/**
 * The AnimationInterface of ns-3.42 and 3.43 looks for LR-WPAN devices by a deprecated name, and
 * warns of that six times for each device. Users can do nothing about it, so those lines are
 * dropped.
 */
std::unique_ptr<AnimationInterface>
OpenWithoutDeprecationWarnings(const std::string& file)
{
    std::stringstream messages;
    std::streambuf* const usual = std::cerr.rdbuf(messages.rdbuf());
    auto netAnim = std::make_unique<AnimationInterface>(file);
    std::cerr.rdbuf(usual);
    for (std::string line; std::getline(messages, line);)
    {
        if (!StartsWith(line, "Deprecation warning for name"))
        {
            std::cerr << line << "\n";
        }
    }
    return netAnim;
}

} // namespace

class Animation::Painter : public SimpleRefCount<Painter>
{
  public:
    explicit Painter(Ptr<Link> link)
        : m_link(link),
          m_stations(link->GetNStations())
    {
        for (uint32_t n = 0; n < m_stations.size(); ++n)
        {
            Require(link->GetStationNode(n)->GetObject<MobilityModel>() != nullptr,
                    "station ",
                    n,
                    " has no mobility model to draw it at: give it a position with "
                    "MobilityHelper::Install");
        }
        constexpr uint64_t SAMPLES_OF_ALL_STATIONS = 30000; // which bounds the size of the file
        m_samples = std::clamp<uint64_t>(SAMPLES_OF_ALL_STATIONS / m_stations.size(), 10, 1000);
    }

    void Open(const std::string& file)
    {
        WriteFileAtomically(file, ""); // AnimationInterface aborts on a path that it cannot write
        m_own = OpenWithoutDeprecationWarnings(file);
        m_own->SetMaxPktsPerTraceFile(UINT64_MAX); // at this limit it would stop the colours too
        // It would draw every frame of the radios that it knows, such as Wi-Fi's.
        if (!m_link->GetTraits().hasUtilities)
        {
            m_own->SkipPacketTracing();
        }
        Begin(*m_own);
    }

    void Begin(AnimationInterface& netAnim)
    {
        m_netAnim = &netAnim;
        m_counter =
            netAnim.AddNodeCounter(HasUnit() ? "Throughput (Mb/s)" : "Throughput (best alone = 1)",
                                   AnimationInterface::DOUBLE_COUNTER);
        if (const Ptr<Node> gateway = m_link->GetGateway())
        {
            netAnim.UpdateNodeColor(gateway, 0, 0, 0);
            netAnim.UpdateNodeDescription(gateway, "gateway");
        }
        for (uint32_t n = 0; n < m_link->GetNStations(); ++n)
        {
            // NetAnim would show their node ids, which look like station numbers.
            const NodeContainer followers = m_link->GetFollowers(n);
            for (auto node = followers.Begin(); node != followers.End(); ++node)
            {
                netAnim.UpdateNodeDescription(*node,
                                              "with " + MakePrintable(m_link->GetStationLabel(n)));
            }
        }
        Paint();
        Timeline::Get().WhenBegun([this] { Start(); });
        Simulator::ScheduleDestroy(&Painter::Close, Ptr<Painter>(this));
    }

    AnimationInterface& GetInterface() const
    {
        return *m_netAnim;
    }

    void DrawFrames(uint64_t firstSlot, uint64_t slots)
    {
        const SlotClock& clock = m_link->GetClock();
        const uint64_t horizon = clock.GetHorizon();
        Require(firstSlot < horizon && slots > 0,
                "the frames to draw must lie within the ",
                horizon,
                " slots of the run");
        const uint64_t end = firstSlot + std::min(slots, horizon - firstSlot);
        NS_LOG_INFO("draws the frames from slot " << firstSlot << " to " << end);
        m_link->DrawFrames(clock.GetTime(firstSlot),
                           end < FOREVER ? clock.GetTime(end) : Time::Max());
        Timeline::Get().WhenBegun([this, firstSlot, end] {
            constexpr uint64_t MOST_FOLLOWED = 10000;
            ScheduleAt(firstSlot, &Painter::Follow, std::min(end, firstSlot + MOST_FOLLOWED));
        });
    }

    void ShowInterferer(Ptr<Node> node, const std::string& name, std::function<bool()> isOn)
    {
        m_interferers.push_back({node, name, std::move(isOn), {}});
        Paint();
    }

  private:
    struct Interferer
    {
        Ptr<Node> node;
        std::string name;
        std::function<bool()> isOn;
        std::optional<bool> shown;
    };

    struct Station
    {
        std::string description;
        double earned{0};
        std::vector<std::shared_ptr<StationBadges>> badges{}; //!< From its policy's diagnostics
    };

    /// Lets the policies' diagnostics add to what is shown of the stations.
    void MakeBadges()
    {
        const auto repaint = [this](bool milestone) {
            if (milestone)
            {
                m_changesLeft = m_samples / 5;
            }
            PaintSoon();
        };
        for (const auto& [table, kind] : GetDiagnostics())
        {
            const Diagnostic::Scene scene = kind.FindScene({m_link});
            if (scene.stations.empty())
            {
                continue;
            }
            Diagnostic& diagnostic = *m_diagnostics.emplace_back(kind.create());
            const std::shared_ptr<StationBadges> badges = diagnostic.MakeBadges(scene, repaint);
            for (const Diagnostic::Watched& watched : scene.stations)
            {
                if (badges)
                {
                    m_stations[watched.station].badges.push_back(badges);
                }
            }
        }
    }

    /// @return what a station's label says of its channel
    std::string DescribeChannel(const StationState& state) const
    {
        if (state.channel != NO_CHANNEL)
        {
            return m_link->GetActionLabel(state.channel);
        }
        if (state.retuningTo != NO_CHANNEL)
        {
            return "retuning";
        }
        return state.active ? "idle" : "off";
    }

    /// @return a station's colour, as 0xRRGGBB
    uint32_t GetColour(const StationState& state, bool pale) const
    {
        constexpr uint32_t GREY = 0xbbbbbb;
        constexpr uint32_t WHITE = 0xffffff;
        uint32_t colour = state.active ? GREY : WHITE;
        if (state.channel != NO_CHANNEL)
        {
            colour = GetPlotColour(m_link->GetAction(state.channel).channel);
        }
        // A pale colour is one part of the colour and three parts of white.
        return pale ? (colour >> 2 & 0x3f3f3f) + 0xc0c0c0 : colour;
    }

    void PaintStation(uint32_t n)
    {
        const StationState& state = m_link->GetState(n);
        std::string phase = state.phase != Phase::NONE ? GetName(state.phase) : "";
        std::string remarks;
        bool pale = false;
        for (const auto& badges : m_stations[n].badges)
        {
            const StationBadges::Badge badge = badges->GetBadge(n, state);
            phase = badge.phase.empty() ? phase : badge.phase;
            AddToList(remarks, ", ", badge.remark);
            pale |= badge.pale;
        }
        const std::string text = m_link->GetStationLabel(n) + ": " +
                                 JoinList({DescribeChannel(state), phase, remarks}, ", ");
        if (text == m_stations[n].description)
        {
            return;
        }
        const uint32_t colour = GetColour(state, pale);
        const NodeContainer nodes(m_link->GetStationNode(n), m_link->GetFollowers(n));
        for (auto node = nodes.Begin(); node != nodes.End(); ++node)
        {
            m_netAnim->UpdateNodeColor(*node, colour >> 16, (colour >> 8) & 0xff, colour & 0xff);
        }
        m_netAnim->UpdateNodeDescription(m_link->GetStationNode(n), MakePrintable(text));
        m_stations[n].description = text;
    }

    /// Paints once all stations have dealt with this boundary, unless that has happened too often.
    void PaintSoon()
    {
        if (m_changesLeft > 0 && m_paintedAt != Simulator::Now())
        {
            m_paintedAt = Simulator::Now();
            --m_changesLeft;
            Simulator::Schedule(TimeStep(1), &Painter::Paint, this);
        }
    }

    bool HasUnit() const
    {
        return !std::isnan(m_link->GetTraits().bestThroughput);
    }

    void Start()
    {
        m_horizon = m_link->GetClock().GetHorizon();
        if (m_own && m_horizon != FOREVER)
        {
            const Time end = m_link->GetClock().GetTime(m_horizon);
            m_own->SetStopTime(end);
            m_own->SetMobilityPollInterval(
                Max(Seconds(0.25), end / static_cast<int64_t>(m_samples)));
        }
        MakeBadges();
        ScheduleAt(0, &Painter::Sample, 0);
    }

    /// Just after the slot's boundary event.
    void ScheduleAt(uint64_t slot, void (Painter::*action)(uint64_t), uint64_t argument)
    {
        const Time at = m_link->GetClock().GetTime(slot) + TimeStep(2);
        Simulator::Schedule(Max(at - Simulator::Now(), Time(0)), action, this, argument);
    }

    void Paint()
    {
        for (Interferer& interferer : m_interferers)
        {
            const bool on = interferer.isOn();
            if (interferer.shown != on)
            {
                interferer.shown = on;
                m_netAnim->UpdateNodeColor(interferer.node, 0xff, on ? 0 : 0xff, on ? 0 : 0xff);
                m_netAnim->UpdateNodeDescription(interferer.node,
                                                 MakePrintable(interferer.name) +
                                                     (on ? ": on" : ": off"));
            }
        }
        for (uint32_t n = 0; n < m_stations.size(); ++n)
        {
            PaintStation(n);
        }
    }

    void Sample(uint64_t slot)
    {
        Paint();
        const double unit = HasUnit() ? m_link->GetTraits().bestThroughput / 1e6 : 1;
        for (uint32_t n = 0; slot > m_sampled && n < m_stations.size(); ++n)
        {
            const double earned = m_link->GetEarned(n);
            m_netAnim->UpdateNodeCounter(m_counter,
                                         m_link->GetStationNode(n)->GetId(),
                                         unit * (earned - m_stations[n].earned) /
                                             (slot - m_sampled));
            m_stations[n].earned = earned;
        }
        m_sampled = slot;
        const bool goesOn = m_horizon != FOREVER ? slot + 1 < m_horizon : !Simulator::IsFinished();
        if (goesOn)
        {
            // Without a horizon the steps grow with the run, and its tenfold costs as many again.
            const uint64_t step = m_horizon != FOREVER
                                      ? (m_horizon + m_samples - 1) / m_samples
                                      : std::max<uint64_t>(25, 5 * slot / m_samples);
            const uint64_t next = std::min(slot + step, m_horizon - 1);
            ScheduleAt(next, &Painter::Sample, next);
        }
    }

    void Follow(uint64_t end)
    {
        Paint();
        if (const uint64_t next = m_link->GetClock().GetNextSlot(); next < end)
        {
            ScheduleAt(next, &Painter::Follow, end);
        }
    }

    void Close()
    {
        m_own.reset();
    }

    Ptr<Link> m_link;
    uint64_t m_horizon{FOREVER};
    std::vector<std::unique_ptr<Diagnostic>> m_diagnostics; //!< Their badges may refer to them
    std::vector<Station> m_stations;
    std::vector<Interferer> m_interferers;
    std::unique_ptr<AnimationInterface> m_own;
    AnimationInterface* m_netAnim{nullptr};
    uint32_t m_counter{0};
    uint64_t m_samples{0};
    uint64_t m_sampled{0};
    uint64_t m_changesLeft{0}; //!< How many more changes are painted one by one, until a milestone
    Time m_paintedAt{-1};      //!< The boundary for which that was last done
};

Animation::Animation(Ptr<Link> link, const std::string& file)
    : m_painter(Create<Painter>(link))
{
    m_painter->Open(file);
}

Animation::Animation(Ptr<Link> link, AnimationInterface& netAnim)
    : m_painter(Create<Painter>(link))
{
    m_painter->Begin(netAnim);
}

Animation::~Animation() = default;

AnimationInterface&
Animation::GetInterface() const
{
    return m_painter->GetInterface();
}

void
Animation::ShowInterferer(Ptr<Node> node, const std::string& name, std::function<bool()> isOn)
{
    m_painter->ShowInterferer(node, name, std::move(isOn));
}

void
Animation::DrawFrames(uint64_t firstSlot, uint64_t slots)
{
    m_painter->DrawFrames(firstSlot, slots);
}

} // namespace ns3::ene
