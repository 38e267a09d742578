// SPDX-License-Identifier: GPL-2.0-only

#include "ene-scanning-policy.h"

#include "ns3/uinteger.h"

#include <cmath>

namespace ns3::ene
{

NS_OBJECT_ENSURE_REGISTERED(ScanningPolicy);

TypeId
ScanningPolicy::GetTypeId()
{
    static TypeId tid =
        TypeId("ns3::ene::ScanningPolicy")
            .SetParent<AccessPolicy>()
            .SetGroupName("Ene")
            .AddAttribute(
                "Width",
                "Where the width is a choice: the one in MHz that acs and least-congested "
                "use, or 0 for the narrowest.",
                UintegerValue(0),
                MakeUintegerAccessor(&ScanningPolicy::m_widthMhz),
                MakeUintegerChecker<uint32_t>());
    return tid;
}

std::vector<uint32_t>
ScanningPolicy::ListCandidates() const
{
    double narrowest = NAN;
    double strongest = NAN;
    for (uint32_t m = 0; m < GetNChannels(); ++m)
    {
        narrowest = std::fmin(narrowest, GetAction(m).widthMhz);
        strongest = std::fmax(strongest, GetAction(m).powerDbm);
    }
    const double width = m_widthMhz > 0 ? m_widthMhz : narrowest;
    std::vector<uint32_t> candidates;
    for (uint32_t m = 0; m < GetNChannels(); ++m)
    {
        const Action action = GetAction(m);
        const bool hasWidth = std::isnan(width) || action.widthMhz == width;
        const bool hasPower = std::isnan(strongest) || action.powerDbm == strongest;
        if (hasWidth && hasPower)
        {
            candidates.push_back(m);
        }
    }
    Require(!candidates.empty(),
            "the policy ",
            GetShortName(GetInstanceTypeId()),
            " is to use a Width of ",
            m_widthMhz,
            " MHz, but no action has that: add it to --widths");
    return candidates;
}

} // namespace ns3::ene
