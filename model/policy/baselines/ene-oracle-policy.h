// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_ORACLE_POLICY_H
#define ENE_ORACLE_POLICY_H

#include "ns3/ene-informed-policy.h"
#include "ns3/ene-optimum.h"

namespace ns3::ene
{

/// @addtogroup ene-policies
/// @{

/// Stays on its channel in the best allocation, or on the one that it is given.
class OraclePolicy : public InformedPolicy
{
  public:
    /// @return the type, with its attributes and trace sources
    static TypeId GetTypeId();
    void PrepareStudy(PolicySetup& setup) const override;
    Allocation FindPlaces(const UtilityMatrix& truth, double effort) const override;
    std::optional<Objective> GetAim() const override;
    /// @return what its allocation is the best for
    Objective GetObjective() const;

  private:
    Objective m_objective{WELFARE};
};

/// @}

} // namespace ns3::ene

#endif // ENE_ORACLE_POLICY_H
