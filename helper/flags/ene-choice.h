// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_CHOICE_H
#define ENE_CHOICE_H

#include "ns3/object-factory.h"

#include <map>
#include <string_view>
#include <vector>

namespace ns3::ene
{

/// @return the trimmed parts between the separators that are not within [ ]
std::vector<std::string> SplitOutsideBrackets(std::string_view text, char separator);

/// A policy, a scenario or a link with its attributes in place, such as ene[Epsilon=0.1|C=4].
struct Choice
{
    Choice() = default;
    /// @param base, kind as for FindInCatalogue
    Choice(const std::string& written, TypeId base, const std::string& kind);

    /// Sets the attributes that the text has in brackets.
    void ReadAttributes();
    /// Checks an attribute's name and value, and keeps them.
    void Set(const std::string& name, const std::string& value);
    /// @return whether the user has given the attribute a value, in place or as its default
    bool IsGiven(const std::string& name) const;
    /// @return a factory of the type with these attributes
    ObjectFactory MakeFactory() const;

    std::string text;                              //!< As the user wrote it
    TypeId type;                                   //!< What its name stands for
    std::map<std::string, std::string> attributes; //!< The values as text, by name
};

/**
 * @param changes attributes, by name, in place of the object's own
 * @return the object as a flag takes it: its short name, and the attributes that are not the
 * defaults
 */
std::string DescribeObject(const Object& object, std::map<std::string, std::string> changes);

} // namespace ns3::ene

#endif // ENE_CHOICE_H
