// SPDX-License-Identifier: GPL-2.0-only

#ifndef TEST_ATTRIBUTES_H
#define TEST_ATTRIBUTES_H

#include "ene-trial.h"
#include "ene-unused-settings.h"
#include "test-support.h"

#include <iterator>

namespace ns3::ene::test
{

inline std::vector<std::string>
GetWords(const std::string& text)
{
    std::istringstream words(text);
    return {std::istream_iterator<std::string>(words), {}};
}

/// Runs the first trial of a study with these flags, writes no files, and resets the defaults.
inline Tables
RunOneTrial(const std::string& words)
{
    StudyOptions options;
    options.trials = 1;
    Flags flags("", "");
    options.AddTo(flags);
    for (const std::string& word : GetWords(words))
    {
        flags.Set(word.substr(0, word.find('=')), word.substr(word.find('=') + 1));
    }
    std::ostringstream report;
    const StudyPlan plan = StudyPlan::Make(options, report);
    UnusedSettings unused;
    unused.Watch(plan);
    TrialRecord record = RunTrial(plan, 0, "", "", [] {});
    unused.WarnOfAttributes();
    Config::Reset();
    return record.at(0);
}

/// How to see the effect of an attribute, in one type, or in all that inherit it from that type.
struct AttributeEffect
{
    std::string attribute; //!< As in Link::Sharing
    std::string values;    //!< Separated by spaces. The word "unset" leaves the default
    std::string flags{};   //!< Of ene-study, separated by spaces and without their dashes
    /// What must differ. If null, the throughput in Mb/s, which no scaling of rewards can change
    const char* figure{nullptr};
};

/// Why an attribute cannot change a result, by a name such as TdmaLink::AlwaysListen.
using AttributeExemptions = std::map<std::string, std::string>;

/// Finds the attributes that change nothing, by running a tiny study for each of their values.
class AttributeAudit
{
  public:
    /// @param flags those of every run
    AttributeAudit(std::string flags,
                   std::vector<AttributeEffect> effects,
                   AttributeExemptions exemptions = {})
        : m_flags(std::move(flags)),
          m_effects(std::move(effects)),
          m_exemptions(std::move(exemptions))
    {
    }

    /// Tries every attribute that this module gives the type, with the flags that choose the type.
    void Check(TypeId type, const std::string& flags)
    {
        for (TypeId owner = type; owner.GetGroupName() == "Ene"; owner = owner.GetParent())
        {
            for (size_t i = 0; i < owner.GetAttributeN(); ++i)
            {
                const TypeId::AttributeInformation info = owner.GetAttribute(i);
                const std::string name = GetClassName(type) + "::" + info.name;
                if (m_exemptions.erase(name) == 0)
                {
                    CheckAttribute(name, GetClassName(owner) + "::" + info.name, flags);
                }
            }
        }
    }

    /// @return a line for each attribute without an entry or an effect, and for each idle entry
    std::string GetFaults() const
    {
        std::string faults = m_faults;
        for (const AttributeEffect& effect : m_effects)
        {
            if (m_tried.count(effect.attribute) == 0)
            {
                faults += "no type has " + effect.attribute + "\n";
            }
        }
        for (const auto& exemption : m_exemptions)
        {
            faults += "no type has " + exemption.first + "\n";
        }
        return faults;
    }

  private:
    static std::string GetClassName(TypeId type)
    {
        return type.GetName().substr(type.GetName().rfind(':') + 1);
    }

    /// A smaller difference than 1% may be no more than a shift in the timing of the events.
    static bool Differ(double a, double b)
    {
        return std::isnan(a) != std::isnan(b) ||
               std::abs(a - b) > 0.01 * std::max(std::abs(a), std::abs(b));
    }

    std::vector<AttributeEffect>::const_iterator FindEffect(const std::string& attribute) const
    {
        return std::find_if(m_effects.begin(), m_effects.end(), [&attribute](const auto& effect) {
            return effect.attribute == attribute;
        });
    }

    void CheckAttribute(const std::string& name,
                        const std::string& declared,
                        const std::string& flags)
    {
        const auto effect =
            FindEffect(name) != m_effects.end() ? FindEffect(name) : FindEffect(declared);
        if (effect == m_effects.end() || GetWords(effect->values).size() < 2)
        {
            m_faults += name + " needs an entry with two values, or an exemption\n";
            return;
        }
        m_tried.insert(effect->attribute);
        std::map<std::string, double> results;
        for (const std::string& value : GetWords(effect->values))
        {
            std::ostringstream all;
            all << m_flags << ' ' << flags << ' ' << effect->flags;
            if (value != "unset")
            {
                all << " ns3::ene::" << declared << '=' << value;
            }
            const Tables trial = RunOneTrial(all.str());
            const CsvTable& series = trial.at("series");
            const double result = effect->figure
                                      ? trial.at("trials").GetNumber(0, effect->figure)
                                      : series.GetNumber(series.GetNRows() - 1, "throughput_mbps");
            for (const auto& [other, otherResult] : results)
            {
                if (!Differ(result, otherResult))
                {
                    std::ostringstream fault;
                    fault << name << " gives " << otherResult << " for " << other << " and "
                          << result << " for " << value << "\n";
                    m_faults += fault.str();
                }
            }
            results[value] = result;
        }
    }

    std::string m_flags;
    std::vector<AttributeEffect> m_effects;
    AttributeExemptions m_exemptions; //!< Those that no type has met yet
    std::set<std::string> m_tried;
    std::string m_faults;
};

} // namespace ns3::ene::test

#endif // TEST_ATTRIBUTES_H
