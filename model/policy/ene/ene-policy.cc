// SPDX-License-Identifier: GPL-2.0-only

#include "ene-policy.h"

#include "ene-estimator.h"
#include "ene-negotiator.h"
#include "ene-schedule.h"

#include "ns3/boolean.h"
#include "ns3/double.h"
#include "ns3/enum.h"
#include "ns3/log.h"
#include "ns3/uinteger.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <optional>

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EnePolicy");
NS_OBJECT_ENSURE_REGISTERED(EnePolicy);

/// Everything that a restart forgets.
struct EnePolicy::Run
{
    EneSchedule schedule;
    EneEstimator estimator;
    EneEpoch epoch{};
    std::optional<EneNegotiator> negotiator{}; //!< Set once this epoch's estimation is over
    uint64_t tail{0};                          //!< The slot at which the voting blocks begin
    uint64_t blockEnd{0};                      //!< The end of the latest negotiation block
    uint64_t holdStart{0};                     //!< The first slot of the present hold
    int32_t channel{NO_CHANNEL};               //!< The last one that it has used
    uint64_t contentBlocks{0}; //!< The blocks of this negotiation that left it Content
};

TypeId
EnePolicy::GetTypeId()
{
    using LoadsValue = decltype(EnumValue(ESTIMATED)); // a template from ns-3.41 on
    static TypeId tid = AddToCatalogue(
        "ene",
        "Estimate, Negotiate, Exploit, as published",
        TypeId("ns3::ene::EnePolicy")
            .SetParent<AccessPolicy>()
            .SetGroupName("Ene")
            .AddConstructor<EnePolicy>()
            .AddAttribute(
                "Epsilon",
                "A station turns Content with probability Epsilon^(1 - utility). In (0, 1).",
                DoubleValue(0.1),
                MakeDoubleAccessor(&EnePolicy::m_epsilon),
                MakeDoubleChecker<double>())
            .AddAttribute("C",
                          "A Content station explores with probability Epsilon^C. The paper asks "
                          "for at least N.",
                          DoubleValue(8),
                          MakeDoubleAccessor(&EnePolicy::m_c),
                          MakeDoubleChecker<double>())
            .AddAttribute(
                "Alpha",
                "The last fraction of the negotiation blocks that count in the vote. In (0, 1].",
                DoubleValue(1),
                MakeDoubleAccessor(&EnePolicy::m_alpha),
                MakeDoubleChecker<double>())
            .AddAttribute(
                "Delta",
                "Negotiation blocks grow in length and number as g = j^(1 + Delta / 3). In [0, 1].",
                DoubleValue(0),
                MakeDoubleAccessor(&EnePolicy::m_delta),
                MakeDoubleChecker<double>())
            .AddAttribute("EstimationScale",
                          "An estimation block of epoch j has this times j slots.",
                          DoubleValue(1000),
                          MakeDoubleAccessor(&EnePolicy::m_estimationScale),
                          MakeDoubleChecker<double>())
            .AddAttribute("BlockLengthScale",
                          "A negotiation block has this times g slots.",
                          DoubleValue(30),
                          MakeDoubleAccessor(&EnePolicy::m_blockLengthScale),
                          MakeDoubleChecker<double>())
            .AddAttribute("BlockCountScale",
                          "A negotiation phase has this times g blocks.",
                          DoubleValue(400),
                          MakeDoubleAccessor(&EnePolicy::m_blockCountScale),
                          MakeDoubleChecker<double>())
            .AddAttribute("ExploitationScale",
                          "The exploitation phase of epoch j has this times 2^j slots.",
                          DoubleValue(2e4),
                          MakeDoubleAccessor(&EnePolicy::m_exploitationScale),
                          MakeDoubleChecker<double>())
            .AddAttribute("KnownStations",
                          "N, where it is known; 0 estimates it. The census runs either way.",
                          UintegerValue(0),
                          MakeUintegerAccessor(&EnePolicy::m_knownStations),
                          MakeUintegerChecker<uint32_t>(0, MAX_STATIONS))
            .AddAttribute("MaxStations",
                          "The largest estimate of N, also taken when the census gives none.",
                          UintegerValue(16),
                          MakeUintegerAccessor(&EnePolicy::m_maxStations),
                          MakeUintegerChecker<uint32_t>(1, 2 * MAX_STATIONS))
            .AddAttribute("Fit",
                          "Scales the phases so that whole epochs fill the run. Negotiation blocks "
                          "keep their length.",
                          BooleanValue(false),
                          MakeBooleanAccessor(&EnePolicy::m_fit),
                          MakeBooleanChecker())
            .AddAttribute("Loads",
                          "With estimated, a station infers the load of a block from its reward, "
                          "as published. With counted, it divides the slots by its turns.",
                          LoadsValue(ESTIMATED),
                          MakeAccessorHelper<LoadsValue>(&EnePolicy::m_loads),
                          MakeEnumChecker(ESTIMATED, "estimated", COUNTED, "counted"))
            .AddTraceSource("Block",
                            "A negotiation block has ended: its channel, the load that the station "
                            "takes it to have had, and whether the station is now Content.",
                            MakeTraceSourceAccessor(&EnePolicy::m_blockTrace),
                            "ns3::ene::EnePolicy::BlockCallback")
            .AddTraceSource("Content",
                            "The mood: true is Content, false is Discontent.",
                            MakeTraceSourceAccessor(&EnePolicy::m_content),
                            "ns3::TracedValueCallback::Bool"));
    return tid;
}

