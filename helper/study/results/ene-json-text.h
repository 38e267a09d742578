// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_JSON_TEXT_H
#define ENE_JSON_TEXT_H

#include "ene-study-plan.h"

#include <string>

namespace ns3::ene
{

/// @return the text as run.json holds it: in UTF-8, which a path need not be, and on one line
std::string MakeStorable(const std::string& text);
/// @return the parameters as they will be read back, which is what seals and comparisons must take
Parameters MakeStorable(const Parameters& parameters);

/// @return the text as a JSON string
std::string ToJson(const std::string& text);
/// @return the parameters as a JSON object. @param numbers whether numbers go without quotes
std::string ToJson(const Parameters& parameters, bool numbers);

/// @return how deep the brackets outside of strings go
int GetNesting(const std::string& json);

} // namespace ns3::ene

#endif // ENE_JSON_TEXT_H
