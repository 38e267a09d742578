// SPDX-License-Identifier: GPL-2.0-only

/// @file
/// The utilities of a Link: its table, its survey, its truth and their sharing rule.

#include "ene-link.h"
#include "ene-surveyor.h"

#include "ns3/log.h"

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneLink");

void
Link::SetSharing(Sharing sharing)
{
    Require(sharing == m_sharing || !m_clock.HasStarted(),
            "a station has started: set the link's Sharing before Simulator::Run");
    const bool changed = sharing != m_sharing;
    m_sharing = sharing;
    if (changed && !m_truth.IsEmpty())
    {
        UtilityMatrix utilities = m_utilities.IsEmpty() ? m_truth : m_utilities;
        utilities.SetSharingRule(&ShareEvenly);
        if (m_utilities.IsEmpty())
        {
            SetTruth(utilities);
        }
        else
        {
            SetUtilities(utilities);
        }
    }
}

Link::Sharing
Link::GetSharing() const
{
    return m_sharing;
}

UtilityMatrix
Link::ApplySharing(UtilityMatrix utilities) const
{
    const SharingRule rule = utilities.GetSharingRule();
    Require(rule == &ShareEvenly || (rule == &Collide) == HasCollisions(),
            "the sharing rule of these utilities contradicts the link's attribute Sharing: leave "
            "the rule alone, and call EneHelper::SetSharing for collisions");
    if (HasCollisions())
    {
        utilities.SetSharingRule(&Collide);
    }
    return utilities;
}

void
Link::RequireShape(const UtilityMatrix& utilities) const
{
    Require(
        GetTraits().hasUtilities,
        "utilities do not describe radios of your own, whose stations need not get utility / load: "
        "use the meter, or a study, which simulates the fixed allocations");
    Require(utilities.GetNStations() == GetNStations() && utilities.GetNChannels() == m_channels,
            "the utility matrix is ",
            utilities.GetNStations(),
            " x ",
            utilities.GetNChannels(),
            " but the network has ",
            GetNStations(),
            " stations and ",
            m_channels,
            " channels");
}

void
Link::SetUtilities(const UtilityMatrix& utilities)
{
    RequireShape(utilities);
    m_utilities = ApplySharing(utilities);
    m_truth = m_utilities;
    m_truth.SetFingerprint(0); // a table is true wherever it came from
    for (uint32_t m = 0; m < m_channels; ++m)
    {
        const double worth = GetWorth(m);
        for (uint32_t n = 0; worth != 1 && n < GetNStations(); ++n)
        {
            m_truth.Set(n, m, worth * m_utilities.Get(n, m));
        }
    }
    NS_LOG_INFO("takes a new table of utilities from slot " << m_clock.GetNextSlot());
    m_utilitiesTrace(m_clock.GetNextSlot(), m_utilities);
}

const UtilityMatrix&
Link::GetUtilities() const
{
    return m_utilities;
}

UtilityMatrix
Link::Survey(uint32_t /* turns */)
{
    Require(!m_utilities.IsEmpty(),
            GetInstanceTypeId().GetName(),
            " cannot be surveyed",
            GetTraits().hasUtilities ? ": give its utilities to SetTruth"
                                     : ", as its stations need not get utility / load");
    return m_truth;
}

UtilityMatrix
Link::SurveyTurns(uint32_t turns)
{
    Require(turns >= 1, "a survey needs at least one turn for each station and channel");
    SetTruth({});
    Validate();
    Surveyor surveyor(*this, turns, [this](uint32_t station, int32_t from, int32_t to) {
        Retune(station, from, to);
    });
    UtilityMatrix utilities = surveyor.Run();
    utilities.SetFingerprint(GetFingerprint());
    SetTruth(utilities);
    return ApplySharing(utilities);
}

void
Link::SetTruth(const UtilityMatrix& truth)
{
    if (!truth.IsEmpty())
    {
        RequireShape(truth);
    }
    if (m_utilities.IsEmpty())
    {
        m_truth = ApplySharing(truth);
    }
}

const UtilityMatrix&
Link::GetTruth() const
{
    return m_truth;
}

void
Link::RequireSameWorld(const UtilityMatrix& truth) const
{
    Require(truth.GetFingerprint() == 0 || !m_utilities.IsEmpty() ||
                truth.GetFingerprint() == GetFingerprint(),
            "these utilities were surveyed under other shadowing. In both simulations use the same "
            "RngRun, create the nodes in the same order, and call EneHelper::AssignStreams with "
            "the same number before any frame is sent; or call Survey in this simulation");
}

double
Link::GetWorth(uint32_t /* channel */) const
{
    return 1;
}

uint64_t
Link::GetFingerprint() const
{
    return 0;
}

} // namespace ns3::ene
