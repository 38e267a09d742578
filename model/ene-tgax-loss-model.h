// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_TGAX_LOSS_MODEL_H
#define ENE_TGAX_LOSS_MODEL_H

#include "ns3/propagation-loss-model.h"
#include "ns3/random-variable-stream.h"

#include <optional>

namespace ns3::ene
{

/// @addtogroup ene-links
/// @{

/**
 * The indoor loss of the IEEE 802.11 TGax simulation scenarios, for any ns-3 channel. With d in
 * metres, f in GHz, the breakpoint B, W walls of w dB each and F floors, the loss in dB is
 *
 *     40.05 + 20 log10(f / 2.4) + 20 log10(min(d, B)) + 35 log10(max(d / B, 1))
 *           + w W + 18.3 F^((F + 2) / (F + 1) - 0.46) + shadowing.
 *
 * Rooms of one size fill all space, and one has its corner at the origin. Distances below 1 m count
 * as 1 m. Shadowing is log-normal, fixed in time, and the same in both directions. A pair's value
 * depends on the stream and the node ids alone. The defaults are those of the residential scenario.
 */
class TgaxLossModel : public PropagationLossModel
{
  public:
    /// @return the type, with its attributes
    static TypeId GetTypeId();
    TgaxLossModel();

  private:
    double DoCalcRxPower(double txPowerDbm,
                         Ptr<MobilityModel> a,
                         Ptr<MobilityModel> b) const override;
    int64_t DoAssignStreams(int64_t stream) override;

    double m_frequency{0};
    double m_breakpoint{0};
    double m_wallLossDb{0};
    double m_roomSide{0};
    double m_floorHeight{0};
    double m_sigmaDb{0};
    Ptr<UniformRandomVariable> m_random;
    mutable std::optional<uint64_t> m_key; //!< All shadowing follows from this one draw
};

/// @}

} // namespace ns3::ene

#endif // ENE_TGAX_LOSS_MODEL_H
