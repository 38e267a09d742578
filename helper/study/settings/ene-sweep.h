// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_SWEEP_H
#define ENE_SWEEP_H

#include "ene-study-plan.h"

namespace ns3::ene
{

constexpr size_t MAX_SWEEP_POINTS = 1000; //!< Each is a study, with a folder of its own

/// The product of the values of some flags and attributes. The last name varies fastest.
class Sweep
{
  public:
    /// One flag or attribute that is swept.
    struct Axis
    {
        std::string name;                //!< As on the command line, without dashes
        std::vector<std::string> values; //!< In the order given
    };

    /// @param text as in stations=4,8;ns3::ene::EnePolicy::Alpha=0.5,1.
    /// Without any, it has one point
    explicit Sweep(const std::optional<std::string>& text);

    /// @return what is swept, in the order given
    const std::vector<Axis>& GetAxes() const;
    /// @return the number of combinations of their values
    size_t GetNPoints() const;
    /// @return the point's value of each axis
    std::vector<std::string> GetValues(size_t point) const;
    /// @return such as "stations=4 Alpha=0.5"
    std::string Describe(size_t point) const;
    /// @return the name of each point's folder, such as stations-4_Alpha-0.5
    std::vector<std::string> GetFolders() const;

    /// Sets the point's defaults and global values. @return @p options with its flags, and no sweep
    StudyOptions Apply(size_t point, StudyOptions options) const;
    /// Refuses an axis that changes nothing. @param parameters of each point
    void RequireEffect(const std::vector<Parameters>& parameters) const;

  private:
    /// @return how far apart the points are that differ by one step of this axis
    size_t GetStride(size_t axis) const;

    std::vector<Axis> m_axes;
    size_t m_points{1};
};

} // namespace ns3::ene

#endif // ENE_SWEEP_H
