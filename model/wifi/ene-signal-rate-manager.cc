// SPDX-License-Identifier: GPL-2.0-only

#include "ene-signal-rate-manager.h"

#include "ene-wifi-rates.h"

#include "ns3/channel.h"
#include "ns3/ene-common.h"
#include "ns3/he-phy.h"
#include "ns3/node-list.h"
#include "ns3/node.h"
#include "ns3/pointer.h"
#include "ns3/wifi-net-device.h"

namespace ns3::ene
{

NS_OBJECT_ENSURE_REGISTERED(SignalRateManager);

namespace
{

Ptr<WifiPhy>
FindRadio(Mac48Address address)
{
    for (auto node = NodeList::Begin(); node != NodeList::End(); ++node)
    {
        for (uint32_t i = 0; i < (*node)->GetNDevices(); ++i)
        {
            const auto device = DynamicCast<WifiNetDevice>((*node)->GetDevice(i));
            if (device && device->GetAddress() == Address(address))
            {
                return device->GetPhy();
            }
        }
    }
    throw Error("SignalRateManager finds no Wi-Fi device with the address ", address);
}

/// Both kinds of channel keep it in an attribute of this name.
Ptr<PropagationLossModel>
FindLossModel(const Channel& channel)
{
    PointerValue loss;
    channel.GetAttributeFailSafe("PropagationLossModel", loss);
    Require(loss.Get<PropagationLossModel>() != nullptr,
            "SignalRateManager needs a channel with a PropagationLossModel");
    return loss.Get<PropagationLossModel>();
}

} // namespace

TypeId
SignalRateManager::GetTypeId()
{
    static TypeId tid = TypeId("ns3::ene::SignalRateManager")
                            .SetParent<FixedRateManager>()
                            .SetGroupName("Wifi")
                            .AddConstructor<SignalRateManager>();
    return tid;
}

WifiMode
SignalRateManager::ChooseMode(WifiRemoteStation* station)
{
    const Ptr<WifiPhy> own = GetPhy();
    if (!m_loss)
    {
        Require(GetHeSupported(), "SignalRateManager has the rates of 802.11ax only");
        m_loss = FindLossModel(*own->GetChannel());
    }
    Ptr<WifiPhy>& peer = m_peers[GetAddress(station)];
    if (!peer)
    {
        peer = FindRadio(GetAddress(station));
    }
    const double sentDbm = own->GetTxPowerStart() + own->GetTxGain();
    const double receivedDbm =
        m_loss->CalcRxPower(sentDbm, own->GetMobility(), peer->GetMobility()) + peer->GetRxGain();
    return HePhy::GetHeMcs(ChooseMcs(receivedDbm, static_cast<uint32_t>(own->GetChannelWidth())));
}

void
SignalRateManager::DoDispose()
{
    m_loss = nullptr;
    m_peers.clear();
    FixedRateManager::DoDispose();
}

} // namespace ns3::ene
