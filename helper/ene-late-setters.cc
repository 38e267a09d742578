// SPDX-License-Identifier: GPL-2.0-only

#include "ene-late-setters.h"

#include "ene-timeline.h"
#include "ene-warning.h"

#include "ns3/ene-channel-access-application.h"
#include "ns3/simulator.h"

namespace ns3::ene
{

namespace
{

uint32_t
CountStationsWithPolicies(const Link& link)
{
    uint32_t count = 0;
    for (uint32_t n = 0; n < link.GetNStations(); ++n)
    {
        const Ptr<Node> node = link.GetStationNode(n);
        bool found = false;
        for (uint32_t i = 0; i < node->GetNApplications(); ++i)
        {
            found |= DynamicCast<ChannelAccessApplication>(node->GetApplication(i)) != nullptr;
        }
        count += found ? 1 : 0;
    }
    return count;
}

std::string
DescribeLateSetter(const std::set<std::string>& setters, const std::string& installer)
{
    return "EneHelper::" + *setters.begin() + " has no effect, because it comes after the last " +
           installer + ": move it directly before the " + installer + " that it is meant for";
}

} // namespace

void
LateSetters::AddRadioSetter(const std::string& name)
{
    m_radioSetters.insert(name);
    CheckWhenBegun();
}

void
LateSetters::AddPolicySetter(const std::string& name)
{
    m_policySetters.insert(name);
    CheckWhenBegun();
}

std::set<std::string>
LateSetters::TakeRadioSetters()
{
    return std::exchange(m_radioSetters, {});
}

std::set<std::string>
LateSetters::TakePolicySetters()
{
    m_awaitingInstall = false;
    return std::exchange(m_policySetters, {});
}

void
LateSetters::SetNetwork(Ptr<Link> link, Ptr<TdmaLink> radios)
{
    m_radios = radios;
    const bool isFirst = !m_network;
    m_network = link;
    if (isFirst)
    {
        Simulator::ScheduleDestroy([self = shared_from_this()] { self->EndSimulation(); });
    }
}

Ptr<TdmaLink>
LateSetters::GetRadios() const
{
    return m_radios;
}

void
LateSetters::CheckWhenBegun()
{
    if (m_network)
    {
        Timeline::Get().WhenBegun([self = shared_from_this()] { self->Check(); });
    }
}

void
LateSetters::Check()
{
    if (!m_radioSetters.empty())
    {
        throw Error(DescribeLateSetter(m_radioSetters, "InstallDevices"));
    }
    m_awaitingInstall = !m_policySetters.empty();
    if (m_awaitingInstall && CountStationsWithPolicies(*m_network) == m_network->GetNStations())
    {
        throw Error(DescribeLateSetter(m_policySetters, "Install"));
    }
}

void
LateSetters::EndSimulation()
{
    m_network = nullptr;
    m_radios = nullptr;
    if (m_awaitingInstall)
    {
        m_awaitingInstall = false;
        Warn(DescribeLateSetter(m_policySetters, "Install"));
    }
}

} // namespace ns3::ene
