// SPDX-License-Identifier: GPL-2.0-only

#include "ene-access-points.h"

#include "ene-input.h"
#include "ene-text.h"
#include "ene-values.h"

#include <algorithm>
#include <map>

namespace ns3::ene
{

std::vector<size_t>
FindAccessPoints(const std::vector<Positions::Place>& nodes, const std::vector<Cell>& cells)
{
    std::map<std::string, size_t> places;
    for (size_t i = 0; i < nodes.size(); ++i)
    {
        places[nodes[i].name] = i;
    }
    std::vector<size_t> accessPoints;
    std::vector<size_t> members(nodes.size());
    for (size_t i = 0; i < nodes.size(); ++i)
    {
        const At at{cells[i].at.line};
        const std::string name = ReadLabel(cells[i]);
        const std::string node = "node " + Quote(nodes[i].name);
        Require(!name.empty(),
                at,
                node,
                " has no access point: give a client that of its network, and an access point its "
                "own name");
        Require(places.count(name) > 0,
                at,
                node + " has the access point " + Quote(name),
                ", but no row has that name");
        const size_t accessPoint = places[name];
        Require(ReadLabel(cells[accessPoint]) == name,
                at,
                node + " has the access point " + Quote(name),
                ", but that does not name itself as its access point");
        accessPoints.push_back(accessPoint);
        ++members[accessPoint];
    }
    for (size_t i = 0; i < nodes.size(); ++i)
    {
        Require(members[i] != 1,
                At{cells[i].at.line},
                "the access point " + Quote(nodes[i].name),
                " has no client, and so nothing to send or receive");
    }
    return accessPoints;
}

} // namespace ns3::ene