EnePolicy::EnePolicy() = default;
EnePolicy::~EnePolicy() = default;

void
EnePolicy::Validate(uint32_t channels) const
{
    AccessPolicy::Validate(channels);
    Require(m_epsilon > 0 && m_epsilon < 1,
            "EnePolicy::Epsilon must be in (0, 1), not ",
            m_epsilon);
    Require(m_alpha > 0 && m_alpha <= 1, "EnePolicy::Alpha must be in (0, 1], not ", m_alpha);
    Require(m_delta >= 0 && m_delta <= 1, "EnePolicy::Delta must be in [0, 1], not ", m_delta);
    for (const auto& [name, value] : {std::pair{"C", m_c},
                                      {"EstimationScale", m_estimationScale},
                                      {"BlockLengthScale", m_blockLengthScale},
                                      {"BlockCountScale", m_blockCountScale},
                                      {"ExploitationScale", m_exploitationScale}})
    {
        Require(value > 0 && std::isfinite(value),
                "EnePolicy::",
                name,
                " must be positive, not ",
                value);
    }
}

bool
EnePolicy::AssumesEvenShares() const
{
    return true;
}

Senses
EnePolicy::GetSenses() const
{
    Senses senses = AccessPolicy::GetSenses();
    senses.stations = m_knownStations > 0;
    senses.bound = senses.stations ? 0 : m_maxStations;
    senses.horizon = m_fit;
    return senses;
}

bool
EnePolicy::CountsTurns() const
{
    return m_loads == COUNTED;
}

EneSchedule
EnePolicy::GetSchedule() const
{
    return {m_delta, m_estimationScale, m_blockLengthScale, m_blockCountScale, m_exploitationScale};
}

std::string
EnePolicy::CheckLength(uint32_t channels, uint64_t slots) const
{
    const EneSchedule schedule = m_fit ? GetSchedule().FitTo(slots, channels) : GetSchedule();
    const EneEpoch first = schedule.GetNext({}, channels);
    const uint64_t needed = m_fit ? first.exploitation + 1 : first.end;
    if (slots >= needed)
    {
        return "";
    }
    if (m_fit)
    {
        return "the run is too short for one epoch of ENE, even with Fit: run more slots";
    }
    return "the run ends before the " + std::to_string(first.end) +
           " slots of ENE's first epoch are over: run more slots, or use ene[Fit=true]";
}

std::string
EnePolicy::GetWarning(uint32_t /* stations */, uint32_t channels, uint64_t slots) const
{
    return slots == FOREVER ? "" : CheckLength(channels, slots);
}

void
EnePolicy::PrepareStudy(PolicySetup& setup) const
{
    if (setup.paperPreset)
    {
        setup.suggested = {{"Epsilon", "0.01"},
                           {"C", std::to_string(setup.stations)},
                           {"Alpha", "1"},
                           {"Delta", "0"},
                           {"EstimationScale", "500"},
                           {"BlockLengthScale", "500"},
                           {"BlockCountScale", "5000"},
                           {"ExploitationScale", "2500000"}};
    }
    if (setup.epsilon)
    {
        char text[32]; // the shortest that reads back as the same number
        setup.required["Epsilon"] = {text, std::to_chars(text, std::end(text), *setup.epsilon).ptr};
    }
    if (setup.maxStations)
    {
        setup.required["MaxStations"] = std::to_string(*setup.maxStations);
    }
}

void
EnePolicy::Reset(uint64_t /* slot */)
{
    Require(!m_fit || GetHorizon() != FOREVER,
            "EnePolicy::Fit needs to know the length of the run: end it with EneHelper::StopAfter");
    const uint64_t slots = GetHorizon() - std::min(GetHorizon(), GetFirstSlot());
    m_run = std::make_unique<Run>(
        Run{m_fit ? GetSchedule().FitTo(slots, GetNChannels()) : GetSchedule(),
            EneEstimator(GetNChannels())});
    m_run->epoch.end = GetFirstSlot();
    m_content = false;
}

