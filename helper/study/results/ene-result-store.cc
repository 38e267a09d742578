// SPDX-License-Identifier: GPL-2.0-only

#include "ene-result-store.h"

#include "ene-gnuplot.h"
#include "ene-input.h"
#include "ene-text.h"

#include "ns3/ene-output.h"

#define BOOST_BIND_GLOBAL_PLACEHOLDERS // or Boost 1.74 warns about its own headers
#include "ns3/log.h"

#include <boost/crc.hpp>
#include <boost/property_tree/json_parser.hpp>
#include <boost/version.hpp>
#include <filesystem>

namespace ns3::ene
{

NS_LOG_COMPONENT_DEFINE("EneResultStore");

namespace
{

constexpr const char* TRIAL_FOLDER = "finished-trials";

std::vector<std::string>
ListResultFiles()
{
    return AddPlotFiles({"run.json",
                         TRIAL_FOLDER,
                         "report.txt",
                         "trials.csv",
                         "summary.csv",
                         "series.csv",
                         "true-utilities.csv",
                         "comparisons.csv",
                         "cells.csv",
                         "stations.csv",
                         "epochs.csv",
                         "drawn-stations.csv",
                         "sweep.csv"},
                        {"efficiency", "regret", "throughput", "fairness", "stations", "sweep"});
}

Parameters
GetVersions(const std::string& build)
{
    return {{"ene", ENE_VERSION},
            {"ns-3", ENE_NS3_VERSION},
            {"boost", BOOST_LIB_VERSION},
            {"compiler", __VERSION__},
            {"build", build}};
}

/// @return the text as run.json holds it: in UTF-8, which a path need not be, and on one line
std::string
MakeStorable(const std::string& text)
{
    return MakePrintable(DecodeInput("  " + text).substr(2));
}

/// @return the parameters as they will be read back, which is what seals and comparisons must take
Parameters
MakeStorable(const Parameters& parameters)
{
    Parameters storable;
    for (const auto& [name, value] : parameters)
    {
        storable[MakeStorable(name)] = MakeStorable(value);
    }
    return storable;
}

std::string
ToJson(const std::string& text)
{
    std::string json = "\"";
    for (char c : MakeStorable(text))
    {
        json += c == '"' || c == '\\' ? std::string{'\\', c} : std::string(1, c);
    }
    return json + "\"";
}

std::string
ToJson(const Parameters& parameters, bool numbers)
{
    std::string json;
    for (const auto& [name, value] : parameters)
    {
        const auto number = ParseNumber(value);
        const auto count = ParseCount(value);
        const bool bare =
            numbers && number && std::isfinite(*number) &&
            (value == FormatExactly(*number) || (count && value == std::to_string(*count)));
        json += (json.empty() ? "{\n    " : ",\n    ") + ToJson(name) + ": " +
                (bare ? value : ToJson(value));
    }
    return json + "\n  }";
}

Parameters
FromJson(const boost::property_tree::ptree& object)
{
    Parameters parameters;
    for (const auto& [name, value] : object)
    {
        parameters[name] = value.data();
    }
    return parameters;
}

/// @return how deep the brackets outside of strings go
int
GetNesting(const std::string& json)
{
    int depth = 0;
    int deepest = 0;
    bool inString = false;
    for (size_t i = 0; i < json.size(); i += inString && json[i] == '\\' ? 2 : 1)
    {
        inString ^= json[i] == '"';
        depth +=
            inString ? 0 : (json[i] == '[' || json[i] == '{') - (json[i] == ']' || json[i] == '}');
        deepest = std::max(deepest, depth);
    }
    return deepest;
}

/// @return a line of a trial's file: the @p start, and the cells of one row
template <typename Row>
std::string
FormatLine(std::string start, const std::vector<Column<Row>>& columns, const Row& row)
{
    for (const Column<Row>& column : columns)
    {
        start += column.Format(row).text + (&column == &columns.back() ? "\n" : ",");
    }
    return start;
}

/// @return the row in the last cells of a line. Columns that its format lacks are not reported.
template <typename Row>
Row
ParseLine(const std::string& line, const std::vector<Column<Row>>& columns, int format)
{
    std::vector<std::string> cells = SplitCells(line.substr(line.find(' ') + 1), ',');
    Row row{};
    for (auto column = columns.rbegin(); column != columns.rend(); ++column)
    {
        const bool stored = column->format <= format;
        Require(!stored || !cells.empty(), "a stored trial lacks the column ", column->name);
        std::visit([&](auto field) { ParseCell(stored ? cells.back() : "", row.*field); },
                   column->field);
        cells.resize(cells.size() - stored);
    }
    return row;
}

} // namespace

ResultStore::ResultStore(std::string folder, Parameters parameters, Parameters versions)
    : m_folder(std::move(folder)),
      m_parameters(std::move(parameters)),
      m_versions(std::move(versions)),
      m_format(RESULT_FORMAT)
{
}

ResultStore
ResultStore::Begin(const StudyOptions& options,
                   const Parameters& parameters,
                   const std::string& build,
                   const std::vector<std::string>& reading,
                   const std::vector<std::string>& folders)
{
    namespace fs = std::filesystem;
    std::vector<std::string> results = ListResultFiles();
    results.insert(results.end(), folders.begin(), folders.end());
    const bool joining = options.resume || options.slice;
    std::error_code error;
    // The slices of a job array start together. Each writes run.json before anything else, so a
    // folder with other results in it has one, unless those are not a study's.
    const bool occupied =
        options.out && std::any_of(results.begin(), results.end(), [&](const std::string& name) {
            return fs::exists(fs::path(*options.out) / name, error);
        });
    if (occupied && !options.overwrite)
    {
        Require(joining,
                "the folder ",
                MakePrintable(*options.out),
                " already holds results: pass --resume to finish them, --overwrite to replace "
                "them, or another --out");
        ResultStore store = Open(*options.out);
        store.RequireSame(MakeStorable(parameters), GetVersions(build));
        store.m_otherBuild = store.m_versions["build"] != build;
        NS_LOG_INFO("goes on with the study in " << store.m_folder);
        store.MakeTrialFolder();
        return store;
    }
    const auto replaced = options.overwrite ? results : std::vector<std::string>();
    ResultStore store(MakeResultFolder(options.out, "study", replaced, true),
                      MakeStorable(parameters),
                      GetVersions(build));
    store.WriteDescription(options, reading);
    store.MakeTrialFolder();
    return store;
}

ResultStore
ResultStore::Open(const std::string& folder)
{
    const std::string path = folder + "/run.json";
    try
    {
        const std::string json = ReadFile(path);
        Require(GetNesting(json) < 100,
                "not a study"); // Boost's parser would overflow the stack
        std::istringstream text(json);
        boost::property_tree::ptree tree;
        boost::property_tree::read_json(text, tree);
        const int format = tree.get<int>("format_version");
        Require(format >= 1 && format <= RESULT_FORMAT,
                "format version ",
                format,
                " is not known to this release");
        ResultStore store(folder,
                          FromJson(tree.get_child("parameters")),
                          FromJson(tree.get_child("versions")));
        store.m_format = format;
        store.GetNTrials();
        return store;
    }
    catch (const std::runtime_error& error)
    {
        throw Error(MakePrintable(path), ": ", error.what());
    }
}

void
ResultStore::RequireSame(const Parameters& parameters, const Parameters& versions) const
{
    // Another release may draw other numbers, and a study must not mix them.
    for (const char* name : {"ene", "ns-3"})
    {
        const std::string then = m_versions.count(name) > 0 ? m_versions.at(name) : "";
        Require(then == versions.at(name),
                "the study in ",
                MakePrintable(m_folder),
                " was run with ",
                name,
                " ",
                Quote(then),
                ", and this is ",
                Quote(versions.at(name)),
                ": finish it with that release. --merge opens a finished one");
    }
    std::string differences;
    const auto compare = [&differences](const std::string& name, Parameters then, Parameters now) {
        if (then[name] != now[name])
        {
            differences +=
                "\n  " + name + " was " + Quote(then[name]) + ", is now " + Quote(now[name]);
        }
    };
    Parameters names = parameters;
    names.insert(m_parameters.begin(), m_parameters.end());
    for (const auto& entry : names)
    {
        compare(entry.first, m_parameters, parameters);
    }
    Require(differences.empty(),
            "the study in ",
            MakePrintable(m_folder),
            " has different parameters:",
            differences);
}

void
ResultStore::WriteDescription(const StudyOptions& options,
                              const std::vector<std::string>& reading) const
{
    Parameters source = DescribeSource(options);
    source["preset"] = options.preset;
    std::string lines;
    for (const std::string& line : reading)
    {
        AddToList(lines, ",", "\n    " + ToJson(line));
    }
    WriteFileAtomically(m_folder + "/run.json",
                        "{\n  \"format_version\": " + std::to_string(RESULT_FORMAT) +
                            ",\n  \"versions\": " + ToJson(m_versions, false) +
                            ",\n  \"source\": " + ToJson(source, false) + ",\n  \"reading\": [" +
                            lines + (lines.empty() ? "]" : "\n  ]") +
                            ",\n  \"parameters\": " + ToJson(m_parameters, true) + "\n}\n");
}

void
ResultStore::MakeTrialFolder() const
{
    if (!IsSweep())
    {
        MakeFolder(m_folder + "/" + TRIAL_FOLDER);
    }
}

std::string
ResultStore::GetBuildWarning() const
{
    return m_otherBuild
               ? "the program was recompiled or a policy changed after this study began, so its "
                 "trials may mix old and new code: run it anew with --overwrite"
               : "";
}

bool
ResultStore::IsSweep() const
{
    return HasParameter("sweep");
}

bool
ResultStore::HasParameter(const std::string& name) const
{
    return m_parameters.count(name) > 0;
}

const std::string&
ResultStore::GetFolder() const
{
    return m_folder;
}

const std::string&
ResultStore::GetParameter(const std::string& name) const
{
    Require(HasParameter(name), "run.json lacks the parameter ", name);
    return m_parameters.at(name);
}

uint32_t
ResultStore::GetNTrials() const
{
    const auto trials = ParseCount(GetParameter("trials"));
    Require(trials && *trials >= 1 && *trials <= MAX_TRIALS,
            "run.json has no valid number of trials");
    return *trials;
}

std::string
ResultStore::GetTrialPath(uint32_t trial) const
{
    return m_folder + "/" + TRIAL_FOLDER + "/" + std::to_string(trial) + ".txt";
}

// Covers the parameters too, so that a trial of another study is never taken for one of this.
std::string
ResultStore::GetSeal(uint32_t trial, const std::string& body) const
{
    std::string sealed = std::to_string(trial) + "\n" + body;
    for (const auto& [name, value] : m_parameters)
    {
        sealed.append(name).append("=").append(value).append("\n");
    }
    boost::crc_32_type crc;
    crc.process_bytes(sealed.data(), sealed.size());
    return "seal " + std::to_string(crc.checksum()) + "\n";
}

void
ResultStore::Store(uint32_t trial, const TrialRecord& record) const
{
    std::string body;
    for (const TrialResult& result : record.results)
    {
        body += FormatLine("row ", TRIAL_COLUMNS, result);
        for (const SeriesResult& point : result.series)
        {
            body += FormatLine("point ", SERIES_COLUMNS, point);
        }
        const std::string owner = FormatCsvText(result.policy) + "," + std::to_string(trial) + ",";
        for (const CellResult& cell : result.cells)
        {
            body += FormatLine("cell " + owner, CELL_COLUMNS, cell);
        }
        for (const StationResult& station : result.stations)
        {
            body += FormatLine("station ", STATION_COLUMNS, station);
        }
        for (const EpochResult& epoch : result.epochs)
        {
            body += FormatLine("epoch ", EPOCH_COLUMNS, epoch);
        }
    }
    for (const DrawnStation& station : record.drawn)
    {
        body += FormatLine("drawn ", DRAWN_COLUMNS, station);
    }
    WriteFileAtomically(GetTrialPath(trial), body + GetSeal(trial, body));
}

std::optional<TrialRecord>
ResultStore::Load(uint32_t trial) const
{
    std::ostringstream content;
    content << std::ifstream(GetTrialPath(trial)).rdbuf();
    const std::string text = content.str();
    const size_t seal = text.rfind("seal ");
    if (!StartsWith(text, "row ") || seal == std::string::npos ||
        text.substr(seal) != GetSeal(trial, text.substr(0, seal)))
    {
        NS_LOG_LOGIC("trial " << trial << " is missing or damaged");
        return std::nullopt;
    }
    TrialRecord record;
    for (const std::string& line : SplitList(text.substr(0, seal), '\n'))
    {
        if (StartsWith(line, "row "))
        {
            record.results.push_back(ParseLine(line, TRIAL_COLUMNS, m_format));
        }
        else if (StartsWith(line, "point "))
        {
            record.results.back().series.push_back(ParseLine(line, SERIES_COLUMNS, m_format));
        }
        else if (StartsWith(line, "drawn "))
        {
            record.drawn.push_back(ParseLine(line, DRAWN_COLUMNS, m_format));
        }
        else if (StartsWith(line, "cell "))
        {
            record.results.back().cells.push_back(ParseLine(line, CELL_COLUMNS, m_format));
        }
        else if (StartsWith(line, "station "))
        {
            record.results.back().stations.push_back(ParseLine(line, STATION_COLUMNS, m_format));
        }
        else if (StartsWith(line, "epoch "))
        {
            record.results.back().epochs.push_back(ParseLine(line, EPOCH_COLUMNS, m_format));
        }
    }
    return record;
}

} // namespace ns3::ene
