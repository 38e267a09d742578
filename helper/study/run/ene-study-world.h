// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_STUDY_WORLD_H
#define ENE_STUDY_WORLD_H

#include "ene-world-setup.h"
#include "ene-world-traffic.h"

#include "ns3/ene-informed-policy.h"

#include <deque>
#include <set>

namespace ns3::ene
{

/// A station that runs another policy than the rest.
struct Substitute
{
    uint32_t station; //!< Counted through all networks
    Choice policy;    //!< What it runs
};

/**
 * The World that a study hands to a scenario. It keeps the networks that the scenario installs, and
 * then gives their stations a policy. A process has room for one, as it uses up automatic streams.
 */
class StudyWorld : public World
{
  public:
    /// One network of the world.
    struct Network
    {
        EneHelper helper;       //!< The one that installed it
        NodeContainer stations; //!< In their order
        bool radios{false};     //!< Propagation decides, and not a table
        bool onTable{false}; //!< Its link has been built from a table or a survey, without radios
        std::vector<Ptr<ChannelAccessApplication>> applications{}; //!< One for each station
        std::map<uint32_t, Ptr<InformedPolicy>> informed{}; //!< By station: those to be placed
    };

    /// A node that the animation shows as an interferer.
    struct Interferer
    {
        Ptr<Node> node;             //!< The node
        std::string name;           //!< Its label
        std::function<bool()> isOn; //!< Says whether it is sending
    };

    /**
     * Builds the scenario.
     * @param survey the utilities of its radios, or empty. They become the truth of the packet
     * link, and any other link is built from them in place of the radios
     */
    StudyWorld(const WorldSetup& setup, uint32_t trial, UtilityMatrix survey = {});

    /// Has the next two make this exception.
    void SetSubstitute(const std::optional<Substitute>& substitute);
    /// Gives every station this policy. An oracle is placed anew whenever the world changes.
    void InstallPolicy(const Choice& policy, uint64_t slots);
    /// @return how many stations there are in all networks
    uint32_t CountStations() const;
    /// Holds the stations, network by network, on these channels for so many slots.
    void InstallAllocation(const Allocation& allocation, uint64_t slots);

    /// @return the networks, in the order of their installation
    std::deque<Network>& GetNetworks();
    /// @return the link of each
    std::vector<Ptr<Link>> GetLinks() const;
    /// @return how often the station has left before its present stay; nothing while it is away
    std::optional<uint32_t> GetVisit(Ptr<Node> station) const;
    /// @return its scenario, its traffic model, its links and their stations' policies
    std::vector<Ptr<const Object>> ListObjects() const;
    /// @return those that the scenario wants shown
    const std::vector<Interferer>& GetInterferers() const;
    /// @return nothing unless the scenario is a building
    std::optional<FloorPlan> MakeFloorPlan() const;
    /// @return what the scenario says, unless a movement trace moves its nodes
    bool HasSteadyRadios() const;

  private:
    uint32_t GetNStations() const override;
    uint32_t GetNChannels() const override;
    uint64_t GetSlots() const override;
    UniformRandomVariable& GetRandom() override;
    int64_t TakeStreams(int64_t count) override;
    EneHelper& GetHelper() override;
    Ptr<TdmaLink> InstallRadios(Ptr<Node> gateway, const NodeContainer& stations) override;
    Ptr<Link> InstallTable(const UtilityMatrix& utilities) override;
    void InstallLink(Ptr<Link> link) override;
    NodeContainer TakeDeployment() override;
    bool AddFlow(Ptr<Node> station, Ptr<NetDevice> from, Ptr<NetDevice> to) override;
    void SetPresent(Ptr<Node> station, bool present) override;
    void ShowInterferer(Ptr<Node> node,
                        const std::string& name,
                        std::function<bool()> isOn) override;

    /// Gives the network the link of --link.
    void BuildOnTable(Network& network, const UtilityMatrix& utilities) const;
    /// Names the stations of --positions, and numbers those of several networks through.
    void LabelStations();
    /// Gives the networks their flows, and refuses a network that has none.
    void AddTraffic(WorldTraffic& traffic);
    void AssignStreams();
    static void AddApplications(Network& network, const NodeContainer& stations);
    /// What remains to be done when all stations have their applications.
    void FinishInstalling(uint64_t slots);
    /// Lets a station arrive or leave, for the scenario or for a movement trace.
    void ChangePresence(Ptr<Node> station, bool present);
    /// Has Update run once, after all that happens in this instant.
    void NoteChange();
    /// Starts and stops stations as the scenario wants, and places the oracles.
    void Update();
    void PlaceStations(Network& network) const;

    const WorldSetup& m_setup;
    const UtilityMatrix m_survey;
    Ptr<Scenario> m_scenario;
    Ptr<UniformRandomVariable> m_random;
    int64_t m_nextStream;
    EneHelper m_helper;
    std::deque<Network> m_networks;
    std::vector<Interferer> m_interferers;
    std::set<Ptr<Node>> m_absent;
    std::map<Ptr<Node>, uint32_t> m_departures; //!< How often each station has left
    std::optional<Substitute> m_substitute;
    NodeContainer m_deployment; //!< The nodes of --positions, once the scenario has taken them
    Ptr<TrafficModel> m_trafficModel;
    std::optional<WorldTraffic> m_traffic;
    bool m_installed{false}; //!< The stations have their policies
    bool m_changed{false};   //!< An Update is scheduled
};

} // namespace ns3::ene

#endif // ENE_STUDY_WORLD_H
