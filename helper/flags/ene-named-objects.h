// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_NAMED_OBJECTS_H
#define ENE_NAMED_OBJECTS_H

#include "ns3/object.h"

#include <string>
#include <vector>

namespace ns3::ene
{

// The default of an attribute can name an object, such as an error model. ns-3 creates that object
// when the default is set, so it would miss all defaults and the run number that are set later.

/// If this attribute's default has just been set to an object, keeps the text that named it.
void RememberNamedObject(const std::string& attribute, const std::string& text);

/// Creates those objects anew, from the present defaults and run number. @return the new objects
std::vector<Ptr<Object>> RenewNamedObjects();

} // namespace ns3::ene

#endif // ENE_NAMED_OBJECTS_H
