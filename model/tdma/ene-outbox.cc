// SPDX-License-Identifier: GPL-2.0-only

#include "ene-outbox.h"

#include "ene-tdma-marks.h"
#include "ene-warning.h"

#include "ns3/log.h"

#include <utility>

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneOutbox");

Outbox::Outbox(Ptr<Queue<Packet>> queue, const DropTrace& drop, const uint32_t& maxRetries)
    : m_queue(queue),
      m_drop(&drop),
      m_maxRetries(&maxRetries)
{
}

bool
Outbox::Push(Ptr<Packet> packet)
{
    const bool queued = m_queue->Enqueue(packet);
    if (!queued)
    {
        (*m_drop)(packet);
    }
    return queued;
}

uint32_t
Outbox::Fill(std::vector<Ptr<const Packet>>& frame, uint32_t capacity, bool dropOversize)
{
    uint32_t left = capacity;
    m_inFlight = 0;
    while (HasMore())
    {
        const bool taken = m_inFlight < m_taken.size();
        const uint32_t size = (taken ? m_taken[m_inFlight].packet : m_queue->Peek())->GetSize();
        const bool oversize = size > capacity && dropOversize;
        if (size > left && !oversize)
        {
            break;
        }
        if (!taken)
        {
            m_taken.push_back({m_queue->Dequeue()});
        }
        if (oversize)
        {
            NS_LOG_INFO("drops " << size << " bytes, as a frame holds " << capacity);
            Warn("packets were dropped because they are longer than a frame at their station's bit "
                 "rate: use smaller packets or a longer SlotDuration");
            GiveUp(m_taken[m_inFlight]);
            m_taken.erase(m_taken.begin() + m_inFlight);
            continue;
        }
        frame.push_back(m_taken[m_inFlight].packet);
        ++m_inFlight;
        left -= size;
    }
    return left;
}

uint32_t
Outbox::Acknowledge(bool success)
{
    size_t finished = success ? m_inFlight : 0;
    uint32_t payload = 0;
    for (size_t i = 0; i < finished; ++i)
    {
        payload += m_taken[i].intact ? m_taken[i].packet->GetSize() - HEADER_BYTES : 0;
    }
    // Older packets have been in every frame that newer ones have, so they give up first.
    for (size_t i = finished; i < m_inFlight; ++i)
    {
        TdmaMarks::maxRetries.Set();
        ++m_taken[i].losses;
        if (m_taken[i].losses > *m_maxRetries)
        {
            NS_LOG_INFO("drops a packet after " << *m_maxRetries << " retries");
            GiveUp(m_taken[i]);
            finished = i + 1;
        }
    }
    m_taken.erase(m_taken.begin(), m_taken.begin() + finished);
    m_inFlight = 0;
    return payload;
}

void
Outbox::GiveUp(const Entry& entry) const
{
    if (!entry.arrived)
    {
        (*m_drop)(entry.packet);
    }
}

uint64_t
Outbox::CountBytes() const
{
    uint64_t bytes = m_queue->GetNBytes();
    for (const Entry& entry : m_taken)
    {
        bytes += entry.packet->GetSize();
    }
    return bytes;
}

bool
Outbox::IsHalfFull() const
{
    return 2 * uint64_t{m_queue->GetCurrentSize().GetValue()} >= m_queue->GetMaxSize().GetValue();
}

void
Outbox::Clear()
{
    for (const Entry& entry : std::exchange(m_taken, {}))
    {
        GiveUp(entry);
    }
    while (!m_queue->IsEmpty())
    {
        (*m_drop)(m_queue->Dequeue());
    }
}

} // namespace ns3::ene
