// SPDX-License-Identifier: GPL-2.0-only

#include "ene-process.h"

#include "ene-warning.h"

#include "ns3/log.h"

#include <csignal>
#include <cstring>
#include <iostream>
#include <sys/wait.h>
#include <unistd.h>

#ifdef __linux__
#include <sys/prctl.h>
#endif

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneProcess");

namespace
{

constexpr char RESULT = 'r';
constexpr char MESSAGE = 'm';

/// @return what arrives through a pipe until it is closed, or fails
std::string
ReadToEnd(int pipe)
{
    std::string bytes;
    while (true)
    {
        char buffer[1 << 14];
        const ssize_t count = read(pipe, buffer, sizeof buffer);
        if (count > 0)
        {
            bytes.append(buffer, count);
        }
        else if (count == 0 || errno != EINTR)
        {
            return bytes;
        }
    }
}

[[noreturn]] void
BeChild(const std::function<std::string()>& work, int pipe)
{
#ifdef __linux__
    prctl(PR_SET_PDEATHSIG, SIGKILL); // nobody would read the result
#endif
    SetWarningSink([](const std::string&) {}); // or each building of a world would repeat them
    std::string bytes;
    try
    {
        bytes = work() + RESULT;
    }
    catch (const std::exception& error)
    {
        bytes = error.what() + std::string(1, MESSAGE);
    }
    std::cout.flush();
    std::fflush(nullptr);
    _exit(WriteAll(pipe, bytes) ? 0 : 1);
}

} // namespace

Crash::Crash(int status)
    : Error("crashed: ",
            WIFSIGNALED(status) ? strsignal(WTERMSIG(status))
                                : "exit status " + std::to_string(WEXITSTATUS(status))),
      m_status(status)
{
}

void
Crash::Repeat() const
{
    if (WIFSIGNALED(m_status))
    {
        std::signal(WTERMSIG(m_status), SIG_DFL);
        std::raise(WTERMSIG(m_status));
    }
    _exit(std::max(1, WEXITSTATUS(m_status)));
}

bool
IsIgnored(int signal)
{
    struct sigaction action = {};
    sigaction(signal, nullptr, &action);
    return action.sa_handler == SIG_IGN;
}

pid_t
Fork()
{
    // A program inherits this from what started it. The system would discard each child's status.
    if (IsIgnored(SIGCHLD))
    {
        std::signal(SIGCHLD, SIG_DFL);
    }
    std::cout.flush();
    std::fflush(nullptr);
    return fork();
}

std::pair<pid_t, int>
ForkWithPipe()
{
    int ends[2];
    const pid_t pid = pipe(ends) == 0 ? Fork() : -1;
    if (pid < 0)
    {
        throw Error("cannot start a worker (try fewer --jobs): ", std::strerror(errno));
    }
    const auto [readEnd, writeEnd] = ends;
    if (pid == 0)
    {
        NS_LOG_LOGIC("runs as a child");
        close(readEnd);
        return {pid, writeEnd};
    }
    NS_LOG_LOGIC("has started the child " << pid);
    close(writeEnd);
    return {pid, readEnd};
}

int
WaitFor(pid_t child)
{
    int status = 0;
    while (waitpid(child, &status, 0) < 0 && errno == EINTR)
    {
    }
    return status;
}

bool
WriteAll(int pipe, const std::string& bytes)
{
    for (size_t done = 0; done < bytes.size();)
    {
        const ssize_t count = write(pipe, bytes.data() + done, bytes.size() - done);
        if (count < 0 && errno != EINTR)
        {
            return false;
        }
        done += std::max<ssize_t>(count, 0);
    }
    return true;
}

std::string
RunInChildForBytes(const std::function<std::string()>& work)
{
    const auto [pid, pipe] = ForkWithPipe();
    if (pid == 0)
    {
        BeChild(work, pipe);
    }
    std::string bytes = ReadToEnd(pipe);
    close(pipe);
    if (const int status = WaitFor(pid); status != 0 || bytes.empty())
    {
        throw Crash(status);
    }
    const char kind = bytes.back();
    bytes.pop_back();
    Require(kind == RESULT, bytes);
    return bytes;
}

} // namespace ns3::ene
