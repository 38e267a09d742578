// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_FIGURE_H
#define ENE_FIGURE_H

#include "ns3/ene-column.h"
#include "ns3/ene-judge.h"

#include <memory>

namespace ns3::ene
{

/// @addtogroup ene-results
/// @{

/**
 * A figure of your own. It becomes a column of trials.csv, with its means and paired differences, a
 * column of a report's figures.csv, and an entry of a Python episode's final info. AddFigure
 * registers one.
 */
class Figure
{
  public:
    virtual ~Figure() = default;

    /// @return its value for a span of slots, which in a trial is the whole run; NaN if it has none
    virtual double Compute(const Figures& judged, const Measurement& measured) const = 0;

    /// What AddFigure calls.
    static void Register(const ColumnInfo& column, std::shared_ptr<const Figure> figure);
};

/// A static variable of this type registers the figure T.
template <typename T>
struct AddFigure
{
    /// Takes the name of its column, its unit, and a sentence that says what it is.
    AddFigure(const std::string& name, const std::string& unit, const std::string& help)
    {
        Figure::Register({name, unit, help}, std::make_shared<T>());
    }
};

/// @}

} // namespace ns3::ene

#endif // ENE_FIGURE_H
