// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_PHASE_TRACKER_H
#define ENE_PHASE_TRACKER_H

#include "ene-recorder.h"

namespace ns3::ene
{

/**
 * Finds the latest exploitation phase of a network: the span in which all stations that have phases
 * were exploiting. Results call it the final span.
 */
class PhaseTracker : private Recorder::Listener
{
  public:
    /// An exploitation phase.
    struct Span
    {
        uint64_t start{0};       //!< The first slot
        uint64_t end{0};         //!< The slot after the last; FOREVER while it lasts
        bool lateStarter{false}; //!< A station started too late to have a part in its epoch
    };

    /// Listens to the recorder, and has it keep marks around the latest phases.
    explicit PhaseTracker(Ptr<Recorder> recorder);

    /// @return the latest that began before the slot @p end, cut off there; nothing if none did
    std::optional<Span> GetLatest(uint64_t end) const;

    /// @return whether any running station is in a phase
    bool HasPhases() const
    {
        return m_phased > 0;
    }

  private:
    void OnState(uint64_t slot,
                 uint32_t station,
                 const StationState& before,
                 const StationState& after) override;
    /// Brings the numbers of stations and the epoch up to date with one station's change.
    void Count(uint64_t slot, const StationState& before, const StationState& after);
    /// All stations are exploiting from this slot on.
    void OpenSpan(uint64_t slot);
    /// That ends at this slot.
    void CloseSpan(uint64_t slot);

    Ptr<Recorder> m_recorder;
    /// The latest two, as a phase may turn out empty, or not to have ended, within one boundary.
    std::vector<Span> m_spans;
    int32_t m_phased{0};      //!< How many stations are in any phase
    int32_t m_exploiting{0};  //!< How many of them are exploiting
    uint32_t m_epoch{0};      //!< The highest epoch that any has reached
    uint64_t m_epochStart{0}; //!< The slot in which that began
    uint64_t m_lastJoin{0};   //!< The latest slot in which a station with phases started
};

} // namespace ns3::ene

#endif // ENE_PHASE_TRACKER_H
