// SPDX-License-Identifier: GPL-2.0-only

#include "ene-column-names.h"

#include "ene-text.h"

#include "ns3/ene-common.h"

#include <algorithm>
#include <boost/algorithm/string/join.hpp>
#include <boost/range/algorithm/find_first_of.hpp>

namespace ns3::ene
{

namespace
{

/// How a known name is compared with a column's.
enum class Match
{
    USUAL, //!< As STEM, and the name is a usual one if it has no ending
    STEM,  //!< With its letters and digits, but for a unit in brackets and endings such as "id"
    WORD,  //!< With each of its words, and each two that follow one another
    PART   //!< With any part of it
};

struct KnownNames
{
    Match match;
    Role role;
    Meaning meaning;
    std::string_view text; //!< The names, with spaces between them
    std::vector<std::string> names = SplitWords(text);
};

/// The first row that matches decides, so "packet loss ratio" is a loss and "path loss" is none.
// clang-format off
const KnownNames KNOWN_NAMES[] = {
    {Match::USUAL, Role::STATION, Meaning::UNKNOWN,
     "station stationid sta staid node nodeid src source sender tx transmitter device deviceid "
     "user userid link linkid mote moteid sensor sensorid client clientid ue"},
    {Match::USUAL, Role::CHANNEL, Meaning::UNKNOWN,
     "channel channelid channelno channelnumber chan ch freq frequency freqhz frequencyhz freqmhz "
     "frequencymhz freqghz frequencyghz band"},
    {Match::USUAL, Role::TIME, Meaning::UNKNOWN,
     "time times timems t timestamp datetime date slot seconds step timestep"},
    {Match::USUAL, Role::RECEIVER, Meaning::UNKNOWN, "dst dest destination receiver rx gateway sink"},
    {Match::USUAL, Role::VALUE, Meaning::UNKNOWN, "value"},
    {Match::USUAL, Role::VALUE, Meaning::UTILITY, "utility reward deliveryrate successrate"},
    {Match::USUAL, Role::VALUE, Meaning::RATE, "throughput throughputmbps goodput rate"},
    {Match::USUAL, Role::VALUE, Meaning::SHARE, "pdr prr deliveryratio packetdeliveryratio"},
    {Match::STEM, Role::STATION, Meaning::UNKNOWN, "player agent imsi dev"},
    {Match::STEM, Role::CHANNEL, Meaning::UNKNOWN,
     "arm variable carrier componentcarrier centerfreq centerfrequency channelnum chnum"},
    {Match::STEM, Role::TIME, Meaning::UNKNOWN, "systime simtime unixtime timesec timeus"},
    {Match::STEM, Role::RECEIVER, Meaning::UNKNOWN, "gw ap accesspoint basestation bssid"},
    {Match::STEM, Role::VALUE, Meaning::LOSS, "per meanper permean avgper peravg perpct perpercent"},
    {Match::STEM, Role::UNUSED, Meaning::COORDINATE,
     "xm ym zm xpos ypos zpos posx posy posz lat lon lng latitude longitude easting northing"},
    {Match::WORD, Role::VALUE, Meaning::SNR, "tonoise signalnoise tointerference"},
    {Match::WORD, Role::UNUSED, Meaning::NO_QUALITY,
     "noise noisefloor interference delay latency rtt jitter retries retransmissions etx ber "
     "biterror cost regret energy distance temperature txpower txpwr transmitpower txdbm eirp "
     "transmissionpower powertx ptx pathloss lossdb attenuation busytime busyms"},
    {Match::WORD, Role::VALUE, Meaning::LOSS,
     "loss packetloss lossrate plr errorrate errorratio fer bler outage droprate failurerate "
     "collisionrate busy occupancy utilization utilisation chutil channelutil"},
    {Match::WORD, Role::UNUSED, Meaning::LIKE_LOSS,
     "util load airtime cca dutycycle lost losses error errors err drop drops dropped fail failed "
     "failure failures collision collisions retry"},
    {Match::WORD, Role::VALUE, Meaning::LINEAR_SNR,
     "snrlinear snrlin sinrlinear sinrlin linearsnr linearsinr"},
    {Match::WORD, Role::VALUE, Meaning::SNR_DB, "snrdb sinrdb"},
    {Match::WORD, Role::VALUE, Meaning::SNR, "snr sinr"},
    {Match::WORD, Role::VALUE, Meaning::POWER, "rssi rss rsrp dbm rxpower"},
    {Match::WORD, Role::VALUE, Meaning::DECIBELS, "db"},
    {Match::WORD, Role::VALUE, Meaning::RATE, "throughput goodput bitrate bps kbps mbps"},
    {Match::WORD, Role::VALUE, Meaning::SHARE, "pdr prr deliveryratio successratio"},
    {Match::WORD, Role::VALUE, Meaning::UTILITY, "utility reward success"},
    {Match::WORD, Role::UNUSED, Meaning::LIKE_LOSS, "per"},
    {Match::PART, Role::UNUSED, Meaning::LIKE_LOSS, "loss error occup busy"},
    {Match::PART, Role::UNUSED, Meaning::NO_QUALITY, "noise delay latenc txpow"},
    {Match::WORD, Role::UNUSED, Meaning::POWER, "power"},
    {Match::PART, Role::UNUSED, Meaning::SHARE, "ratio"}};
// clang-format on

/// What may follow a name, in the order in which it is taken off.
const auto NAME_ENDINGS = SplitWords("id idx index name addr address mac eui node mhz freq utc");
/// Words that suggest names or numbers of nodes.
const auto LABEL_WORDS = SplitWords(
    "agent client device id idx index label link mote name no node nodeid nodes player row sensor "
    "source src sta station stationid stations ue user");
/// The words for each coordinate.
const std::pair<Coordinate, std::vector<std::string>> COORDINATE_WORDS[] = {
    {Coordinate::X, {"x"}},
    {Coordinate::Y, {"y"}},
    {Coordinate::Z, SplitWords("z height alt altitude elev elevation")},
    {Coordinate::LATITUDE, SplitWords("lat latitude")},
    {Coordinate::LONGITUDE, SplitWords("lon lng long longitude")}};
/// Words that may stand beside those, as may the coordinate's unit.
const auto POSITION_WORDS = SplitWords("pos position loc location coord coordinate gps in");
const auto METRE_WORDS = SplitWords("m metres meters");
const auto DEGREE_WORDS = SplitWords("deg degrees");
/// Words that say that a column counts packets, but not which.
const auto COUNT_WORDS = SplitWords(
    "n nb num number of count cnt total packet packets pkt pkts frame frames messages msgs");
/// Words that say which. Of them, tx and rx alone name nodes.
const auto SENT_WORDS = SplitWords("sent transmitted transmissions attempts attempted tx");
const auto RECEIVED_WORDS = SplitWords("received recv rcvd delivered acked acks successes rx");
/// Beside one of these words, a loss may be its opposite, or a number of packets.
const auto HEDGING_WORDS = SplitWords(
    "minus free without no non not count num pdr prr success throughput goodput reward utility");

/// @return the words of a name such as "txPower_dBm", in lower case
std::vector<std::string>
SplitName(const std::string& name)
{
    std::string spaced = StartsWith(name, "1-") || StartsWith(name, "1 -") ? "minus " : "";
    for (size_t i = 0; i < name.size(); ++i)
    {
        // A capital after a small letter begins a word, but "dB" is one word.
        const bool hump = i > 0 && std::islower(name[i - 1] & 0xff) && std::isupper(name[i] & 0xff);
        const bool withinDb = i > 0 && name.compare(i - 1, 2, "dB") == 0;
        const bool beginsDb = name.compare(i, 2, "dB") == 0;
        if (beginsDb || (hump && !withinDb))
        {
            spaced += ' ';
        }
        spaced += name[i];
    }
    std::vector<std::string> words = SplitWords(spaced);
    words.erase(std::remove(words.begin(), words.end(), ""), words.end());
    return words;
}

/// @return the words of a name, and each two of them joined
std::vector<std::string>
ListWords(const std::string& name)
{
    std::vector<std::string> words = SplitName(name);
    const size_t count = words.size();
    for (size_t i = 1; i < count; ++i)
    {
        words.push_back(words[i - 1] + words[i]);
        if (words[i] == "per" && i + 1 < count) // as in "bits per second", and no error rate
        {
            words[i].clear();
        }
    }
    return words;
}

/// @return the letters and digits of a name, and then what is left as each ending is taken off
std::vector<std::string>
ListStems(const std::string& name)
{
    std::string bare = ToLower(name.substr(0, name.find_first_of("([")));
    const auto isMark = [](unsigned char c) { return !std::isalnum(c); };
    bare.erase(std::remove_if(bare.begin(), bare.end(), isMark), bare.end());
    std::vector<std::string> stems{bare};
    for (const std::string& ending : NAME_ENDINGS)
    {
        const size_t length = bare.size() - std::min(bare.size(), ending.size());
        if (bare.substr(length) == ending)
        {
            stems.push_back(bare.erase(length));
        }
    }
    return stems;
}

bool
ListsAny(const std::vector<std::string>& names, const std::vector<std::string>& words)
{
    return boost::find_first_of(names, words) != names.end();
}

/// @param words as ListWords gives them for a column's name. @param stems as ListStems does
bool
MatchesKnownName(const KnownNames& known,
                 const std::vector<std::string>& words,
                 const std::vector<std::string>& stems)
{
    const std::string& whole = stems[0];
    if (known.match == Match::PART)
    {
        return std::any_of(
            known.names.begin(),
            known.names.end(),
            [&whole](const std::string& part) { return whole.find(part) != std::string::npos; });
    }
    if (known.match == Match::WORD)
    {
        return ListsAny(known.names, words);
    }
    // With an ending such as "id", a word no longer names a value.
    return known.role == Role::VALUE ? ListsAny(known.names, {whole})
                                     : ListsAny(known.names, stems);
}

/// @return the @p words that are not among the @p unwanted
std::vector<std::string>
DropWords(std::vector<std::string> words, const std::vector<std::string>& unwanted)
{
    const auto isUnwanted = [&unwanted](const std::string& word) {
        return word.empty() || ListsAny(unwanted, {word});
    };
    words.erase(std::remove_if(words.begin(), words.end(), isUnwanted), words.end());
    return words;
}

/// Fills in what the name says as that of a coordinate.
void
RecogniseCoordinate(ColumnName& name)
{
    if (name.text.find_first_of("0123456789") != std::string::npos)
    {
        return;
    }
    const auto words = DropWords(SplitWords(name.text), POSITION_WORDS);
    for (const auto& [coordinate, own] : COORDINATE_WORDS)
    {
        const bool angle =
            coordinate == Coordinate::LATITUDE || coordinate == Coordinate::LONGITUDE;
        const auto rest = DropWords(words, angle ? DEGREE_WORDS : METRE_WORDS);
        if (!rest.empty() && ListsAny(own, {rest[0]}))
        {
            name.coordinate = coordinate;
            name.plainCoordinate = rest.size() == 1;
            name.metres = ListsAny(METRE_WORDS, words);
            // In a table of utilities, words such as "long" and "alt" may well name channels.
            if (rest[0].size() == 1)
            {
                name.meaning = Meaning::COORDINATE;
            }
        }
    }
}

Counted
RecogniseCount(const std::string& name)
{
    const auto rest = DropWords(SplitName(name), COUNT_WORDS);
    if (rest.size() == 1 && ListsAny(SENT_WORDS, rest))
    {
        return Counted::SENT;
    }
    if (rest.size() == 1 && ListsAny(RECEIVED_WORDS, rest))
    {
        return Counted::RECEIVED;
    }
    return Counted::NOTHING;
}

} // namespace

ColumnName::ColumnName(std::string name)
    : text(std::move(name))
{
    const auto words = ListWords(text);
    const auto stems = ListStems(text);
    percent = text.find('%') != std::string::npos || ListsAny({"percent", "pct"}, words);
    labels = ListsAny(LABEL_WORDS, words);
    counted = RecogniseCount(text);
    RecogniseCoordinate(*this);
    for (const KnownNames& known : KNOWN_NAMES)
    {
        if (MatchesKnownName(known, words, stems))
        {
            const bool hedged = known.meaning == Meaning::LOSS && ListsAny(HEDGING_WORDS, words);
            role = known.role;
            meaning = hedged ? Meaning::LIKE_LOSS : known.meaning;
            usual = known.match == Match::USUAL && ListsAny(known.names, {stems[0]});
            return;
        }
    }
    if (counted == Counted::SENT)
    {
        meaning = Meaning::NO_QUALITY;
    }
}

ColumnName
ColumnName::OfChannels(const std::vector<std::string>& names)
{
    std::vector<ColumnName> all(names.begin(), names.end());
    const auto isWorse = [](const auto& a, const auto& b) { return a.meaning > b.meaning; };
    std::stable_sort(all.begin(), all.end(), isWorse);
    ColumnName common = all.empty() ? ColumnName() : all[0];
    if (!all.empty() && all.back().meaning != common.meaning)
    {
        // These are several quantities, though one channel among others may well be called X.
        const ColumnName& telling = common.meaning == Meaning::COORDINATE ? all[1] : all[0];
        const bool several = telling.meaning > Meaning::SHARE || telling.usual;
        common.meaning = several ? Meaning::NO_QUALITY : Meaning::UNKNOWN;
    }
    common.percent &= std::all_of(all.begin(), all.end(), [](const auto& c) { return c.percent; });
    common.ofChannels = true;
    return common;
}

ColumnWishes
ParseColumnWishes(const std::optional<std::string>& flag, const std::vector<std::string>& roles)
{
    ColumnWishes wishes;
    if (!flag)
    {
        return wishes;
    }
    for (const std::string& part : SplitList(*flag, ','))
    {
        const size_t equals = part.find('=');
        const std::string role(Trim(part.substr(0, equals)));
        Require(equals != std::string::npos && ListsAny(roles, {role}),
                "--columns: " + Quote(part) + " is not of the form role=name",
                ", with one of the roles " + boost::join(roles, ", "));
        const bool fresh = wishes.emplace(role, Trim(part.substr(equals + 1))).second;
        Require(fresh, "--columns gives the ", role, " twice");
    }
    return wishes;
}

std::optional<size_t>
FindColumn(const std::vector<ColumnName>& columns, const std::string& wish)
{
    if (const size_t number = ParseCount(wish).value_or(0); number > 0)
    {
        return number <= columns.size() ? std::optional(number - 1) : std::nullopt;
    }
    for (size_t column = 0; column < columns.size() && !wish.empty(); ++column)
    {
        if (ToLower(columns[column].text) == ToLower(wish))
        {
            return column;
        }
    }
    return std::nullopt;
}

std::string
ShowColumn(const std::vector<ColumnName>& columns, size_t column)
{
    const std::string& name = columns[column].text;
    const std::string number = std::to_string(column + 1);
    return name.empty() || name == number ? "column " + number : Quote(name);
}

} // namespace ns3::ene
