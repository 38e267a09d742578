// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_DEFAULTS_GUARD_H
#define ENE_DEFAULTS_GUARD_H

#include <functional>
#include <vector>

namespace ns3::ene
{

/// Puts the defaults of all attributes and the global values back as they were.
class DefaultsGuard
{
  public:
    DefaultsGuard();
    ~DefaultsGuard();

  private:
    std::vector<std::function<void()>> m_undo;
};

} // namespace ns3::ene

#endif // ENE_DEFAULTS_GUARD_H
