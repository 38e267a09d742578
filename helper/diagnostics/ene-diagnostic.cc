// SPDX-License-Identifier: GPL-2.0-only

#include "ene-diagnostic-registry.h"
#include "ene-released-columns.h"
#include "ene-station-policies.h"

namespace ns3::ene
{

namespace
{

std::map<std::string, DiagnosticKind>&
GetDiagnosticRegistry()
{
    static std::map<std::string, DiagnosticKind> kinds;
    return kinds;
}

} // namespace

Diagnostic::Explanation
Diagnostic::Explain(const Legend& /* legend */)
{
    return {};
}

std::unique_ptr<StationBadges>
Diagnostic::MakeBadges(const Scene& /* scene */, Repaint /* repaint */)
{
    return nullptr;
}

void
Diagnostic::Register(const std::string& table,
                     TypeId policy,
                     std::function<std::unique_ptr<Diagnostic>()> create)
{
    RequireResultName(table);
    Require(!IsBuiltInFile(table) && GetDiagnostics().count(table) == 0,
            "a diagnostic cannot write ",
            table,
            ".csv, as that name is taken");
    GetDiagnosticRegistry()[table] = {policy, std::move(create)};
}

const std::map<std::string, DiagnosticKind>&
GetDiagnostics()
{
    return GetDiagnosticRegistry();
}

Diagnostic::Scene
DiagnosticKind::FindScene(const std::vector<Ptr<Link>>& links) const
{
    Diagnostic::Scene scene{links, {}};
    for (uint32_t network = 0; network < links.size(); ++network)
    {
        for (uint32_t n = 0; n < links[network]->GetNStations(); ++n)
        {
            for (const Ptr<AccessPolicy>& own : ListStationPolicies(*links[network], n))
            {
                const TypeId type = own->GetInstanceTypeId();
                if (type == policy || type.IsChildOf(policy))
                {
                    scene.stations.push_back({network, n, own});
                }
            }
        }
    }
    return scene;
}

} // namespace ns3::ene
