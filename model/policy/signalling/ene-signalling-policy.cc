// SPDX-License-Identifier: GPL-2.0-only

#include "ene-signalling-policy.h"

#include "ene-objective-attribute.h"
#include "ene-steps.h"

#include "ns3/log.h"
#include "ns3/uinteger.h"

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneSignallingPolicy");
NS_OBJECT_ENSURE_REGISTERED(SignallingPolicy);

/// Everything that a restart forgets.
struct SignallingPolicy::Run
{
    SignallingSchedule schedule;
    StationKnowledge known;
    Step step{Step::EXPLOIT};
    std::unique_ptr<StepRunner> runner{}; //!< Null while the station sits a step out
};

TypeId
SignallingPolicy::GetTypeId()
{
    static TypeId tid = AddToCatalogue(
        "signalling",
        "Reports to a leader by modulating load, and reaches the optimum",
        TypeId("ns3::ene::SignallingPolicy")
            .SetParent<AccessPolicy>()
            .SetGroupName("Ene")
            .AddConstructor<SignallingPolicy>()
            .AddAttribute("MaxStations",
                          "K, the bound on N. Twice N is a good choice.",
                          UintegerValue(16),
                          MakeUintegerAccessor(&SignallingPolicy::m_maxStations),
                          MakeUintegerChecker<uint32_t>(1, 2 * MAX_STATIONS))
            .AddAttribute("SymbolLength",
                          "Slots in a symbol of the first epoch: 400 times the noise variance.",
                          UintegerValue(40),
                          MakeUintegerAccessor(&SignallingPolicy::m_symbolLength),
                          MakeUintegerChecker<uint32_t>(4, 100000000))
            .AddAttribute(
                "MaxEpochLength",
                "Tracking: caps an epoch at this many slots and forgets old samples. 0 is off.",
                UintegerValue(0),
                MakeUintegerAccessor(&SignallingPolicy::m_maxEpochLength),
                MakeUintegerChecker<uint64_t>(0, FOREVER))
            .AddAttribute("Objective",
                          "What the leader solves for: welfare or fair.",
                          ObjectiveValue(WELFARE),
                          MakeAccessorHelper<ObjectiveValue>(&SignallingPolicy::m_objective),
                          MakeObjectiveChecker())
            .AddTraceSource("Leader",
                            "This station became the leader of an epoch.",
                            MakeTraceSourceAccessor(&SignallingPolicy::m_leaderTrace),
                            "ns3::ene::SignallingPolicy::LeaderCallback"));
    return tid;
}

SignallingPolicy::SignallingPolicy() = default;
SignallingPolicy::~SignallingPolicy() = default;

void
SignallingPolicy::Validate(uint32_t channels) const
{
    AccessPolicy::Validate(channels);
    Require(m_maxStations > 0 && m_symbolLength > 0,
            "SignallingPolicy::MaxStations and SymbolLength must be positive");
    const SignallingSchedule schedule{channels, m_maxStations, m_symbolLength, m_maxEpochLength};
    schedule.GetNext({}); // refuses a MaxEpochLength that is too short
}

bool
SignallingPolicy::AssumesEvenShares() const
{
    return true;
}

Senses
SignallingPolicy::GetSenses() const
{
    Senses senses;
    senses.bound = m_maxStations;
    return senses;
}

void
SignallingPolicy::PrepareStudy(PolicySetup& setup) const
{
    setup.suggested["MaxStations"] = std::to_string(setup.bound);
    if (setup.maxStations)
    {
        setup.required["MaxStations"] = std::to_string(*setup.maxStations);
    }
    if (setup.objective)
    {
        setup.required["Objective"] = *setup.objective;
    }
}

void
SignallingPolicy::Reset(uint64_t /* slot */)
{
    m_run = std::make_unique<Run>(
        Run{{GetNChannels(), m_maxStations, m_symbolLength, m_maxEpochLength},
            {GetLogName(), GetRandom(), m_objective, ChannelEstimates(GetNChannels())}});
    m_run->known.epoch.starts.fill(GetFirstSlot());
}

Hold
SignallingPolicy::Decide(uint64_t slot)
{
    Run& run = *m_run;
    const SignallingEpoch& epoch = run.known.epoch;
    if (slot >= epoch.GetEnd(run.step))
    {
        FinishStep();
        BeginStep(slot);
    }
    Hold hold = run.runner ? run.runner->Decide(slot - epoch.GetStart(run.step)) : SIT_OUT;
    hold.slots = std::min(hold.slots, epoch.GetEnd(run.step) - slot);
    return hold;
}

void
SignallingPolicy::Observe(const Hold& hold, double meanReward)
{
    if (hold.channel != NO_CHANNEL)
    {
        m_run->runner->Observe(hold, meanReward);
    }
}

void
SignallingPolicy::FinishStep()
{
    Run& run = *m_run;
    if (run.runner)
    {
        run.runner->Finish();
    }
    if (run.step == Step::MEASURE && run.known.round.present)
    {
        NS_LOG_INFO(GetLogName() << " estimates " << ShowNumbers(run.known.estimates.GetUsable()));
        NotifyEstimate(0, run.known.estimates.GetUsable());
    }
    if (run.step == Step::ELECTION && run.known.round.leader)
    {
        NS_LOG_INFO(GetLogName() << " leads epoch " << run.known.epoch.number);
        m_leaderTrace(run.known.epoch.number);
    }
}

void
SignallingPolicy::BeginStep(uint64_t slot)
{
    Run& run = *m_run;
    StationKnowledge& known = run.known;
    while (slot >= known.epoch.GetEnd(Step::EXPLOIT))
    {
        known.epoch = run.schedule.GetNext(known.epoch);
        known.round = {};
        known.round.present = slot <= known.epoch.GetLastEntry();
        if (m_maxEpochLength > 0)
        {
            known.estimates.Age();
        }
    }

    static constexpr struct
    {
        Phase phase;
        std::unique_ptr<StepRunner> (*make)(StationKnowledge&);
    } STEPS[N_STEPS] = {{Phase::ESTIMATE, MakeCoarseStep},
                        {Phase::ESTIMATE, MakeChairsStep},
                        {Phase::ESTIMATE, MakeMeasureStep},
                        {Phase::NEGOTIATE, MakeElectionStep},
                        {Phase::NEGOTIATE, MakeReportStep},
                        {Phase::NEGOTIATE, MakeAnswerStep},
                        {Phase::EXPLOIT, MakeExploitStep}};

    run.step = known.epoch.GetStep(slot);
    const auto& step = STEPS[static_cast<uint32_t>(run.step)];
    SetPhase(known.epoch.number, step.phase);
    run.runner = step.make(known);
}

} // namespace ns3::ene
