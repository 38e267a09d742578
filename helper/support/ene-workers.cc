// SPDX-License-Identifier: GPL-2.0-only

#include "ene-workers.h"

#include "ene-process.h"
#include "ene-progress-bar.h"

#include "ns3/log.h"

#include <algorithm>
#include <csignal>
#include <iostream>
#include <poll.h>
#include <sys/wait.h>
#include <unistd.h>

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneWorkers");

namespace
{

volatile std::sig_atomic_t g_interrupted = 0;

/**
 * While it lives, it turns a signal that is not ignored into g_interrupted. A shell has its
 * background jobs ignore SIGINT, so that Ctrl-C in the foreground spares them.
 */
class InterruptGuard
{
  public:
    explicit InterruptGuard(int signal)
        : m_signal(signal)
    {
        struct sigaction action = {};
        action.sa_handler = [](int) { g_interrupted = 1; };
        sigaction(signal, IsIgnored(signal) ? nullptr : &action, &m_before);
    }

    ~InterruptGuard()
    {
        sigaction(m_signal, &m_before, nullptr);
    }

  private:
    int m_signal;
    struct sigaction m_before = {};
};

/// A worker sends a zero byte for each step, and the message of any Error.
struct Worker
{
    std::string name;
    pid_t pid;
    int pipe;
    uint32_t seat;
    std::string message{};
};

[[noreturn]] void
BeWorker(const Job& job, int pipe, uint32_t seat)
{
    for (const int signal : {SIGINT, SIGTERM})
    {
        std::signal(signal, IsIgnored(signal) ? SIG_IGN : SIG_DFL);
    }
    std::signal(SIGXFSZ, SIG_IGN); // a file size limit is then an error like a full disk
    const auto send = [pipe](const std::string& bytes) {
        if (!WriteAll(pipe, bytes))
        {
            _exit(1); // the parent was killed
        }
    };
    int status = 0;
    try
    {
        job.work([&send] { send(std::string(1, '\0')); }, seat);
    }
    catch (const Crash& crash)
    {
        crash.Repeat();
    }
    catch (const std::exception& error)
    {
        send(error.what());
        status = 1;
    }
    std::cout.flush();
    _exit(status);
}

class Pool
{
  public:
    ~Pool()
    {
        for (const Worker& worker : m_workers)
        {
            kill(worker.pid, SIGKILL);
            close(worker.pipe);
            waitpid(worker.pid, nullptr, 0);
        }
    }

    size_t GetSize() const
    {
        return m_workers.size();
    }

    void Start(const Job& job)
    {
        uint32_t seat = 0;
        const auto hasSeat = [&seat](const Worker& worker) { return worker.seat == seat; };
        while (std::any_of(m_workers.begin(), m_workers.end(), hasSeat))
        {
            ++seat;
        }
        const auto [pid, pipe] = ForkWithPipe();
        if (pid == 0)
        {
            for (const Worker& other : m_workers)
            {
                close(other.pipe);
            }
            BeWorker(job, pipe, seat);
        }
        NS_LOG_INFO("process " << pid << " runs " << job.name);
        m_workers.push_back({job.name, pid, pipe, seat});
    }

    /// Waits for news from any worker.
    void Poll()
    {
        std::vector<pollfd> pipes;
        for (const Worker& worker : m_workers)
        {
            pipes.push_back({worker.pipe, POLLIN, 0});
        }
        constexpr int TIMEOUT_MILLISECONDS = 500;
        if (poll(pipes.data(), pipes.size(), TIMEOUT_MILLISECONDS) <= 0)
        {
            return;
        }
        for (size_t left = pipes.size(); left > 0; --left) // backwards, as workers are erased
        {
            const size_t i = left - 1;
            if (pipes[i].revents == 0)
            {
                continue;
            }
            char bytes[4096];
            const ssize_t count = read(pipes[i].fd, bytes, sizeof bytes);
            if (count > 0)
            {
                steps += std::count(bytes, bytes + count, '\0');
                std::remove_copy(bytes,
                                 bytes + count,
                                 std::back_inserter(m_workers[i].message),
                                 '\0');
            }
            else if (count == 0)
            {
                Reap(m_workers[i]);
                m_workers.erase(m_workers.begin() + i);
            }
        }
    }

    uint64_t steps{0};
    bool hopeless{false};
    std::vector<std::string> failures;

  private:
    void Reap(const Worker& worker)
    {
        close(worker.pipe);
        const int status = WaitFor(worker.pid);
        NS_LOG_INFO(worker.name << " has ended with status " << status);
        if (!worker.message.empty())
        {
            failures.push_back(worker.name + " failed: " + worker.message);
            hopeless = true;
        }
        else if (status != 0 && !g_interrupted)
        {
            failures.push_back(worker.name + " " + Crash(status).what());
        }
    }

    std::vector<Worker> m_workers;
};

} // namespace

std::vector<std::string>
RunWorkers(const std::vector<Job>& jobs, uint32_t processes)
{
    g_interrupted = 0;
    const InterruptGuard interrupt(SIGINT);
    const InterruptGuard terminate(SIGTERM);
    ProgressBar bar(std::to_string(jobs.size()) + " trials");
    double steps = 0;
    for (const Job& job : jobs)
    {
        steps += job.steps;
    }
    Pool pool;
    size_t next = 0;
    while (!g_interrupted)
    {
        while (!pool.hopeless && next < jobs.size() && pool.GetSize() < processes)
        {
            pool.Start(jobs[next]);
            ++next;
        }
        if (pool.GetSize() == 0)
        {
            return pool.failures;
        }
        pool.Poll();
        bar.Show(pool.steps / steps);
    }
    pool.failures.emplace_back("interrupted");
    return pool.failures;
}

} // namespace ns3::ene
