// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_SCANNING_POLICY_H
#define ENE_SCANNING_POLICY_H

#include "ns3/ene-access-policy.h"

namespace ns3::ene
{

/// A policy that chooses among channels as routers do today: at full power, and with one width.
class ScanningPolicy : public AccessPolicy
{
  public:
    /// @return the type, with the attribute Width
    static TypeId GetTypeId();

  protected:
    /// @return the actions that have that width and the highest power, in their order
    std::vector<uint32_t> ListCandidates() const;

  private:
    uint32_t m_widthMhz{0};
};

} // namespace ns3::ene

#endif // ENE_SCANNING_POLICY_H
