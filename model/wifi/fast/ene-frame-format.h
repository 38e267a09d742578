// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_FRAME_FORMAT_H
#define ENE_FRAME_FORMAT_H

#include "ns3/ene-wifi-settings.h"

namespace ns3::ene
{

/// How long the frames of one flow last at one MCS and width, and what they can bear.
struct FrameFormat
{
    FrameFormat() = default;
    /// For packets of so many bytes.
    FrameFormat(const WifiSettings& settings,
                uint32_t mcs,
                uint32_t widthMhz,
                uint32_t packetBytes);

    /// @return the nanoseconds of a data frame with so many packets
    int64_t GetDuration(uint32_t packets) const;

    uint32_t mostPackets{0};     //!< That fit into one frame
    int64_t fullDuration{0};     //!< Of a frame with that many, in nanoseconds
    double packetsPerNs{0};      //!< After the preamble
    double testPacketsPerNs{0};  //!< The same for the packets of GetDecodingThresholdDb
    int64_t ackDuration{0};      //!< Of the answer to a single packet
    int64_t blockAckDuration{0}; //!< Of the answer to several, and of a request for that answer
    double dataSinr{0};          //!< The ratio of GetDecodingThresholdDb
    double controlSinr{0};       //!< Likewise for an answer or a request

  private:
    uint32_t m_packetBits{0}; //!< With its headers, delimiter and padding
    uint32_t m_symbolBits{0};
    int64_t m_symbolNs{0};
};

/**
 * @return the SINR in dB at which ns-3.37's TableBasedErrorRateModel loses half the packets of 1500
 * bytes. Around it, that model's rate of errors falls by about 9 dB for each dB
 */
double GetDecodingThresholdDb(uint32_t mcs);

} // namespace ns3::ene

#endif // ENE_FRAME_FORMAT_H
