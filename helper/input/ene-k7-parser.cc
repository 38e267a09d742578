// SPDX-License-Identifier: GPL-2.0-only

#include "ene-long-header.h"
#include "ene-parsers.h"
#include "ene-text.h"
#include "ene-values.h"

#include <algorithm>
#include <iomanip>
#include <set>

namespace ns3::ene
{

namespace
{

/// Rows with an empty channel are averages over all channels.
constexpr int64_t ALL_CHANNELS = -1;

/// A node's name. Numbered nodes sort by number.
using NodeName = std::pair<uint64_t, std::string>;

NodeName
ReadNode(const Cell& cell)
{
    const bool decimal = cell.text.find_first_not_of("0123456789.") == std::string::npos;
    const auto number = decimal && cell.text.size() < 16 ? ParseCount(cell.text) : std::nullopt;
    return {number.value_or(UINT64_MAX), Identify(cell)};
}

/// The rows of one receiver, source and channel.
struct Reception
{
    uint64_t rows{0};
    double pdrSum{0};
    std::vector<TimedSample> samples; //!< Of the rows that have a time
    std::multiset<double> times;      //!< Of those samples

    /// @return whether one of the rows is so near that few rows of other times would be by chance
    bool IsNear(double seconds) const
    {
        double tolerance = 60; // seconds, where there is no gap to go by
        if (times.size() > 1)
        {
            const double meanGap = (*times.rbegin() - *times.begin()) / (times.size() - 1);
            tolerance = meanGap / 10;
        }
        const auto next = times.lower_bound(seconds - tolerance);
        return next != times.end() && *next <= seconds + tolerance;
    }
};

using SourceChannel = std::pair<NodeName, int64_t>;

/// All rows of a K7 trace, of which those of one receiver become the utilities.
class Trace
{
  public:
    Trace(LineReader reader, const LongHeader& header, bool timed, std::optional<bool> bursts)
        : m_timed(timed),
          m_notes{"a K7 trace, whose values are delivery ratios: " + header.Describe()}
    {
        for (Line line; reader.NextRow(line);)
        {
            ReadRow(header, line);
        }
        Require(!m_heard.empty(), "the K7 trace has no rows");
        const bool hasAverages = m_channels.count(ALL_CHANNELS) > 0;
        if (hasAverages && m_channels.size() > 1)
        {
            m_channels.erase(ALL_CHANNELS);
            m_notes.emplace_back("rows with an empty channel are averages, and were left out");
        }
        else if (hasAverages)
        {
            m_notes.emplace_back("no row names a channel: the averages over all channels are used");
        }
        if (m_unaddressed > 0)
        {
            m_notes.push_back(std::to_string(m_unaddressed) +
                              " rows without src or dst are ignored");
        }
        m_areBursts = bursts ? *bursts : m_channels.count(ALL_CHANNELS) == 0 && AreHeardAtOnce();
    }

    /// @return what the receiver that the options name has heard. @param samples may be null
    UtilityFile Select(const InputOptions& options, Samples* samples) const
    {
        const std::vector<int64_t> channels = SelectChannels(options);
        const auto receiver = m_heard.find(ReadNode(Cell(options.gateway.value_or(""))));
        if (receiver == m_heard.end() || GetSources(receiver->second).empty())
        {
            throw AskForGateway(options, channels);
        }
        const Heard& heard = receiver->second;
        const std::set<NodeName> sources = GetSources(heard);
        UtilityFile file{UtilityMatrix(sources.size(), channels.size()), m_notes};
        std::vector<std::string> stationLabels;
        uint64_t unheard = 0;
        uint64_t rowless = 0;
        for (const NodeName& source : sources)
        {
            for (size_t m = 0; m < channels.size(); ++m)
            {
                const SourceChannel key{source, channels[m]};
                const bool hasRows = heard.count(key) > 0;
                if (hasRows)
                {
                    unheard += m_bursts.at(key)->rows - heard.at(key).rows;
                    file.utilities.Set(stationLabels.size(), m, GetUtility(heard, key));
                }
                else
                {
                    ++rowless;
                }
                if (samples)
                {
                    samples->push_back(hasRows ? GetSamples(heard, key)
                                               : std::vector<TimedSample>());
                }
            }
            stationLabels.push_back(source.second);
        }
        file.utilities.SetLabels(stationLabels, LabelChannels(channels));
        ReportZeros(unheard, rowless, file.notes);
        return file;
    }

