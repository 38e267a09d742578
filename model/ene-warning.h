// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_WARNING_H
#define ENE_WARNING_H

#include "ene-common.h"

#include <functional>
#include <set>
#include <string>
#include <vector>

namespace ns3::ene
{

/// Takes the text of a warning.
using WarningSink = std::function<void(const std::string& text)>;

/**
 * Sends later warnings to this sink, and forgets which have been given. A study puts them into the
 * notes of its trials in this way. With a null sink they go to standard error.
 */
void SetWarningSink(WarningSink sink);

/// Collects the warnings that are given while it lives, for the note of a trial.
class WarningCollector
{
  public:
    /// @param known those to leave out, as the user has already been given them
    explicit WarningCollector(const std::set<std::string>& known);
    ~WarningCollector();
    WarningCollector(const WarningCollector&) = delete;
    WarningCollector& operator=(const WarningCollector&) = delete;

    /// @return them, in the order in which they were given
    const std::vector<std::string>& Get() const;

  private:
    std::vector<std::string> m_texts;
};

/// Gives a warning, unless the same text has been given before.
void GiveWarning(const std::string& text);

/// Warns of something that the user should change, although the run can go on.
template <typename... Parts>
void
Warn(const Parts&... parts)
{
    std::ostringstream text;
    (text << ... << parts);
    GiveWarning(text.str());
}

} // namespace ns3::ene

#endif // ENE_WARNING_H
