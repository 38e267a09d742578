// SPDX-License-Identifier: GPL-2.0-only

#include "ene-utility-writer.h"

#include "ene-output.h"
#include "ene-text.h"

namespace ns3::ene
{

void
WriteUtilities(const std::string& path, const UtilityMatrix& utilities)
{
    // A header that starts with "station" and has no bare numbers can be read in one way only.
    std::string text = "station";
    for (uint32_t m = 0; m < utilities.GetNChannels(); ++m)
    {
        const std::string label = utilities.GetChannelLabel(m);
        text += "," + FormatCsvText(ParseNumber(label) ? "ch" + label : label);
    }
    for (uint32_t n = 0; n < utilities.GetNStations(); ++n)
    {
        text += "\n" + FormatCsvText(utilities.GetStationLabel(n));
        for (uint32_t m = 0; m < utilities.GetNChannels(); ++m)
        {
            text += "," + FormatExactly(utilities.Get(n, m));
        }
    }
    WriteFileAtomically(path, text + "\n");
}

} // namespace ns3::ene
