// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_PROCESS_H
#define ENE_PROCESS_H

#include "ene-archive.h"

#include <functional>
#include <sys/types.h>

namespace ns3::ene
{

/// A child process ended without a result or a message.
class Crash : public Error
{
  public:
    /// @param status as waitpid gives it
    explicit Crash(int status);
    /// Ends this process in the same way.
    [[noreturn]] void Repeat() const;

  private:
    int m_status;
};

/// @return whether this process ignores the signal
bool IsIgnored(int signal);

/// @return as fork does. The child's status can be waited for, and no output appears twice
pid_t Fork();
/// @return as fork does, and the end of a pipe that the child writes to and the parent reads
std::pair<pid_t, int> ForkWithPipe();
/// @return the child's status, once it has ended
int WaitFor(pid_t child);

/// Writes these bytes to a pipe. @return false if that fails
bool WriteAll(int pipe, const std::string& bytes);

/// As RunInChild, for work that gives bytes.
std::string RunInChildForBytes(const std::function<std::string()>& work);

/**
 * Does the work in a child process, so that it starts from this one's state and leaves no trace in
 * it: no simulation, changed default or used stream. Its Error is thrown here, as is a Crash. Its
 * warnings are dropped, unless it sets a sink for them.
 *
 * @return the result of the work, which may be anything that an Archive can carry
 */
template <typename Work>
auto
RunInChild(Work work)
{
    Archive received(RunInChildForBytes([&work] {
        auto result = work();
        Archive sent;
        sent(result);
        return sent.GetBytes();
    }));
    decltype(work()) result{};
    received(result);
    return result;
}

} // namespace ns3::ene

#endif // ENE_PROCESS_H
