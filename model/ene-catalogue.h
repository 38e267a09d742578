// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_CATALOGUE_H
#define ENE_CATALOGUE_H

#include "ns3/type-id.h"

#include <string>
#include <vector>

namespace ns3::ene
{

/// @addtogroup ene-policies
/// @{

/**
 * Gives a policy, a scenario or a link a short name for flags and helpers, and a line for
 * --PrintHelp. Wrap it around the TypeId in GetTypeId. @return @p type
 */
TypeId AddToCatalogue(const std::string& name, const std::string& summary, TypeId type);

/// @return the short name, or else that of the TypeId
std::string GetShortName(TypeId type);

/**
 * @param name a short name or that of a TypeId, of something that derives from @p base and has a
 * constructor
 * @param kind what that is called, for the Error that lists the names there are
 */
TypeId FindInCatalogue(const std::string& name, TypeId base, const std::string& kind);

/// @return the types that FindInCatalogue would find, in the order of their short names
std::vector<TypeId> GetCatalogue(TypeId base);

/// @return an indented line for each type that FindInCatalogue would find
std::string ListCatalogue(TypeId base);

/// @}

} // namespace ns3::ene

#endif // ENE_CATALOGUE_H
