// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_WIFI_MEDIUM_H
#define ENE_WIFI_MEDIUM_H

#include "ns3/net-device-container.h"

namespace ns3::ene
{

/**
 * Two radios must interfere if and only if their bands overlap. This throws an Error if the channel
 * object of one of these Wi-Fi devices would get that wrong, for it and any Wi-Fi radio of the
 * simulation. It warns if two of the devices overlap and are on different channel objects.
 */
void CheckWifiMedium(const NetDeviceContainer& radios);

} // namespace ns3::ene

#endif // ENE_WIFI_MEDIUM_H
