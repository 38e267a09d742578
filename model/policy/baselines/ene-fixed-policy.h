// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_FIXED_POLICY_H
#define ENE_FIXED_POLICY_H

#include "ns3/ene-access-policy.h"
#include "ns3/ene-utility-matrix.h"

namespace ns3::ene
{

/// Stays on the channel that the user has chosen for it. It works on every link.
class FixedPolicy : public AccessPolicy
{
  public:
    /// @return the type, with its attributes
    static TypeId GetTypeId();
    void Validate(uint32_t channels) const override;
    Hold Decide(uint64_t slot) override;
    void Observe(const Hold& hold, double meanReward) override;
    std::optional<int32_t> FollowPlan(uint32_t station, uint32_t stations) override;

  private:
    void Reset(uint64_t slot) override;
    Allocation ReadPlan() const;

    int32_t m_channel{0};
    std::string m_plan;
    std::optional<int32_t> m_place;
};

} // namespace ns3::ene

#endif // ENE_FIXED_POLICY_H
