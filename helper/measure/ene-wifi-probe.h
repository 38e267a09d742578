// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_WIFI_PROBE_H
#define ENE_WIFI_PROBE_H

#include "ns3/ene-link.h"

namespace ns3::ene
{

/**
 * Watches the packets that arrive in Wi-Fi networks, and tells the link's TrafficLedger of those
 * that the meter cannot follow. ns-3's access point relays between its clients by itself, and fires
 * no trace source when its queue has no room. A packet that radios send in fragments loses its
 * tags.
 */
void AttachWifiProbes(const Link& link);

} // namespace ns3::ene

#endif // ENE_WIFI_PROBE_H
