// SPDX-License-Identifier: GPL-2.0-only

#include "ene-fixed-rate-manager.h"

#include "ns3/wifi-tx-vector.h"

#include <algorithm>

namespace ns3::ene
{

NS_OBJECT_ENSURE_REGISTERED(FixedRateManager);

TypeId
FixedRateManager::GetTypeId()
{
    static TypeId tid = TypeId("ns3::ene::FixedRateManager")
                            .SetParent<ConstantRateWifiManager>()
                            .SetGroupName("Wifi")
                            .AddConstructor<FixedRateManager>();
    return tid;
}

WifiMode
FixedRateManager::ChooseMode(WifiRemoteStation* /* station */)
{
    if (!m_mode)
    {
        WifiModeValue mode;
        GetAttribute("DataMode", mode);
        m_mode = mode.Get();
    }
    return *m_mode;
}

WifiTxVector
FixedRateManager::DoGetDataTxVector(WifiRemoteStation* station, WifiMhz allowedWidth)
{
    constexpr uint8_t STREAMS = 1;
    constexpr uint8_t EXTENSION_STREAMS = 0;
    return WifiTxVector(ChooseMode(station),
                        GetDefaultTxPowerLevel(),
                        WIFI_PREAMBLE_HE_SU,
                        GetGuardInterval(),
                        GetNumberOfAntennas(),
                        STREAMS,
                        EXTENSION_STREAMS,
                        std::min(allowedWidth, GetChannelWidth(station)),
                        GetAggregation(station));
}

} // namespace ns3::ene
