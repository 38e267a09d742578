// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_TYPED_COMMAND_H
#define ENE_TYPED_COMMAND_H

#include <map>
#include <string>
#include <vector>

namespace ns3::ene
{

/// Keeps the command that has started this program. @param flags each as name=value
void RememberCommand(const std::string& program, const std::vector<std::string>& flags);

/**
 * @param changes flags, by name, in place of those that it had. An empty value leaves one out
 * @return that command as a shell takes it; empty if none is known
 */
std::string RepeatCommand(const std::map<std::string, std::string>& changes);

} // namespace ns3::ene

#endif // ENE_TYPED_COMMAND_H
