// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_WLAN_SCENARIO_H
#define ENE_WLAN_SCENARIO_H

#include "ene-floor-plan.h"
#include "ene-positions.h"
#include "ene-scenario.h"
#include "ene-traffic-model.h"

namespace ns3::ene
{

class FastWifiHelper;

/// What the flags ask of a scenario of Wi-Fi, beyond what its World says.
struct WlanRequest
{
    bool fast{false};                //!< The fast model, and not ns-3's Wi-Fi
    bool hasTraffic{false};          //!< Its flows get their packets from --traffic
    bool willRun{true};              //!< False if the world is built only to learn its shape
    std::vector<uint32_t> widthsMhz; //!< Those of --widths
    std::vector<double> powersDbm;   //!< Those of --powers
    std::shared_ptr<const Positions> positions; //!< Null if the scenario places the nodes
};

/**
 * A scenario of Wi-Fi networks, which builds the same world on ns-3's Wi-Fi or on the fast model.
 * A study sees only what is declared inline here, so it builds without ns-3's wifi module.
 */
class WlanScenario : public Scenario
{
  public:
    /// Call it before Build.
    void SetRequest(const WlanRequest& request)
    {
        m_request = request;
    }

    /// @return whether it takes --widths and --powers, and is too large for ns-3's Wi-Fi by default
    virtual bool IsDense() const = 0;

    /// @return roughly the processor seconds for one slot on ns-3's Wi-Fi; 0 if they are few
    virtual double EstimateSlotCost(uint32_t /* channels */) const
    {
        return 0;
    }

    /// After Build. @return nothing if it has no walls
    virtual std::optional<FloorPlan> MakeFloorPlan() const
    {
        return std::nullopt;
    }

    /// After Build. @return the flows of the fast model that wait for the packets of --traffic
    const std::vector<std::pair<Ptr<Node>, FlowStarter>>& GetModelledFlows() const
    {
        return m_flows;
    }

  protected:
    /// The nodes of one network.
    struct Members
    {
        Ptr<Node> accessPoint;
        NodeContainer clients;
    };

    /// @return what SetRequest was given
    const WlanRequest& GetRequest() const
    {
        return m_request;
    }

    /// @return the networks of --positions; none without that flag
    std::vector<Members> TakeGivenNetworks(World& world) const;
    /// Refuses a default for the SlotDuration of links, in place of the scenario's own.
    void RefuseSlotDefault() const;
    /// Builds these networks with this helper of the fast model, and installs their link.
    void InstallFast(World& world,
                     FastWifiHelper helper,
                     const std::vector<Members>& networks,
                     bool uplink,
                     Time slot);

  private:
    WlanRequest m_request;
    std::vector<std::pair<Ptr<Node>, FlowStarter>> m_flows; //!< With their access points
};

} // namespace ns3::ene

#endif // ENE_WLAN_SCENARIO_H
