// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_HINDSIGHT_REFERENCE_H
#define ENE_HINDSIGHT_REFERENCE_H

#include "ene-optimum-sum.h"

namespace ns3::ene
{

/**
 * The reference of a world whose utilities vary: the best fixed allocation for their means over a
 * span, for each set of running stations. A subclass says what the utilities were.
 */
class HindsightReference : public ReferenceModel
{
  public:
    /// @param scale of best and worst: what the best allocation really delivers, over its formula
    HindsightReference(Ptr<Recorder> recorder, double scale);

    WelfareRange GetRange(const Segment& span, SpanRole role) override;
    /// @return the means over the slots that each station ran; empty if any is not known
    UtilityMatrix GetUtilities(const Segment& span) override;

  protected:
    /// Gives a station's utility on a channel, or NaN if it is not known.
    using UtilityLookup = std::function<double(uint32_t station, uint32_t channel)>;

    /// @return the utilities during one of the recorder's segments
    virtual UtilityLookup GetUtilitiesIn(const Segment& segment) = 0;

    const Ptr<Recorder> m_recorder; //!< Of the network that is judged

  private:
    const double m_scale;
};

/// Takes the utilities from a survey of a twin: the same world, built once more without policies.
class SurveyReference : public HindsightReference
{
  public:
    /// @param survey what the twin showed over the same slots
    SurveyReference(Ptr<Recorder> recorder, UtilityRecord survey, double scale);
    UtilityMatrix GetUtilities(const Segment& span) override;

  private:
    UtilityLookup GetUtilitiesIn(const Segment& segment) override;

    const UtilityRecord m_survey;
};

} // namespace ns3::ene

#endif // ENE_HINDSIGHT_REFERENCE_H
