// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_WIFI_CONSTANTS_H
#define ENE_WIFI_CONSTANTS_H

/// @file
/// Constants of Wi-Fi in the 5 GHz band. Times are those of the standard, in nanoseconds. The
/// others are the defaults of ns-3.37, under the names that it gives them.

#include <cmath>
#include <cstdint>

namespace ns3::ene::wifi
{

constexpr int64_t SLOT = 9000;                 //!< One step of the backoff
constexpr int64_t SIFS = 16000;                //!< Between a frame and its answer
constexpr int64_t PIFS = SIFS + SLOT;          //!< A secondary channel must have been idle for this
constexpr int64_t AIFS = SIFS + 3 * SLOT;      //!< Before the backoff of best-effort traffic
constexpr int64_t EIFS = SIFS + 44000;         //!< Added to that after a frame that was not decoded
constexpr int64_t DETECTION = 4000;            //!< From the start of a frame until others notice it
constexpr int64_t HE_PREAMBLE = 44000;         //!< Of a data frame with one stream
constexpr int64_t LEGACY_PREAMBLE = 20000;     //!< Of a control frame
constexpr int64_t LEGACY_SYMBOL = 4000;        //!< Likewise
constexpr int64_t LONGEST_FRAME = 5484000;     //!< With its preamble
constexpr int64_t BEACON_INTERVAL = 102400000; //!< ApWifiMac::BeaconInterval
constexpr int64_t BEACON = 288000; //!< The length of ns-3's beacon of 802.11ax, at 6 Mb/s
constexpr int64_t PACKET_LIFETIME = 500000000; //!< WifiMacQueue::MaxDelay

constexpr uint32_t LEAST_WINDOW = 15;     //!< The contention window after a success
constexpr uint32_t LARGEST_WINDOW = 1023; //!< It doubles with each failure, up to this
constexpr uint32_t MOST_ATTEMPTS = 7;     //!< For a packet that is sent alone
constexpr uint32_t BLOCK_ACK_WINDOW = 64; //!< HeConfiguration::MpduBufferSize
constexpr uint32_t QUEUE_PACKETS = 500;   //!< WifiMacQueue::MaxSize
constexpr uint32_t LARGEST_PACKET = 2296; //!< WifiNetDevice::Mtu

constexpr double NOISE_DBM = -93.97;       //!< In 20 MHz at 290 K, with RxNoiseFigure 7 dB
constexpr double WEAKEST_DBM = -101;       //!< WifiPhy::RxSensitivity
constexpr double PRIMARY_BUSY_DBM = -82;   //!< WifiPhy::CcaSensitivity
constexpr double SECONDARY_BUSY_DBM = -72; //!< VhtConfiguration's secondary thresholds
constexpr double ENERGY_BUSY_DBM = -62;    //!< WifiPhy::CcaEdThreshold
constexpr double DETECTION_SINR_DB = 4;    //!< ThresholdPreambleDetectionModel::Threshold

constexpr uint32_t SATURATING_BYTES = 1500; //!< The packets of a saturated flow, on both links

/// @return how many packets each saturated flow of a sender keeps in its queue, on both links
constexpr uint32_t
GetBacklog(uint32_t flows)
{
    const uint32_t share = QUEUE_PACKETS / flows;
    return share < 2 * BLOCK_ACK_WINDOW ? share : 2 * BLOCK_ACK_WINDOW;
}

/// @return the ratio for so many dB, or the milliwatts for so many dBm
inline double
FromDecibels(double decibels)
{
    return std::pow(10, decibels / 10);
}

} // namespace ns3::ene::wifi

#endif // ENE_WIFI_CONSTANTS_H
