// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_SETTING_H
#define ENE_SETTING_H

#include "ns3/global-value.h"

#include <memory>
#include <vector>

namespace ns3::ene
{

/// @addtogroup ene-studies
/// @{

class ReadMark;

/**
 * A number that belongs to a whole study, and to no single object. A static variable of this type
 * gives studies and single runs a flag with its help, and an entry in run.json. It can be swept,
 * and a user who sets it is warned if nothing reads it. To ns-3 it is a global value.
 */
class Setting
{
  public:
    /// Takes the flag's name, without its dashes, a sentence of help, and the default.
    Setting(const std::string& name, const std::string& help, double usual);
    ~Setting();

    /// @return its present value, which now counts as read
    double Get() const;

    /// @return the global value that holds it. Reading that does not count
    const GlobalValue& GetGlobal() const;
    /// @return whether it differs from its default
    bool IsChanged() const;
    /// @return all that have been declared
    static const std::vector<const Setting*>& GetAll();

  private:
    double Peek() const;

    GlobalValue m_global;
    double m_usual;
    std::unique_ptr<ReadMark> m_mark;
};

/// @}

} // namespace ns3::ene

#endif // ENE_SETTING_H
