// SPDX-License-Identifier: GPL-2.0-only

#include "ene-wifi-actions.h"

#include "ene-wifi-rates.h"

#include "ns3/ene-common.h"

#include <algorithm>
#include <map>

namespace ns3::ene
{

namespace
{

/// @return the standard's numbers for the channels of this width in the 5 GHz band
const std::vector<int>&
GetChannelNumbers(uint32_t widthMhz)
{
    static const std::map<uint32_t, std::vector<int>> numbers{
        {20, {36,  40,  44,  48,  52,  56,  60,  64,  100, 104, 108, 112, 116,
              120, 124, 128, 132, 136, 140, 144, 149, 153, 157, 161, 165}},
        {40, {38, 46, 54, 62, 102, 110, 118, 126, 134, 142, 151, 159}},
        {80, {42, 58, 106, 122, 138, 155}},
        {160, {50, 114}}};
    Require(numbers.count(widthMhz) > 0,
            "a Wi-Fi channel is 20, 40, 80 or 160 MHz wide, not ",
            widthMhz);
    return numbers.at(widthMhz);
}

template <typename Value>
void
RequireEachOnce(const std::vector<Value>& values, const char* what)
{
    for (const Value& value : values)
    {
        Require(std::count(values.begin(), values.end(), value) == 1,
                "the ",
                what,
                " ",
                value,
                " is listed twice");
    }
}

} // namespace

std::vector<Action>
ListWifiActions(uint32_t channels,
                const std::vector<uint32_t>& widthsMhz,
                const std::vector<double>& powersDbm)
{
    RequireWifiChannels(channels, CHANNEL_MHZ);
    std::for_each(powersDbm.begin(), powersDbm.end(), &RequireWifiPower);
    RequireEachOnce(widthsMhz, "width");
    RequireEachOnce(powersDbm, "power");
    const std::vector<double> powers = powersDbm.empty() ? std::vector<double>{NAN} : powersDbm;
    std::vector<Action> actions;
    uint32_t covered = 0;
    for (const uint32_t width : widthsMhz.empty() ? std::vector{CHANNEL_MHZ} : widthsMhz)
    {
        const size_t inBand = GetChannelNumbers(width).size();
        const uint32_t bonded = width / CHANNEL_MHZ;
        Require(bonded <= channels,
                "a width of ",
                width,
                " MHz needs ",
                bonded,
                " channels of 20 MHz, but there are only ",
                channels,
                ": give more channels, or leave out that width");
        const uint32_t groups = std::min<size_t>(channels / bonded, inBand);
        covered = std::max(covered, groups * bonded);
        for (uint32_t group = 0; group < groups; ++group)
        {
            for (const double power : powers)
            {
                actions.push_back({group * bonded, widthsMhz.empty() ? NAN : width + 0.0, power});
            }
        }
    }
    Require(covered == channels,
            "these widths can use only ",
            covered,
            " of the ",
            channels,
            " channels of 20 MHz: give that many channels, or add a narrower width");
    Require(actions.size() <= MAX_CHANNELS,
            "these channels, widths and powers make ",
            actions.size(),
            " actions, but the limit is ",
            MAX_CHANNELS);
    return actions;
}

uint32_t
GetWidthMhz(const Action& action)
{
    return std::isnan(action.widthMhz) ? CHANNEL_MHZ : static_cast<uint32_t>(action.widthMhz);
}

uint32_t
GetLargestWidthMhz(const std::vector<Action>& actions)
{
    uint32_t largest = 0;
    for (const Action& action : actions)
    {
        largest = std::max(largest, GetWidthMhz(action));
    }
    return largest;
}

void
RequireWifiPower(double dbm)
{
    Require(dbm >= -30 && dbm <= 36, "a Wi-Fi power must be from -30 to 36 dBm, not ", dbm);
}

void
RequireGuardInterval(int64_t guardNs)
{
    Require(guardNs == 800 || guardNs == 1600 || guardNs == 3200,
            "the GuardInterval of 802.11ax is 800ns, 1600ns or 3200ns, not ",
            guardNs,
            "ns");
}

void
RequireWifiChannels(uint32_t count, uint32_t widthMhz)
{
    const size_t inBand = GetChannelNumbers(widthMhz).size();
    Require(count >= 1 && count <= inBand,
            "the 5 GHz band has 1 to ",
            inBand,
            " channels of ",
            widthMhz,
            " MHz, not ",
            count);
}

std::string
GetChannelSettings(uint32_t index, uint32_t widthMhz)
{
    return "{" + std::to_string(GetChannelNumbers(widthMhz).at(index)) + ", " +
           std::to_string(widthMhz) + ", BAND_5GHZ, 0}";
}

} // namespace ns3::ene
