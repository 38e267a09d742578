// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_BAND_LISTENER_H
#define ENE_BAND_LISTENER_H

#include "ene-air-monitor.h"
#include "ene-bss.h"
#include "ene-wifi-band.h"

#include "ns3/spectrum-phy.h"
#include "ns3/spectrum-wifi-phy.h"

#include <vector>

namespace ns3::ene
{

/// @return whether this signal is a Wi-Fi frame that by itself keeps that band of the radio busy
bool IsDetected(const SpectrumSignalParameters& signal, const WifiPhy& radio, const WifiBand& band);

/**
 * An extra receiver of an access point, which says whether others keep 20 MHz of a spectrum channel
 * busy. They do while a Wi-Fi frame that was sent there reaches the radio's CcaSensitivity, or
 * while all their signals add up to its CcaEdThreshold.
 *
 * The radio's own state will not do: it covers only the primary 20 MHz, and takes what leaks from
 * the adjacent channel for a frame.
 */
class BandListener : public SpectrumPhy
{
  public:
    /// Joins the channel of @p radio with its place, antenna and thresholds. @return the listener
    static Ptr<BandListener> Attach(const Bss& bss,
                                    Ptr<SpectrumWifiPhy> radio,
                                    WifiBand band,
                                    AirMonitor& monitor);

    /// @return whether the band is busy now
    bool IsBusy() const;

    /// @{
    /// As in ns3::SpectrumPhy. The setters do nothing, as the listener follows its radio.
    void StartRx(Ptr<SpectrumSignalParameters> params) override;
    Ptr<const SpectrumModel> GetRxSpectrumModel() const override;
    Ptr<NetDevice> GetDevice() const override;
    Ptr<MobilityModel> GetMobility() const override;
    Ptr<Object> GetAntenna() const override;
    void SetDevice(Ptr<NetDevice> device) override;
    void SetMobility(Ptr<MobilityModel> mobility) override;
    void SetChannel(Ptr<SpectrumChannel> channel) override;
    /// @}

  private:
    struct Signal
    {
        Time end;
        double watts;
        bool detected; //!< It is a Wi-Fi frame that keeps the band busy by itself
    };

    const Bss* m_bss{nullptr};
    Ptr<SpectrumWifiPhy> m_radio;
    WifiBand m_band{};
    Ptr<const SpectrumModel> m_model;
    std::vector<Signal> m_signals; //!< Some of them may have ended
};

} // namespace ns3::ene

#endif // ENE_BAND_LISTENER_H
