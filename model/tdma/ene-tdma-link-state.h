// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_TDMA_LINK_STATE_H
#define ENE_TDMA_LINK_STATE_H

#include "ene-channel-scanner.h"
#include "ene-outbox.h"
#include "ene-rate-control.h"
#include "ene-round-robin.h"
#include "ene-tdma-link.h"

#include <set>

namespace ns3::ene
{

/// What the link keeps for each station.
struct TdmaLink::Station
{
    Ptr<TdmaNetDevice> device;        //!< The station's device
    TdmaPhy* phy;                     //!< Its radio
    Outbox* up;                       //!< Its packets for the gateway
    Outbox* down;                     //!< The gateway's packets for it
    double unmeasured{0};             //!< Rewards since the last Measure
    double earned{0};                 //!< All its rewards so far
    uint64_t turns{0};                //!< How many turns it has had
    double capacity{0};               //!< What its acknowledged frames could have held
    uint64_t unfilledTurns{0};        //!< The turns that it had too few packets for, or none
    std::vector<RateControl> rates{}; //!< For each channel: the downlink's, then the uplink's
    CollisionCounts collisions{};     //!< Are counted only if HasCollisions
    std::vector<Ptr<ChannelScanner>> scanners{}; //!< For each channel, once it scans
    std::vector<Ptr<Queue<Packet>>> queues{}; //!< Those of up and down, which outlive the devices
};

/// What it keeps for each channel.
struct TdmaLink::Carrier
{
    Ptr<const SpectrumModel> band; //!< Its place in the spectrum
    double widthHz;                //!< Its bandwidth
    TdmaPhy* phy;                  //!< The gateway's
    std::unique_ptr<TurnScheduler> turns{std::make_unique<RoundRobin>()}; //!< Grants its slots
    std::set<uint32_t> senders{}; //!< The stations on it, if HasCollisions
};

/// A frame of the present slot.
struct TdmaLink::Frame
{
    uint32_t station; //!< Whose turn it is
    uint32_t channel; //!< On which channel
    bool uplink;      //!< Whether the station sends, and not the gateway
    TdmaNetDevice* sender;
    TdmaNetDevice* receiver;
    TdmaPhy* txPhy;
    TdmaPhy* rxPhy;
    Outbox* outbox;             //!< Where its packets come from
    RateControl* control;       //!< Null if the table decides
    uint32_t rate{0};           //!< From 1 to N_RATES
    double tableProbability{0}; //!< That it arrives, if a table decides
    uint32_t payload{0};        //!< The bytes of its packets without their headers
    uint32_t number{0};         //!< Among the frames that its receiver awaits
    bool collided{false};       //!< Another station of the network sends on the channel too
};

/// What has become of a frame.
struct TdmaLink::Outcome
{
    double probability;   //!< That it would arrive
    bool acknowledged;    //!< It has arrived, and its sender knows that
    bool lostToCollision; //!< It would have been acknowledged, had it not collided
    uint32_t payload;     //!< The bytes of its packets that count as delivered
};

} // namespace ns3::ene

#endif // ENE_TDMA_LINK_STATE_H
