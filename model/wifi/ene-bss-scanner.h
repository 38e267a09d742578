// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_BSS_SCANNER_H
#define ENE_BSS_SCANNER_H

#include "ene-band-listener.h"

#include <map>
#include <memory>
#include <vector>

namespace ns3::ene
{

/// Remember what is on the air of each spectrum channel, for scanners that begin in mid-signal.
using AirMonitors = std::map<Ptr<Channel>, std::shared_ptr<AirMonitor>>;

/**
 * Measures how busy others keep each channel of a BSS, at its access point and as hostapd does:
 * (busy - sending) / (total - sending), where the BSS is sending while any of its members is. A
 * wide channel has the mean of its parts of 20 MHz.
 *
 * It takes that share in scans of at most 40 ms, and weights each by its length. A saturated BSS
 * hardly listens while it is alone, so one long scan would go on reporting a neighbour that has
 * left.
 *
 * It looks every 97 us, because a radio's trace source reports a busy period only at some time
 * after its end.
 */
class BssScanner : public SimpleRefCount<BssScanner>
{
  public:
    /// Begins to measure. @p monitors has one for each spectrum channel of the access point.
    BssScanner(const Bss& bss, const AirMonitors& monitors);

    /// Ends the channel's present scan. @return the sum of each scan's length times its busy share
    Time GetBusyTime(uint32_t channel);

  private:
    /// 20 MHz of a channel; or all of a YansWifiPhy's, whose signals have no spectrum.
    struct Part
    {
        WifiBand band;
        Ptr<BandListener> listener; //!< Null for a YansWifiPhy, whose state tells
        uint64_t samples{0};        //!< Of this scan, while the BSS was not sending here
        uint64_t busySamples{0};    //!< Those of them that found it busy
        double share{0};            //!< The latest that was measured
    };

    struct ScannedChannel
    {
        std::vector<Ptr<WifiPhy>> radios; //!< The access point's is first
        std::vector<Part> parts;
        Time busyTime;
        Time countedUpTo;
    };

    /// Adds a scan to the busy time. If the BSS was sending throughout, the share before stands.
    static void EndScan(ScannedChannel& scanned);
    void Sample();

    std::vector<ScannedChannel> m_channels;
    std::vector<WifiBand> m_sending; //!< Where the BSS sends; kept so that Sample need not allocate
};

} // namespace ns3::ene

#endif // ENE_BSS_SCANNER_H
