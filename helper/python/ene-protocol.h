// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_PROTOCOL_H
#define ENE_PROTOCOL_H

/// @file
/// The messages between a program and the Python package. bindings/python/src/ene/_protocol.py is
/// the other side.

#include "ns3/ene-senses.h"

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace ns3::ene
{

/// Raise this, and its twin in the package, with any change to a message.
constexpr uint32_t PROTOCOL_VERSION = 1;

/**
 * One message. On the pipe it has a header of four 32-bit numbers: the kind, the ticket, the count
 * of numbers and the length of the words. Then come the numbers as doubles, and the words, each
 * ended by a zero byte. All is in the machine's byte order.
 */
struct PipeMessage
{
    /// The first four come from Python, and the others go to it.
    enum Kind : uint32_t
    {
        STUDY = 1,   //!< The first message for a study. See ReadPolicyDeclarations
        ENVIRONMENT, //!< The first message for an environment. See ReadEnvironmentRequest
        RESET,       //!< Begins an episode. Its one word is the run number
        ACTIONS,     //!< Answers STATE with a channel for each agent, or CALLS with the holds
        WORLD,       //!< Answers ENVIRONMENT: the slots, the most channels, and each agent's own
        STATE,       //!< Answers RESET and ACTIONS. See ServeEnvironment
        /// Says which policy runs next: its name, then pairs of setting and value. Its numbers,
        /// which release 1.2 neither sends nor reads, are the channel, width and power of each
        /// action.
        POLICY,
        CALLS, //!< Calls of that policy's methods. See DeclarePolicy
        FOLDER //!< Its one word is the folder that has the results
    };

    static constexpr size_t HEADER_BYTES = 16; //!< The size of the header

    /// @return the size of the whole message that begins with this header
    static size_t GetSize(std::string_view header);
    /// @return the message that these bytes are; throws an Error if they are none
    static PipeMessage Decode(std::string_view bytes);
    /// @return its bytes
    std::string Encode() const;

    Kind kind;                        //!< What it means
    std::vector<double> numbers{};    //!< Whole numbers too
    std::vector<std::string> words{}; //!< They cannot hold a zero byte
    uint32_t ticket{0};               //!< An answer to CALLS repeats that of its question
};

/// A policy that is written in Python.
struct PolicyDeclaration
{
    std::string name;     //!< For --policy
    Senses senses;        //!< What it is told beyond its reward
    std::string checksum; //!< Of its source, so that --resume can notice a change
    std::map<std::string, std::string> settings; //!< Its keyword arguments, with their defaults
};

/// Each policy is a run of words: name, senses, checksum, and then pairs of setting and default.
/// The numbers say how many settings each has.
std::vector<PolicyDeclaration> ReadPolicyDeclarations(const PipeMessage& message);

/// What an environment needs beside the flags of a study.
struct EnvironmentRequest
{
    uint64_t hold;                   //!< The slots in one step
    std::optional<uint32_t> learner; //!< The only station that is an agent; if empty, all are
    Senses senses;                   //!< What the agents are told beyond their rewards
};

/// The numbers are the hold and the learner, or -1. The one word has the senses.
EnvironmentRequest ReadEnvironmentRequest(const PipeMessage& message);

/// @return the run number of a RESET
uint64_t ReadRunNumber(const PipeMessage& message);

/// @return the numbers of an ACTIONS, which must be @p count whole numbers from -1 up
std::vector<int64_t> ReadActions(const PipeMessage& message, size_t count);

} // namespace ns3::ene

#endif // ENE_PROTOCOL_H
