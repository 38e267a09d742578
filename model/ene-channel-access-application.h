// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_CHANNEL_ACCESS_APPLICATION_H
#define ENE_CHANNEL_ACCESS_APPLICATION_H

#include "ene-link.h"

#include "ns3/application.h"
#include "ns3/ene-access-policy.h"

#include <memory>

namespace ns3::ene
{

/// @addtogroup ene-policies
/// @{

class Sensor;

/**
 * Runs one station's policy on a link: tunes to the channel of each hold, and reports the hold's
 * mean reward back. A switching delay takes the first slots of a hold, and of the next ones if
 * that is too short; they count as 0 in the mean. Starting and stopping take effect at the next
 * slot boundary. Start and stop times that are set before the run count from slot 0, which follows
 * any survey. The policy is told the station's own count of slots, which SlotOffset can put off.
 */
class ChannelAccessApplication : public Application, private SlotClock::Client
{
  public:
    /// @return the type, with its attributes and trace sources
    static TypeId GetTypeId();
    ChannelAccessApplication();
    ~ChannelAccessApplication() override;

    /// @return the Policy attribute
    Ptr<AccessPolicy> GetPolicy() const;
    /// @return the Link attribute or, if that is not set, the one link that has this node
    Ptr<Link> GetLink() const;

    /// Stops the station, as its stop time does.
    void Leave();
    /// Starts the station, as its start time does. Its policy starts with no knowledge.
    void Join();
    /// Cuts the present hold short, so that the policy decides again at the next slot.
    void Interrupt();

    /// @return the number of streams that the policy and SlotOffset use
    int64_t AssignStreams(int64_t stream); // NOLINT(modernize-use-override): virtual from ns-3.42

    /// The signature of the trace source Channel.
    using ChannelCallback = void (*)(uint64_t slot, int32_t channel);
    /// The signature of the trace source Reward.
    using RewardCallback = void (*)(uint64_t firstSlot, const Hold& hold, double meanReward);

  private:
    void DoInitialize() override;
    void DoDispose() override;
    /// @return whether a survey is under way, after which @p action will be done
    bool Postpone(void (ChannelAccessApplication::*action)());
    void ScheduleStartAndStop();
    void StartApplication() override;
    void StopApplication() override;
    void EndHold(uint64_t slot) override;
    uint64_t BeginHold(uint64_t slot) override;
    void StartPolicy(uint64_t slot);
    /// Warns once if the policy assumes even shares, but the station's traffic is too light.
    void CheckSaturation();
    void Decide(uint64_t slot);
    void Publish(uint64_t slot, const StationState& state);

    Ptr<AccessPolicy> m_policy;
    Ptr<Link> m_link;
    uint32_t m_station{0};
    bool m_wanted{false};  //!< It should run from the next boundary on
    bool m_leaving{false}; //!< The present run ends at the next boundary
    bool m_running{false};
    std::unique_ptr<Sensor> m_sensor; //!< Null if the policy is told its reward alone
    bool m_checksSaturation{false};   //!< CheckSaturation has a warning to give, if need be
    Ptr<RandomVariableStream> m_offsetRandom;
    std::optional<int64_t> m_offset; //!< The station's count of slots less the true one
    uint64_t m_policyStart{0};       //!< The slot of the policy's first decision
    Hold m_hold;
    uint64_t m_holdStart{0};
    uint64_t m_holdEnd{0};
    uint64_t m_measuredAt{0};
    bool m_interrupted{false};
    bool m_inHold{false};          //!< The hold goes on past this boundary, at which retuning ends
    int32_t m_radioOn{NO_CHANNEL}; //!< The channel that it used last, or is retuning to
    uint64_t m_readyAt{0};         //!< When it has retuned
    TracedCallback<uint64_t, int32_t> m_channelTrace;
    TracedCallback<uint64_t, const Hold&, double> m_rewardTrace;
};

/// @}

} // namespace ns3::ene

#endif // ENE_CHANNEL_ACCESS_APPLICATION_H
