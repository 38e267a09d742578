// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_ATTRIBUTE_TEXT_H
#define ENE_ATTRIBUTE_TEXT_H

#include "ns3/string.h"
#include "ns3/type-id.h"

#include <optional>
#include <string_view>

namespace ns3::ene
{

// Values as users write them. Each function throws an Error that says what is wrong with one.

/// @return the finite number that the text is
double ReadNumber(std::string_view text);
/// @return the whole number that the text is, which may be at most @p most
uint64_t ReadCount(std::string_view text, uint64_t most);
/// @return the seconds of a time such as 2ms; a bare number is one too
std::optional<double> ParseSeconds(const std::string& text);

/// ns-3 reads "-1" as a huge count and aborts on "3abc" without naming the attribute.
StringValue CheckValue(const AttributeChecker& checker, std::string text);
/**
 * Refuses a default that NS_ATTRIBUTE_DEFAULT would override.
 * @return whether there is such an attribute or global value
 */
bool SetDefault(const std::string& name, const std::string& text);
/// @return whether there is an attribute with this full name, and its value is an object
bool NamesObject(const std::string& name);
/// @return the default of an attribute, which must exist
Ptr<const AttributeValue> GetDefault(TypeId type, const std::string& attribute);
/// @return whether the type has this attribute, and the user has set its default to any value
bool IsDefaultSet(TypeId type, const std::string& attribute);
/// @return whether the type has this attribute, or inherits it
bool HasAttribute(TypeId type, const std::string& attribute);
/// Checks NS_GLOBAL_VALUE and NS_ATTRIBUTE_DEFAULT, and makes the latter's values the defaults.
void ApplyEnvironment();

} // namespace ns3::ene

#endif // ENE_ATTRIBUTE_TEXT_H
