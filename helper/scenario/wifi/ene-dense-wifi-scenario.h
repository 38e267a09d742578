// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_DENSE_WIFI_SCENARIO_H
#define ENE_DENSE_WIFI_SCENARIO_H

#include "ene-wlan-scenario.h"

#include "ns3/ene-tgax-loss-model.h"

namespace ns3::ene
{

/// What the TGax scenarios have in common: 802.11ax networks in a building of square rooms.
class DenseWifiScenario : public WlanScenario
{
  public:
    /// @return the type, with its attributes
    static TypeId GetTypeId();

    Defaults GetDefaults() const override;
    uint64_t GetSampleSlots() const override;
    void Build(World& world) override;
    bool IsDense() const override;
    double EstimateSlotCost(uint32_t channels) const override;
    std::optional<FloorPlan> MakeFloorPlan() const override;

  protected:
    static constexpr double FLOOR_HEIGHT = 3; //!< In metres

    /// The numbers in which the TGax scenarios' losses differ.
    struct Building
    {
        double roomSide;   //!< In metres
        double breakpoint; //!< Likewise
        double wallLossDb;
    };

    /// The square in which the nodes of one network stand.
    struct Plot
    {
        double x; //!< Of its corner, in metres
        double y; //!< Likewise
        uint32_t floor;
        double side;  //!< In metres
        bool centred; //!< Whether the access point is in its middle, and not anywhere in it
    };

  private:
    virtual Building GetBuilding() const = 0;
    /// @return how many networks it has, unless --positions gives them
    virtual uint32_t CountPlots() const = 0;
    virtual Plot GetPlot(uint32_t network) const = 0;

    /// @return how many networks and how many nodes it has, with or without --positions
    std::pair<size_t, size_t> CountNetworksAndNodes() const;
    void PlaceNetworks(World& world);
    void InstallPackets(World& world) const;

    uint32_t m_clients{0};
    bool m_uplink{false};
    double m_shadowingDb{0};
    double m_clientPowerDbm{0};
    std::string m_rateManager;
    Time m_slot;

    std::vector<Members> m_networks;
    Ptr<TgaxLossModel> m_loss;
};

} // namespace ns3::ene

#endif // ENE_DENSE_WIFI_SCENARIO_H