  private:
    using Heard = std::map<SourceChannel, Reception>;

    std::vector<int64_t> SelectChannels(const InputOptions& options) const
    {
        if (options.channels.empty())
        {
            return {m_channels.begin(), m_channels.end()};
        }
        std::vector<int64_t> channels(options.channels.begin(), options.channels.end());
        for (int64_t channel : channels)
        {
            const auto count = std::count(channels.begin(), channels.end(), channel);
            Require(m_channels.count(channel) > 0, "--k7Channels: there is no channel ", channel);
            Require(count == 1, "--k7Channels lists channel ", channel, " twice");
        }
        return channels;
    }

    static std::vector<std::string> LabelChannels(const std::vector<int64_t>& channels)
    {
        std::vector<std::string> labels;
        labels.reserve(channels.size());
        for (const int64_t channel : channels)
        {
            labels.push_back(channel == ALL_CHANNELS ? "all" : "ch" + std::to_string(channel));
        }
        return labels;
    }

    /// @param unheard the rows that other receivers have. @param rowless the links without a row
    void ReportZeros(uint64_t unheard, uint64_t rowless, std::vector<std::string>& notes) const
    {
        if (unheard > 0 && m_areBursts)
        {
            notes.push_back(std::to_string(unheard) +
                            " zeros were added for unheard bursts; --k7Bursts=false adds none");
        }
        else if (unheard > 0)
        {
            notes.push_back("the rows are reports, so no zeros were added; --k7Bursts=true adds " +
                            std::to_string(unheard));
        }
        if (rowless > 0)
        {
            notes.push_back(std::to_string(rowless) + " links have no row, and count as 0");
        }
    }

    void ReadRow(const LongHeader& header, const Line& line)
    {
        const auto cells = header.Split(line, true);
        const auto get = [&](Role role) { return cells[header.Get(role).value_or(0)]; };
        const NodeName source = ReadNode(get(Role::STATION));
        const NodeName receiver = ReadNode(get(Role::RECEIVER));
        if (source.second.empty() || receiver.second.empty())
        {
            ++m_unaddressed;
            return;
        }
        const Cell channel = get(Role::CHANNEL);
        const double number = channel.number.value_or(ALL_CHANNELS);
        const bool numbered = channel.IsWhole() && number >= 0 && number <= UINT32_MAX;
        Require(numbered || channel.text.empty(), channel, " is not a channel number");
        const Cell value = get(Role::VALUE);
        const bool percent = value.unit == "%";
        const double pdr = value.number.value_or(-1) / (percent ? 100 : 1);
        const bool ratio = pdr >= 0 && pdr <= 1 && (percent || value.unit.empty());
        Require(ratio, value, " is not a delivery ratio in [0, 1]");
        if (receiver == source)
        {
            return;
        }
        const SourceChannel key{source, number};
        Reception& tally = m_heard[receiver][key];
        tally.pdrSum += pdr;
        const Cell time = header.Get(Role::TIME) ? get(Role::TIME) : Cell("");
        if (const auto seconds = m_timed ? ReadTime(time) : ParseTime(time))
        {
            tally.samples.push_back({*seconds, pdr});
            tally.times.insert(*seconds);
        }
        ++tally.rows;
        const Reception*& fullest = m_bursts[key];
        if (!fullest || tally.rows > fullest->rows)
        {
            fullest = &tally;
        }
        m_channels.insert(key.second);
        const size_t channels = m_channels.size() - m_channels.count(ALL_CHANNELS);
        RequireWithinLimits(m_heard.size() - 1, channels, line.number);
    }

    std::set<NodeName> GetSources(const Heard& heard) const
    {
        std::set<NodeName> sources;
        for (const auto& [key, tally] : heard)
        {
            if (m_channels.count(key.second) > 0 && tally.pdrSum > 0)
            {
                sources.insert(key.first);
            }
        }
        return sources;
    }

    /// A burst that was not heard has no row, and counts as zero.
    double GetUtility(const Heard& heard, const SourceChannel& key) const
    {
        const Reception& tally = heard.at(key);
        return std::min(1.0, tally.pdrSum / (m_areBursts ? m_bursts.at(key)->rows : tally.rows));
    }

