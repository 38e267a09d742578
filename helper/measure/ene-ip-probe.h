// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_IP_PROBE_H
#define ENE_IP_PROBE_H

#include "ns3/ene-link.h"

namespace ns3::ene
{

/**
 * Follows IP packets from the moment that IP sends them, which is where FlowMonitor does. Otherwise
 * the meter would miss what waits or is dropped above the device: in a queue disc, or for ARP. Call
 * it once the nodes have their addresses. It exists only where ns-3 has its internet module.
 */
void AttachIpProbes(const Link& link);

} // namespace ns3::ene

#endif // ENE_IP_PROBE_H
