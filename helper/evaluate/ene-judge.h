// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_JUDGE_H
#define ENE_JUDGE_H

#include "ns3/ene-link.h"
#include "ns3/ene-meter.h"
#include "ns3/ene-optimum.h"
#include "ns3/ene-utility-record.h"

#include <memory>

namespace ns3::ene
{

/// @addtogroup ene-results
/// @{

class PhaseTracker;
class ReferenceModel;
class ReferenceSet;
enum class SpanRole;
struct Baselines;
struct Segment;

/// What efficiency and regret are against.
enum class Reference
{
    NONE,     //!< Nothing: the utilities are not known
    FIXED,    //!< The optimum of a world that stands still
    TRACKING, //!< The optimum of each moment
    HINDSIGHT //!< The best fixed allocation for the mean utilities of the span
};

/// @return the lower-case name that results use
const char* GetName(Reference reference);

/**
 * The figures of a span of slots. Best and worst are those of the stations running at the time.
 * A figure that cannot be given is NaN, and the judge's note says why.
 */
struct Figures
{
    uint64_t start{0};    //!< The first slot
    uint64_t end{0};      //!< The slot after the last
    double welfare{0};    //!< The sum of the stations' rewards, as a mean per slot
    double best{0};       //!< The welfare of the best allocation
    double worst{0};      //!< The welfare of the worst allocation
    double bound{0};      //!< A proven upper bound on `best`; NaN if the utilities were sampled
    bool exact{true};     //!< Best and worst are proven, for utilities that were not sampled
    double efficiency{0}; //!< (welfare - worst) / (best - worst)
    double regret{0};     //!< The sum over the slots of best - welfare; if `exact`, never negative
    double jain{0};       //!< Jain's fairness index of the running stations' rewards
    std::vector<double> shares; //!< Each station's mean reward per slot of the span
    Allocation allocation;      //!< The channel that each station used most; NO_CHANNEL if none
    Reference reference{Reference::NONE}; //!< What best and worst are
    bool measured{false}; //!< Welfare and shares are the meter's, and not expectations
};

/// One point of a time series.
struct SeriesPoint
{
    Figures recent;    //!< The figures since the point before
    double efficiency; //!< The efficiency since slot 0
    double regret;     //!< The regret since slot 0
};

/**
 * Stands outside a network and says how well it did, against a reference that it names. Its figures
 * are expectations, free of noise, as long as they agree with what its meter measured. Where they
 * do not, or the utilities vary or were never given, they rest on the measurements.
 *
 * Attach it before the run. It lives until Simulator::Destroy, and can be asked after it.
 */
class Judge : public SimpleRefCount<Judge>
{
  public:
    /**
     * Takes the truth that the link has when the run begins, if any, and follows its table.
     * @param points of the time series, evenly spaced; without a horizon, the meter's
     */
    static Ptr<Judge> Attach(Ptr<Link> link, uint32_t points = 200);
    /**
     * Takes these true utilities in place of the link's.
     * @param points the slots, rising, at which the time series has a point
     * @param optimum that of @p truth, if it is at hand
     */
    static Ptr<Judge> Attach(Ptr<Link> link,
                             const UtilityMatrix& truth,
                             std::vector<uint64_t> points,
                             const std::optional<Optimum>& optimum = std::nullopt);
    /**
     * For studies: judges several networks as one, against this reference. The final span is then
     * the last tenth of the run.
     * @param points the slots, rising, at which the time series has a point
     */
    static Ptr<Judge> AttachWithReference(const std::vector<Ptr<Link>>& links,
                                          std::vector<uint64_t> points,
                                          std::unique_ptr<ReferenceModel> reference);
    ~Judge();

    /// @return up to @p count slots that end at @p slots, evenly spaced
    static std::vector<uint64_t> SpaceEvenly(uint64_t slots, uint32_t count);
    /// @return up to @p count slots that end at @p slots, evenly spaced on a logarithmic scale
    static std::vector<uint64_t> SpaceLogarithmically(uint64_t slots, uint32_t count);

