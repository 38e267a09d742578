// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_TDMA_MARKS_H
#define ENE_TDMA_MARKS_H

#include "ene-read-mark.h"

namespace ns3::ene
{

/// The attributes of the TDMA radio that only some runs read.
struct TdmaMarks
{
    static inline ReadMark txPower{"ns3::ene::TdmaPhy::TxPower"};
    static inline ReadMark noiseFigure{"ns3::ene::TdmaPhy::NoiseFigure"};
    static inline ReadMark antenna{"ns3::ene::TdmaPhy::Antenna"};
    static inline ReadMark busyThreshold{"ns3::ene::TdmaPhy::BusyThreshold"};
    static inline ReadMark sigma{"ns3::ene::ShadowingModel::Sigma"};
    static inline ReadMark blockWidth{"ns3::ene::ShadowingModel::BlockWidth"};
    static inline ReadMark capture{"ns3::ene::TdmaLink::Capture"};
    static inline ReadMark grantLoss{"ns3::ene::TdmaLink::GrantLoss"};
    static inline ReadMark ackLoss{"ns3::ene::TdmaLink::AckLoss"};
    static inline ReadMark maxDrawnFrames{"ns3::ene::TdmaLink::MaxDrawnFrames"};
    static inline ReadMark mtu{"ns3::ene::TdmaNetDevice::Mtu"};
    static inline ReadMark maxRetries{"ns3::ene::TdmaNetDevice::MaxRetries"};
    static inline ReadMark receiveErrorModel{"ns3::ene::TdmaNetDevice::ReceiveErrorModel"};

    /// The power with which a frame arrives has decided something.
    static void SetReceivedPower()
    {
        txPower.Set();
        antenna.Set();
    }
};

} // namespace ns3::ene

#endif // ENE_TDMA_MARKS_H
