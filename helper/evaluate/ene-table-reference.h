// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_TABLE_REFERENCE_H
#define ENE_TABLE_REFERENCE_H

#include "ene-ledger.h"
#include "ene-optimum-sum.h"
#include "ene-truth-history.h"

namespace ns3::ene
{

/**
 * The reference for as long as the table of utilities that the judge was told holds. Best and worst
 * are the optima of each moment, for the stations then running. It also computes what each station
 * would earn without noise, and offers that to the judge if the measured rewards agree with it.
 */
class TableReference : public ReferenceModel, private Recorder::Listener
{
  public:
    /**
     * @param truth the utilities at slot 0; empty if there are none
     * @param optimum that of all stations under @p truth, if it is at hand
     */
    TableReference(const Link& link,
                   Ptr<Recorder> recorder,
                   const TruthHistory& history,
                   const UtilityMatrix& truth,
                   const std::optional<Optimum>& optimum);

    /// Takes other utilities from @p slot on.
    void SetTruth(const Link& link, uint64_t slot, const UtilityMatrix& truth);
    /// @return TRACKING if the utilities or the running stations changed in the span, else FIXED
    Reference GetKind(const Segment& span);

    bool Covers(const Segment& span) const override;
    WelfareRange GetRange(const Segment& span, SpanRole role) override;
    /// @return the latest
    UtilityMatrix GetUtilities(const Segment& span) override;

  private:
    /// A time in which the utilities and the running stations stay the same.
    struct Period
    {
        OptimumSum before;         //!< From slot 0 to its start
        uint64_t changesBefore{0}; //!< How many earlier periods began with a change
        bool marked{false};   //!< It has a mark. Nobody can ask about others, so they are not kept
        bool solved{false};   //!< The two fields below are up to date
        bool isChange{false}; //!< It differs from the last period in which any station ran
        Optimum optimum{};    //!< Of its stations under its utilities
    };

    void OnState(uint64_t slot,
                 uint32_t station,
                 const StationState& before,
                 const StationState& after) override;
    void OnMark(const Segment& ended) override;
    void OnUnmark(uint64_t slot) override;

    /// Ends the last period, as something is about to change at @p slot.
    void BeginPeriod(uint64_t slot);
    /// Finds the optimum of the last period. @param effort as for FindOptimum
    void SolveLast(double effort);
    /// @return the period that has this slot, with its start
    const std::pair<const uint64_t, Period>& Find(uint64_t slot);
    /// @return whether the measured rewards differ from these shares by more than chance explains
    bool Disagree(const Segment& span, const std::vector<double>& expected, SpanRole role) const;

    const TruthHistory& m_history;
    const uint64_t m_horizon;
    const bool m_hasTurns;
    const bool m_hasCapture;
    Ledger m_ledger;
    RunningSet m_running;
    RunningSet m_lastRunning; //!< In the latest past period in which any station ran
    bool m_newTruth{false};   //!< The utilities have changed since that period
    bool m_firstTruth{true};  //!< They have never changed
    bool m_contradictsLink;   //!< They were at some time not those of the link's own table
    std::map<uint64_t, Period> m_periods;   //!< By their first slot
    std::map<RunningSet, Optimum> m_optima; //!< Under the present utilities, found with full effort
    std::map<uint64_t, std::vector<long double>> m_earned; //!< By each station, at each mark
};

} // namespace ns3::ene

#endif // ENE_TABLE_REFERENCE_H
