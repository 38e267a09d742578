// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_ACCESS_POLICY_H
#define ENE_ACCESS_POLICY_H

#include "ns3/ene-catalogue.h"
#include "ns3/ene-common.h"
#include "ns3/ene-demand.h"
#include "ns3/ene-link-traits.h"
#include "ns3/ene-senses.h"
#include "ns3/object.h"
#include "ns3/random-variable-stream.h"
#include "ns3/traced-callback.h"

#include <map>
#include <optional>
#include <vector>

namespace ns3::ene
{

/// @addtogroup ene-policies
/// @{

/// A decision: this channel, or NO_CHANNEL, for this many slots.
struct Hold
{
    int32_t channel{NO_CHANNEL}; //!< Counted from 0
    uint64_t slots{1};           //!< At least 1; FOREVER is allowed
};

/// What a study is about to run, and the attributes that a policy asks for in return.
struct PolicySetup
{
    uint32_t stations{0};                 //!< How many the network has
    uint32_t bound{0};                    //!< A safe bound on their number
    uint64_t slots{0};                    //!< The length of a run
    bool paperPreset{false};              //!< Whether the study has --preset=paper
    std::optional<double> epsilon;        //!< The flag --epsilon
    std::optional<uint32_t> maxStations;  //!< The flag --maxStations
    std::optional<std::string> objective; //!< The flag --objective

    std::map<std::string, std::string> suggested; //!< Set unless the user has changed the default
    std::map<std::string, std::string> required;  //!< Set unless the user gives them in place
    std::string remark;                           //!< Printed below the report of a single run
};

/**
 * Chooses one station's channels from its own rewards. A policy knows the number of channels, the
 * slot number, its attributes, its random stream and its radio's switching delay; it never sees the
 * load or another station. It is told more only if it declares that in GetSenses.
 *
 * To write one, override Reset, Decide and Observe, and register a TypeId with a constructor.
 * AddToCatalogue gives it a short name.
 */
class AccessPolicy : public Object
{
  public:
    /// @return the type, with its attributes and trace sources
    static TypeId GetTypeId();
    AccessPolicy();

    /// Throws an Error that names any attribute which cannot work with this many channels.
    virtual void Validate(uint32_t channels) const;
    /**
     * Override to warn of attributes that do not suit a run. It must not keep what it is told here.
     * @param slots the length of the run; FOREVER if that is not known
     * @return the warning, or nothing
     */
    virtual std::string GetWarning(uint32_t stations, uint32_t channels, uint64_t slots) const;
    /// Override to ask a study for attributes that depend on its size or its flags.
    virtual void PrepareStudy(PolicySetup& setup) const;
    /// Override to be told more than the reward. A link that cannot tell it refuses the policy.
    virtual Senses GetSenses() const;
    /// Overriding this to say true is short for a GetSenses that declares the turns alone.
    virtual bool CountsTurns() const;
    /// Override to say true if it takes its reward for utility / load. Users are warned where that
    /// is wrong.
    virtual bool AssumesEvenShares() const;
    /**
     * For a policy that follows a plan made by hand, which no learner may do.
     * @return the channel that the plan has for this one of so many stations; by default nothing
     */
    virtual std::optional<int32_t> FollowPlan(uint32_t station, uint32_t stations);
    /// Begins, or begins again, with no knowledge. The last two are as for their getters.
    void Start(uint32_t channels,
               uint64_t slot,
               uint64_t firstSlot = 0,
               uint32_t switchingDelay = 0);
    /// @return the hold that begins at @p slot
    virtual Hold Decide(uint64_t slot) = 0;
    /// Takes the mean reward per slot of the hold just ended; 0 for an idle one.
    virtual void Observe(const Hold& hold, double meanReward) = 0;
    /// Observe, for a policy that counts its turns.
    void ObserveWithTurns(const Hold& hold, double meanReward, double turns);

    /// Override if the policy has random variables of its own. @return the number of streams used
    virtual int64_t AssignStreams(int64_t stream);

    /// @return the epoch, counted from 1; 0 for a policy without epochs
    uint32_t GetEpoch() const
    {
        return m_epoch;
    }

    /// @return the phase; NONE for a policy without epochs
    Phase GetPhase() const
    {
        return m_phase;
    }

    /// The signature of the trace source Phase.
    using PhaseCallback = void (*)(uint32_t epoch, Phase phase);
    /// `stations` is the estimate of N, or 0 if the policy has none; one utility for each channel.
    using EstimateCallback = void (*)(uint32_t epoch,
                                      uint32_t stations,
                                      const std::vector<double>& utilities);

