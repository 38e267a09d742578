// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_OUTPUT_H
#define ENE_OUTPUT_H

#include <optional>
#include <string>
#include <vector>

namespace ns3::ene
{

/// @addtogroup ene-results
/// @{

/// @return a CSV cell that stays text: quoted if need be, and never a spreadsheet formula
std::string FormatCsvText(const std::string& text);
/// @return ten significant digits; an empty cell for NaN, which means "not reported"
std::string FormatCsvNumber(double value);
/// @return the cells of these numbers, each after a comma
std::string FormatCsvNumbers(std::initializer_list<double> values);

/// After a crash or a full disk, the file is either whole or as it was before.
void WriteFileAtomically(const std::string& path, const std::string& content);

/// Creates the folder if need be, and makes sure that files can be written in it.
void MakeFolder(const std::string& path);

/**
 * @param out the folder the user asked for; without one, a new results/NAME-1, -2, ... is made
 * @param results the files or folders that the program writes there
 * @param overwrite whether to delete those; if not, a folder that holds any is refused
 * @return the writable folder
 */
std::string MakeResultFolder(const std::optional<std::string>& out,
                             const std::string& name,
                             const std::vector<std::string>& results,
                             bool overwrite);

/// @}

} // namespace ns3::ene

#endif // ENE_OUTPUT_H
