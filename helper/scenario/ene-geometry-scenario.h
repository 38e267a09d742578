// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_GEOMETRY_SCENARIO_H
#define ENE_GEOMETRY_SCENARIO_H

#include "ene-scenario.h"

namespace ns3::ene
{

/// Stations that stand still on a ring around a gateway, with the helper's propagation.
class GeometryScenario : public Scenario
{
  public:
    /// @return the type, with its attributes
    static TypeId GetTypeId();
    void Build(World& world) override;
    bool HasSteadyRadios() const override;

  protected:
    /// Scatters the stations around a gateway at the origin, or takes those of --positions.
    /// @return their network
    Ptr<TdmaLink> InstallCell(World& world) const;

    /// @return the attribute Nearest
    double GetNearest() const;
    /// @return the attribute Farthest
    double GetFarthest() const;

  private:
    double m_nearest{0};  //!< The attribute Nearest
    double m_farthest{0}; //!< The attribute Farthest
};

} // namespace ns3::ene

#endif // ENE_GEOMETRY_SCENARIO_H
