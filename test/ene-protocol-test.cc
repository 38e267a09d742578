// SPDX-License-Identifier: GPL-2.0-only

#include "ene-protocol.h"
#include "test-support.h"

using namespace ns3;
using namespace ns3::ene;
using namespace ns3::ene::test;

ENE_SUITE("ene-protocol");

ENE_TEST(MessagesSurviveThePipeAndCutOnesAreRefused)
{
    const auto random = MakeRandom();
    for (uint32_t i = 0; i < 50; ++i)
    {
        PipeMessage sent{PipeMessage::CALLS, std::vector<double>(i % 7), {}, i};
        std::generate(sent.numbers.begin(), sent.numbers.end(), [&] { return random->GetValue(); });
        for (uint32_t word = 0; word < i % 4; ++word)
        {
            sent.words.emplace_back(word, static_cast<char>(random->GetInteger(1, 255)));
        }
        const std::string bytes = sent.Encode();
        EXPECT_EQ(bytes.size(), 16 + 8 * (i % 7) + i % 4 * (i % 4 + 1) / 2);
        const PipeMessage received = PipeMessage::Decode(bytes);
        EXPECT(received.numbers == sent.numbers && received.words == sent.words);
        EXPECT_EQ(received.ticket, i);
        EXPECT_REFUSED(
            PipeMessage::Decode(bytes.substr(0, random->GetInteger(0, bytes.size() - 1))),
            "garbled");
    }
}

ENE_TEST(MessagesOfTheWrongShapeAreRefused)
{
    for (const double action : {-2.0, 0.5, 1e300, double{NAN}})
    {
        EXPECT_REFUSED(ReadActions({PipeMessage::ACTIONS, {action}}, 1), "out of range");
    }
    EXPECT_REFUSED(ReadActions({PipeMessage::ACTIONS, {0}}, 2), "that was due");
    EXPECT_REFUSED(ReadRunNumber({PipeMessage::RESET, {}, {"-1"}}), "not a run number");
    EXPECT_REFUSED(ReadEnvironmentRequest({PipeMessage::ENVIRONMENT, {0, -1}, {""}}),
                   "out of range");
    EXPECT_REFUSED(ReadPolicyDeclarations({PipeMessage::STUDY, {1}, {"Mine", "", ""}}),
                   "that was due");
    EXPECT_REFUSED(ReadPolicyDeclarations({PipeMessage::STUDY, {0}, {"a,b", "", ""}}),
                   "cannot name a policy");
}
