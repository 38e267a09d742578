// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_TDMA_PHY_H
#define ENE_TDMA_PHY_H

#include "ns3/antenna-model.h"
#include "ns3/packet.h"
#include "ns3/spectrum-channel.h"
#include "ns3/spectrum-phy.h"
#include "ns3/spectrum-value.h"

#include <vector>

namespace ns3::ene
{

/// @addtogroup ene-links
/// @{

class TdmaPhy;

/// A frame on the air, as the SpectrumChannel's trace sources show it.
struct TdmaSignal : public SpectrumSignalParameters
{
    /// @return a copy, as the channel makes one for each receiver
    Ptr<SpectrumSignalParameters> Copy() const override;

    std::vector<Ptr<const Packet>> packets; //!< Each with its Ethernet header
    uint32_t paddingBytes{0};               //!< Fills the frame up
    const TdmaPhy* receiver{nullptr};       //!< The radio that the frame is meant for
};

/**
 * One radio. It puts frames on a SpectrumChannel and finds the lowest SINR that a frame meant for
 * it suffers. Its packet trace sources fire for each packet in a frame, and once for the padding.
 */
class TdmaPhy : public SpectrumPhy
{
  public:
    /// @return the type, with its attributes and trace sources
    static TypeId GetTypeId();

    /// @{
    /// As in ns3::SpectrumPhy.
    void SetDevice(Ptr<NetDevice> device) override;
    Ptr<NetDevice> GetDevice() const override;
    void SetMobility(Ptr<MobilityModel> mobility) override;
    /// @}
    /// @return the model that was set or else the node's, which may be installed after the device
    Ptr<MobilityModel> GetMobility() const override;
    /// @{
    /// As in ns3::SpectrumPhy.
    void SetChannel(Ptr<SpectrumChannel> channel) override;
    Ptr<const SpectrumModel> GetRxSpectrumModel() const override;
    Ptr<Object> GetAntenna() const override;
    void StartRx(Ptr<SpectrumSignalParameters> params) override;
    /// @}

    // The rest is for the link that drives this radio.

    /// @param band a spectrum model of one band
    void Tune(const Ptr<const SpectrumModel>& band);
    /// Gets every signal on the SpectrumChannel from now on. For a radio that never retunes.
    void ListenAlways();
    /// Gets the signals in its present band that begin from now on.
    /// @return what the channel has as the receiver
    Ptr<SpectrumPhy> StartListening();
    /// Gets no more signals, after StartListening.
    void StopListening();
    /**
     * Puts one frame on the air, and has the receiver await it.
     * @return its number among the frames that the receiver awaits; above 0 only in a collision
     */
    uint32_t Transmit(const std::vector<Ptr<const Packet>>& packets,
                      uint32_t paddingBytes,
                      const Time& duration,
                      TdmaPhy& receiver);
    /// @return the SINR of an awaited frame, as a ratio, as if no other were awaited;
    /// 0 if it has not arrived
    double GetSinr(uint32_t number = 0) const;
    /// A radio decodes only the strongest frame of a collision. @return its SINR; 0 for the others
    double GetSinrInCollision(uint32_t number) const;
    /// Ends the wait for a frame. @return the frame if it arrived and @p success holds
    Ptr<const TdmaSignal> EndRx(bool success, uint32_t number = 0);
    /// @return the attribute BusyThreshold, in watts
    double GetBusyThreshold() const;

  private:
    /// A signal that has reached this radio, with times in time steps.
    struct Interferer
    {
        int64_t start;
        int64_t end;
        double density;          //!< W/Hz
        SpectrumModelUid_t band; //!< It counts only while the radio is tuned to this
    };

    /// A frame that is meant for this radio.
    struct Awaited
    {
        const TdmaPhy* sender;
        Ptr<const TdmaSignal> frame{}; //!< Null until it has arrived
        Interferer signal{};
    };

    void DoDispose() override;
    /// @return the highest power density, in W/Hz, of the signals that are not awaited during this
    double GetInterference(const Interferer& wanted) const;
    void SetTxPower(double dbm);
    double GetTxPower() const;
    void SetNoiseFigure(double db);
    double GetNoiseFigure() const;

    void EndTx(Ptr<const TdmaSignal> signal);

    Ptr<NetDevice> m_device;
    mutable Ptr<MobilityModel> m_mobility;
    Ptr<SpectrumChannel> m_channel;
    Ptr<AntennaModel> m_antenna;
    Ptr<const SpectrumModel> m_band;
    std::vector<Ptr<SpectrumPhy>> m_ports; //!< One for each band that it has listened on
    Ptr<SpectrumPhy> m_listening;
    double m_txPowerDbm{0};
    double m_noiseFigureDb{0};
    double m_noiseDensity{0};
    double m_busyThresholdDbm{0};
    Ptr<TdmaSignal> m_outgoing; //!< Reused while band and power stay; the channel copies it

    std::vector<Awaited> m_awaited;
    uint32_t m_ended{0}; //!< How many of those EndRx has been called for
    std::vector<Interferer> m_interferers;

    TracedCallback<Ptr<const Packet>> m_txBeginTrace;
    TracedCallback<Ptr<const Packet>> m_txEndTrace;
    TracedCallback<Ptr<const Packet>> m_rxBeginTrace;
    TracedCallback<Ptr<const Packet>> m_rxEndTrace;
    TracedCallback<Ptr<const Packet>> m_rxDropTrace;
};

/// @}

} // namespace ns3::ene

#endif // ENE_TDMA_PHY_H
