// SPDX-License-Identifier: GPL-2.0-only

#include "ene-codes.h"

#include "ene-symbols.h"

#include <algorithm>
#include <bitset>
#include <boost/crc.hpp>
#include <cmath>

namespace ns3::ene
{

namespace
{

constexpr uint32_t UTILITY_BITS = 8;
constexpr double UTILITY_TOP = (1 << UTILITY_BITS) - 1;
constexpr uint32_t CRC_BITS = 12;
constexpr uint32_t CRC_POLYNOMIAL = 0x80f;
constexpr uint32_t CRC_FIRST_REMAINDER = 0xfff;

void
Append(std::vector<bool>& bits, uint32_t value, uint32_t width)
{
    for (uint32_t left = width; left > 0; --left)
    {
        bits.push_back(((value >> (left - 1)) & 1) != 0);
    }
}

uint32_t
Read(const std::vector<bool>& bits, size_t first, uint32_t width)
{
    uint32_t value = 0;
    for (size_t i = first; i < first + width; ++i)
    {
        value = 2 * value + (bits[i] ? 1 : 0);
    }
    return value;
}

uint32_t
GetChecksum(const std::vector<bool>& bits, size_t count)
{
    boost::crc_basic<CRC_BITS> crc(CRC_POLYNOMIAL, CRC_FIRST_REMAINDER);
    for (size_t i = 0; i < count; ++i)
    {
        crc.process_bit(bits[i]);
    }
    return crc.checksum();
}

} // namespace

uint32_t
Report::GetBestChannel() const
{
    return std::max_element(utilities.begin(), utilities.end()) - utilities.begin();
}

uint32_t
CountBits(uint32_t count)
{
    return static_cast<uint32_t>(std::ceil(std::log2(count)));
}

uint32_t
GetReportBits(uint32_t channels)
{
    return 1 + UTILITY_BITS * channels + CRC_BITS;
}

std::vector<bool>
EncodeReport(const Report& report)
{
    std::vector<bool> bits{report.deaf};
    for (double utility : report.utilities)
    {
        // The root keeps small utilities apart, which proportional fairness depends on.
        Append(bits,
               std::lround(UTILITY_TOP * std::sqrt(std::clamp(utility, 0.0, 1.0))),
               UTILITY_BITS);
    }
    Append(bits, GetChecksum(bits, bits.size()), CRC_BITS);
    return bits;
}

std::optional<Report>
DecodeReport(const std::vector<bool>& bits, uint32_t channels)
{
    const size_t body = GetReportBits(channels) - CRC_BITS;
    if (bits.size() != body + CRC_BITS || Read(bits, body, CRC_BITS) != GetChecksum(bits, body))
    {
        return std::nullopt;
    }
    Report report{{}, bits[0]};
    for (size_t first = 1; first < body; first += UTILITY_BITS)
    {
        report.utilities.push_back(std::pow(Read(bits, first, UTILITY_BITS) / UTILITY_TOP, 2));
    }
    return report;
}

uint32_t
GetAnswerChips(uint32_t channels)
{
    return (1U << CountBits(channels + 1)) - 1;
}

bool
GetAnswerChip(uint32_t channel, uint32_t chip)
{
    return std::bitset<32>((channel + 1) & (chip + 1)).count() % 2 == 1;
}

std::optional<uint32_t>
DecodeAnswer(const std::vector<double>& levels, uint32_t channels)
{
    std::optional<uint32_t> best; // silence, whose score is 0
    double bestScore = 0;
    double runnerUp = -HUGE_VAL;
    for (uint32_t m = 0; m < channels; ++m)
    {
        double score = 0;
        for (uint32_t chip = 0; chip < levels.size(); ++chip)
        {
            if (GetAnswerChip(m, chip))
            {
                score += ALONE_THRESHOLD - levels[chip];
            }
        }
        runnerUp = std::max(runnerUp, std::min(score, bestScore));
        if (score > bestScore)
        {
            best = m;
            bestScore = score;
        }
    }
    // Without noise the right word leads by 1/4 for each of the chips in which two words differ.
    const double fullLead = (levels.size() + 1) / 8.0;
    return bestScore - runnerUp > fullLead / 5 ? best : std::nullopt;
}

} // namespace ns3::ene
