// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_POLICY_H
#define ENE_POLICY_H

#include "ns3/ene-access-policy.h"
#include "ns3/traced-value.h"

#include <memory>

namespace ns3::ene
{

struct EneSchedule;

/// @addtogroup ene-policies
/// @{

/**
 * Estimate, Negotiate, Exploit, as published by Boyarski, Leshem and Krishnamurthy in
 * "Distributed learning in congested environments with partial information".
 */
class EnePolicy : public AccessPolicy
{
  public:
    /// @return the type, with its attributes and trace sources
    static TypeId GetTypeId();
    EnePolicy();
    ~EnePolicy() override;

    void Validate(uint32_t channels) const override;
    void PrepareStudy(PolicySetup& setup) const override;
    bool AssumesEvenShares() const override;
    Senses GetSenses() const override;
    std::string GetWarning(uint32_t stations, uint32_t channels, uint64_t slots) const override;
    bool CountsTurns() const override;
    Hold Decide(uint64_t slot) override;
    void Observe(const Hold& hold, double meanReward) override;

    /// @return a warning if a run of so many slots ends within the first epoch; or else nothing
    std::string CheckLength(uint32_t channels, uint64_t slots) const;

    /// The signature of the trace source Block.
    using BlockCallback = void (*)(uint32_t channel, uint32_t load, bool content);

  private:
    /// Where a station takes the load of a negotiation block from.
    enum Loads
    {
        ESTIMATED,
        COUNTED
    };

    struct Run;

    /// @return the schedule that the attributes give, before Fit scales it
    EneSchedule GetSchedule() const;
    /// @return the load of the negotiation block that has just ended
    uint32_t JudgeLoad(const Hold& hold, double meanReward) const;
    void Reset(uint64_t slot) override;
    void BeginNegotiation();

    double m_epsilon{0};
    double m_c{0};
    double m_alpha{0};
    double m_delta{0};
    double m_estimationScale{0};
    double m_blockLengthScale{0};
    double m_blockCountScale{0};
    double m_exploitationScale{0};
    uint32_t m_knownStations{0};
    uint32_t m_maxStations{0};
    bool m_fit{false};
    Loads m_loads{ESTIMATED};
    TracedValue<bool> m_content{false};
    TracedCallback<uint32_t, uint32_t, bool> m_blockTrace;
    std::unique_ptr<Run> m_run;
};

/// @}

} // namespace ns3::ene

#endif // ENE_POLICY_H
