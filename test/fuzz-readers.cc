// SPDX-License-Identifier: GPL-2.0-only

/// @file
/// A libFuzzer target for the file readers. utils/fuzz builds and runs it.

#include "ene-input.h"
#include "ene-parsers.h"
#include "ene-positions.h"
#include "ene-refusal.h"

#include <cstdlib>

using namespace ns3::ene;

namespace
{

/// The size picks the options, so that every input can be mutated towards each.
InputOptions
PickOptions(size_t size)
{
    constexpr const char* QUANTITIES[] = {"utility", "percent", "loss", "snr-db", "snr-linear"};
    constexpr const char* ENCODINGS[] = {"CP1251", "GBK", "CP932", "CP949", "UTF-16"};
    constexpr const char* COLUMNS[] =
        {"station=1,channel=2,value=3,time=4", "time=1,channel=", "receiver=", "value=4,sent=3"};
    InputOptions options;
    options.gateway = size % 5 == 0 ? std::optional("5") : std::nullopt;
    options.zeroMissing = size % 9 == 0;
    options.noiseFloor = size % 7 == 0 ? std::optional(-95.0) : std::nullopt;
    options.decibels = size % 19 == 0;
    options.columns = size % 11 == 0 ? std::optional(COLUMNS[size / 11 % 4]) : std::nullopt;
    options.matrix = size % 13 == 0;
    options.quantity = size % 4 == 0 ? std::optional(QUANTITIES[size / 12 % 5]) : std::nullopt;
    options.encoding = size % 17 == 0 ? std::optional(ENCODINGS[size / 17 % 5]) : std::nullopt;
    options.missing = size % 23 == 0 ? std::optional("0,-1") : std::nullopt;
    return options;
}

/// The same for a file of positions.
PositionOptions
PickPositionOptions(size_t size)
{
    constexpr const char* GATEWAYS[] = {"5", "45,5", "45,5,2"};
    constexpr const char* COLUMNS[] = {"x=2,y=3", "lat=y,lon=x,z=", "station=3"};
    PositionOptions options;
    options.gateway = size % 2 == 0 ? std::optional(GATEWAYS[size / 2 % 3]) : std::nullopt;
    options.encoding = PickOptions(size).encoding;
    options.columns = size % 7 == 0 ? std::optional(COLUMNS[size / 7 % 3]) : std::nullopt;
    options.presence = size % 5 == 0 ? std::optional("trace") : std::nullopt;
    return options;
}

/// Reads the text, and aborts if a change of its trace lies outside [0, 1].
void
ReadAndCheck(const std::string& text, const InputOptions& options, bool timed)
{
    Samples samples;
    const UtilityFile file = ParseUtilities(text, options, timed ? &samples : nullptr);
    const UtilityMatrix& u = file.utilities;
    u.GetStationLabel(u.GetNStations() - 1);
    u.GetChannelLabel(u.GetNChannels() - 1);
    for (const UtilityChange& change : MakeTrace(file, samples).changes)
    {
        if (!(change.part >= 0 && change.part <= 1 && change.utility >= 0 && change.utility <= 1))
        {
            std::abort();
        }
    }
}

} // namespace

extern "C" int
LLVMFuzzerTestOneInput(const uint8_t* data, size_t size)
{
    const InputOptions options = PickOptions(size);
    std::string text;
    try
    {
        text = DecodeInput({data, data + size}, 1 << 20, options.encoding);
        ParsePositions({data, data + size}, PickPositionOptions(size)).FormatTrace();
    }
    catch (const Error&)
    {
        // The same bytes may still be a table of utilities.
    }
    for (bool timed : {false, true})
    {
        const auto read = [&](const InputOptions& other) { ReadAndCheck(text, other, timed); };
        try
        {
            read(options);
        }
        catch (const Error& error)
        {
            // A refusal is a proper outcome; any other exception is a crash.
            Advise(error, "", read);
        }
    }
    return 0;
}
