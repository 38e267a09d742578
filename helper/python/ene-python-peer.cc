// SPDX-License-Identifier: GPL-2.0-only

#include "ene-python-peer.h"

#include "ene-process.h"
#include "ene-python-policy.h"
#include "ene-text.h"

#include <chrono>
#include <csignal>
#include <fcntl.h>
#include <poll.h>
#include <thread>
#include <unistd.h>

namespace ns3::ene
{

namespace
{

std::optional<PythonPeer> g_pythonPeer;

/// @return as read does, but goes on after a signal
ssize_t
ReadSome(int pipe, char* buffer, size_t size)
{
    while (true)
    {
        const ssize_t count = read(pipe, buffer, size);
        if (count >= 0 || errno != EINTR)
        {
            return count;
        }
    }
}

/**
 * Waits until the pipe can be read. Waking a sleeping core can take longer than Python takes to
 * answer, so this stays awake for a moment if the last answer was quick.
 */
void
AwaitAnswer(int pipe)
{
    using Clock = std::chrono::steady_clock;
    static bool quick = false;
    const auto end = Clock::now() + std::chrono::microseconds(60);
    pollfd waiting{pipe, POLLIN, 0};
    while (true)
    {
        const bool staysAwake = quick && Clock::now() < end;
        const int timeout = staysAwake ? 0 : -1; // -1 waits without a limit
        if (poll(&waiting, 1, timeout) != 0)
        {
            break;
        }
        std::this_thread::yield();
    }
    quick = Clock::now() < end;
}

/// Python never writes to the standard input, so a read returns only when Python has let go of it.
void
EndWithPython()
{
    if (getpgrp() == getpid()) // The package has given the program a process group of its own.
    {
        std::thread([] {
            char byte = 0;
            while (ReadSome(STDIN_FILENO, &byte, 1) > 0)
            {
            }
            kill(0, SIGKILL);
        }).detach();
    }
}

int
ReadDescriptor(const std::string& text)
{
    const auto number = ParseCount(text);
    const bool inRange = number && *number > STDERR_FILENO && *number <= INT32_MAX;
    // This also keeps the pipe from the programs that this one starts.
    const bool isOpen = inRange && fcntl(static_cast<int>(*number), F_SETFD, FD_CLOEXEC) == 0;
    Require(isOpen,
            "--pipes: ",
            Quote(text),
            " is not an open pipe; the Python package sets this flag itself");
    return static_cast<int>(*number);
}

} // namespace

PythonPeer::PythonPeer(const std::string& flag)
{
    const auto parts = SplitList(flag, ':');
    const auto descriptors = SplitList(parts.back(), ',');
    Require(parts.size() == 2 && descriptors.size() % 2 == 0,
            "--pipes=",
            MakePrintable(flag),
            ": the Python package sets this flag itself");
    Require(ParseCount(parts[0]) == PROTOCOL_VERSION,
            "the Python package speaks version ",
            MakePrintable(parts[0]),
            " of the protocol, and this program version ",
            PROTOCOL_VERSION,
            ": install both from the same release of ene");
    for (size_t i = 0; i < descriptors.size(); i += 2)
    {
        m_pipes.emplace_back(ReadDescriptor(descriptors[i]), ReadDescriptor(descriptors[i + 1]));
    }
    EndWithPython();
    const std::optional<PipeMessage> first = Receive();
    Require(first.has_value(), "the Python package has closed the pipe without a message");
    if (first->kind == PipeMessage::ENVIRONMENT)
    {
        m_environment = ReadEnvironmentRequest(*first);
        return;
    }
    for (const PolicyDeclaration& policy : ReadPolicyDeclarations(*first))
    {
        DeclarePolicy(policy);
    }
}

PythonPeer&
PythonPeer::Connect(const std::string& flag)
{
    if (!g_pythonPeer)
    {
        g_pythonPeer = PythonPeer(flag);
    }
    return *g_pythonPeer;
}

PythonPeer*
PythonPeer::Get()
{
    return g_pythonPeer ? &*g_pythonPeer : nullptr;
}

void
PythonPeer::NameFolder(const std::string& folder)
{
    if (g_pythonPeer)
    {
        g_pythonPeer->Send({PipeMessage::FOLDER, {}, {folder}});
    }
}

const std::optional<EnvironmentRequest>&
PythonPeer::GetEnvironment() const
{
    return m_environment;
}

uint32_t
PythonPeer::GetNSeats() const
{
    return m_pipes.size();
}

void
PythonPeer::TakeSeat(uint32_t seat)
{
    m_seat = seat;
}

void
PythonPeer::Send(const PipeMessage& message) const
{
    Require(WriteAll(m_pipes.at(m_seat).second, message.Encode()),
            "the Python package has closed the pipe");
}

std::optional<PipeMessage>
PythonPeer::Receive() const
{
    AwaitAnswer(m_pipes.at(m_seat).first);
    // Python sends only when it is its turn, so a read cannot take a part of a later message.
    std::string bytes;
    while (bytes.size() < PipeMessage::HEADER_BYTES || bytes.size() < PipeMessage::GetSize(bytes))
    {
        char buffer[1 << 14];
        const ssize_t count = ReadSome(m_pipes.at(m_seat).first, buffer, sizeof buffer);
        if (count <= 0)
        {
            return std::nullopt;
        }
        bytes.append(buffer, count);
    }
    return PipeMessage::Decode(bytes);
}

} // namespace ns3::ene