Hold
EnePolicy::Decide(uint64_t slot)
{
    Run& run = *m_run;
    const EneEpoch& epoch = run.epoch;
    while (slot >= epoch.end)
    {
        run.epoch = run.schedule.GetNext(epoch, GetNChannels());
        run.negotiator.reset();
        run.contentBlocks = 0;
        NS_LOG_INFO(GetLogName() << " begins epoch " << epoch.number << " at slot " << epoch.start);
    }
    run.holdStart = slot;

    if (slot < epoch.negotiation)
    {
        SetPhase(epoch.number, Phase::ESTIMATE);
        if (slot >= epoch.census)
        {
            const bool active = GetRandom().GetValue(0, 1) < 0.5;
            return {active ? 0 : NO_CHANNEL, 1};
        }
        const uint64_t offset = slot - epoch.start;
        return {static_cast<int32_t>(offset / epoch.estimationBlock),
                epoch.estimationBlock - offset % epoch.estimationBlock};
    }
    if (!run.negotiator)
    {
        SetPhase(epoch.number, slot < epoch.exploitation ? Phase::NEGOTIATE : Phase::EXPLOIT);
        BeginNegotiation();
    }
    if (slot < epoch.exploitation)
    {
        // Only a late starter's first block is a partial one.
        const uint64_t passed =
            slot == run.blockEnd ? 0 : (slot - epoch.negotiation) % epoch.negotiationBlock;
        run.blockEnd = slot - passed + epoch.negotiationBlock;
        return {static_cast<int32_t>(run.negotiator->Choose(GetRandom())), run.blockEnd - slot};
    }
    SetPhase(epoch.number, Phase::EXPLOIT);
    const int32_t vote = run.negotiator->Vote(GetRandom());
    NS_LOG_INFO(GetLogName() << " was Content after " << run.contentBlocks << " of "
                             << epoch.negotiationBlocks << " blocks; blocks on each channel: "
                             << ShowNumbers(run.negotiator->GetVisits()));
    NS_LOG_INFO(GetLogName() << " exploits channel " << vote << " until slot " << epoch.end);
    return {vote, epoch.end - slot};
}

void
EnePolicy::BeginNegotiation()
{
    Run& run = *m_run;
    const uint32_t stations =
        m_knownStations > 0 ? m_knownStations : run.estimator.EstimateStations(m_maxStations);
    const auto utilities = run.estimator.EstimateUtilities(stations);
    run.negotiator.emplace(utilities, stations, m_epsilon, m_c);
    // Blocks k >= (1 - alpha) B vote, with k counted from 1.
    const double firstVoter = std::ceil((1 - m_alpha) * run.epoch.negotiationBlocks - 1e-9);
    run.tail = run.epoch.negotiation +
               static_cast<uint64_t>(std::max(0.0, firstVoter - 1)) * run.epoch.negotiationBlock;
    m_content = false;
    NS_LOG_INFO(GetLogName() << " estimates " << stations << " stations and the utilities "
                             << ShowNumbers(utilities) << ", and negotiates until slot "
                             << run.epoch.exploitation);
    NotifyEstimate(stations, utilities);
}

uint32_t
EnePolicy::JudgeLoad(const Hold& hold, double meanReward) const
{
    const EneNegotiator& negotiator = *m_run->negotiator;
    if (m_loads == ESTIMATED)
    {
        return negotiator.EstimateLoad(hold.channel, meanReward);
    }
    const bool retuned = m_run->channel != NO_CHANNEL && m_run->channel != hold.channel;
    const double slots = static_cast<double>(hold.slots) - (retuned ? GetSwitchingDelay() : 0);
    const double most = m_knownStations > 0 ? m_knownStations : m_maxStations;
    return GetTurns() > 0 ? std::clamp(std::round(slots / GetTurns()), 1.0, most) : most;
}

void
EnePolicy::Observe(const Hold& hold, double meanReward)
{
    Run& run = *m_run;
    if (run.holdStart < run.epoch.census)
    {
        run.estimator.AddFullLoad(hold.channel, meanReward, hold.slots);
    }
    else if (run.holdStart < run.epoch.negotiation)
    {
        if (hold.channel != NO_CHANNEL)
        {
            run.estimator.AddCensus(meanReward);
        }
    }
    else if (run.holdStart < run.epoch.exploitation)
    {
        const uint32_t load = JudgeLoad(hold, meanReward);
        run.negotiator->Update(hold.channel, load, run.holdStart >= run.tail, GetRandom());
        m_blockTrace(hold.channel, load, run.negotiator->IsContent());
        if (m_content != run.negotiator->IsContent())
        {
            m_content = run.negotiator->IsContent();
            NS_LOG_LOGIC(GetLogName()
                         << " turns " << (m_content ? "Content" : "Discontent") << " on channel "
                         << hold.channel << " in the block from slot " << run.holdStart
                         << ", where it judges the load to be " << load << " from a reward of "
                         << meanReward);
        }
        if (run.negotiator->IsContent())
        {
            ++run.contentBlocks;
        }
    }
    if (hold.channel != NO_CHANNEL)
    {
        run.channel = hold.channel;
    }
}

} // namespace ns3::ene
