// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_AIR_MONITOR_H
#define ENE_AIR_MONITOR_H

#include "ns3/spectrum-channel.h"
#include "ns3/spectrum-converter.h"

#include <map>
#include <vector>

namespace ns3::ene
{

class TdmaLink;

/**
 * Remembers what is on the air, for all networks on a SpectrumChannel. A SpectrumChannel costs an
 * event for every attached radio and frame, so a station's radio is attached only for its own
 * downlink frames. It would then miss signals that began earlier; this class hands those to it.
 */
class AirMonitor
{
  public:
    /// Begins to follow the transmissions on this channel.
    explicit AirMonitor(Ptr<SpectrumChannel> channel);

    /// Counts one more network. The frames of a network that is alone need not be remembered.
    void AddNetwork()
    {
        ++m_networks;
    }

    /// Transmissions are this network's from now on; null for those of other systems.
    void SetSender(const TdmaLink* network)
    {
        m_sender = network;
    }

    /// @return the rest of each signal that is not this @p network's own, as the channel would hand
    /// it to @p phy. The network is null for a receiver of another system
    std::vector<Ptr<SpectrumSignalParameters>> ListRests(Ptr<SpectrumPhy> phy,
                                                         const TdmaLink* network);
    /// Gives those to @p phy.
    void Replay(Ptr<SpectrumPhy> phy, const TdmaLink* network);

    /// @return one model for each band, as the channel converts every frame for each other model
    Ptr<const SpectrumModel> GetBand(double centreHz, double widthHz);

  private:
    struct Signal
    {
        Ptr<SpectrumSignalParameters> params;
        Time end;
        const TdmaLink* sender;
    };

    void Record(Ptr<SpectrumSignalParameters> params);
    void DropEnded();
    /// Does what this release's channel does to a signal. @return false if it is out of range
    bool Propagate(Ptr<SpectrumSignalParameters> params, Ptr<SpectrumPhy> phy) const;

    Ptr<SpectrumChannel> m_channel;
    std::vector<Signal> m_signals;
    std::map<std::pair<double, double>, Ptr<const SpectrumModel>> m_bands;
    /// From one spectrum model to another. One for two Wi-Fi channels takes milliseconds to make.
    std::map<std::pair<SpectrumModelUid_t, SpectrumModelUid_t>, SpectrumConverter> m_converters;
    uint32_t m_networks{0};
    const TdmaLink* m_sender{nullptr};
};

} // namespace ns3::ene

#endif // ENE_AIR_MONITOR_H
