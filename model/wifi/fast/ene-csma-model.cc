// SPDX-License-Identifier: GPL-2.0-only

/// @file
/// The fast model's networks, their actions and what they measure.

#include "ene-csma-model.h"

#include "ene-wifi-actions.h"
#include "ene-wifi-rates.h"

#include <numeric>
#include <utility>

namespace ns3::ene
{

CsmaModel::CsmaModel(const WifiSettings& settings,
                     uint32_t channels,
                     const std::vector<uint32_t>& sizes,
                     std::vector<float> gains,
                     uint64_t seed)
    : m_settings(settings),
      m_channels(channels),
      m_gains(std::move(gains)),
      m_random(seed),
      m_radios(std::accumulate(sizes.begin(), sizes.end(), size_t{0})),
      m_frames(m_radios.size()),
      m_queues(m_radios.size()),
      m_surroundings(m_radios.size()),
      m_heard(m_radios.size() * channels),
      m_events(m_radios.size())
{
    m_onAir.reserve(m_radios.size());
    uint32_t first = 0;
    for (const uint32_t size : sizes)
    {
        for (uint32_t radio = first; radio < first + size; ++radio)
        {
            m_radios[radio].network = m_networks.size();
            m_radios[radio].backoff = DrawBackoff(m_radios[radio]);
            ListNeighbours(radio);
        }
        if (settings.beacons)
        {
            m_radios[first].nextBeacon = static_cast<int64_t>(DrawBits() % wifi::BEACON_INTERVAL);
        }
        m_networks.push_back({first, first + size});
        first += size;
    }
}

void
CsmaModel::AddFlow(uint32_t sender, Flow flow)
{
    Require(m_radios[sender].channels == 0, "add every flow before its network starts");
    m_queues[sender].AddFlow(std::move(flow), m_now);
}

void
CsmaModel::ListNeighbours(uint32_t sender)
{
    std::vector<Neighbour>& neighbours = m_surroundings[sender].all;
    for (uint32_t radio = 0; radio < m_radios.size(); ++radio)
    {
        if (radio != sender)
        {
            neighbours.push_back({radio, static_cast<float>(GetGain(sender, radio))});
        }
    }
    std::stable_sort(neighbours.begin(),
                     neighbours.end(),
                     [](const Neighbour& a, const Neighbour& b) { return a.gain > b.gain; });
    neighbours.push_back({sender, 0}); // which ends every walk through them
    m_surroundings[sender].tuned.resize(neighbours.size());
}

void
CsmaModel::Tune(uint32_t number, const std::optional<Action>& action)
{
    Network& network = m_networks[number];
    network.wanted = action;
    network.changing = true;
    for (uint32_t radio = network.first; radio < network.end; ++radio)
    {
        if (m_radios[radio].state == COUNTING)
        {
            StopCounting(m_radios[radio], m_now);
        }
        if (m_radios[radio].state != SENDING)
        {
            m_radios[radio].state = PAUSED;
            m_events.Set(radio, EventTree::NEVER);
        }
    }
    if (network.sending == 0)
    {
        TakeAction(network);
    }
}

void
CsmaModel::TakeAction(Network& network)
{
    network.changing = false;
    ++m_tunings;
    const Action action = network.wanted.value_or(Action());
    const uint32_t bonded = GetWidthMhz(action) / CHANNEL_MHZ;
    const uint32_t channels = network.wanted ? ((1U << bonded) - 1) << action.channel : 0;
    const double accessPointDbm =
        std::isnan(action.powerDbm) ? m_settings.accessPointPowerDbm : action.powerDbm;
    const double clientDbm = std::fmin(action.powerDbm, m_settings.clientPowerDbm);
    for (uint32_t number = network.first; number < network.end; ++number)
    {
        Radio& radio = m_radios[number];
        if (radio.channels == 0 && radio.nextBeacon < m_now) // those of a silence are out of date
        {
            const int64_t missed = (m_now - radio.nextBeacon) / wifi::BEACON_INTERVAL + 1;
            radio.nextBeacon += missed * wifi::BEACON_INTERVAL;
        }
        if (radio.channels != channels)
        {
            radio.channels = channels;
            radio.primary = action.channel;
            radio.lockedOn = NOBODY;
            radio.addressed = false;
            radio.secondaryIdleAt = {};
            SumAnew(number);
        }
        radio.powerMw = wifi::FromDecibels(number == network.first ? accessPointDbm : clientDbm);
        const bool sends =
            !m_queues[number].GetFlows().empty() || radio.nextBeacon != EventTree::NEVER;
        if (network.wanted && sends)
        {
            ChooseFormats(number);
            Contend(number);
        }
    }
}

void
CsmaModel::ChooseFormats(uint32_t sender)
{
    const Radio& radio = m_radios[sender];
    const uint32_t widthMhz = GetWidthMhz(*m_networks[radio.network].wanted);
    for (Flow& flow : m_queues[sender].GetFlows())
    {
        const double receivedDbm = 10 * std::log10(radio.powerMw * GetGain(sender, flow.receiver));
        const uint32_t mcs = m_settings.mcs.value_or(ChooseMcs(receivedDbm, widthMhz));
        for (uint32_t doublings = 0; CHANNEL_MHZ << doublings <= widthMhz; ++doublings)
        {
            flow.formats[doublings] =
                FrameFormat(m_settings, mcs, CHANNEL_MHZ << doublings, flow.packetBytes);
        }
    }
}

void
CsmaModel::RunUntil(int64_t time)
{
    Require(time < EventTree::NEVER / 2, "the fast model of Wi-Fi can simulate at most 26 days");
    const int64_t length = time - m_now;
    while (m_events.GetTime() < time)
    {
        m_now = m_events.GetTime();
        const uint32_t radio = m_events.GetRadio();
        switch (m_radios[radio].state)
        {
        case EMPTY:
            HandleArrival(radio);
            break;
        case COUNTING:
            HandleAccess(radio);
            break;
        default:
            HandleEnd(radio);
        }
    }
    m_now = time;
    for (uint32_t radio = 0; radio < m_radios.size(); ++radio)
    {
        const bool sending = m_radios[radio].state == SENDING;
        m_queues[radio].CatchUp(m_now, sending ? m_frames[radio].flow : nullptr);
    }
    for (BusyMeter& meter : m_meters)
    {
        meter.EndScan(m_now, length);
    }
}

CsmaModel::Totals
CsmaModel::TakeTotals(uint32_t network)
{
    return std::exchange(m_networks[network].totals, {});
}

double
CsmaModel::GetBusyTime(uint32_t network, uint32_t channel)
{
    if (m_meters.empty())
    {
        m_meters.resize(m_networks.size() * m_channels);
        for (BusyMeter& meter : m_meters)
        {
            meter.EndScan(m_now, 0);
        }
        for (const uint32_t sender : m_onAir)
        {
            CountBusyTime(sender, 1);
        }
    }
    return m_meters[network * m_channels + channel].GetBusyTime();
}

void
CsmaModel::CountBusyTime(uint32_t sender, int change)
{
    const Frame& frame = m_frames[sender];
    const uint32_t own = m_radios[sender].network;
    const auto count = [&](uint32_t network) {
        for (uint32_t channel = frame.first; channel < frame.first + frame.count; ++channel)
        {
            m_meters[network * m_channels + channel].Count(m_now, network == own, change);
        }
    };
    count(own);
    for (const Neighbour* other = m_surroundings[sender].all.data();
         other->gain * frame.channelMw >= m_busyMw;
         ++other)
    {
        const uint32_t network = m_radios[other->radio].network;
        if (network != own && m_networks[network].first == other->radio)
        {
            count(network);
        }
    }
}

} // namespace ns3::ene
