// SPDX-License-Identifier: GPL-2.0-only

#ifndef ENE_UTILITY_FILE_H
#define ENE_UTILITY_FILE_H

#include "ns3/ene-utility-matrix.h"
#include "ns3/ene-utility-writer.h"

#include <optional>

namespace ns3::ene
{

/// @addtogroup ene-helpers
/// @{

/// How to read a file. The manual describes each member under the flag of its name.
struct InputOptions
{
    std::optional<std::string> gateway;    //!< The receiver; without it, the error lists candidates
    std::vector<uint32_t> channels;        //!< Of a K7 trace; all if empty
    std::optional<bool> k7Bursts{};        //!< Whether a row that a receiver lacks is a loss
    std::optional<std::string> columns{};  //!< Of a long table, as in station=node,value=3
    bool zeroMissing{false};               //!< A link that a long table lacks is dead
    bool decibels{false};                  //!< The values are SNRs
    std::optional<double> noiseFloor{};    //!< In dBm. The values are received powers
    bool matrix{false};                    //!< It is a matrix, whatever speaks against that
    std::optional<std::string> quantity{}; //!< What the values are, such as loss or snr-db
    std::optional<std::string> encoding{}; //!< Of the file's text, such as CP1251
    std::optional<std::string> missing{};  //!< The numbers that stand for no sample, or "none"

    /// @return whether the values are SNRs in dB or powers in dBm
    bool IsInDecibels() const
    {
        return decibels || noiseFloor || quantity == "snr-db" || quantity == "power-dbm";
    }
};

/// Another name for InputOptions.
using K7Selection = InputOptions;

/// A station's new utility on one channel, from some moment of a trace on.
struct UtilityChange
{
    double part;      //!< Of the trace's length that has passed, in [0, 1)
    uint32_t station; //!< Its row
    uint32_t channel; //!< Its column
    double utility;   //!< The new value
};

/// A trace as it unfolds.
struct UtilityTrace
{
    UtilityMatrix first;                //!< The first sample of each station and channel
    std::vector<UtilityChange> changes; //!< In order of time
    std::vector<std::string> notes;     //!< As a UtilityFile's
};

/// A matrix, and what the user should be told about how it was read.
struct UtilityFile
{
    UtilityMatrix utilities;        //!< The means of all its samples
    std::vector<std::string> notes; //!< The shape first, then how columns and values were read
};

/**
 * Reads a matrix, or the means of a table of samples or a K7 trace; plain or gzipped. An Error
 * names the file, the line and the cause, and the options that would settle it.
 */
UtilityFile ReadUtilities(const std::string& path, const InputOptions& options = {});

/// Reads a K7 trace or a table of samples with a time column. A sample holds until the next of its
/// station and channel.
UtilityTrace ReadUtilityTrace(const std::string& path, const InputOptions& options = {});

/// @}

} // namespace ns3::ene

#endif // ENE_UTILITY_FILE_H
