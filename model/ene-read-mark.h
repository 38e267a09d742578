// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_READ_MARK_H
#define ENE_READ_MARK_H

#include <string>

namespace ns3::ene
{

/**
 * Records that a setting has been read. An attribute needs one only if some runs create its object
 * and yet have no use for it, as a TDMA link has none for Capture where no frames collide. Studies
 * warn of a setting whose mark no run has set.
 */
class ReadMark
{
  public:
    /// It must be a static variable.
    /// @param name the full name of an attribute, or that of a Setting
    explicit ReadMark(const std::string& name);

    /// Call it where the value decides something.
    void Set()
    {
        m_set = true;
    }

    /// @return whether that has happened in this process since ClearAll
    bool IsSet() const
    {
        return m_set;
    }

    /// @return the mark of this setting; null if it has none
    static const ReadMark* Find(const std::string& name);
    /// Forgets what has been read so far.
    static void ClearAll();

  private:
    bool m_set{false};
};

} // namespace ns3::ene

#endif // ENE_READ_MARK_H
