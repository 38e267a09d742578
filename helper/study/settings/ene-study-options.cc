// SPDX-License-Identifier: GPL-2.0-only

/// @file
/// The flags of a study.

#include "ene-text.h"
#include "ene-traffic-model.h"

#include "ns3/ene-scenario.h"
#include "ns3/ene-study.h"

namespace ns3::ene
{

void
StudyOptions::AddInputTo(Flags& flags)
{
    flags.Add("utilities",
              "A matrix file, long table or K7 trace, in place of a scenario",
              utilities);
    flags.Add("replay", "Play the file's changes over the run, in place of its means", replay);
    flags.Add("gateway",
              "The receiver in a file of utilities or positions, or its coordinates as in 10,-5",
              gateway);
    flags.Add("columns",
              "Of a long table or a table of positions, by name or number, as in "
              "station=node,value=3; auto goes by its header",
              columns);
    flags.Add("zeroMissing", "A link that a long table lacks is dead", zeroMissing);
    flags.Add("missing",
              "The numbers that stand for no sample in a long table, as in 0,-1, or none; auto "
              "refuses those that look like it",
              missing);
    flags.Add("quantity",
              "What the file's values are: utility, percent, loss, snr-db, snr-linear or "
              "power-dbm; auto goes by their name and range",
              quantity);
    flags.Add("decibels", "The file's values are SNRs in dB", decibels);
    flags.Add("noiseFloor",
              "In dBm, if the file's values are received powers; auto is none",
              noiseFloor);
    flags.Add("matrix", "The file is a matrix, whatever speaks against that", matrix);
    flags.Add("encoding",
              "Of a file of utilities or positions, such as CP1251 or GBK; auto is UTF-8, UTF-16 "
              "or Latin-1",
              encoding);
    flags.Add("k7Channels", "A K7 trace's channels, as in 11-14,26; auto is all", k7Channels);
    flags.Add("k7Bursts",
              "true if a row that a receiver lacks in a K7 trace is a loss, or false; auto goes by "
              "the times",
              k7Bursts);
}

InputOptions
StudyOptions::GetInputOptions() const
{
    InputOptions input{gateway, {}, {}, columns, zeroMissing, decibels, noiseFloor, matrix};
    input.quantity = quantity;
    input.encoding = encoding;
    input.missing = missing;
    for (const std::string& part :
         k7Channels ? SplitList(*k7Channels, ',') : std::vector<std::string>())
    {
        const auto ends = SplitList(part, '-');
        const auto first = ParseCount(ends.front());
        const auto last = ParseCount(ends.back());
        Require(ends.size() <= 2 && first && last && *first <= *last && *last <= UINT32_MAX &&
                    *last - *first < MAX_CHANNELS,
                "--k7Channels: ",
                Quote(part),
                " is not a channel number, or a range such as 11-14");
        for (uint64_t channel = *first; channel <= *last; ++channel)
        {
            input.channels.push_back(channel);
        }
    }
    if (k7Bursts)
    {
        Require(*k7Bursts == "true" || *k7Bursts == "false",
                "--k7Bursts=",
                MakePrintable(*k7Bursts),
                ": not one of auto, true, false");
        input.k7Bursts = *k7Bursts == "true";
    }
    return input;
}

void
StudyOptions::AddRunTo(Flags& flags)
{
    flags.AddUsage(
        "A policy chooses a station's channels. Its attributes can follow its name, as in\n"
        "'ene[Epsilon=0.1|C=4]', and so can those of a scenario or a traffic model.\n\n"
        "Policies:\n" +
        ListCatalogue(AccessPolicy::GetTypeId()) + "\nScenarios:\n" +
        ListCatalogue(Scenario::GetTypeId()) + "\nLinks:\n" + ListCatalogue(Link::GetTypeId()) +
        "\nTraffic models:\n" + ListCatalogue(TrafficModel::GetTypeId()) +
        "\nThe manual's glossary defines utility, load, welfare and the other terms.");
    flags.Add("policy", "A policy from the list above. A study takes a comma list", policy);
    flags.Add("scenario",
              "A scenario from the list above. In a study, auto is paper-random",
              scenario);
    flags.Add("traffic",
              "A traffic model from the list above. With saturated, stations fill every frame with "
              "padding",
              traffic);
    flags.Add("sharing",
              "With even (auto), the stations on a channel take turns. With collision, they all "
              "send at once",
              sharing);
    flags.Add(
        "positions",
        "A table of nodes with x and y or lat and lon, or an ns-2 movement trace. With auto, the "
        "scenario places the nodes",
        positions);
    flags.Add("presence",
              "With trace, a station of a movement trace is present only from its first setdest to "
              "its last. With always (auto), for the whole run",
              presence);
    AddInputTo(flags);
    flags.Add(
        "stations",
        "The number of stations, N. With auto it is 4, unless the scenario or the file has its own",
        stations);
    flags.Add(
        "channels",
        "The number of channels, M. With auto it is 2, unless the scenario or the file has its own",
        channels);
    flags.Add("slots",
              "The length of a run. In a study, auto is 2e6, or 1e5 with traffic, unless the "
              "scenario or the preset has its own",
              slots);
    flags.Add("objective",
              "What claim, signalling and oracle aim for: welfare (auto) or fair",
              objective);
    flags.Add(
        "reference",
        "With none, there is no search for the best allocation, and so no efficiency or regret",
        reference);
    flags.Add("out", "The result folder. With auto, it is a new one under results/", out);
    flags.Add("plots", "The formats of the plots: a comma list of png, pdf and svg", plots);
    flags.Add("overwrite", "Replace the results in the folder", overwrite);
}

void
StudyOptions::AddTo(Flags& flags)
{
    AddRunTo(flags);
    flags.Add("link",
              "statistical computes the rewards, and packet sends frames. With auto it is "
              "statistical, if the scenario allows that",
              link);
    flags.Add("noiseVariance",
              "The variance of one slot's reward on the statistical link. With auto it is 0.1",
              noiseVariance);
    flags.Add("trials",
              "How many worlds each policy meets. Trial i has the run number RngRun + i",
              trials);
    flags.Add("jobs", "How many trials run at once. With auto, there is one for each core", jobs);
    flags.Add("preset",
              "none, or paper for the paper's schedule, parameters and length of run",
              preset);
    flags.Add("epsilon",
              "ENE's attribute Epsilon. With auto it is 0.1, unless the preset has its own",
              epsilon);
    flags.Add(
        "maxStations",
        "The bound on N that policies are told. With auto it is 2N for signalling, and 16 for ENE",
        maxStations);
    flags.Add("sweep",
              "Repeat the study for several values of flags or attributes, as in "
              "'stations=4,8;slots=1e5,1e6'",
              sweep);
    flags.Add("verbose", "Print all tables and notes, as report.txt has them", verbose);
    flags.Add("resume", "Run only the trials that the folder lacks", resume);
    flags.Add("slice",
              "With I/K, run every Kth trial from trial I on, as one job of a job array",
              slice);
    flags.Add("merge", "Run nothing, and summarise the trials in the folder", merge);
    flags.Add("pipes", "For the Python package, which sets it itself", pipes);
}

} // namespace ns3::ene
