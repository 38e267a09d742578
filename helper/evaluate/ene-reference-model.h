// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_REFERENCE_MODEL_H
#define ENE_REFERENCE_MODEL_H

#include "ene-judge.h"

namespace ns3::ene
{

/// @addtogroup ene-results
/// @{

/// Why the judge asks about a span of slots.
enum class SpanRole
{
    WHOLE_RUN, //!< From slot 0 up to now
    FINAL,     //!< The final span, or one that a script asks for
    SERIES     //!< One of the many points of a time series, which is worth less effort
};

/// What a reference knows of a span. Welfare is the sum of the stations' rewards, per slot.
struct WelfareRange
{
    Reference kind{Reference::NONE}; //!< The name that results give it
    double best{NAN};                //!< The welfare of the best allocation
    double worst{NAN};               //!< The welfare of the worst
    double bound{NAN};               //!< A proven upper bound on the best
    bool proven{false};              //!< No allocation lies outside, under the utilities taken
    bool sampled{true};              //!< Those utilities are samples, so nothing is exact
    bool distinct{true};             //!< Best and worst differ enough to measure efficiency between
    double rounding{0};              //!< A welfare within this fraction of the best is the best
    /// Each station's reward per slot without noise. If empty, the judge takes what was measured.
    std::vector<double> expectedShares{};
    std::string note{}; //!< What the user should know about figures against this range
};

/// Other ways to allocate the stations of a span, which a report shows for comparison.
struct Baselines
{
    Allocation best{};  //!< The best allocation; NO_CHANNEL for a station that did not run
    double random{NAN}; //!< The efficiency of random allocation
    double nash{NAN};   //!< The efficiency of selfish stations in equilibrium
};

/**
 * Tells a Judge what the stations could have earned in a span of slots. A judge has a list of
 * these, and asks the first that covers the span. With several networks, `span` is the first one's.
 */
class ReferenceModel
{
  public:
    virtual ~ReferenceModel() = default;

    /// @return whether it can answer for this span; by default it always can
    virtual bool Covers(const Segment& span) const;
    /// @return the best and the worst welfare
    virtual WelfareRange GetRange(const Segment& span, SpanRole role) = 0;
    /// @return the utilities behind that range; by default there are none
    virtual UtilityMatrix GetUtilities(const Segment& span);
    /// @return by default those that follow from the utilities
    virtual Baselines GetBaselines(const Segment& span);

  protected:
    /// @return where the span begins and ends, and what the stations did in it
    static Measurement Measure(const Segment& span);
};

/// Knows no best and no worst, so that there are measured figures only.
class NoReference : public ReferenceModel
{
  public:
    /// @param note tells the user why
    explicit NoReference(std::string note);
    WelfareRange GetRange(const Segment& span, SpanRole role) override;

  private:
    std::string m_note;
};

/// @}

} // namespace ns3::ene

#endif // ENE_REFERENCE_MODEL_H
