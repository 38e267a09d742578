// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_RADIO_PARKING_H
#define ENE_RADIO_PARKING_H

#include "ene-air-monitor.h"

#include "ns3/wifi-net-device.h"

#include <map>
#include <memory>

namespace ns3::ene
{

/**
 * Takes the radios that are not in use off their spectrum channel. Each attached radio costs an
 * event for every frame, so otherwise a run would take the longer, the more bands there are.
 */
class RadioParking
{
  public:
    /// For the radios on this channel, whose signals that monitor remembers.
    RadioParking(Ptr<SpectrumChannel> channel, std::shared_ptr<AirMonitor> monitor);
    ~RadioParking();
    RadioParking(const RadioParking&) = delete;
    RadioParking& operator=(const RadioParking&) = delete;

    /// Has a paused radio hear nothing. One that has never sent a frame stays as it is.
    void Park(const WifiNetDevice& radio);
    /**
     * Has it hear again. The signals that are already on the air interfere with it, and it defers
     * to those of them that it would have detected. So a network gains nothing by arriving.
     */
    void Unpark(const WifiNetDevice& radio);

  private:
    /// What the channel knows a radio by. ns-3.37 shows it only in the frames that it sends.
    struct Receiver
    {
        Ptr<SpectrumPhy> phy;
        bool parked{false};
    };

    void NoteSender(Ptr<SpectrumSignalParameters> params);

    Ptr<SpectrumChannel> m_channel;
    std::shared_ptr<AirMonitor> m_monitor;
    std::map<const NetDevice*, Receiver> m_receivers;
};

} // namespace ns3::ene

#endif // ENE_RADIO_PARKING_H
