// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_SIGNALLING_POLICY_H
#define ENE_SIGNALLING_POLICY_H

#include "ns3/ene-access-policy.h"
#include "ns3/ene-optimum.h"

#include <memory>

namespace ns3::ene
{

/// @addtogroup ene-policies
/// @{

/**
 * Negotiates by modulating load: stations report their utilities to an elected leader, who solves
 * the allocation and answers. As in ENE, a station sees only its own noisy reward. All stations of
 * a network need the same attributes and the same slot clock.
 */
class SignallingPolicy : public AccessPolicy
{
  public:
    /// @return the type, with its attributes and trace sources
    static TypeId GetTypeId();
    SignallingPolicy();
    ~SignallingPolicy() override;

    void Validate(uint32_t channels) const override;
    Senses GetSenses() const override;
    void PrepareStudy(PolicySetup& setup) const override;
    bool AssumesEvenShares() const override;
    Hold Decide(uint64_t slot) override;
    void Observe(const Hold& hold, double meanReward) override;

    /// The signature of the trace source Leader.
    using LeaderCallback = void (*)(uint32_t epoch);

  private:
    struct Run;

    void Reset(uint64_t slot) override;
    void FinishStep();
    void BeginStep(uint64_t slot);

    uint32_t m_maxStations{0};
    uint32_t m_symbolLength{0};
    uint64_t m_maxEpochLength{0};
    Objective m_objective{WELFARE};
    TracedCallback<uint32_t> m_leaderTrace;
    std::unique_ptr<Run> m_run;
};

/// @}

} // namespace ns3::ene

#endif // ENE_SIGNALLING_POLICY_H
