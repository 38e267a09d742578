// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_STATISTICAL_LINK_H
#define ENE_STATISTICAL_LINK_H

#include "ene-link.h"

#include <memory>

namespace ns3::ene
{

/// @addtogroup ene-links
/// @{

class CollisionLedger;
class Ledger;
class NormalStream;

/**
 * The paper's model, without frames: the reward in a slot is utility / load plus Gaussian noise.
 * With collisions it is the utility for a station that is alone and 0 for the others, plus the same
 * noise. The mean of a hold's noise is a single draw, so a hold costs the same however long it is.
 */
class StatisticalLink : public Link
{
  public:
    /// @return the type, with its attributes and trace sources
    static TypeId GetTypeId();
    StatisticalLink();
    ~StatisticalLink() override;

    /// @param utilities a row for each of @p stations
    void Attach(const NodeContainer& stations, const UtilityMatrix& utilities);

    void BuildOnTable(const NodeContainer& stations, const UtilityMatrix& utilities) override;
    void SetUtilities(const UtilityMatrix& utilities) override;
    double Measure(uint32_t station, uint64_t slots) override;
    double GetEarned(uint32_t station) const override;
    std::optional<long double> CountTurns(uint32_t station) const override;
    CollisionCounts CountCollisions(uint32_t station) const override;
    uint64_t GetSettledSlots() const override;
    int64_t AssignStreams(int64_t stream) override;

  private:
    void Retune(uint32_t station, int32_t from, int32_t to) override;
    /// Tells the count of collisions where the station is from this slot on, and its utility there.
    void TrackCollisions(uint32_t station, int32_t channel, uint64_t slot);

    double m_noiseVariance{0};
    std::unique_ptr<Ledger> m_ledger;
    std::unique_ptr<CollisionLedger> m_collisions; //!< Is kept up only if HasCollisions
    std::vector<long double> m_measured; //!< Each station's earnings at its last measurement
    uint64_t m_tableSlot{0}; //!< Where the present table took over from another in a run
    Ptr<NormalStream> m_noise;
};

/// @}

} // namespace ns3::ene

#endif // ENE_STATISTICAL_LINK_H
