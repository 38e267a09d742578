// SPDX-License-Identifier: GPL-2.0-only

/// @file
/// Settles what the values of a file are, and turns them into utilities.

#include "../../model/tdma/ene-rate-control.h"
#include "../support/ene-text.h"
#include "ene-refusal.h"
#include "ene-values.h"

#include <algorithm>
#include <cmath>

namespace ns3::ene
{

namespace
{

/// What the values of a file may be.
struct Quantity
{
    std::string_view flag; //!< As --quantity has it
    const char* words;     //!< For messages
    std::string_view unit; //!< That its cells may have
    Meaning first;         //!< Of the names that suit it
    Meaning last;          //!< Likewise

    bool Suits(Meaning meaning) const
    {
        return meaning == Meaning::UNKNOWN || (meaning >= first && meaning <= last);
    }
};

constexpr Quantity QUANTITIES[] = {
    {"utility", "utilities", "%", Meaning::UTILITY, Meaning::SHARE},
    {"percent", "percentages", "%", Meaning::UTILITY, Meaning::SHARE},
    {"loss", "shares that were lost or busy", "%", Meaning::LOSS, Meaning::LIKE_LOSS},
    {"snr-db", "SNRs in dB", "dB", Meaning::SNR, Meaning::DECIBELS},
    {"snr-linear", "linear SNRs", "", Meaning::LINEAR_SNR, Meaning::SNR},
    {"power-dbm", "received powers in dBm", "dBm", Meaning::DECIBELS, Meaning::POWER}};

/// In dBm. It is only ever suggested.
constexpr double USUAL_NOISE_FLOOR = -95;

/// @return what the options say, or else the quantity that is called @p otherwise
const Quantity&
GetQuantity(const InputOptions& options, const char* otherwise)
{
    const std::string implied = options.noiseFloor ? "power-dbm" : options.decibels ? "snr-db" : "";
    const std::string flag = options.quantity.value_or(implied.empty() ? otherwise : implied);
    const auto isAsked = [&flag](const Quantity& quantity) { return quantity.flag == flag; };
    const auto* found = std::find_if(std::begin(QUANTITIES), std::end(QUANTITIES), isAsked);
    Require(found != std::end(QUANTITIES),
            "--quantity must be utility, percent, loss, snr-db, snr-linear or power-dbm");
    Require(flag != "power-dbm" || options.noiseFloor, "--quantity=power-dbm needs --noiseFloor");
    Require(implied.empty() || implied == flag,
            "--quantity=" + flag + " cannot go with --decibels or --noiseFloor");
    return *found;
}

/// @return the options that ask for this quantity, and the same in words
Remedy
AskFor(const Quantity& quantity, InputOptions options)
{
    const double noiseFloor = options.noiseFloor.value_or(USUAL_NOISE_FLOOR);
    const bool power = quantity.flag == "power-dbm";
    options.quantity = quantity.flag;
    options.decibels = false;
    options.noiseFloor = power ? std::optional(noiseFloor) : std::nullopt;
    const std::string over = " over a noise floor of " + FormatExactly(noiseFloor) + " dBm";
    return {"the values are " + (quantity.words + (power ? over : "")), options};
}

/// @return what the name or the range of the values says against this quantity, or nothing
std::string
FindDoubt(const Values& values, const ColumnName& name, const Quantity& quantity)
{
    const double least = *values.least->number;
    const double largest = *values.largest->number;
    const bool snr = quantity.flag == "snr-db";
    // Some radios give their RSSI in dB above the noise.
    const bool overNoise =
        snr && least > -30 && ToLower(name.text).find("rss") != std::string::npos;
    if (!quantity.Suits(name.meaning) && !overNoise)
    {
        const char* bad = name.meaning >= Meaning::LOSS ? ", as more of it is no better" : "";
        return "the name " + Quote(name.text) + " does not suggest " + quantity.words + bad;
    }
    if (snr && (largest <= -30 || (least >= 0 && largest >= 100)))
    {
        return least < 0 ? "no value is above -30 dB, so they look like powers: give --noiseFloor"
                         : "the values reach 100 and none is negative, so they do not look like dB";
    }
    const bool loud = quantity.flag == "power-dbm" && least > -25;
    return loud ? "every value is above -25 dBm, so they do not look like received powers" : "";
}

/// @return why the values cannot be this quantity, whatever the user says; or nothing
std::string
FindMisfit(const Values& values, const Quantity& quantity)
{
    const std::string unit = values.withUnit ? values.withUnit->unit : "";
    std::ostringstream text;
    if (!unit.empty() && unit != quantity.unit && (quantity.flag != "utility" || unit[0] == 'd'))
    {
        text << *values.withUnit << (unit == "dBm" ? " is a power" : " is in " + unit) << ", which "
             << quantity.words << " are not";
    }
    else if (values.least->number < 0 && !StartsWith(quantity.unit, "dB"))
    {
        text << *values.least << " is negative. If the values are in dB, as it looks, convert them "
             << "with --decibels for SNR, or with --noiseFloor=-95 for RSSI";
    }
    return text.str();
}

/// Refuses a quantity that something speaks against. @return the doubt that the user has overruled
std::string
RequireAgreement(const Values& values,
                 const ColumnName& name,
                 const Quantity& quantity,
                 const InputOptions& options)
{
    std::vector<Remedy> remedies;
    for (const Quantity& other : QUANTITIES)
    {
        if (FindMisfit(values, other).empty() && FindDoubt(values, name, other).empty() &&
            (other.flag != "percent" || values.largest->number > 1))
        {
            remedies.push_back(AskFor(other, options));
        }
    }
    std::string doubt = FindDoubt(values, name, quantity);
    if (!doubt.empty() && !options.quantity && !options.matrix)
    {
        const char* advice =
            ". Say what the values are with --quantity, --decibels or --noiseFloor";
        throw Refusal(remedies, doubt, advice, ", or choose others with --columns");
    }
    const std::string misfit = FindMisfit(values, quantity);
    return misfit.empty() ? doubt : throw Refusal(remedies, misfit);
}

/// @return whether a whole number of this quantity is beyond what radios report
bool
IsLikePlaceholder(double value, const Quantity& quantity)
{
    constexpr double LOUDEST_DBM = -2;
    constexpr double THERMAL_NOISE_DBM = -174; // in one hertz
    constexpr double LARGEST_SNR_DB = 98;
    if (quantity.flag == "power-dbm")
    {
        return value > LOUDEST_DBM || value < THERMAL_NOISE_DBM;
    }
    return quantity.flag == "snr-db" && std::abs(value) > LARGEST_SNR_DB;
}

/// Refuses what loggers write in place of a measurement, unless --missing has settled that.
void
RequireNoPlaceholder(const Values& values, const Quantity& quantity, const InputOptions& options)
{
    if (options.missing)
    {
        return;
    }
    std::string list;
    const Cell* first = nullptr;
    for (const auto& [number, cell] : values.whole)
    {
        if (IsLikePlaceholder(number, quantity))
        {
            AddToList(list, ",", FormatExactly(number));
            if (!first || cell.at.line < first->at.line)
            {
                first = &cell;
            }
        }
    }
    if (!first)
    {
        return;
    }
    Remedy skip{"a value of " + list + " stands for no sample", options};
    skip.options.missing = list;
    Remedy keep{"every value was measured", options};
    keep.options.missing = "none";
    throw Refusal({skip, keep},
                  *first,
                  " looks like a placeholder, as radios do not report such ",
                  quantity.words,
                  ". Skip such samples of a long table with --missing=",
                  list,
                  ", or confirm them with --missing=none");
}

size_t
CountAbove(const std::vector<double>& numbers, double bound)
{
    return std::count_if(numbers.begin(), numbers.end(), [bound](double x) { return x > bound; });
}

} // namespace

int
RateAsValue(Meaning meaning, const InputOptions& options)
{
    const bool akin = options.IsInDecibels() && meaning > Meaning::SHARE && meaning < Meaning::LOSS;
    return GetQuantity(options, "utility").Suits(std::max(meaning, Meaning::UTILITY)) ? 2 : akin;
}

std::vector<double>
ToUtilities(const Values& values,
            ColumnName name,
            const InputOptions& options,
            std::vector<std::string>& notes)
{
    std::vector<double> numbers = values.numbers;
    const double largest = *std::max_element(numbers.begin(), numbers.end());
    const bool asked = options.quantity || options.IsInDecibels();
    // The utilities that this module writes keep the names of the channels that it has read, so
    // those cannot prove that the values are still decibels or losses. An x may be any variable.
    const bool variable = name.meaning == Meaning::COORDINATE && name.text.size() == 1;
    if (largest <= 1 && (name.ofChannels ? !asked && name.meaning < Meaning::LOSS : variable))
    {
        name.meaning = Meaning::UNKNOWN;
    }
    const bool lost = name.meaning == Meaning::LOSS && !name.ofChannels;
    const Quantity& quantity = GetQuantity(options, lost ? "loss" : "utility");
    std::string warning = RequireAgreement(values, name, quantity, options);
    RequireNoPlaceholder(values, quantity, options);
    if (!asked && !name.ofChannels && name.role != Role::VALUE)
    {
        warning = "more is taken to be better, but " + Quote(name.text) + " does not say so";
    }

    std::string note = AskFor(quantity, options).condition;
    const bool loss = quantity.flag == "loss";
    const bool bare = !values.withUnit;
    const bool share = name.percent || (name.meaning == Meaning::SHARE && !name.ofChannels);
    if (quantity.unit != "%")
    {
        for (double& x : numbers)
        {
            const double db = x - options.noiseFloor.value_or(0);
            x = GetSteadyUtility(std::min(quantity.unit.empty() ? x : std::pow(10, db / 10), 1e30));
        }
        note += ", turned into utilities by the module's rate curve";
    }
    else if (quantity.flag != "utility" || (share && (!asked || largest <= LARGEST_SHARE)))
    {
        const bool most = 2 * CountAbove(numbers, LARGEST_SHARE) > CountAbove(numbers, 0);
        const bool named = name.percent && (loss || largest > LARGEST_SHARE);
        if (bare && (quantity.flag == "percent" || most || named))
        {
            std::transform(numbers.begin(), numbers.end(), numbers.begin(), FromPercent);
            note += quantity.flag == "percent" ? ", divided by 100" : " in percent, divided by 100";
        }
        if (CountAbove(numbers, LARGEST_SHARE) > 0)
        {
            const char* advice = " is more than the whole. Correct it or, if the values are "
                                 "percentages, put a % in their name";
            const Remedy percent = AskFor(GetQuantity({}, "percent"), options);
            throw Refusal(std::vector(asked || loss ? 0 : 1, percent), *values.largest, advice);
        }
        if (CountAbove(numbers, 1) > 0)
        {
            const std::string line = std::to_string(values.largest->at.line);
            AddToList(warning, "; ", "shares just above 1, as on line " + line + ", count as 1");
        }
        for (double& x : numbers)
        {
            x = loss ? 1 - std::min(x, 1.0) : std::min(x, 1.0);
        }
        note += loss ? ", so the utility of a share x is 1 - x" : "";
    }
    else if (largest > 1)
    {
        // An outlier is a hundred times the others or, unless they are rates, alone above 1.
        const bool rates = name.meaning == Meaning::RATE || (!bare && values.withUnit->unit != "%");
        const size_t alive = CountAbove(numbers, 0);
        const size_t large = CountAbove(numbers, std::max(rates ? 0.0 : 1.0, largest / 100));
        if (!asked && alive > 2 && large <= 1 + alive / 100)
        {
            const char* advice = " stands out from the other values, which would all be divided by "
                                 "it. Correct it, or confirm it with --quantity=utility";
            throw Refusal({AskFor(quantity, options)}, *values.largest, advice);
        }
        std::for_each(numbers.begin(), numbers.end(), [largest](double& x) { x /= largest; });
        note += ", divided by the largest value, " + FormatExactly(largest);
    }
    notes.push_back(note);
    AddToList(notes, warning.empty() ? "" : "warning: " + warning);
    return numbers;
}

} // namespace ns3::ene