  protected:
    /// Forgets everything learned. @param slot the slot of the first Decide
    virtual void Reset(uint64_t slot) = 0;

    /// @return the number of channels to choose from
    uint32_t GetNChannels() const
    {
        return m_channels;
    }

    /// @return what one of those numbers means: a channel, and on Wi-Fi perhaps a width and a power
    Action GetAction(uint32_t action) const;

    /// @return where a schedule that stations share begins: when the first of those running started
    uint64_t GetFirstSlot() const
    {
        return m_firstSlot;
    }

    /// @return the slot at which the run ends; FOREVER unless StopAfter has said before the start
    uint64_t GetHorizon() const
    {
        return m_horizon;
    }

    /// @return the slots without a turn that follow each change of channel
    uint32_t GetSwitchingDelay() const
    {
        return m_switchingDelay;
    }

    /**
     * @return the turns that the station had in the hold last observed, whether or not its frames
     * arrived. On the statistical link a slot counts as 1 / load of a turn.
     */
    double GetTurns() const;

    /// @return the share of the slots of the hold last observed in which the station collided
    double GetCollisions() const;
    /// @return the mean reward that that hold would have had without its collisions
    double GetSample() const;
    /// @return for each channel, the share of that hold's time in which others kept it busy
    const std::vector<double>& GetBusyShares() const;
    /// @return N, the number of stations in the network, whether or not they are running
    uint32_t GetStationCount() const;
    /// For a policy that is told that. @return the station's own number, from 0 to N - 1
    uint32_t GetStationNumber() const;

    /// For a policy that counts its turns. @return the station's demand now, if the reward is
    /// goodput
    const std::optional<Demand>& GetDemand() const
    {
        return m_demand;
    }

    /// @return the policy's random stream; draw from nothing else, so that RngRun decides the
    /// results
    UniformRandomVariable& GetRandom() const
    {
        return *m_random;
    }

    /// Call from Decide. The latest EXPLOIT phase is what results call "final".
    void SetPhase(uint32_t epoch, Phase phase)
    {
        if (epoch != m_epoch || phase != m_phase)
        {
            m_epoch = epoch;
            m_phase = phase;
            m_phaseTrace(epoch, phase);
        }
    }

    /// @return how log lines name the station, such as "station 3"
    const std::string& GetLogName() const;
    /// @return these numbers with four digits each, for a log line
    static std::string ShowNumbers(const std::vector<double>& numbers);

    /// Fires the Estimate trace source.
    void NotifyEstimate(uint32_t stations, const std::vector<double>& utilities) const;

  private:
    friend class ChannelAccessApplication;
    friend class Sensor;

    /// Throws the Error for a getter that has nothing to give.
    [[noreturn]] void RefuseReading(const char* what, bool Senses::* sense) const;

    std::string m_logName{"a station"};
    uint32_t m_channels{0};
    std::vector<Action> m_actions; //!< Empty if the policy is run without a link
    uint64_t m_firstSlot{0};
    uint64_t m_horizon{FOREVER};
    uint32_t m_switchingDelay{0};
    std::optional<double> m_turns;
    std::optional<double> m_collisions;
    std::optional<double> m_sample;
    std::vector<double> m_busyShares;
    std::optional<uint32_t> m_stationCount;
    uint32_t m_stationNumber{0};
    std::optional<Demand> m_demand;
    uint32_t m_epoch{0};
    Phase m_phase{Phase::NONE};
    Ptr<UniformRandomVariable> m_random;
    TracedCallback<uint32_t, Phase> m_phaseTrace;
    TracedCallback<uint32_t, uint32_t, const std::vector<double>&> m_estimateTrace;
};

/// @return one of 0 to @p count - 1, each equally likely
inline uint32_t
PickAny(uint32_t count, UniformRandomVariable& random)
{
    return static_cast<uint32_t>(random.GetValue(0, count));
}

/// @return an index, drawn with these probabilities
uint32_t PickWeighted(const std::vector<double>& probabilities, UniformRandomVariable& random);

/// @return the index of the largest score, with ties broken at random
inline uint32_t
PickBest(const std::vector<double>& scores, UniformRandomVariable& random)
{
    uint32_t best = 0;
    uint32_t ties = 1;
    for (uint32_t i = 1; i < scores.size(); ++i)
    {
        if (scores[i] > scores[best])
        {
            best = i;
            ties = 1;
        }
        else if (scores[i] == scores[best] && PickAny(++ties, random) == 0)
        {
            best = i;
        }
    }
    return best;
}

/// @}

} // namespace ns3::ene

#endif // ENE_ACCESS_POLICY_H
