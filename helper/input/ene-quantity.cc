// SPDX-License-Identifier: GPL-2.0-only

/// @file
/// Settles what the values of a file are, and turns them into utilities.

#include "ene-rate-control.h"
#include "ene-refusal.h"
#include "ene-text.h"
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
    std::string implied;
    if (options.noiseFloor)
    {
        implied = "power-dbm";
    }
    else if (options.decibels)
    {
        implied = "snr-db";
    }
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
    if (snr && largest <= -30)
    {
        return "no value is above -30 dB, so they look like powers: give --noiseFloor";
    }
    if (snr && least >= 0 && largest >= 100)
    {
        return "the values reach 100 and none is negative, so they do not look like dB";
    }
    if (quantity.flag == "power-dbm" && least > -25)
    {
        return "every value is above -25 dBm, so they do not look like received powers";
    }
    return "";
}

/// @return why the values cannot be this quantity, whatever the user says; or nothing
std::string
FindMisfit(const Values& values, const Quantity& quantity)
{
    const std::string unit = values.withUnit ? values.withUnit->unit : "";
    std::ostringstream text;
    const bool isBitRateAsUtility = quantity.flag == "utility" && !StartsWith(unit, "dB");
    if (!unit.empty() && unit != quantity.unit && !isBitRateAsUtility)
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
        const bool fits =
            FindMisfit(values, other).empty() && FindDoubt(values, name, other).empty();
        const bool fractionsAsPercent = other.flag == "percent" && values.largest->number <= 1;
        if (fits && !fractionsAsPercent)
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
    if (const std::string misfit = FindMisfit(values, quantity); !misfit.empty())
    {
        throw Refusal(remedies, misfit);
    }
    return doubt;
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

/// Turns the values of a file into utilities, and keeps what the user should be told of that.
class Conversion
{
  public:
    Conversion(const Values& values, ColumnName name, const InputOptions& options)
        : m_values(values),
          m_name(std::move(name)),
          m_options(options),
          m_asked(options.quantity || options.IsInDecibels()),
          m_numbers(values.numbers),
          m_largest(*std::max_element(m_numbers.begin(), m_numbers.end()))
    {
    }

    std::vector<double> Run(std::vector<std::string>& notes)
    {
        if (m_largest <= 1 && IsNameWeak())
        {
            m_name.meaning = Meaning::UNKNOWN;
        }
        const bool namedLoss = m_name.meaning == Meaning::LOSS && !m_name.ofChannels;
        const Quantity& quantity = GetQuantity(m_options, namedLoss ? "loss" : "utility");
        m_warning = RequireAgreement(m_values, m_name, quantity, m_options);
        RequireNoPlaceholder(m_values, quantity, m_options);
        if (!m_asked && !m_name.ofChannels && m_name.role != Role::VALUE)
        {
            m_warning =
                "more is taken to be better, but " + Quote(m_name.text) + " does not say so";
        }

        m_note = AskFor(quantity, m_options).condition;
        const bool namedShare =
            m_name.percent || (m_name.meaning == Meaning::SHARE && !m_name.ofChannels);
        const bool unboundedByFlag = m_asked && m_largest > LARGEST_SHARE;
        if (quantity.unit != "%")
        {
            ConvertSignals(quantity);
        }
        else if (quantity.flag != "utility" || (namedShare && !unboundedByFlag))
        {
            ConvertShares(quantity);
        }
        else if (m_largest > 1)
        {
            DivideByLargest(quantity);
        }
        notes.push_back(m_note);
        if (!m_warning.empty())
        {
            notes.push_back("warning: " + m_warning);
        }
        return std::move(m_numbers);
    }

  private:
    /// @return whether the name is no evidence against values that look like utilities
    bool IsNameWeak() const
    {
        if (m_name.ofChannels)
        {
            // The utilities that this module writes keep the names of the channels that it has
            // read, so those cannot prove that the values are still decibels.
            return !m_asked && m_name.meaning < Meaning::LOSS;
        }
        // An x may be any variable.
        return m_name.meaning == Meaning::COORDINATE && m_name.text.size() == 1;
    }

    /// For SNRs and received powers.
    void ConvertSignals(const Quantity& quantity)
    {
        constexpr double LARGEST_SNR = 1e30;
        const bool linear = quantity.unit.empty();
        for (double& number : m_numbers)
        {
            const double decibels = number - m_options.noiseFloor.value_or(0);
            const double snr = linear ? number : std::pow(10, decibels / 10);
            number = GetSteadyUtility(std::min(snr, LARGEST_SNR));
        }
        m_note += ", turned into utilities by the module's rate curve";
    }

    /// For shares of what arrived or was lost, as fractions or in percent.
    void ConvertShares(const Quantity& quantity)
    {
        const bool loss = quantity.flag == "loss";
        const bool askedPercent = quantity.flag == "percent";
        const bool mostAreLarge =
            2 * CountAbove(m_numbers, LARGEST_SHARE) > CountAbove(m_numbers, 0);
        const bool namedPercent = m_name.percent && (loss || m_largest > LARGEST_SHARE);
        if (!m_values.withUnit && (askedPercent || mostAreLarge || namedPercent))
        {
            std::transform(m_numbers.begin(), m_numbers.end(), m_numbers.begin(), FromPercent);
            m_note += askedPercent ? ", divided by 100" : " in percent, divided by 100";
        }
        if (CountAbove(m_numbers, LARGEST_SHARE) > 0)
        {
            std::vector<Remedy> remedies;
            if (!m_asked && !loss)
            {
                remedies.push_back(AskFor(GetQuantity({}, "percent"), m_options));
            }
            throw Refusal(remedies,
                          *m_values.largest,
                          " is more than the whole. Correct it or, if the values are "
                          "percentages, put a % in their name");
        }
        if (CountAbove(m_numbers, 1) > 0)
        {
            const std::string line = std::to_string(m_values.largest->at.line);
            AddToList(m_warning, "; ", "shares just above 1, as on line " + line + ", count as 1");
        }
        for (double& number : m_numbers)
        {
            const double share = std::min(number, 1.0);
            number = loss ? 1 - share : share;
        }
        if (loss)
        {
            m_note += ", so the utility of a share x is 1 - x";
        }
    }

    /// For values without a bound, such as throughputs.
    void DivideByLargest(const Quantity& quantity)
    {
        // An outlier is a hundred times the others or, unless they are rates, alone above 1.
        const bool hasRateUnit = m_values.withUnit && m_values.withUnit->unit != "%";
        const bool rates = m_name.meaning == Meaning::RATE || hasRateUnit;
        const size_t alive = CountAbove(m_numbers, 0);
        const size_t large = CountAbove(m_numbers, std::max(rates ? 0.0 : 1.0, m_largest / 100));
        const bool standsOut = alive > 2 && large <= 1 + alive / 100;
        if (standsOut && !m_asked)
        {
            throw Refusal({AskFor(quantity, m_options)},
                          *m_values.largest,
                          " stands out from the other values, which would all be divided by "
                          "it. Correct it, or confirm it with --quantity=utility");
        }
        for (double& number : m_numbers)
        {
            number /= m_largest;
        }
        m_note += ", divided by the largest value, " + FormatExactly(m_largest);
    }

    const Values& m_values;
    ColumnName m_name;
    const InputOptions& m_options;
    const bool m_asked; //!< A flag says what the values are
    std::vector<double> m_numbers;
    const double m_largest; //!< Before the conversion
    std::string m_note;
    std::string m_warning;
};

} // namespace

int
RateAsValue(Meaning meaning, const InputOptions& options)
{
    if (GetQuantity(options, "utility").Suits(std::max(meaning, Meaning::UTILITY)))
    {
        return 2;
    }
    const bool isSignal = meaning >= Meaning::LINEAR_SNR && meaning <= Meaning::POWER;
    return isSignal && options.IsInDecibels() ? 1 : 0;
}

std::vector<double>
ToUtilities(const Values& values,
            ColumnName name,
            const InputOptions& options,
            std::vector<std::string>& notes)
{
    return Conversion(values, std::move(name), options).Run(notes);
}

} // namespace ns3::ene
