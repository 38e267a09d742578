// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_TRUTH_HISTORY_H
#define ENE_TRUTH_HISTORY_H

#include "ene-recorder.h"

#include "ns3/mobility-model.h"

namespace ns3::ene
{

/**
 * The true utilities that a judge was told, and when. It checks them against the run: they stop
 * holding when a station moves, or when its turns earn something else.
 */
class TruthHistory : private Recorder::Listener
{
  public:
    /// What was declared to be true, from one slot until the next declaration.
    struct Declaration
    {
        UtilityMatrix truth;           //!< Empty if the judge was told nothing
        bool table;                    //!< A table decides the rewards, so it cannot be wrong
        std::vector<Vector> positions; //!< Where the stations were, and then the gateway
        std::vector<uint64_t>
            movedAt; //!< The slot in which each station left its place, or FOREVER
    };

    /// Listens to the recorder of this link.
    TruthHistory(const Link& link, Ptr<Recorder> recorder);

    /// Declares the @p truth from @p slot on, for the present positions. @see Declaration
    void Declare(uint64_t slot, const UtilityMatrix& truth, bool table);
    /// Stops asking nodes where they are, as Simulator::Destroy disposes of them.
    void ForgetNodes();

    /// @return the declaration in force in this slot
    const Declaration& Find(uint64_t slot) const;
    /// @return whether there was only one declaration, and no station has moved since
    bool IsUnchanged() const;
    /// @return whether some truth was declared for the whole of this span
    bool WasDeclared(const Segment& span) const;
    /// @return whether that truth held: no running station had moved, and no turns contradict it
    bool Holds(const Segment& span) const;

  private:
    void OnMark(const Segment& ended) override;

    Ptr<Recorder> m_recorder;
    const uint32_t m_stations;
    std::vector<Ptr<MobilityModel>> m_mobility;     //!< The stations', then the gateway's; or none
    std::map<uint64_t, Declaration> m_declarations; //!< By their first slot
};

} // namespace ns3::ene

#endif // ENE_TRUTH_HISTORY_H
