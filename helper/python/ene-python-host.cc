// SPDX-License-Identifier: GPL-2.0-only

/// @file
/// Lets studies reach Python, of which they know nothing.

#include "ene-environment.h"
#include "ene-python-policy.h"
#include "ene-study-host.h"

namespace ns3::ene
{

namespace
{

class PythonHost : public StudyHost
{
  public:
    static StudyHost& Open(const std::string& pipes)
    {
        static PythonHost host(PythonPeer::Connect(pipes));
        return host;
    }

    bool WantsEnvironment() const override
    {
        return m_peer.GetEnvironment().has_value();
    }

    void ServeEnvironment(const StudyOptions& options, std::ostream& report) override
    {
        ene::ServeEnvironment(options, m_peer, report);
    }

    uint32_t GetNSeats() const override
    {
        return m_peer.GetNSeats();
    }

    void TakeSeat(uint32_t seat) override
    {
        m_peer.TakeSeat(seat);
    }

    std::string GetChecksum(TypeId policy) const override
    {
        return GetSourceChecksum(policy);
    }

    void NameFolder(const std::string& folder) override
    {
        PythonPeer::NameFolder(folder);
    }

  private:
    explicit PythonHost(PythonPeer& peer)
        : m_peer(peer)
    {
    }

    PythonPeer& m_peer;
};

[[maybe_unused]] const bool g_pythonHostAdded = StudyHost::SetConnector(&PythonHost::Open);

} // namespace

} // namespace ns3::ene
