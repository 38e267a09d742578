// SPDX-License-Identifier: GPL-2.0-only

#include "ene-send-queue.h"

#include <utility>

namespace ns3::ene
{

void
SendQueue::AddFlow(Flow flow, int64_t now)
{
    flow.nextArrival = flow.drawGap ? now + 1e9 * flow.drawGap() : HUGE_VAL;
    m_flows.push_back(std::move(flow));
    m_backlog = wifi::GetBacklog(m_flows.size());
}

void
SendQueue::CatchUp(int64_t now, const Flow* onAir)
{
    const auto arrivesSooner = [](const Flow& a, const Flow& b) {
        return a.nextArrival < b.nextArrival;
    };
    while (!m_flows.empty())
    {
        Flow& next = *std::min_element(m_flows.begin(), m_flows.end(), arrivesSooner);
        if (next.nextArrival > now)
        {
            break;
        }
        Admit(next, onAir);
    }
    Expire(now, onAir);
    for (Flow& flow : m_flows)
    {
        if (!flow.drawGap && flow.queue.GetSize() < m_backlog)
        {
            const uint32_t count =
                std::min(m_backlog - flow.queue.GetSize(), wifi::QUEUE_PACKETS - m_size);
            flow.queue.Push(now, count);
            m_size += count;
        }
    }
}

void
SendQueue::Admit(Flow& flow, const Flow* onAir)
{
    const auto time = static_cast<int64_t>(flow.nextArrival);
    const double gap = flow.drawGap();
    Require(gap >= 0, "the time between two packets of a flow cannot be ", gap, " s");
    flow.nextArrival += std::max(1.0, 1e9 * gap);
    flow.report(PacketReport::OFFERED, time, time);
    if (m_size == wifi::QUEUE_PACKETS)
    {
        Expire(time, onAir);
    }
    if (m_size == wifi::QUEUE_PACKETS)
    {
        flow.report(PacketReport::DROPPED, time, time);
        return;
    }
    flow.queue.Push(time, 1);
    ++m_size;
}

void
SendQueue::Expire(int64_t now, const Flow* onAir)
{
    for (Flow& flow : m_flows)
    {
        while (&flow != onAir && flow.queue.GetSize() > 0 &&
               flow.queue.GetOldest() + wifi::PACKET_LIFETIME <= now)
        {
            DropFirst(flow, now);
        }
    }
}

Flow*
SendQueue::FindOldest()
{
    Flow* oldest = nullptr;
    for (Flow& flow : m_flows)
    {
        if (flow.queue.GetSize() > 0 &&
            (!oldest || flow.queue.GetOldest() < oldest->queue.GetOldest()))
        {
            oldest = &flow;
        }
    }
    return oldest;
}

double
SendQueue::GetNextArrival() const
{
    double next = HUGE_VAL;
    for (const Flow& flow : m_flows)
    {
        next = std::min(next, flow.nextArrival);
    }
    return next;
}

void
SendQueue::Release(Flow& flow, int64_t now)
{
    const uint32_t count = flow.queue.CountReleased();
    m_size -= count;
    if (!flow.drawGap)
    {
        flow.queue.Pop(count);
        return;
    }
    for (uint32_t i = 0; i < count; ++i)
    {
        flow.report(PacketReport::DELIVERED, flow.queue.GetOldest(), now);
        flow.queue.Pop(1);
    }
}

void
SendQueue::DropFirst(Flow& flow, int64_t now)
{
    if (flow.drawGap)
    {
        flow.report(PacketReport::DROPPED, flow.queue.GetOldest(), now);
    }
    flow.queue.Pop(1);
    --m_size;
    Release(flow, now); // those that have waited behind it
}

} // namespace ns3::ene
