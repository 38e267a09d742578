// SPDX-License-Identifier: GPL-2.0-only

#include "ene-workers.h"

#include "ns3/ene-progress-bar.h"

#include <algorithm>
#include <csignal>
#include <cstring>
#include <iostream>
#include <poll.h>
#include <sys/wait.h>
#include <unistd.h>

namespace ns3::ene
{

namespace
{

volatile std::sig_atomic_t g_interrupted = 0;

/// Turns a signal into g_interrupted while it lives.
class InterruptGuard
{
  public:
    explicit InterruptGuard(int signal)
        : m_signal(signal)
    {
        struct sigaction action = {};
        action.sa_handler = [](int) { g_interrupted = 1; };
        sigaction(signal, &action, &m_before);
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
    uint32_t trial;
    pid_t pid;
    int pipe;
    std::string message{};
};

[[noreturn]] void
BeWorker(uint32_t trial, int pipe, const Work& work)
{
    std::signal(SIGINT, SIG_DFL);
    std::signal(SIGTERM, SIG_DFL);
    std::signal(SIGXFSZ, SIG_IGN); // a file size limit is then an error like a full disk
    const auto send = [pipe](const std::string& bytes) {
        if (write(pipe, bytes.data(), bytes.size()) < 0)
        {
            _exit(1); // the parent was killed
        }
    };
    int status = 0;
    try
    {
        work(trial, [&send] { send(std::string(1, '\0')); });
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

    void Start(uint32_t trial, const Work& work)
    {
        std::cout.flush();
        std::fflush(nullptr);
        int ends[2];
        const pid_t pid = pipe(ends) == 0 ? fork() : -1;
        if (pid < 0)
        {
            throw Error("cannot start a worker (try fewer --jobs): ", std::strerror(errno));
        }
        if (pid == 0)
        {
            close(ends[0]);
            for (const Worker& other : m_workers)
            {
                close(other.pipe);
            }
            BeWorker(trial, ends[1], work);
        }
        close(ends[1]);
        m_workers.push_back({trial, pid, ends[0]});
    }

    /// Waits for news from any worker.
    void Poll()
    {
        std::vector<pollfd> pipes;
        for (const Worker& worker : m_workers)
        {
            pipes.push_back({worker.pipe, POLLIN, 0});
        }
        if (poll(pipes.data(), pipes.size(), 500) <= 0)
        {
            return;
        }
        for (size_t i = pipes.size(); i-- > 0;)
        {
            char bytes[4096];
            const ssize_t count =
                pipes[i].revents != 0 ? read(pipes[i].fd, bytes, sizeof bytes) : -1;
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
        int status = 0;
        while (waitpid(worker.pid, &status, 0) < 0 && errno == EINTR)
        {
        }
        const std::string trial = "trial " + std::to_string(worker.trial);
        if (!worker.message.empty())
        {
            failures.push_back(trial + " failed: " + worker.message);
            hopeless = true;
        }
        else if (status != 0 && !g_interrupted)
        {
            failures.push_back(trial + " crashed: " +
                               (WIFSIGNALED(status)
                                    ? strsignal(WTERMSIG(status))
                                    : "exit status " + std::to_string(WEXITSTATUS(status))));
        }
    }

    std::vector<Worker> m_workers;
};

} // namespace

std::vector<std::string>
RunWorkers(const std::vector<uint32_t>& trials, uint32_t jobs, uint32_t steps, const Work& work)
{
    g_interrupted = 0;
    const InterruptGuard interrupt(SIGINT);
    const InterruptGuard terminate(SIGTERM);
    ProgressBar bar(std::to_string(trials.size()) + " trials");
    Pool pool;
    size_t next = 0;
    while (!g_interrupted)
    {
        while (!pool.hopeless && next < trials.size() && pool.GetSize() < jobs)
        {
            pool.Start(trials[next++], work);
        }
        if (pool.GetSize() == 0)
        {
            return pool.failures;
        }
        pool.Poll();
        bar.Show(static_cast<double>(pool.steps) / steps / trials.size());
    }
    pool.failures.emplace_back("interrupted");
    return pool.failures;
}

} // namespace ns3::ene
