// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_HELPER_H
#define ENE_HELPER_H

#include "ns3/application-container.h"
#include "ns3/ene-channel-access-application.h"
#include "ns3/ene-judge.h"
#include "ns3/ene-shadowing-model.h"
#include "ns3/ene-tdma-link.h"
#include "ns3/trace-helper.h"

namespace ns3::ene
{

/// @addtogroup ene-helpers
/// @{

/**
 * @param name a short name such as ene or ucb, or the name of a policy's TypeId
 * @return that TypeId
 */
TypeId FindPolicy(const std::string& name);

class LateSetters;

/**
 * Builds a network: InstallDevices, InstallStatisticalLink or UseLink first, then Install.
 *
 * The setters of channels and radios apply to later InstallDevices calls, and those of the policy
 * to later Install calls. One that comes too late is refused when the run begins. The other calls
 * act on the network installed last, and may come in any order before Simulator::Run; only
 * AssignStreams must follow what it is to cover. Nothing that it builds needs the helper to stay
 * alive.
 */
class EneHelper : public PcapHelperForDevice, public AsciiTraceHelperForDevice
{
  public:
    /// Two channels, and ENE.
    EneHelper();

    /// So many channels of 20 MHz from 5180 MHz up; the first are Wi-Fi's 36, 40 and 44.
    void SetChannels(uint32_t count);
    /// Gives the centre and the width of each channel, in Hz.
    void SetChannelBands(std::vector<ChannelBand> bands);

    /**
     * Uses this MultiModelSpectrumChannel as it is. By default each network gets its own, with
     * log-distance loss, a ShadowingModel and the speed of light.
     */
    void SetSpectrumChannel(Ptr<SpectrumChannel> channel);

    /// Says whether the stations on a channel take turns or collide, in later networks of any kind.
    void SetSharing(Link::Sharing sharing);

    /**
     * Sets the policy of later Install calls.
     * @param name as for FindPolicy. As in --policy, attributes can follow: "ene[Epsilon=0.1|C=4]"
     */
    template <typename... Attributes>
    void SetPolicy(const std::string& name, Attributes&&... attributes)
    {
        ObjectFactory policy = MakePolicyFactory(name);
        policy.Set(std::forward<Attributes>(attributes)...);
        SetPolicyFactory(policy);
    }

    /// Sets an attribute of the policy. Call it after SetPolicy.
    void SetPolicyAttribute(const std::string& name, const AttributeValue& value);
    /// Sets an attribute of each TdmaLink that InstallDevices creates afterwards.
    void SetLinkAttribute(const std::string& name, const AttributeValue& value);
    /// Sets an attribute of each TdmaPhy that InstallDevices creates afterwards.
    void SetPhyAttribute(const std::string& name, const AttributeValue& value);
    /// Sets an attribute of each TdmaNetDevice that InstallDevices creates afterwards.
    void SetDeviceAttribute(const std::string& name, const AttributeValue& value);
    /// Of each DropTailQueue, such as MaxSize.
    void SetQueueAttribute(const std::string& name, const AttributeValue& value);

    /// Builds a radio network. @return the gateway's device, then the stations' in order
    NetDeviceContainer InstallDevices(Ptr<Node> gateway, const NodeContainer& stations);
    /// The same, but @p delivery gives each frame's probability of arriving, and the channels
    /// unless SetChannelBands did.
    NetDeviceContainer InstallDevices(Ptr<Node> gateway,
                                      const NodeContainer& stations,
                                      const UtilityMatrix& delivery);
    /// Builds a network without frames or devices.
    void InstallStatisticalLink(const NodeContainer& stations, const UtilityMatrix& utilities);
    /// The same with another kind of link, which the factory makes. @see Link::BuildOnTable
    void InstallLink(const ObjectFactory& factory,
                     const NodeContainer& stations,
                     const UtilityMatrix& utilities);

    /// Takes a network that was built elsewhere, such as an ExternalLink over your own radios.
    void UseLink(Ptr<Link> link);

    /// Measures the true utilities, for the judge and the oracle. @see Link::Survey
    UtilityMatrix Survey(uint32_t turns = 1000);
    /// Gives the judge and the oracle utilities that were measured elsewhere.
    void SetTruth(const UtilityMatrix& truth);

    /// Puts a ChannelAccessApplication with the current policy on each of these stations.
    ApplicationContainer Install(const NodeContainer& stations);

    /// Fixes the streams of the network and its applications so far. @return how many were used
    int64_t AssignStreams(int64_t stream);

    /// Ends the run after so many slots: this network's, and that of others without a horizon.
    /// The simulator stops when the last network that was given to StopAfter has ended.
    void StopAfter(uint64_t slots);

    /**
     * Writes throughput.csv and estimates.csv, which are complete after Simulator::Destroy.
     * @param slotsPerRow 1 logs every change of channel
     */
    void EnableLogging(const std::string& folder, uint64_t slotsPerRow = 1000);
    /// @return a meter of what the network delivers, which needs no true utilities
    Ptr<Meter> EnableMeter();
    /// @param points of the time series, evenly spaced
    Ptr<Judge> EnableJudge(uint32_t points = 200);
    /**
     * Has Simulator::Destroy print a table, and complete the logs, CSV files and a plot in @p
     * folder. They replace those of an earlier report.
     * @param plots a comma list of png, pdf and svg
     * @return the judge behind them
     */
    Ptr<Judge> EnableReport(const std::string& folder, const std::string& plots = "png");

    /// @return the network that was installed last
    Ptr<Link> GetLink() const;
    /// @return the same, if InstallDevices has built it; else null
    Ptr<TdmaLink> GetTdmaLink() const;

  private:
    void EnablePcapInternal(std::string prefix,
                            Ptr<NetDevice> device,
                            bool promiscuous,
                            bool explicitFilename) override;
    void EnableAsciiInternal(Ptr<OutputStreamWrapper> stream,
                             std::string prefix,
                             Ptr<NetDevice> device,
                             bool explicitFilename) override;

    static ObjectFactory MakePolicyFactory(const std::string& text);
    void SetPolicyFactory(const ObjectFactory& policy);
    void SetBands(const std::string& setter, std::vector<ChannelBand> bands);
    void SetRadioAttribute(const std::string& setter,
                           ObjectFactory& factory,
                           const std::string& name,
                           const AttributeValue& value);
    /// Gives a link that is being installed the sharing rule of SetSharing, if that was called.
    void ApplySharing(Link& link) const;
    /// Makes this the network installed last, and warns of the setters that it has no use for.
    void BeginNetwork(Ptr<Link> link, Ptr<TdmaLink> radios);

    std::vector<ChannelBand> m_bands;
    bool m_userBands{false};
    std::optional<Link::Sharing> m_sharing;
    Ptr<SpectrumChannel> m_userSpectrum;
    ObjectFactory m_tdmaFactory;
    TdmaLink::Factories m_factories;
    ObjectFactory m_policy;
    std::shared_ptr<LateSetters> m_lateSetters;

    Ptr<Link> m_link;
    Ptr<TdmaLink> m_radios; //!< The same, if InstallDevices has built it
    ApplicationContainer m_applications;
    Ptr<ShadowingModel> m_shadowing; //!< Of the default spectrum channel
};

/// @}

} // namespace ns3::ene

#endif // ENE_HELPER_H
