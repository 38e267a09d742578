// SPDX-License-Identifier: GPL-2.0-only

#include "ene-utility-file.h"

#include "ene-long-header.h"
#include "ene-parsers.h"
#include "ene-text.h"
#include "ene-values.h"

#include "ns3/log.h"

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneUtilityFile");

namespace
{

/// Whatever keeps the text from being a matrix may mean that it is a table of samples after all.
UtilityFile
TakeAsMatrix(std::string_view text, const InputOptions& options, bool timed)
try
{
    Require(!options.columns, "no line at the top has these columns, with a channel and a value");
    Require(!options.gateway, "--gateway is for a K7 trace or a long table, and this is not one");
    Require(!options.zeroMissing, "--zeroMissing is for a long table, and this is not one");
    Require(ListPlaceholders(options).empty(),
            "--missing is for a table of samples; in a matrix, every cell needs a value");
    Require(!timed, "there is nothing to replay: that needs a column of times, and channels");
    return ParseMatrix(text, options);
}
catch (const Error& error)
{
    throw LongHeader::Suggest(text, options, error);
}

UtilityFile
Read(const std::string& path, const InputOptions& options, Samples* samples)
{
    std::string text;
    std::string note;
    try
    {
        text = DecodeInput(ReadFile(path), MAX_INPUT_BYTES, options.encoding, &note);
        UtilityFile file = ParseUtilities(text, options, samples);
        AddToList(file.notes, note);
        return file;
    }
    catch (const Error& error)
    {
        const std::string name = MakePrintable(path);
        const std::string command = "ene-study --utilities=" + QuoteForShell(name);
        const auto read = [&](const InputOptions& other) { ParseUtilities(text, other, samples); };
        const std::string advice = Advise(error, command + (samples ? " --replay" : ""), read);
        throw Error(name, ": ", error.what(), note.empty() ? "" : "\n", note, advice);
    }
}

} // namespace

UtilityFile
ParseUtilities(std::string_view text, const InputOptions& options, Samples* samples)
{
    Require(!options.matrix || !options.columns, "--matrix cannot go with --columns");
    std::optional<UtilityFile> file;
    if (!options.matrix && !options.columns)
    {
        file = ParseK7(text, options, samples);
    }
    Require(file || (options.channels.empty() && !options.k7Bursts),
            "--k7Channels and --k7Bursts are for a K7 trace, and this is not one");
    if (!file && !options.matrix)
    {
        file = ParseLongTable(text, options, samples);
    }
    if (!file)
    {
        file = TakeAsMatrix(text, options, samples != nullptr);
    }
    NS_LOG_INFO("reads " << file->notes.front());
    const std::string stations = FormatCount(file->utilities.GetNStations(), "station");
    const std::string channels = FormatCount(file->utilities.GetNChannels(), "channel");
    file->notes.insert(file->notes.begin(), "read " + stations + " x " + channels);
    return *file;
}

UtilityFile
ReadUtilities(const std::string& path, const InputOptions& options)
{
    return Read(path, options, nullptr);
}

UtilityTrace
ReadUtilityTrace(const std::string& path, const InputOptions& options)
{
    Samples samples;
    const UtilityFile means = Read(path, options, &samples);
    return MakeTrace(means, std::move(samples));
}

} // namespace ns3::ene
