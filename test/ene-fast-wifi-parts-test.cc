// SPDX-License-Identifier: GPL-2.0-only

/// @file
/// The fast model's data structures, against plain versions of them.

#include "ene-event-tree.h"
#include "ene-flow-queue.h"
#include "test-support.h"

#include <deque>

using namespace ns3;
using namespace ns3::ene;
using namespace ns3::ene::test;

ENE_SUITE("ene-fast-wifi-parts");

ENE_TEST(TheEventTreeGivesTheEarliest)
{
    const auto random = MakeRandom();
    for (const uint32_t radios : {1, 2, 5, 64, 77})
    {
        EventTree tree(radios);
        std::vector<int64_t> times(radios, EventTree::NEVER);
        EXPECT_EQ(tree.GetTime(), EventTree::NEVER);
        for (int step = 0; step < 500; ++step)
        {
            const uint32_t radio = PickAny(radios, *random);
            times[radio] =
                step % 3 == 2 ? EventTree::NEVER : PickAny(50, *random) * int64_t{1000000000000};
            tree.Set(radio, times[radio]);
            const auto earliest = std::min_element(times.begin(), times.end());
            EXPECT_EQ(tree.GetTime(), *earliest);
            EXPECT(*earliest == EventTree::NEVER || tree.GetRadio() == earliest - times.begin());
        }
    }
}

ENE_TEST(TheFlowQueueIsABlockAckWindow)
{
    struct Waiting
    {
        int64_t time;
        bool received;
    };

    const auto random = MakeRandom();
    FlowQueue queue;
    std::deque<Waiting> plain;
    size_t passedUp = 0;
    for (int64_t step = 0; step < 3000; ++step)
    {
        const uint32_t added = std::min<size_t>(PickAny(60, *random), 500 - plain.size());
        queue.Push(step, added);
        plain.insert(plain.end(), added, {step, false});

        const uint32_t most = 1 + PickAny(64, *random);
        const double lossRate = step % 2 == 0 ? 0 : random->GetValue();
        PacketSet sent = 0;
        PacketSet lost = 0;
        uint32_t inFrame = 0;
        uint32_t arrived = 0;
        for (size_t i = 0; i < std::min<size_t>(64, plain.size()) && inFrame < most; ++i)
        {
            if (!plain[i].received)
            {
                plain[i].received = random->GetValue() >= lossRate;
                sent |= PacketSet{1} << i;
                lost |= PacketSet{!plain[i].received} << inFrame;
                arrived += plain[i].received ? 1 : 0;
                ++inFrame;
            }
        }
        EXPECT_EQ(queue.Pick(most), sent);
        EXPECT_EQ(queue.Receive(sent, lost), arrived);

        uint32_t released = 0;
        for (; !plain.empty() && plain.front().received; ++released)
        {
            plain.pop_front();
        }
        EXPECT_EQ(queue.CountReleased(), released);
        queue.Pop(released);
        passedUp += released;
        EXPECT_EQ(queue.GetSize(), plain.size());
        EXPECT(plain.empty() || queue.GetOldest() == plain.front().time);
    }
    EXPECT_GE(passedUp, 10000); // so the ring has gone round many times
}
