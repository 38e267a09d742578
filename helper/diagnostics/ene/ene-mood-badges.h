// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_MOOD_BADGES_H
#define ENE_MOOD_BADGES_H

#include "ns3/ene-diagnostic.h"

namespace ns3::ene
{

/// Has an animation show the moods of the stations that run ENE, and their estimates of N.
class MoodBadges : public StationBadges
{
  public:
    /// Connects to those stations.
    MoodBadges(const Diagnostic::Scene& scene, const Diagnostic::Repaint& repaint);
    Badge GetBadge(uint32_t station, const StationState& state) const override;

  private:
    struct Station
    {
        std::optional<bool> content; //!< Its mood, once it has one
        uint32_t estimate{0};        //!< Its latest of N; 0 if it has none
    };

    std::vector<Station> m_stations;
};

} // namespace ns3::ene

#endif // ENE_MOOD_BADGES_H
