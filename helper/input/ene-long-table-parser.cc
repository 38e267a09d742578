// SPDX-License-Identifier: GPL-2.0-only

/// @file
/// Tables with a row for each sample, or with a row for each time and a column for each channel.

#include "ene-long-header.h"
#include "ene-parsers.h"
#include "ene-text.h"
#include "ene-values.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace ns3::ene
{

namespace
{

/// The stations or the channels: those with numbers in their order, and then those with names.
struct Axis
{
    /// @return its number in the order of the file
    uint32_t Add(const Cell& cell)
    {
        const bool numbered = cell.number && cell.unit.empty() && std::abs(*cell.number) < 1e15;
        Require(!cell.text.empty(), cell, " is empty");
        Require(!numbered || *cell.number >= 0, cell, " is negative, so it is no name");
        const std::pair key(numbered ? *cell.number : HUGE_VAL, Identify(cell));
        const auto [found, fresh] = numbers.try_emplace(key, labels.size());
        const std::string label =
            numbered && !prefix.empty() ? prefix + key.second : ReadLabel(cell);
        if (fresh)
        {
            RequireNoTotal(cell);
            labels.push_back(label);
        }
        else if (label != labels[found->second])
        {
            merged = Quote(labels[found->second]) + " and " + Quote(label);
        }
        return found->second;
    }

    /// Sorts the labels, if @p sort is set. @return the place of each number that Add has given
    std::vector<uint32_t> Finish(bool sort)
    {
        const std::vector<std::string> unsorted = labels;
        std::vector<uint32_t> places(labels.size());
        uint32_t rank = 0;
        for (const auto& [key, number] : numbers)
        {
            places[number] = sort ? rank : number;
            labels[places[number]] = unsorted[number];
            ++rank;
        }
        return places;
    }

    std::string prefix; //!< Begins the label of a number; without one the label is as written
    std::map<std::pair<double, std::string>, uint32_t> numbers{};
    std::vector<std::string> labels{};
    std::string merged{}; //!< Two spellings that were taken for one name
};

/// @return 0 if there are no samples
double
GetWeightedMean(const std::vector<TimedSample>& samples)
{
    double mean = 0;
    double weight = 0;
    for (const TimedSample& sample : samples)
    {
        weight += sample.weight;
        mean = std::clamp(mean + (sample.utility - mean) * sample.weight / weight, 0.0, 1.0);
    }
    return mean;
}

/// Collects the rows of a table of samples, and gives the mean of each link.
class LongTable
{
  public:
    LongTable(const LongHeader& header, const InputOptions& options, bool timed)
        : m_header(header),
          m_options(options),
          m_timed(timed)
    {
        Require(!options.gateway || m_receiver, "--gateway needs --columns=receiver=NAME here");
        Require(!m_sent || options.quantity.value_or("utility") == "utility" ||
                    options.quantity == "loss",
                "a share of the packets sent is a utility or a loss, and no other --quantity");
        Require(!m_sent || !options.IsInDecibels(), "counts of packets are not in decibels");
        for (size_t i = 0; !m_channel && i < m_valueColumns.size(); ++i)
        {
            const Cell name(header.columns[m_valueColumns[i]].text);
            Require(m_channels.Add(name) == i, "two channels are called ", Quote(name.text));
        }
    }

    void AddRow(const Line& line)
    {
        const auto cells = m_header.Split(line, false);
        const std::string receiver = m_receiver ? Identify(cells[*m_receiver]) : "";
        if (m_receivers.size() < MOST_LISTED)
        {
            m_receivers.insert(receiver);
        }
        if (m_options.gateway && receiver != m_gateway)
        {
            return;
        }
        ++m_rows;
        const uint32_t station = m_stations.Add(m_station ? cells[*m_station] : Cell("0"));
        m_receiverOf.try_emplace(station, receiver);
        m_mixesReceivers |= m_receiverOf.at(station) != receiver;
        // Without a column of channels, only its time shows that a row is no sum and no header.
        const Cell& time = cells[m_time.value_or(0)];
        const bool words = time.text.find_first_of("0123456789") == std::string::npos;
        const bool needsTime = m_timed || (!m_channel && words);
        for (size_t i = 0; i < m_valueColumns.size(); ++i)
        {
            const uint32_t channel = m_channel ? m_channels.Add(cells[*m_channel]) : i;
            RequireWithinLimits(station + 1, channel + 1, line.number);
            const uint64_t link = uint64_t{station} * MAX_CHANNELS + channel;
            const double seconds = needsTime ? m_times.Read(time, link) : 0;
            AddSample(cells, cells[m_valueColumns[i]], {station, channel, seconds});
        }
    }

    UtilityFile Finish(Samples* samples)
    {
        RequireOneReceiver();
        Require(m_rows > 0, "the table has a header, but no rows");
        if (m_entries.empty())
        {
            Require(m_empty.count == 0,
                    m_empty.first,
                    "the cell is empty or NaN, and no row has a value");
            throw Error("every sample is a placeholder, or has no packets sent");
        }
        RequireNoCounts();
        m_values.RequireOneNotation(m_header.delimiter);
        const auto stations = m_stations.Finish(true);
        const auto channels = m_channels.Finish(m_channel.has_value());
        const std::string kind = m_channel ? "a long table of " : "a time-by-channel table of ";
        UtilityFile file{UtilityMatrix(stations.size(), channels.size()),
                         {kind + std::to_string(m_rows) + " rows: " + m_header.Describe()}};
        file.utilities.SetLabels(m_stations.labels, m_channels.labels);
        const auto utilities = ToUtilities(m_values, NameValues(), m_options, file.notes);
        Samples links(stations.size() * channels.size());
        for (size_t i = 0; i < m_entries.size(); ++i)
        {
            const Entry& entry = m_entries[i];
            const size_t link = stations[entry.station] * channels.size() + channels[entry.channel];
            links[link].push_back({entry.seconds, utilities[i], entry.weight});
        }
        for (size_t link = 0; link < links.size(); ++link)
        {
            file.utilities.Set(link / channels.size(),
                               link % channels.size(),
                               GetWeightedMean(links[link]));
        }
        ReportCounts(links, file.notes);
        ReportPooling(file.notes);
        ReportMissing(links, file);
        if (samples)
        {
            *samples = std::move(links);
        }
        return file;
    }

  private:
    static constexpr size_t MOST_LISTED = 8;

    struct Entry
    {
        uint32_t station;
        uint32_t channel;
        double seconds;
        double weight{1}; //!< The packets sent, if the table counts them
    };

    /// The samples that were left out for one reason.
    struct Skipped
    {
        void Add(const Cell& cell)
        {
            if (count == 0)
            {
                first = cell.at;
            }
            ++count;
        }

        /// @return a note, or nothing if there are none. @param kind what they were
        std::string Describe(const std::string& kind) const
        {
            return count == 0 ? ""
                              : kind + " were skipped: " + std::to_string(count) +
                                    ", the first on line " + std::to_string(first.line);
        }

        size_t count{0};
        At first;
    };

    void AddSample(const std::vector<Cell>& cells, Cell value, Entry entry)
    {
        if (value.missing || (m_sent && cells[*m_sent].missing))
        {
            m_empty.Add(value);
            return;
        }
        if (std::count(m_placeholders.begin(), m_placeholders.end(), value.number) > 0)
        {
            m_placeheld.Add(value);
            return;
        }
        if (m_sent)
        {
            const Cell& sent = cells[*m_sent];
            entry.weight = ReadCount(sent);
            const double count = ReadCount(value);
            Require(count <= LARGEST_SHARE * entry.weight,
                    value,
                    " is more than the ",
                    sent.text,
                    " packets that were sent");
            if (entry.weight == 0)
            {
                m_unsent.Add(value);
                return;
            }
            value.number = count / entry.weight;
            value.decimalMark = 0;
        }
        else if (m_ignoredSent)
        {
            m_withinSent &= value.IsWhole() && value.number >= 0 &&
                            value.number <= cells[*m_ignoredSent].number;
        }
        CompareUnused(cells, m_firstRows[{entry.station, entry.channel}]);
        m_entries.push_back(entry);
        m_values.Add(value);
    }

    static double ReadCount(const Cell& cell)
    {
        // 1.000 and 1,000 may be a thousand.
        const size_t mark = cell.text.find_first_of(".,");
        const bool mayGroup = mark != std::string::npos && cell.text.size() == mark + 4;
        Require(cell.IsWhole() && cell.number >= 0 && cell.number < 1e15 && !mayGroup,
                cell,
                " is not a count of packets: write a whole number, without a separator");
        return cell.number.value_or(0);
    }

    /// Refuses values that look like counts beside a column of the packets sent.
    void RequireNoCounts() const
    {
        const Meaning meaning = m_header.columns[m_valueColumns[0]].meaning;
        const bool mayCount = meaning == Meaning::UNKNOWN || meaning == Meaning::UTILITY ||
                              meaning == Meaning::LOSS || meaning == Meaning::LIKE_LOSS;
        if (m_ignoredSent && m_withinSent && mayCount && m_values.largest->number > 1 &&
            !m_options.IsInDecibels())
        {
            throw m_header.AskAboutCounts(*m_ignoredSent);
        }
    }

    /// @return the name that says most about what the values are
    ColumnName NameValues() const
    {
        ColumnName name(m_header.columns[m_valueColumns[0]].text);
        if (m_sent && name.meaning <= Meaning::SHARE)
        {
            name.role = Role::VALUE;
            name.meaning = Meaning::SHARE;
            return name;
        }
        // When pandas melts a table, the names of its columns become the channels.
        const bool melted = !m_channel || (!m_header.columns[*m_channel].usual && name.usual &&
                                           name.meaning == Meaning::UNKNOWN);
        return melted ? ColumnName::OfChannels(m_channels.labels) : name;
    }

    void ReportCounts(const Samples& links, std::vector<std::string>& notes) const
    {
        if (!m_sent)
        {
            return;
        }
        notes.push_back("each value is divided by the packets in " + m_header.Show(*m_sent) +
                        ", and a link's mean is weighted by them");
        const auto doesNotRise = [](const TimedSample& a, const TimedSample& b) {
            return b.weight <= a.weight;
        };
        bool rising = true;
        size_t steps = 0;
        for (const auto& link : links)
        {
            rising &= std::adjacent_find(link.begin(), link.end(), doesNotRise) == link.end();
            steps += std::max<size_t>(link.size(), 1) - 1;
        }
        constexpr size_t TELLING_STEPS = 3;
        if (rising && steps >= TELLING_STEPS)
        {
            notes.emplace_back("warning: the packets sent rise from row to row, as running totals "
                               "do, but each row is taken to count packets of its own");
        }
    }

    /// @param first a hash of each unused cell in the link's first row; empty until it has had one
    void CompareUnused(const std::vector<Cell>& cells, std::vector<size_t>& first)
    {
        for (size_t i = 0; i < m_unused.size(); ++i)
        {
            const size_t hash = std::hash<std::string>()(cells[m_unused[i]].text);
            first.resize(std::max(first.size(), i + 1), hash);
            if (first[i] != hash)
            {
                m_pooled.insert(m_unused[i]);
            }
        }
    }

    void RequireOneReceiver() const
    {
        std::string some;
        std::vector<Remedy> remedies;
        for (const std::string& receiver : m_receivers)
        {
            AddToList(some, ", ", Quote(receiver));
            remedies.push_back({"the receiver is " + Quote(receiver), m_options});
            remedies.back().options.gateway = receiver;
        }
        if (m_mixesReceivers || (m_rows == 0 && !some.empty()))
        {
            const char* fault = m_rows == 0 ? "no row has that receiver, but some have "
                                            : "the rows are of several receivers, such as ";
            const char* advice = ": choose one with --gateway, or pool them: --columns=receiver=";
            throw Refusal(remedies, fault, some, advice);
        }
    }

    /// Tells of all that was taken together, though the file tells it apart.
    void ReportPooling(std::vector<std::string>& notes) const
    {
        std::string names;
        bool doubtful = false; // Other measurements and row numbers are bound to differ.
        for (size_t c : m_pooled)
        {
            AddToList(names, ", ", m_header.Show(c));
            const ColumnName name(m_header.columns[c].text);
            const bool isRowNumber = c == 0 && name.text.empty();
            doubtful |= name.role != Role::VALUE && !isRowNumber;
        }
        if (!names.empty())
        {
            const char* advice = "; --columns=receiver=NAME with --gateway=CELL keeps one kind";
            const std::string note = "rows of one link are pooled though they differ in " + names;
            notes.push_back(doubtful ? "warning: " + note + advice : note);
        }
        if (!m_options.gateway && m_receivers.size() > 1)
        {
            notes.emplace_back("warning: stations of different receivers form one network here");
        }
        if (!m_stations.merged.empty())
        {
            notes.push_back("warning: " + m_stations.merged + " are taken as one station");
        }
    }

    void ReportMissing(const Samples& links, UtilityFile& file) const
    {
        AddToList(file.notes, m_empty.Describe("empty or NaN samples"));
        AddToList(file.notes, m_placeheld.Describe("placeholders"));
        AddToList(file.notes, m_unsent.Describe("samples with no packets sent"));
        const bool skipped = m_empty.count + m_placeheld.count + m_unsent.count > 0;
        const auto isMissing = [](const auto& link) { return link.empty(); };
        const size_t count = std::count_if(links.begin(), links.end(), isMissing);
        if (count == 0)
        {
            return;
        }
        const size_t first = std::find_if(links.begin(), links.end(), isMissing) - links.begin();
        const std::string text =
            (skipped ? "there is no value for station " : "there is no row for station ") +
            Quote(m_stations.labels[first / m_channels.labels.size()]) + " on " +
            Quote(m_channels.labels[first % m_channels.labels.size()]) + "; " +
            std::to_string(count) + " of " + std::to_string(links.size()) + " links have none";
        if (!m_options.zeroMissing)
        {
            // If half are missing, it is likelier that the columns have the wrong roles.
            std::vector<Remedy> remedies;
            if (2 * count < links.size())
            {
                remedies.push_back({"the links without a value are dead", m_options});
                remedies.back().options.zeroMissing = true;
            }
            throw Refusal(remedies, text, ". If they are dead, pass --zeroMissing");
        }
        file.notes.push_back(text + ", and count as 0");
    }

    const LongHeader& m_header;
    const InputOptions& m_options;
    const bool m_timed;
    const std::string m_gateway{Identify(Cell(m_options.gateway.value_or("")))};
    const std::optional<size_t> m_station{m_header.Get(Role::STATION)};
    const std::optional<size_t> m_channel{m_header.Get(Role::CHANNEL)};
    const std::optional<size_t> m_time{m_header.Get(Role::TIME)};
    const std::optional<size_t> m_receiver{m_header.Get(Role::RECEIVER)};
    const std::optional<size_t> m_sent{m_header.Get(Role::SENT)};
    const std::optional<size_t> m_ignoredSent{m_header.GetIgnoredSent()};
    const std::vector<double> m_placeholders{ListPlaceholders(m_options)};
    const std::vector<size_t> m_valueColumns{m_header.GetAll(Role::VALUE)};
    const std::vector<size_t> m_unused{m_header.GetAll(Role::UNUSED)};
    Axis m_stations{""};
    Axis m_channels{"ch"};
    std::set<std::string> m_receivers;            //!< The first few
    std::map<uint32_t, std::string> m_receiverOf; //!< Each station's first
    bool m_mixesReceivers{false};                 //!< Some station has a second
    std::map<std::pair<uint32_t, uint32_t>, std::vector<size_t>> m_firstRows;
    std::set<size_t> m_pooled; //!< The unused columns that tell rows of one link apart
    size_t m_rows{0};
    TimeColumn m_times;
    Skipped m_empty;
    Skipped m_placeheld;
    Skipped m_unsent;
    bool m_withinSent{true};      //!< Each value could count some of the packets in m_ignoredSent
    std::vector<Entry> m_entries; //!< One for each of the values
    Values m_values;
};

} // namespace

std::optional<UtilityFile>
ParseLongTable(std::string_view text, const InputOptions& options, Samples* samples)
{
    LineReader reader(text);
    auto header = LongHeader::Find(reader, options);
    if (!header)
    {
        return std::nullopt;
    }
    try
    {
        header->Settle(samples != nullptr);
        LongTable table(*header, options, samples != nullptr);
        for (Line line; reader.NextRow(line);)
        {
            table.AddRow(line);
        }
        return table.Finish(samples);
    }
    catch (const Error& error)
    {
        throw Refusal(GetRemedies(error), error.what(), "\nThe columns are: ", header->Describe());
    }
}

} // namespace ns3::ene
