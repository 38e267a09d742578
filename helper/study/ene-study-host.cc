// SPDX-License-Identifier: GPL-2.0-only

#include "ene-study-host.h"

namespace ns3::ene
{

namespace
{

StudyHost::Connector g_connectHost = nullptr;
StudyHost* g_host = nullptr;

} // namespace

bool
StudyHost::SetConnector(Connector connect)
{
    g_connectHost = connect;
    return true;
}

StudyHost*
StudyHost::Connect(const std::optional<std::string>& pipes)
{
    if (pipes)
    {
        Require(g_connectHost != nullptr, "--pipes: this program has no server for Python");
        g_host = &g_connectHost(*pipes);
    }
    return g_host;
}

} // namespace ns3::ene
