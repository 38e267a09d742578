// SPDX-License-Identifier: GPL-2.0-only

#include "ene-samples.h"

#include "ene-text.h"

#include <algorithm>
#include <cmath>
#include <ctime>
#include <regex>

namespace ns3::ene
{

namespace
{

/// Year first, which alone has one reading. A time without a zone is taken as UTC.
std::optional<double>
ParseDate(const std::string& text)
{
    static const std::regex DATE(
        R"(([1-9]\d{3})[-/](\d\d?)[-/](\d\d?))"
        R"((?:[T ] *([01]?\d|2[0-4]):([0-5]?\d)(?::([0-6]?\d(?:[.,]\d+)?))?)"
        R"( *(?:Z|UTC|([+-])(\d\d?):?(\d\d)?)?)?)");

    // The groups of that pattern
    enum Part
    {
        YEAR = 1,
        MONTH,
        DAY,
        HOURS,
        MINUTES,
        SECONDS,
        ZONE_SIGN,
        ZONE_HOURS,
        ZONE_MINUTES
    };

    constexpr size_t LONGEST = 64; // std::regex can overflow the stack on a long text
    std::smatch parts;
    if (text.size() > LONGEST || !std::regex_match(text, parts, DATE))
    {
        return std::nullopt;
    }
    const auto get = [&parts](Part part) { return Cell(parts[part]).number.value_or(0); };
    std::tm date{};
    date.tm_year = get(YEAR) - 1900;
    date.tm_mon = get(MONTH) - 1;
    date.tm_mday = get(DAY);
    const double midnight = timegm(&date); // This carries a 31 April over into May.
    if (date.tm_mon != get(MONTH) - 1)
    {
        return std::nullopt;
    }
    const double sinceMidnight = 3600 * get(HOURS) + 60 * get(MINUTES) + get(SECONDS);
    const double zone = 3600 * get(ZONE_HOURS) + 60 * get(ZONE_MINUTES);
    return midnight + sinceMidnight - (parts[ZONE_SIGN] == "-" ? -zone : zone);
}

/// Sorts the samples of one station and channel, and makes one of those at the same time.
void
Tidy(std::vector<TimedSample>& samples)
{
    std::stable_sort(samples.begin(), samples.end(), [](const auto& a, const auto& b) {
        return a.seconds < b.seconds;
    });
    std::vector<TimedSample> merged;
    double weight = 0;
    for (const TimedSample& sample : samples)
    {
        if (merged.empty() || merged.back().seconds != sample.seconds)
        {
            merged.push_back(sample);
            weight = 0;
        }
        weight += sample.weight;
        double& mean = merged.back().utility;
        mean = std::clamp(mean + (sample.utility - mean) * sample.weight / weight, 0.0, 1.0);
    }
    samples = std::move(merged);
}

/// @return when the first of these sorted samples begins, and when the last ends
std::pair<double, double>
FindTimeSpan(const Samples& samples)
{
    double start = HUGE_VAL;
    double end = -HUGE_VAL;
    std::vector<double> gaps;
    for (const auto& link : samples)
    {
        for (size_t i = 0; i < link.size(); ++i)
        {
            start = std::min(start, link[i].seconds);
            end = std::max(end, link[i].seconds);
            if (i > 0)
            {
                gaps.push_back(link[i].seconds - link[i - 1].seconds);
            }
        }
    }
    if (!gaps.empty()) // the last sample lasts as long as a typical one
    {
        std::nth_element(gaps.begin(), gaps.begin() + gaps.size() / 2, gaps.end());
        end += gaps[gaps.size() / 2];
    }
    return {start, end};
}

} // namespace

bool
IsDateOrClock(const std::string& text)
{
    // 1:11 may well be a label.
    const bool longEnough = text.size() >= std::string_view("hh:mm:ss").size();
    return ParseDate(text) || (longEnough && ParseDate("1970-01-01 " + text));
}

std::optional<double>
ParseClock(const std::string& text)
{
    constexpr double HOUR = 3600;
    const std::string ending = ToLower(text.substr(std::max<size_t>(text.size(), 2) - 2));
    if (ending != "am" && ending != "pm")
    {
        return ParseDate("1970-01-01 " + text);
    }
    const auto seconds = ParseDate("1970-01-01 " + text.substr(0, text.size() - 2));
    if (!seconds || *seconds < HOUR || *seconds >= 13 * HOUR)
    {
        return std::nullopt;
    }
    return std::fmod(*seconds, 12 * HOUR) + (ending == "pm" ? 12 * HOUR : 0);
}

std::optional<double>
ParseTime(const Cell& cell)
{
    const auto seconds = cell.number && cell.unit.empty() ? cell.number : ParseDate(cell.text);
    return seconds && std::abs(*seconds) < 1e30 ? seconds : std::nullopt;
}

double
ReadTime(const Cell& time)
{
    const auto seconds = ParseTime(time);
    const char* advice = "write a number, or year first as in 2025-01-31 14:05:00";
    Require(seconds.has_value(), time, " is not a time: ", advice);
    return *seconds;
}

double
TimeColumn::Read(const Cell& time, uint64_t link)
{
    const auto dated = ParseTime(time);
    const auto clock = dated ? std::nullopt : ParseClock(time.text);
    if (!dated && !clock)
    {
        return ReadTime(time); // which says how to write one
    }
    if (!m_first)
    {
        m_first = time;
        m_hasClocks = clock.has_value();
    }
    Require(clock.has_value() == m_hasClocks,
            time,
            " cannot be compared with the time ",
            Quote(m_first->text),
            " above it; give all times a date, or none");
    if (!clock)
    {
        return dated.value_or(0);
    }
    double& latest = m_latest.try_emplace(link, *clock).first->second;
    Require(*clock >= latest,
            time,
            " is earlier in the day than the row before it of the same station and channel. If "
            "midnight lies between them, add the dates; if not, sort the rows by time");
    latest = *clock;
    return *clock;
}

UtilityTrace
MakeTrace(const UtilityFile& means, Samples samples)
{
    for (auto& link : samples)
    {
        Tidy(link);
    }
    const auto [start, end] = FindTimeSpan(samples);
    UtilityTrace trace{means.utilities, {}, means.notes};
    const uint32_t channels = trace.first.GetNChannels();
    for (uint32_t link = 0; link < samples.size(); ++link)
    {
        const std::vector<TimedSample>& own = samples[link];
        for (size_t i = 1; i < own.size(); ++i)
        {
            if (own[i].utility != own[i - 1].utility)
            {
                trace.first.Set(link / channels, link % channels, own[0].utility);
                trace.changes.push_back({(own[i].seconds - start) / (end - start),
                                         link / channels,
                                         link % channels,
                                         own[i].utility});
            }
        }
    }
    std::stable_sort(trace.changes.begin(), trace.changes.end(), [](const auto& a, const auto& b) {
        return a.part < b.part;
    });
    trace.notes.push_back("replaying " + std::to_string(trace.changes.size()) +
                          " changes, with the trace's length stretched to the run's");
    return trace;
}

} // namespace ns3::ene
