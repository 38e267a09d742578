// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_DIAGNOSTIC_REGISTRY_H
#define ENE_DIAGNOSTIC_REGISTRY_H

#include "ene-diagnostic.h"

namespace ns3::ene
{

/// A registered kind of Diagnostic.
struct DiagnosticKind
{
    /// @return the networks, and those of their stations that run the policy
    Diagnostic::Scene FindScene(const std::vector<Ptr<Link>>& links) const;

    TypeId policy;                                       //!< The type that it watches
    std::function<std::unique_ptr<Diagnostic>()> create; //!< Makes one
};

/// @return all that are registered, by the names of their tables
const std::map<std::string, DiagnosticKind>& GetDiagnostics();

} // namespace ns3::ene

#endif // ENE_DIAGNOSTIC_REGISTRY_H
