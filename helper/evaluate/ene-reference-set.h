// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_REFERENCE_SET_H
#define ENE_REFERENCE_SET_H

#include "ene-ground-truth.h"
#include "ene-table-reference.h"

namespace ns3::ene
{

/**
 * The references of one judge. This is the one place that chooses among them. A span is judged by
 * the first of these that covers it:
 *
 * 1. the survey of a twin, if that has shown the utilities to vary;
 * 2. what the user has asked for, which may be none, or else the simulated allocations;
 * 3. the link's true utilities, for as long as they hold;
 * 4. the utilities that the run itself has shown;
 * 5. none.
 */
class ReferenceSet
{
  public:
    /// @return a judge of these networks that knows this. @param points as for Judge::Attach
    static Ptr<Judge> AttachJudge(const std::vector<Ptr<Link>>& links,
                                  std::vector<uint64_t> points,
                                  GroundTruth known);

    /// Makes the references, when the run begins. @param link, recorder those of the first network
    void Begin(const Link& link, Ptr<Recorder> recorder);
    /// Takes other utilities than the link's own, or its new ones, from this slot on.
    void SetTruth(const Link& link, uint64_t slot, const UtilityMatrix& truth);
    /// Lets go of the nodes, in Simulator::Destroy.
    void Close();

    /// @return the reference of this span of the first network
    ReferenceModel& Choose(const Segment& span) const;
    /// @return whether the run has begun, and is judged by the link's utilities
    bool FollowsUtilities() const;
    /// @return whether the reference is given or simulated. The final span is then the last tenth
    bool IsFromOutside() const;

    GroundTruth known; //!< It may change until the run begins

  private:
    Ptr<Recorder> m_recorder;
    std::vector<std::shared_ptr<ReferenceModel>> m_references; //!< In the order that they are asked
    std::unique_ptr<TruthHistory> m_history; //!< Null unless it follows the utilities
    std::shared_ptr<TableReference> m_table; //!< Likewise
};

} // namespace ns3::ene

#endif // ENE_REFERENCE_SET_H
