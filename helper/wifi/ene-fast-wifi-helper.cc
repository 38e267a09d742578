// SPDX-License-Identifier: GPL-2.0-only

#include "ene-fast-wifi-helper.h"

#include "ene-fast-wifi-link.h"
#include "ene-wifi-actions.h"

#include <utility>

namespace ns3::ene
{

FastWifiHelper::FastWifiHelper(uint32_t channels,
                               const std::vector<uint32_t>& widthsMhz,
                               const std::vector<double>& powersDbm,
                               Ptr<PropagationLossModel> loss,
                               const WifiSettings& settings)
    : m_link(CreateObject<FastWifiLink>(channels,
                                        ListWifiActions(channels, widthsMhz, powersDbm),
                                        loss,
                                        settings))
{
}

FastWifiHelper::FastWifiHelper(const FastWifiHelper& other) = default;
FastWifiHelper::~FastWifiHelper() = default;

void
FastWifiHelper::AddBss(Ptr<Node> accessPoint, const NodeContainer& clients)
{
    m_link->AddBss(accessPoint, clients);
}

void
FastWifiHelper::Saturate(Ptr<Node> from, Ptr<Node> to)
{
    m_link->AddFlow(from, to, wifi::SATURATING_BYTES, nullptr);
}

void
FastWifiHelper::AddFlow(Ptr<Node> from,
                        Ptr<Node> to,
                        uint32_t packetBytes,
                        std::function<double()> drawGap)
{
    Require(drawGap != nullptr, "a flow needs a function that draws the time between its packets");
    m_link->AddFlow(from, to, packetBytes, std::move(drawGap));
}

int64_t
FastWifiHelper::AssignStreams(int64_t stream)
{
    m_link->SetStream(stream);
    return 1;
}

Ptr<ExternalLink>
FastWifiHelper::CreateLink(Time slotDuration)
{
    m_link->Complete(slotDuration);
    return m_link;
}

} // namespace ns3::ene
