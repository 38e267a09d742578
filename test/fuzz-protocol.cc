// SPDX-License-Identifier: GPL-2.0-only

/// @file
/// A libFuzzer target for the messages that come from Python. utils/fuzz builds and runs it.

#include "ene-protocol.h"

#include "ns3/ene-common.h"

#include <cstdlib>

using namespace ns3::ene;

extern "C" int
LLVMFuzzerTestOneInput(const uint8_t* data, size_t size)
{
    try
    {
        const std::string bytes(data, data + size);
        const PipeMessage message = PipeMessage::Decode(bytes);
        if (message.Encode() != bytes)
        {
            std::abort();
        }
        switch (message.kind)
        {
        case PipeMessage::STUDY:
            ReadPolicyDeclarations(message);
            break;
        case PipeMessage::ENVIRONMENT:
            ReadEnvironmentRequest(message);
            break;
        case PipeMessage::RESET:
            ReadRunNumber(message);
            break;
        default:
            ReadActions(message, message.ticket % 8);
        }
    }
    catch (const Error&)
    {
        // A refusal is a proper outcome; any other exception is a crash.
    }
    return 0;
}
