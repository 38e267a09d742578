// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_LATE_SETTERS_H
#define ENE_LATE_SETTERS_H

#include "ns3/ene-tdma-link.h"

#include <memory>
#include <set>

namespace ns3::ene
{

/**
 * Makes sure that no setter of an EneHelper is ignored. A setter applies to what is installed after
 * it, which may be a further network. So only when the run begins is it clear that one came too
 * late, and then it is refused. Copies of a helper share one of these.
 */
class LateSetters : public std::enable_shared_from_this<LateSetters>
{
  public:
    /// Notes a setter that only a later InstallDevices can use.
    void AddRadioSetter(const std::string& name);
    /// Notes a setter that only a later Install can use.
    void AddPolicySetter(const std::string& name);

    /// @return the names of the radio setters since the last network, which now count as used
    std::set<std::string> TakeRadioSetters();
    /// @return the names of the policy setters since the last Install, which now count as used
    std::set<std::string> TakePolicySetters();

    /**
     * From now until Simulator::Destroy, a setter is too late for this network.
     * @param radios the same link, if InstallDevices has built it
     */
    void SetNetwork(Ptr<Link> link, Ptr<TdmaLink> radios);
    /// @return the network installed last in this simulation, if it has such radios; else null
    Ptr<TdmaLink> GetRadios() const;

  private:
    void CheckWhenBegun();
    void Check();
    void EndSimulation();

    std::set<std::string> m_radioSetters;
    std::set<std::string> m_policySetters;
    Ptr<Link> m_network;
    Ptr<TdmaLink> m_radios;
    bool m_awaitingInstall{false}; //!< The run began with policy setters that an event may yet use
};

} // namespace ns3::ene

#endif // ENE_LATE_SETTERS_H
