// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_VALUES_H
#define ENE_VALUES_H

#include "ene-column-names.h"
#include "ene-table.h"
#include "ene-utility-file.h"

namespace ns3::ene
{

/// Packets that arrive twice can lift a share a little above 1.
constexpr double LARGEST_SHARE = 1.1;

/// Collects the values of a file, and checks that they are all written in one way.
class Values
{
  public:
    /// Refuses what is not a finite number.
    void Add(const Cell& cell);
    /// Refuses values that cannot all be read in one way. There must be at least one.
    void RequireOneNotation(char delimiter) const;

    std::vector<double> numbers;  //!< A cell such as "50%" gives 0.5
    std::optional<Cell> least;    //!< The first of the smallest
    std::optional<Cell> largest;  //!< The first of the largest
    std::optional<Cell> withUnit; //!< The first that has a unit
    std::map<double, Cell> whole; //!< The first of each whole number, for the first few thousand

  private:
    void NoteUnit(const Cell& cell);
    void NoteDecimalMark(const Cell& cell);

    std::optional<Cell> m_withComma;
    std::optional<Cell> m_withPoint;
    std::optional<Cell> m_bare;    //!< The largest without a unit
    bool m_marksMayGroup{true};    //!< Every mark could be a thousands separator
    bool m_hasLargeInteger{false}; //!< Some value above 1 has no mark
};

/// @return how well, from 0 to 2, such a column suits what the options ask for, or else utilities
int RateAsValue(Meaning meaning, const InputOptions& options);

/**
 * Settles what the values are. Unless --quantity says it, their name, their range and the other
 * options must agree.
 *
 * @param notes is told what they were taken for
 * @return them as utilities in [0, 1]
 */
std::vector<double> ToUtilities(const Values& values,
                                ColumnName name,
                                const InputOptions& options,
                                std::vector<std::string>& notes);

/// @return the numbers that --missing says are no samples
std::vector<double> ListPlaceholders(const InputOptions& options);

/// @return @p percent / 100, rounded as the same fraction written out would be
double FromPercent(double percent);

/// Undoes the apostrophe that keeps a spreadsheet from taking a label for a formula.
std::string ReadLabel(const Cell& cell);

/**
 * @return what identifies a node or a channel. That is its label, but 11.0 is 11, as programs write
 * whole numbers so once their column has a gap
 */
std::string Identify(const Cell& cell);

} // namespace ns3::ene

#endif // ENE_VALUES_H
