// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_INFORMED_POLICY_H
#define ENE_INFORMED_POLICY_H

#include "ene-access-policy.h"

#include "ns3/ene-optimum.h"

namespace ns3::ene
{

/// @addtogroup ene-policies
/// @{

/**
 * A reference that learns nothing: it is handed its place in an allocation made from the true
 * utilities, and stays there. EneHelper places it at the start; a study also at every change.
 */
class InformedPolicy : public AccessPolicy
{
  public:
    /// @return the type, with its attributes and trace sources
    static TypeId GetTypeId();
    Hold Decide(uint64_t slot) override;
    void Observe(const Hold& hold, double meanReward) override;
    void Validate(uint32_t channels) const override;
    Senses GetSenses() const override;

    /**
     * @param effort for a search that is not exact, as a fraction of the usual
     * @return the allocation in which stations of this kind are to be placed
     */
    virtual Allocation FindPlaces(const UtilityMatrix& truth, double effort) const = 0;
    /// @return what those places are the best for, so that a study can also find them by simulation
    virtual std::optional<Objective> GetAim() const;
    /// @return the policy as one of these, if it is still to be placed; else null
    static Ptr<InformedPolicy> FindUnplaced(Ptr<AccessPolicy> policy);
    /// @return whether it is still to be placed
    bool NeedsChannel() const;
    /// Applies from its next decision. With NO_CHANNEL the station stays idle.
    void Place(int32_t channel);

  protected:
    void Reset(uint64_t slot) override;

    int32_t m_channel{NO_CHANNEL}; //!< The attribute Channel

  private:
    bool m_placed{false}; //!< Place has been called, perhaps with NO_CHANNEL
};

/// @}

} // namespace ns3::ene

#endif // ENE_INFORMED_POLICY_H