    /// The true utilities from the next slot on.
    void SetTruth(const UtilityMatrix& truth);
    /**
     * Before the run: judges in hindsight, by what a twin of this world showed over the same slots.
     * @param scale of best and worst: what the best allocation really delivers, over its formula
     */
    void SetHindsight(const UtilityRecord& record, double scale = 1);
    /// Reports nothing for the slots from now until the next SetTruth. The meter goes on.
    void SuspendTruth(const std::string& reason);

    /// @return the meter that it checks itself against, which has a reading for each span here
    Ptr<Meter> GetMeter() const;

    /// @return the figures from slot 0 up to now
    Figures GetWholeRun();
    /// @return the latest exploitation phase or, if there was none, the last tenth of the run
    Figures GetFinal();
    /// @return the figures between two slots that its meter has marked. It must have one network
    Figures GetSpan(uint64_t start, uint64_t end);
    /// @return the points of the time series that the run has reached
    std::vector<SeriesPoint> GetSeries();
    /// @return what was measured in the span of these figures
    Measurement Measure(const Figures& figures);
    /// @return the utilities behind these figures, the latest where they track; empty if none
    UtilityMatrix GetUtilities(const Figures& figures);
    /// @return why figures are missing, measured or above the optimum
    std::vector<std::string> GetNotes();
    /// @return the same, separated by semicolons; empty if there are none
    std::string GetNote();
    /// For the report. @return the best allocation and other levels for the final span
    Baselines GetBaselines();

  private:
    friend class ReferenceSet;

    /// A span's figures, and what its reference has to say about them.
    struct JudgedSpan
    {
        Figures figures;      //!< The result
        std::string note;     //!< The reference's note
        bool nobodyRan{true}; //!< Whether there was nothing to judge
    };

    explicit Judge(const std::vector<Ptr<Link>>& links);
    /// Sets up the references and the marks, once the script has made all its calls.
    void Begin();
    /// Lets go of the networks, in Simulator::Destroy.
    void Close();
    /// @return the first slot that a change made now applies to
    uint64_t GetNextSlot() const;
    /// Brings the recorders up to now. @return where the run ends so far
    uint64_t Flush();
    /// Flushes, and refuses figures whose span it no longer has.
    void RequireSpan(const Figures& figures);
    /// @return each network's segment between two marks
    std::vector<Segment> Sum(uint64_t start, uint64_t end) const;
    JudgedSpan JudgeSpan(const std::vector<Segment>& span, SpanRole role);
    /// @return what there is to say of one of the two spans that Update has judged
    std::vector<std::string> ListNotesOn(const JudgedSpan& span) const;
    /// @return what there is to say of the policies' phases
    std::vector<std::string> ListPhaseNotes(uint64_t end) const;
    /// Judges the whole run and the final span, unless no slot has passed since it last did.
    void Update();

    Ptr<Link> m_link;                       //!< The first network; null after Simulator::Destroy
    std::vector<Ptr<Recorder>> m_recorders; //!< One for each network
    Ptr<Meter> m_meter;                     //!< On the first recorder

    std::unique_ptr<ReferenceSet> m_references;
    std::vector<uint64_t> m_points;       //!< Of the time series
    std::optional<uint32_t> m_evenPoints; //!< Their number, while no horizon has placed them

    bool m_begun{false};
    bool m_capture{false}; //!< A frame of the first network can survive a collision
    uint64_t m_horizon{FOREVER};
    std::unique_ptr<PhaseTracker> m_phases;
    std::vector<std::pair<uint64_t, uint64_t>> m_suspended; //!< The spans that are not reported
    std::string m_suspensionNote;
    std::optional<JudgedSpan> m_whole;
    JudgedSpan m_final;
};

/// @}

} // namespace ns3::ene

#endif // ENE_JUDGE_H