    /// Receivers log a burst together, and report on their neighbours each in its own time.
    bool AreHeardAtOnce() const
    {
        int64_t lead = 0; // of the rows at the time of a burst over the others
        for (const auto& [receiver, heard] : m_heard)
        {
            for (const auto& [key, tally] : heard)
            {
                const Reception* fullest = m_bursts.at(key);
                if (key.second == ALL_CHANNELS || &tally == fullest)
                {
                    continue;
                }
                for (double seconds : tally.times)
                {
                    lead += fullest->IsNear(seconds) ? 1 : -1;
                }
            }
        }
        return lead >= 0;
    }

    /// Each sample stands for the burst nearest to it, and every other burst is a zero.
    std::vector<TimedSample> GetSamples(const Heard& heard, const SourceChannel& key) const
    {
        std::vector<TimedSample> samples = heard.at(key).samples;
        auto unheard = m_areBursts ? m_bursts.at(key)->times : heard.at(key).times;
        for (const TimedSample& sample : samples)
        {
            const double seconds = sample.seconds;
            const auto next = unheard.lower_bound(seconds);
            const bool earlier =
                next == unheard.end() ||
                (next != unheard.begin() && seconds - *std::prev(next) < *next - seconds);
            unheard.erase(earlier ? std::prev(next) : next);
        }
        for (double seconds : unheard)
        {
            samples.push_back({seconds, 0});
        }
        return samples;
    }

    Refusal AskForGateway(const InputOptions& options, const std::vector<int64_t>& channels) const
    {
        std::vector<std::tuple<size_t, double, std::string>> ranking;
        for (const auto& [receiver, heard] : m_heard)
        {
            double sum = 0;
            for (const auto& [key, tally] : heard)
            {
                sum += std::count(channels.begin(), channels.end(), key.second) *
                       GetUtility(heard, key);
            }
            if (const size_t sources = GetSources(heard).size())
            {
                ranking.emplace_back(sources, sum / (sources * channels.size()), receiver.second);
            }
        }
        std::sort(ranking.rbegin(), ranking.rend());
        constexpr size_t MOST_CANDIDATES = 8;
        ranking.resize(std::min(ranking.size(), MOST_CANDIDATES));
        std::ostringstream text;
        text << (options.gateway ? "--gateway: node " + Quote(*options.gateway) + " hears nobody"
                                 : "this is a K7 trace: choose its receiver with --gateway")
             << ". The best candidates:" << std::fixed << std::setprecision(2);
        for (const auto& [sources, mean, name] : ranking)
        {
            text << "\n  --gateway=" << QuoteForShell(name) << " hears " << sources
                 << " stations, mean delivery ratio " << mean;
        }
        std::vector<Remedy> remedies;
        if (!ranking.empty())
        {
            remedies.push_back({"the receiver is the first of these", options});
            remedies.back().options.gateway = std::get<std::string>(ranking[0]);
        }
        return Refusal(remedies, text.str());
    }

    const bool m_timed;
    bool m_areBursts{true};            //!< So that a row which a receiver lacks is a loss
    std::map<NodeName, Heard> m_heard; //!< By receiver
    std::map<SourceChannel, const Reception*> m_bursts; //!< Of the receiver with the most rows
    std::set<int64_t> m_channels;
    uint64_t m_unaddressed{0};
    std::vector<std::string> m_notes;
};

} // namespace

std::optional<UtilityFile>
ParseK7(std::string_view text, const InputOptions& options, Samples* samples)
{
    Line first;
    LineReader(text).Next(first);
    const bool json = (StartsWith(Trim(first.text), "{") || StartsWith(first.text, "\"{")) &&
                      first.text.find(':') != std::string::npos;
    for (const std::string time : {"datetime", ""})
    {
        InputOptions roles;
        roles.columns = "station=src,receiver=dst,channel=channel,value=pdr,time=" + time;
        LineReader reader(text);
        if (const auto header = LongHeader::Find(reader, roles);
            header && (json || !header->commented))
        {
            Require(!samples || !time.empty(),
                    "a replay of a K7 trace needs a column \"datetime\"");
            Require(!options.IsInDecibels() && options.quantity.value_or("utility") == "utility",
                    "a K7 trace is read by its delivery ratios; for its powers add "
                    "--columns=value=mean_rssi");
            Require(ListPlaceholders(options).empty(),
                    "--missing is for a long table; to read a K7 trace as one, add "
                    "--columns=value=pdr");
            return Trace(reader, *header, samples, options.k7Bursts).Select(options, samples);
        }
    }
    Require(!json, R"(a K7 trace needs the columns "src", "dst", "channel" and "pdr")");
    return std::nullopt;
}

} // namespace ns3::ene
