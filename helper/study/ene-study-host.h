// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_STUDY_HOST_H
#define ENE_STUDY_HOST_H

#include "ene-study.h"

#include "ns3/type-id.h"

namespace ns3::ene
{

/// Another program that has started this one with --pipes, as the Python package does.
class StudyHost
{
  public:
    virtual ~StudyHost() = default;

    /// Takes over the pipes that a value of --pipes names. @return the host at their other end
    using Connector = StudyHost& (*)(const std::string& pipes);
    /// Says how to reach a host. @return true, so that it can initialise a static variable
    static bool SetConnector(Connector connect);
    /// Connects if the flag is given. @return null unless a host has started this program
    static StudyHost* Connect(const std::optional<std::string>& pipes = std::nullopt);

    /// @return whether it has asked for an environment, and not for a study
    virtual bool WantsEnvironment() const = 0;
    /// Serves episodes until the host closes the pipes.
    virtual void ServeEnvironment(const StudyOptions& options, std::ostream& report) = 0;
    /// @return how many workers can talk to it at once
    virtual uint32_t GetNSeats() const = 0;
    /// Has this process use the pipes of the worker with this number, from 0.
    virtual void TakeSeat(uint32_t seat) = 0;
    /// @return the checksum of a policy that the host runs; empty for any other type
    virtual std::string GetChecksum(TypeId policy) const = 0;
    /// Tells it where the results are.
    virtual void NameFolder(const std::string& folder) = 0;
};

} // namespace ns3::ene

#endif // ENE_STUDY_HOST_H
