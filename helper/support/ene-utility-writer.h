// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_UTILITY_WRITER_H
#define ENE_UTILITY_WRITER_H

#include "ns3/ene-utility-matrix.h"

namespace ns3::ene
{

/// @addtogroup ene-results
/// @{

/// Writes CSV, with a header and labels, that reads back as exactly the same values.
void WriteUtilities(const std::string& path, const UtilityMatrix& utilities);

/// @}

} // namespace ns3::ene

#endif // ENE_UTILITY_WRITER_H
