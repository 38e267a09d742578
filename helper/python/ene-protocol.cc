// SPDX-License-Identifier: GPL-2.0-only

#include "ene-protocol.h"

#include "ene-text.h"

#include "ns3/ene-common.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstring>

namespace ns3::ene
{

namespace
{

constexpr const char* GARBLED = "the Python package has sent a garbled message: ";
constexpr uint64_t LARGEST_MESSAGE = uint64_t{1} << 28;

/// The kind, the ticket, the count of numbers and the length of the words.
using MessageHeader = std::array<uint32_t, 4>;

MessageHeader
ReadMessageHeader(std::string_view bytes)
{
    Require(bytes.size() >= PipeMessage::HEADER_BYTES, GARBLED, "its header is cut short");
    MessageHeader header;
    std::memcpy(header.data(), bytes.data(), PipeMessage::HEADER_BYTES);
    return header;
}

/// Doubles hold all whole numbers up to 2^53.
int64_t
ToWholeNumber(double number, double least, double most = 0x1p53)
{
    Require(number >= least && number <= most && number == std::floor(number),
            GARBLED,
            "a number is not whole, or is out of range");
    return static_cast<int64_t>(number);
}

void
RequireShape(const PipeMessage& message, PipeMessage::Kind kind, size_t numbers, size_t words)
{
    Require(message.kind == kind && message.numbers.size() == numbers &&
                message.words.size() == words,
            GARBLED,
            "it is not of the kind or the size that was due");
}

/// Such a name can stand in --policy and --sweep, and ns-3 takes it for a type or an attribute.
const std::string&
RequirePlainName(const std::string& name)
{
    const auto isPlain = [](unsigned char c) {
        const bool beyondAscii = c >= 0x80;
        return std::isalnum(c) || c == '_' || c == '-' || c == '.' || beyondAscii;
    };
    Require(!name.empty() && std::all_of(name.begin(), name.end(), isPlain),
            Quote(name),
            " cannot name a policy or a setting: use letters, digits, _, - and .");
    return name;
}

} // namespace

size_t
PipeMessage::GetSize(std::string_view header)
{
    const auto [kind, ticket, numbers, length] = ReadMessageHeader(header);
    const uint64_t size = HEADER_BYTES + uint64_t{numbers} * sizeof(double) + length;
    Require(kind >= STUDY && kind <= FOLDER, GARBLED, "its kind is unknown");
    Require(size <= LARGEST_MESSAGE, GARBLED, "it is too long");
    return size;
}

PipeMessage
PipeMessage::Decode(std::string_view bytes)
{
    Require(GetSize(bytes) == bytes.size(), GARBLED, "it is not as long as its header says");
    const auto [kind, ticket, numbers, length] = ReadMessageHeader(bytes);
    PipeMessage message{static_cast<Kind>(kind), std::vector<double>(numbers), {}, ticket};
    std::copy_n(bytes.data() + HEADER_BYTES,
                numbers * sizeof(double),
                reinterpret_cast<char*>(message.numbers.data()));
    std::string_view text = bytes.substr(bytes.size() - length);
    while (!text.empty())
    {
        const size_t end = text.find('\0');
        Require(end != std::string_view::npos, GARBLED, "its last word has no end");
        message.words.emplace_back(text.substr(0, end));
        text.remove_prefix(end + 1);
    }
    return message;
}

std::string
PipeMessage::Encode() const
{
    std::string text;
    for (const std::string& word : words)
    {
        text.append(word).push_back('\0');
    }
    const MessageHeader header{kind,
                               ticket,
                               static_cast<uint32_t>(numbers.size()),
                               static_cast<uint32_t>(text.size())};
    std::string bytes(reinterpret_cast<const char*>(header.data()), HEADER_BYTES);
    bytes.append(reinterpret_cast<const char*>(numbers.data()), numbers.size() * sizeof(double));
    return bytes + text;
}

std::vector<PolicyDeclaration>
ReadPolicyDeclarations(const PipeMessage& message)
{
    constexpr size_t MOST = 1000;       // of policies, and of the settings of one
    constexpr size_t HEAD_WORDS = 3;    // the name, the senses and the checksum
    constexpr size_t SETTING_WORDS = 2; // the name and the value
    size_t words = 0;
    for (const double settings : message.numbers)
    {
        words += HEAD_WORDS + SETTING_WORDS * ToWholeNumber(settings, 0, MOST);
    }
    RequireShape(message, PipeMessage::STUDY, std::min(message.numbers.size(), MOST), words);
    std::vector<PolicyDeclaration> policies;
    auto word = message.words.begin();
    for (const double settings : message.numbers)
    {
        PolicyDeclaration policy{RequirePlainName(word[0]),
                                 Senses::FromNames(word[1]),
                                 word[2],
                                 {}};
        word += HEAD_WORDS;
        for (size_t i = 0; i < static_cast<size_t>(settings); ++i)
        {
            policy.settings[RequirePlainName(word[0])] = word[1];
            word += SETTING_WORDS;
        }
        policies.push_back(policy);
    }
    return policies;
}

EnvironmentRequest
ReadEnvironmentRequest(const PipeMessage& message)
{
    RequireShape(message, PipeMessage::ENVIRONMENT, 2, 1);
    const int64_t learner = ToWholeNumber(message.numbers[1], -1, UINT32_MAX);
    return {static_cast<uint64_t>(ToWholeNumber(message.numbers[0], 1)),
            learner < 0 ? std::nullopt : std::optional<uint32_t>(learner),
            Senses::FromNames(message.words[0])};
}

uint64_t
ReadRunNumber(const PipeMessage& message)
{
    RequireShape(message, PipeMessage::RESET, 0, 1);
    const auto run = ParseCount(message.words[0]);
    Require(run && *run < UINT64_MAX, Quote(message.words[0]), " is not a run number");
    return *run;
}

std::vector<int64_t>
ReadActions(const PipeMessage& message, size_t count)
{
    RequireShape(message, PipeMessage::ACTIONS, count, 0);
    std::vector<int64_t> actions(count);
    std::transform(message.numbers.begin(), message.numbers.end(), actions.begin(), [](double x) {
        return ToWholeNumber(x, -1);
    });
    return actions;
}

} // namespace ns3::ene
