// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_FILE_SCENARIO_H
#define ENE_FILE_SCENARIO_H

#include "ene-scenario.h"

#include "ns3/ene-utility-file.h"

namespace ns3::ene
{

/// The utilities of a file, or of stations drawn from it.
/// A trace's changes are played over the run.
class FileScenario : public Scenario
{
  public:
    /// Takes what was read from the file.
    explicit FileScenario(std::shared_ptr<const UtilityTrace> trace);
    void Build(World& world) override;

  private:
    /// A change of the trace, and the slot from which it holds.
    struct Step
    {
        uint64_t slot;
        UtilityChange change;
    };

    /// @return the first table of the stations that the world is to have, in the file's order
    UtilityMatrix DrawStations(World& world);
    /**
     * Moves each change to the nearest slot boundary. If that would leave a sample without a slot,
     * its station and channel have in every slot the mean of the time that the slot covers.
     */
    void FitToSlots(uint64_t slots);
    /// Takes the steps from this one on that are due, and schedules the next.
    void Play(Ptr<Link> link, size_t step);

    std::shared_ptr<const UtilityTrace> m_trace;
    std::vector<Step> m_steps;                     //!< In the order of their slots
    std::vector<std::optional<uint32_t>> m_places; //!< In the network, of the file's stations
};

} // namespace ns3::ene

#endif // ENE_FILE_SCENARIO_H
