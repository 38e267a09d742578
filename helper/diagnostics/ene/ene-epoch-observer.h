// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_EPOCH_OBSERVER_H
#define ENE_EPOCH_OBSERVER_H

#include "ene-epoch-result.h"

#include "ns3/ene-diagnostic.h"
#include "ns3/ene-judge.h"

#include <map>

namespace ns3::ene
{

/**
 * Watches the stations that run ENE, and holds what they believe against the truth. It only
 * listens, so the policies learn nothing from it. A station's true number of stations and its true
 * load are those of its own network; the load of a block is that of its last slot.
 */
class EpochObserver
{
  public:
    /// What the stations did up to some slot, since the snapshot before.
    struct Snapshot
    {
        uint64_t end;                 //!< The slot after its last
        Allocation channels;          //!< Each station's in that last slot
        std::vector<bool> discontent; //!< Which stations were Discontent in that last slot
        double earned;                //!< The sum of all rewards since slot 0
    };

    /// What was seen in one epoch, beyond its figures.
    struct Epoch
    {
        EpochResult result;     //!< Those that need no reference
        double earnedBefore{0}; //!< The sum of all rewards before it began
        uint64_t end{FOREVER};  //!< The first slot of the next epoch
        std::vector<std::vector<double>>
            estimates; //!< Each station's utilities; empty if it has none
        std::map<Phase, std::vector<Snapshot>> snapshots; //!< A few hundred for each phase
        uint64_t estimators{0};      //!< The stations that have finished their estimation
        uint64_t rightEstimators{0}; //!< Those that have N right
        uint64_t blocks{0};          //!< Of the negotiation
        uint64_t misjudged{0};       //!< Those in which some station had its load wrong
        uint64_t allContent{0};      //!< Those after which all were Content
        uint64_t settlements{0};     //!< How often all became Content
        uint64_t falseAlarms{0};     //!< How often that ended though no station had moved
        double topWelfare{NAN};      //!< The highest of any block, by the true utilities
        uint64_t topBlocks{0};       //!< The blocks that had it
    };

    /// Connects to the stations, when the run begins. It must then stay where it is.
    explicit EpochObserver(const Diagnostic::Scene& scene);
    /// Ends the last epoch. Call it once, after the run.
    void Close();

    /// After the run. @return the figures of each epoch that has begun
    std::vector<EpochResult> GetResults();
    /// After GetResults. @return what else was seen in those epochs
    const std::vector<Epoch>& GetEpochs() const;
    /// After the run.
    /// @return the judge's figures from the epoch's negotiation to its exploitation, if it has any
    std::optional<Figures> JudgeNegotiation(const Epoch& epoch);

    /// @return whether there is one network, whose stations get utility / load as ENE assumes
    bool MeetsAssumptions() const
    {
        return m_judged;
    }

  private:
    /// What is known of a station at this moment.
    struct Station
    {
        uint32_t network;      //!< The number of its network
        uint32_t number;       //!< Its number within that
        bool runsEne{false};   //!< Otherwise it only adds to the loads
        StationState state{};  //!< As last published
        size_t epoch{0};       //!< Its place in m_epochs, while it has a phase
        bool content{false};   //!< Its mood
        bool misjudged{false}; //!< Whether it had the load of its latest block wrong
    };

    /// Listens to one station that runs ENE. @param station its place in m_stations
    void Watch(size_t station, AccessPolicy& policy);
    /// Ends what happened in earlier slots. Call it before anything changes at this one.
    void Advance(uint64_t slot);
    void OnState(uint64_t slot, size_t station, const StationState& state);
    /// @return the place of this epoch in m_epochs, where it is added if it begins at @p slot
    size_t FindEpoch(uint64_t slot, uint32_t network, uint32_t number);
    void EnterPhase(uint64_t slot, size_t station);
    void OnEstimate(size_t station,
                    uint32_t epochNumber,
                    uint32_t stations,
                    const std::vector<double>& utilities);
    void OnBlock(size_t station, uint32_t channel, uint32_t load, bool content);
    /// Counts the negotiation block that has just ended for some or all stations, if one has.
    void CountBlock();
    /// @return the sum of all rewards since slot 0
    double SumEarned() const;
    void TakeSnapshot(uint64_t slot);
    /// Lets the judge give figures from or up to this slot.
    void Mark(uint64_t slot);

    Ptr<Judge> m_judge;
    std::vector<Ptr<Link>> m_links; //!< Empty after Simulator::Destroy
    bool m_keepsSnapshots{false};
    bool m_judged{false};  //!< As MeetsAssumptions
    UtilityMatrix m_truth; //!< That which the welfare of blocks was computed with
    std::vector<Station> m_stations;
    std::vector<std::vector<uint32_t>> m_loads; //!< By network and channel
    std::vector<uint32_t> m_running;            //!< How many stations run in each network
    std::vector<Epoch> m_epochs;
    /// The place of each in m_epochs, by the start of the schedule and the epoch's number.
    std::map<std::pair<uint64_t, uint32_t>, size_t> m_places;
    Phase m_phase{Phase::NONE}; //!< The latest that any station has entered in the latest epoch
    uint64_t m_slot{0};         //!< Of the latest event
    uint64_t m_step{1};         //!< The least slots between two snapshots of this phase
    std::optional<size_t> m_blockEpoch; //!< Set from the end of a block until it is counted
    bool m_settled{false};              //!< All were Content after the previous block
    bool m_moved{false};                //!< Some station has changed its channel since then
};

} // namespace ns3::ene

#endif // ENE_EPOCH_OBSERVER_H
